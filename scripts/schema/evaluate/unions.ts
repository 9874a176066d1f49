import { cached } from "../../syntax/text/cached.js";
import { discriminatorsOf } from "../normal/discriminators.js";
import { declaredKeys, possiblyRequiredKeys } from "../normal/flatten.js";
import { normalForm } from "../normal/form.js";
import { pointerTo } from "../read/pointer.js";
import { closure, inPlaceSubschemas, type Schema } from "../read/schema.js";
import type { Constraint, Mistake, ValueMistake } from "./mistake.js";
import type { Value } from "./outcome.js";

export interface Branch {
  readonly schema: Schema;
  readonly mistakes: readonly Mistake[];
}

const listsValues = (m: Mistake): m is Mistake & ValueMistake =>
  m.kind === "value" && m.values.length > 0;

/** What is wrong with a value that no branch of a union takes. Only the closest branches count. */
export function mistakesOfUnion({ pointer, data }: Value, written: readonly Branch[]): Mistake[] {
  const all = written.map((branch) => withPattern(branch, pointer));
  const isHere = (m: Mistake): boolean => m.pointer === pointer;
  // A branch that lists scalars takes no mapping or list, whether or not it has a `type`.
  const isWrongKind = (m: Mistake): boolean =>
    isHere(m) &&
    (m.kind === "type" ||
      m.kind === "forbidden" ||
      (data.kind !== "scalar" &&
        listsValues(m) &&
        m.values.every((v) => typeof v !== "object" || !v)));
  const fitting = all.filter(({ mistakes }) => !mistakes.some(isWrongKind));
  const [first, second] = fitting;
  if (!first) return [either(pointer, all)];

  if (data.kind === "scalar") {
    // `"10"` for a number or an expression was meant as a number, but 0 for a count was not meant as text.
    const isOtherKindMeant = ({ mistakes }: Branch): boolean =>
      mistakes.some(
        (m) =>
          m.kind === "value" &&
          (m.values.length > 0 || m.constraints.every(({ keyword }) => keyword === "pattern")),
      );
    const near = fitting.filter((branch) => !isOtherKindMeant(branch));
    if (near.length === 0) return [either(pointer, all)];
    return second ? [either(pointer, fitting)] : [...first.mistakes];
  }
  const keys = data.kind === "mapping" ? [...data.entries.keys()] : [];
  // A mapping that no branch knows, and that a branch's items do, has lost its dash.
  const knows = (schema: Schema | undefined): boolean =>
    !!schema && keys.some((key) => keysOf(schema).has(key));
  const isItem = all.some(({ schema }) =>
    closure([schema], inPlaceSubschemas).some(({ items }) => knows(items)),
  );
  if (isItem && !fitting.some(({ schema }) => knows(schema)))
    return [{ pointer, kind: "type", kinds: ["array"] }];
  if (!second) return [...first.mistakes];
  const discriminators = discriminatorsOf(all.map(({ schema }) => schema));
  return mistakesOfLikeliest(pointer, keys, fitting, discriminators);
}

function mistakesOfLikeliest(
  pointer: string,
  keys: readonly string[],
  fitting: readonly Branch[],
  discriminators: readonly string[],
): Mistake[] {
  const isMissing = (m: Mistake): m is Extract<Mistake, { kind: "missing" }> =>
    m.kind === "missing" && m.pointer === pointer;
  const allHave = (test: (mistake: Mistake) => boolean): boolean =>
    fitting.every(({ mistakes }) => mistakes.some(test));

  // Without a right discriminator, nothing else can be judged.
  for (const discriminator of discriminators) {
    const at = pointerTo(pointer, discriminator);
    if (allHave((m) => m.pointer === at && listsValues(m))) return [either(at, fitting)];
    if (
      allHave((m) => isMissing(m) && m.keyGroups.every((group) => group.includes(discriminator)))
    ) {
      return [{ pointer, kind: "missing", keyGroups: [[discriminator]] }];
    }
  }

  // The branch that was meant has the right discriminator and knows the keys that are there. Of those, one
  // that only lacks keys comes first, and then the one whose other mistakes are fewest and deepest.
  const discriminatorPointers = new Set(discriminators.map((key) => pointerTo(pointer, key)));
  const ranked = fitting.map((branch) => {
    const others = branch.mistakes.filter((m) => !isMissing(m));
    const known = keys.filter((key) => keysOf(branch.schema).has(key));
    const weight = (m: Mistake): number =>
      m.pointer === pointer ? 100 : m.kind === "type" ? 2 : 1;
    const rank = [
      others.filter((m) => discriminatorPointers.has(m.pointer)).length,
      -known.length,
      others.reduce((sum, m) => sum + weight(m), 0),
    ];
    return { ...branch, others, known, rank, lacks: branch.mistakes.filter(isMissing) };
  });
  type Ranked = (typeof ranked)[number];
  const compare = (a: Ranked, b: Ranked): number =>
    a.rank.map((each, index) => each - (b.rank[index] ?? 0)).find(Boolean) ?? 0;
  const [best] = ranked.toSorted((a, b) => compare(a, b) || a.lacks.length - b.lacks.length);
  if (!best) return [];
  const tied = ranked.filter((each) => compare(each, best) === 0);

  const others = best.others.map((mistake): Mistake => {
    if (mistake.kind === "unknown" && mistake.pointer === pointer) {
      const home = ranked.find(({ known }) => known.includes(mistake.key));
      const rivals = best.known.filter((key) => home && !home.known.includes(key));
      return rivals.length > 0 ? { ...mistake, rivals } : mistake;
    }
    // Where branches that tie each want something else of one value, it can be any of that.
    const at = mistake.pointer;
    const isOfValue = (m: Mistake): boolean =>
      m.pointer === at && (m.kind === "type" || m.kind === "value");
    const alike = tied.filter(
      (each) => each.others.some(isOfValue) && each.lacks.length === best.lacks.length,
    );
    return isOfValue(mistake) && alike.length > 1 ? either(at, alike) : mistake;
  });

  const places = ({ others: own }: Ranked): string =>
    own.map((m) => `${m.pointer} ${"key" in m ? m.key : ""}`).join();
  const equals = tied.filter((each) => places(each) === places(best));
  if (equals.length < 2 || best.lacks.length === 0) return [...others, ...best.lacks];
  const keyGroups = equals.flatMap(({ lacks }) =>
    lacks.reduce<(readonly string[])[]>(
      (combinations, lack) =>
        combinations
          .flatMap((keys) => lack.keyGroups.map((group) => [...keys, ...group]))
          .slice(0, MOST_GROUPS),
      [[]],
    ),
  );
  return [...others, { pointer, kind: "missing", keyGroups: leastOf(keyGroups) }];
}

const MOST_GROUPS = 50;

/** Without the groups that include all of another's keys. */
function leastOf(keyGroups: readonly (readonly string[])[]): (readonly string[])[] {
  const holds = (a: readonly string[], b: readonly string[]): boolean =>
    b.every((key) => a.includes(key));
  return keyGroups.filter(
    (group, index) =>
      !keyGroups.some((other, at) => holds(group, other) && (at < index || !holds(other, group))),
  );
}

/** The keys that a branch declares or requires. */
const keysOf = cached(
  (branch: Schema): ReadonlySet<string> =>
    new Set([...declaredKeys(branch), ...possiblyRequiredKeys([branch])]),
);

/** A branch that takes only the strings that match a pattern must not read as taking any string. */
function withPattern({ schema, mistakes }: Branch, pointer: string): Branch {
  const narrowed = mistakes.map((m) => {
    if (m.pointer !== pointer || m.kind !== "type" || !m.kinds.includes("string")) return m;
    const [pattern] = normalForm(schema, "string").pattern;
    const kinds = m.kinds.filter((kind) => kind !== "string");
    return pattern ? { ...m, kinds, patterns: [pattern.value] } : m;
  });
  return { schema, mistakes: narrowed };
}

/** All that the branches would take at a pointer, as one mistake. */
function either(pointer: string, branches: readonly Branch[]): Mistake {
  const closest = branches.flatMap(({ mistakes }) => {
    const here = mistakes.filter((mistake) => mistake.pointer === pointer);
    return here.find(listsValues) ?? here.find((m) => m.kind === "type") ?? here.slice(0, 1);
  });
  const distinct = <T>(lists: readonly (readonly T[] | undefined)[]): T[] => [
    ...new Set(lists.flatMap((list) => list ?? [])),
  ];
  const types = closest.filter((each) => each.kind === "type");
  const values = closest.filter((each) => each.kind === "value");
  const kinds = distinct([...types, ...values].map((each) => each.kinds));
  const patterns = distinct(types.map((each) => each.patterns));
  if (values.length === 0) {
    return types.length > 0
      ? { pointer, kind: "type", kinds, patterns }
      : { pointer, kind: "forbidden" };
  }
  return {
    pointer,
    kind: "value",
    values: distinct(values.map((each) => each.values)),
    kinds,
    constraints: distinct<Constraint>([
      ...values.map((each) => each.constraints),
      patterns.map((value) => ({ keyword: "pattern", value, withType: true })),
    ]),
  };
}
