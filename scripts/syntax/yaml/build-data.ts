import { Refusal } from "../../diagnostics/refusal.js";
import { locate, type Source } from "../text/source.js";
import { kindOfTag, shortTag } from "./core-schema.js";
import { withText, type Data, type Entry, type MappingData } from "./data.js";

/** What tags and merge keys do to data, whichever parser has read them. */

/** `!` alone only says that a scalar is a string. */
export function withTag(data: Data, written: string | undefined): Data {
  if (written === undefined || written === "!") return data;
  const tag = shortTag(written);
  if (!kindOfTag(tag)) return { ...data, tag, unknown: true };
  return data.kind === "scalar" ? withText({ ...data, tag }, data.text) : { ...data, tag };
}

const NO_DUPLICATES: MappingData["duplicates"] = [];

export class MappingBuilder {
  private readonly entries = new Map<string, Entry>();
  /** The keys that so far come only from a merge. */
  private merged: Set<string> | undefined;
  private duplicates: MappingData["duplicates"][number][] | undefined;
  private mergeOffset: number | undefined;
  /** With `<<: !include a.yaml`, nobody here knows which keys the mapping has. */
  private unknownMerge: Data | undefined;

  constructor(
    private readonly source: Source,
    private readonly offset: number,
  ) {}

  add(name: string, offset: number, value: Data): void {
    const first = this.entries.get(name);
    if (!first || this.merged?.delete(name)) this.entries.set(name, { offset, value });
    else (this.duplicates ??= []).push({ name, offset, firstOffset: first.offset, value });
  }

  /** The value of a `<<`. The mapping's own keys win over merged ones, and an earlier merge over a later. */
  merge(offset: number, value: Data): void {
    this.mergeOffset ??= offset;
    for (const each of value.kind === "list" && !value.unknown ? value.items : [value]) {
      if (each.unknown) this.unknownMerge ??= each;
      if (each.kind === "mapping") {
        this.mergeMapping(each);
      } else if (!each.unknown) {
        const message = "A merge key (<<) takes a mapping or a list of mappings.";
        throw new Refusal("malformed-yaml", message, locate(this.source, offset));
      }
    }
  }

  private mergeMapping({ entries, duplicates }: MappingData): void {
    for (const [name, entry] of entries) {
      if (this.entries.has(name)) continue;
      this.entries.set(name, entry);
      (this.merged ??= new Set()).add(name);
    }
    for (const duplicate of duplicates) (this.duplicates ??= []).push(duplicate);
  }

  build(): MappingData {
    const { offset, entries, duplicates = NO_DUPLICATES, mergeOffset, unknownMerge } = this;
    const mapping = { kind: "mapping", offset, entries, duplicates, mergeOffset } as const;
    return unknownMerge ? { ...mapping, tag: unknownMerge.tag, unknown: true } : mapping;
  }
}
