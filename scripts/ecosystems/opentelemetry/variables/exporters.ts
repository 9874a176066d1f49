import type { JsonObject } from "../../../syntax/yaml/data.js";
import { mappingOf, type VariableReader } from "./reader.js";
import {
  BOOLEAN,
  DURATION,
  GRPC_ENDPOINT,
  hasHttpScheme,
  httpEndpoint,
  listOf,
  oneOf,
} from "./syntaxes.js";
import { holderPath, PREFIX, PROMETHEUS, type Signal } from "./table.js";

/** The names that the specification has or had. `logging` is the older name of `console`. */
const EXPORTERS = {
  TRACES: ["otlp", "console", "logging", "otlp/stdout", "zipkin", "jaeger"],
  METRICS: ["otlp", "console", "logging", "otlp/stdout", "prometheus"],
  LOGS: ["otlp", "console", "logging", "otlp/stdout"],
};

const DEFAULTS = { interval: 60_000, consoleInterval: 10_000, timeout: 30_000 };

/** A provider's processors or readers: one for each exporter. */
export function pipelinesOf(signal: Signal, variables: VariableReader): JsonObject[] {
  const variable = `${PREFIX}${signal.name}_EXPORTER`;
  const names = variables.named(variable, listOf(EXPORTERS[signal.name])) ?? ["otlp"];
  const held = (exporter: JsonObject, interval?: number): JsonObject => ({
    [signal.holder]: {
      ...(signal.holder === "batch"
        ? variables.below(holderPath(signal))
        : timing(signal, variables, interval)),
      exporter,
    },
  });

  const distinct = new Set(names.map((name) => (name === "logging" ? "console" : name)));
  return [...distinct].flatMap<JsonObject>((name): JsonObject | [] => {
    switch (name) {
      case "otlp":
        return held(otlpExporter(signal, variables));
      case "otlp/stdout":
        return held({ "otlp_file/development": null });
      case "console":
        return signal.holder === "batch"
          ? { simple: { exporter: { console: null } } }
          : held({ console: null }, DEFAULTS.consoleInterval);
      case "prometheus":
        return {
          pull: {
            exporter: {
              "prometheus/development": mappingOf(variables.below(PROMETHEUS)) ?? null,
            },
          },
        };
      default:
        variables
          .about(variable)
          .warn(
            "names the exporter of Zipkin or Jaeger, which has no key and is left out. Both take OTLP.",
          );
        return [];
    }
  });
}

/** JavaScript cuts the timeout down to the interval for variables, but refuses a file that does not. */
function timing(
  signal: Signal,
  variables: VariableReader,
  usualInterval?: number,
): JsonObject | undefined {
  const interval = variables.at(`${holderPath(signal)}.interval`, DURATION) ?? usualInterval;
  const timeout = variables.at(`${holderPath(signal)}.timeout`, DURATION);
  const longest = interval ?? DEFAULTS.interval;
  return mappingOf({
    interval,
    timeout: (timeout ?? DEFAULTS.timeout) > longest ? longest : timeout,
  });
}

function otlpExporter(signal: Signal, variables: VariableReader): JsonObject {
  const exporter = `${holderPath(signal)}.exporter`;
  const protocol = variables.at(
    `${exporter}.otlp_grpc`,
    oneOf("grpc", "http/protobuf", "http/json"),
  );
  const isGrpc = protocol === "grpc";
  const kind = isGrpc ? "otlp_grpc" : "otlp_http";
  const path = `${exporter}.${kind}`;

  const endpoint = variables.at(`${path}.endpoint`, (name) => {
    if (isGrpc) return GRPC_ENDPOINT;
    return httpEndpoint(name.includes(signal.name) ? undefined : `v1/${signal.name.toLowerCase()}`);
  });
  const mayBeInsecure = isGrpc && endpoint !== undefined && !hasHttpScheme(endpoint);
  const settings = mappingOf({
    endpoint,
    encoding: protocol === "http/json" ? "json" : undefined,
    ...variables.below(path),
    tls: mappingOf({
      ...variables.below(`${path}.tls`),
      insecure: mayBeInsecure ? variables.at(`${path}.tls.insecure`, BOOLEAN) : undefined,
    }),
  });
  return { [kind]: settings ?? null };
}
