import { joinLines } from "../../syntax/text/prose.js";
import type { Line } from "./blocks.js";
import { isMarked, MARK } from "../../syntax/text/mark.js";
import { toolBlockStart } from "./other-tools.js";
import { insertionIndex, linesFor, type Request } from "./request.js";

export function withoutMarked(lines: readonly Line[]): Line[] {
  return lines.filter((line) => !isMarked(line.text));
}

/** The new lines above a key in marked style, which changes only the `# ::` lines. */
export function markedLines(lines: readonly Line[], request: Request): Line[] {
  const authors = withoutMarked(lines);
  if (request.action !== "describe") return authors;
  const { prose, facts } = request.content;
  const missing = [prose, facts].filter((comments) => !isWrittenByAuthor(comments, authors)).flat();
  const above = authors.slice(0, toolBlockStart(authors, request));
  return authors.toSpliced(insertionIndex(above, request), 0, ...linesFor(missing, request));
}

/** Whether the author's own lines already have this text, however it is wrapped. */
function isWrittenByAuthor(comments: readonly string[], authors: readonly Line[]): boolean {
  if (authors.length === 0) return false;
  const wanted = joinLines(comments.map((comment) => comment.slice(MARK.length)));
  const texts = authors.map(({ text }) => joinLines([text.replace(/^#+/, "")]));
  const nonEmpty = texts.filter(Boolean);
  return nonEmpty.some((_, first) => {
    let matched = 0;
    for (let i = first; matched < wanted.length; i++) {
      const text = nonEmpty[i];
      if (text === undefined || !wanted.startsWith(text, matched)) return false;
      matched += text.length + 1;
    }
    return true;
  });
}
