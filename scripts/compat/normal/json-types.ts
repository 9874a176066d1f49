import { commonKinds, statedKindsOf } from "../../model/value.js";
import { closure, conjuncts, isBare, type Kind, type Schema } from "../../schema/schema.js";

/** The types that have keywords of their own. An integer has those of a number. */
export const JSON_TYPES = ["object", "array", "string", "number", "boolean", "null"] as const;
export type JsonType = (typeof JSON_TYPES)[number];

/** Whatever takes a number takes an integer. */
const kindFor = (type: JsonType): Kind => (type === "number" ? "integer" : type);

export function takes(schema: Schema, type: JsonType): boolean {
  return statedKindsOf(schema).includes(kindFor(type));
}

export function statedKinds(schemas: readonly Schema[]): readonly Kind[] {
  return commonKinds(schemas.map(statedKindsOf));
}

export function jsonTypesOf(schemas: readonly Schema[]): JsonType[] {
  return JSON_TYPES.filter((type) => schemas.every((schema) => takes(schema, type)));
}

export function allowsAnything(schemas: readonly Schema[]): boolean {
  return closure(schemas, conjuncts).every((schema) => isBare({ ...schema, allOf: [] }));
}

export function allowsNothing(schemas: readonly Schema[]): boolean {
  return jsonTypesOf(schemas).length === 0;
}
