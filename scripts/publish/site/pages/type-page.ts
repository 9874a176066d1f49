import { isUnstable } from "../../../model/stability/names.js";
import { TOP } from "../../../syntax/text/path.js";
import { summaryOf } from "../../../syntax/text/prose.js";
import type { BranchEntry } from "../../reference/branches.js";
import type { Entry, RemovedEntry } from "../../reference/entry.js";
import type { Excerpt } from "../../reference/excerpts.js";
import type { PropertyEntry } from "../../reference/property-entry.js";
import type { ValueFacts } from "../../reference/value-facts.js";
import { valueAnchors } from "../shared/addresses.js";
import { codeBlock } from "./code-block.js";
import { describe, labelled, plainText } from "./description.js";
import { experimentalLines } from "./experimental-lines.js";
import { badges, factList, isExperimentalAt, nameOf, pathLink, phrase, typeLink } from "./facts.js";
import {
  attribute,
  experimentalIf,
  html,
  separated,
  visibleName,
  type Content,
  type Html,
} from "../shared/html.js";
import { hiddenNote, layout, section } from "./layout.js";
import type { Page } from "./page.js";
import { supportList } from "./support.js";
import { tokensOf } from "./tokens.js";

export function typePage(page: Page, entry: Entry): string {
  const { type, description, common, unions, values, removed, places, excerpts } = entry;
  const content = html`<div class="lead">
      <p class="eyebrow">${firstPath(page, entry)}</p>
      <h1>${nameOf(type)}</h1>
      <p class="form">Type: ${phrase(page, entry.valueType)}${badges(entry)}</p>
      ${describe(page, description)} ${remarkList(page, entry)} ${factList(page, entry)}
      ${entry.extensionPoint && extensionNote(page, entry)} ${supportList(page, type)}
    </div>
    <div class="columns">
      ${
        common.length + unions.length + values.length + removed.length > 0 &&
        html`<div>
          ${common.length > 0 && section("properties", "Properties", propertyList(page, entry, common))}
          ${unions.map(({ lead, branches }, index) =>
            section(
              `forms.${index + 1}`,
              lead,
              branches.map((branch) => branchItem(page, entry, branch)),
            ),
          )}
          ${values.length > 0 && section("values", "Values", valueList(page, entry))}
          ${
            removed.length > 0 &&
            section(
              "removed",
              "Removed keys",
              removed.map((each) => removedItem(page, each)),
            )
          }
        </div>`
      }
      <div class="beside">
        ${
          excerpts.length > 0 &&
          section(
            "example",
            excerpts.length > 1 ? "Examples" : "Example",
            excerpts.map((each) => excerptBlock(page, entry, each)),
          )
        }
        ${places.length > 0 && section("used-at", "Used at", placeList(page, entry))}
      </div>
    </div>`;
  return layout(page, {
    title: visibleName(type.name),
    summary: summaryOf(plainText(description)),
    trail: page.tree.trailTo(type),
    content,
  });
}

function firstPath(page: Page, { places, hasMorePlaces }: Entry): Content {
  const [first, ...others] = places;
  if (!first) return "Not used in the configuration";
  const more = hasMorePlaces ? "and in many more places" : `and ${others.length} more`;
  return [
    first.path === TOP ? "The top level" : pathLink(page, first.path, first.property),
    others.length > 0 && [" ", html`<a href="#page.used-at">${more}</a>`],
  ];
}

function extensionNote(page: Page, { properties }: Entry): Html {
  const registered = properties
    .filter(({ extension }) => extension)
    .map(({ property }) => pathLink(page, visibleName(property.name), property));
  return html`<p class="note">
    It takes one key, which names a component: one of those listed here, or a third party's.
    ${registered.length > 0 && ["Registered extensions: ", separated(registered, ", "), "."]}
  </p>`;
}

function branchItem(page: Page, holder: Entry, branch: BranchEntry): Html {
  return html`<div class="choice">
    ${branch.label.length > 0 && html`<p class="label">${phrase(page, branch.label)}</p>`}
    ${describe(page, branch.description)}${factList(page, { constraints: branch.facts })}${remarkList(page, branch)}${propertyList(page, holder, branch.properties)}
  </div>`;
}

function propertyList(page: Page, holder: Entry, properties: readonly PropertyEntry[]): Content {
  const hidden = properties.filter(({ experimental }) => experimental);
  return [
    properties.map((each) => propertyItem(page, holder, each)),
    hiddenNote(hidden.length, "property", "properties"),
  ];
}

function propertyItem(page: Page, holder: Entry, entry: PropertyEntry): Html {
  const { property, descriptions, optional } = entry;
  const { slugs } = page.reference;
  const isOwn = property.owner === holder.type;
  const isTarget = isOwn && page.reference.propertyEntry(property) === entry;
  const former = isTarget && slugs.formerOf(property);
  const texts = isOwn
    ? [textsOf(page, descriptions), describe(page, entry.behavior), remarkList(page, entry)]
    : [
        describe(page, summaryOf(descriptions[0]?.text ?? "")),
        html`<p class="aside">From ${typeLink(page, property.owner)}.</p>`,
      ];
  return html`<div
    class="item"
    ${attribute("id", isTarget && slugs.of(property))}${experimentalIf(entry.experimental)}
  >
    ${former && html`<span id="${former}"></span>`}
    <div class="signature">
      <h3>
        <a href="${isOwn ? `#${slugs.of(property)}` : page.href(property)}">${nameOf(property)}</a>
      </h3>
      <span class="form">${phrase(page, entry.valueType)}</span>
      ${optional && html`<span class="optional">Optional</span>`}${badges(entry)}
    </div>
    ${texts}${factList(page, entry)}${!entry.extension && supportList(page, property.owner, property.name)}
  </div>`;
}

function textsOf(page: Page, descriptions: PropertyEntry["descriptions"]): Content {
  return descriptions.map(({ text, places }) => {
    if (descriptions.length === 1) return describe(page, text);
    const paths = places.map((path) => pathLink(page, path, undefined));
    return html`<div class="by-place">
      <p class="places"><span>In</span> <span>${separated(paths, " ")}</span></p>
      ${describe(page, text)}
    </div>`;
  });
}

function removedItem(page: Page, { name, slug, descriptions }: RemovedEntry): Html {
  return html`<div class="item" id="${slug}">
    <div class="signature">
      <h3><a href="#${slug}">${nameOf({ name })}</a></h3>
      ${badges({ gone: true })}
    </div>
    ${textsOf(page, descriptions)}
  </div>`;
}

function remarkList(page: Page, { remarks }: Pick<ValueFacts, "remarks">): Content {
  return remarks.map(({ label, text }) => labelled(page, phrase(page, label), text));
}

function valueList(page: Page, entry: Entry): Content {
  const anchors = valueAnchors(entry);
  const items = entry.values.map(({ name, literal, description, experimental }) => {
    const anchor = anchors.get(literal);
    return html`<div class="item value" id="${anchor}" ${experimentalIf(experimental)}>
      <div class="signature">
        <h3><a href="#${anchor}">${nameOf({ name: literal })}</a></h3>
        ${badges({ experimental })}
      </div>
      ${describe(page, description)}${supportList(page, entry.type, name)}
    </div>`;
  });
  const hidden = entry.values.filter(({ experimental }) => experimental);
  return [items, hiddenNote(hidden.length, "value", "values")];
}

function excerptBlock(page: Page, entry: Entry, { file, title, yaml }: Excerpt): Content {
  const example = page.reference.examples.find(({ name }) => name === file);
  const source = example
    ? html`<a href="${page.top}${page.addresses.ofExample(example)}">${file}</a>`
    : file;
  // A snippet's file name only repeats the type and the title.
  const caption = title === undefined ? ["from ", source] : html`<b title="${file}">${title}</b>`;
  const starts = tokensOf(yaml)
    .filter(({ kind, text }) => kind === "key" && isUnstable(text))
    .map(({ start }) => start);
  const hidden = experimentalLines(yaml, entry.experimental ? [] : starts);
  return [
    codeBlock(page, { caption, yaml, experimentalLines: hidden }),
    hiddenNote(hidden.size, "line", "lines"),
  ];
}

function placeList(page: Page, { places, hasMorePlaces, recurs, experimental }: Entry): Html {
  // Whoever opens an experimental type's page wants to see where it is, whatever the switch says.
  const hidden = places.filter((place) => !experimental && isExperimentalAt(page.reference, place));
  const items = places.map((place) => {
    const link = pathLink(page, place.path, place.property);
    return html`<li ${experimentalIf(hidden.includes(place))}>
      ${link}${place.path === TOP && " (the top level)"}
    </li>`;
  });
  return html`<ul class="paths">
      ${items}
    </ul>
    ${hasMorePlaces && html`<p class="aside">These are the ${places.length} shortest paths. There are more.</p>`}
    ${recurs && !hasMorePlaces && html`<p class="aside">And deeper, where the structure repeats.</p>`}
    ${hiddenNote(hidden.length, "path", "paths")}`;
}
