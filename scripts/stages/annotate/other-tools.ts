import { withoutType } from "../../model/defaults/comments.js";
import { extend, stepsOf, TOP } from "../../syntax/text/path.js";
import { grouped } from "../../syntax/text/grouped.js";
import { joinLines } from "../../syntax/text/prose.js";
import { lineStartOf } from "../../syntax/text/source.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";
import type { Line } from "./blocks.js";
import { isCommentedOutKey, isNextLineDirective, isNote, opensToolBlock } from "./line-kinds.js";
import { isMarked } from "../../syntax/text/mark.js";
import type { Request } from "./request.js";

/** The comments that Helm's tools read: helm-docs, the schema generators and Bitnami's readme-generator. */

/** `## @param a.b [array] Text`, or helm-docs' older `# a.b -- Text`. Both may stand anywhere. */
const BY_PATH = /^#+\s*(?:@param\s+(\S+)\s+(?:\[[^\]]*\](?!\()\s*)?|(?!@)(\S+)\s+--\s+)(.*)/;

/** A `description` in a `# @schema` line, or in a block of those. */
const SCHEMA_TEXT =
  /^#\s*(?:@schema\s(?:.*;)?\s*)?description:\s*["']?(.*?)["']?\s*(?:;\s*\w+:.*)?$/;

/**
 * Where the lines that are another tool's begin. They run from there to the key, since helm-docs
 * and helm-schema read every comment that follows their mark.
 */
export function toolBlockStart(
  lines: readonly Line[],
  { indent, content, pinned }: Pick<Request, "indent" | "content"> & Partial<Request>,
): number {
  const isOwn = (line: Line): boolean =>
    line.indent === indent && content.known.has(line.text.trimEnd());
  // At another column, a block that leads to commented-out YAML is about that.
  const lastYaml = lines.findLastIndex((line) => isCommentedOutKey(line.text));
  let start = lines.findIndex(
    (line, index) =>
      opensToolBlock(line.text) && !isOwn(line) && (line.indent === indent || index > lastYaml),
  );
  if (start < 0) return lines.length;

  // Bitnami's blocks open with `##` lines that have no tag.
  const belongs = (line: Line | undefined, next: Line | undefined): boolean =>
    line?.indent === indent &&
    !isMarked(line.text) &&
    (isNextLineDirective(line.text) || (isNote(line.text) && isNote(next?.text ?? "")));
  while (belongs(lines[start - 1], lines[start])) start--;
  return start === 0 && pinned && pinned.indent !== indent ? 1 : start;
}

/** What other tools' comments say of the keys of one file. */
export class ToolTexts {
  private readonly byPath: ReadonlyMap<string, readonly string[]>;
  /** What a `# @schema` at the end of a line says, under the start of that line. */
  private readonly byLine = new Map<number, string>();
  /** The lines that a `# @schema` further up has opened a block for, perhaps across a blank line. */
  private readonly fenced = new Set<number>();
  /** Most files have none, and need not be looked at again. */
  readonly isEmpty: boolean;

  constructor({ comments, text: whole }: ParsedYaml) {
    const opening = comments.filter(({ text }) => opensToolBlock(text));
    this.isEmpty = opening.length === 0;
    this.byPath = grouped(
      opening.flatMap(({ text }) => {
        const [, param, key = param, said = ""] = BY_PATH.exec(text) ?? [];
        return key === undefined
          ? []
          : [[stepsOf(key).reduce(extend, TOP), withoutType(said)] as const];
      }),
    );
    let open: number[] | undefined;
    let end = 0;
    for (const { start, text } of this.isEmpty ? [] : comments) {
      const line = lineStartOf(whole, start);
      if (whole.slice(line, start).trim()) this.byLine.set(line, SCHEMA_TEXT.exec(text)?.[1] ?? "");
      if (whole.slice(end, start).trim()) open = undefined;
      end = start + text.length;
      open?.push(line);
      if (!/^#\s*@schema\s*$/.test(text)) continue;
      for (const each of open ?? []) this.fenced.add(each);
      open = open ? undefined : [];
    }
  }

  /** Whether a line lies in a `# @schema` block that began above it. */
  isFenced(lineStart: number): boolean {
    return this.fenced.has(lineStart);
  }

  /** Whether the block above a key, or a line that names its path, say this in whole sentences. */
  give(prose: string, path: string, lineStart: number, block: readonly Line[]): boolean {
    const texts = [
      proseIn(block),
      ...[this.byLine.get(lineStart) ?? "", ...(this.byPath.get(path) ?? [])].map((said) => [said]),
    ];
    return texts.some((lines) =>
      says(lines.map((line) => wordsOf(line)).filter(Boolean), withoutType(wordsOf(prose))),
    );
  }
}

function proseIn(block: readonly Line[]): string[] {
  return block.flatMap(({ text: comment }) => {
    const keyed = BY_PATH.exec(comment)?.[3] ?? SCHEMA_TEXT.exec(comment)?.[1];
    if (keyed !== undefined) return [withoutType(keyed)];
    return isMarked(comment) || /^#+\s*@/.test(comment)
      ? []
      : [comment.replace(/^#+\s*(--\s*(.*))?/, (_, __, said?: string) => withoutType(said ?? ""))];
  });
}

/** A schema that was generated from the comments may have kept a `#` of theirs. */
function wordsOf(text: string): string {
  return joinLines([text.replace(/(?<!\S)#+(?!\S)/g, "")]);
}

/** The words must begin and end where a line or a sentence does. A last full stop may differ. */
function says(lines: readonly string[], prose: string): boolean {
  const wanted = prose.replace(/\.$/, "");
  // A generator may also have joined some of the lines, and left out others.
  const unsaid = lines.reduce(
    (rest, line) => (`${rest} `.startsWith(`${line} `) ? rest.slice(line.length + 1) : rest),
    prose,
  );
  if (prose !== "" && unsaid === "") return true;

  const text = lines.join(" ");
  const broken = lines.join("\n");
  for (let at = text.indexOf(wanted); wanted && at >= 0; at = text.indexOf(wanted, at + 1)) {
    const begins = /(^|\n|[.!?] )$/.test(broken.slice(0, at));
    const after = broken.slice(at + wanted.length - 1);
    if (begins && /^(.[.!?]?(\n|$)|.?[.!?] )/.test(after)) return true;
  }
  return false;
}
