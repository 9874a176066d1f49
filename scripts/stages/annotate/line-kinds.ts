import { OLD_LINE_BREAK } from "../../syntax/text/mark.js";

/** Classifies a comment by its text, from the `#` on. */

const NEXT_LINE_DIRECTIVE = /^#+\s*(prettier-ignore\b|yamllint disable-line\b|renovate:)/;
const DIRECTIVE =
  /^#+\s*(yaml-language-server\s*:|\$schema:|yamllint\b|prettier-ignore\b|renovate:|SNIPPET_START\b)/;
/** `# -- text`, `# @default -- 1`, `# @schema`, `## @param a text`, and helm-docs' older `# a.b -- text`. */
const TOOL_BLOCK = /^#+\s*(--(?!-)|@[a-z]|[\w"][\w.[\]"/-]* +--(\s|$))/i;
const KEY_LINE = /^#\s*(- +)*["']?\p{Ll}[^\s:]*:(\s|$)/u;

export function isNote(comment: string): boolean {
  return comment.startsWith("##");
}

export function isNextLineDirective(comment: string): boolean {
  return NEXT_LINE_DIRECTIVE.test(comment);
}

/** Prettier's directive is for the next node, and the others for the very next line. */
export function isBoundToLine(comment: string): boolean {
  return isNextLineDirective(comment) && !/^#+\s*prettier/.test(comment);
}

export function opensToolBlock(comment: string): boolean {
  return TOOL_BLOCK.test(comment);
}

/** Comments that plain style never overwrites. */
export function isReserved(comment: string): boolean {
  return (
    isNote(comment) ||
    DIRECTIVE.test(comment) ||
    opensToolBlock(comment) ||
    OLD_LINE_BREAK.test(comment)
  );
}

export function isCommentedOutKey(comment: string): boolean {
  return KEY_LINE.test(comment);
}
