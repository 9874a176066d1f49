import { piecesOf } from "../../../syntax/text/references.js";
import { attribute, experimentalIf, html, type Content } from "../shared/html.js";
import { tokensOf, type Token } from "./tokens.js";

export interface KeyLink {
  readonly href: string;
  /** The id of its tooltip. */
  readonly tip: string;
}

/** What a page knows of the YAML that it shows. */
export interface Marks {
  /** By the offset of the key's name. */
  readonly keys?: ReadonlyMap<number, KeyLink>;
  /** Lines count from 0. */
  readonly experimentalLines?: ReadonlySet<number>;
  readonly variableHref?: (name: string) => string | undefined;
}

/** YAML as one element a line. Their text, taken together, is the YAML with line feeds. */
export function highlighted(yaml: string, marks: Marks = {}): Content {
  let line: Content[] = [];
  const lines = [line];
  for (const token of tokensOf(yaml)) {
    token.text.split(/\r?\n/).forEach((text, index) => {
      if (index > 0) {
        line.push("\n");
        lines.push((line = []));
      }
      if (text) line.push(painted(token, text, marks));
    });
  }
  if (line.length === 0) lines.pop();
  return lines.map((content, index) =>
    marks.experimentalLines?.has(index)
      ? html`<span ${experimentalIf(true)}>${content}</span>`
      : html`<span>${content}</span>`,
  );
}

/** `text` is the part of the token that is on one line. */
function painted({ kind, start }: Token, text: string, marks: Marks): Content {
  if (kind === "space") return text;
  const link = marks.keys?.get(start);
  if (link)
    return html`<a class="key" href="${link.href}" aria-describedby="${link.tip}">${text}</a>`;
  if (kind === "mark") return text;
  return html`<span class="${kind}"
    >${kind === "string" ? withVariables(text, marks) : text}</span
  >`;
}

function withVariables(text: string, { variableHref }: Marks): Content {
  if (!text.includes("${")) return text;
  let done = 0;
  return piecesOf(text).map((piece) => {
    // The one piece that is not as it is written is `$`, for `$$`.
    const isEscape = piece === "$" && text.startsWith("$$", done);
    const written = isEscape ? "$$" : typeof piece === "string" ? piece : piece.written;
    done += written.length;
    if (typeof piece === "string" || piece.kind !== "env") return written;
    return html`<a class="variable" ${attribute("href", variableHref?.(piece.name))}
      >${written}</a
    >`;
  });
}
