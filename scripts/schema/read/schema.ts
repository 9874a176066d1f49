import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import type { Numeric } from "../../syntax/text/numbers.js";
import type { Source } from "../../syntax/text/source.js";
import type { Json } from "../../syntax/yaml/data.js";

export const KINDS = ["object", "array", "string", "integer", "number", "boolean", "null"] as const;
export type Kind = (typeof KINDS)[number];

export const LOWER_BOUNDS = [
  "minimum",
  "exclusiveMinimum",
  "minLength",
  "minItems",
  "minProperties",
  "minContains",
] as const;
export const UPPER_BOUNDS = [
  "maximum",
  "exclusiveMaximum",
  "maxLength",
  "maxItems",
  "maxProperties",
  "maxContains",
] as const;
export const NUMBER_BOUNDS = [
  "maximum",
  "minimum",
  "exclusiveMaximum",
  "exclusiveMinimum",
] as const;
export type Bound = (typeof LOWER_BOUNDS)[number] | (typeof UPPER_BOUNDS)[number];

/** The keywords that constrain a value without holding a schema. */
export interface Checks extends Partial<Record<Bound, Numeric>> {
  type?: readonly Kind[];
  enum?: readonly Json[];
  const?: Json;
  multipleOf?: Numeric;
  pattern?: string;
  format?: string;
  uniqueItems?: boolean;
  required?: readonly string[];
  dependentRequired?: Readonly<Record<string, readonly string[]>>;
}

/** What one of an ecosystem's own keywords says, in words and pieces of code. */
export interface StatedFact {
  readonly label: string;
  readonly phrase: readonly (string | { readonly code: string })[];
  readonly runsOn?: boolean;
  readonly hasOwnLine?: boolean;
}

/** How to check a `format`. */
export interface Format {
  readonly example: string | undefined;
  /** What to call it in plain JSON Schema, if its own name means another format there. */
  readonly alias?: string;
  test(value: string | Numeric): boolean;
}

export const SCHEMA_KEYWORDS = [
  "additionalProperties",
  "unevaluatedProperties",
  "propertyNames",
  "items",
  "unevaluatedItems",
  "contains",
  "not",
  "if",
  "then",
  "else",
] as const;
export const LIST_KEYWORDS = ["allOf", "anyOf", "oneOf", "prefixItems"] as const;
export const MAP_KEYWORDS = ["properties", "patternProperties", "dependentSchemas"] as const;

/**
 * One JSON Schema or subschema, whatever its draft, in the terms of 2020-12 and with its `$ref`
 * resolved. Schemas form a graph that may have cycles. They are written only while it is read.
 */
export interface Schema
  extends
    Partial<Record<(typeof SCHEMA_KEYWORDS)[number], Schema>>,
    Record<(typeof LIST_KEYWORDS)[number], readonly Schema[]>,
    Record<(typeof MAP_KEYWORDS)[number], ReadonlyMap<string, Schema>> {
  readonly id: number;
  readonly source: Source;
  readonly pointer: string;
  /** The schema as it is written, and its whole file. Undefined for a schema that confdoc made. */
  raw?: Json;
  file?: Json;
  /** Its key in `$defs` or `definitions`. */
  definedAs?: string;
  /** The schema `false`. */
  never: boolean;
  ref?: Schema;
  /** With a `discriminator`: resolves an address as a `$ref` here would be, reading it on demand. */
  lookUp?: (address: string) => Schema | undefined;
  /** The address of a `$ref` to another host, with its fragment, if there is no local copy. */
  remote?: string;
  /** The same, if there is a local copy. */
  copyOf?: string;
  /** The address of a `$ref` to a meta-schema. */
  metaSchema?: string;
  /** For a dynamic reference, the anchor by which an outer schema can replace `ref`. */
  dynamicAnchor?: string;
  /** The dynamic anchors of its resource: its file, or the part of that with an `$id`. */
  dynamicAnchors?: ReadonlyMap<string, Schema>;
  /** Its malformed keywords and failed references. Each is an error once a value reaches it. */
  faults: readonly Diagnostic[];
  /** Its last fault is a local reference that leads nowhere. */
  dangles?: boolean;
  /** Its `$schema`, if that is not a draft that confdoc knows. */
  unknownDialect?: string;
  checks: Checks;
  /** What its `format` means, where an ecosystem has another meaning than JSON Schema. */
  format?: Format;
  /** Undefined if no ecosystem has read the schema. */
  facts?: readonly StatedFact[];
  /** Its ecosystem defines it, so the schema's author need not describe it. */
  isBuiltIn?: boolean;
  title?: string;
  description?: string;
  /** Texts for the values of `enum`, in their order. */
  enumDescriptions?: readonly string[];
  default?: Json;
  examples?: readonly Json[];
  /** What happens if the property is left out, and if it is null. */
  defaultBehavior?: string;
  nullBehavior?: string;
  /** Its `isSdkExtensionPlugin`. If any schema of a format has that, it is false for the others. */
  isPlugin?: boolean;
  deprecated: boolean;
  access?: "read-only" | "write-only";
  /** Why it is deprecated. */
  deprecation?: string;
  /** It is a whole file that has keys but no constraint, so it is probably not a schema. */
  isData?: boolean;
  /** Stands for a third-party component that is listed under `extensions`. */
  extension: boolean;
}

const NO_SCHEMAS: readonly Schema[] = [];
const NO_ENTRIES: ReadonlyMap<string, Schema> = new Map();
const NO_FAULTS: readonly Diagnostic[] = [];
let lastId = 0;

/** A schema that allows anything. */
export function blankSchema(at: Pick<Schema, "source" | "pointer">): Schema {
  return {
    id: ++lastId,
    source: at.source,
    pointer: at.pointer,
    never: false,
    deprecated: false,
    extension: false,
    faults: NO_FAULTS,
    checks: {},
    allOf: NO_SCHEMAS,
    anyOf: NO_SCHEMAS,
    oneOf: NO_SCHEMAS,
    prefixItems: NO_SCHEMAS,
    properties: NO_ENTRIES,
    patternProperties: NO_ENTRIES,
    dependentSchemas: NO_ENTRIES,
  };
}

/** The schemas that always apply to the same value as this one. */
export function conjuncts(schema: Schema): readonly Schema[] {
  return schema.ref ? [schema.ref, ...schema.allOf] : schema.allOf;
}

/** The branches of its `anyOf` and `oneOf`. */
export function branches(schema: Schema): readonly Schema[] {
  return schema.anyOf.length === 0 ? schema.oneOf : [...schema.anyOf, ...schema.oneOf];
}

/** The schemas that may apply to the same value. `if` and `not` only test it, and are left out. */
export function inPlaceSubschemas(schema: Schema): Schema[] {
  return [...conjuncts(schema), ...branches(schema), ...conditionalSubschemas(schema)];
}

/** Its `then`, `else` and `dependentSchemas`. */
export function conditionalSubschemas(schema: Schema): Schema[] {
  return [schema.then, schema.else, ...schema.dependentSchemas.values()].filter((each) => !!each);
}

/** The schemas given and all that `next` leads to, each once, the nearest first. */
export function closure(
  start: Iterable<Schema>,
  next: (schema: Schema) => Iterable<Schema>,
): Schema[] {
  const found = new Set(start);
  for (const schema of found) for (const each of next(schema)) found.add(each);
  return [...found];
}

/** Whether it constrains nothing by itself, apart from its `$ref`. */
export function isBare(schema: Schema): boolean {
  return (
    !schema.never &&
    schema.remote === undefined &&
    Object.keys(schema.checks).length === 0 &&
    SCHEMA_KEYWORDS.every((keyword) => !schema[keyword]) &&
    LIST_KEYWORDS.every((keyword) => schema[keyword].length === 0) &&
    MAP_KEYWORDS.every((keyword) => schema[keyword].size === 0)
  );
}

/** Whether it is `true`, `{}`, or has annotations alone. */
export function isEmptySchema(schema: Schema): boolean {
  return !schema.ref && isBare(schema);
}

/** The schema, and the targets of `$ref` for as long as each is nothing but a reference. */
export function aliasChain(schema: Schema): Schema[] {
  return closure([schema], (each) => (each.ref && isBare(each) ? [each.ref] : []));
}

/** Every schema that this one contains or refers to. */
export function subschemas(schema: Schema): Schema[] {
  const all = schema.ref ? [schema.ref] : [];
  const add = (each: Schema | undefined): void => {
    if (each) all.push(each);
  };
  SCHEMA_KEYWORDS.forEach((keyword) => add(schema[keyword]));
  LIST_KEYWORDS.forEach((keyword) => schema[keyword].forEach(add));
  MAP_KEYWORDS.forEach((keyword) => schema[keyword].forEach(add));
  return all;
}

/** The values that `const` or `enum` allows. Undefined if there is neither. */
export function listedBy(checks: Checks): readonly Json[] | undefined {
  return checks.const === undefined ? checks.enum : [checks.const];
}

/** The schema for keys that neither `properties` nor `patternProperties` covers. */
export function otherKeysOf(schema: Schema): Schema | undefined {
  return schema.additionalProperties ?? schema.unevaluatedProperties;
}

/** How a rule, or a mapping of texts, names an enum's value. */
export function valueName(value: Json): string {
  return typeof value === "string" ? value : jsonText(value);
}

/** The keyword that holds a subschema, as the file spells it. None if confdoc made the schema up. */
export function stepTo(child: Schema, parent: Schema): string[] {
  return child.pointer.slice(parent.pointer.length).split("/").slice(1, 2);
}
