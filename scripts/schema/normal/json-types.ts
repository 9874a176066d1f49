import { cached } from "../../syntax/text/cached.js";
import { isInteger, isNumeric } from "../../syntax/text/numbers.js";
import { isList, type Json } from "../../syntax/yaml/data.js";
import {
  closure,
  conjuncts,
  isBare,
  KINDS,
  listedBy,
  type Kind,
  type Schema,
} from "../read/schema.js";

/** The types that have keywords of their own. An integer has those of a number. */
export const JSON_TYPES = ["object", "array", "string", "number", "boolean", "null"] as const;
export type JsonType = (typeof JSON_TYPES)[number];

/** A schema that allows `number` or `integer` has `integer` among its kinds. */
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

type Kinds = readonly Kind[];

/** The kinds of value that it allows: all of `KINDS` where it does not say. */
export const kindsOf = kindsBy(({ checks }) => [checks.type, listedBy(checks)?.map(kindOf)]);

/** The same, where an enum does not narrow a `type`. */
const statedKindsOf = kindsBy(({ checks }) => [checks.type ?? listedBy(checks)?.map(kindOf)]);

function kindsBy(ownLimits: (schema: Schema) => (Kinds | undefined)[]): (schema: Schema) => Kinds {
  const find: (schema: Schema) => Kinds = cached((schema: Schema) => {
    const unions = [schema.anyOf, schema.oneOf].filter((union) => union.length > 0);
    return commonKinds([
      ...(schema.never ? [[]] : ownLimits(schema).filter((limit) => limit !== undefined)),
      ...conjuncts(schema).map(find),
      ...unions.map((union) => union.flatMap(find)),
    ]);
  }, KINDS);
  return find;
}

export function commonKinds(limits: readonly Kinds[]): Kinds {
  return KINDS.filter((kind) => limits.every((limit) => admits(limit, kind)));
}

export function admits(kinds: readonly Kind[], kind: Kind): boolean {
  return kinds.includes(kind) || (kind === "integer" && kinds.includes("number"));
}

export function kindOf(value: Json): Kind {
  if (value === null) return "null";
  if (isList(value)) return "array";
  if (isNumeric(value)) return isInteger(value) ? "integer" : "number";
  return typeof value === "string" ? "string" : typeof value === "boolean" ? "boolean" : "object";
}

export function jsonTypeOf(kind: Kind): JsonType {
  return kind === "integer" ? "number" : kind;
}

export function isOnlyNull(schema: Schema): boolean {
  return kindsOf(schema).every((kind) => kind === "null");
}
