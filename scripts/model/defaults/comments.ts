import { isMarked } from "../../syntax/text/mark.js";

/** What the comments of helm-docs and of Bitnami's generator say of a key. */
export interface KeyComment {
  readonly description?: string;
  /** With `@raw`, the description's line breaks count. */
  readonly isRaw?: boolean;
  /** Words to show in place of the default, as Markdown. */
  readonly defaultText?: string;
  readonly type?: string;
  readonly section?: string;
  readonly ignored?: boolean;
  /** Bitnami's tag, with the modifiers in its brackets. */
  readonly tag?: { readonly name: string; readonly modifiers: readonly string[] };
}

/** A ruler such as `# -----` or `# -- Title --` opens no description. */
const OPENING = /^#(?: --(?!-)|\s*--(?=\s|$))\s*(?!.*--$)(.*)/;
/** helm-docs' older `# a.b -- text`, which can be anywhere in the file. */
const KEYED = /^#\s*((?:"[^"]*"|[^\s"#@-])(?:"[^"]*"|[^\s"])*)\s+--\s*(.*)/;
const PARAM = /^##\s*@(param|extra|skip)\s+(\S+)\s*(.*)/;
const MODIFIERS = /^\[\s*((?:array|object|string|nullable|default:)[^\]]*)\](?!\()\s*/;
const TAG = /^#+\s*@(default|section\w*|notationType|raw|schema)\b\s*(?:--\s*)?(.*)/;
const TYPE = /^\(((?:[^()]|\([^()]*\))+)\)\s*/;

/** Whether the file has a key of this name. `# TODO -- later` names none. */
type IsKey = (name: string) => boolean;

/** What the comment lines above a key or a list's item say. The last `# --` among them counts. */
export function commentAbove(lines: readonly string[], isKey: IsKey): KeyComment {
  const start = lines.findLastIndex((line) => OPENING.test(line));
  const ignored = lines.some((line) => line.includes("@ignore") && !isMarked(line));
  const first = OPENING.exec(lines[start] ?? "")?.[1];
  return { ...(first !== undefined && parseComment(first, lines, start, isKey)), ignored };
}

/** The comment that starts at one of a block's lines, if it names its key by path. */
export function commentByPath(
  lines: readonly string[],
  index: number,
  isKey: IsKey,
): [name: string, comment: KeyComment] | undefined {
  const line = lines[index] ?? "";
  const [, tag, path = "", rest = ""] = PARAM.exec(line) ?? [];
  if (tag) return [path, parseTag(tag, rest)];
  const [, key, first = ""] = KEYED.exec(line) ?? [];
  return key && isKey(key) ? [key, parseComment(first, lines, index, isKey)] : undefined;
}

/** Bitnami's heading at one of a block's lines. It applies to all keys after it. */
export function sectionAt(lines: readonly string[], index: number): string | undefined {
  return /^##\s*@section\s+(?!--)(.+)/.exec(lines[index] ?? "")?.[1];
}

/** Bitnami's text for the current section, if it starts at this line. */
export function sectionTextAt(lines: readonly string[], index: number): string | undefined {
  const first = /^##\s*@descriptionStart\s*(.*)/.exec(lines[index] ?? "")?.[1];
  if (first === undefined) return undefined;
  const rest = until(lines.slice(index + 1), (line) => /^##\s*@descriptionEnd/.test(line));
  return [first, ...rest.map((line) => line.replace(/^##? ?/, ""))].join("\n").trim();
}

export function withoutType(text: string): string {
  return text.replace(TYPE, "");
}

function parseTag(name: string, rest: string): KeyComment {
  if (name === "skip") return { ignored: true };
  const modifiers = MODIFIERS.exec(rest)?.[1]?.split(
    /\s*,\s*(?=array|object|string|null|default:)/,
  );
  const given = modifiers
    ?.findLast((each) => each.startsWith("default:"))
    ?.slice(8)
    .trim();
  return {
    description: rest.replace(MODIFIERS, "") || undefined,
    defaultText: given && `\`${given}\``,
    tag: { name, modifiers: modifiers?.map((each) => each.trim()) ?? [] },
  };
}

function parseComment(
  first: string,
  lines: readonly string[],
  index: number,
  isKey: IsKey,
): KeyComment {
  const startsAnother = (line: string): boolean =>
    OPENING.test(line) || PARAM.test(line) || isKey(KEYED.exec(line)?.[1] ?? "");
  const text = [withoutType(first)];
  const tags = new Map<string, string>();
  let isSchema = false;
  for (const line of until(lines.slice(index + 1), startsAnother)) {
    const [, tag, value = ""] = TAG.exec(line) ?? [];
    if (tag === "schema" && value === "") isSchema = !isSchema;
    else if (tag) tags.set(line.startsWith("##") ? "" : tag, value.trim());
    else if (!isSchema && !isMarked(line)) text.push(line.replace(/^#+ ?/, ""));
  }
  return {
    description: text.join("\n").trim() || undefined,
    isRaw: tags.has("raw") || undefined,
    type: TYPE.exec(first)?.[1] ?? tags.get("notationType"),
    defaultText: tags.get("default") || undefined,
    section: tags.get("section") || undefined,
  };
}

function until(lines: readonly string[], isEnd: (line: string) => boolean): readonly string[] {
  const end = lines.findIndex(isEnd);
  return end < 0 ? lines : lines.slice(0, end);
}
