import type { Token } from "markdown-it";
import { markdown, parseDescription } from "../../reference/description.js";
import { destinationOf, type Destination } from "../../reference/links.js";
import { hasVariables } from "../../reference/reference.js";
import { HOME, TYPES, VARIABLES } from "../shared/addresses.js";
import { html, type Content, type Html } from "../shared/html.js";
import { highlighted } from "./highlight.js";
import type { Page } from "./page.js";

export function describe(page: Page, text: string | undefined): Content {
  if (!text) return undefined;
  const tokens = parseDescription(text, (href) => {
    const destination = destinationOf(page.reference, href);
    if (destination?.kind === "variables" && !hasVariables(page.reference)) return undefined;
    return destination && page.top + addressOf(page, destination);
  });
  for (const token of tokens) {
    keepSettingsApart(token.children ?? []);
    // What scrolls sideways must be within the keyboard's reach.
    if (token.type === "table_open") token.attrSet("tabindex", "0");
    if (token.type === "fence" || token.type === "code_block") {
      Object.assign(token, { type: "html_block", content: codeIn(token).markup });
    }
  }
  const markup = markdown.renderer.render(tokens, markdown.options, {});
  return html`<div class="prose">${{ markup }}</div>`;
}

/** A description under a small label, such as "Notes for Java". */
export function labelled(page: Page, label: Content, text: string | undefined): Html {
  return html`<div class="by-place">
    <p class="places"><span>${label}</span></p>
    ${describe(page, text)}
  </div>`;
}

/** A description's words, without its Markdown. */
export function plainText(text: string | undefined): string {
  const words = ({ type, block, children, content }: Token): string =>
    (children?.map(words).join("") ?? content) + (block || type.endsWith("break") ? " " : "");
  const tokens = parseDescription(text ?? "", () => undefined);
  return tokens.map(words).join("").replace(/\s+/g, " ").trim();
}

/** Descriptions taken from comments often have unfenced YAML, whose lines Markdown would join. */
function keepSettingsApart(inline: readonly Token[]): void {
  inline.forEach((token, index) => {
    const next = inline[index + 1];
    const opensSetting = next?.type === "text" && /^(- |[a-z][\w./-]*:(\s|$))/.test(next.content);
    if (token.type === "softbreak" && opensSetting) token.type = "hardbreak";
  });
}

function codeIn({ info, content }: Token): Html {
  const code = /^(ya?ml|json)\b/i.test(info) ? highlighted(content) : content;
  return html`<pre tabindex="0"><code>${code}</code></pre>`;
}

function addressOf({ addresses }: Page, destination: Destination): string {
  if ("target" in destination) return addresses.of(destination.target);
  if (destination.kind === "example") return addresses.ofExample(destination.example);
  return { index: HOME, types: TYPES, variables: VARIABLES }[destination.kind];
}
