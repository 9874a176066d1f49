import type { Phrase } from "../model/facts.js";
import type { Property, Type } from "../model/types.js";
import { markdown } from "../reference/description.js";
import type { Entry, PropertyEntry, ValueEntry, ValueFacts } from "../reference/entry.js";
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
  // GitHub gives a heading its lower-case text as an anchor.
  const slug = page.anchor(type);
  const target = slug === type.name.toLowerCase() ? "" : anchor(slug);
  const extensions = properties
    .filter(({ extension }) => extension)
    .map(({ property }) => property);
  const marks = [...marksOf(entry), ...(entry.extensionPoint ? ["**Extension point**"] : [])];
  const used = places.map(({ path, property }) => `- ${pathLink(page, path, property)}`);
  return blocks(
    `${heading} ${target}${escape(type.name).replace(/#$/, "\\#")}`,
    [...marks, `Type: ${phrase(page, entry.form)}`, ...factsOf(page, entry)].join(" · "),
    description && page.describe(description),
    remarksOf(page, entry),
    extensions.length > 0 &&
      `Registered extensions: ${extensions.map((each) => pathLink(page, each.name, each)).join(", ")}.`,
    properties.length > 0 && [
      "**Properties**",
      ...properties.map((each) => propertyItem(page, each)),
    ],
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
      used.join("\n"),
    ],
    excerpts.flatMap(({ file, title, yaml }) => [
      `**Example**${title ? `: ${escape(title)}` : ""}, from ${code(file)}`,
      unformatted(fence(yaml, "yaml")),
    ]),
  );
}

function propertyItem(page: Page, entry: PropertyEntry): string {
  const { property, descriptions } = entry;
  const facts = [
    `${anchor(page.anchor(property))}**${code(property.name)}**`,
    phrase(page, entry.form),
    entry.required ? "**Required**" : "Optional",
    ...factsOf(page, entry),
    ...marksOf(entry),
    ...(entry.extension ? ["**Extension**"] : []),
  ];
  const texts = textsOf(page, descriptions);
  return listItem(
    "-",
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

function remarksOf(page: Page, { remarks }: ValueFacts): string {
  return remarks.map(({ label, text }) => labelled(page, phrase(page, label), text)).join("\n");
}

function labelled(page: Page, label: string, description: string | undefined): string {
  const text = description ? page.describe(description) : "";
  const isOneParagraph = !/\n\n|^(```|[->]|\d+\. |<!--)/.test(text);
  return listItem("-", text && isOneParagraph ? `${label}: ${text}` : blocks(label, text));
}

function marksOf({ experimental, deprecated }: ValueFacts): string[] {
  return [experimental && "**Experimental**", deprecated && "**Deprecated**"].filter(
    (mark) => mark !== false,
  );
}

function factsOf(page: Page, facts: ValueFacts): string[] {
  return [
    ...(facts.default === undefined ? [] : [`Default: ${code(facts.default)}`]),
    ...facts.constraints.map((fact) => `${fact.label}: ${phrase(page, fact.phrase)}`),
  ];
}

function phrase(page: Page, pieces: Phrase): string {
  return pieces
    .map((piece) => {
      if (typeof piece === "string") return escape(piece);
      if (!("code" in piece)) return typeLink(page, piece);
      return piece.href === undefined
        ? code(piece.code)
        : link(code(piece.code), markdown.normalizeLink(piece.href));
    })
    .join("");
}
