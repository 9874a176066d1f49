import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { referenceInput } from "../../../scripts/system/project/reference-input.js";
import { buildReference } from "../../../scripts/publish/reference/reference.js";
import { siteFiles } from "../../../scripts/publish/site/site.js";
import { confdoc, folder } from "../../harness/command.js";
import { projectOf } from "../../harness/model.js";

/** Every file below a folder, by its path from there. */
export function filesIn(path) {
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).sort();
  return new Map(
    names
      .filter((name) => statSync(join(path, name)).isFile())
      .map((name) => [name.replaceAll(sep, "/"), readFileSync(join(path, name), "utf8")]),
  );
}

/** Runs the command on a project, and returns the new folder that holds its site. */
export function buildSite(project) {
  const out = folder().path;
  const { status, stdout } = confdoc(["site", "--project", project, "--out", out]);
  assert.equal(status, 0, stdout);
  return out;
}

export const referenceOf = (project) =>
  buildReference(referenceInput(project, ({ message }) => assert.fail(message)));

/** The pages of a project in memory. */
export const pagesOf = (files) => siteFiles(referenceOf(projectOf(files)));

export const dataIn = (script) => JSON.parse(script.slice(script.indexOf("= [") + 2, -2));

const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };

export const textOf = (markup) =>
  markup.replace(/<[^>]*>/g, "").replace(/&\w+;/g, (entity) => ENTITIES[entity]);

/** The words of a page's main part. */
export const wordsOf = (page) => textOf(page.slice(page.indexOf("<main"))).replace(/\s+/g, " ");

const valuesOf = (page, names) =>
  (page.match(/<[a-z][^>]*>/g) ?? []).flatMap((tag) =>
    [...tag.matchAll(new RegExp(`\\s(?:${names})="([^"]*)"`, "g"))].map(([, value]) => value),
  );

/**
 * Links and fragments that lead nowhere, ids that are used twice, and pages that nothing leads to.
 */
export function faultsIn(files) {
  const pages = [...files].filter(([name]) => name.endsWith(".html"));
  const ids = new Map(pages.map(([name, page]) => [name, valuesOf(page, "id")]));
  const faults = [];
  const reached = new Set();
  const follow = (from, href) => {
    const [path, fragment] = href.split("#").map(decodeURIComponent);
    const file = path ? posix.join(posix.dirname(from), path) : from;
    if (file !== from) reached.add(file);
    const exists = files.has(file) && (fragment === undefined || ids.get(file).includes(fragment));
    if (!exists || path.startsWith("/")) faults.push(`${from} leads to ${href}`);
  };
  for (const [name, page] of pages) {
    if (new Set(ids.get(name)).size < ids.get(name).length) faults.push(`${name} repeats an id`);
    for (const href of valuesOf(page, "href|src")) {
      if (!/^(https?|mailto):/i.test(href)) follow(name, href);
    }
    for (const id of valuesOf(page, "aria-describedby|aria-controls")) follow(name, `#${id}`);
  }
  const isFormer = (page) => page.includes('http-equiv="refresh"');
  faults.push(
    ...pages.flatMap(([name, page]) =>
      reached.has(name) || isFormer(page) ? [] : `Nothing leads to ${name}`,
    ),
  );
  const data = ["assets/tree.js", "assets/search.js"].flatMap((name) => dataIn(files.get(name)));
  for (const { href } of data.flat()) follow("index.html", href);
  return faults;
}

/** Holds a site against its project: all is there, and all is linked. */
export function assertWhole(files, project) {
  assert.deepEqual(faultsIn(files), []);
  const headings = (page, tag) =>
    [...page.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, "gs"))].map(([, inner]) =>
      textOf(inner).trim(),
    );
  const typePages = [...files].filter(([name]) => name.startsWith("type/"));
  const shown = new Map(
    typePages.map(([, page]) => [headings(page, "h1")[0], headings(page, "h3")]),
  );
  assert.equal(shown.size, project.model.types.byName.size);
  for (const [name, { properties }] of project.model.types.byName) {
    assert.deepEqual(
      [...properties.keys()].filter((key) => !shown.get(name).includes(key)),
      [],
      name,
    );
  }
  const listings = [...files]
    .filter(([name]) => name.startsWith("example/"))
    .map(([, page]) => textOf(/<pre.*?<\/pre>/s.exec(page)[0]));
  const examples = project.examples.files().map((path) => project.tree.read(path).text);
  assert.deepEqual(listings.sort(), examples.map((text) => text.replaceAll("\r\n", "\n")).sort());
}
