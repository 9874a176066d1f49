import type { SchemaModel } from "../../../model/model.js";
import type { JsonObject } from "../../../syntax/yaml/data.js";
import { signalAt } from "./entries.js";

/** Without these, all telemetry is from `unknown_service`, and no trace goes on in the next service. */
export function sampleBase({ top }: SchemaModel): JsonObject {
  const has = (section: string, key: string): boolean => top.key(section).shape.properties.has(key);
  const isList = top.key("resource").key("attributes").shape.holds("array");
  const service = { name: "service.name", value: "my-service" };
  return {
    ...(has("resource", "attributes") && isList && { resource: { attributes: [service] } }),
    // Before 1.0, `composite` was a list of names.
    ...(has("propagator", "composite_list")
      ? { propagator: { composite_list: "tracecontext,baggage" } }
      : has("propagator", "composite") && {
          propagator: { composite: ["tracecontext", "baggage"] },
        }),
  };
}

export function placeholders(path: string): string[] {
  const values: readonly (readonly [at: RegExp, value: string])[] = [
    [/\.otlp_http\.endpoint$/, `http://localhost:4318/v1/${signalAt(path) ?? ""}`],
    [/\.otlp_grpc\.endpoint$/, "http://localhost:4317"],
    [/\.tls\.\w+_file$/, "/path/to/change-me.pem"],
    [/\.(headers|attributes)_list$/, "name=change-me"],
  ];
  return values.flatMap(([at, value]) => (at.test(path) ? [value] : []));
}
