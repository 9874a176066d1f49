import { parsePattern, type ParsedPattern } from "./parse.js";
import { search } from "./search.js";

const known = new Map<string, ParsedPattern | string>();

/** A schema's pattern, or why it cannot be read. */
export function readPattern(pattern: string): ParsedPattern | string {
  let read = known.get(pattern);
  if (read === undefined) known.set(pattern, (read = parseOrSayWhy(pattern)));
  return read;
}

export function parseOrSayWhy(pattern: string): ParsedPattern | string {
  try {
    return parsePattern(pattern);
  } catch (error) {
    if (error instanceof SyntaxError) return error.message;
    throw error;
  }
}

/** Undefined if the pattern cannot be read, or takes too much work on this text. */
export function matches(pattern: string, text: string): boolean | undefined {
  const read = readPattern(pattern);
  return typeof read === "string" ? undefined : search(read, text);
}

/** Why `matches` returned undefined. */
export function whyUnmatched(pattern: string): string {
  const read = readPattern(pattern);
  return `the pattern ${pattern} ${typeof read === "string" ? `cannot be read: ${read}` : "takes too much work on it"}`;
}

/**
 * Shows a pattern of any text between two fixed ones as a template: `${{…}}` for `^\$\{\{.*\}\}$`.
 */
export function templateOf(pattern: string): string | undefined {
  const read = readPattern(pattern);
  const [terms, second] = typeof read === "string" ? [] : read.body;
  if (!terms || second) return undefined;
  const pieces = terms.map(({ atom, least, most }) => {
    if (atom.kind === "start" || atom.kind === "end") return "";
    if (atom.kind === "character" && least === 1 && most === 1) return atom.literal;
    const takesAny =
      least <= 1 &&
      most === Infinity &&
      SAMPLES.every((each) =>
        search({ body: [[{ atom, least: 1, most: 1 }]], referenced: new Set() }, each),
      );
    return takesAny ? "…" : undefined;
  });
  if (pieces.includes(undefined)) return undefined;
  const open = (index: number): string =>
    terms.at(index)?.atom.kind === (index ? "end" : "start") ? "" : "…";
  const template = (open(0) + pieces.join("") + open(-1)).replace(/…+/g, "…");
  return /[^…]…[^…]/.test(template) ? template : undefined;
}

const SAMPLES = ["a", "Z", "0", " ", ".", "é"];
