import type { Token } from "markdown-it";
import {
  parseDescription,
  parseLine,
  type LinkDefinitions,
  type LinkResolver,
} from "../reference/description.js";
import { blocks, code, escape, escapeLineStart, fence, link, listItem, table } from "./syntax.js";

/** A token, with those between it and its closing token. */
interface Node {
  readonly token: Token;
  readonly children: Node[];
}

const NAME_IN_CODE = /(?<![\w`])`[\w./-]+`(?![\w`])/g;
const MAY_BE_SYNTAX = /[^\w .,;:'"()/=\n-]|\/\/|mailto:|\b_|_\b|^[^a-z]|\n(?!\n?[a-z])| \n| $/i;

/** Most descriptions are lines of words and `names`. They stay as they are, and need no parser. */
function isPlain(text: string): boolean {
  return !MAY_BE_SYNTAX.test(text.replace(NAME_IN_CODE, "name"));
}

/** Rewrites a description as Markdown that cannot break the page around it. */
export function describe(text: string, resolve: LinkResolver, links?: LinkDefinitions): string {
  if (isPlain(text)) return text;
  return blocks(treeOf(parseDescription(text, resolve, links)).map(block));
}

/** Keeps a relative link as it is. */
export const relativeLink: LinkResolver = (href) =>
  /^[^/?#]*:|^\/\//.test(href) ? undefined : href;

/** Like `describe`, for a text whose lines are joined with spaces, and which has no blocks. */
export function describeInline(text: string, links: LinkDefinitions): string {
  return inlineText(treeOf(parseLine(text, relativeLink, links)));
}

/** Like `describe`, on one line for a table cell. */
export function describeInCell(text: string, links: LinkDefinitions): string {
  const cell = (node: Node): string[] => {
    const { token, children } = node;
    if (token.type === "inline") return [inlineText(children).replaceAll("\n", " ")];
    if (token.type === "fence" || token.type === "code_block") {
      const lines = token.content.trimEnd().split("\n").filter(Boolean);
      return lines.map((line) =>
        code(line.replace(/^ +/, (indent) => "\u00a0".repeat(indent.length))),
      );
    }
    const inner = children.flatMap(cell);
    if (token.type === "tr_open") return [inner.join(", ")];
    return token.type === "list_item_open" ? [`• ${inner.join("<br />")}`] : inner;
  };
  return treeOf(parseDescription(text, relativeLink, links))
    .flatMap(cell)
    .join("<br />");
}

function treeOf(tokens: readonly Token[]): Node[] {
  const top: Node[] = [];
  const open: Node[] = [];
  for (const token of tokens) {
    if (token.nesting < 0) {
      open.pop();
      continue;
    }
    const node = { token, children: treeOf(token.children ?? []) };
    (open.at(-1)?.children ?? top).push(node);
    if (token.nesting > 0) open.push(node);
  }
  return top;
}

function block({ token, children }: Node): string {
  switch (token.type) {
    case "inline":
      return paragraph(children);
    case "fence":
    case "code_block":
      return fence(token.content.replace(/\n$/, ""), token.info);
    case "hr":
      return "---";
    case "blockquote_open":
      return blocks(children.map(block)).replace(/^(.?)/gm, (_, c: string) => (c ? `> ${c}` : ">"));
    case "bullet_list_open":
    case "ordered_list_open": {
      const start = token.tag === "ol" ? Number(token.attrGet("start") ?? 1) : undefined;
      const marker = (index: number): string => (start === undefined ? "-" : `${start + index}.`);
      const items = children.map((item, index) => listItem(marker(index), block(item)));
      return items.join(items.some((item) => item.includes("\n\n")) ? "\n\n" : "\n");
    }
    case "table_open": {
      const rows = children.flatMap((part) => part.children).map((row) => row.children.map(block));
      return table(rows[0] ?? [], rows.slice(1));
    }
    default:
      return blocks(children.map(block));
  }
}

function paragraph(nodes: readonly Node[]): string {
  return inlineText(nodes).split("\n").map(escapeLineStart).join("\n");
}

function inlineText(nodes: readonly Node[]): string {
  const prose = (all: readonly Node[]): string =>
    all
      .map(({ token, children }) => (token.type === "text" ? token.content : prose(children)))
      .join("");
  const hasFormula = /\$.*\$/s.test(prose(nodes));

  function inline({ token, children }: Node): string {
    const inner = children.map(inline).join("");
    switch (token.type) {
      case "text":
        // A `!` before a link would make an image of it.
        return escape(token.content, hasFormula).replace(/!$/, "&#33;");
      case "code_inline":
        return code(token.content);
      case "softbreak":
        return "\n";
      case "hardbreak":
        return "<br />";
      case "link_open":
        return link(inner, String(token.attrGet("href") ?? ""));
      default:
        return token.markup + inner + token.markup;
    }
  }

  return nodes
    .map(inline)
    .join("")
    .replace(/&#33;(?!\[)/g, "!");
}
