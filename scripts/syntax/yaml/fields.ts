import type { RefusalCode } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { didYouMean } from "../../diagnostics/near-misses.js";
import { quote, series } from "../../diagnostics/phrases.js";
import { locate, type Source } from "../text/source.js";
import { isNull, type Data } from "./data.js";
import { readData } from "./read.js";

/** A value in one of confdoc's own files. Reading it as the wrong type is refused at its line. */
export class Field {
  private constructor(
    readonly source: Source,
    private readonly code: RefusalCode,
    private readonly label: string,
    readonly offset: number,
    readonly data: Data,
  ) {}

  static ofFile(source: Source, code: RefusalCode): Field {
    const data = readData(source);
    return new Field(source, code, "The file", data.offset, data);
  }

  refusal(message: string): Refusal {
    return new Refusal(this.code, message, locate(this.source, this.offset));
  }

  text(): string {
    const { data } = this;
    if (data.kind === "scalar" && typeof data.value === "string") return data.value;
    const needsQuotes = data.kind === "scalar" && data.value !== null;
    throw this.mustBe(needsQuotes ? `text: put it in quotes, as ${quote(data.text)}` : "text");
  }

  /** Taken as it is written, so that an unquoted `1.10` is not the number 1.1. */
  version(): string {
    const { data } = this;
    return data.kind === "scalar" && typeof data.value === "number" ? data.text : this.text();
  }

  flag(): boolean {
    if (this.data.kind === "scalar" && typeof this.data.value === "boolean") return this.data.value;
    throw this.mustBe("true or false");
  }

  choice<T extends string>(choices: readonly T[]): T {
    const text = this.data.kind === "scalar" ? this.data.text : "";
    const chosen = choices.find((choice) => choice === text);
    if (chosen === undefined) throw this.mustBe(series(choices, "or"));
    return chosen;
  }

  /** An empty value reads as an empty list. */
  items(): Field[] {
    if (isNull(this.data)) return [];
    if (this.data.kind !== "list") throw this.mustBe("a list");
    const label = `An item of ${this.label.replace(/^The /, "the ")}`;
    return this.data.items.map(
      (item) => new Field(this.source, this.code, label, item.offset, item),
    );
  }

  /** An empty value reads as an empty mapping. */
  entries(): Map<string, Field> {
    const fields = new Map<string, Field>();
    if (isNull(this.data)) return fields;
    if (this.data.kind !== "mapping") throw this.mustBe("a mapping");
    for (const [name, { offset, value }] of this.data.entries) {
      fields.set(name, new Field(this.source, this.code, quote(name), offset, value));
    }
    return fields;
  }

  /** A mapping with no keys but `names`. A key with an empty value counts as left out. */
  record<Name extends string>(names: readonly Name[]): Partial<Record<Name, Field>> {
    const record: Partial<Record<Name, Field>> = {};
    for (const [key, field] of this.entries()) {
      const name = names.find((known) => known === key);
      if (name === undefined) {
        const hint = didYouMean(key, names) || ` The keys here are ${series(names, "and")}.`;
        throw field.refusal(`Unknown key ${quote(key)}.${hint}`);
      }
      if (!isNull(field.data)) record[name] = field;
    }
    return record;
  }

  missing(name: string): never {
    throw this.refusal(`${this.label} needs the key ${quote(name)}.`);
  }

  mustBe(what: string): Refusal {
    return this.refusal(`${this.label} must be ${what}.`);
  }
}
