import { getOrCompute } from "../text/cached.js";
import { grouped } from "../text/grouped.js";
import type { Alternatives, Atom, Term } from "./parse.js";
import { readPattern } from "./pattern.js";

export interface TextConstraints {
  readonly matching: readonly string[];
  readonly notMatching: readonly string[];
  readonly otherThan: readonly string[];
  readonly minLength: number;
  readonly maxLength: number;
}

/** In the order in which they are preferred. */
const CHARACTERS =
  "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_./:@+=,;!#$%&*?^~|()[]{}<>'\"`\\ ";

/**
 * The rest of ASCII, and one of each kind that a pattern in ASCII can tell apart beyond it: a letter,
 * a space, a line break, and the two that are ASCII letters when case is ignored.
 */
const RARE_CHARACTERS = `\n${String.fromCharCode(...Array(32).keys())}\x7fé\xa0\u2028\u017f\u212a`;
const BEYOND_ASCII = /\\[pP]|\\u(?!00[0-7]|\{[0-7]?\w\})/;

/** The work that one text may take. It is counted, not timed, so every machine agrees. */
const MAX_STEPS = 100_000;
/** How many optional parts may be passed at once, as in `(a?){9999}`, before the stack is at risk. */
const MAX_DEPTH = 400;

/**
 * The shortest text that meets the constraints. Undefined if there is none, or it takes too much
 * work. Look-behinds, word boundaries and back-references are not followed, so check the result.
 * Only where it `mayBeRare` does it try control characters that no pattern asks for.
 */
export function shortestText(constraints: TextConstraints, mayBeRare = false): string | undefined {
  return searchOnce(constraints, mayBeRare).text;
}

/** Whether it is certain that no text meets the constraints. */
export function hasNoText(constraints: TextConstraints): boolean {
  const isAscii = constraints.otherThan.every((text) => /^[\0-\x7f]*$/.test(text));
  return isAscii && searchOnce(constraints, true).isExhausted === true;
}

interface Result {
  readonly text?: string;
  /** Every text was ruled out, and nothing had to be guessed. */
  readonly isExhausted?: boolean;
}

/** A schema uses the same pattern at many keys. */
const found = new Map<string, Result>();

function searchOnce(constraints: TextConstraints, mayBeRare: boolean): Result {
  const characters = CHARACTERS + (mayBeRare ? RARE_CHARACTERS : "");
  const identity = JSON.stringify([constraints, mayBeRare]);
  return getOrCompute(found, identity, () => breadthFirst(constraints, characters));
}

function breadthFirst(constraints: TextConstraints, characters: string): Result {
  const { matching, notMatching, otherThan, minLength, maxLength } = constraints;
  if (minLength > maxLength) return { isExhausted: true };
  const states = new States();
  const start = states.join("all", [
    ...matching.map((pattern) => states.ofPattern(pattern) ?? true),
    ...notMatching.map((pattern) => states.not(states.ofPattern(pattern) ?? false)),
  ]);
  const alphabet = states.alphabet(characters);
  const queue = [{ text: "", length: 0, state: start }];
  const seen = new Set<string>();
  for (const { text, length, state } of queue) {
    const isAllowed = length >= minLength && !otherThan.includes(text);
    if (isAllowed && states.after(state, END, length === 0) === true) return { text };
    if (Math.max(states.steps, queue.length) > MAX_STEPS) return {};
    if (length >= maxLength) continue;
    const rivals = otherThan.filter((each) => each.startsWith(text));
    for (const alike of alphabet) {
      const next = states.after(state, alike[0], length === 0);
      if (next === false) continue;
      // Of characters that no pattern tells apart, one is enough, unless it begins a barred text.
      for (const character of alike) {
        const longer = text + character;
        const isRivalled = rivals.some((each) => each.startsWith(longer));
        const identity = `${idOf(next)} ${Math.min(length, minLength)} ${isRivalled ? longer : ""}`;
        if (seen.size < seen.add(identity).size)
          queue.push({ text: longer, length: length + 1, state: next });
        if (!isRivalled) break;
      }
    }
  }
  return { isExhausted: states.isExact };
}

/** What the rest of a text must be like: after `a`, the pattern `ab|ac` leaves `b` or `c`. */
type State = boolean | (Expression & { readonly id: number });

type Expression =
  | { readonly kind: "term"; readonly term: Term; readonly rest: State }
  | { readonly kind: "all" | "any"; readonly parts: readonly State[] }
  | { readonly kind: "not"; readonly part: State };

const END = undefined;
const ANYTHING: Term = { atom: { kind: "character", test: /^[^]$/u }, least: 0, most: Infinity };

const idOf = (state: State): string => String(typeof state === "boolean" ? state : state.id);

/** Brzozowski's derivatives. Each state is made once, so that a search can tell where it has been. */
class States {
  steps = 0;
  /** False once it has met something that it can only approximate. */
  isExact = true;
  private depth = 0;
  private readonly known = new Map<string, State>();
  private readonly atoms = new Map<Atom, number>();
  private readonly moves = new Map<string, State | "under way">();

  /** Undefined if the pattern cannot be read. */
  ofPattern(pattern: string): State | undefined {
    const read = readPattern(pattern);
    if (typeof read === "string") return undefined;
    this.noteAtoms(read.body);
    const state = this.either(read.body, true);
    const isAnchored = read.body.every(
      ([first]) => first?.atom.kind === "start" && first.least > 0,
    );
    return isAnchored ? state : this.sequence(ANYTHING, state);
  }

  /** The characters worth trying, in groups that no pattern tells apart. */
  alphabet(usual: string): string[][] {
    const atoms = [...this.atoms.keys()].filter((atom) => atom.kind === "character");
    const characters = [...new Set(usual)];
    for (const { test, literal } of atoms) {
      if (!characters.some((each) => test.test(each))) characters.push(literal ?? firstMatch(test));
    }
    const tests = [...new Map(atoms.map(({ test }) => [String(test), test])).values()];
    const groups = characters.map(
      (each) => [tests.map((test) => Number(test.test(each))).join(""), each] as const,
    );
    return [...grouped(groups).values()];
  }

  join(kind: "all" | "any", states: readonly State[]): State {
    const neutral = kind === "all";
    if (states.includes(!neutral)) return !neutral;
    const parts = new Set(
      states.flatMap((each) =>
        typeof each === "boolean" ? [] : each.kind === kind ? each.parts : [each],
      ),
    );
    const [first = neutral, second] = parts;
    if (second === undefined) return first;
    this.steps += parts.size;
    return this.once(`${kind} ${[...parts].map(idOf).sort().join()}`, { kind, parts: [...parts] });
  }

  not(part: State): State {
    return typeof part === "boolean" ? !part : this.once(`not ${part.id}`, { kind: "not", part });
  }

  /** The state after one more character. At the `END`, that is true or false. */
  after(state: State, character: string | typeof END, isFirst: boolean): State {
    if (typeof state === "boolean") return state;
    const move = `${state.id} ${isFirst} ${character ?? ""}`;
    const known = this.moves.get(move);
    // `(a*)*` comes back to the same state without reading a character.
    if (known === "under way" || this.depth >= MAX_DEPTH) return (this.isExact = false);
    if (known !== undefined) return known;
    this.steps++;
    this.moves.set(move, "under way");
    this.depth++;
    const next = this.derivative(state, character, isFirst);
    this.depth--;
    this.moves.set(move, next);
    return next;
  }

  private derivative(state: Expression, character: string | typeof END, isFirst: boolean): State {
    const after = (each: State): State => this.after(each, character, isFirst);
    if (state.kind === "not") return this.not(after(state.part));
    if (state.kind !== "term") return this.join(state.kind, state.parts.map(after));

    const { atom, least, most } = state.term;
    const rest = this.sequence({ atom, least: Math.max(0, least - 1), most: most - 1 }, state.rest);
    const taken = (): State => {
      switch (atom.kind) {
        case "character":
          return character !== END && atom.test.test(character) && rest;
        case "group":
          return after(this.either(atom.body, rest));
        case "ahead": {
          const seen = after(this.either(atom.body, true));
          return this.join("all", [atom.negated ? this.not(seen) : seen, after(rest)]);
        }
        case "start":
        case "line-start":
          return isFirst && after(rest);
        case "end":
        case "line-end":
          return character === END && after(rest);
        case "back-reference":
          return after(this.sequence({ ...ANYTHING, least: 1 }, rest));
        default:
          return after(rest);
      }
    };
    return this.join("any", [least === 0 && after(state.rest), taken()]);
  }

  private either(body: Alternatives, rest: State): State {
    const ofTerms = (terms: readonly Term[]): State =>
      terms.reduceRight((later, term) => this.sequence(term, later), rest);
    return this.join("any", body.map(ofTerms));
  }

  private sequence(term: Term, rest: State): State {
    if (term.most === 0) return rest;
    const identity = `${this.atoms.get(term.atom) ?? "any"} ${term.least} ${term.most} ${idOf(rest)}`;
    return this.once(identity, { kind: "term", term, rest });
  }

  private noteAtoms(body: Alternatives): void {
    for (const { atom } of body.flat()) {
      if (!this.atoms.has(atom)) this.atoms.set(atom, this.atoms.size + 1);
      this.isExact &&=
        atom.kind === "character"
          ? !BEYOND_ASCII.test(atom.test.source)
          : ["start", "end", "group", "ahead"].includes(atom.kind);
      if ("body" in atom) this.noteAtoms(atom.body);
    }
  }

  private once(identity: string, expression: Expression): State {
    const state = this.known.get(identity) ?? { ...expression, id: this.known.size };
    this.known.set(identity, state);
    return state;
  }
}

function firstMatch(test: RegExp): string {
  let code = 0;
  while (code < 0x1ffff && !test.test(String.fromCodePoint(code))) code++;
  return String.fromCodePoint(code);
}
