import { count } from "../../../diagnostics/phrases.js";
import { severalKinds, type DocumentKind } from "../../../model/kinds.js";
import type { Example } from "../../reference/examples.js";
import { summaryOf } from "../../../syntax/text/prose.js";
import { shortName, TYPES } from "../shared/addresses.js";
import { describe, plainText } from "./description.js";
import { downloadLink, type Download } from "../downloads/downloads.js";
import { badges, factList, nameOf, typeLink } from "./facts.js";
import { breakable, experimentalIf, html, type Content, type Html } from "../shared/html.js";
import { hiddenNote, layout, section } from "./layout.js";
import type { Page } from "./page.js";

export function homePage(page: Page): string {
  const { title, version, model, entries, examples } = page.reference;
  const kinds = severalKinds(model);
  const root = kinds.length > 0 ? undefined : page.reference.entry(model.types.root);
  const description = root?.description;
  const opening = root
    ? html`A file's top level is ${typeLink(page, root.type)}.`
    : `Each document is of one of ${kinds.length} kinds.`;
  const content = html`<div class="lead">
      <p class="eyebrow">Reference${version !== undefined && ` for file format ${version}`}</p>
      <h1>${title}</h1>
      ${describe(page, description)}${root && factList(page, { constraints: model.kinds?.all[0]?.facts ?? [] })}
      <p class="aside">
        ${opening} The format has
        <a href="${TYPES}">${count(entries.length, "type")}</a>.
      </p>
    </div>
    ${root ? model.top.shape.properties.size > 0 && section("keys", "Top-level keys", keyCards(page)) : section("kinds", "Kinds", kindCards(page, kinds))}
    ${
      examples.length > 0 &&
      section(
        "examples",
        "Examples",
        html`<ul class="cards">
          ${examples.map((each) => exampleCard(page, each))}
        </ul>`,
      )
    }
    ${section("schema", "JSON Schema", schemaFiles(page))}`;
  return layout(page, { summary: summaryOf(plainText(description)), content });
}

function kindCards(page: Page, kinds: readonly DocumentKind[]): Html {
  const cards = kinds.map(({ facts, model: { types } }) => {
    const summary = summaryOf(plainText(page.reference.entry(types.root).description));
    return html`<li>
      <div class="signature">${typeLink(page, types.root)}</div>
      ${summary && html`<p>${summary}</p>`}${factList(page, { constraints: facts })}
    </li>`;
  });
  return html`<ul class="cards">
    ${cards}
  </ul>`;
}

function keyCards({ reference, addresses, tree }: Page): Content {
  const { top } = reference.model;
  const entries = [...top.shape.properties.values()].map((each) => reference.propertyEntry(each));
  // The tree's top level begins with the same keys, and knows which have a page of their own.
  const cards = entries.map((entry, index) => {
    const { property, experimental } = entry;
    const href = tree.levels[0]?.[index]?.href ?? addresses.of(property);
    const summary = summaryOf(plainText(top.describe(property.name)?.text));
    return html`<li ${experimentalIf(experimental)}>
      <div class="signature"><a href="${href}">${nameOf(property)}</a>${badges(entry)}</div>
      ${summary && html`<p>${summary}</p>`}
    </li>`;
  });
  const hidden = entries.filter(({ experimental }) => experimental);
  return [
    html`<ul class="cards">
      ${cards}
    </ul>`,
    hiddenNote(hidden.length, "key", "keys"),
  ];
}

function exampleCard({ addresses }: Page, example: Example): Html {
  const lines = example.parsed.text.trimEnd().split("\n").length;
  return html`<li>
    <div class="signature">
      <a href="${addresses.ofExample(example)}">${breakable(shortName(example.name))}</a>
    </div>
    <p>${count(lines, "line")}</p>
  </li>`;
}

function schemaFiles({ downloads: { compiled, sources }, top, reference }: Page): Html {
  const link = (each: Download): Html =>
    downloadLink(top, each, html`<code class="path">${breakable(each.name)}</code>`);
  const advice =
    sources.length > 1 && severalKinds(reference.model).length === 0
      ? "The source, of which the first file is the main one. Keep the others beside it, under these names:"
      : "The source:";
  return html`${
      compiled &&
      html`<p>
          ${link(compiled)} is the whole schema with its descriptions. For hover and completion in
          VS Code, with Red Hat's YAML extension, and in JetBrains' editors, begin your file with
          this line. It takes the schema's web address, or the path of a copy.
        </p>
        <pre
          class="modeline"
          tabindex="0"
        ><code># yaml-language-server: $schema=<span data-address="${compiled.file}">${compiled.name}</span></code></pre>`
    }
    <p class="aside">${advice}</p>
    <ul class="paths">
      ${sources.map((each) => html`<li>${link(each)}</li>`)}
    </ul>`;
}
