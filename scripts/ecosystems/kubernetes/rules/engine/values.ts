import { celEnv, celList, celMap, isCelError, parse, plan } from "@bufbuild/cel";
import type { CelList, CelMap, CelValue } from "@bufbuild/cel";
import { quote } from "../../../../diagnostics/phrases.js";
import {
  exactValue,
  isNull,
  isObject,
  type Data,
  type Json,
  type JsonObject,
  type MappingData,
} from "../../../../syntax/yaml/data.js";
import { listKeysOf } from "../../keywords.js";
import { escaped, unescaped } from "../names.js";
import { CannotRun } from "./budget.js";

/** The lists whose order does not count, each with the keys that identify an item. A set has none. */
export const unordered = new WeakMap<CelList, readonly string[]>();

/** The properties of an object. A rule cannot be run if it reads one whose value is not known. */
class Fields extends Map<string, CelValue> {
  readonly unknown = new Set<string>();

  override get(key: string | bigint | boolean): CelValue | undefined {
    const written = String(key);
    const name = this.has(written) ? written : escaped(unescaped(written));
    if (this.unknown.has(name))
      throw new CannotRun(`the value of ${quote(unescaped(name))} is not known`);
    return super.get(name);
  }

  add(name: string, value: CelValue | undefined): void {
    this.set(name, value ?? null);
    if (value === undefined) this.unknown.add(name);
  }
}

/** A value as a rule sees it. Undefined if it is not known, or does not have its format. */
export function valueOf(data: Data, schema: Json | undefined): CelValue | undefined {
  const keywords = isObject(schema) ? schema : {};
  if (data.unknown) return undefined;
  if (data.kind === "list") return listOf(data.items, keywords);
  if (data.kind === "mapping") {
    const { additionalProperties, properties } = keywords;
    const isMap = isObject(additionalProperties) && !properties;
    return isMap ? mapOf(data, additionalProperties) : objectOf(data, properties);
  }
  const value = exactValue(data);
  if (typeof value === "string") return formatted(value, keywords.format);
  if (typeof value !== "number" && typeof value !== "bigint") return value;
  const isInt = keywords.type !== "number" && Number.isInteger(Number(value));
  return isInt ? BigInt(value) : Number(value);
}

function listOf(written: readonly Data[], schema: JsonObject): CelList | undefined {
  const items = written.map((item) => valueOf(item, schema.items));
  if (!items.every((item) => item !== undefined)) return undefined;
  const list = celList(items);
  const keys = listKeysOf(schema);
  if (keys) unordered.set(list, keys.map(escaped));
  return list;
}

function mapOf({ entries }: MappingData, ofValues: JsonObject): CelMap | undefined {
  const map = new Map<string, CelValue>();
  for (const [key, entry] of entries) {
    const value = valueOf(entry.value, ofValues);
    if (value === undefined) return undefined;
    map.set(key, value);
  }
  return celMap(map);
}

function objectOf({ entries }: MappingData, properties: Json | undefined): CelMap {
  const fields = new Fields();
  for (const [key, { value }] of entries) {
    const schema = isObject(properties) ? properties[key] : undefined;
    if (!isNull(value)) fields.add(escaped(key), valueOf(value, schema));
  }
  return celMap(fields);
}

const ENV = celEnv();
function conversion(expression: string): (text: string) => CelValue | undefined {
  const run = plan(ENV, parse(expression));
  return (text) => {
    const result = run({ text });
    return isCelError(result) ? undefined : result;
  };
}
const [duration, timestamp] = [conversion("duration(text)"), conversion("timestamp(text)")];

function formatted(text: string, format: Json | undefined): CelValue | undefined {
  switch (format) {
    case "duration":
      return duration(text) ?? duration(inGoUnits(text));
    case "date":
      return timestamp(`${text}T00:00:00Z`);
    case "date-time":
      return timestamp(text.toUpperCase());
    case "byte":
      return bytes(text);
    default:
      return text;
  }
}

const UNITS = [
  [/^(ns$|nano)/, 1, "ns"],
  [/^([uµ]s$|micro)/, 1, "us"],
  [/^(ms$|milli)/, 1, "ms"],
  [/^(s$|sec)/, 1, "s"],
  [/^(m$|min)/, 1, "m"],
  [/^(hr?$|hour)/, 1, "h"],
  [/^(d$|day)/, 24, "h"],
  [/^(wk?$|week)/, 168, "h"],
] as const;

/** A cluster also reads `2 days 1hr`: it adds up each whole number that has a unit after it. */
function inGoUnits(text: string): string {
  const parts = [...text.toLowerCase().matchAll(/(?<!\d)(\d+)\s*([a-zµ]+)/g)].flatMap(
    ([, amount, word = ""]) =>
      UNITS.filter(([name]) => name.test(word)).map(
        ([, factor, unit]) => `${Number(amount) * factor}${unit}`,
      ),
  );
  return parts.join("") || text;
}

function bytes(base64: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(base64), (each) => each.charCodeAt(0));
  } catch {
    return undefined;
  }
}
