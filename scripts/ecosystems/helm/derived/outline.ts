import { entriesOf } from "../../../model/defaults/merge.js";
import { grouped } from "../../../syntax/text/grouped.js";
import { isInteger, isNumeric } from "../../../syntax/text/numbers.js";
import { isNull, type Data, type Entry, type JsonObject } from "../../../syntax/yaml/data.js";

/** All that some files of values have at one path. A schema is derived from this. */
export interface Outline {
  /** Where the first of them has the key. */
  readonly offset: number;
  readonly values: readonly Data[];
  readonly keys: ReadonlyMap<string, Outline>;
  /** Of the items of all the lists here. */
  readonly items: Outline | undefined;
}

export function outlineOf(values: readonly Data[], offset = values[0]?.offset ?? 0): Outline {
  const byKey = grouped<string, Entry>(values.flatMap((each) => [...entriesOf(each)]));
  const keys = [...byKey].map(([key, entries]) => {
    const inner = entries.map(({ value }) => value);
    return [key, outlineOf(inner, entries[0]?.offset)] as const;
  });
  const items = values.flatMap((each) => (each.kind === "list" ? each.items : []));
  return {
    offset,
    values,
    keys: new Map(keys),
    items: items.length > 0 ? outlineOf(items) : undefined,
  };
}

/** An empty mapping, an empty list and a null say nothing of what a chart's templates take. */
export function takesAnything({ values }: Outline): boolean {
  return values.some(
    (each) =>
      each.unknown === true ||
      isNull(each) ||
      (each.kind === "mapping" && each.entries.size === 0) ||
      (each.kind === "list" && each.items.length === 0),
  );
}

/** The value's type in JSON Schema. */
export function typeOf(data: Data): string {
  if (data.kind !== "scalar") return data.kind === "list" ? "array" : "object";
  if (isNumeric(data.value)) return isInteger(data.value) ? "integer" : "number";
  return data.value === null ? "null" : typeof data.value;
}

export function typeKeyword(types: readonly string[]): JsonObject {
  const distinct = new Set(types);
  if (distinct.has("number")) distinct.delete("integer");
  const [first, ...others] = distinct;
  return first === undefined ? {} : { type: others.length > 0 ? [first, ...others] : first };
}
