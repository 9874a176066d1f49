import type { StandardVariable } from "../../../model/standard-variables.js";
import {
  ATTRIBUTES,
  BOOLEAN,
  choice,
  DURATION,
  FILE_PATH,
  HEADERS,
  integer,
  oneOf,
  TEXT,
  type Syntax,
} from "./syntaxes.js";

export const PREFIX = "OTEL_";
export const FILE_VARIABLES = ["OTEL_CONFIG_FILE", "OTEL_EXPERIMENTAL_CONFIG_FILE"];

interface Row extends StandardVariable {
  /** Set if the value is simply copied to its key. The others have code of their own. */
  readonly syntax?: Syntax;
  /** The keys in a phrase, if they are too many for a message. */
  readonly keysInBrief?: string;
}

export interface Signal {
  /** As in the variables' names. */
  readonly name: "TRACES" | "METRICS" | "LOGS";
  readonly provider: string;
  /** The provider's list, and what holds an OTLP exporter in it. */
  readonly list: "processors" | "readers";
  readonly holder: "batch" | "periodic";
}

const TRACES: Signal = {
  name: "TRACES",
  provider: "tracer_provider",
  list: "processors",
  holder: "batch",
};
const METRICS: Signal = {
  name: "METRICS",
  provider: "meter_provider",
  list: "readers",
  holder: "periodic",
};
const LOGS: Signal = {
  name: "LOGS",
  provider: "logger_provider",
  list: "processors",
  holder: "batch",
};
export const SIGNALS = [TRACES, METRICS, LOGS];

export const holderPath = ({ provider, list, holder }: Signal): string =>
  `.${provider}.${list}[].${holder}`;
export const INSTRUMENTATION = ".instrumentation/development.general";
export const PROMETHEUS = ".meter_provider.readers[].pull.exporter.prometheus/development";

let rows: readonly Row[] | undefined;

/** Each variable of the specification. Of several with one key, the earliest that is set wins. */
export function variableTable(): readonly Row[] {
  return (rows ??= [...general(), ...pipelines(), ...otlp(), ...limits()]);
}

function row(name: string, keys: string | readonly string[], note: string, syntax?: Syntax): Row {
  return { name: PREFIX + name, keys: [keys].flat(), note, syntax };
}

function general(): Row[] {
  const sampler = ".tracer_provider.sampler";
  const levels = ["trace", "debug", "info", "warn", "error", "fatal"];
  const level = {
    ...oneOf(...levels.flatMap((name) => ["", "2", "3", "4"].map((step) => name + step))),
    expected: `one of ${levels.join(", ")}`,
  };
  const zipkin = "The format has had no Zipkin exporter since 1.0. Send OTLP instead.";
  return [
    row(
      "CONFIG_FILE",
      [],
      "It names the file. While it is set, the other variables are ignored unless the file refers to them.",
    ),
    row(
      "EXPERIMENTAL_CONFIG_FILE",
      [],
      "The older name of `OTEL_CONFIG_FILE`, which names the file.",
    ),
    row("SDK_DISABLED", ".disabled", "Write `true` or `false` in lower case.", BOOLEAN),
    row("LOG_LEVEL", ".log_level", "Write the level in lower case.", level),
    {
      ...row(
        "SERVICE_NAME",
        ".resource.attributes",
        "Add an item whose `name` is `service.name`. It wins over `attributes_list`. The detector `service` reads this variable even beside a file.",
      ),
      keysInBrief: "an item of .resource.attributes with the name service.name",
    },
    row(
      "RESOURCE_ATTRIBUTES",
      ".resource.attributes_list",
      "The list stays percent-encoded, and each value in it is text.",
      ATTRIBUTES,
    ),
    row("ENTITIES", [], "A file cannot describe entities."),
    row(
      "PROPAGATORS",
      ".propagator.composite_list",
      "Unset, it means `tracecontext,baggage`, but a file without a propagator passes no context on.",
    ),
    row(
      "TRACES_SAMPLER",
      sampler,
      "`traceidratio` is `trace_id_ratio_based`, `jaeger_remote` is `jaeger_remote/development`, and `parentbased_X` is X under `parent_based.root`. `xray` is a third party's.",
    ),
    {
      ...row(
        "TRACES_SAMPLER_ARG",
        [sampler, `${sampler}.parent_based.root`].flatMap((path) => [
          `${path}.trace_id_ratio_based.ratio`,
          `${path}.jaeger_remote/development`,
        ]),
        "It does nothing without a sampler that takes it. For Jaeger, `endpoint` keeps its name, `pollingIntervalMs` is `interval`, and `initialSamplingRate` is the ratio of `initial_sampler`.",
      ),
      keysInBrief: `a setting of the sampler under ${sampler}, such as ratio`,
    },
    row(
      "SEMCONV_STABILITY_OPT_IN",
      `${INSTRUMENTATION}.stability_opt_in_list`,
      "It comes from the semantic conventions, and is read by instrumentation libraries, which may read it even beside a file.",
      TEXT,
    ),
    ...["ENDPOINT", "TIMEOUT", "PROTOCOL"].map((name) =>
      row(`EXPORTER_ZIPKIN_${name}`, [], zipkin),
    ),
  ];
}

const IN_MILLISECONDS = "A whole number of milliseconds, without a unit.";

function pipelines(): Row[] {
  const exporters = SIGNALS.map(({ name, provider, list }) => {
    const places =
      list === "readers"
        ? "`otlp` goes under `periodic`, as does `console` with an `interval` of 10000, and `prometheus` goes under `pull`."
        : "`otlp` goes under `batch`, and `console` under `simple`.";
    const note = `Unset, it means \`otlp\`, but a file without the provider sends nothing. Each name is one item: ${places} \`otlp/stdout\` is \`otlp_file/development\`.`;
    return row(
      `${name}_EXPORTER`,
      `.${provider}.${list}`,
      name === "TRACES" ? `${note} \`zipkin\` has no key.` : note,
    );
  });
  const batch = (prefix: string, signal: Signal): Row[] =>
    (
      [
        ["SCHEDULE_DELAY", IN_MILLISECONDS, DURATION],
        ["EXPORT_TIMEOUT", IN_MILLISECONDS, DURATION],
        ["MAX_QUEUE_SIZE", "Each `batch` processor has its own queue.", integer(1)],
        ["MAX_EXPORT_BATCH_SIZE", "Keep it within `max_queue_size`.", integer(1)],
      ] as const
    ).map(([name, note, syntax]) =>
      row(`${prefix}_${name}`, `${holderPath(signal)}.${name.toLowerCase()}`, note, syntax),
    );
  const periodic = holderPath(METRICS);
  return [
    ...exporters,
    ...batch("BSP", TRACES),
    ...batch("BLRP", LOGS),
    row(
      "METRIC_EXPORT_INTERVAL",
      `${periodic}.interval`,
      "In milliseconds. Below 30000, set `timeout` to no more than it, or the JavaScript SDK will not start.",
    ),
    row(
      "METRIC_EXPORT_TIMEOUT",
      `${periodic}.timeout`,
      "In milliseconds. The JavaScript SDK cuts the variable down to the interval, but will not start on a file in which it is longer.",
    ),
    row(
      "METRICS_EXEMPLAR_FILTER",
      ".meter_provider.exemplar_filter",
      "Write it in lower case.",
      oneOf("always_on", "always_off", "trace_based"),
    ),
    row(
      "EXPORTER_PROMETHEUS_HOST",
      `${PROMETHEUS}.host`,
      "The address that the exporter listens on.",
      TEXT,
    ),
    row(
      "EXPORTER_PROMETHEUS_PORT",
      `${PROMETHEUS}.port`,
      "The port that the exporter listens on.",
      integer(0, 65535),
    ),
  ];
}

/** `keys` start at the exporter. */
function otlpRow(
  name: string,
  signals: readonly Signal[],
  keys: readonly string[],
  note: string,
  syntax?: Syntax,
): Row {
  const paths = signals.flatMap((signal) =>
    keys.map((key) => `${holderPath(signal)}.exporter.${key}`),
  );
  const whose = signals.length > 1 ? "each provider" : `.${signals[0]?.provider ?? ""}`;
  return {
    ...row(`EXPORTER_OTLP_${name}`, paths, note, syntax),
    keysInBrief: `${keys.join(" or ")}, in the exporter of ${whose}`,
  };
}

function otlp(): Row[] {
  const inBoth = (key: string): string[] => [`otlp_http.${key}`, `otlp_grpc.${key}`];
  const absolute = "A file needs an absolute path.";
  const insecure = ["otlp_grpc.tls.insecure"];
  const settings = (signals: readonly Signal[], infix: string, ofEndpoint: string): Row[] => {
    const setting = (name: string, keys: readonly string[], note: string, syntax?: Syntax): Row =>
      otlpRow(infix + name, signals, keys, note, syntax);
    return [
      setting(
        "PROTOCOL",
        ["otlp_grpc", "otlp_http.encoding"],
        "`grpc` is the exporter `otlp_grpc`. The others are `otlp_http`, with `encoding: json` for `http/json`. Unset, it means `http/protobuf`, though an SDK may have kept gRPC.",
      ),
      setting("ENDPOINT", inBoth("endpoint"), ofEndpoint),
      setting(
        "HEADERS",
        inBoth("headers_list"),
        "Headers can hold secrets, so refer to the variable instead of copying it.",
        HEADERS,
      ),
      setting("TIMEOUT", inBoth("timeout"), IN_MILLISECONDS, DURATION),
      setting(
        "COMPRESSION",
        inBoth("compression"),
        "`gzip` or `none`, in lower case.",
        oneOf("gzip", "none"),
      ),
      setting("CERTIFICATE", inBoth("tls.ca_file"), absolute, FILE_PATH),
      setting("CLIENT_CERTIFICATE", inBoth("tls.cert_file"), absolute, FILE_PATH),
      setting("CLIENT_KEY", inBoth("tls.key_file"), absolute, FILE_PATH),
      setting(
        "INSECURE",
        insecure,
        "It counts only for gRPC, and only if the endpoint has no `http://` or `https://`.",
      ),
    ];
  };
  const shared = settings(
    SIGNALS,
    "",
    "For HTTP, add `/v1/traces`, `/v1/metrics` or `/v1/logs`: a file's endpoint is used as it is.",
  );
  return [
    ...SIGNALS.flatMap((signal) =>
      settings([signal], `${signal.name}_`, "Copy it as it is, with its path."),
    ),
    otlpRow(
      "SPAN_INSECURE",
      [TRACES],
      insecure,
      "The older name of `OTEL_EXPORTER_OTLP_TRACES_INSECURE`.",
    ),
    otlpRow(
      "METRIC_INSECURE",
      [METRICS],
      insecure,
      "The older name of `OTEL_EXPORTER_OTLP_METRICS_INSECURE`.",
    ),
    ...shared.map((each) => ({
      ...each,
      note: `${each.note} A signal's own variable replaces this one.`,
    })),
    otlpRow(
      "METRICS_TEMPORALITY_PREFERENCE",
      [METRICS],
      inBoth("temporality_preference"),
      "Write it in lower case, and `LowMemory` as `low_memory`.",
      choice({ cumulative: "cumulative", delta: "delta", lowmemory: "low_memory" }),
    ),
    otlpRow(
      "METRICS_DEFAULT_HISTOGRAM_AGGREGATION",
      [METRICS],
      inBoth("default_histogram_aggregation"),
      "Write it in lower case.",
      oneOf("explicit_bucket_histogram", "base2_exponential_bucket_histogram"),
    ),
  ];
}

function limits(): Row[] {
  const [spans, logs] = [".tracer_provider.limits", ".logger_provider.limits"];
  const limit = (prefix: string, name: string, path: string, note: string): Row =>
    row(prefix + name, `${path}.${name.toLowerCase()}`, note, integer());
  const own =
    "Leave the key out unless this is set: even its default would hide the limit in `attribute_limits`.";
  const zero = "0 is a limit too: it keeps none.";
  return [
    ...["ATTRIBUTE_COUNT_LIMIT", "ATTRIBUTE_VALUE_LENGTH_LIMIT"].flatMap((name) => [
      limit("", name, ".attribute_limits", "The same key in a provider's `limits` wins over it."),
      limit("SPAN_", name, spans, own),
      limit("LOGRECORD_", name, logs, own),
    ]),
    ...["EVENT", "LINK"].flatMap((kind) => [
      limit("SPAN_", `${kind}_COUNT_LIMIT`, spans, zero),
      limit("", `${kind}_ATTRIBUTE_COUNT_LIMIT`, spans, zero),
    ]),
  ];
}

/** An empty variable is unset. */
export function isSet(text: string | undefined): text is string {
  return text !== undefined && text.trim() !== "";
}
