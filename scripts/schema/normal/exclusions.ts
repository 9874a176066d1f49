import type { Json } from "../../syntax/yaml/data.js";
import type { Schema } from "../read/schema.js";
import {
  asksNothing,
  isPlain,
  unionsAndEnumOf,
  valuesOf,
  writtenUnions,
  type Union,
} from "./unions.js";
import { conditionsOf, type Condition } from "./conditions.js";
import { normalForm, type NormalForm } from "./form.js";
import { JSON_TYPES, type JsonType } from "./json-types.js";
import { signatureOf } from "./signature.js";

/** One thing that a `not` bars: some values, the strings that match, or some keys together. */
export type Exclusion =
  | { readonly values: readonly Json[] }
  | { readonly pattern: string }
  | { readonly keys: readonly string[] };

/**
 * What the schema under a `not` bars among values of some types. A type that it bars whole is left
 * out: see `barsAll`. Undefined if it is too complex to be such a list.
 */
export function exclusionsOf(
  negated: Schema,
  types: readonly JsonType[] = JSON_TYPES,
): Exclusion[] | undefined {
  const seen = new Set<NormalForm>();
  const values: Json[] = [];
  const others: Exclusion[] = [];

  function collect(form: NormalForm): boolean {
    if (form.never || seen.has(form)) return true;
    seen.add(form);
    const { listed, unions } = unionsAndEnumOf(form);
    const [union, second] = unions;
    if (union) {
      const isAlone = union.keyword === "anyOf" && !second && !listed && isPlain(form);
      return isAlone && union.branches.every((branch) => collect(branch.form));
    }
    for (const value of valuesOf(form)) values.push(value);
    if (listed) return isPlain(form);
    const asked = signatureOf(form).size + conditionsOf(form).length;
    const [pattern] = form.pattern;
    if (asked === 0) return !form.isInteger;
    if (pattern && asked === 1) others.push({ pattern: pattern.value });
    else if (asked === form.required.size) others.push({ keys: [...form.required.keys()] });
    else return false;
    return true;
  }

  if (!types.every((type) => collect(normalForm(negated, type)))) return undefined;
  return values.length > 0 ? [{ values }, ...others] : others;
}

/**
 * Whether every value of the form's type is refused: by `type`, by a `not` that takes them all, or
 * by a `oneOf` of which two branches do.
 */
export function barsAll(form: NormalForm): boolean {
  const takesAll = (each: NormalForm): boolean =>
    asksNothing(each) && (form.isInteger || !each.isInteger);
  const isNegated = ({ keyword, test }: Condition): boolean =>
    keyword === "not" && typeof test !== "string" && takesAll(test);
  const isAmbiguous = ({ keyword, branches }: Union): boolean =>
    keyword === "oneOf" && branches.filter((branch) => takesAll(branch.form)).length > 1;
  return form.never || conditionsOf(form).some(isNegated) || writtenUnions(form).some(isAmbiguous);
}
