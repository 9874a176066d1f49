import { count } from "../../diagnostics/phrases.js";
import { endOf, tightest, type End, type Limit } from "../../schema/normal/bounds.js";
import { exclusionsOf, type Exclusion } from "../../schema/normal/exclusions.js";
import { flattenSchema } from "../../schema/normal/flatten.js";
import {
  allowsNothing,
  jsonTypeOf,
  kindsOf,
  type JsonType,
} from "../../schema/normal/json-types.js";
import { keywordsOf, schemasOf, type Keywords, type Stated } from "../../schema/normal/keywords.js";
import { commonMultiple } from "../../schema/normal/multiples.js";
import type { Schema } from "../../schema/read/schema.js";
import { compareNumbers } from "../../syntax/text/numbers.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import { allowedKinds, enumLiteralsOf, isConstant, isOpen } from "../enum-values.js";
import { codes, joined, type Fact, type Phrase } from "./phrase.js";

/**
 * What is asked of every value of some kinds, other than its type and its listed values. A keyword
 * for another kind, such as `minimum` on a string, asks nothing.
 */
export function constraintsOf(schema: Schema, kinds = allowedKinds(schema)): Fact[] {
  const parts = flattenSchema(schema);
  // Where no value is valid, the keywords show why.
  const types = [...new Set((kinds.length > 0 ? kinds : kindsOf(schema)).map(jsonTypeOf))];
  const [number, string, array, object] = (["number", "string", "array", "object"] as const).map(
    (type) =>
      types.includes(type) && parts.some(hasKeywordToShow) ? keywordsOf(parts, type) : undefined,
  );
  const names = object?.propertyNames.flatMap(flattenSchema) ?? [];
  const keys = names.length > 0 ? keywordsOf(names, "string") : undefined;
  const values = <T>(all: readonly Stated<T>[] = []): T[] => all.map(({ value }) => value);
  const steps = values(number?.multipleOf);
  const multiple = steps[0]
    ? String(commonMultiple(number?.isInteger ? [...steps, 1] : steps))
    : "";
  return [
    ...parts.flatMap(({ remote }) => (remote === undefined ? [] : remoteFact(remote))),
    ...inCode("Always", isConstant(schema) ? enumLiteralsOf(schema) : []),
    ...inProse("Range", rangeText(number)),
    ...inProse("Multiple of", multiple),
    ...inProse("Length", rangeText(string)),
    ...inCode("Pattern", values(string?.pattern)),
    ...inCode("Format", values((string ?? number)?.format)),
    ...inProse(
      "Items",
      rangeText(array && withTupleEnd(array)),
      array?.uniqueItems[0] ? "all different" : "",
    ),
    ...inProse("Keys", rangeText(object)),
    ...inCode("Key pattern", values(keys?.pattern)),
    ...inProse("Key length", rangeText(keys)),
    ...names
      .flatMap(({ not }) => (not ? (exclusionsOf(not, ["string"]) ?? []) : []))
      .flatMap(barredKeyFact),
    ...parts.flatMap(({ not }) => (not ? barredFacts(schema, not, types) : [])),
  ];
}

/** Most schemas have none, and it is slow to gather their keywords all the same. */
function hasKeywordToShow({ checks, propertyNames, items, unevaluatedItems }: Schema): boolean {
  const shownElsewhere = ["type", "enum", "required"];
  return (
    !!(propertyNames ?? items ?? unevaluatedItems) ||
    Object.keys(checks).some((each) => !shownElsewhere.includes(each))
  );
}

/** `items: false` after a tuple is a bound too. */
function withTupleEnd({
  minimum,
  maximum,
  prefixItems,
  items,
}: Keywords): Partial<Record<End, Limit>> {
  const end: Limit[] = allowsNothing(schemasOf(items))
    ? [{ keyword: "maxItems", value: prefixItems.length }]
    : [];
  return { minimum, maximum: tightest([...end, ...(maximum ? [maximum] : [])]) };
}

function inProse(label: string, ...texts: readonly string[]): Fact[] {
  const text = texts.filter(Boolean).join(", ");
  return text ? [{ label, phrase: [text] }] : [];
}

function inCode(label: string, texts: readonly string[] = []): Fact[] {
  return [...new Set(texts)].map((code) => ({ label, phrase: [{ code }] }));
}

function remoteFact(address: string): Fact {
  const href = /^https?:\/\//i.test(address) ? address : undefined;
  return { label: "Defined at", phrase: [{ code: address, href }] };
}

/** An enum needs no such fact, since its list of values already leaves out what `not` bars. */
function barredFacts(schema: Schema, not: Schema, types: readonly JsonType[]): Fact[] {
  const open = types.filter((type) => isOpen(schema, type));
  return (exclusionsOf(not, open) ?? []).flatMap((each) =>
    "keys" in each ? [] : exclusionFact(each),
  );
}

function barredKeyFact(exclusion: Exclusion): Fact[] {
  if ("keys" in exclusion) return [];
  const fact = exclusionFact(exclusion);
  return [{ ...fact, label: `Key names ${fact.label.toLowerCase()}` }];
}

export function exclusionFact(exclusion: Exclude<Exclusion, { keys: unknown }>): Fact {
  return "pattern" in exclusion
    ? { label: "Not like", phrase: [{ code: exclusion.pattern }], runsOn: true }
    : { label: "Not", phrase: codes(exclusion.values.map(inlineYaml), " or "), runsOn: true };
}

/** `1 to 5`, `exactly 2`, `more than 0, at most 1`. Empty if there is no bound. */
export function rangeText({ minimum, maximum }: Partial<Record<End, Limit>> = {}): string {
  const limits = [minimum, maximum].filter((each) => each !== undefined);
  if (!minimum || !maximum || limits.some(({ keyword }) => keyword.startsWith("exclusive")))
    return limits.map((each) => limitText(each)).join(", ");
  return compareNumbers(minimum.value, maximum.value) === 0
    ? `exactly ${minimum.value}`
    : `${minimum.value} to ${maximum.value}`;
}

const OPENING_BRACKET = " (";

export function hasBracketedFacts(phrase: Phrase): boolean {
  return phrase.includes(OPENING_BRACKET);
}

/** Constraints in brackets, to follow a type: ` (range: 1 to 5; not 3)`. */
export function inBrackets(facts: readonly Fact[]): Phrase {
  const each = facts.map(({ label, phrase, runsOn }) => [
    `${label.toLowerCase()}${runsOn ? "" : ":"} `,
    ...phrase,
  ]);
  return each.length > 0 ? [OPENING_BRACKET, ...joined(each, "; "), ")"] : [];
}

/** `at least 1`, or with a unit `at most 3 items`. */
export function limitText(limit: Limit, unit?: string): string {
  const isExclusive = limit.keyword.startsWith("exclusive");
  const [lower, upper] = isExclusive ? ["more than", "less than"] : ["at least", "at most"];
  const amount = unit === undefined ? limit.value : count(limit.value, unit);
  return `${endOf(limit) === "minimum" ? lower : upper} ${amount}`;
}
