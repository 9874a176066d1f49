import { piecesOf } from "../../../syntax/text/references.js";
import { attribute, experimentalIf, html, type Content } from "../shared/html.js";
import { tokensOf, type Token } from "./tokens.js";

export interface KeyLink {
  readonly href: string;
  /** The id of its tooltip. */
  readonly tip: string;
}

/** The links and flags to add to highlighted YAML. */
export interface Decorations {
  /** By the offset of the key's name. */
  readonly keys?: ReadonlyMap<number, KeyLink>;
  /** Lines count from 0. */
  readonly experimentalLines?: ReadonlySet<number>;
  readonly variableHref?: (name: string) => string | undefined;
}

/** YAML as one element a line. Their text, taken together, is the YAML with line feeds. */
export function highlighted(yaml: string, decorations: Decorations = {}): Content {
  let line: Content[] = [];
  const lines = [line];
  for (const token of tokensOf(yaml)) {
    token.text.split(/\r?\n/).forEach((text, index) => {
      if (index > 0) {
        line.push("\n");
        lines.push((line = []));
      }
      if (text) line.push(tokenHtml(token, text, decorations));
    });
  }
  if (line.length === 0) lines.pop();
  return lines.map((content, index) =>
    decorations.experimentalLines?.has(index)
      ? html`<span ${experimentalIf(true)}>${content}</span>`
      : html`<span>${content}</span>`,
  );
}

/** `text` is the part of the token that is on one line. */
function tokenHtml({ kind, start }: Token, text: string, decorations: Decorations): Content {
  if (kind === "space") return text;
  const link = decorations.keys?.get(start);
  if (link)
    return html`<a class="key" href="${link.href}" aria-describedby="${link.tip}">${text}</a>`;
  if (kind === "punctuation") return text;
  return html`<span class="${kind}"
    >${kind === "string" ? withVariables(text, decorations) : text}</span
  >`;
}

function withVariables(text: string, { variableHref }: Decorations): Content {
  if (!text.includes("${")) return text;
  let done = 0;
  return piecesOf(text).map((piece) => {
    // Only `$$` differs from its piece, which is `$`.
    const isEscape = piece === "$" && text.startsWith("$$", done);
    const written = isEscape ? "$$" : typeof piece === "string" ? piece : piece.written;
    done += written.length;
    if (typeof piece === "string" || piece.kind !== "env") return written;
    return html`<a class="variable" ${attribute("href", variableHref?.(piece.name))}
      >${written}</a
    >`;
  });
}
