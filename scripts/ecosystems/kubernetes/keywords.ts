import { isList, isObject, type Json, type JsonObject } from "../../syntax/yaml/data.js";

/** Undefined for a key that the schema does not take. */
export function schemaOfKey(schema: JsonObject, key: string): Json | undefined {
  const { properties, additionalProperties } = schema;
  return isObject(properties) && Object.hasOwn(properties, key)
    ? properties[key]
    : additionalProperties;
}

/** The keys that tell the items of a `map` apart. None for a `set`, and undefined for another list. */
export function listKeysOf(schema: JsonObject): string[] | undefined {
  const type = schema["x-kubernetes-list-type"];
  const keys = schema["x-kubernetes-list-map-keys"];
  const names = isList(keys) ? keys.filter((key) => typeof key === "string") : [];
  if (type === "set") return [];
  return type === "map" && names.length > 0 ? names : undefined;
}
