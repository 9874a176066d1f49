import { distance } from "fastest-levenshtein";
import { quote } from "./phrases.js";

/** The candidates that `word` could be a typo of, the likeliest first. */
export function nearMisses(word: string, candidates: Iterable<string>): string[] {
  const typed = wordsOf(word);
  return [...candidates]
    .map((candidate) => ({
      candidate,
      typos: candidate === word ? Infinity : typosInName(typed, wordsOf(candidate)),
    }))
    .filter(({ typos }) => typos < Infinity)
    .sort((a, b) => a.typos - b.typos)
    .map(({ candidate }) => candidate);
}

/** A sentence to append to a message. Empty if no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const [nearest] = nearMisses(word, candidates);
  return nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
}

/** The candidates that extend `word`, if they are few: `env_file` and `environment` for `env`. */
export function longerNames(word: string, candidates: Iterable<string>): string[] {
  const stems = wordsOf(word).map((each) => (each.length > 4 ? each.replace(/[ey]$/, "") : each));
  const has = (words: readonly string[], stem: string): boolean =>
    words.some((each) => (stem.length < 3 ? each === stem : each.startsWith(stem)));
  const found = [...candidates].filter((each) => stems.every((stem) => has(wordsOf(each), stem)));
  return stems.length > 0 && found.length <= 3 ? found : [];
}

/** Case, separators and a suffix such as `/development` are what people misremember most. */
function wordsOf(name: string): string[] {
  const spaced = name
    .normalize("NFKC")
    .replace(/\/[a-z]+$/i, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced
    .toLowerCase()
    .split(/[-_ ]+/)
    .filter(Boolean);
}

function typosInName(typed: readonly string[], meant: readonly string[]): number {
  const [a, b] = [typed.join(""), meant.join("")];
  if (Math.abs(a.length - b.length) > 2) return Infinity;
  const whole = typosInWord(a, b);
  if (whole === 0 || whole === Infinity) return whole;
  // `og_description` is not `description`, nor `min_interval` `max_interval`.
  const [fewer, more] = typed.length < meant.length ? [typed, meant] : [meant, typed];
  if (fewer.length < more.length)
    return fewer.every((each) => more.includes(each)) ? Infinity : whole;
  const isOtherWord = (word: string, index: number): boolean => {
    const other = meant[index] ?? "";
    return word.length === other.length
      ? typosInWord(word, other) === Infinity
      : distance(word, other) > 2;
  };
  return typed.some(isOtherWord) ? Infinity : whole;
}

const KEYBOARD = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];

function typosInWord(a: string, b: string): number {
  if (a === b) return 0;
  const length = Math.max(a.length, b.length);
  const letters = (word: string): string => word.split("").sort().join("");
  const digits = (word: string): string => word.replace(/\D/g, "");
  const edits = distance(a, b);
  // Levenshtein counts two swapped letters as two edits, but they are one typo.
  const typos = edits >= 2 && letters(a) === letters(b) ? edits - 1 : edits;
  if (length < 3 || typos > (length < 8 ? 1 : length < 12 ? 2 : 3)) return Infinity;
  // `ipv4` is not a typo of `ipv6`, nor `internal` of `external`.
  if ((digits(a) && digits(b) && digits(a) !== digits(b)) || (typos > 1 && a[0] !== b[0]))
    return Infinity;
  if (edits > 1 || a.length !== b.length || length > 4) return typos;

  // Short words lie close together: `port` is one letter from `post` and from `sort`.
  const at = a.split("").findIndex((letter, index) => letter !== b[index]);
  const [from, to] = [keyboardPosition(a.charAt(at)), keyboardPosition(b.charAt(at))];
  const isAdjacent = Math.abs(from.row - to.row) <= 1 && Math.abs(from.column - to.column) <= 1;
  return at > 0 && (isAdjacent || /^[aeiouy]{2}$/.test(a.charAt(at) + b.charAt(at)))
    ? typos
    : Infinity;
}

function keyboardPosition(letter: string): { row: number; column: number } {
  const row = KEYBOARD.findIndex((each) => each.includes(letter));
  return { row, column: KEYBOARD[row]?.indexOf(letter) ?? NaN };
}
