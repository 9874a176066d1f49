import { getOrCompute } from "../syntax/text/cached.js";
import { stepsOf, type Step } from "../syntax/text/path.js";
import { decode, encode, type Pattern } from "./pattern.js";

/**
 * How far a path has got in some patterns: what is left of each alternative that can still match.
 * Two paths that have got equally far match alike, whatever is added to them. This decides no
 * match itself; it tells which places need not be visited twice.
 */
export type Progress = readonly string[];

export function startOf(patterns: readonly Pattern[]): Progress {
  return patterns.flatMap(({ alternatives }) => alternatives.map((a) => a.replace(/\*+/g, "*")));
}

/** Sorted, so that equal progress is an equal list. */
export function advance(progress: Progress, added: string): Progress {
  const text = encode(added);
  const rests = new Set<string>();
  const tried = new Set<string>();

  function consume(rest: string, from: number): void {
    const star = rest.indexOf("*");
    const literal = star < 0 ? rest : rest.slice(0, star);
    if (text.length - from <= literal.length) {
      if (literal.startsWith(text.slice(from))) rests.add(rest.slice(text.length - from));
      return;
    }
    if (star < 0 || !text.startsWith(literal, from)) return;
    // The star takes all that is left, or stops wherever what follows it can begin.
    rests.add(rest.slice(star));
    const next = rest.slice(star + 1);
    for (let at = from + star; at < text.length; at++) {
      if (text[at] !== next[0] || tried.has(`${at} ${next}`)) continue;
      tried.add(`${at} ${next}`);
      consume(next, at);
    }
  }

  for (const rest of progress) consume(rest, 0);
  return [...rests].sort();
}

const knownSteps = new Map<string, Step[]>();

/** The keys that the rest of the patterns name. A `*` left in one is a key that it matches. */
export function keysNamedBy(progress: Progress): string[] {
  const steps = progress.flatMap((rest) =>
    getOrCompute(knownSteps, rest, () => stepsOf(decode(rest))),
  );
  return [...new Set(steps.filter((step) => step !== null))];
}
