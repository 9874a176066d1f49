import { withoutType } from "../../model/defaults/comments.js";
import { pathOfSteps, stepsOf } from "../../syntax/text/path.js";
import { grouped } from "../../syntax/text/grouped.js";
import { joinLines } from "../../syntax/text/prose.js";
import { lineStartOf } from "../../syntax/text/source.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";
import type { Line } from "./blocks.js";
import { isCommentedOutKey, isNextLineDirective, isNote, opensToolBlock } from "./line-kinds.js";
import { isMarked } from "../../syntax/text/mark.js";
import { isDescriptionLine, type Request } from "./request.js";

/** The comments that Helm's tools read: helm-docs, the schema generators and Bitnami's readme-generator. */

/** `## @param a.b [array] Text`, or helm-docs' older `# a.b -- Text`. Both may stand anywhere. */
const BY_PATH = /^#+\s*(?:@param\s+(\S+)\s+(?:\[[^\]]*\](?!\()\s*)?|(?!@)(\S+)\s+--\s+)(.*)/;

/** A `description` in a `# @schema` line, or in a block of those. */
const SCHEMA_TEXT =
  /^#\s*(?:@schema\s(?:.*;)?\s*)?description:\s*["']?(.*?)["']?\s*(?:;\s*\w+:.*)?$/;

/**
 * The index of the first line that belongs to another tool. Its block runs on to the key, since
 * helm-docs and helm-schema read every comment after their marker.
 */
export function toolBlockStart(
  lines: readonly Line[],
  { indent, content, pinned }: Pick<Request, "indent" | "content"> & Partial<Request>,
): number {
  const isOwn = (line: Line): boolean => isDescriptionLine(line, { indent, content });
  // A block at another column, above commented-out YAML, belongs to that YAML and not to the key.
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

/** The descriptions that other tools' comments give to the keys of one file. */
export class ToolTexts {
  private readonly byPath: ReadonlyMap<string, readonly string[]>;
  /** The description in a trailing `# @schema` comment, keyed by the start of its line. */
  private readonly byLine = new Map<number, string>();
  /** The starts of the lines inside a `# @schema` block, which may span blank lines. */
  private readonly fenced = new Set<number>();
  /** Most files have no such comments, and can skip these checks. */
  readonly isEmpty: boolean;

  constructor({ comments, text: fileText }: ParsedYaml) {
    const opening = comments.filter(({ text }) => opensToolBlock(text));
    this.isEmpty = opening.length === 0;
    this.byPath = grouped(
      opening.flatMap(({ text }) => {
        const [, param, key = param, description = ""] = BY_PATH.exec(text) ?? [];
        return key === undefined
          ? []
          : [[pathOfSteps(stepsOf(key)), withoutType(description)] as const];
      }),
    );
    let open: number[] | undefined;
    let end = 0;
    for (const { start, text } of this.isEmpty ? [] : comments) {
      const line = lineStartOf(fileText, start);
      if (fileText.slice(line, start).trim())
        this.byLine.set(line, SCHEMA_TEXT.exec(text)?.[1] ?? "");
      if (fileText.slice(end, start).trim()) open = undefined;
      end = start + text.length;
      open?.push(line);
      if (!/^#\s*@schema\s*$/.test(text)) continue;
      for (const each of open ?? []) this.fenced.add(each);
      open = open ? undefined : [];
    }
  }

  isFenced(lineStart: number): boolean {
    return this.fenced.has(lineStart);
  }

  /** Whether the block above a key, or a comment that names its path, already has this text. */
  haveText(prose: string, path: string, lineStart: number, block: readonly Line[]): boolean {
    const texts = [
      proseIn(block),
      ...[this.byLine.get(lineStart) ?? "", ...(this.byPath.get(path) ?? [])].map((description) => [
        description,
      ]),
    ];
    return texts.some((lines) =>
      containsProse(
        lines.map((line) => wordsOf(line)).filter(Boolean),
        withoutType(wordsOf(prose)),
      ),
    );
  }
}

function proseIn(block: readonly Line[]): string[] {
  return block.flatMap(({ text: comment }) => {
    const keyed = BY_PATH.exec(comment)?.[3] ?? SCHEMA_TEXT.exec(comment)?.[1];
    if (keyed !== undefined) return [withoutType(keyed)];
    return isMarked(comment) || /^#+\s*@/.test(comment)
      ? []
      : [
          comment.replace(/^#+\s*(--\s*(.*))?/, (_, __, description?: string) =>
            withoutType(description ?? ""),
          ),
        ];
  });
}

/** A schema that was generated from comments may have kept a stray `#`. */
function wordsOf(text: string): string {
  return joinLines([text.replace(/(?<!\S)#+(?!\S)/g, "")]);
}

/** The match must be whole lines or whole sentences. A final full stop may differ. */
function containsProse(lines: readonly string[], prose: string): boolean {
  const wanted = prose.replace(/\.$/, "");
  // A generator may also have joined some of the lines, and left out others.
  const unmatched = lines.reduce(
    (rest, line) => (`${rest} `.startsWith(`${line} `) ? rest.slice(line.length + 1) : rest),
    prose,
  );
  if (prose !== "" && unmatched === "") return true;

  const text = lines.join(" ");
  const broken = lines.join("\n");
  for (let at = text.indexOf(wanted); wanted && at >= 0; at = text.indexOf(wanted, at + 1)) {
    const begins = /(^|\n|[.!?] )$/.test(broken.slice(0, at));
    const after = broken.slice(at + wanted.length - 1);
    if (begins && /^(.[.!?]?(\n|$)|.?[.!?] )/.test(after)) return true;
  }
  return false;
}
