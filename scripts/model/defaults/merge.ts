import type { Finding } from "../../diagnostics/finding.js";
import { extend, stepsOf, TOP } from "../../syntax/text/path.js";
import { isNull, mapValues, type Data, type Entry } from "../../syntax/yaml/data.js";
import type { Defaults } from "./defaults.js";

/** An entry of merged data, which knows where it came from. */
export interface MergedEntry extends Entry {
  /** The file of defaults that it is inherited from. */
  readonly file?: string;
  /** For a null: the entries that it was merged over, nearest first. */
  readonly replaces?: readonly MergedEntry[];
  /** For a null: the defaults have the mapping that it is in. */
  readonly isAmongDefaults?: boolean;
}

/** A file of defaults as data to merge over. */
export function inherited({ source: { file }, data }: Pick<Defaults, "source" | "data">): Data {
  const mark = (each: Data): Data =>
    mapEntries(each, (entry) => ({ ...entry, value: mark(entry.value), file, isInherited: true }));
  return mark(data);
}

/** Merges as Helm does: mappings key by key, and all else by replacing. A null stays, for now. */
export function merge(over: Data, under: Data | undefined): Data {
  if (over.kind !== "mapping" || over.unknown || under?.kind !== "mapping") return over;
  const entries = new Map<string, MergedEntry>();
  for (const [key, entry] of entriesOf(over)) {
    const below = entriesOf(under).get(key);
    if (isNull(entry.value)) {
      const replaces = [entry.replaces, below, below?.replaces].flatMap((each) => each ?? []);
      entries.set(key, { ...entry, replaces, isAmongDefaults: true });
    } else {
      entries.set(key, { ...entry, value: merge(entry.value, below?.value) });
    }
  }
  for (const [key, entry] of under.entries) if (!entries.has(key)) entries.set(key, entry);
  return { ...over, entries };
}

/** Takes out the nulls that `isDeleted` picks. One that is in a list always stays. */
export function withoutNulls(
  data: Data,
  isDeleted: (entry: MergedEntry, path: string) => boolean,
  path = TOP,
): Data {
  return mapEntries(data, (entry, key) => {
    const inner = extend(path, key);
    if (isNull(entry.value) && isDeleted(entry, inner)) return undefined;
    return { ...entry, value: withoutNulls(entry.value, isDeleted, inner) };
  });
}

/** Moves each inherited value to the nearest key that the file has, where its errors are reported. */
export function placedInFile(data: Data, offset = data.offset): Data {
  return mapEntries(data, (entry) => {
    if (!entry.isInherited) return { ...entry, value: placedInFile(entry.value, entry.offset) };
    const { value } = entry;
    // A subchart's inherited mapping can hold the file's own `global` values.
    const placed = value.kind === "mapping" && !value.unknown && placedInFile(value, offset);
    return { ...entry, offset, value: placed ? moved(placed, offset) : allAt(value, offset) };
  });
}

export function allAt(data: Data, offset: number): Data {
  const copy = mapValues(data, (each) => allAt(each, offset));
  return moved(
    mapEntries(copy, (entry) => ({ ...entry, offset })),
    offset,
  );
}

function moved(data: Data, offset: number): Data {
  return data.kind === "mapping" ? { ...data, offset, duplicates: [] } : { ...data, offset };
}

/** Adapts a finding in merged data, with its nulls, to the file that was validated, or drops it. */
export function forFile(finding: Finding, merged: Data): Finding[] {
  const { path, code, severity, message } = finding;
  const { entry, isExact } = nearestEntry(merged, path);
  if (entry?.isInherited) {
    // Warnings about a default are reported when the file of defaults is validated.
    if (severity !== "error" && code !== "unchecked") return [];
    const note = entry.file && ` This file leaves ${path} as ${entry.file} has it.`;
    return [{ ...finding, message: message + (note ?? ""), gist: undefined }];
  }
  const file = entry?.replaces?.find((each) => each.file)?.file;
  if (!entry || !isExact || !file || code !== "missing-key") return [finding];
  const { offset } = entry;
  return [{ ...finding, message: `${message} This null deletes what ${file} has.`, offset }];
}

/** The entry at a path, or else the last one on the way there. Lists are not entered. */
export function nearestEntry(top: Data, path: string): { entry?: MergedEntry; isExact: boolean } {
  let entry: MergedEntry | undefined;
  for (const step of stepsOf(path)) {
    const next = step === null ? undefined : entriesOf(entry?.value ?? top).get(step);
    if (!next) return { entry, isExact: false };
    entry = next;
  }
  return { entry, isExact: true };
}

export function entriesOf(data: Data | undefined): ReadonlyMap<string, MergedEntry> {
  return data?.kind === "mapping" ? data.entries : new Map();
}

/** A mapping with each entry replaced, or left out. Other data is returned as it is. */
function mapEntries(
  data: Data,
  replace: (entry: MergedEntry, key: string) => MergedEntry | undefined,
): Data {
  if (data.kind !== "mapping") return data;
  const entries = new Map<string, MergedEntry>();
  for (const [key, entry] of data.entries) {
    const replaced = replace(entry, key);
    if (replaced) entries.set(key, replaced);
  }
  return { ...data, entries };
}
