import type { Edit } from "../../syntax/text/edits.js";
import { lineStartOf } from "../../syntax/text/source.js";
import type { BlockScalar, ParsedYaml } from "../../syntax/yaml/parse.js";

/** A comment that has a line to itself, or shares it with a list item's dash. */
export interface Line {
  readonly indent: string;
  /** From the `#` on. Empty for a blank line that confdoc adds. */
  readonly text: string;
  readonly ending: string;
}

/** Consecutive comment lines or, if there are none, the position where some could go. */
export interface Block {
  /** The start of its first line or, after a dash, of its first comment. */
  readonly start: number;
  /** The start of the line after it. */
  readonly end: number;
  readonly lines: readonly Line[];
  /** The column of its first comment, if that follows a dash: `- # comment`. */
  readonly dashColumn: number | undefined;
  readonly closes: BlockScalar | undefined;
}

const NO_LINES: readonly Line[] = [];
const BLANK = /^[ \t]*$/;
const AFTER_DASH = /^ *([-?:] +)*- +$/;

export function isAfterDash(prefix: string): boolean {
  return AFTER_DASH.test(prefix);
}

/** The file's blocks, keyed by their `end`. */
export function findBlocks({ source, text, comments }: ParsedYaml): Map<number, Block> {
  const blocks: (Block & { end: number; lines: Line[] })[] = [];
  for (const comment of comments) {
    const lineStart = lineStartOf(text, comment.start);
    const prefix = text.slice(lineStart, comment.start);
    const afterDash = !BLANK.test(prefix);
    if (afterDash && !isAfterDash(prefix)) continue;

    const textEnd = comment.start + comment.text.length;
    const end = text.indexOf("\n", textEnd) + 1 || text.length;
    const indent = afterDash ? " ".repeat(prefix.length) : prefix;
    const line = { indent, text: comment.text, ending: source.text.slice(textEnd, end) };
    const above = blocks.at(-1);
    if (above?.end === lineStart && !afterDash) {
      above.lines.push(line);
      above.end = end;
    } else {
      const [start, dashColumn] = afterDash ? [comment.start, prefix.length] : [lineStart];
      blocks.push({ start, end, lines: [line], dashColumn, closes: comment.closes });
    }
  }
  return new Map(blocks.map((block) => [block.end, block]));
}

export function emptyBlock(at: number, dashColumn?: number): Block {
  return { start: at, end: at, lines: NO_LINES, dashColumn, closes: undefined };
}

/** The edit that gives a block new lines. Undefined if only trailing spaces would change. */
export function rewrite(text: string, block: Block, lines: readonly Line[]): Edit | undefined {
  const isSame = (line: Line, index: number): boolean => {
    const old = block.lines[index];
    return old?.indent === line.indent && old.text.trimEnd() === line.text.trimEnd();
  };
  if (lines.length === block.lines.length && lines.every(isSame)) return undefined;

  const { start, end, dashColumn } = block;
  const body = lines.map((line) => line.indent + line.text + line.ending).join("");
  if (dashColumn === undefined) return { start, end, text: body };

  // The first thing after the dash shares its line, if it is at the column that the dash leaves.
  const margin = " ".repeat(dashColumn);
  const [opening] = block.lines;
  if (!opening) return { start, end, text: body.slice(dashColumn) + margin };
  if (lines[0]?.indent === margin) return { start, end, text: body.slice(dashColumn) };
  const nextIsAligned = text.startsWith(margin, end) && /\S/.test(text.charAt(end + dashColumn));
  if (lines.length === 0 && nextIsAligned) return { start, end: end + dashColumn, text: "" };
  return { start, end, text: opening.ending + body };
}
