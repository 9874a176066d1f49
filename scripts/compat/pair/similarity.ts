import { type Schema } from "../../schema/schema.js";
import { cached } from "../../text/cached.js";
import { choicesOf, conditionsOf } from "../normal/choices.js";
import { jsonTypesOf, NormalForms, type NormalForm } from "../normal/form.js";
import { isInteger, keywordsOf } from "../normal/keywords.js";

/** Branches and conditions have no names, so which old one became which new one is a guess. */

const DEPTH = 12;

const numbersOf = cached<NormalForms, Map<string, number>>(() => new Map());
const printsOf = cached<NormalForm, number[]>((): number[] => []);

/** Equal for forms that ask the same, as far as `depth` levels down. */
export function fingerprint(form: NormalForm, depth = DEPTH): number {
  if (depth === 0) return 0;
  const prints = printsOf(form);
  const known = prints[depth];
  if (known !== undefined) return known;

  const below = (each: NormalForm): number => fingerprint(each, depth - 1);
  const value = (schemas: readonly Schema[]): number[] =>
    fingerprintsOf(schemas, form.all, depth - 1);
  const { unions, listed } = choicesOf(form);
  const parts = [
    ...[...keywordsOf(form)].map(([word, held]) => [word, held.length > 0 && value(held)]),
    ...unions.map(({ branches }) => branches.map((branch) => below(branch.form)).sort()),
    ...conditionsOf(form).map(({ keyword, test, then, else: otherwise }) => [
      keyword,
      typeof test === "string" ? test : below(test),
      ...[then, otherwise].map((each) => each && value([each])),
    ]),
    [form.type, form.never, isInteger(form), listed && [...listed.keys()].sort()],
  ];
  const text = parts
    .map((part) => JSON.stringify(part))
    .sort()
    .join();
  const numbers = numbersOf(form.all);
  if (!numbers.has(text)) numbers.set(text, numbers.size + 1);
  return (prints[depth] = numbers.get(text) ?? 0);
}

const traitsOf = cached((form: NormalForm) => {
  const keywords = [...keywordsOf(form)];
  const { listed } = choicesOf(form);
  const shallow = (held: readonly Schema[]): number[] => fingerprintsOf(held, form.all, 2);
  return new Set([
    `${isInteger(form)} ${!!listed}`,
    ...(listed?.keys() ?? []),
    // The start of a word is its keyword, which likens `minimum: 1` to `minimum: 2`.
    ...keywords.flatMap(([word, held]) => [word.replace(/,.*/s, ""), word + shallow(held).join()]),
  ]);
});

/** From 0, for forms that have nothing in common, to 1. */
export function similarity(a: NormalForm, b: NormalForm): number {
  const [first, second] = [traitsOf(a), traitsOf(b)];
  const shared = [...first].filter((trait) => second.has(trait)).length;
  return shared / (first.size + second.size - shared);
}

/** The fingerprints of a value, one for each of its types. */
export function fingerprintsOf(
  schemas: readonly Schema[],
  all: NormalForms,
  depth = DEPTH,
): number[] {
  return jsonTypesOf(schemas).map((type) => fingerprint(all.of(schemas, type), depth));
}
