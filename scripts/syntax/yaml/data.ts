import { isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap } from "yaml";
import { Refusal } from "../../diagnostics/refusal.js";
import { getOrCompute } from "../text/cached.js";
import { withAllDigits, type Numeric } from "../text/numbers.js";
import { extend, ITEM, TOP } from "../text/path.js";
import { locate, type Source } from "../text/source.js";
import { isMergeKey, refuseDuplicate, type Anchored, type DuplicateKey } from "./audit.js";
import {
  kindOfTag,
  shortTag,
  tagged,
  typed,
  type ScalarValue,
  type YamlVersion,
} from "./core-schema.js";
import { parseYaml, type ParsedYaml } from "./parse.js";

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

/** One item for each document. Aliases share their anchor's data, and are not copies. */
export function dataOf(parsed: ParsedYaml): Data[] {
  const anchored = new Map<Anchored, Data>();
  let version: YamlVersion | undefined;

  function convert(written: ParsedNode | null, offset: number): Data {
    const node = written && resolve(parsed, written);
    if (!node) return { kind: "scalar", offset, value: null, text: "", plain: true };
    if (!node.anchor) return withTag(convertNode(node), node.tag);
    const data = anchored.get(node) ?? {
      ...withTag(convertNode(node), node.tag),
      isAnchored: true,
    };
    anchored.set(node, data);
    return data;
  }

  function convertNode(node: Anchored): Data {
    const offset = node.range[0];
    if (isMap(node)) return convertMapping(node);
    if (!isScalar(node)) {
      return { kind: "list", offset, items: node.items.map((item) => convert(item, offset)) };
    }
    const plain = node.tag
      ? /^tag:.*:(int|float|bool|null)$/.test(node.tag)
      : node.type === "PLAIN";
    const scalar = {
      kind: "scalar",
      offset,
      value: scalarValue(node),
      text: node.source,
      plain,
    } as const;
    return version ? withText({ ...scalar, version }, scalar.text) : scalar;
  }

  function convertMapping(node: YAMLMap.Parsed): MappingData {
    const entries = new Map<string, Entry>();
    const own = new Map<string, number>();
    const duplicates: (DuplicateKey & Entry)[] = [];
    let hidden: Data | undefined;
    let mergeOffset: number | undefined;
    for (const pair of node.items) {
      const offset = pair.key.range[0];
      const value = convert(pair.value, offset);
      if (isMergeKey(pair.key)) {
        mergeOffset ??= offset;
        hidden ??= (value.kind === "list" && !value.unknown ? value.items : [value]).find(
          (each) => each.unknown,
        );
        // The mapping's own keys win over merged ones, and an earlier merge over a later.
        for (const merged of mergedMappings(value, parsed.source, offset)) {
          for (const [name, entry] of merged.entries)
            if (!entries.has(name)) entries.set(name, entry);
          for (const duplicate of merged.duplicates) duplicates.push(duplicate);
        }
        continue;
      }
      const name = keyName(parsed, pair.key);
      const firstOffset = own.get(name);
      if (firstOffset === undefined) {
        own.set(name, offset);
        entries.set(name, { offset, value });
      } else {
        duplicates.push({ name, offset, firstOffset, value });
      }
    }
    const mapping = {
      kind: "mapping",
      offset: node.range[0],
      entries,
      duplicates,
      mergeOffset,
    } as const;
    // With `<<: !include a.yaml`, nobody here knows which keys it has.
    return hidden ? { ...mapping, tag: hidden.tag, unknown: true } : mapping;
  }

  return parsed.documents.map(({ contents, range, directives }) => {
    version = directives.yaml.version === "1.1" ? "1.1" : undefined;
    return convert(contents, range[0]);
  });
}

/** `!` alone only says that a scalar is a string. */
function withTag(data: Data, written: string | undefined): Data {
  if (written === undefined || written === "!") return data;
  const tag = shortTag(written);
  if (!kindOfTag(tag)) return { ...data, tag, unknown: true };
  return data.kind === "scalar" ? withText({ ...data, tag }, data.text) : { ...data, tag };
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

function mergedMappings(value: Data, source: Source, offset: number): MappingData[] {
  return (value.kind === "list" && !value.unknown ? value.items : [value]).flatMap((merged) => {
    if (merged.kind === "mapping") return merged;
    if (merged.unknown) return [];
    const message = "A merge key (<<) takes a mapping or a list of mappings.";
    throw new Refusal("malformed-yaml", message, locate(source, offset));
  });
}

function resolve(parsed: ParsedYaml, node: ParsedNode): Anchored | undefined {
  return isAlias(node) ? parsed.aliases.get(node) : node;
}

/** A key's name is its text, whatever its type: `on`, `404`, `null`. */
export function keyName(parsed: ParsedYaml, key: ParsedNode): string {
  const node = resolve(parsed, key) ?? key;
  return isScalar(node) ? node.source : parsed.text.slice(key.range[0], key.range[1]).trim();
}

export function scalarValue(node: Pick<Scalar.Parsed, "value" | "source">): ScalarData["value"] {
  const { value, source } = node;
  if (typeof value === "number") {
    const isLong = !Number.isSafeInteger(value) && /^([-+]?\d+|0x[\da-f]+|0o\d+)$/i.test(source);
    return isLong ? BigInt(source) : value;
  }
  return value === null || typeof value === "boolean" ? value : source;
}

/** The data of a file without a duplicate key. It must be one document, unless `pick` picks one. */
export function readData(source: Source, pick?: (documents: Data[]) => Data | undefined): Data {
  const parsed = parseYaml(source);
  refuseDuplicate(source, parsed.duplicate);
  const documents = dataOf(parsed).filter((data) => !isNull(data));
  const [first, second] = documents;
  if (second) {
    const picked = pick?.(documents);
    if (picked) return picked;
    const message = "A second document starts here, and this file must hold one.";
    throw new Refusal("malformed-yaml", message, locate(source, second.offset));
  }
  return first ?? { kind: "scalar", offset: 0, value: null, text: "", plain: true };
}

export function isNull(data: Data): boolean {
  return data.kind === "scalar" && data.value === null;
}

/** A list or a mapping with each of its values replaced. An item has no key. */
export function mapValues(data: Data, replace: (value: Data, key?: string) => Data): Data {
  if (data.kind === "scalar") return data;
  if (data.kind === "list") return { ...data, items: data.items.map((item) => replace(item)) };
  const entries = [...data.entries].map(
    ([key, entry]) => [key, { ...entry, value: replace(entry.value, key) }] as const,
  );
  return { ...data, entries: new Map(entries) };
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
  replace: (data: Data, path: string) => Data | undefined,
): Data {
  const done = new Map<Data, Data>();
  function visit(data: Data, path: string): Data {
    const replaced = (): Data =>
      replace(data, path) ?? mapValues(data, (each, key) => visit(each, extend(path, key ?? ITEM)));
    return data.unknown ? data : getOrCompute(done, data, replaced);
  }
  return visit(top, TOP);
}
