import { isMarked } from "../../syntax/text/mark.js";

/** What the comments of helm-docs and of Bitnami's generator say of a key. */
export interface KeyComment {
  readonly description?: string;
  /** Words to show in place of the default, as Markdown. */
  readonly defaultText?: string;
  readonly type?: string;
  readonly section?: string;
  readonly ignored?: boolean;
}

const OPENING = /^#\s*--(?:\s+(.*))?$/;
/** helm-docs' older `# a.b -- text`, which can be anywhere in the file. */
const KEYED = /^#\s*([\w"][\w.[\]"/-]*)\s+--\s+(.*)/;
const PARAM = /^##\s*@(param|extra|skip)\s+(\S+)\s*(?:\[([^\]]*)\](?!\()\s*)?(.*)/;
const TAG = /^#\s*@(\w+)\s*(?:--\s*)?(.*)/;
const TYPE = /^\(((?:[^()]|\([^()]*\))*)\)(?:\s+|$)/;

/** What the comment lines directly above a key say. The last `# --` among them counts. */
export function commentAbove(lines: readonly string[]): KeyComment {
  const start = lines.findLastIndex((line) => OPENING.test(line));
  const ignored = lines.some((line) => TAG.exec(line)?.[1] === "ignored");
  const opening = OPENING.exec(lines[start] ?? "");
  return { ...(opening && parseComment(opening[1] ?? "", lines.slice(start + 1))), ignored };
}

/** The comments in a block of lines that name their keys by path. */
export function commentsByPath(lines: readonly string[]): [path: string, comment: KeyComment][] {
  return lines.flatMap((line, index): [string, KeyComment][] => {
    const [, tag, path = "", modifiers = "", text] = PARAM.exec(line) ?? [];
    if (tag === "skip") return [[path, { ignored: true }]];
    const given = /\bdefault:\s*(.*)/.exec(modifiers)?.[1];
    if (tag)
      return [[path, { description: text || undefined, defaultText: given && `\`${given}\`` }]];
    const [, key, first = ""] = KEYED.exec(line) ?? [];
    return key === undefined ? [] : [[key, parseComment(first, lines.slice(index + 1))]];
  });
}

/** Bitnami's heading, which applies to all keys after it. */
export function sectionIn(line: string): string | undefined {
  return /^##\s*@section\s+(?!--)(.+)/.exec(line)?.[1];
}

export function withoutType(text: string): string {
  return text.replace(TYPE, "");
}

function parseComment(first: string, following: readonly string[]): KeyComment {
  const end = following.findIndex((line) => KEYED.test(line) || PARAM.test(line));
  const text = [withoutType(first)];
  const tags = new Map<string, string>();
  let isSchema = false;
  for (const line of end < 0 ? following : following.slice(0, end)) {
    const [, tag, value = ""] = TAG.exec(line) ?? [];
    if (tag === "schema" && value === "") isSchema = !isSchema;
    else if (tag) tags.set(tag, value.trim());
    else if (!isSchema && !isMarked(line)) text.push(line.replace(/^#+ ?/, ""));
  }
  return {
    description: text.join("\n").trim() || undefined,
    type: TYPE.exec(first)?.[1],
    defaultText: tags.get("default") || undefined,
    section: tags.get("section") || undefined,
  };
}
