import { cached } from "../../syntax/text/cached.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import type { Schema } from "../read/schema.js";
import { ENDS, threshold } from "./bounds.js";
import type { NormalForm } from "./form.js";
import { allowsAnything } from "./json-types.js";
import { EXACT_KEYWORDS, schemasOf } from "./keywords.js";

/**
 * A form's constraints as words, each with the schemas that it holds: all but its listed values,
 * unions and conditions. Every other keyword must be here: forms that agree in these count as equal.
 */
export const signatureOf = cached((form: NormalForm): ReadonlyMap<string, readonly Schema[]> => {
  const all = new Map<string, readonly Schema[]>();
  const note = (...words: unknown[]): unknown => all.set(jsonText(words), []);
  const hold = (word: string, schemas: readonly Schema[]): void => {
    if (!allowsAnything(schemas)) all.set(word, schemas);
  };
  for (const end of ENDS) if (form[end]) note(end, threshold(form[end], form.isInteger));
  for (const { remote } of form.members) if (remote !== undefined) note("$ref", remote);
  for (const keyword of EXACT_KEYWORDS) for (const { value } of form[keyword]) note(keyword, value);
  for (const [key, applied] of form.properties) all.set(`.${key}`, schemasOf(applied));
  for (const [text, applied] of form.patternProperties) all.set(`/${text}`, schemasOf(applied));
  for (const key of form.required.keys()) note("required", key);
  for (const { value } of form.dependentRequired) note("dependentRequired", value);
  hold("otherKeys", schemasOf(form.otherKeys));
  hold("propertyNames", form.propertyNames);
  form.prefixItems.forEach((applied, index) => hold(`[${index}]`, schemasOf(applied)));
  hold("items", schemasOf(form.items));
  if (form.contains.length > 0) all.set("contains", schemasOf(form.contains));
  for (const { by } of form.contains) note(by.checks.minContains ?? 1, by.checks.maxContains);
  return all;
});
