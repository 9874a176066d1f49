import type { Schema } from "../schema/schema.js";
import { entriesOf, schemasOf } from "./entries.js";
import { allowsAnything, perFacet, stated, type Facet, type Stated } from "./facet.js";
import { containsOf, itemAt, tupleLength } from "./items.js";
import { edge, ENDS, isInteger, limitOf } from "./limits.js";
import { matchesAnything } from "./regex.js";

export const EXACT_KEYWORDS = ["format", "multipleOf", "pattern", "uniqueItems"] as const;
export type ExactKeyword = (typeof EXACT_KEYWORDS)[number];

const FAMILIES_OF: Record<ExactKeyword, readonly string[]> = {
  format: ["string", "number"],
  multipleOf: ["number"],
  pattern: ["string"],
  uniqueItems: ["array"],
};

/** The uses of a keyword that is met or not, and has no more or less. */
export function exactly(facet: Facet, keyword: ExactKeyword): Stated<string | number | boolean>[] {
  if (!FAMILIES_OF[keyword].includes(facet.family)) return [];
  const all = stated(facet, keyword);
  return keyword === "pattern" ? all.filter(({ value }) => !matchesAnything(String(value))) : all;
}

/** Each key that another one needs beside it. */
export function dependenciesOf(facet: Facet): Stated<readonly [string, string]>[] {
  return (facet.family === "object" ? stated(facet, "dependentRequired") : []).flatMap(
    ({ value, by }) =>
      Object.entries(value).flatMap(([key, needed]) =>
        needed.map((other) => ({ value: [key, other] as const, by })),
      ),
  );
}

/**
 * A facet's constraints as words, each with the schemas that it holds: all but its listed values,
 * unions and conditions. Facets are likened by this; no verdict rests on it.
 */
export const outlineOf = perFacet((facet): ReadonlyMap<string, readonly Schema[]> => {
  const outline = new Map<string, readonly Schema[]>();
  const note = (...words: unknown[]): unknown => outline.set(JSON.stringify(words), []);
  const hold = (word: string, schemas: readonly Schema[]): void => {
    if (!allowsAnything(schemas)) outline.set(word, schemas);
  };
  for (const end of ENDS) {
    const limit = limitOf(facet, end);
    if (limit) note(end, edge(limit, end, isInteger(facet)));
  }
  for (const { remote } of facet.members) if (remote !== undefined) note("$ref", remote);
  for (const keyword of EXACT_KEYWORDS) {
    for (const { value } of exactly(facet, keyword)) note(keyword, value);
  }
  if (facet.family === "object") {
    const { declared, patterns, others, required, names } = entriesOf(facet);
    for (const [key, list] of declared) outline.set(`.${key}`, schemasOf(list));
    for (const [text, list] of patterns) outline.set(`/${text}`, schemasOf(list));
    for (const key of required.keys()) note("required", key);
    for (const { value } of dependenciesOf(facet)) note("needs", value);
    hold("others", schemasOf(others));
    hold("names", names);
  } else if (facet.family === "array") {
    for (let i = 0; i < tupleLength(facet); i++) hold(`[${i}]`, schemasOf(itemAt(facet, i)));
    hold("items", schemasOf(itemAt(facet, Infinity)));
    const contains = containsOf(facet);
    if (contains.length > 0) outline.set("contains", schemasOf(contains));
    for (const { by } of contains) note(by.checks.minContains ?? 1, by.checks.maxContains);
  }
  return outline;
});
