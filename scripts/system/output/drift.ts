import { diffLines, formatPatch, type StructuredPatchHunk } from "diff";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { applyEdits, type Edit } from "../../syntax/text/edits.js";
import type { PlannedFile } from "./planned-file.js";

const CONTEXT = 3;

/** A search for the shortest diff is quadratic. Past this many lines, a longer one will do. */
const MAX_SEARCHED_EDITS = 2000;

/** Whole lines that replace others. `at` is the index of the first old line. */
interface Change {
  readonly at: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/**
 * The error for a file that is out of date, at its first changed line, with the diff that fixes it.
 */
export function driftDiagnostic(planned: PlannedFile): Diagnostic {
  const { file, before, text, drift } = planned;
  const bom = before?.bom ?? "";
  const old = bom + (before?.text ?? "");
  const edits =
    planned.edits?.map((edit) => ({
      text: edit.text,
      start: edit.start + bom.length,
      end: edit.end + bom.length,
    })) ?? searchEdits(old, text === undefined ? "" : bom + text);
  const lines = splitLines(old);
  const changes = changesOf(old, lines, edits);
  const name = file.replace(/^\//, "");
  const diff = formatPatch(
    {
      oldFileName: before ? `a/${name}` : "/dev/null",
      newFileName: text === undefined ? "/dev/null" : `b/${name}`,
      oldHeader: undefined,
      newHeader: undefined,
      hunks: hunksOf(lines, changes),
    },
    { includeIndex: false, includeUnderline: false, includeFileHeaders: true },
  );
  const line = Math.max(Math.min((changes[0]?.at ?? 0) + 1, lines.length), 1);
  return { ...drift, severity: "error", file, ...(before && { line, column: 1 }), diff };
}

function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function searchEdits(before: string, after: string): Edit[] {
  const parts = diffLines(before, after, { maxEditLength: MAX_SEARCHED_EDITS });
  if (!parts) return [{ start: 0, end: before.length, text: after }];
  let offset = 0;
  return parts.flatMap(({ value, added, removed }) => {
    const start = offset;
    if (!added) offset += value.length;
    return added || removed ? [{ start, end: offset, text: added ? value : "" }] : [];
  });
}

/** Widens the edits to whole lines, joins those that share one, and drops lines that stay. */
function changesOf(text: string, lines: readonly string[], edits: readonly Edit[]): Change[] {
  const spans: { at: number; start: number; end: number; edits: Edit[] }[] = [];
  let index = 0;
  let offset = 0;
  const goToLineOf = (target: number): void => {
    while (index < lines.length - 1 && offset + (lines[index]?.length ?? 0) <= target) {
      offset += lines[index++]?.length ?? 0;
    }
  };
  for (const edit of edits) {
    goToLineOf(edit.start);
    let span = spans.at(-1);
    if (!span || span.end <= offset) {
      spans.push((span = { at: index, start: offset, end: offset, edits: [] }));
    }
    goToLineOf(edit.end);
    span.end = offset + (lines[index]?.length ?? 0);
    span.edits.push({ ...edit, start: edit.start - span.start, end: edit.end - span.start });
  }
  return spans.map(({ at, start, end, edits: within }) => {
    const old = text.slice(start, end);
    return trimmed({ at, removed: splitLines(old), added: splitLines(applyEdits(old, within)) });
  });
}

function trimmed({ at, removed, added }: Change): Change {
  const shorter = Math.min(removed.length, added.length);
  let head = 0;
  while (head < shorter && removed[head] === added[head]) head++;
  let tail = 0;
  while (tail < shorter - head && removed.at(-1 - tail) === added.at(-1 - tail)) tail++;
  const middle = (all: readonly string[]): string[] => all.slice(head, all.length - tail);
  return { at: at + head, removed: middle(removed), added: middle(added) };
}

function hunksOf(lines: readonly string[], changes: readonly Change[]): StructuredPatchHunk[] {
  const hunks: StructuredPatchHunk[] = [];
  let done = 0;
  let growth = 0;
  const show = (sign: " " | "-" | "+", shown: readonly string[]): void => {
    const hunk = hunks.at(-1);
    if (!hunk) return;
    for (const line of shown) {
      if (line.endsWith("\n")) hunk.lines.push(sign + line.slice(0, -1));
      else hunk.lines.push(sign + line, "\\ No newline at end of file");
    }
    if (sign !== "+") hunk.oldLines += shown.length;
    if (sign !== "-") hunk.newLines += shown.length;
  };
  for (const { at, removed, added } of changes) {
    if (hunks.length === 0 || at - done > 2 * CONTEXT) {
      show(" ", lines.slice(done, done + CONTEXT));
      done = Math.max(at - CONTEXT, 0);
      const newStart = done + 1 + growth;
      hunks.push({ oldStart: done + 1, oldLines: 0, newStart, newLines: 0, lines: [] });
    }
    show(" ", lines.slice(done, at));
    show("-", removed);
    show("+", added);
    done = at + removed.length;
    growth += added.length - removed.length;
  }
  show(" ", lines.slice(done, done + CONTEXT));
  return hunks;
}
