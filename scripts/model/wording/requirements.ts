import { count, quote, series } from "../../diagnostics/phrases.js";
import { exampleOfFormat, rangeOfFormat } from "../../schema/evaluate/formats.js";
import type { Constraint } from "../../schema/evaluate/mistake.js";
import { exclusionsOf } from "../../schema/normal/exclusions.js";
import { flattenSchema, requiredKeys } from "../../schema/normal/flatten.js";
import { branches, isBare, isEmptySchema, type Schema } from "../../schema/read/schema.js";
import { templateOf } from "../../syntax/regex/pattern.js";
import { entryAt, type Data } from "../../syntax/yaml/data.js";
import { allowedKinds, enumLiteralsOf, isClosed } from "../enum-values.js";
import { inBrackets, constraintsOf, limitText } from "./constraints.js";
import { kindsInWords } from "./kinds.js";
import { phraseText } from "./phrase.js";

/** What a constraint asks of a value that does not meet it. This completes "It must ...". */
export function requirementOf(constraint: Constraint, data: Data): string {
  switch (constraint.keyword) {
    case "minimum":
    case "maximum":
    case "exclusiveMinimum":
    case "exclusiveMaximum":
      return `be ${limitText(constraint)}`;
    case "minLength":
    case "maxLength":
      return `be ${limitText(constraint, "character")} long`;
    case "minItems":
    case "maxItems":
    case "minContains":
    case "maxContains":
      return `have ${limitText(constraint, "item")}`;
    case "minProperties":
    case "maxProperties": {
      const known = [...(constraint.by?.properties.keys() ?? [])].slice(0, 8);
      const such = known.length > 0 ? `, such as ${series(known, "or")}` : "";
      return `have ${limitText(constraint, "key")}${such}`;
    }
    case "multipleOf":
      return `be a multiple of ${constraint.value}`;
    case "format": {
      const range = rangeOfFormat(constraint.value)?.join(" to ");
      const such = `such as ${constraint.example ?? exampleOfFormat(constraint.value) ?? ""}`;
      return `be a valid ${constraint.value}, ${range ? `a whole number from ${range}` : such}`;
    }
    case "pattern": {
      if (constraint.withType) return `be ${stringMatching(constraint.value)}`;
      const template = templateOf(constraint.value);
      return template ? `have the form ${template}` : `match the pattern ${constraint.value}`;
    }
    case "uniqueItems": {
      const [first, second] = constraint.equalItems;
      return `not repeat an item, and items ${first + 1} and ${second + 1} are the same`;
    }
    case "contains": {
      const { minContains = 1, maxContains } = constraint.by.checks;
      const most = maxContains === undefined ? "" : `at most ${maxContains} and `;
      return `have ${most}at least ${count(minContains, "item")} of this kind: ${schemaInWords(constraint.schema)}`;
    }
    case "not":
      return negationRequirement(constraint.schema, data);
    case "oneOf":
      return oneOfRequirement(constraint.matching, data);
  }
}

export function stringMatching(pattern: string): string {
  const template = templateOf(pattern);
  return `a string ${template ? `of the form ${template}` : `that matches ${pattern}`}`;
}

/** A few words on what a schema asks for. */
export function schemaInWords(schema: Schema): string {
  const values = isClosed(schema) ? enumLiteralsOf(schema) : [];
  if (values.length > 0) return series(values, "or");
  const kinds = allowedKinds(schema);
  const kind = kinds.length > 0 && kinds.length <= 2 ? kindsInWords(kinds) : "a value";
  const constraints = phraseText(inBrackets(constraintsOf(schema)));
  if (constraints || (kinds.length <= 2 && isBare({ ...schema, checks: {} })))
    return kind + constraints;
  return `${kind} (see #${schema.pointer} in the schema)`;
}

/** What a `not` requires of a value that it refuses. This completes "It must ...". */
function negationRequirement(refused: Schema, data: Data): string {
  const groups = (branches(refused).length > 0 ? branches(refused) : [refused])
    .map((each) => [...requiredKeys(each)].map((key) => [key, each.properties.get(key)] as const))
    .filter((keys) => keys.length > 0 && keys.every(([key]) => entryAt(data, key)));
  const named = groups.map((keys) =>
    keys
      .map(([key, value]) =>
        value && !isBare(value) ? `${quote(key)} as ${schemaInWords(value)}` : quote(key),
      )
      .join(" with "),
  );
  if (named.length > 0) return `not have ${series(named, "or")} here`;
  const [only, second] = exclusionsOf(refused, ["string"]) ?? [];
  const isString = data.kind === "scalar" && typeof data.value === "string";
  if (isString && only && !second && "pattern" in only)
    return `not match the pattern ${only.pattern}`;
  return isEmptySchema(refused) ? "be left out" : `not be ${schemaInWords(refused)}`;
}

/** What a `oneOf` requires of a value that several of its branches take. */
function oneOfRequirement(fitting: readonly Schema[], data: Data): string {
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
    return named?.definedAs ?? named?.title ?? schemaInWords(schema);
  });
  return `fit exactly one of its alternatives, and it fits ${series(names, "and")}`;
}
