import MiniSearch, { type SearchResult } from "minisearch";
import { hasUnstableKey } from "../../../model/stability/names.js";
import type { SearchRecord } from "./record.js";
import {
  normalized,
  partsOf,
  stemOf,
  keywordsOf,
  termsOf,
  weightOf,
  synonymsOf,
  wordsOf,
} from "./words.js";

export interface Hit {
  readonly record: SearchRecord;
  /** The words that matched, or their beginnings, in lower case. */
  readonly terms: readonly string[];
  /** The one of its paths that is most like the query. */
  readonly path: string | undefined;
  /** How many other types have the same key, with the same text. */
  readonly alike: number;
}

export type Search = (query: string, withExperimental: boolean) => Hit[];

/** How much a word counts in each part of a record. */
const FIELDS = {
  name: 1,
  text: 0.6,
  summary: 0.8,
  values: 0.8,
  context: 0.35,
  owner: 0.6,
  paths: 0.5,
  allPaths: 0.3,
};
const KINDS: Record<SearchRecord["kind"], number> = {
  key: 1,
  type: 0.93,
  value: 0.85,
  example: 0.85,
  "removed key": 0.7,
  variable: 0.7,
};

/** The weight of a match by prefix, by spelling distance or by synonym. */
const INEXACT = 0.7;
const REPEATED = 0.8;
/** A partial match is shown if it has this share of the best one's score. */
const WORTH_SHOWING = 0.5;

/** Search over a site's records. It runs in the browser. */
export function searchOver(records: readonly SearchRecord[]): Search {
  const index = new MiniSearch({
    fields: Object.keys(FIELDS),
    tokenize: termsOf,
    // The word itself is kept for whoever has typed a part of it that is longer than its stem.
    processTerm: (term) => [...new Set([term.toLowerCase(), stemOf(term)])],
  });
  // A stable type is also used below experimental keys, and the switch hides it there.
  const stable = records.map((record) =>
    record.experimental
      ? record
      : { ...record, paths: record.paths.filter((path) => !hasUnstableKey(path)) },
  );
  const typeTexts = new Map(
    records.flatMap(({ kind, name, text }) => (kind === "type" ? [[name, text] as const] : [])),
  );
  index.addAll(
    records.map((record, id) => ({
      ...record,
      id,
      summary: /^.*?\.(?= |$)/s.exec(record.text)?.[0] ?? record.text,
      context: record.kind === "key" ? typeTexts.get(record.owner ?? "") : undefined,
      paths: wordsIn(stable[id]),
      allPaths: wordsIn(record),
    })),
  );

  function matchesOf(word: string, fields: string[]): SearchResult[] {
    const options = {
      fields,
      tokenize: (text: string) => [text],
      processTerm: (term: string) => term,
    };
    const queries = [
      { queries: [word], prefix: true },
      stemOf(word),
      ...synonymsOf(word).map(stemOf),
    ];
    const found = index.search({ queries }, options);
    return found.length > 0 || word.length <= 3
      ? found
      : index.search(word, { ...options, fuzzy: 0.25 });
  }

  return (typed, withExperimental) => {
    // A path may be pasted from a message, with the numbers of its list items.
    const query = typed.replace(/\[\d+\]/g, "[]").trim();
    const words = keywordsOf(
      query,
      (word) => index.search(word, { fields: ["name"], prefix: false }).length > 0,
    ).slice(0, 24);
    const fields = Object.keys(FIELDS).filter((field) => withExperimental || field !== "allPaths");
    const tallies = new Map<
      number,
      { score: number; words: number; terms: string[]; inName: number }
    >();
    for (const word of words) {
      const matches = matchesOf(word, fields);
      // The more records mention a word, the less it weighs. A mention in a path counts for little.
      const mentions = matches.filter(({ match }) =>
        Object.values(match)
          .flat()
          .some((field) => field === "name" || field === "text"),
      );
      const rarity = Math.log(1 + records.length / (mentions.length + 0.2 * matches.length + 2));
      for (const { id, match } of matches) {
        const weights = new Map<string, number>();
        for (const [term, where] of Object.entries(match)) {
          const exactness = term === word || term === stemOf(word) ? 1 : INEXACT;
          for (const field of where)
            weights.set(
              field,
              Math.max(weights.get(field) ?? 0, exactness * FIELDS[field as keyof typeof FIELDS]),
            );
        }
        const [best = 0, second = 0] = [...weights.values()].sort((a, b) => b - a);
        const tally = tallies.get(id as number) ?? { score: 0, words: 0, terms: [], inName: 0 };
        tally.score += weightOf(word) * rarity * (best + 0.15 * second);
        tally.words++;
        tally.inName += Number(weights.has("name"));
        tally.terms.push(...Object.keys(match));
        tallies.set(id as number, tally);
      }
    }

    const scored = [...tallies].flatMap(([id, { score, words: matched, terms, inName }]) => {
      const record = (withExperimental ? records : stable)[id];
      if (!record) return [];
      const path = closestPath(record, query, terms);
      // Prefer a name whose words are all in the query.
      const nameParts = partsOf(record.name.replace(/\/\w+$/, ""));
      const covered = Math.min(1, inName / Math.max(1, nameParts.length));
      const weight = KINDS[record.kind] * (1 + 0.25 * covered) * (record.experimental ? 0.92 : 1);
      const [isWhole, rank] = [matched === words.length, rankOf(record, path, query)];
      return [{ record, terms, path, alike: 0, isWhole, score: score * weight, rank }];
    });
    const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
    const isName = /^\S*[._]\S*$/.test(query) && scored.some(({ isWhole }) => isWhole);
    const hits = scored
      .filter(({ isWhole, score }) => isWhole || (!isName && score >= WORTH_SHOWING * best))
      .filter(({ record }) => withExperimental || !record.experimental)
      .sort(byRank);
    return keysFirst(demoteRepeats(mergeAlike(hits)));
  };
}

interface Scored extends Hit {
  readonly rank: number;
  readonly score: number;
}

const byRank = (a: Scored, b: Scored): number => a.rank - b.rank || b.score - a.score;

/** Lowers the score of a name that was listed already, and of a type's third member onward. */
function demoteRepeats(hits: readonly Scored[]): Scored[] {
  const seen = new Map<string, number>();
  const before = (what: string): number =>
    (seen.set(what, (seen.get(what) ?? 0) + 1).get(what) ?? 1) - 1;
  return hits
    .map((hit) => {
      const { name, owner = name } = hit.record;
      const repeats = before(`name ${name}`) + Math.max(0, before(`type ${owner}`) - 1);
      return { ...hit, score: hit.score * REPEATED ** Math.min(repeats, 2) };
    })
    .sort(byRank);
}

/** A property with the same name and text in several types is one hit, if their paths start alike. */
function mergeAlike(hits: readonly Scored[]): Scored[] {
  const first = new Map<unknown, Scored>();
  for (const hit of hits) {
    const { kind, name, text, paths } = hit.record;
    const start = paths[0]?.split(".")[0];
    const identity =
      kind.endsWith("key") && text !== "" ? [kind, name, text, start].join("\0") : hit;
    const known = first.get(identity);
    first.set(identity, known ? { ...known, alike: known.alike + 1 } : hit);
  }
  return [...first.values()];
}

/** A variable is listed after the key that it sets. */
function keysFirst(hits: readonly Hit[]): Hit[] {
  const positions = new Map(
    hits.flatMap(({ record }, at) =>
      record.kind === "key" ? record.paths.map((path) => [path, at] as const) : [],
    ),
  );
  const position = ({ record }: Hit, at: number): number =>
    record.kind === "variable"
      ? Math.max(at, ...record.paths.map((path) => (positions.get(path) ?? -1) + 0.5))
      : at;
  return hits
    .map((hit, at) => ({ hit, at: position(hit, at) }))
    .sort((a, b) => a.at - b.at)
    .map(({ hit }) => hit);
}

function wordsIn(record: SearchRecord | undefined): string {
  return [...new Set(record?.paths.flatMap(wordsOf))].join(" ");
}

/** Matches of a whole name or path come before all others, whatever their scores. */
function rankOf({ name, kind }: SearchRecord, path: string | undefined, query: string): number {
  if (name === query && kind !== "removed key") return 0;
  if (normalized(name) === normalized(query) && (kind !== "removed key" || !query.includes(" ")))
    return 1;
  if (path === undefined || !query.includes(".") || !endsLike(path, query)) return 4;
  return kind === "key" ? 2 : 3;
}

function closestPath(
  { paths, text }: SearchRecord,
  query: string,
  terms: readonly string[],
): string | undefined {
  // A word that is found in the description is no reason to show a longer path.
  const sought = terms.filter((term) => query.includes(".") || !text.toLowerCase().includes(term));
  const likeness = (path: string): number =>
    sought.filter((term) => path.toLowerCase().includes(term)).length +
    Number(endsLike(path, query));
  return paths.reduce<string | undefined>(
    (best, path) => (best === undefined || likeness(path) > likeness(best) ? path : best),
    undefined,
  );
}

function endsLike(path: string, query: string): boolean {
  return normalized(path).endsWith(normalized(query));
}
