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

/** The work that one text may take. It is counted, not timed, so every machine agrees. */
const MAX_STEPS = 100_000;
/** How many optional parts may be passed at once, as in `(a?){9999}`, before the stack is at risk. */
const MAX_DEPTH = 400;

/**
 * The shortest text that meets the constraints. Undefined if there is none, or it takes too much
 * work. Look-behinds, word boundaries and back-references are not followed, so check the result.
 */
export function shortestText(constraints: TextConstraints): string | undefined {
  const identity = JSON.stringify(constraints);
  if (!found.has(identity)) found.set(identity, breadthFirst(constraints));
  return found.get(identity);
}

/** A schema uses the same pattern at many keys. */
const found = new Map<string, string | undefined>();

function breadthFirst(constraints: TextConstraints): string | undefined {
  const { matching, notMatching, otherThan, minLength, maxLength } = constraints;
  const states = new States();
  const start = states.join("all", [
    ...matching.map((pattern) => states.ofPattern(pattern) ?? true),
    ...notMatching.map((pattern) => states.not(states.ofPattern(pattern) ?? false)),
  ]);
  const alphabet = states.alphabet();
  const queue = [{ text: "", length: 0, state: start }];
  const seen = new Set<string>();
  for (const { text, length, state } of queue) {
    const isAllowed = length >= minLength && !otherThan.includes(text);
    if (isAllowed && states.after(state, END, length === 0) === true) return text;
    if (states.steps > MAX_STEPS) break;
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
  return undefined;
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
  private depth = 0;
  private readonly known = new Map<string, State>();
  private readonly atoms = new Map<Atom, number>();
  private readonly moves = new Map<string, State>();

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
  alphabet(): string[][] {
    const atoms = [...this.atoms.keys()].filter((atom) => atom.kind === "character");
    const characters = Array.from(CHARACTERS);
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
    if (known !== undefined) return known;
    this.steps++;
    // `(a*)*` comes back to the same state without reading a character.
    this.moves.set(move, false);
    const next = ++this.depth <= MAX_DEPTH && this.derivative(state, character, isFirst);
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
