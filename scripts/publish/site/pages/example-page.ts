import type { Property, Type } from "../../../model/types.js";
import type { Example } from "../../reference/examples.js";
import { PLAYGROUND, shortName } from "../shared/addresses.js";
import { codeBlock } from "./code-block.js";
import { describe } from "./description.js";
import { exampleKeys, type ExampleKey } from "./example-keys.js";
import { experimentalLines } from "./experimental-lines.js";
import { badges, factList, nameOf, phrase } from "./facts.js";
import type { KeyLink } from "./highlight.js";
import { breakable, html, type Html } from "../shared/html.js";
import { hiddenNote, layout } from "./layout.js";
import type { Page } from "./page.js";

export function examplePage(page: Page, { name, parsed }: Example): string {
  const found = exampleKeys(page.reference, parsed);
  const tips: Html[] = [];
  const links = new Map<Type | Property, Map<string | undefined, KeyLink>>();

  /** Keys that say the same share a tooltip. */
  function linkOf(key: ExampleKey): KeyLink {
    const known = links.get(key.target) ?? new Map<string | undefined, KeyLink>();
    let link = known.get(key.description);
    if (!link) {
      link = { href: page.href(key.target), tip: `tip.${tips.length}` };
      tips.push(tooltip(page, link.tip, key));
      links.set(key.target, known.set(key.description, link));
    }
    return link;
  }

  const starts = found
    .filter(({ key, experimental }) => experimental && !key.inFlow)
    .map(({ key }) => key.start);
  const hidden = experimentalLines(parsed.text, starts);
  const listing = codeBlock(page, {
    caption: name,
    yaml: parsed.text,
    original: parsed.source.text,
    keys: new Map(found.map((each) => [each.key.range[0], linkOf(each)])),
    experimentalLines: hidden,
  });
  const content = html`<div class="lead">
      <p class="eyebrow">Example</p>
      <h1>${breakable(shortName(name))}</h1>
      <p class="aside">
        Each key links to its entry.
        <span class="scripted needs-pointer"
          >Point at one, or reach it with Tab, to read what it means.</span
        >
      </p>
      ${page.hasPlayground && html`<p><a href="${page.top}${PLAYGROUND}#${page.addresses.playgroundAnchor({ name, parsed })}">Try it</a></p>`}
      ${hiddenNote(hidden.size, "line", "lines")}
    </div>
    <div class="whole-file">${listing}</div>
    ${tips}`;
  const summary = `An example of ${page.reference.title}, with each key explained.`;
  return layout(page, { title: shortName(name), summary, content });
}

function tooltip(page: Page, id: string, { target, description }: ExampleKey): Html {
  const { reference } = page;
  const facts = "owner" in target ? reference.propertyEntry(target) : reference.entry(target);
  const { valueType } = facts;
  return html`<div class="tip" id="${id}" role="tooltip" hidden>
    <div class="signature">
      <b>${nameOf(target)}</b> <span class="form">${phrase(page, valueType)}</span>${badges(facts)}
    </div>
    ${describe(page, description)}${"behavior" in facts && describe(page, facts.behavior)}${factList(page, facts)}
  </div>`;
}
