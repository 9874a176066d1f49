import { hasVariables, type Reference } from "../reference/reference.js";
import type { Downloads } from "./downloads/downloads.js";
import { examplePage } from "./pages/example-page.js";
import { homePage } from "./pages/home-page.js";
import { pageAt, type Page, type Site } from "./pages/page.js";
import { supportPage } from "./pages/support.js";
import { treeOf } from "./pages/tree.js";
import { typePage } from "./pages/type-page.js";
import { typesPage } from "./pages/types-page.js";
import { variablesPage } from "./pages/variables-page.js";
import { PLAYGROUND_DATA, playgroundAssets, playgroundPage } from "./playground/page.js";
import type { PlaygroundData } from "./playground/protocol.js";
import type { ProjectSnapshot } from "./playground/snapshot.js";
import { searchRecords } from "./search/records.js";
import {
  addressesOf,
  FOLDERS,
  HOME,
  PLAYGROUND,
  SUPPORT,
  TYPES,
  VARIABLES,
} from "./shared/addresses.js";
import { html } from "./shared/html.js";
import { NOTICE } from "./shared/notice.js";

/** The assets that do not differ from site to site. The build makes them from `browser/` and `styles/`. */
export function assetsFor(snapshot: ProjectSnapshot | undefined): string[] {
  return [
    "site.css",
    "site.js",
    "search-engine.js",
    "icon.svg",
    ...(snapshot ? playgroundAssets(snapshot) : []),
  ];
}

/** The files that are made from a reference, each under its path in the site. */
export function siteFiles(
  reference: Reference,
  downloads: Downloads = { sources: [] },
  snapshot?: ProjectSnapshot,
): Map<string, string> {
  const addresses = addressesOf(reference);
  const hasExperimental = reference.entries
    .flatMap((entry) => [entry, ...entry.properties, ...entry.values])
    .some(({ experimental }) => experimental);
  const tree = treeOf(reference, addresses);
  const site: Site = {
    reference,
    addresses,
    tree,
    downloads,
    hasExperimental,
    hasPlayground: snapshot !== undefined,
  };

  const files = new Map<string, string>();
  const add = (file: string, write: (page: Page) => string): void => {
    files.set(file, write(pageAt(site, file)));
  };
  add(HOME, homePage);
  add(TYPES, typesPage);
  if (hasVariables(reference)) add(VARIABLES, variablesPage);
  if (reference.languages.length > 0) add(SUPPORT, supportPage);
  for (const entry of reference.entries) {
    add(addresses.of(entry.type), (page) => typePage(page, entry));
    const former = reference.slugs.formerOf(entry.type);
    if (former)
      add(`${FOLDERS.types}/${former}.html`, () =>
        redirectTo(`${reference.slugs.of(entry.type)}.html`),
      );
  }
  for (const example of reference.examples) {
    add(addresses.ofExample(example), (page) => examplePage(page, example));
  }
  if (snapshot) {
    const examples = reference.examples.map(({ name, parsed }) => ({
      name,
      text: parsed.source.text,
    }));
    add(PLAYGROUND, (page) => playgroundPage(page, snapshot));
    add(`${FOLDERS.assets}/${PLAYGROUND_DATA}`, () =>
      dataScript("confdocPlayground", [{ snapshot, examples } satisfies PlaygroundData]),
    );
  }
  add(`${FOLDERS.assets}/tree.js`, () => dataScript("confdocTree", tree.levels));
  add(`${FOLDERS.assets}/search.js`, () => dataScript("confdocSearch", searchRecords(site)));
  return files;
}

function redirectTo(address: string): string {
  const page = html`<!doctype html><meta charset="utf-8" /><title>Moved</title>
    <meta http-equiv="refresh" content="0; url=${address}" /><a href="${address}"
      >This page has moved.</a
    >`;
  return `<!-- ${NOTICE} -->\n${page.markup}\n`;
}

/** A page on `file://` cannot fetch JSON, but it can run a script. One item a line, for diffs. */
function dataScript(name: string, items: readonly unknown[]): string {
  const lines = items.map((item) => JSON.stringify(item));
  return `/* ${NOTICE} */\nwindow.${name} = [\n${lines.join(",\n")}\n];\n`;
}
