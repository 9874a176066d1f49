import type { Property, Type } from "../../model/types.js";
import type { Fact, Phrase } from "../../model/wording/phrase.js";
import { summaryOf } from "../../syntax/text/prose.js";
import type { BranchEntry } from "../reference/branches.js";
import type { Entry, ValueEntry } from "../reference/entry.js";
import type { PropertyEntry } from "../reference/property-entry.js";
import { headingAnchor } from "../reference/slugs.js";
import type { ValueFacts } from "../reference/value-facts.js";
import { factMarkdown, phraseMarkdown } from "./facts.js";
import type { Page } from "./page.js";
import { anchor, blocks, code, escape, fence, link, listItem, unformatted } from "./syntax.js";

export function typeLink(page: Page, type: Type): string {
  return link(escape(type.name), page.href(type));
}

/** A dot path, linked to the property that it ends in. */
export function pathLink(page: Page, path: string, property: Property | undefined): string {
  return property ? link(code(path), page.href(property)) : code(path);
}

export function entryMarkdown(page: Page, entry: Entry, heading: string): string {
  const { type, description, properties, values, places, excerpts } = entry;
  const target = anchors(
    page,
    type,
    headingAnchor(type.name) === type.name.toLowerCase() ? headingAnchor(type.name) : undefined,
  );
  const extensions = properties
    .filter(({ extension }) => extension)
    .map(({ property }) => property);
  const badges = [...badgesOf(entry), ...(entry.extensionPoint ? ["**Extension point**"] : [])];
  const used = places.map(({ path, property }) => `- ${pathLink(page, path, property)}`);
  return blocks(
    `${heading} ${target}${escape(type.name).replace(/#$/, "\\#")}`,
    [...badges, `Type: ${phrase(page, entry.valueType)}`, ...factsOf(page, entry)].join(" · "),
    description && page.describe(description),
    remarksOf(page, entry),
    extensions.length > 0 &&
      `Registered extensions: ${extensions.map((each) => pathLink(page, each.name, each)).join(", ")}.`,
    entry.common.length > 0 && [
      "**Properties**",
      ...entry.common.map((each) => propertyItem(page, entry, each)),
    ],
    entry.unions.flatMap(({ lead, branches }) => [
      `**${lead}**`,
      ...branches.map((branch, index) => branchItem(page, entry, branch, index)),
    ]),
    values.length > 0 && ["**Values**", values.map((each) => valueItem(page, each)).join("\n")],
    entry.removed.length > 0 && [
      "**Removed keys**",
      ...entry.removed.map(({ name, descriptions }) =>
        listItem("-", blocks(code(name), textsOf(page, descriptions))),
      ),
    ],
    used.length > 0 && [
      entry.hasMorePlaces
        ? `**Used at** (the ${used.length} shortest paths of more)`
        : "**Used at**",
      [
        ...used,
        ...(entry.recurs && !entry.hasMorePlaces
          ? ["- and deeper, where the structure repeats"]
          : []),
      ].join("\n"),
    ],
    excerpts.flatMap(({ file, title, yaml }) => [
      `**Example**${title ? `: ${escape(title)}` : ""}, from ${code(file)}`,
      unformatted(fence(yaml, "yaml")),
    ]),
  );
}

/** `automatic` is the anchor that GitHub gives the heading anyway, and is left out. */
function anchors(page: Page, target: Type | Property, automatic?: string): string {
  const ids = [page.anchor(target), page.formerAnchor(target) ?? []].flat();
  return ids
    .filter((id) => id !== automatic)
    .map(anchor)
    .join("");
}

function branchItem(page: Page, holder: Entry, branch: BranchEntry, index: number): string {
  const { label, description, facts, properties } = branch;
  const [only] = label.length === 0 ? properties : [];
  if (only) return propertyItem(page, holder, only, `${index + 1}.`);
  return listItem(
    `${index + 1}.`,
    blocks(
      [phrase(page, label), ...facts.map((fact) => factLine(page, fact))].join(" · "),
      description && page.describe(description),
      remarksOf(page, branch),
      properties.map((each) => propertyItem(page, holder, each)),
    ),
  );
}

function propertyItem(page: Page, holder: Entry, entry: PropertyEntry, marker = "-"): string {
  const { property, descriptions } = entry;
  const isTarget =
    property.owner === holder.type && page.reference.propertyEntry(property) === entry;
  const facts = [
    `${isTarget ? anchors(page, property) : ""}**${code(property.name)}**`,
    phrase(page, entry.valueType),
    ...(entry.required ? ["**Required**"] : entry.optional ? ["Optional"] : []),
    ...factsOf(page, entry),
    ...badgesOf(entry),
    ...(entry.extension ? ["**Extension**"] : []),
  ];
  if (property.owner !== holder.type) {
    const origin = `From ${link(escape(property.owner.name), page.href(property))}`;
    return listItem(
      marker,
      blocks([...facts, origin].join(" · "), page.describe(summaryOf(descriptions[0]?.text ?? ""))),
    );
  }
  const texts = textsOf(page, descriptions);
  return listItem(
    marker,
    blocks(facts.join(" · "), texts, page.describe(entry.behavior), remarksOf(page, entry)),
  );
}

function textsOf(page: Page, descriptions: PropertyEntry["descriptions"]): string[] {
  return descriptions.map(({ text, places }) =>
    blocks(descriptions.length > 1 && `In ${places.map(code).join(", ")}:`, page.describe(text)),
  );
}

function valueItem(page: Page, { literal, description, experimental }: ValueEntry): string {
  return labelled(page, `${code(literal)}${experimental ? " (experimental)" : ""}`, description);
}

function remarksOf(
  page: Page,
  { remarks, constraints = [] }: Pick<ValueFacts, "remarks"> & Partial<ValueFacts>,
): string {
  return [
    ...constraints.filter((each) => each.hasOwnLine).map((each) => `- ${factLine(page, each)}`),
    ...remarks.map(({ label, text }) => labelled(page, phrase(page, label), text)),
  ].join("\n");
}

function labelled(page: Page, label: string, description: string | undefined): string {
  const text = description ? page.describe(description) : "";
  const isOneParagraph = !/\n\n|^(```|[->]|\d+\. |<!--|<pre)/.test(text);
  return listItem("-", text && isOneParagraph ? `${label}: ${text}` : blocks(label, text));
}

function badgesOf({ experimental, deprecated }: ValueFacts): string[] {
  return [experimental && "**Experimental**", deprecated && "**Deprecated**"].filter(
    (badge) => badge !== false,
  );
}

function factsOf(page: Page, facts: ValueFacts): string[] {
  return [
    ...(facts.default === undefined ? [] : [`Default: ${code(facts.default)}`]),
    ...facts.constraints.filter((fact) => !fact.hasOwnLine).map((fact) => factLine(page, fact)),
  ];
}

const factLine = (page: Page, fact: Fact): string =>
  factMarkdown(fact, (type) => typeLink(page, type));
const phrase = (page: Page, pieces: Phrase): string =>
  phraseMarkdown(pieces, (type) => typeLink(page, type));
