import { allowsNullItself } from "../../model/behavior.js";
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

/** Whether a file beside the root's is part of the schema, even if nothing refers to it. */
export function isSourceFile(name: string): boolean {
  return name.endsWith(".yaml") && !/^(meta_schema|type_descriptions\.|confdoc\.)/.test(name);
}

/** By that repository's rule: a list is nullable if its items are, and a `$ref` never is. */
export function isNullable(property: Schema): boolean {
  return allowsNullItself(itemsOf(property) ?? property);
}

export function itemsOf({ checks, items }: Schema): Schema | undefined {
  return checks.type?.join() === "array" ? items : undefined;
}
