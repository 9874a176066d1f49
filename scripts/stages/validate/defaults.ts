import type { Defaults } from "../../model/defaults/defaults.js";
import { extend, isWithinPath, TOP } from "../../syntax/text/path.js";
import { isNull, mapValues, type Data, type Entry } from "../../syntax/yaml/data.js";
import type { Finding } from "../../diagnostics/finding.js";

interface Merged {
  readonly data: Data;
  /** Adapts a finding in the merged data to the file that was validated, or drops it. */
  forFile(finding: Finding): Finding[];
}

/** Merges as Helm does: mappings key by key, all else by replacing, and null deletes a default. */
export function overDefaults(
  written: Data,
  { source: { file }, data: defaults }: Defaults,
): Merged {
  const inherited: string[] = [];
  const deleted = new Map<string, number>();
  const nullsWithoutDefault = new Set<string>();

  /** An inherited value is reported at the nearest key that the file has. */
  const withOffset = (data: Data, offset: number): Data => {
    const copy = mapValues(data, (each) => withOffset(each, offset));
    if (copy.kind !== "mapping") return { ...copy, offset };
    const entries = [...copy.entries].map(([key, { value }]) => [key, { value, offset }] as const);
    return { ...copy, offset, entries: new Map(entries), duplicates: [] };
  };

  function merge(over: Data, under: Data | undefined, path: string, offset: number): Data {
    if (over.kind !== "mapping" || over.unknown) return over;
    const given = under?.kind === "mapping" ? under.entries : new Map<string, Entry>();
    const entries = new Map<string, Entry>();
    for (const [key, entry] of over.entries) {
      const inner = extend(path, key);
      if (isNull(entry.value) && given.has(key)) {
        deleted.set(inner, entry.offset);
        continue;
      }
      if (isNull(entry.value)) nullsWithoutDefault.add(inner);
      entries.set(key, {
        ...entry,
        value: merge(entry.value, given.get(key)?.value, inner, entry.offset),
      });
    }
    for (const [key, { value }] of given) {
      if (over.entries.has(key)) continue;
      inherited.push(extend(path, key));
      entries.set(key, { offset, value: withOffset(value, offset), isInherited: true });
    }
    return { ...over, entries };
  }

  function forFile(finding: Finding): Finding[] {
    const { path, code, severity } = finding;
    const adding = (text: string): Finding => ({
      ...finding,
      message: `${finding.message} ${text}`,
    });
    const offset = deleted.get(path);
    if (offset !== undefined) return [{ ...adding(`This null deletes what ${file} has.`), offset }];
    if (nullsWithoutDefault.has(path) && (code === "wrong-type" || code === "invalid-value")) {
      const text = `${file} has no such key for null to delete, and Helm may keep the null.`;
      return [{ ...adding(text), severity: "warning" }];
    }
    if (!inherited.some((outer) => isWithinPath(outer, path))) return [finding];
    // Warnings about a default are reported when the file of defaults is validated.
    if (severity !== "error" && code !== "unchecked") return [];
    return [{ ...adding(`This file leaves ${path} as ${file} has it.`), gist: undefined }];
  }

  return { data: merge(written, defaults, TOP, written.offset), forFile };
}
