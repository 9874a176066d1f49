import { unlessRefused } from "../../../diagnostics/refusal.js";
import { evaluate } from "../../../schema/evaluate/evaluate.js";
import { threshold, tightness, type End } from "../../../schema/normal/bounds.js";
import { canonical } from "../../../schema/normal/canonical.js";
import { barsAll, exclusionsOf } from "../../../schema/normal/exclusions.js";
import type { NormalForm } from "../../../schema/normal/form.js";
import { commonMultiple, divides } from "../../../schema/normal/multiples.js";
import { isPlain, unionsAndEnumOf, valuesOf } from "../../../schema/normal/unions.js";
import type { Schema } from "../../../schema/read/schema.js";
import { hasNoText, type TextConstraints } from "../../../syntax/regex/example.js";
import { cached } from "../../../syntax/text/cached.js";
import { isInteger, type Numeric } from "../../../syntax/text/numbers.js";
import { fromJson, type Json } from "../../../syntax/yaml/data.js";
import { checkAlone, schemaWith } from "../../sample/search/made-schemas.js";
import { textConstraintsOf } from "../../sample/search/scalars.js";
import type { Difference, FormSides } from "../pair/difference.js";
import { areDisjoint } from "../pair/overlap.js";

/** What follows from the keywords of one normal form. `true` is certain; `false` may mean "unknown". */

function verdictOf(
  form: NormalForm,
  value: Json,
  formats: boolean,
): "valid" | "invalid" | "unsure" {
  const { listed, unions } = unionsAndEnumOf(form);
  if (form.never || listed?.has(canonical(value)) === false) return "invalid";
  if (unions.length === 0 && isPlain(form) && (!form.isInteger || isInteger(value))) return "valid";
  const all = schemaWith({ allOf: form.members });
  return unlessRefused(() => evaluate(all, fromJson(value), { formats }).verdict) ?? "unsure";
}

// A project can turn formats off, so each of these two holds with them and without.
export const allows = (form: NormalForm, value: Json): boolean =>
  verdictOf(form, value, true) === "valid";
export const refuses = (form: NormalForm, value: Json): boolean =>
  verdictOf(form, value, false) === "invalid";

const MAX_RANGE = 1000;

/** All the values that it may allow, if they can be listed. */
export const allValuesOf = cached((form: NormalForm): Json[] | undefined =>
  candidatesOf(form)?.filter((value) => !refuses(form, value)),
);

function candidatesOf(form: NormalForm): Json[] | undefined {
  const { type, minimum, maximum } = form;
  if (barsAll(form)) return [];
  if (unionsAndEnumOf(form).listed) return valuesOf(form);
  if (type === "null" || type === "boolean") return type === "null" ? [null] : [false, true];
  if (!form.isInteger || !minimum || !maximum) return undefined;
  const [from, to] = [Number(threshold(minimum, true).at), -Number(threshold(maximum, true).at)];
  const isFew = to - from < MAX_RANGE && [from, to].every(Number.isSafeInteger);
  return isFew ? Array.from({ length: to - from + 1 }, (_, index) => from + index) : undefined;
}

/** Whether the form is for strings, and none of them meets `more` as well. */
function hasNoString(form: NormalForm, more: Partial<TextConstraints>): boolean {
  if (form.type !== "string") return false;
  const own = textConstraintsOf(form);
  return hasNoText({
    matching: [...own.matching, ...(more.matching ?? [])],
    notMatching: [...own.notMatching, ...(more.notMatching ?? [])],
    otherThan: [...own.otherThan, ...(more.otherThan ?? [])],
    minLength: Math.max(own.minLength, more.minLength ?? 0),
    maxLength: Math.min(own.maxLength, more.maxLength ?? Infinity),
  });
}

/** `areDisjoint`, with more effort spent on scalars. */
export function shareNoValue(a: NormalForm, b: NormalForm): boolean {
  if (areDisjoint(a, b)) return true;
  const isRefusedBy = (own: NormalForm, other: NormalForm): boolean =>
    allValuesOf(own)?.every((value) => refuses(other, value)) === true;
  return isRefusedBy(a, b) || isRefusedBy(b, a) || hasNoString(a, textConstraintsOf(b));
}

/** For each format, those that take all of its values. */
const WIDER_FORMATS = new Map([
  ["uri", ["uri-reference", "iri", "iri-reference"]],
  ["uri-reference", ["iri-reference"]],
  ["iri", ["iri-reference"]],
  ["email", ["idn-email"]],
  ["hostname", ["idn-hostname"]],
  ["int32", ["int64"]],
]);

/** Whether every value of the old form already meets the keyword that is new or changed. */
export function isImplied({ before: old, after: now }: FormSides, difference: Difference): boolean {
  const { kind, after: by, at: [keyword] = [] } = difference;
  if (kind === "enum-added")
    return hasNoString(old, {
      otherThan: valuesOf(now).filter((each) => typeof each === "string"),
    });
  if (kind === "type-narrowed") return isMultipleOf(old, 1);
  if (!by || typeof keyword !== "string") return false;
  if (keyword === "not") return !!by.not && avoids(old, by.not);

  const check = checkAlone(by, keyword);
  if (!check || difference.key !== undefined || keyword.endsWith("Contains")) return false;
  const { pattern, format, multipleOf } = by.checks;
  const alone = old.cache.of([check], old.type);
  if (allValuesOf(old)?.every((value) => allows(alone, value))) return true;
  if (keyword === "uniqueItems") return largestSize(old) <= 1;
  if (keyword === "pattern") return hasNoString(old, { notMatching: [pattern ?? ""] });
  if (keyword === "multipleOf") return isMultipleOf(old, multipleOf ?? 0);
  if (keyword === "format")
    return old.format.some(({ value }) => WIDER_FORMATS.get(value)?.includes(format ?? ""));
  return isWithinBound(old, alone, "minimum") || isWithinBound(old, alone, "maximum");
}

function isMultipleOf(form: NormalForm, divisor: Numeric): boolean {
  const steps = [...form.multipleOf.map(({ value }) => value), ...(form.isInteger ? [1] : [])];
  const step = commonMultiple(steps);
  return !!step && divides(divisor, step);
}

function isWithinBound(form: NormalForm, bounded: NormalForm, end: End): boolean {
  const [own, limit] = [form[end], bounded[end]];
  if (!limit) return false;
  if (own && tightness(own, limit, form.isInteger) >= 0) return true;
  const size = Number(limit.value);
  if (form.type === "object" || form.type === "array")
    return end === "minimum" ? form.required.size >= size : largestSize(form) <= size;
  return hasNoString(form, end === "minimum" ? { maxLength: size - 1 } : { minLength: size + 1 });
}

/** The most keys or items that a mapping or list can have. */
function largestSize({ type, members, maximum }: NormalForm): number {
  const limitOf = (each: Schema): number => {
    if (type === "array") return each.items?.never ? each.prefixItems.length : Infinity;
    return isClosed(each) && each.patternProperties.size === 0 ? each.properties.size : Infinity;
  };
  const stated = Number(maximum?.value ?? Infinity);
  return members.reduce((least, each) => Math.min(least, limitOf(each)), stated);
}

export const isClosed = (schema: Schema): boolean => schema.additionalProperties?.never === true;

function avoids(form: NormalForm, negated: Schema): boolean {
  if (shareNoValue(form, form.cache.of([negated], form.type))) return true;
  const exclusions = exclusionsOf(negated, [form.type]) ?? [];
  const [only, second] = exclusions;
  return !!only && !second && "values" in only && only.values.every((each) => refuses(form, each));
}
