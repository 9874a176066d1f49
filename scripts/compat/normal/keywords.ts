import { matchesAnything } from "../../pattern/compare.js";
import type { Bound, Schema } from "../../schema/schema.js";
import { cached } from "../../text/cached.js";
import { allowsAnything, stated, type JsonType, type NormalForm, type Stated } from "./form.js";
import { dependenciesOf, entriesOf, schemasOf } from "./properties.js";

/** The tightest of a form's bounds at one end. */
export interface StatedBound extends Stated<number> {
  readonly keyword: Bound;
}

export type End = "lower" | "upper";
export const ENDS = ["lower", "upper"] as const;

const KEYWORDS: Partial<Record<JsonType, Record<End, readonly Bound[]>>> = {
  number: { lower: ["minimum", "exclusiveMinimum"], upper: ["maximum", "exclusiveMaximum"] },
  string: { lower: ["minLength"], upper: ["maxLength"] },
  array: { lower: ["minItems"], upper: ["maxItems"] },
  object: { lower: ["minProperties"], upper: ["maxProperties"] },
};

export function isInteger(form: NormalForm): boolean {
  const types = form.type === "number" ? stated(form, "type") : [];
  return types.some(({ value }) => !value.includes("number"));
}

/** The bound on a number, or on the size of anything else. A size of at least 0 is no bound. */
export function boundOf(form: NormalForm, end: End): StatedBound | undefined {
  const limits = (KEYWORDS[form.type]?.[end] ?? [])
    .flatMap((keyword) => stated(form, keyword).map((each) => ({ ...each, keyword })))
    .filter(({ value }) => form.type === "number" || end === "upper" || value > 0);
  return limits.sort((a, b) => tightness(b, a, end, false))[0];
}

/** Positive where `a` lets less through than `b`. Among integers, more than 0 is at least 1. */
export function tightness(
  a: StatedBound | undefined,
  b: StatedBound | undefined,
  end: End,
  integers: boolean,
): number {
  if (!a || !b) return Number(!!a) - Number(!!b);
  const [first, second] = [edge(a, end, integers), edge(b, end, integers)];
  return first.at - second.at || Number(first.open) - Number(second.open);
}

/** Whether nothing lies between a lower limit and an upper one. */
export function leavesNothing(
  lower: StatedBound | undefined,
  upper: StatedBound | undefined,
  integers: boolean,
): boolean {
  if (!lower || !upper) return false;
  const [from, to] = [edge(lower, "lower", integers), edge(upper, "upper", integers)];
  return from.at > -to.at || (from.at === -to.at && (from.open || to.open));
}

/** An upper limit is negated, so that at both ends more is tighter. */
function edge(limit: StatedBound, end: End, integers: boolean): { at: number; open: boolean } {
  const at = end === "lower" ? limit.value : -limit.value;
  const open = limit.keyword.startsWith("exclusive");
  return integers ? { at: open ? Math.floor(at) + 1 : Math.ceil(at), open: false } : { at, open };
}

const TYPES_OF = {
  format: ["string", "number"],
  multipleOf: ["number"],
  pattern: ["string"],
  uniqueItems: ["array"],
};
type ExactKeyword = keyof typeof TYPES_OF;
export const EXACT_KEYWORDS = Object.keys(TYPES_OF) as ExactKeyword[];

/** The uses of a keyword that is met or not, and has no more or less. */
export function valuesOfKeyword(
  form: NormalForm,
  keyword: ExactKeyword,
): Stated<string | number | boolean>[] {
  if (!TYPES_OF[keyword].includes(form.type)) return [];
  const all = stated(form, keyword);
  return keyword === "pattern" ? all.filter(({ value }) => !matchesAnything(String(value))) : all;
}

function listMembers({ type, members }: NormalForm): readonly Schema[] {
  return type === "array" ? members : [];
}

/** How many items of a list have a schema of their own. */
export function tupleLength(form: NormalForm): number {
  return listMembers(form).reduce((most, each) => Math.max(most, each.prefixItems.length), 0);
}

/** All that applies to one item. `Infinity` stands for those after the tuple. */
export function itemAt(form: NormalForm, index: number): Stated<Schema>[] {
  const members = listMembers(form);
  const own = (schema: Schema): Schema | undefined => schema.prefixItems[index] ?? schema.items;
  const isEvaluated = members.some(own);
  return members.flatMap((by) => {
    const value = isEvaluated ? own(by) : by.unevaluatedItems;
    return value ? [{ value, by }] : [];
  });
}

export function containsOf(form: NormalForm): Stated<Schema>[] {
  return listMembers(form).flatMap((by) => (by.contains ? [{ value: by.contains, by }] : []));
}

/**
 * A form's constraints as words, each with the schemas that it holds: all but its listed values,
 * unions and conditions. Forms are likened by this; no verdict rests on it.
 */
export const keywordsOf = cached((form: NormalForm): ReadonlyMap<string, readonly Schema[]> => {
  const keywords = new Map<string, readonly Schema[]>();
  const note = (...words: unknown[]): unknown => keywords.set(JSON.stringify(words), []);
  const hold = (word: string, schemas: readonly Schema[]): void => {
    if (!allowsAnything(schemas)) keywords.set(word, schemas);
  };
  for (const end of ENDS) {
    const limit = boundOf(form, end);
    if (limit) note(end, edge(limit, end, isInteger(form)));
  }
  for (const { remote } of form.members) if (remote !== undefined) note("$ref", remote);
  for (const keyword of EXACT_KEYWORDS) {
    for (const { value } of valuesOfKeyword(form, keyword)) note(keyword, value);
  }
  if (form.type === "object") {
    const { declared, patterns, others, required, names } = entriesOf(form);
    for (const [key, list] of declared) keywords.set(`.${key}`, schemasOf(list));
    for (const [text, list] of patterns) keywords.set(`/${text}`, schemasOf(list));
    for (const key of required.keys()) note("required", key);
    for (const { value } of dependenciesOf(form)) note("needs", value);
    hold("others", schemasOf(others));
    hold("names", names);
  } else if (form.type === "array") {
    for (let i = 0; i < tupleLength(form); i++) hold(`[${i}]`, schemasOf(itemAt(form, i)));
    hold("items", schemasOf(itemAt(form, Infinity)));
    const contains = containsOf(form);
    if (contains.length > 0) keywords.set("contains", schemasOf(contains));
    for (const { by } of contains) note(by.checks.minContains ?? 1, by.checks.maxContains);
  }
  return keywords;
});
