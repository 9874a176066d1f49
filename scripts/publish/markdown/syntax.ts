import { escapeControls } from "../../syntax/text/prose.js";

/** Writes Markdown that shows users' text literally on GitHub, and that Prettier leaves alone. */

const ENTITIES: Partial<Record<string, string>> = { "<": "&lt;", "&": "&amp;", "%": "&#37;" };
const SPECIAL = /[\\`*[\]<~{]|(?<=\{)%|&(?=#?\w+;)|(?<![\p{L}\p{N}_])_+|_+(?![\p{L}\p{N}_])/gu;

/** What Jekyll would run, even in code. */
const LIQUID = /\{[{%]/;

/** GitHub renders text between two dollar signs as a formula, even with backslashes. */
export function escape(text: string, hasFormula = /\$.*\$/s.test(text)): string {
  const escaped = escapeControls(text).replace(
    SPECIAL,
    (found) => ENTITIES[found] ?? found.replace(/./g, "\\$&"),
  );
  return hasFormula ? escaped.replaceAll("$", () => "<span>$</span>") : escaped;
}

/** Escapes what would start a block, such as a list, a heading or a table. */
export function escapeLineStart(line: string): string {
  return line
    .replace(/^ +/, "")
    .replace(/^(?:[>|]|[#+]+(?=\s|$)|-(?=\s|$)|[-=:](?=[-=:|\s]*$))/, "\\$&")
    .replace(/^(\d+)([.)])(?=\s|$)/, "$1\\$2");
}

export function code(text: string): string {
  const content = escapeControls(text) || '""';
  if (LIQUID.test(content))
    return `<code>${escape(content, false).replace(/(?<=:)\/(?=\/)|@/g, "\\$&")}</code>`;
  const ticks = "`".repeat(longestTicks(content) + 1);
  const pad = /^`|`$|^ .*\S.* $/.test(content) ? " " : "";
  return ticks + pad + content + pad + ticks;
}

export function fence(content: string, language: string): string {
  if (LIQUID.test(content)) {
    return `<pre><code>${content.replace(/[&<{]/g, (found) => `&#${found.charCodeAt(0)};`)}</code></pre>`;
  }
  const ticks = "`".repeat(Math.max(longestTicks(content) + 1, 3));
  return `${ticks}${/^(?!math\b)[\w+-]*/.exec(language)?.[0] ?? ""}\n${content}\n${ticks}`;
}

export function link(label: string, href: string): string {
  return `[${label}](${href.replace(/[()|{]/g, (c) => `%${c.charCodeAt(0).toString(16)}`)})`;
}

export function anchor(id: string): string {
  return `<a id="${id}"></a>`;
}

/** Cells are Markdown already. Prettier would pad them, and so change every row when one grows. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replaceAll("\n", " ")).join(" | ")} |`;
  return unformatted([header, header.map(() => "---"), ...rows].map(line).join("\n"));
}

export function unformatted(block: string): string {
  return `<!-- prettier-ignore -->\n${block}`;
}

export function listItem(marker: string, content: string): string {
  return `${marker} ${content.replace(/\n(?=.)/g, `\n${" ".repeat(marker.length + 1)}`)}`.trimEnd();
}

export function blocks(
  ...parts: readonly (string | false | undefined | readonly string[])[]
): string {
  return parts.flat().filter(Boolean).join("\n\n");
}

function longestTicks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
