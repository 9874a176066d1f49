import { getOrCompute } from "../text/cached.js";
import { withAllDigits, type Numeric } from "../text/numbers.js";
import { ITEM, pathOfSteps, type Step } from "../text/path.js";
import type { DuplicateKey } from "./audit.js";
import { tagged, typed, type ScalarValue, type YamlVersion } from "./core-schema.js";

export type Json = null | boolean | Numeric | string | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json;
}

/** A document's data, with aliases and merge keys resolved, that still knows where it was written. */
export type Data = ScalarData | ListData | MappingData;

interface Written {
  readonly offset: number;
  /** As in `!!int` or `!Ref`. */
  readonly tag?: string;
  /** It has an application's own tag, such as `!Ref`, so its real value is unknown. */
  readonly unknown?: boolean;
  /** It has an anchor. An alias shares its data, and so has this too. */
  readonly isAnchored?: boolean;
}

export interface ScalarData extends Written {
  readonly kind: "scalar";
  readonly value: ScalarValue;
  /** The scalar before it was given a type: `1.0` where `value` is 1. */
  readonly text: string;
  /** Neither quoted nor tagged as a string, so that its text decides its type. */
  readonly plain: boolean;
  /** The document's YAML version, unless that is 1.2. */
  readonly version?: YamlVersion;
}

export interface ListData extends Written {
  readonly kind: "list";
  readonly items: readonly Data[];
}

export interface MappingData extends Written {
  readonly kind: "mapping";
  readonly entries: ReadonlyMap<string, Entry>;
  /** Later uses of a key, which `entries` leaves out. */
  readonly duplicates: readonly (DuplicateKey & Entry)[];
  /** Where its first merge key (`<<`) is, if it has one. */
  readonly mergeOffset?: number;
}

export interface Entry {
  /** Where the key is. */
  readonly offset: number;
  readonly value: Data;
  /** It is not written here, but comes from a file of defaults. */
  readonly isInherited?: boolean;
}

/** A scalar with a text, typed by its tag or its version of YAML. */
export function withText(scalar: ScalarData, text: string): ScalarData {
  const { tag, plain, version = "1.2" } = scalar;
  const value =
    tag === undefined ? (plain ? typed(text, version) : text) : tagged(text, tag, version);
  return { ...scalar, text, value: value === undefined ? text : value };
}

/** Wraps a JSON value that has no position in a file. */
export function fromJson(value: Json): Data {
  if (isList(value)) return { kind: "list", offset: 0, items: value.map(fromJson) };
  if (!isObject(value))
    return { kind: "scalar", offset: 0, value, text: String(value), plain: true };
  const entries = Object.entries(value).map(
    ([key, each]) => [key, { offset: 0, value: fromJson(each) }] as const,
  );
  return { kind: "mapping", offset: 0, entries: new Map(entries), duplicates: [] };
}

export function isNull(data: Data): boolean {
  return data.kind === "scalar" && data.value === null;
}

/** Whether it, or the values in it, can stand at several places: by an alias or by a merge key. */
export function isShared(data: Data): boolean {
  return data.isAnchored === true || (data.kind === "mapping" && data.mergeOffset !== undefined);
}

/** A list or a mapping with each of its values replaced, or itself if none changes. An item has no key. */
export function mapValues(data: Data, replace: (value: Data, key?: string) => Data): Data {
  if (data.kind === "scalar") return data;
  if (data.kind === "list") {
    const items = data.items.map((item) => replace(item));
    return items.every((item, index) => item === data.items[index]) ? data : { ...data, items };
  }
  let entries: Map<string, Entry> | undefined;
  data.entries.forEach((entry, key) => {
    const value = replace(entry.value, key);
    if (value !== entry.value) (entries ??= new Map(data.entries)).set(key, { ...entry, value });
  });
  return entries ? { ...data, entries } : data;
}

/** Plain lists, objects and scalars. */
export function toPlain(data: Data, scalar = ({ value }: ScalarData): Json => value): Json {
  if (data.kind === "list") return data.items.map((item) => toPlain(item, scalar));
  if (data.kind === "scalar") return scalar(data);
  return Object.fromEntries(
    [...data.entries].map(([name, { value }]) => [name, toPlain(value, scalar)]),
  );
}

/** As JSON Schema sees it, to which `9007199254740993.0` is an integer. */
export function toJson(data: Data): Json {
  return toPlain(data, exactValue);
}

export function exactValue({ value, text }: ScalarData): ScalarValue {
  return typeof value === "number" ? withAllDigits(value, text) : value;
}

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isList(value: Json | undefined): value is readonly Json[] {
  return Array.isArray(value);
}

/** The entry or list item under a step of a JSON pointer. */
export function entryAt(data: Data, step: string): Entry | undefined {
  if (data.kind === "mapping") return data.entries.get(step);
  const value = data.kind === "list" ? data.items[Number(step)] : undefined;
  return value && { offset: value.offset, value };
}

/**
 * The data with each value for which `replace` gives another. It does not look inside those, nor
 * inside a value that is unknown. An anchor's data is replaced once, for all its aliases.
 */
export function replaceValues(
  top: Data,
  replace: (data: Data, pathOf: () => string) => Data | undefined,
): Data {
  const done = new Map<Data, Data>();
  const steps: Step[] = [];
  const pathOf = (): string => pathOfSteps(steps);

  function visit(data: Data, isInShared: boolean): Data {
    if (data.unknown) return data;
    if (!isInShared && !isShared(data)) return replaced(data, false);
    return getOrCompute(done, data, () => replaced(data, true));
  }

  function replaced(data: Data, isInShared: boolean): Data {
    return (
      replace(data, pathOf) ??
      mapValues(data, (value, key) => {
        steps.push(key ?? ITEM);
        const result = visit(value, isInShared);
        steps.pop();
        return result;
      })
    );
  }
  return visit(top, false);
}
