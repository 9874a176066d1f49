import { neverBothMatch } from "../../pattern/compare.js";
import { matches } from "../../pattern/pattern.js";
import { type Schema } from "../../schema/schema.js";
import type { Json } from "../../yaml/data.js";
import { choicesOf, conditionsOf, type Condition } from "../normal/choices.js";
import { allowsAnything, allowsNothing, jsonTypesOf, type NormalForm } from "../normal/form.js";
import {
  boundOf,
  isInteger,
  itemAt,
  keywordsOf,
  leavesNothing,
  valuesOfKeyword,
  type StatedBound,
} from "../normal/keywords.js";
import { entriesOf, schemasOf, valueAt } from "../normal/properties.js";

const DEPTH = 4;

/** Whether it is certain that no value fits both. */
export function areDisjoint(a: NormalForm, b: NormalForm, depth = DEPTH): boolean {
  if (a.never || b.never) return true;
  return depth > 0 && (excludes(a, b, depth - 1) || excludes(b, a, depth - 1));
}

/** Whether `test` is sure not to match what was valid, or matches only with a key that is new. */
export function sparesOldFiles(old: NormalForm, test: NormalForm): boolean {
  const needed = [...entriesOf(test).required.keys()];
  return needed.some((key) => isNewKey(old, key)) || areDisjoint(old, test);
}

/**
 * A mapping that lists its keys makes no promise about others, even where it lets them pass: or
 * else no property could ever be added to it.
 */
export function isNewKey(old: NormalForm, key: string): boolean {
  const { declared, required } = entriesOf(old);
  const value = valueAt(old, key);
  if (allowsNothing(value)) return true;
  if (declared.has(key) || required.has(key)) return false;
  return declared.size + required.size > 0 && allowsAnything(value);
}

/** Whether something that `a` asks for is what `b` refuses. */
function excludes(a: NormalForm, b: NormalForm, depth: number): boolean {
  const apart = (first: readonly Schema[], second: readonly Schema[]): boolean =>
    jsonTypesOf([...first, ...second]).every((type) =>
      areDisjoint(a.all.of(first, type), a.all.of(second, type), depth),
    );
  const { listed, unions } = choicesOf(a);
  const least = boundOf(a, "lower");
  const most = boundOf(b, "upper");
  if (leavesNothing(least, most, isInteger(a) || isInteger(b))) return true;
  if (listed && [...listed].every(([text, { value }]) => refuses(b, text, value))) return true;
  if (unions.some(({ branches }) => branches.every(({ form }) => areDisjoint(form, b, depth)))) {
    return true;
  }
  if (a.type === "array") {
    return !!least && apart(schemasOf(itemAt(a, 0)), schemasOf(itemAt(b, 0)));
  }
  if (a.type === "object") {
    const keys = [...entriesOf(a).required.keys()];
    const together = new Set([...keys, ...entriesOf(b).required.keys()]);
    if (together.size > (most?.value ?? Infinity)) return true;
    if (keys.some((key) => apart(valueAt(a, key), valueAt(b, key)))) return true;
    if (conditionsOf(b).some((condition) => bansTogether(condition, together))) return true;
    const { declared, patterns, others } = entriesOf(a);
    const isClosed = patterns.size === 0 && allowsNothing(schemasOf(others));
    const isForeign = (key: string): boolean => allowsNothing(valueAt(b, key));
    return !!(least ?? boundOf(b, "lower")) && isClosed && [...declared.keys()].every(isForeign);
  }
  return patternsOf(a).some((one) => patternsOf(b).some((other) => neverBothMatch(one, other)));
}

/** Whether it is `not: { required: [...] }`, of some of these keys. */
function bansTogether({ keyword, test }: Condition, keys: ReadonlySet<string>): boolean {
  if (keyword !== "not" || typeof test === "string") return false;
  const { unions, listed } = choicesOf(test);
  const banned = [...entriesOf(test).required.keys()];
  const asked = keywordsOf(test).size + unions.length + conditionsOf(test).length;
  return !listed && asked === banned.length && banned.every((key) => keys.has(key));
}

function patternsOf(form: NormalForm): string[] {
  return valuesOfKeyword(form, "pattern").map(({ value }) => String(value));
}

function refuses(form: NormalForm, text: string, value: Json): boolean {
  if (choicesOf(form).listed?.has(text) === false) return true;
  if (typeof value !== "string" && typeof value !== "number") return false;
  const size = typeof value === "string" ? Array.from(value).length : value;
  const at = (limit: StatedBound | undefined): StatedBound | undefined =>
    limit && { ...limit, keyword: "minimum", value: size };
  const [least, most] = [boundOf(form, "lower"), boundOf(form, "upper")];
  if (leavesNothing(least, at(least), false) || leavesNothing(at(most), most, false)) return true;
  if (typeof value === "number") return isInteger(form) && !Number.isInteger(value);
  return patternsOf(form).some((pattern) => matches(pattern, value) === false);
}
