import type { Line } from "./blocks.js";
import { isNextLineDirective } from "./line-kinds.js";
import type { CommentText } from "./comment-text.js";

/** What a described key wants of the comment lines above it. */
export interface Request {
  readonly content: CommentText;
  /** `repeat` is for what is said already: at an earlier use under `--once`, or for another tool. */
  readonly action: "describe" | "strip" | "repeat";
  readonly indent: string;
  readonly ending: string;
  /** The lines run unbroken from the file's first line. */
  readonly atTop: boolean;
  /** A line that follows a dash or ends a block scalar: only one at its column can take its spot. */
  readonly pinned: Line | undefined;
}

export function linesFor(
  comments: readonly string[],
  { indent, ending }: Pick<Request, "indent" | "ending">,
): Line[] {
  return comments.map((text) => ({ indent, text, ending }));
}

/** Where a new description goes: at the end, but above the directives that touch the key. */
export function insertionIndex(lines: readonly Line[], request: Request): number {
  const touches = (line: Line): boolean =>
    isNextLineDirective(line.text) && (line !== request.pinned || line.indent === request.indent);
  return lines.findLastIndex((line) => !touches(line)) + 1;
}
