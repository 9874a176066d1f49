import type { Alternatives, Atom, Term } from "./parse.js";
import { readPattern } from "./pattern.js";

/** Compares regular expressions by their text. `true` is certain; `false` may mean "unknown". */

/** Not `^.*$`: a dot matches no line break, so one end must be free. */
export function matchesAnything(pattern: string): boolean {
  return /^(\^?(\.\*|\(\.\*\))?|(\.\*|\(\.\*\))?\$)$/.test(pattern);
}

/** Whether `after` is `before` with wider classes or counts, more alternatives or fewer anchors. */
export function isLooser(before: string, after: string): boolean {
  const [old, now] = [parse(before), parse(after)];
  return !!old && !!now && covers(now, old);
}

/** Whether they are anchored to different beginnings, as `^x-` and `^env_` are. */
export function neverBothMatch(a: string, b: string): boolean {
  const [first, second] = [literalPrefix(a), literalPrefix(b)];
  return !first.startsWith(second) && !second.startsWith(first);
}

function literalPrefix(pattern: string): string {
  const [[anchor, ...terms] = [], second] = parse(pattern) ?? [];
  if (second || anchor?.atom.kind !== "start" || anchor.least === 0) return "";
  let text = "";
  for (const { atom, least, most } of terms) {
    if (atom.kind !== "character" || atom.literal === undefined || least === 0) break;
    text += atom.literal;
    if (most > 1) break;
  }
  return text;
}

const MAX_LENGTH = 2000;

/** Undefined for look-arounds and back-references, where a wider part can narrow the whole. */
function parse(pattern: string): Alternatives | undefined {
  const read = pattern.length > MAX_LENGTH ? "too long" : readPattern(pattern);
  const isPlain = (body: Alternatives): boolean =>
    body
      .flat()
      .every(({ atom }) => (atom.kind === "group" ? isPlain(atom.body) : !("body" in atom)));
  return typeof read !== "string" && read.referenced.size === 0 && isPlain(read.body)
    ? read.body
    : undefined;
}

function covers(wide: Alternatives, narrow: Alternatives): boolean {
  return narrow.every((terms) => wide.some((each) => coversTerms(each, terms)));
}

function coversTerms(wide: readonly Term[], narrow: readonly Term[]): boolean {
  let next = 0;
  for (const term of narrow) {
    const candidate = wide[next];
    if (candidate && coversTerm(candidate, term)) next++;
    else if (term.atom.kind !== "start" && term.atom.kind !== "end") return false;
  }
  return wide.slice(next).every(({ least }) => least === 0);
}

function coversTerm(wide: Term, narrow: Term): boolean {
  if (wide.least > narrow.least || wide.most < narrow.most) return false;
  const [a, b] = [wide.atom, narrow.atom];
  if (a.kind === "group" && b.kind === "group") return covers(a.body, b.body);
  return a.kind === "character" && b.kind === "character"
    ? coversCharacters(a, b)
    : a.kind === b.kind;
}

type Character = Extract<Atom, { kind: "character" }>;

/** Tries each character of the basic plane, and the first one past it. */
function coversCharacters(wide: Character, narrow: Character): boolean {
  if (String(wide.test) === String(narrow.test)) return true;
  if (narrow.literal !== undefined) return wide.test.test(narrow.literal);
  const isAstral = /\\[pP]\{|\\u\{\w{5}|\\u[dD][89abAB]/.test(
    wide.test.source + narrow.test.source,
  );
  if (wide.literal !== undefined || isAstral) return false;
  for (let code = 0; code <= 0x10000; code++) {
    const character = String.fromCodePoint(code);
    if (narrow.test.test(character) && !wide.test.test(character)) return false;
  }
  return true;
}
