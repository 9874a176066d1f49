import type { Mistake } from "../../../schema/evaluate/mistake.js";
import { pointerTo } from "../../../schema/read/pointer.js";
import { isObject, type Data, type Json, type JsonObject } from "../../../syntax/yaml/data.js";
import { schemaOfKey } from "../keywords.js";
import { EMBEDDED, RESOURCE_KEYS } from "./walk.js";

/** No cluster accepts a definition with `$ref` or `patternProperties`, but their keys are not unknown. */
export function preservesUnknown(schema: JsonObject): boolean {
  const hasOtherKeys = (schema.$ref ?? schema.patternProperties) !== undefined;
  return hasOtherKeys || schema["x-kubernetes-preserve-unknown-fields"] === true;
}

/** The resource without its unknown fields, and a mistake for each. */
export function prune(resource: Data, root: JsonObject): { pruned: Data; unknown: Mistake[] } {
  const unknown: Mistake[] = [];

  function visit(data: Data, written: Json | undefined, pointer: string, isKept = false): Data {
    if (data.kind === "scalar" || data.unknown) return data;
    // A mapping without a schema takes no keys, even under `additionalProperties: true`.
    const schema = isObject(written) ? written : {};
    const preserves = isKept || preservesUnknown(schema);
    if (data.kind === "list") {
      // A list in the wrong place has one error, and not one more for each key in it.
      if ((schema.type ?? "array") !== "array") return data;
      const items = data.items.map((item, index) =>
        visit(item, schema.items, pointerTo(pointer, index), preserves),
      );
      return { ...data, items };
    }
    const entries = new Map(data.entries);
    for (const [key, entry] of data.entries) {
      const isResource = schema === root || schema[EMBEDDED] === true;
      if (entry.isInherited || (isResource && RESOURCE_KEYS.includes(key))) continue;
      const inner = schemaOfKey(schema, key);
      if (inner !== undefined) {
        entries.set(key, { ...entry, value: visit(entry.value, inner, pointerTo(pointer, key)) });
      } else if (!preserves) {
        entries.delete(key);
        unknown.push({ kind: "unknown", pointer, key });
      }
    }
    return { ...data, entries };
  }

  return { pruned: visit(resource, root, ""), unknown };
}
