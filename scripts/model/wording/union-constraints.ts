import { grouped } from "../../syntax/text/grouped.js";
import type { MappingBranch, MappingUnion } from "../mapping-unions.js";
import { nested, notTogether, REQUIRED, type KeyConstraint } from "./key-constraint.js";
import { codes, joined, type Phrase } from "./phrase.js";

/** What a mapping's own keywords say of its keys, apart from any union. */
export interface KnownKeys {
  readonly alwaysRequired: ReadonlySet<string>;
  readonly isDeclared: (key: string) => boolean;
}

const MOST_NAMED = 2;
const MOST_BRANCHES = 50;

/** What a union asks of a mapping's keys, under the condition `outer`. */
export function unionConstraints(
  { branches, isExclusive }: MappingUnion,
  { alwaysRequired, isDeclared }: KnownKeys,
  outer: Phrase,
): KeyConstraint[] {
  const isOptional = (key: string): boolean => !alwaysRequired.has(key);
  const requiredBy = branches.map(({ required }) => [...required].filter(isOptional));

  /** For each key, the branches that require it or, failing that, have it. */
  const byBranch = (words: (some: MappingBranch[], label: string) => Phrase): KeyConstraint[] => {
    const having = grouped(
      branches.flatMap((each) => each.keys.map((key) => [key, each] as const)),
    );
    return [...having].flatMap(([key, some]): KeyConstraint[] => {
      const requiring = some.filter(({ required }) => required.has(key));
      const isPartial = some.length < branches.length && !isDeclared(key);
      if (!isOptional(key) || (requiring.length === 0 && !isPartial)) return [];
      const label = requiring.length > 0 ? REQUIRED : "Applies";
      return [[key, label, nested(outer, words(label === REQUIRED ? requiring : some, label))]];
    });
  };

  if (branches.every(({ discriminator }) => discriminator)) {
    return byBranch((some) => {
      const tests = some.map(({ discriminator }) => discriminator ?? []);
      return ["when ", ...joined(tests, ", or ")];
    });
  }
  if (requiredBy.every((keys) => keys.length > 0)) return oneOfKeys(requiredBy, isExclusive, outer);

  // A schema says "at most one of these keys" with a branch for each, and one more for none of them.
  const singles = requiredBy.filter((keys) => keys.length === 1).flat();
  const hasNone =
    singles.length === branches.length - 1 && branches.some(({ schema }) => schema.not);
  if (isExclusive && singles.length > 1 && hasNone) return notTogether(singles, " or ", outer);
  return byBranch((_, label) => [`in ${label === REQUIRED ? "one" : "some"} of the forms`]);
}

/** For a union in which each branch requires a group of keys. */
function oneOfKeys(
  groups: readonly string[][],
  isExclusive: boolean,
  outer: Phrase,
): KeyConstraint[] {
  const separator = groups.some((keys) => keys.length > 1) ? ", or " : " or ";
  const anyOf = (some: readonly string[][]): Phrase => {
    const phrases = some.map((keys) => codes(keys, " with "));
    return joined(phrases, separator);
  };
  const ofKeys = [...new Set(groups.flat())].map((key): KeyConstraint => {
    const others =
      groups.length > MOST_BRANCHES ? [] : groups.filter((keys) => !keys.includes(key));
    const isFew = others.length > 0 && others.length <= MOST_NAMED;
    const named = isFew ? anyOf(others) : ["one of its alternatives"];
    return [key, REQUIRED, nested(outer, ["unless ", ...named, " is set"])];
  });
  const label = `Requires ${isExclusive ? "exactly " : ""}one of:`;
  return [[undefined, label, joined([anyOf(groups), outer], ", ", false)], ...ofKeys];
}
