import type { Line } from "./blocks.js";
import { isNextLineDirective } from "./line-kinds.js";
import type { CommentText } from "./comment-text.js";

/** What should happen to the comment lines above a key. */
export interface Request {
  readonly content: CommentText;
  /** `repeat`: the text is there already, at an earlier key (`--once`) or for another tool. */
  readonly action: "describe" | "strip" | "repeat";
  readonly indent: string;
  readonly ending: string;
  /** The comment lines start on the first line of the file. */
  readonly atTop: boolean;
  /** A line that follows a dash or ends a block scalar. Its replacement must keep its column. */
  readonly pinned: Line | undefined;
}

export function isDescriptionLine(line: Line, key: Pick<Request, "indent" | "content">): boolean {
  return line.indent === key.indent && key.content.known.has(line.text.trimEnd());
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
