import { saysNull } from "../../model/behavior.js";
import type { Schema } from "../../schema/read/schema.js";

/** How the `opentelemetry-configuration` repository keeps the source of its schema. */

export const ROOT_NAME = "OpenTelemetryConfiguration";

export const OWN_KEYWORDS = [
  "defaultBehavior",
  "nullBehavior",
  "enumDescriptions",
  "isSdkExtensionPlugin",
];

/** The root has no title there, and is known by its file. */
export const ROOT_FILE = "opentelemetry_configuration.yaml";

/** Each of these beside the root's file is a part of the schema, whether or not anything refers to it. */
export function isSourceFile(name: string): boolean {
  return name.endsWith(".yaml") && !/^(meta_schema|type_descriptions\.|confdoc\.)/.test(name);
}

/** As that repository counts it: for a list its items decide, and a `$ref` never does. */
export function isNullable(property: Schema): boolean {
  return saysNull(itemsOf(property) ?? property);
}

export function itemsOf({ checks, items }: Schema): Schema | undefined {
  return checks.type?.join() === "array" ? items : undefined;
}
