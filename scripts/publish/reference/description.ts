import markdownIt, { type Env, type Token } from "markdown-it";
import { linesOf } from "../../syntax/text/prose.js";

/** Where a relative link leads in the output that is being made, if it leads anywhere. */
export type LinkResolver = (href: string) => string | undefined;

/** What `[label]` leads to, by label. */
export type LinkDefinitions = NonNullable<Env["references"]>;

function newParser(): ReturnType<typeof markdownIt> {
  const parser = markdownIt({ html: false, linkify: true });
  // `values.sh` is a file, and no host.
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  return parser;
}

export const markdown = newParser();

/** The links that a page defines, as in `[label]: https://example.com`. */
export function linkDefinitionsIn(page: string): LinkDefinitions {
  const env: Env = {};
  markdownIt({ html: true }).parse(page, env);
  return env.references ?? {};
}

/**
 * A description as Markdown tokens that are safe on any page: raw HTML but `<br>` is text, a heading is a bold
 * line, an image is a link, and a link that leads neither to the web nor to a page is its text.
 */
export function parseDescription(
  text: string,
  resolve: LinkResolver,
  links?: LinkDefinitions,
): Token[] {
  const tokens = parseWithoutLoss(withFencedYaml(linesToParse(text)).join("\n"), links);
  return tokens.map((token, index) => {
    if (token.type.startsWith("heading_")) {
      return retyped(token, token.type.replace("heading", "paragraph"), "p");
    }
    if (token.children) {
      token.children = safeLinks(token.children, resolve).flatMap(withBreaks);
      if (tokens[index + 1]?.type === "heading_close") token.children = bold(token, token.children);
    }
    return token;
  });
}

/** The same for a text whose lines are joined with spaces. It gives inline tokens alone. */
export function parseLine(text: string, resolve: LinkResolver, links: LinkDefinitions): Token[] {
  const [inline] = markdown.parseInline(linesToParse(text).join(" "), { references: links });
  return safeLinks(inline?.children ?? [], resolve).flatMap(withBreaks);
}

function linesToParse(text: string): string[] {
  // An address would take in the full stop before a `<br>`.
  return linesOf(text).map((line) =>
    line.replace(/(:\/\/[^\s`<]+)(<br\b)?/gi, (all, url: string, tag?: string) =>
      tag ? `${url} ${tag}` : all,
    ),
  );
}

/** A description that was once a comment quotes YAML with no fence, and Markdown would run that together. */
function withFencedYaml(lines: readonly string[]): readonly string[] {
  if (lines.some((line) => /^\s*(```|~~~)/.test(line))) return lines;
  const indentOf = (line = ""): number => line.search(/\S|$/);
  const fenced: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [line = "", next = ""] = lines.slice(at, at + 2);
    const margin = indentOf(line);
    const opens =
      /^ *[a-z][\w./-]*:$/.test(line) &&
      indentOf(next) > margin &&
      /^ *(- +)?[\w./"-]+:( |$)/.test(next);
    if (!opens || (margin >= 4 && !lines[at - 1])) {
      fenced.push(line);
      continue;
    }
    const block = [line];
    const continues = (each = ""): boolean =>
      each !== "" &&
      (indentOf(each) > margin ||
        (indentOf(each) === margin && /^ *[a-z][\w./-]*:( |$)/.test(each)));
    while (continues(lines[at + 1])) block.push(lines[++at] ?? "");
    fenced.push("~~~yaml", ...block.map((each) => each.slice(margin)), "~~~");
  }
  return fenced;
}

/** Markdown drops a link definition that no link uses, and the cells beyond a table's header. */
function parseWithoutLoss(text: string, links?: LinkDefinitions): Token[] {
  const env: Env = {};
  const lines = text.split("\n");
  const tokens = markdown.parse(text, env);
  const inline = tokens.flatMap((token) => token.children ?? []);
  const used = new Set(inline.map((token) => token.attrGet("href") ?? token.attrGet("src")));
  const lossy = Object.values(env.references ?? {}).some(({ href }) => !used.has(href))
    ? ["reference"]
    : [];
  const known = { references: { ...links, ...(lossy.length === 0 && env.references) } };

  const tables = tokens.flatMap(({ type, map }) => (type === "table_open" && map ? [map] : []));
  for (const [first, end] of tables) {
    // A pipe in a code span was not meant to end its cell.
    const rows = lines
      .slice(first, end)
      .map((row) => row.replace(/`[^`]*`/g, (span) => span.replace(/\\?\|/g, "\\|")));
    lines.splice(first, rows.length, ...rows);
    const widths = rows.map(
      (row) =>
        row
          .trim()
          .replace(/^\||(?<!\\)\|$/g, "")
          .split(/(?<!\\)\|/).length,
    );
    if (widths.some((width) => width > (widths[0] ?? 0)))
      return newParser()
        .disable([...lossy, "table"])
        .parse(text, known);
  }
  const mayUseLinks = text.includes("[") && Object.keys(links ?? {}).length > 0;
  if (lossy.length + tables.length === 0) return mayUseLinks ? markdown.parse(text, known) : tokens;
  return newParser().disable(lossy).parse(lines.join("\n"), known);
}

function safeLinks(tokens: readonly Token[], resolve: LinkResolver): Token[] {
  const destination = (href: string): string | undefined =>
    /^(https?:\/\/|mailto:)/i.test(href) ? href : resolve(href);
  let linked = false;
  return tokens.flatMap((token, index) => {
    if (token.type === "link_open") {
      const written = String(token.attrGet("href") ?? "");
      const href = destination(written);
      linked = href !== undefined;
      if (href !== undefined) token.attrSet("href", href);
      const isEmpty = tokens[index + 1]?.type === "link_close";
      return [...(linked ? [token] : []), ...(isEmpty ? [textToken(token, written)] : [])];
    }
    if (token.type === "link_close") {
      const wasLinked = linked;
      linked = false;
      return wasLinked ? [token] : [];
    }
    if (token.type !== "image") return [token];
    const source = String(token.attrGet("src") ?? "");
    const label = textToken(token, token.content || source);
    const href = linked ? undefined : destination(source);
    if (href === undefined) return [label];
    const open = retyped(token, "link_open", "a");
    open.attrSet("href", href);
    return [open, label, retyped(token, "link_close", "a")];
  });
}

function withBreaks(token: Token, index: number, all: readonly Token[]): Token[] {
  const BREAK = /\s*<br\s*\/?>\s*/i;
  // The line's own end would be a second break.
  if (token.type === "softbreak" && /<br\s*\/?>\s*$/i.test(all[index - 1]?.content ?? ""))
    return [];
  if (token.type !== "text" || !BREAK.test(token.content)) return [token];
  return token.content
    .split(BREAK)
    .flatMap((text, at) => [
      ...(at > 0 ? [retyped(token, "hardbreak", "br")] : []),
      textToken(token, text),
    ]);
}

function bold(template: Token, tokens: readonly Token[]): Token[] {
  const mark = (type: string): Token =>
    Object.assign(retyped(template, type, "strong"), { markup: "**" });
  const inner = tokens.filter(({ type }) => !type.startsWith("strong_"));
  return inner.length > 0 ? [mark("strong_open"), ...inner, mark("strong_close")] : [];
}

function textToken(template: Token, content: string): Token {
  return Object.assign(retyped(template, "text", ""), { content });
}

/** A new token, which is a block if `template` is one. */
function retyped(template: Token, type: string, tag: string): Token {
  const nesting = type.endsWith("_open") ? 1 : type.endsWith("_close") ? -1 : 0;
  const token = new markdownIt.Token(type, tag, nesting);
  token.block = template.block && template.type !== "inline";
  return token;
}
