import MiniSearch, { type SearchOptions } from "minisearch";
import { isUnstableName, stepsOf } from "../text/path.js";
import type { SearchRecord } from "./search-record.js";

export interface Hit {
  readonly record: SearchRecord;
  /** The words that matched, in lower case. */
  readonly terms: readonly string[];
  /** The one of its paths that is most like the query. */
  readonly path: string | undefined;
}

export type Search = (query: string, withExperimental: boolean) => Hit[];

/** Chinese and Japanese have no spaces, so each of their characters is a word. */
const WORD =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{M}\p{N}])+/gu;
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;
const MOST_HUMPS = 8;

const wordsOf = (text: string): string[] => text.match(WORD) ?? [];
const humpsOf = (text: string): string[] => wordsOf(text).flatMap((word) => word.split(HUMP));
const essence = (text: string): string => wordsOf(text).join("").toLowerCase();

/** `BatchSpanProcessor` is also found as `SpanProcessor` and as `Processor`. */
function termsOf(text: string): string[] {
  return wordsOf(text).flatMap((word) => {
    const humps = word.split(HUMP);
    return humps.slice(0, MOST_HUMPS).map((_, index) => humps.slice(index).join(""));
  });
}

/** Each is tried only where those before it find nothing. */
const ATTEMPTS: readonly SearchOptions[] = [
  { tokenize: wordsOf },
  { tokenize: humpsOf },
  { tokenize: humpsOf, fuzzy: (term) => (term.length > 3 ? 0.25 : false) },
];

const FIELDS = ["name", "owner", "paths", "text"];

/** Search over a site's records. It runs in the browser. */
export function searchOver(records: readonly SearchRecord[]): Search {
  const index = new MiniSearch({
    fields: [...FIELDS, "allPaths"],
    tokenize: termsOf,
    searchOptions: {
      prefix: true,
      combineWith: "AND",
      boost: { name: 5, paths: 0.5, allPaths: 0.25, owner: 0.5 },
    },
  });
  // A stable type is also used below experimental keys, and the switch hides it there.
  const stable = records.map((record) =>
    record.experimental ? record : { ...record, paths: record.paths.filter(isStable) },
  );
  index.addAll(
    records.map((record, id) => ({
      ...record,
      id,
      paths: wordsIn(stable[id]),
      allPaths: wordsIn(record),
    })),
  );

  return (typed, withExperimental) => {
    // A path may be pasted from a message, with the numbers of its list items.
    const query = typed.replace(/\[\d+\]/g, "[]").trim();
    for (const options of ATTEMPTS) {
      const hits = index
        .search(query, withExperimental ? options : { ...options, fields: FIELDS })
        .flatMap(({ id, terms }) => {
          const record = (withExperimental ? records : stable)[id as number];
          if (!record) return [];
          const path = likestPath(record, query, terms);
          return [{ record, terms, path, rank: rankOf(record, path, query) }];
        });
      if (hits.length === 0) continue;
      return hits
        .filter(({ record }) => withExperimental || !record.experimental)
        .sort(
          (a, b) =>
            a.rank - b.rank || Number(a.record.experimental) - Number(b.record.experimental),
        );
    }
    return [];
  };
}

function isStable(path: string): boolean {
  return !stepsOf(path).some((step) => isUnstableName(step ?? ""));
}

/** Each word of its paths once, or a type with many places would outweigh one with few. */
function wordsIn(record: SearchRecord | undefined): string {
  return [...new Set(record?.paths.flatMap(wordsOf))].join(" ");
}

/** What is named outright comes before what is only spoken of, whatever their scores. */
function rankOf({ name, kind }: SearchRecord, path: string | undefined, query: string): number {
  if (name === query) return 0;
  if (essence(name) === essence(query)) return 1;
  if (path === undefined || !query.includes(".") || !endsAs(path, query)) return 4;
  return kind === "key" ? 2 : 3;
}

function likestPath(
  { paths, text }: SearchRecord,
  query: string,
  terms: readonly string[],
): string | undefined {
  // A word that the description accounts for is no reason to show a longer path.
  const sought = terms.filter((term) => query.includes(".") || !text.toLowerCase().includes(term));
  const likeness = (path: string): number =>
    sought.filter((term) => path.toLowerCase().includes(term)).length + Number(endsAs(path, query));
  return paths.reduce<string | undefined>(
    (best, path) => (best === undefined || likeness(path) > likeness(best) ? path : best),
    undefined,
  );
}

function endsAs(path: string, query: string): boolean {
  return essence(path).endsWith(essence(query));
}
