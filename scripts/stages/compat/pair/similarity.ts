import { unionsAndEnumOf } from "../../../schema/normal/unions.js";
import { conditionsOf } from "../../../schema/normal/conditions.js";
import type { NormalForm, NormalForms } from "../../../schema/normal/form.js";
import { jsonTypesOf } from "../../../schema/normal/json-types.js";
import { signatureOf } from "../../../schema/normal/signature.js";
import type { Schema } from "../../../schema/read/schema.js";
import { cached } from "../../../syntax/text/cached.js";

/** Branches and conditions have no names, so which old one became which new one is a guess. */

const numbersOf = cached<NormalForms, Map<string, number>>(() => new Map());
const printsOf = cached<NormalForm, number[]>((): number[] => [0]);

/** A number that is equal for forms with the same constraints, down to `depth` levels. */
export function fingerprint(form: NormalForm, depth = 12): number {
  const known = printsOf(form)[depth];
  if (known !== undefined) return known;

  const below = (each: NormalForm): number => fingerprint(each, depth - 1);
  const { unions, listed } = unionsAndEnumOf(form);
  const parts = [
    ...[...signatureOf(form)].map(([constraint, schemas]) => [
      constraint,
      fingerprints(schemas, form, depth - 1),
    ]),
    ...unions.map(({ branches }) => branches.map((branch) => below(branch.form)).sort()),
    ...conditionsOf(form).map(({ keyword, test, then, else: otherwise }) => [
      keyword,
      typeof test === "string" ? test : below(test),
      ...[then, otherwise].map((each) => each && fingerprints([each], form, depth - 1)),
    ]),
    [form.type, form.never, form.isInteger, listed && [...listed.keys()].sort()],
  ].map((part) => JSON.stringify(part));
  const [text, numbers] = [parts.sort().join(), numbersOf(form.cache)];
  if (!numbers.has(text)) numbers.set(text, numbers.size + 1);
  return (printsOf(form)[depth] = numbers.get(text) ?? 0);
}

/** The fingerprints of a subschema, one for each JSON type that it allows. */
export function fingerprints(
  schemas: readonly Schema[],
  { cache }: NormalForm,
  depth?: number,
): string {
  const types = schemas.length > 0 ? jsonTypesOf(schemas) : [];
  return types.map((type) => fingerprint(cache.of(schemas, type), depth)).join();
}

const traitsOf = cached((form: NormalForm) => {
  const { listed } = unionsAndEnumOf(form);
  // The keyword alone is a trait too, so that `minimum: 1` is similar to `minimum: 2`.
  const traits = [...signatureOf(form)].flatMap(([constraint, schemas]) => [
    constraint.replace(/,.*/s, ""),
    constraint + fingerprints(schemas, form, 2),
  ]);
  return new Set([`${form.isInteger} ${!!listed}`, ...(listed?.keys() ?? []), ...traits]);
});

/** From 0, for forms that have nothing in common, to 1. */
export function similarity(a: NormalForm, b: NormalForm): number {
  const [first, second] = [traitsOf(a), traitsOf(b)];
  const shared = [...first].filter((trait) => second.has(trait)).length;
  return shared / (first.size + second.size - shared);
}
