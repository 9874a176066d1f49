import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { convert } from "../../../../scripts/ecosystems/opentelemetry/variables/convert.js";
import { variableTable } from "../../../../scripts/ecosystems/opentelemetry/variables/table.js";
import { openProject, sample, validate } from "../../../../scripts/index.js";
import { ROOT } from "../../../harness/command.js";

const project = openProject({ project: ROOT });
const prefixed = (set) =>
  Object.fromEntries(Object.entries(set).map(([name, value]) => [`OTEL_${name}`, value]));

/** Names lack their `OTEL_`. `told` has the severity and the variable of each diagnostic. */
function made(set) {
  const { text, diagnostics } = sample([], { project, env: prefixed(set) });
  const checked = validate(text, { project });
  assert.deepEqual(
    checked.diagnostics.filter(({ severity }) => severity === "error"),
    [],
  );
  const told = diagnostics
    .filter(({ code }) => code === "ignored-variable")
    .map(({ severity, message }) => `${severity} ${/^OTEL_(\w+)/.exec(message)[1]}`);
  return { text, file: checked.documents[0], diagnostics, told };
}

const spans = (file) => file.tracer_provider?.processors;
const readers = (file) => file.meter_provider?.readers;
const exporters = (file) =>
  [spans(file)[0].batch, readers(file)[0].periodic, file.logger_provider.processors[0].batch].map(
    ({ exporter }) => exporter,
  );
const spanExporter = (file) => exporters(file)[0];
const endpoints = (file) => exporters(file).map((each) => Object.values(each)[0]?.endpoint);
const sampler = (file) => file.tracer_provider.sampler;
const propagators = (file) => file.propagator?.composite_list;
const OTLP = { exporter: { otlp_http: null } };
const GRPC = { EXPORTER_OTLP_PROTOCOL: "GRPC" };

test("no variable at all means three exporters and two propagators", () => {
  const { file, text, diagnostics } = made({ TRACES_SAMPLER: "", LOG_LEVEL: " " });
  assert.deepEqual(file, {
    file_format: "1.2",
    propagator: { composite_list: "tracecontext,baggage" },
    tracer_provider: { processors: [{ batch: OTLP }] },
    meter_provider: { readers: [{ periodic: OTLP }] },
    logger_provider: { processors: [{ batch: OTLP }] },
  });
  assert.deepEqual(diagnostics, []);
  assert.match(text, /^# :: Sets up how spans/m);
});

test("the detectors that the comment offers are valid", () => {
  const { text } = made({});
  const offered = text.match(/^# {3}.*\n/gm).map((line) => line.slice(2));
  const { documents } = validate(`${text}resource:\n${offered.join("")}`, { project });
  assert.equal(documents[0].resource["detection/development"].detectors.length, 3);
});

// prettier-ignore
const CASES = [
  [{ SDK_DISABLED: "TRUE" }, (file) => [file.disabled, spans(file).length], [true, 1]],
  [{ SDK_DISABLED: "1" }, (file) => file.disabled, undefined, "warning SDK_DISABLED"],
  [{ LOG_LEVEL: "DEBUG" }, (file) => file.log_level, "debug"],
  [{ LOG_LEVEL: "constructor" }, (file) => file.log_level, undefined, "warning LOG_LEVEL"],
  [{ SERVICE_NAME: "1.10", RESOURCE_ATTRIBUTES: "note=a: b #c,home=${HOME},d=$$" }, (file) => file.resource,
    { attributes: [{ name: "service.name", value: "1.10" }], attributes_list: "note=a: b #c,home=${HOME},d=$$" }],
  [{ RESOURCE_ATTRIBUTES: "a=b,c" }, (file) => file.resource, undefined, "warning RESOURCE_ATTRIBUTES"],
  [{ RESOURCE_ATTRIBUTES: "a=100%" }, (file) => file.resource, undefined, "warning RESOURCE_ATTRIBUTES"],

  [{ PROPAGATORS: "B3, baggage,b3" }, propagators, "b3,baggage"],
  [{ PROPAGATORS: "none" }, propagators, undefined],
  [{ PROPAGATORS: "b3,none" }, propagators, undefined, "warning PROPAGATORS"],
  [{ PROPAGATORS: "b3,bagage" }, propagators, "b3", "warning PROPAGATORS"],
  [{ PROPAGATORS: "bagage" }, propagators, "tracecontext,baggage", "warning PROPAGATORS"],
  [{ PROPAGATORS: "xray" }, propagators, "xray", "info PROPAGATORS"],

  [{ TRACES_SAMPLER: "ParentBased_Always_Off" }, sampler, { parent_based: { root: { always_off: null } } }],
  [{ TRACES_SAMPLER: "traceidratio", TRACES_SAMPLER_ARG: "0" }, sampler, { trace_id_ratio_based: { ratio: 0 } }],
  [{ TRACES_SAMPLER: "traceidratio", TRACES_SAMPLER_ARG: "1e-7" }, sampler, { trace_id_ratio_based: { ratio: 1e-7 } }],
  [{ TRACES_SAMPLER: "traceidratio", TRACES_SAMPLER_ARG: "25" }, sampler, { trace_id_ratio_based: null }, "warning TRACES_SAMPLER_ARG"],
  [{ TRACES_SAMPLER_ARG: "0.5" }, sampler, undefined, "warning TRACES_SAMPLER_ARG"],
  [{ TRACES_SAMPLER: "always_on", TRACES_SAMPLER_ARG: "0.5" }, sampler, { always_on: null }, "warning TRACES_SAMPLER_ARG"],
  [{ TRACES_SAMPLER: "xray" }, sampler, undefined, "warning TRACES_SAMPLER"],
  [{ TRACES_SAMPLER: "sometimes" }, sampler, undefined, "warning TRACES_SAMPLER"],
  [{ TRACES_SAMPLER: "parentbased_jaeger_remote", TRACES_SAMPLER_ARG: "endpoint=http://j.example:14250, pollingIntervalMs=5000,initialSamplingRate=0.25" },
    (file) => sampler(file).parent_based.root["jaeger_remote/development"],
    { endpoint: "http://j.example:14250", interval: 5000, initial_sampler: { trace_id_ratio_based: { ratio: 0.25 } } }],
  [{ TRACES_SAMPLER: "jaeger_remote", TRACES_SAMPLER_ARG: "endpoint=j.example:1,pollingIntervalMs=5s" },
    (file) => sampler(file)["jaeger_remote/development"],
    { endpoint: "j.example:1", initial_sampler: { trace_id_ratio_based: { ratio: 0.001 } } },
    "warning TRACES_SAMPLER_ARG", "warning TRACES_SAMPLER_ARG"],

  [{ TRACES_EXPORTER: "console,logging,OTLP,otlp/stdout", BSP_MAX_QUEUE_SIZE: "9" }, spans, [
    { simple: { exporter: { console: null } } },
    { batch: { max_queue_size: 9, ...OTLP } },
    { batch: { max_queue_size: 9, exporter: { "otlp_file/development": null } } },
  ]],
  [{ TRACES_EXPORTER: "none", TRACES_SAMPLER: "always_on" }, (file) => file.tracer_provider, undefined, "info TRACES_SAMPLER"],
  [{ TRACES_EXPORTER: "zipkin", EXPORTER_ZIPKIN_ENDPOINT: "http://z.example" }, spans, undefined, "warning EXPORTER_ZIPKIN_ENDPOINT", "warning TRACES_EXPORTER"],
  [{ TRACES_EXPORTER: "prometheus" }, spans, [{ batch: OTLP }], "warning TRACES_EXPORTER"],
  [{ METRICS_EXPORTER: "console,prometheus", EXPORTER_PROMETHEUS_HOST: "0.0.0.0", EXPORTER_PROMETHEUS_PORT: "70000" }, readers, [
    { periodic: { interval: 10000, timeout: 10000, exporter: { console: null } } },
    { pull: { exporter: { "prometheus/development": { host: "0.0.0.0" } } } },
  ], "warning EXPORTER_PROMETHEUS_PORT"],
  [{ METRIC_EXPORT_INTERVAL: "5000" }, readers, [{ periodic: { interval: 5000, timeout: 5000, ...OTLP } }]],
  [{ METRIC_EXPORT_INTERVAL: "45000" }, readers, [{ periodic: { interval: 45000, ...OTLP } }]],
  [{ METRIC_EXPORT_TIMEOUT: "90000" }, readers, [{ periodic: { timeout: 60000, ...OTLP } }]],
  [{ BSP_SCHEDULE_DELAY: "5s", BSP_EXPORT_TIMEOUT: "-1", BSP_MAX_QUEUE_SIZE: "0" }, spans, [{ batch: OTLP }],
    "warning BSP_EXPORT_TIMEOUT", "warning BSP_MAX_QUEUE_SIZE", "warning BSP_SCHEDULE_DELAY"],

  [{ EXPORTER_OTLP_ENDPOINT: "https://g.example/otlp/", EXPORTER_OTLP_LOGS_ENDPOINT: "https://l.example/in" }, endpoints,
    ["https://g.example/otlp/v1/traces", "https://g.example/otlp/v1/metrics", "https://l.example/in"]],
  [{ EXPORTER_OTLP_ENDPOINT: "https://g.example?to=a/" }, (file) => endpoints(file)[0], "https://g.example/v1/traces?to=a/"],
  [{ EXPORTER_OTLP_ENDPOINT: "https://g.example", EXPORTER_OTLP_TRACES_ENDPOINT: "t.example:4318" }, (file) => endpoints(file)[0],
    "https://g.example/v1/traces", "warning EXPORTER_OTLP_TRACES_ENDPOINT"],
  [{ ...GRPC, EXPORTER_OTLP_ENDPOINT: "g.example:4317", EXPORTER_OTLP_INSECURE: "false", EXPORTER_OTLP_SPAN_INSECURE: "True", EXPORTER_OTLP_LOGS_PROTOCOL: "http/json", EXPORTER_OTLP_LOGS_ENDPOINT: "https://l.example/v1/logs" }, exporters, [
    { otlp_grpc: { endpoint: "g.example:4317", tls: { insecure: true } } },
    { otlp_grpc: { endpoint: "g.example:4317", tls: { insecure: false } } },
    { otlp_http: { endpoint: "https://l.example/v1/logs", encoding: "json" } },
  ]],
  [{ ...GRPC, EXPORTER_OTLP_ENDPOINT: "https://g.example", EXPORTER_OTLP_INSECURE: "true" }, spanExporter,
    { otlp_grpc: { endpoint: "https://g.example" } }, "info EXPORTER_OTLP_INSECURE"],
  [{ EXPORTER_OTLP_TIMEOUT: "2500", EXPORTER_OTLP_METRICS_TIMEOUT: "900", EXPORTER_OTLP_LOGS_TIMEOUT: "soon" },
    (file) => exporters(file).map(({ otlp_http }) => otlp_http.timeout), [2500, 900, 2500], "warning EXPORTER_OTLP_LOGS_TIMEOUT"],
  [{ EXPORTER_OTLP_CERTIFICATE: "certs/ca.pem", EXPORTER_OTLP_CLIENT_CERTIFICATE: "/a.pem", EXPORTER_OTLP_CLIENT_KEY: "C:\\a.key" }, spanExporter,
    { otlp_http: { tls: { ca_file: resolve("certs/ca.pem"), cert_file: "/a.pem", key_file: "C:\\a.key" } } }, "warning EXPORTER_OTLP_CERTIFICATE"],
  [{ EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: "LowMemory", EXPORTER_OTLP_COMPRESSION: "GZIP" }, (file) => exporters(file)[1],
    { otlp_http: { compression: "gzip", temporality_preference: "low_memory" } }],

  [{ ATTRIBUTE_COUNT_LIMIT: "9", SPAN_EVENT_COUNT_LIMIT: "0" }, (file) => [file.attribute_limits, file.tracer_provider.limits, file.logger_provider.limits],
    [{ attribute_count_limit: 9 }, { event_count_limit: 0 }, undefined]],
  [{ SEMCONV_STABILITY_OPT_IN: "http" }, (file) => file["instrumentation/development"], { general: { stability_opt_in_list: "http" } }],
  [{ CONFIG_FILE: "a.yaml", ENTITIES: "a", PYTHON_LOG_CORRELATION: "true" }, spans, [{ batch: OTLP }],
    "warning CONFIG_FILE", "warning ENTITIES", "warning PYTHON_LOG_CORRELATION"],
];

for (const [set, pick, expected, ...told] of CASES) {
  test(`from ${Object.entries(set)
    .map((pair) => pair.join("="))
    .join(" ")}`, () => {
    const result = made(set);
    assert.deepEqual([pick(result.file), result.told], [expected, told]);
    assert.equal(result.diagnostics.length, told.length, "validation has nothing to add");
  });
}

test("secrets stay in their variables", () => {
  const set = {
    EXPORTER_OTLP_HEADERS: "authorization=hush",
    EXPORTER_OTLP_METRICS_HEADERS: "authorization: hush",
    EXPORTER_OTLP_ENDPOINT: "https://me:hush@g.example/",
    TRACES_SAMPLER: "jaeger_remote",
    TRACES_SAMPLER_ARG: "endpoint=http://me:hush@j.example,initialSamplingRate=1",
    ENTITIES: "hush",
    LOG_LEVEL: "hush",
  };
  const { text, diagnostics } = made(set);
  assert.doesNotMatch(text + JSON.stringify(diagnostics), /hush/);
  const [file] = validate(text, { project, env: prefixed(set) }).documents;
  assert.deepEqual(
    exporters(file)
      .slice(0, 2)
      .map(({ otlp_http }) => otlp_http),
    [
      { endpoint: "https://me:hush@g.example/v1/traces", headers_list: "authorization=hush" },
      { endpoint: "https://me:hush@g.example/v1/metrics", headers_list: "authorization: hush" },
    ],
  );
  assert.equal(sampler(file)["jaeger_remote/development"].endpoint, "http://j.example");
});

test("each variable that has a key can reach the file", () => {
  const around = {
    ...GRPC,
    EXPORTER_OTLP_ENDPOINT: "g.example:4317",
    METRICS_EXPORTER: "otlp,prometheus",
    TRACES_SAMPLER: "traceidratio",
  };
  const values = [
    "1",
    "true",
    "/a",
    "a=b",
    "none",
    "info",
    "delta",
    "always_on",
    "http/json",
    "explicit_bucket_histogram",
  ];
  const before = convert({ env: prefixed(around) }).configuration;
  for (const { name, keys } of variableTable().filter(({ keys }) => keys.length > 0)) {
    const changes = (value) => {
      const { configuration, diagnostics } = convert({
        env: { ...prefixed(around), [name]: value },
      });
      const isTaken = !diagnostics.some(({ message }) => message.startsWith(`${name} `));
      return isTaken && !isDeepStrictEqual(configuration, before);
    };
    assert.ok(values.some(changes), `${name}, for ${keys[0]}`);
  }
});

test("any values give a valid file, and a service's name comes back as it was", () => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."${}:-=,#'\"\\ \n01a%@/") }),
    fc.constantFrom("null", "true", "0x10", "1e3", "grpc", "none", "http://a", "9".repeat(30)),
  );
  const names = variableTable().map(({ name }) => name.slice("OTEL_".length));
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...names), text), text, (set, name) => {
      const { file } = made({ ...set, SERVICE_NAME: name });
      assert.equal(file.resource?.attributes?.[0].value, name.trim() ? name : undefined);
    }),
    { seed: 1, numRuns: 30 },
  );
});
