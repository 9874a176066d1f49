import { isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap } from "yaml";
import { Refusal } from "../diagnostics/refusal.js";
import { locate, type Source } from "../text/source.js";
import { isMergeKey, refuseDuplicate, type Anchored, type DuplicateKey } from "./audit.js";
import { parseYaml, type ParsedYaml } from "./parse.js";

export type Json = null | boolean | number | string | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json;
}

/** A document's data, with aliases and merge keys resolved, that still knows where it was written. */
export type Data = ScalarData | ListData | MappingData;

export interface ScalarData {
  readonly kind: "scalar";
  readonly offset: number;
  readonly value: null | boolean | number | bigint | string;
  /** The scalar before it was given a type: `1.0` where `value` is 1. */
  readonly text: string;
  /** Neither quoted nor tagged as a string, so that its text decides its type. */
  readonly plain: boolean;
}

export interface ListData {
  readonly kind: "list";
  readonly offset: number;
  readonly items: readonly Data[];
}

export interface MappingData {
  readonly kind: "mapping";
  readonly offset: number;
  readonly entries: ReadonlyMap<string, Entry>;
  /** Later uses of a key, which `entries` leaves out. */
  readonly duplicates: readonly DuplicateKey[];
}

export interface Entry {
  /** Where the key is. */
  readonly offset: number;
  readonly value: Data;
}

/** One item for each document. Aliases share their anchor's data, and are not copies. */
export function dataOf(parsed: ParsedYaml): Data[] {
  const anchored = new Map<Anchored, Data>();

  function convert(written: ParsedNode | null, offset: number): Data {
    const node = written && resolve(parsed, written);
    if (!node) return { kind: "scalar", offset, value: null, text: "", plain: true };
    const data = anchored.get(node) ?? convertNode(node);
    if (node.anchor) anchored.set(node, data);
    return data;
  }

  function convertNode(node: Anchored): Data {
    const offset = node.range[0];
    if (isMap(node)) return convertMapping(node);
    if (!isScalar(node)) {
      return { kind: "list", offset, items: node.items.map((item) => convert(item, offset)) };
    }
    const plain = node.tag ? /:(int|float|bool|null)$/.test(node.tag) : node.type === "PLAIN";
    return { kind: "scalar", offset, value: scalarValue(node), text: node.source, plain };
  }

  function convertMapping(node: YAMLMap.Parsed): MappingData {
    const entries = new Map<string, Entry>();
    const own = new Map<string, number>();
    const duplicates: DuplicateKey[] = [];
    for (const pair of node.items) {
      const offset = pair.key.range[0];
      const value = convert(pair.value, offset);
      if (isMergeKey(pair.key)) {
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
        duplicates.push({ name, offset, firstOffset });
      }
    }
    return { kind: "mapping", offset: node.range[0], entries, duplicates };
  }

  return parsed.documents.map((document) => convert(document.contents, document.range[0]));
}

function mergedMappings(value: Data, source: Source, offset: number): MappingData[] {
  return (value.kind === "list" ? value.items : [value]).map((merged) => {
    if (merged.kind === "mapping") return merged;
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

/** Plain lists, objects and scalars, with each large integer as `long` makes it. */
export function toPlain(data: Data, long: (integer: bigint) => unknown): unknown {
  if (data.kind === "list") return data.items.map((item) => toPlain(item, long));
  if (data.kind === "scalar") return typeof data.value === "bigint" ? long(data.value) : data.value;
  return Object.fromEntries(
    [...data.entries].map(([name, { value }]) => [name, toPlain(value, long)]),
  );
}

export function toJson(data: Data): Json {
  return toPlain(data, Number) as Json;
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
