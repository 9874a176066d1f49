import { isWithinLimit, leavesNothing } from "../../../schema/normal/bounds.js";
import { canonical } from "../../../schema/normal/canonical.js";
import { listedByKey } from "../../../schema/normal/discriminators.js";
import { unionsAndEnumOf } from "../../../schema/normal/unions.js";
import { conditionsOf, type Condition } from "../../../schema/normal/conditions.js";
import { valueAt, type NormalForm } from "../../../schema/normal/form.js";
import { allowsAnything, allowsNothing, jsonTypesOf } from "../../../schema/normal/json-types.js";
import { schemasOf } from "../../../schema/normal/keywords.js";
import { signatureOf } from "../../../schema/normal/signature.js";
import type { Schema } from "../../../schema/read/schema.js";
import { neverBothMatch } from "../../../syntax/regex/compare.js";
import { matches } from "../../../syntax/regex/pattern.js";
import { getOrCompute } from "../../../syntax/text/cached.js";
import { grouped } from "../../../syntax/text/grouped.js";
import { isInteger, isNumeric } from "../../../syntax/text/numbers.js";
import type { Json } from "../../../syntax/yaml/data.js";

/** Whether it is certain that no value fits both, as far as `depth` levels down. */
export function areDisjoint(a: NormalForm, b: NormalForm, depth = 4): boolean {
  if (a.never || b.never) return true;
  return depth > 0 && (excludes(a, b, depth - 1) || excludes(b, a, depth - 1));
}

/** Gives a function that lists the other branches with which one may share a value. */
export function overlapsAmong<T>(
  branches: readonly T[],
  formOf: (branch: T) => NormalForm,
): (branch: T) => Generator<T, void> {
  let lookUp: ((form: NormalForm) => readonly (readonly T[])[]) | undefined;
  return function* (branch) {
    lookUp ??= indexByKey(branches, formOf);
    for (const list of lookUp(formOf(branch)))
      for (const other of list)
        if (other !== branch && !areDisjoint(formOf(branch), formOf(other))) yield other;
  };
}

/**
 * To try each branch with each would be quadratic. So the function that this gives goes by a key that
 * a form requires, and leaves out the branches that forbid it or list only other values for it.
 */
function indexByKey<T>(
  branches: readonly T[],
  formOf: (branch: T) => NormalForm,
): (form: NormalForm) => readonly (readonly T[])[] {
  const declared = branches.flatMap((branch) =>
    [...formOf(branch).properties.keys()].map((key) => [key, branch] as const),
  );
  const entriesOf = (form: NormalForm, key: string): string[] | undefined =>
    listedByKey(form)
      .get(key)
      ?.map((value) => canonical([key, value]));
  const byKey = grouped(declared);
  const byValue = grouped(
    declared.flatMap(([key, branch]) =>
      (entriesOf(formOf(branch), key) ?? [canonical([key])]).map((each) => [each, branch] as const),
    ),
  );
  const open = branches.filter((branch) => !isClosed(formOf(branch)));
  const openWithout = new Map<string, T[]>();

  return (form) => {
    const choices = [...form.required.keys()].map((key) => {
      const [entries, declaring = []] = [entriesOf(form, key), byKey.get(key)];
      const lists = entries
        ? [canonical([key]), ...entries].map((each) => byValue.get(each) ?? [])
        : [declaring];
      const others = Math.max(0, open.length - declaring.length);
      return { key, lists, size: lists.reduce((sum, { length }) => sum + length, others) };
    });
    const [best] = choices.sort((a, b) => a.size - b.size);
    if (!best || best.size >= branches.length) return [branches];
    const others = getOrCompute(openWithout, best.key, (key) =>
      open.filter((branch) => !formOf(branch).properties.has(key)),
    );
    return [...best.lists, others];
  };
}

function isClosed({ patternProperties, otherKeys }: NormalForm): boolean {
  return patternProperties.size === 0 && allowsNothing(schemasOf(otherKeys));
}

/** Whether no old file can match `test`: it contradicts `old`, or requires a new key. */
export function sparesOldFiles(old: NormalForm, test: NormalForm): boolean {
  return [...test.required.keys()].some((key) => isNewKey(old, key)) || areDisjoint(old, test);
}

/**
 * Whether that rests only on a key which an open mapping allows, and which is not `declared` now
 * either. It is then no new optional key, and an old file may well have it.
 */
export function restsOnUndeclaredKey(
  old: NormalForm,
  test: NormalForm | string,
  isDeclared: (key: string) => boolean,
): boolean {
  const isSafe = (key: string): boolean =>
    allowsNothing(valueAt(old, key)) || (isNewKey(old, key) && isDeclared(key));
  if (typeof test === "string") return !isSafe(test);
  return ![...test.required.keys()].some(isSafe) && !areDisjoint(old, test);
}

/**
 * Whether old files can be assumed not to have the key. That holds even for an open mapping if it
 * lists its properties, since otherwise adding any property to it would be breaking.
 */
export function isNewKey(old: NormalForm, key: string): boolean {
  const value = valueAt(old, key);
  if (allowsNothing(value)) return true;
  if (old.properties.has(key) || old.required.has(key)) return false;
  return old.properties.size + old.required.size > 0 && allowsAnything(value);
}

/** Whether `a` requires something that `b` forbids. */
function excludes(a: NormalForm, b: NormalForm, depth: number): boolean {
  const disjointAt = (of: (form: NormalForm) => readonly Schema[]): boolean =>
    jsonTypesOf([...of(a), ...of(b)]).every((type) =>
      areDisjoint(a.cache.of(of(a), type), a.cache.of(of(b), type), depth),
    );
  const { listed, unions } = unionsAndEnumOf(a);
  if (leavesNothing(a.minimum, b.maximum, a.isInteger || b.isInteger)) return true;
  if (listed && [...listed].every(([text, { value }]) => refuses(b, text, value))) return true;
  if (unions.some((u) => u.branches.every(({ form }) => areDisjoint(form, b, depth)))) return true;
  if (a.type === "array")
    return !!a.minimum && disjointAt((f) => schemasOf(f.prefixItems[0] ?? f.items));
  if (a.type !== "object")
    return a.pattern.some((p) => b.pattern.some((q) => neverBothMatch(p.value, q.value)));

  const together = new Set([...a.required.keys(), ...b.required.keys()]);
  if (together.size > (b.maximum?.value ?? Infinity)) return true;
  if ([...a.required.keys()].some((key) => disjointAt((form) => valueAt(form, key)))) return true;
  if (conditionsOf(b).some((condition) => forbidsTogether(condition, together))) return true;
  const isForbiddenInB = (key: string): boolean => allowsNothing(valueAt(b, key));
  return (
    !!(a.minimum ?? b.minimum) && isClosed(a) && [...a.properties.keys()].every(isForbiddenInB)
  );
}

/** Whether the condition is `not: { required: [a, b] }`, and `keys` has all of those. */
function forbidsTogether({ keyword, test }: Condition, keys: ReadonlySet<string>): boolean {
  if (keyword !== "not" || typeof test === "string") return false;
  const { unions, listed } = unionsAndEnumOf(test);
  const forbidden = [...test.required.keys()];
  const constraintCount = signatureOf(test).size + unions.length + conditionsOf(test).length;
  return !listed && constraintCount === forbidden.length && forbidden.every((key) => keys.has(key));
}

function refuses(form: NormalForm, text: string, value: Json): boolean {
  if (unionsAndEnumOf(form).listed?.has(text) === false) return true;
  if (typeof value !== "string" && !isNumeric(value)) return false;
  const size = typeof value === "string" ? Array.from(value).length : value;
  if ([form.minimum, form.maximum].some((limit) => limit && !isWithinLimit(size, limit)))
    return true;
  if (isNumeric(value)) return form.isInteger && !isInteger(value);
  return form.pattern.some((pattern) => matches(pattern.value, value) === false);
}
