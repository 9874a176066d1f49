import { typed } from "./core-schema.js";
import { withText, type Data, type Entry, type MappingData } from "./data.js";

/**
 * A document's data as Helm and kubectl read it, through Go's sigs.k8s.io/yaml: `no` is false, `0644`
 * is 420, the key `on` is `"true"`, and of a duplicate key the last counts. `text` is the file's.
 * Without it, keys keep the spelling that a reader of the file knows them by.
 */
export function asReadByGo(top: Data, text = ""): Data {
  const anchored = new Map<Data, Data>();

  function read(data: Data): Data {
    if (!data.isAnchored) return readOnce(data);
    const result = anchored.get(data) ?? readOnce(data);
    anchored.set(data, result);
    return result;
  }

  function readOnce(data: Data): Data {
    if (data.unknown) return data;
    if (data.kind === "mapping") return readMapping(data);
    if (data.kind === "list") return { ...data, items: data.items.map(read) };
    return data.plain ? withText({ ...data, version: "go" }, data.text) : data;
  }

  function readMapping(data: MappingData): MappingData {
    const entries = new Map<string, Entry>();
    const last = new Map(data.duplicates.map((each) => [each.firstOffset, each]));
    for (const [name, entry] of data.entries) {
      const { offset, value } = last.get(entry.offset) ?? entry;
      entries.set(keyName(name, offset), { offset, value: read(value) });
    }
    return { ...data, entries };
  }

  /** JSON has only strings for keys, so a key is given its type, and then written out again. */
  function keyName(name: string, offset: number): string {
    const value = text.startsWith(name, offset) ? typed(name, "go") : name;
    return value === null ? name : String(value);
  }

  return read(top);
}
