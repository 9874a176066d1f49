import { matchesAnything } from "../../syntax/regex/compare.js";
import { grouped } from "../../syntax/text/grouped.js";
import type { Numeric } from "../../syntax/text/numbers.js";
import type { Bound, Schema } from "../read/schema.js";
import { tightest, type Limit } from "./bounds.js";
import type { JsonType } from "./json-types.js";
import { catchAll, leftOver } from "./undeclared.js";

/** Something that is asked of a value, and the schema that says so. */
export interface Stated<T> {
  readonly value: T;
  readonly by: Schema;
}
export type StatedLimit = Limit & Stated<Numeric>;
export type Applied = readonly Stated<Schema>[];

/** Two values of these are either equal or not. Only a pattern can be known to be looser than another. */
export const EXACT_KEYWORDS = ["format", "multipleOf", "pattern", "uniqueItems"] as const;

/** What several schemas ask together of one type of value. Another type's keywords are empty. */
export interface Keywords {
  readonly isInteger: boolean;
  /** The tightest bound at each end: of a number, a length, items or properties. */
  readonly minimum: StatedLimit | undefined;
  readonly maximum: StatedLimit | undefined;
  readonly format: readonly Stated<string>[];
  readonly multipleOf: readonly Stated<Numeric>[];
  readonly pattern: readonly Stated<string>[];
  readonly uniqueItems: readonly Stated<boolean>[];
  readonly prefixItems: readonly Applied[];
  readonly items: Applied;
  readonly contains: Applied;
  readonly properties: ReadonlyMap<string, Applied>;
  /** Without the patterns that match any key: those count as `otherKeys`. */
  readonly patternProperties: ReadonlyMap<string, Applied>;
  /** What holds for a key that is neither declared nor matched. */
  readonly otherKeys: Applied;
  readonly propertyNames: readonly Schema[];
  readonly required: ReadonlyMap<string, Schema>;
  readonly dependentRequired: readonly Stated<readonly [key: string, needed: string]>[];
}

type Entry = readonly [key: string, Stated<Schema>];

const BOUNDS: Partial<Record<JsonType, readonly [Bound[], Bound[]]>> = {
  number: [
    ["minimum", "exclusiveMinimum"],
    ["maximum", "exclusiveMaximum"],
  ],
  string: [["minLength"], ["maxLength"]],
  array: [["minItems"], ["maxItems"]],
  object: [["minProperties"], ["maxProperties"]],
};

export function keywordsOf(
  members: readonly Schema[],
  type: JsonType,
  keys?: readonly string[],
): Keywords {
  const only = (...types: JsonType[]): readonly Schema[] => (types.includes(type) ? members : []);
  const [numbers, lists, mappings] = [only("number"), only("array"), only("object")];
  const [minimum, maximum] = boundsOf(members, type);
  const under = (keyword: "properties" | "patternProperties"): Entry[] =>
    mappings.flatMap((by) => [...by[keyword]].map(([key, value]) => [key, { value, by }] as const));
  const declaring = (key: string): Entry[] =>
    stated(mappings, ({ properties }) => properties.get(key)).map((each) => [key, each]);
  const length = lists.reduce((most, each) => Math.max(most, each.prefixItems.length), 0);
  return {
    isInteger: numbers.some(({ checks }) => checks.type?.includes("number") === false),
    // A size of at least 0 is no bound.
    minimum: type === "number" || (minimum && minimum.value > 0) ? minimum : undefined,
    maximum,
    format: stated(only("string", "number"), ({ checks }) => checks.format),
    multipleOf: stated(numbers, ({ checks }) => checks.multipleOf),
    pattern: stated(only("string"), (s) => s.checks.pattern).filter(
      (p) => !matchesAnything(p.value),
    ),
    uniqueItems: stated(lists, ({ checks }) => checks.uniqueItems),
    prefixItems: Array.from({ length }, (_, index) => itemAt(lists, index)),
    items: itemAt(lists, length),
    contains: stated(lists, ({ contains }) => contains),
    properties: grouped(keys?.flatMap(declaring) ?? under("properties")),
    patternProperties: grouped(under("patternProperties").filter(([p]) => !matchesAnything(p))),
    otherKeys: stated(mappings, (each) => catchAll(each) ?? leftOver(each)),
    propertyNames: mappings.flatMap(({ propertyNames }) => propertyNames ?? []),
    required: new Map(mappings.flatMap((by) => by.checks.required?.map((key) => [key, by]) ?? [])),
    dependentRequired: mappings.flatMap((by) =>
      Object.entries(by.checks.dependentRequired ?? {}).flatMap(([key, needed]) =>
        needed.map((other) => ({ value: [key, other] as const, by })),
      ),
    ),
  };
}

export function stated<T>(
  all: readonly Schema[],
  read: (by: Schema) => T | undefined,
): Stated<T>[] {
  return all.flatMap((by) => {
    const value = read(by);
    return value === undefined ? [] : [{ value, by }];
  });
}

export function schemasOf(applied: Applied = []): Schema[] {
  return applied.map(({ value }) => value);
}

/** The bounds that count, at the lower end and at the upper. */
export function boundsOf(members: readonly Schema[], type: JsonType): (StatedLimit | undefined)[] {
  const limits = (keyword: Bound): StatedLimit[] =>
    stated(members, ({ checks }) => checks[keyword]).map((each) => ({ ...each, keyword }));
  return (BOUNDS[type] ?? []).map((keywords) => tightest(keywords.flatMap(limits)));
}

function itemAt(lists: readonly Schema[], index: number): Applied {
  const evaluated = stated(lists, ({ prefixItems, items }) => prefixItems[index] ?? items);
  return evaluated.length > 0 ? evaluated : stated(lists, (each) => each.unevaluatedItems);
}
