import { VARIABLES } from "../shared/addresses.js";
import { highlighted, type Decorations } from "./highlight.js";
import { attribute, html, showsAsItself, type Content, type Html } from "../shared/html.js";
import type { Page } from "./page.js";

interface Listing extends Decorations {
  readonly caption: Content;
  readonly yaml: string;
  /** What the button copies, where it differs from `yaml`. */
  readonly original?: string;
}

/** Highlighted YAML with a caption and a copy button. */
export function codeBlock(page: Page, listing: Listing): Html {
  const { caption, yaml, original = yaml } = listing;
  const variableHref = (name: string): string | undefined => {
    const anchor = page.addresses.variableAnchor(name);
    return anchor && `${page.top}${VARIABLES}#${anchor}`;
  };
  // HTML turns a carriage return into a line feed, so such a file is also embedded as JSON.
  const exact = attribute("data-json", !showsAsItself(original) && JSON.stringify(original));
  const code = highlighted(yaml, { ...listing, variableHref });
  return html`<figure class="listing">
    <figcaption>
      <span>${caption}</span>
      <button type="button" class="copy scripted" aria-live="polite" ${exact}>Copy</button>
    </figcaption>
    <pre tabindex="0"><code>${code}</code></pre>
  </figure>`;
}
