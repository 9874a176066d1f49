import type { Outcome } from "../../../schema/evaluate/outcome.js";
import type { Schema } from "../../../schema/read/schema.js";
import { extend, ITEM, TOP, type IndexedStep } from "../../../syntax/text/path.js";
import type { Data, Json, MappingData } from "../../../syntax/yaml/data.js";

/** Paths from a value downwards. An empty one is the value itself. */
export type Paths = readonly (readonly IndexedStep[])[];

/** What a search is to find. */
export interface Goal {
  /** The value must be valid by all of them. */
  readonly schemas: readonly Schema[];
  /** Its dot path, by which hints are looked up. */
  readonly path: string;
  /** The keys and items that it must have, though the schemas may not require them. */
  readonly wanted: Paths;
  /** It is the name of a key in the mapping at `path`. */
  readonly isKey?: boolean;
}

/** Values that files have, by dot path. */
export interface Hints {
  /** These come before the schema's own defaults and examples. */
  readonly preferred: ReadonlyMap<string, readonly Json[]>;
  /** These come after them. */
  readonly seen: ReadonlyMap<string, readonly Json[]>;
  /** Values to try after those, and before one is made up. */
  readonly placeholders?: (path: string) => readonly Json[];
}

/** The search, as a mapping or a list needs it for the values below. */
export interface Finder {
  readonly hints: Hints;
  find(goal: Goal): Data;
  verdict(schema: Schema, data: Data): Outcome["verdict"];
}

/**
 * The paths of the gaps in what was found. A gap is a value for which the search found nothing
 * valid. It is marked `unknown`, so that `evaluate` still judges everything around it.
 */
export function gapsIn(data: Data, path: string = TOP): string[] {
  if (data.unknown) return [path];
  if (data.kind === "scalar") return [];
  return data.kind === "list"
    ? data.items.flatMap((item) => gapsIn(item, extend(path, ITEM)))
    : [...data.entries].flatMap(([key, { value }]) => gapsIn(value, extend(path, key)));
}

export function mappingOf(entries: Iterable<readonly [string, Data]>): MappingData {
  const all = [...entries].map(([key, value]) => [key, { offset: 0, value }] as const);
  return { kind: "mapping", offset: 0, entries: new Map(all), duplicates: [] };
}
