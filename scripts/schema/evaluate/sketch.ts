import { quote, series } from "../../diagnostics/phrases.js";
import { literal } from "../../model/facts.js";
import { constraintLines } from "../../model/key-facts.js";
import { checksOf, enumValuesOf } from "../../model/value.js";
import { entryAt, type Data } from "../../syntax/yaml/data.js";
import { flattenSchema, requiredKeys } from "../normal/flatten.js";
import { kindsOf } from "../normal/json-types.js";
import { branches, isBare, type Kind, type Schema } from "../read/schema.js";

/** A few words on what a schema asks for. */
export function sketch(schema: Schema): string {
  const values = enumValuesOf(schema).map(({ value }) => literal(value));
  if (values.length > 0) return series(values, "or");
  const kinds = kindsOf(schema);
  const kind = kinds.length <= 2 ? kindsInWords(kinds) : "a value";
  const limits = constraintLines(schema).map((line) => line.replace(/^./, (c) => c.toLowerCase()));
  if (limits.length === 0 && kinds.length <= 2 && isBare({ ...schema, checks: {} })) return kind;
  return `${kind} (${limits.join("; ") || `see #${schema.pointer} in the schema`})`;
}

/** What a `not` demands of a value that it refuses. This completes "It must ...". */
export function negationRule(refused: Schema, data: Data): string {
  const groups = (branches(refused).length > 0 ? branches(refused) : [refused])
    .map((each) => [...requiredKeys(each)].map((key) => [key, each.properties.get(key)] as const))
    .filter((keys) => keys.length > 0 && keys.every(([key]) => entryAt(data, key)));
  const named = groups.map((keys) =>
    keys
      .map(([key, value]) =>
        value && !isBare(value) ? `${quote(key)} as ${sketch(value)}` : quote(key),
      )
      .join(" with "),
  );
  if (named.length > 0) return `not have ${series(named, "or")} here`;
  const { pattern, ...rest } = checksOf(refused);
  const isPattern =
    pattern !== undefined && Object.keys(rest).every((keyword) => keyword === "type");
  if (isPattern) return `not match the pattern ${pattern}`;
  return isBare(refused) && !refused.ref ? "be left out" : `not be ${sketch(refused)}`;
}

/** What a `oneOf` demands of a value that several of its branches take. */
export function exclusionRule(fitting: readonly Schema[], data: Data): string {
  const distinct = (keysOf: (schema: Schema) => Iterable<string>): string[] | undefined => {
    const all = fitting.map((schema) =>
      [...new Set(keysOf(schema))].filter((key) => entryAt(data, key)),
    );
    const groups = all.map((keys) =>
      keys.filter((key) => !all.every((other) => other.includes(key))),
    );
    return groups.every(({ length }) => length > 0)
      ? groups.map((keys) => keys.map(quote).join(" with "))
      : undefined;
  };
  const groups =
    distinct(requiredKeys) ??
    distinct((schema) => flattenSchema(schema).flatMap((part) => [...part.properties.keys()]));
  if (groups) return `have only one of ${series([...new Set(groups)], "and")}`;
  const names = fitting.map((schema) => {
    const named = flattenSchema(schema).find((part) => part.definedAs ?? part.title);
    return named?.definedAs ?? named?.title ?? sketch(schema);
  });
  return `fit exactly one of its alternatives, and it fits ${series(names, "and")}`;
}

const KIND_WORDS: Record<Kind, string> = {
  object: "a mapping",
  array: "a list",
  string: "a string",
  integer: "an integer",
  number: "a number",
  boolean: "a boolean",
  null: "null",
};

/** `others` are further kinds of value, in words already. */
export function kindsInWords(kinds: readonly Kind[], others: readonly string[] = []): string {
  const shown = kinds.filter((kind) => kind !== "integer" || !kinds.includes("number"));
  const words = [...new Set([...shown.map((kind) => KIND_WORDS[kind]), ...others])];
  return series(
    words.sort((a, b) => Number(a === "null") - Number(b === "null")),
    "or",
  );
}
