import type { SchemaModel } from "../../../model/model.js";
import { blankSchema, type Schema } from "../../../schema/read/schema.js";
import { isObject, type JsonObject } from "../../../syntax/yaml/data.js";
import type { Definition, Version } from "../definitions.js";
import { nameRoot } from "../kubernetes.js";
import type { Resources } from "../resources.js";
import { addFormats } from "../server/formats.js";
import { preservesUnknown } from "../server/pruning.js";
import { EMBEDDED, RESOURCE_KEYS } from "../server/walk.js";

export interface ServedVersion {
  readonly resources: Resources;
  readonly definition: Definition;
  readonly version: Version;
}

export const rawOf = ({ raw }: Schema): JsonObject => (isObject(raw) ? raw : {});

/**
 * The version's schema, changed so that plain JSON Schema says what a cluster accepts: a mapping
 * that is pruned is closed, and a key that has a default is not required.
 */
export function acceptedBy({ resources, definition, version }: ServedVersion): SchemaModel {
  const { at, kind, prunes } = definition;
  const seen = new Set<Schema>();

  function adapt(schema: Schema | undefined, isKept: boolean, isRoot = false): void {
    if (!schema || seen.size === seen.add(schema).size) return;
    const { checks, properties, additionalProperties, items } = schema;
    const isResource = isRoot || rawOf(schema)[EMBEDDED] === true;
    const keeps = isKept || !prunes || !version.schema || preservesUnknown(rawOf(schema));
    for (const [key, each] of properties)
      if (!isResource || !RESOURCE_KEYS.includes(key)) adapt(each, false);
    adapt(additionalProperties, false);
    adapt(items, keeps);

    checks.required &&= checks.required.filter((key) => properties.get(key)?.default === undefined);
    if (isResource) addResourceKeys(schema, isRoot);
    if (!keeps && (checks.type?.includes("object") ?? true))
      schema.additionalProperties ??= { ...blankSchema(schema), never: true };
  }

  // A version without a schema takes anything.
  return resources.build({
    ...at,
    ...(version.schema
      ? { pointer: version.pointer }
      : { document: { type: "object" }, pointer: "" }),
    isMain: false,
    complete(root) {
      nameRoot(root, kind);
      addFormats(root);
      adapt(root, false, true);
    },
  });
}

/** It makes no difference whether a resource's schema lists the keys that every resource has. */
function addResourceKeys(schema: Schema, isRoot: boolean): void {
  imply(schema, RESOURCE_KEYS);
  // Files have these two already, so to list one with a bound is no mere addition.
  imply(schema.properties.get("metadata") as Schema, ["name", "generateName"]);
  const required = schema.checks.required ?? [];
  schema.checks.required = isRoot
    ? required.filter((key) => !RESOURCE_KEYS.includes(key))
    : [...new Set(["apiVersion", "kind", ...required])];
}

function imply(schema: Schema, keys: readonly string[]): void {
  const implied = keys.map((key): [string, Schema] => [
    key,
    { ...blankSchema(schema), checks: { type: [key === "metadata" ? "object" : "string"] } },
  ]);
  schema.properties = new Map([...implied, ...schema.properties]);
}
