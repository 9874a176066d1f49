import { expand } from "brace-expansion";

/** One of a rule's `path_patterns`: `*` is any run of characters, `{a,b}` either, all else literal. */
export class Pattern {
  private readonly start: string;
  private runs: readonly string[][] | undefined;
  private expansions: readonly string[] | undefined;

  constructor(
    readonly text: string,
    /** Where it stands in the descriptions file. */
    readonly offset: number,
  ) {
    this.start = text.replace(/[*{].*/s, "");
  }

  matches(path: string): boolean {
    if (this.start === this.text) return path === this.text;
    // Most paths differ from a pattern before its first wildcard.
    if (!path.startsWith(this.start)) return false;
    const encoded = encode(path);
    this.runs ??= this.alternatives.map((each) => each.split("*"));
    return this.runs.some((runs) => hasRuns(encoded, runs));
  }

  /** The pattern without braces, encoded: `*` is the only syntax left. */
  get alternatives(): readonly string[] {
    return (this.expansions ??= expanded(encode(this.text)));
  }
}

/** Whether a text is these runs of characters in order, with anything between them. */
function hasRuns(text: string, [first = "", ...rest]: readonly string[]): boolean {
  const last = rest.pop();
  if (last === undefined || !text.startsWith(first)) return text === first && last === undefined;
  let at = first.length;
  for (const run of rest) {
    const found = text.indexOf(run, at);
    if (found < 0) return false;
    at = found + run.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}

/** The package is slow to start, so the usual pattern, with one or two plain `{a,b}`, goes without it. */
function expanded(pattern: string): string[] {
  const pieces = pattern.split(/\{([^{}]*,[^{}]*)\}/);
  if (pieces.length > 5 || pieces.some((piece) => /[{}]/.test(piece))) return expand(pattern);
  const options = pieces.map((piece, index) => (index % 2 ? piece.split(",") : [piece]));
  return options.reduce((starts, ends) =>
    starts.flatMap((start) => ends.map((end) => start + end)),
  );
}

const LITERAL = 0xf000;
const ESCAPED = 0xf080;

/**
 * Moves the punctuation that a glob would read as syntax into Unicode's private-use area.
 * An escaped character becomes a single one of its own, so `*.name` cannot match `.app\.name`.
 */
export function encode(text: string): string {
  return text.replace(/\\[.[\]\\]|[ !#$()+./?@[\\\]^|]/g, (found) =>
    String.fromCharCode(
      found.length === 1 ? LITERAL + found.charCodeAt(0) : ESCAPED + found.charCodeAt(1),
    ),
  );
}

export function decode(text: string): string {
  return text.replace(/[\uf000-\uf0ff]/g, (found) => {
    const code = found.charCodeAt(0);
    return code < ESCAPED
      ? String.fromCharCode(code - LITERAL)
      : `\\${String.fromCharCode(code - ESCAPED)}`;
  });
}
