import { byCodePoint } from "../../diagnostics/order.js";
import type { Type } from "../../model/types.js";
import { summaryOf } from "../../syntax/text/prose.js";
import type { Entry } from "../reference/entry.js";
import { hasVariables, type Reference } from "../reference/reference.js";
import { entryMarkdown, pathLink, typeLink } from "./entry.js";
import { kindTable } from "./kinds.js";
import { INDEX, layoutOf, partName, SHARED, VARIABLES, type Layout } from "./layout.js";
import { bytesOf, FOOTER, LARGEST_PAGE, PAGE_NOTICE, SINGLE_NOTICE } from "./notices.js";
import { pageFor, type Page } from "./page.js";
import { blocks, code, escape, link, table } from "./syntax.js";
import { exampleVariables, variableSections } from "./variables.js";

/** Leaves room for the page's header, and for links that grow when their target changes part. */
const PART_SIZE = 0.7 * LARGEST_PAGE;

/** The reference as a folder of pages, by file name. A page too large for GitHub is split. */
export function referencePages(reference: Reference, toProject?: string): Map<string, string> {
  const layout = layoutOf(reference);
  const whole = pagesOf(reference, layout, toProject);
  const partOf = new Map<Type, number>();
  for (const [name, text] of whole) {
    if (text.length < LARGEST_PAGE / 4 || bytesOf(text) < 0.9 * LARGEST_PAGE) continue;
    const page = pageFor(reference, { folder: { layout, name }, toProject });
    let [part, size] = [1, 0];
    for (const entry of layout.entriesOn(name)) {
      const more = bytesOf(entryMarkdown(page, entry, "##"));
      if (size > 0 && size + more > PART_SIZE) [part, size] = [part + 1, 0];
      size += more;
      partOf.set(entry.type, part);
    }
  }
  return partOf.size === 0 ? whole : pagesOf(reference, layoutOf(reference, partOf), toProject);
}

function pagesOf(reference: Reference, layout: Layout, toProject?: string): Map<string, string> {
  const pages = new Map<string, string>();
  const add = (first: string, title: string, body: (page: Page) => readonly string[]): void => {
    const names = [first];
    while (layout.pages.includes(partName(first, names.length + 1)))
      names.push(partName(first, names.length + 1));
    names.forEach((name, index) => {
      const page = pageFor(reference, { folder: { layout, name }, toProject });
      const entries = layout.entriesOn(name);
      // A kind's page opens with the kind itself.
      const leading = Number([...layout.kinds.values()].includes(name));
      const parts = names.map((each, at) =>
        each === name ? `part ${at + 1}` : link(`part ${at + 1}`, each),
      );
      const text = blocks(
        PAGE_NOTICE,
        `# ${title}`,
        name !== INDEX && link(`← ${titleOf(reference)}`, INDEX),
        index === 0 && body(page),
        names.length > 1 && `It is too long for one page: ${parts.join(", ")}.`,
        entries.slice(0, leading).map((each) => entryMarkdown(page, each, "##")),
        name !== INDEX && contents(page, entries),
        entries.slice(leading).map((each) => entryMarkdown(page, each, "##")),
        // Each kind's page lists its own types, and all of them together can run to thousands.
        name === INDEX && layout.kinds.size === 0 && allTypes(page),
        FOOTER,
      );
      pages.set(name, `${text}\n`);
    });
  };

  add(INDEX, `${titleOf(reference)} reference`, (page) => [
    versionLine(reference),
    kindTable(page),
    sectionTable(page, layout),
  ]);
  for (const [kind, name] of layout.kinds) add(name, `The ${code(kind)} kind`, () => []);
  for (const { property, page: name } of layout.sections) {
    add(name, `The ${code(property.name)} section`, (page) => [
      page.describe(reference.model.top.describe(property.name)?.text ?? ""),
      `It is the top-level key ${pathLink(page, property.name, property)}.`,
    ]);
  }
  if (layout.pages.includes(SHARED))
    add(SHARED, "Shared types", () => ["The types that do not belong to one section alone."]);
  if (hasVariables(reference)) {
    add(VARIABLES, "Variables", (page) =>
      reference.standardVariables.length > 0
        ? variableSections(page, "##")
        : [exampleVariables(page)],
    );
  }
  return pages;
}

/** The reference as one page, or as the part of one that stands between two markers. */
export function singlePage(reference: Reference, as: "file" | "part", toProject?: string): string {
  const layout = layoutOf(reference);
  // The headings of the page around a part have anchors too, such as `#configuration`.
  const page = pageFor(reference, { prefix: as === "part" ? "confdoc." : "", toProject });
  const names = [
    INDEX,
    ...layout.kinds.values(),
    ...layout.sections.map((section) => section.page),
    SHARED,
  ];
  const entries = names.flatMap((name) => layout.entriesOn(name));
  const heading = as === "file" ? "##" : "###";
  return `${blocks(
    SINGLE_NOTICE,
    as === "file" && `# ${titleOf(reference)} reference`,
    versionLine(reference),
    kindTable(page) || contents(page, entries),
    entries.map((entry) => entryMarkdown(page, entry, heading)),
    variableSections(page, heading),
    FOOTER,
  )}\n`;
}

function titleOf({ title }: Reference): string {
  return escape(title);
}

function versionLine({ version }: Reference): string {
  return version === undefined ? "" : `For file format ${code(version)}.`;
}

function contents(page: Page, entries: readonly Entry[]): string {
  return entries.length > 2 ? `On this page: ${typeLinks(page, entries)}.` : "";
}

function allTypes(page: Page): string {
  return blocks("## All types, by name", typeLinks(page, page.reference.entries));
}

function typeLinks(page: Page, entries: readonly Entry[]): string {
  const types = entries.map(({ type }) => type).sort((a, b) => byCodePoint(a.name, b.name));
  return types.map((type) => typeLink(page, type)).join(",\n");
}

function sectionTable(page: Page, layout: Layout): string {
  const summary = (key: string): string =>
    page.describe(summaryOf(page.reference.model.top.describe(key)?.text ?? ""));
  const ofVariables =
    page.reference.standardVariables.length > 0
      ? "The key that replaces each environment variable."
      : "The environment variables that the examples read.";
  const rows = [
    ...layout.sections.map(({ property: { name }, page: file }) => [
      link(code(name), file),
      summary(name),
    ]),
    ...(layout.pages.includes(SHARED)
      ? [[link("Shared types", SHARED), "The types that several sections use."]]
      : []),
    ...(hasVariables(page.reference) ? [[link("Variables", VARIABLES), ofVariables]] : []),
  ];
  return rows.length > 0 ? table(["Page", "About"], rows) : "";
}
