import { getOrCompute } from "../text/cached.js";
import { typed } from "./core-schema.js";
import { withText, type Data, type Entry, type MappingData, type ScalarData } from "./data.js";

/**
 * A document's data as Helm and kubectl read it, through Go's sigs.k8s.io/yaml: `no` is false, `0644`
 * is 420, the key `on` is `"true"`, and of a duplicate key the last counts. `text` is the file's.
 * Without it, keys keep the spelling that a reader of the file knows them by.
 */
export function asReadByGo(top: Data, text = ""): Data {
  const anchored = new Map<Data, Data>();

  function read(data: Data): Data {
    return data.isAnchored ? getOrCompute(anchored, data, readOnce) : readOnce(data);
  }

  function readOnce(data: Data): Data {
    if (data.unknown) return data;
    if (data.kind === "mapping") return readMapping(data);
    if (data.kind === "list") return { ...data, items: data.items.map(read) };
    return scalarByGo(data);
  }

  function readMapping(data: MappingData): MappingData {
    const entries = new Map<string, Entry>();
    const last = new Map(data.duplicates.map((each) => [each.firstOffset, each]));
    for (const [name, entry] of data.entries) {
      const { offset, value } = last.get(entry.offset) ?? entry;
      entries.set(keyByGo(name, offset, text), { offset, value: read(value) });
    }
    return { ...data, entries };
  }

  return read(top);
}

export function scalarByGo(data: ScalarData): ScalarData {
  return data.plain ? withText({ ...data, version: "go" }, data.text) : data;
}

/** JSON has only strings for keys, so an unquoted key is given its type, and then written out again. */
export function keyByGo(name: string, offset: number, text: string): string {
  return text.startsWith(name, offset) ? String(typed(name, "go") ?? name) : name;
}
