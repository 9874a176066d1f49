import { checksOf } from "../../model/annotations.js";
import { templateOf } from "../../syntax/regex/pattern.js";
import { cached } from "../../syntax/text/cached.js";
import { grouped } from "../../syntax/text/grouped.js";
import { declaredKeys, flattenSchema } from "../normal/flatten.js";
import { pointerTo } from "../read/pointer.js";
import { closure, inPlaceSubschemas, listedBy, type Schema } from "../read/schema.js";
import type { Mistake, ValueMistake } from "./mistake.js";
import type { Value } from "./outcome.js";

export interface Branch {
  readonly schema: Schema;
  readonly mistakes: readonly Mistake[];
}

const isChoice = (m: Mistake): m is Mistake & ValueMistake =>
  m.kind === "value" && m.values.length > 0;

/** What is wrong with a value that no branch of a union takes. Only those that were meant speak. */
export function mistakesOfUnion({ pointer, data }: Value, written: readonly Branch[]): Mistake[] {
  const all = written.map((branch) => withForm(branch, pointer));
  const isHere = (m: Mistake): boolean => m.pointer === pointer;
  // A branch that lists scalars takes no mapping or list, whether or not it has a `type`.
  const isWrongKind = (m: Mistake): boolean =>
    isHere(m) &&
    (m.kind === "type" ||
      m.kind === "forbidden" ||
      (data.kind !== "scalar" &&
        isChoice(m) &&
        m.values.every((v) => typeof v !== "object" || !v)));
  const fitting = all.filter(({ mistakes }) => !mistakes.some(isWrongKind));
  const [first, second] = fitting;
  if (!first) return [either(pointer, all)];

  if (data.kind === "scalar") {
    // `"10"` for a number or an expression was meant as a number, but 0 for a count was not meant as text.
    const isAstray = ({ mistakes }: Branch): boolean =>
      mistakes.some((m) => m.kind === "value" && (m.values.length > 0 || m.isOfForm));
    const near = fitting.filter((branch) => !isAstray(branch));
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
  return mistakesOfLikeliest(pointer, keys, fitting, tagsOf(all));
}

function mistakesOfLikeliest(
  pointer: string,
  keys: readonly string[],
  fitting: readonly Branch[],
  tags: readonly string[],
): Mistake[] {
  const isMissing = (m: Mistake): m is Extract<Mistake, { kind: "missing" }> =>
    m.kind === "missing" && m.pointer === pointer;
  const allHave = (test: (mistake: Mistake) => boolean): boolean =>
    fitting.every(({ mistakes }) => mistakes.some(test));

  // Without a right tag, nothing else can be judged.
  for (const tag of tags) {
    const at = pointerTo(pointer, tag);
    if (allHave((m) => m.pointer === at && isChoice(m))) return [either(at, fitting)];
    if (allHave((m) => isMissing(m) && m.choices.every((choice) => choice.includes(tag)))) {
      return [{ pointer, kind: "missing", choices: [[tag]] }];
    }
  }

  // The branch that was meant has the right tag and knows the keys that are there. Of those, one
  // that only lacks keys comes first, and then the one whose other mistakes are fewest and deepest.
  const tagPointers = new Set(tags.map((tag) => pointerTo(pointer, tag)));
  const ranked = fitting.map((branch) => {
    const others = branch.mistakes.filter((m) => !isMissing(m));
    const known = keys.filter((key) => keysOf(branch.schema).has(key));
    const weight = (m: Mistake): number =>
      m.pointer === pointer ? 100 : m.kind === "type" ? 2 : 1;
    const rank = [
      others.filter((m) => tagPointers.has(m.pointer)).length,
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
  const choices = equals.flatMap(({ lacks }) =>
    lacks.reduce<(readonly string[])[]>(
      (ways, lack) =>
        ways
          .flatMap((way) => lack.choices.map((choice) => [...way, ...choice]))
          .slice(0, MOST_CHOICES),
      [[]],
    ),
  );
  return [...others, { pointer, kind: "missing", choices: leastOf(choices) }];
}

const MOST_CHOICES = 50;

/** Without the choices that hold all of another's keys. */
function leastOf(choices: readonly (readonly string[])[]): (readonly string[])[] {
  const holds = (a: readonly string[], b: readonly string[]): boolean =>
    b.every((key) => a.includes(key));
  return choices.filter(
    (choice, index) =>
      !choices.some((other, at) => holds(choice, other) && (at < index || !holds(other, choice))),
  );
}

/** The keys that a branch has any word for. */
const keysOf = cached((branch: Schema): ReadonlySet<string> => {
  const required = closure([branch], inPlaceSubschemas).flatMap(
    ({ checks }) => checks.required ?? [],
  );
  return new Set([...declaredKeys(branch), ...required]);
});

/** The keys, such as `type`, whose values tell a union's branches apart. */
function tagsOf(all: readonly Branch[]): string[] {
  const listed = all.flatMap((branch) =>
    flattenSchema(branch.schema)
      .flatMap((part) => [...part.properties])
      .flatMap(([key, schema]) => {
        const allowed = listedBy(checksOf(schema));
        return allowed ? [[key, JSON.stringify(allowed)] as const] : [];
      }),
  );
  return [...grouped(listed)].filter(([, lists]) => new Set(lists).size > 1).map(([key]) => key);
}

/** A branch that takes only strings of one form must not read as taking any string. */
function withForm({ schema, mistakes }: Branch, pointer: string): Branch {
  const isOfString = (m: Mistake): boolean =>
    m.pointer === pointer && m.kind === "type" && m.kinds.includes("string");
  const pattern = mistakes.some(isOfString) ? checksOf(schema).pattern : undefined;
  if (pattern === undefined) return { schema, mistakes };
  const form = templateOf(pattern);
  const forms = [
    `a string ${form === undefined ? `that matches ${pattern}` : `of the form ${form}`}`,
  ];
  const narrowed = mistakes.map((m) =>
    m.kind === "type" && isOfString(m)
      ? { ...m, kinds: m.kinds.filter((kind) => kind !== "string"), forms }
      : m,
  );
  return { schema, mistakes: narrowed };
}

/** All that the branches would take at a pointer, as one mistake. */
function either(pointer: string, branches: readonly Branch[]): Mistake {
  const wishes = branches.flatMap(({ mistakes }) => {
    const here = mistakes.filter((mistake) => mistake.pointer === pointer);
    return here.find(isChoice) ?? here.find((m) => m.kind === "type") ?? here.slice(0, 1);
  });
  const distinct = <T>(lists: readonly (readonly T[] | undefined)[]): T[] => [
    ...new Set(lists.flatMap((list) => list ?? [])),
  ];
  const types = wishes.filter((wish) => wish.kind === "type");
  const values = wishes.filter((wish) => wish.kind === "value");
  const kinds = distinct([...types, ...values].map((wish) => wish.kinds));
  const forms = distinct(types.map((wish) => wish.forms));
  if (values.length === 0) {
    return types.length > 0
      ? { pointer, kind: "type", kinds, forms }
      : { pointer, kind: "forbidden" };
  }
  return {
    pointer,
    kind: "value",
    values: distinct(values.map((wish) => wish.values)),
    kinds,
    rules: distinct([...values.map((wish) => wish.rules), forms.map((form) => `be ${form}`)]),
    isOfForm: values.every((wish) => wish.isOfForm ?? wish.values.length > 0),
  };
}
