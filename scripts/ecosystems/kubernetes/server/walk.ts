import { isObject, type Data, type Json, type JsonObject } from "../../../syntax/yaml/data.js";
import { schemaOfKey } from "../keywords.js";
import { below, resourceTarget, type Target } from "../target.js";

/** The server's own steps go by `properties`, `additionalProperties` and `items`, and by no union. */

export const EMBEDDED = "x-kubernetes-embedded-resource";

/** The keys that every resource takes, whatever its schema says. */
export const RESOURCE_KEYS = ["apiVersion", "kind", "metadata"];

/** Replaces each value that has a schema, from the top down. It goes on into the replacement. */
export function rewrite(
  target: Target,
  schema: Json | undefined,
  change: (target: Target, schema: JsonObject) => Data,
): Data {
  if (!isObject(schema) || target.data.unknown) return target.data;
  const data = change(target, schema);
  if (data.kind === "scalar") return data;
  if (data.kind === "list") {
    const items = data.items.map((value, index) =>
      rewrite(below(target, index, { offset: value.offset, value }), schema.items, change),
    );
    return { ...data, items };
  }
  const entries = [...data.entries].map(([key, entry]) => {
    const value = rewrite(below(target, key, entry), schemaOfKey(schema, key), change);
    return [key, { ...entry, value }] as const;
  });
  return { ...data, entries: new Map(entries) };
}

/** Each value that has a schema, with that schema. */
export function valuesIn(resource: Data, root: JsonObject): [Target, JsonObject][] {
  const found: [Target, JsonObject][] = [];
  rewrite(resourceTarget(resource), root, (target, schema) => {
    found.push([target, schema]);
    return target.data;
  });
  return found;
}
