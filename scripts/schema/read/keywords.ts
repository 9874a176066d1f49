import { series } from "../../diagnostics/phrases.js";
import { attempt } from "../../diagnostics/refusal.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import { isNumeric } from "../../syntax/text/numbers.js";
import { isList, isObject, type Json, type JsonObject } from "../../syntax/yaml/data.js";
import { below, schemaRefusal, type SchemaLocation } from "./document.js";
import {
  KINDS,
  LIST_KEYWORDS,
  LOWER_BOUNDS,
  MAP_KEYWORDS,
  SCHEMA_KEYWORDS,
  UPPER_BOUNDS,
  valueName,
  type Kind,
  type Schema,
} from "./schema.js";

/** Reads a subschema. */
type Nested = (value: Json, location: SchemaLocation) => Schema;
type Reader = (schema: Schema, value: Json, location: SchemaLocation, nested: Nested) => void;

/** Fills `schema` from the keywords of any draft from 04 to 2020-12. Unknown ones are ignored. */
export function readKeywords(schema: Schema, raw: JsonObject, nested: Nested): void {
  for (const keyword of Object.keys(raw)) {
    const read = READERS.get(keyword);
    if (!read) continue;
    // Malformed definitions constrain no value. A reference to one is reported by itself.
    const isHarmless = keyword === "$defs" || keyword === "definitions";
    attempt(
      () => read(schema, raw[keyword] ?? null, below(schema, keyword), nested),
      (fault) => {
        if (!isHarmless) schema.faults = [...schema.faults, fault];
      },
    );
  }
  readAnnotations(schema, raw);
  const { checks } = schema;

  // Up to 2019-09 a tuple is `items: [...]`, and `additionalItems` is what follows it.
  if (isList(raw.items) && raw.additionalItems !== undefined) {
    schema.items = nested(raw.additionalItems, below(schema, "additionalItems"));
  }
  // In draft 04 an exclusive bound is a flag beside the inclusive one.
  if (raw.exclusiveMinimum === true && checks.minimum !== undefined) {
    checks.exclusiveMinimum = checks.minimum;
    delete checks.minimum;
  }
  if (raw.exclusiveMaximum === true && checks.maximum !== undefined) {
    checks.exclusiveMaximum = checks.maximum;
    delete checks.maximum;
  }
  if (raw.nullable === true && checks.type?.includes("null") === false) {
    checks.type = [...checks.type, "null"];
  }
}

/** Annotations do not affect validation, so one of the wrong type is ignored. */
function readAnnotations(schema: Schema, raw: JsonObject): void {
  const text = (value: Json | undefined): string | undefined =>
    typeof value === "string" && value.trim() ? value : undefined;
  const enumTexts = raw.enumDescriptions ?? raw.markdownEnumDescriptions;
  schema.title = text(raw.title);
  schema.description = text(raw.description) ?? text(raw.markdownDescription);
  // Editors have a list of texts, and OpenTelemetry a mapping from each value to its description.
  const listed = isObject(enumTexts)
    ? schema.checks.enum?.map((value) => enumTexts[valueName(value)])
    : enumTexts;
  schema.enumDescriptions = Array.isArray(listed)
    ? listed.map((t: Json | undefined) => text(t) ?? "")
    : undefined;
  schema.defaultBehavior = text(raw.defaultBehavior);
  schema.nullBehavior = text(raw.nullBehavior);
  if (typeof raw.isSdkExtensionPlugin === "boolean") schema.isPlugin = raw.isSdkExtensionPlugin;
  schema.default = raw.default;
  if (isList(raw.examples)) schema.examples = raw.examples;
  schema.deprecation = text(raw.deprecationMessage) ?? text(raw.deprecated);
  schema.deprecated = raw.deprecated === true || schema.deprecation !== undefined;
  if (raw.readOnly === true) schema.access = "read-only";
  else if (raw.writeOnly === true) schema.access = "write-only";
}

/** Keywords that do not constrain a value. */
const ANNOTATION =
  /^(\$(schema|id|comment|anchor|vocabulary)|id|title|description|default|examples|deprecated|readOnly|writeOnly|markdownDescription|deprecationMessage|content\w+|additionalItems|x-.*)$/;

/** Whether an object has unknown keys and no constraint. Then it is probably not a schema. */
export function looksLikeData(raw: JsonObject): boolean {
  const keys = Object.keys(raw).filter((key) => !ANNOTATION.test(key));
  return keys.length > 0 && !keys.some((key) => READERS.has(key) || /^\$\w*ref$/i.test(key));
}

const READERS = new Map<string, Reader>();

for (const keyword of SCHEMA_KEYWORDS) {
  READERS.set(keyword, (schema, value, location, nested) => {
    if (keyword === "items" && isList(value)) schema.prefixItems = schemas(value, location, nested);
    else schema[keyword] = nested(value, location);
  });
}
for (const keyword of LIST_KEYWORDS) {
  READERS.set(keyword, (schema, value, location, nested) => {
    schema[keyword] = schemas(value, location, nested);
  });
}
for (const keyword of MAP_KEYWORDS) {
  READERS.set(keyword, (schema, value, location, nested) => {
    const read = new Map(schema[keyword]);
    for (const [key, each] of entries(value, location)) {
      read.set(key, nested(each, below(location, key)));
    }
    schema[keyword] = read;
  });
}
for (const keyword of ["$defs", "definitions"]) {
  READERS.set(keyword, (_schema, value, location, nested) => {
    for (const [key, each] of entries(value, location))
      nested(each, below(location, key)).definedAs = key;
  });
}
for (const keyword of [...LOWER_BOUNDS, ...UPPER_BOUNDS, "multipleOf"] as const) {
  READERS.set(keyword, ({ checks }, value, location) => {
    if (isNumeric(value)) checks[keyword] = value;
    else if (!(keyword.startsWith("exclusive") && typeof value === "boolean")) {
      throw schemaRefusal(location, `${keyword} must be a number`);
    }
  });
}
// Up to draft 07, `dependencies` holds both `dependentRequired` and `dependentSchemas`.
for (const keyword of ["dependencies", "dependentRequired"]) {
  READERS.set(keyword, (schema, value, location, nested) => {
    for (const [key, each] of entries(value, location)) {
      if (isList(each) || keyword === "dependentRequired") {
        const needed = names(each, below(location, key));
        schema.checks.dependentRequired = { ...schema.checks.dependentRequired, [key]: needed };
      } else {
        const dependent = nested(each, below(location, key));
        schema.dependentSchemas = new Map(schema.dependentSchemas).set(key, dependent);
      }
    }
  });
}
READERS.set("type", ({ checks }, value, location) => {
  checks.type = (isList(value) ? value : [value]).map((each) => kind(each, location));
});
READERS.set("enum", ({ checks }, value, location) => {
  if (!isList(value)) throw schemaRefusal(location, "enum must be a list");
  checks.enum = value;
});
READERS.set("const", ({ checks }, value) => {
  checks.const = value;
});
READERS.set("pattern", ({ checks }, value, location) => {
  if (typeof value !== "string") throw schemaRefusal(location, "a pattern must be a string");
  checks.pattern = value;
});
READERS.set("format", ({ checks }, value) => {
  if (typeof value === "string") checks.format = value;
});
READERS.set("uniqueItems", ({ checks }, value, location) => {
  if (typeof value !== "boolean")
    throw schemaRefusal(location, "uniqueItems must be true or false");
  if (value) checks.uniqueItems = true;
});
READERS.set("required", ({ checks }, value, location) => {
  checks.required = names(value, location);
});

/** Every keyword that a draft has. */
export const STANDARD_KEYWORDS = [
  ...READERS.keys(),
  ..."$schema $id $ref $dynamicRef $recursiveRef $anchor $dynamicAnchor $recursiveAnchor $vocabulary $comment".split(
    " ",
  ),
  ..."title description default examples deprecated readOnly writeOnly additionalItems".split(" "),
  ..."contentEncoding contentMediaType contentSchema".split(" "),
];

function schemas(value: Json, location: SchemaLocation, nested: Nested): Schema[] {
  if (!isList(value)) throw schemaRefusal(location, "this must be a list of schemas");
  return value.map((each, index) => nested(each, below(location, index)));
}

function entries(value: Json, location: SchemaLocation): [string, Json][] {
  if (!isObject(value)) throw schemaRefusal(location, "this must be an object");
  return Object.entries(value);
}

function names(value: Json, location: SchemaLocation): string[] {
  if (isList(value) && value.every((each) => typeof each === "string")) return [...new Set(value)];
  throw schemaRefusal(location, "this must be a list of property names");
}

function kind(value: Json, location: SchemaLocation): Kind {
  // A schema written in YAML has the value null where its author left the quotes off "null".
  const name = valueName(value);
  const known = KINDS.find((each) => each === name);
  if (known) return known;

  throw schemaRefusal(
    location,
    `${jsonText(value)} is not one of the types ${series(KINDS, "and")}`,
  );
}
