import type { Alternatives, Atom, ParsedPattern, Term } from "./parse.js";

/**
 * A state is a position in the text, plus the captures that back-references need. Each part of the
 * pattern advances all states at once, so there is no backtracking.
 */
type States = readonly number[];
type Captures = Readonly<Record<string, string>>;

/** The work that one search may do. It is counted, not timed, so every machine agrees. */
const SPARE_STEPS = 3_000_000;
const STEPS_PER_CHARACTER = 20;

const LINE_BREAK = /^[\n\r\u2028\u2029]/;

class TooMuchWork extends Error {}

/** Whether a pattern matches anywhere in a text. Undefined if the step limit is reached. */
export function search(pattern: ParsedPattern, text: string): boolean | undefined {
  try {
    return new Search(pattern, Array.from(text)).matches();
  } catch (error) {
    if (error instanceof TooMuchWork) return undefined;
    throw error;
  }
}

class Search {
  private readonly width: number;
  private readonly captures: Captures[] = [{}];
  private readonly captureIds = new Map<string, number>();
  private readonly looks = new Map<Atom, Map<number, boolean | ReadonlySet<number>>>();
  private steps: number;

  constructor(
    private readonly pattern: ParsedPattern,
    private readonly text: readonly string[],
  ) {
    this.width = text.length + 1;
    this.steps = SPARE_STEPS + STEPS_PER_CHARACTER * text.length;
  }

  matches(): boolean {
    return this.pattern.body.some((terms) => {
      const [first] = terms;
      const isAnchored = first?.atom.kind === "start" && first.least > 0;
      return this.alternatives([terms], isAnchored ? [0] : this.everywhere(0)).length > 0;
    });
  }

  private everywhere(base: number): States {
    return Array.from({ length: this.width }, (_, position) => base + position);
  }

  private alternatives(body: Alternatives, from: States): States {
    const ends = body.map((terms) =>
      terms.reduce((states, term) => this.repeat(term, states), from),
    );
    return ends.length === 1 ? (ends[0] ?? []) : [...new Set(ends.flat())];
  }

  private repeat({ atom, least, most }: Term, from: States): States {
    let states = from;
    for (let count = 0; count < least && states.length > 0; count++)
      states = this.once(atom, states);
    if (least === most || states.length === 0) return states;
    const reached = new Set(states);
    for (let count = least; count < most && states.length > 0; count++) {
      states = this.once(atom, states).filter((state) => reached.size < reached.add(state).size);
    }
    return [...reached];
  }

  private once(atom: Atom, from: States): States {
    const { text, width } = this;
    if ((this.steps -= from.length) < 0) throw new TooMuchWork();
    switch (atom.kind) {
      case "character":
        return from.filter((state) => atom.test.test(text[state % width] ?? "")).map((s) => s + 1);
      case "group": {
        const names = atom.names.filter((name) => this.pattern.referenced.has(name));
        if (names.length === 0) return this.alternatives(atom.body, from);
        const ends = from.flatMap((start) =>
          this.alternatives(atom.body, [start]).map((end) => this.captured(names, start, end)),
        );
        return [...new Set(ends)];
      }
      case "back-reference":
        return from.flatMap((state) => {
          const capture = this.captures[Math.floor(state / width)]?.[atom.name] ?? "";
          const { length } = Array.from(capture);
          const here = this.slice(state % width, (state % width) + length);
          const isSame = atom.ignoresCase
            ? here.toLowerCase() === capture.toLowerCase()
            : here === capture;
          return isSame ? [state + length] : [];
        });
      case "ahead":
      case "behind":
        return from.filter((state) => this.lookaroundMatches(atom, state) !== atom.negated);
      default:
        return from.filter((state) =>
          holds(atom.kind, text[(state % width) - 1], text[state % width]),
        );
    }
  }

  private lookaroundMatches(look: Extract<Atom, { negated: boolean }>, state: number): boolean {
    const known = this.looks.get(look) ?? new Map<number, boolean | ReadonlySet<number>>();
    this.looks.set(look, known);
    const position = state % this.width;
    // For a look-behind, one search from all positions answers for every position.
    const key = look.kind === "ahead" ? state : state - position;
    let seen = known.get(key);
    if (seen === undefined) {
      seen =
        look.kind === "ahead"
          ? this.alternatives(look.body, [state]).length > 0
          : new Set(
              this.alternatives(look.body, this.everywhere(key)).map((end) => end % this.width),
            );
      known.set(key, seen);
    }
    return typeof seen === "boolean" ? seen : seen.has(position);
  }

  private captured(names: readonly string[], start: number, end: number): number {
    const { width, captures, captureIds } = this;
    const capture = this.slice(start % width, end % width);
    const all = {
      ...captures[Math.floor(end / width)],
      ...Object.fromEntries(names.map((n) => [n, capture])),
    };
    const identity = JSON.stringify(all);
    const id = captureIds.get(identity) ?? captures.push(all) - 1;
    captureIds.set(identity, id);
    return id * width + (end % width);
  }

  private slice(start: number, end: number): string {
    if ((this.steps -= end - start + 10) < 0) throw new TooMuchWork();
    return this.text.slice(start, end).join("");
  }
}

function holds(kind: Atom["kind"], before: string | undefined, after: string | undefined): boolean {
  if (kind === "start" || kind === "end") return (kind === "start" ? before : after) === undefined;
  if (kind === "line-start") return before === undefined || LINE_BREAK.test(before);
  if (kind === "line-end") return after === undefined || LINE_BREAK.test(after);
  return (/\w/.test(before ?? "") !== /\w/.test(after ?? "")) === (kind === "boundary");
}
