import { unlessRefused } from "../../diagnostics/refusal.js";
import { cached, getOrCompute } from "../../syntax/text/cached.js";
import { fromJson, type Json } from "../../syntax/yaml/data.js";
import { canonical } from "../normal/canonical.js";
import { isPlain, unionsAndEnumOf } from "../normal/unions.js";
import { normalForm, type NormalForm } from "../normal/form.js";
import { admits, jsonTypeOf, kindOf, kindsOf } from "../normal/json-types.js";
import type { Schema } from "../read/schema.js";
import { evaluate } from "./evaluate.js";

const verdictsOf = cached<NormalForm, Map<string, boolean>>(() => new Map());

/** Whether a value may be valid. Formats are not asserted, since a project can turn them off. */
export function accepts(schema: Schema, value: Json): boolean {
  if (!admits(kindsOf(schema), kindOf(value))) return false;
  const form = normalForm(schema, jsonTypeOf(kindOf(value)));
  const { listed, unions } = unionsAndEnumOf(form);
  const text = canonical(value);
  // To evaluate each of a thousand values against the list of them all would be quadratic.
  if (form.never || listed?.has(text) === false) return false;
  if (unions.length === 0 && isPlain(form)) return true;

  return getOrCompute(verdictsOf(form), text, () => {
    const outcome = unlessRefused(() => evaluate(schema, fromJson(value), { formats: false }));
    return outcome?.verdict !== "invalid";
  });
}
