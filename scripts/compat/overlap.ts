import { matches } from "../pattern/pattern.js";
import type { Schema } from "../schema/schema.js";
import type { Json } from "../yaml/data.js";
import { choicesOf, conditionsOf, type Condition } from "./choices.js";
import { entriesOf, schemasOf, valueAt } from "./entries.js";
import { allowsAnything, allowsNothing, type Facet } from "./facet.js";
import { statedFamilies } from "./families.js";
import { itemAt } from "./items.js";
import { isGap, isInteger, limitOf, type Limit } from "./limits.js";
import { exactly, outlineOf } from "./outline.js";
import { neverBothMatch } from "./regex.js";

const DEPTH = 4;

/** Whether it is certain that no value fits both. */
export function areDisjoint(a: Facet, b: Facet, depth = DEPTH): boolean {
  if (a.never || b.never) return true;
  return depth > 0 && (excludes(a, b, depth - 1) || excludes(b, a, depth - 1));
}

/** Whether `test` is sure not to match what was valid, or matches only with a key that is new. */
export function sparesOldFiles(old: Facet, test: Facet): boolean {
  const needed = [...entriesOf(test).required.keys()];
  return needed.some((key) => isNewKey(old, key)) || areDisjoint(old, test);
}

/**
 * A mapping that lists its keys makes no promise about others, even where it lets them pass: or
 * else no property could ever be added to it.
 */
export function isNewKey(old: Facet, key: string): boolean {
  const { declared, required } = entriesOf(old);
  const value = valueAt(old, key);
  if (allowsNothing(value)) return true;
  if (declared.has(key) || required.has(key)) return false;
  return declared.size + required.size > 0 && allowsAnything(value);
}

/** Whether something that `a` asks for is what `b` refuses. */
function excludes(a: Facet, b: Facet, depth: number): boolean {
  const apart = (first: readonly Schema[], second: readonly Schema[]): boolean =>
    statedFamilies([...first, ...second]).every((family) =>
      areDisjoint(a.facets.of(first, family), a.facets.of(second, family), depth),
    );
  const { listing, unions } = choicesOf(a);
  const least = limitOf(a, "lower");
  const most = limitOf(b, "upper");
  if (isGap(least, most, isInteger(a) || isInteger(b))) return true;
  if (listing && [...listing].every(([text, { value }]) => refuses(b, text, value))) return true;
  if (unions.some(({ branches }) => branches.every(({ facet }) => areDisjoint(facet, b, depth)))) {
    return true;
  }
  if (a.family === "array") {
    return !!least && apart(schemasOf(itemAt(a, 0)), schemasOf(itemAt(b, 0)));
  }
  if (a.family === "object") {
    const keys = [...entriesOf(a).required.keys()];
    const together = new Set([...keys, ...entriesOf(b).required.keys()]);
    if (together.size > (most?.value ?? Infinity)) return true;
    if (keys.some((key) => apart(valueAt(a, key), valueAt(b, key)))) return true;
    if (conditionsOf(b).some((condition) => bansTogether(condition, together))) return true;
    const { declared, patterns, others } = entriesOf(a);
    const isClosed = patterns.size === 0 && allowsNothing(schemasOf(others));
    const isForeign = (key: string): boolean => allowsNothing(valueAt(b, key));
    return !!(least ?? limitOf(b, "lower")) && isClosed && [...declared.keys()].every(isForeign);
  }
  return patternsOf(a).some((one) => patternsOf(b).some((other) => neverBothMatch(one, other)));
}

/** Whether it is `not: { required: [...] }`, of some of these keys. */
function bansTogether({ keyword, test }: Condition, keys: ReadonlySet<string>): boolean {
  if (keyword !== "not" || typeof test === "string") return false;
  const { unions, listing } = choicesOf(test);
  const banned = [...entriesOf(test).required.keys()];
  const asked = outlineOf(test).size + unions.length + conditionsOf(test).length;
  return !listing && asked === banned.length && banned.every((key) => keys.has(key));
}

function patternsOf(facet: Facet): string[] {
  return exactly(facet, "pattern").map(({ value }) => String(value));
}

function refuses(facet: Facet, text: string, value: Json): boolean {
  if (choicesOf(facet).listing?.has(text) === false) return true;
  if (typeof value !== "string" && typeof value !== "number") return false;
  const size = typeof value === "string" ? Array.from(value).length : value;
  const at = (limit: Limit | undefined): Limit | undefined =>
    limit && { ...limit, keyword: "minimum", value: size };
  const [least, most] = [limitOf(facet, "lower"), limitOf(facet, "upper")];
  if (isGap(least, at(least), false) || isGap(at(most), most, false)) return true;
  if (typeof value === "number") return isInteger(facet) && !Number.isInteger(value);
  return patternsOf(facet).some((pattern) => matches(pattern, value) === false);
}
