import { quote, series } from "../../diagnostics/phrases.js";
import { flattenSchema, requiredKeys } from "../../schema/normal/flatten.js";
import { kindsOf } from "../../schema/normal/json-types.js";
import { branches, isBare, type Schema } from "../../schema/read/schema.js";
import { entryAt, type Data } from "../../syntax/yaml/data.js";
import { checksOf } from "../annotations.js";
import { enumValuesOf } from "../enum-values.js";
import { constraintLines } from "./constraints.js";
import { kindsInWords } from "./kinds.js";
import { literal } from "./value-type.js";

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
