import type { Location } from "../../diagnostics/diagnostic.js";
import { cached } from "./cached.js";

/** The text of a file. Every offset counts from the start of `text`, after the byte-order mark. */
export interface Source {
  /** The name that diagnostics give it. */
  readonly file: string;
  readonly bom: string;
  readonly text: string;
  /** For YAML embedded in a string: the outer file, and how offsets map into it. */
  readonly within?: { readonly source: Source; offsetOf(offset: number): number };
}

export function sourceOf(file: string, content: string): Source {
  const bom = content.startsWith("\uFEFF") ? "\uFEFF" : "";
  return { file, bom, text: content.slice(bom.length) };
}

const lineStarts = cached(({ text }: Source): number[] => {
  const starts = [0];
  for (const end of text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length);
  return starts;
});

export function locate(source: Source, offset: number): Required<Location> {
  if (source.within) return locate(source.within.source, source.within.offsetOf(offset));
  const starts = lineStarts(source);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { file: source.file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

/** A line's text, without its ending. */
export function lineText(source: Source, line: number): string {
  const starts = lineStarts(source);
  const start = starts[line - 1] ?? source.text.length;
  return source.text.slice(start, starts[line]).replace(/\r?\n?$/, "");
}

/** How the line at `offset` ends; for a last line without an ending, how the one before does. */
export function lineEnding(text: string, offset = 0): string {
  for (let at = offset; at < text.length; at++) {
    if (text[at] === "\n") return "\n";
    if (text[at] === "\r") return text[at + 1] === "\n" ? "\r\n" : "\r";
  }
  const last = text.lastIndexOf("\n");
  if (last < 0) return text.includes("\r") ? "\r" : "\n";
  return text[last - 1] === "\r" ? "\r\n" : "\n";
}

export function lineStartOf(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}
