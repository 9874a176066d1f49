import { breakable, html, type Content, type Html } from "../shared/html.js";
import type { Hit } from "../search/engine.js";
import { TOP } from "./page.js";

/** How much of a description is shown before the first word that matched, and in all. */
const LEAD = 40;
const LENGTH = 220;

export function resultHtml({ record, terms, path, alike }: Hit, index: number): Html {
  const { kind, name, href, owner, text, experimental } = record;
  // Terms are letters and digits, so none needs escaping.
  const matches = new RegExp(`(${terms.toSorted((a, b) => b.length - a.length).join("|")})`, "iu");
  const highlighted = (whole: string): Content =>
    whole.split(matches).map((piece, at) => (at % 2 ? html`<mark>${piece}</mark>` : piece));
  return html`<a
    id="result.${index}"
    role="option"
    aria-selected="false"
    tabindex="-1"
    href="${TOP}${href}"
  >
    <span class="signature">
      <b>${highlighted(name)}</b>
      <span class="form"
        >${kind}${owner !== undefined && ` of ${owner}`}${alike > 0 && ` and ${alike} more`}</span
      >
      ${experimental && html`<span class="badge experimental">Experimental</span>`}
    </span>
    ${path !== undefined && html`<code class="path">${breakable(path)}</code>`}
    ${text && html`<span class="snippet">${highlighted(snippetAround(text, text.search(matches)))}</span>`}
  </a>`;
}

function snippetAround(text: string, offset: number): string {
  const start = offset > 2 * LEAD ? text.lastIndexOf(" ", offset - LEAD) + 1 : 0;
  const from = offset - start > 2 * LEAD ? offset - LEAD : start;
  const end = from + LENGTH;
  return `${from > 0 ? "…" : ""}${text.slice(from, end)}${end < text.length ? "…" : ""}`;
}
