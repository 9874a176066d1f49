import { isNumeric, withAllDigits, type Numeric } from "./numbers.js";

/**
 * JSON in which a large integer keeps its digits. Node 20 gives a reviver no source text and has no
 * `JSON.rawJSON`, so each number passes through `JSON` as an index into a list of the real ones.
 */

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

function replaceNumbers(json: string, replace: (number: string) => string): string {
  return json.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') ? token : replace(token),
  );
}

/** `JSON.parse` for a text that is known to be JSON, with a bigint for each large integer. */
export function parseExactJson(json: string): unknown {
  const numbers: Numeric[] = [];
  const indexed = replaceNumbers(json, (text) =>
    String(numbers.push(withAllDigits(Number(text), text)) - 1),
  );
  return JSON.parse(indexed, (_key, value: unknown) =>
    typeof value === "number" ? numbers[value] : value,
  );
}

interface Options {
  readonly indent?: number;
  readonly replacer?: (key: string, value: unknown) => unknown;
}

/** `JSON.stringify` for anything that may hold a value of a schema, and so a bigint. */
export function jsonText(value: unknown, { indent, replacer }: Options = {}): string {
  if (!replacer && !hasBigInt(value)) return JSON.stringify(value, null, indent);
  const numbers: string[] = [];
  const toIndex = (key: string, original: unknown): unknown => {
    const each = replacer ? replacer(key, original) : original;
    if (!isNumeric(each)) return each;
    return numbers.push(typeof each === "bigint" ? String(each) : JSON.stringify(each)) - 1;
  };
  const indexed = JSON.stringify(value, toIndex, indent);
  return numbers.length > 0 ? replaceNumbers(indexed, (i) => numbers[Number(i)] ?? i) : indexed;
}

function hasBigInt(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "bigint";
  return Object.values(value).some(hasBigInt);
}
