import { joinLines } from "../../syntax/text/prose.js";
import type { Line } from "./blocks.js";
import { isCommentedOutKey, isNextLineDirective, isNote, isReserved } from "./line-kinds.js";
import { isMarked } from "../../syntax/text/mark.js";
import { withoutMarked } from "./marked-style.js";
import { toolBlockStart } from "./other-tools.js";
import { insertionIndex, isDescriptionLine, linesFor, type Request } from "./request.js";

type IsKnown = (line: Line) => boolean;

/** The new lines above a key in plain style, which replaces the nearest run of plain comments. */
export function plainLines(written: readonly Line[], request: Request): Line[] {
  const start = toolBlockStart(written, request);
  return [...ownLines(written.slice(0, start), request), ...withoutMarked(written.slice(start))];
}

function ownLines(written: readonly Line[], request: Request): Line[] {
  const { content, action } = request;
  // A line of the description counts as ours, even if it looks like YAML or a directive.
  const isKnown: IsKnown = (line) => isDescriptionLine(line, request);
  const lines = written.filter((line) => isKnown(line) || !isMarked(line.text));

  const [runStart, runEnd] = nearestRun(lines, request, isKnown);
  let start = runStart + commentedOutLength(lines.slice(runStart, runEnd), isKnown);
  // In the file's header, and above a key that `--once` skips, replace only what we recognise.
  if (request.atTop || action === "repeat") {
    start += unrecognisedLength(lines.slice(start, runEnd), request, isKnown);
  }
  if (action !== "describe") return lines.toSpliced(start, runEnd - start);

  const at = start < runEnd ? start : insertionIndex(lines, request);
  const gap = request.atTop && at > 0 ? [{ indent: "", text: "", ending: request.ending }] : [];
  const description = linesFor([...content.prose, ...content.facts], request);
  return lines.toSpliced(at, runEnd - start, ...gap, ...description);
}

/** Going up from the key: skips notes and directives, then takes the comments at its column. */
function nearestRun(lines: readonly Line[], request: Request, isKnown: IsKnown): [number, number] {
  const isSkipped = (line: Line): boolean =>
    !isKnown(line) && (isNote(line.text) || isNextLineDirective(line.text));
  const end = lines.findLastIndex((line) => !isSkipped(line)) + 1;
  const breaksRun = (line: Line): boolean =>
    !isKnown(line) && (line.indent !== request.indent || isReserved(line.text));
  return [lines.slice(0, end).findLastIndex(breaksRun) + 1, end];
}

/** How many lines at the top of a run are commented-out YAML, or stand above some. */
function commentedOutLength(run: readonly Line[], isKnown: IsKnown): number {
  let length = 0;
  let keyDepth = Infinity;
  run.forEach((line, index) => {
    const depth = line.text.slice(1).search(/\S/);
    if (depth < 0 || isKnown(line)) return;
    // A list under a key may stand at the key's own indentation.
    const isNested = depth > keyDepth || (depth === keyDepth && /^#\s*-( |$)/.test(line.text));
    if (!isNested) keyDepth = isCommentedOutKey(line.text) ? depth : Infinity;
    if (keyDepth < Infinity) length = index + 1;
  });
  return length;
}

/** The number of lines before the description starts, at whatever width or detail it has. */
function unrecognisedLength(run: readonly Line[], request: Request, isKnown: IsKnown): number {
  const summary = joinLines([request.content.summary]);
  const texts = run.map((line) => line.text.slice(1));
  const known = [...request.content.known];
  const first = run.findIndex((line, index) => {
    const text = line.text.trimEnd();
    if (text === "#") return false;
    if (isKnown(line)) return true;
    const isRewrapped = known.some((whole) => whole.startsWith(text));
    return isRewrapped && joinLines(texts.slice(index, index + summary.length)).startsWith(summary);
  });
  return first < 0 ? run.length : first;
}
