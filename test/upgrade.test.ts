import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { copyOf, ROOT } from "./harness/command.js";
import { brokenLinks } from "./harness/markdown.js";
import { faultsIn, filesIn } from "./publish/site/built-site.js";

// The fixtures are what each format version stored. Their sites' scripts and styles are cut to their notices.

/** Runs commands on a copy of a fixture, none of which may have anything to report. */
function upgrade(fixture, commands) {
  const stored = join(ROOT, "test/fixtures", fixture);
  const project = copyOf(stored, readdirSync(stored));
  const before = filesIn(project.path);
  for (const command of commands) {
    const { status, diagnostics } = project.run([...command.split(" "), "--format", "json"]);
    assert.deepEqual([status, diagnostics], [0, []], command);
  }
  const after = filesIn(project.path);
  return { project, before, after, gone: [...before.keys()].filter((name) => !after.has(name)) };
}

const unmarked = (text) => text.replace(/^ *# ::.*\n/gm, "");

const below = (files, folder) =>
  [...files]
    .filter(([name]) => name.startsWith(folder))
    .map(([name, text]) => [name.slice(folder.length), text]);

test("what version 1 stored is brought up to date, with nothing lost", () => {
  const { before, after, gone } = upgrade("version-1", [
    "annotate --write",
    "docs",
    "site",
    "check",
  ]);

  for (const name of [
    "confdoc.yaml",
    "schema.json",
    "schema/type_descriptions.yaml",
    "examples/plain.yaml",
  ]) {
    assert.equal(after.get(name), before.get(name), name);
  }
  const [was, is] = [before, after].map((files) => files.get("examples/marked.yaml"));
  assert.equal(unmarked(is), unmarked(was));
  assert.match(is, /# :: The release to run\./);
  assert.match(after.get("docs/reference/db.md"), /The engine's release/);

  // Only empty pages go, and those of the types that were named by a shared title.
  assert.deepEqual(gone, [
    "docs/reference/shared-types.md",
    "docs/reference/variables.md",
    "site/type/dbimageimage.html",
    "site/type/image.html",
    "site/variables.html",
  ]);
  const oldLinks = [...before.get("docs/reference/README.md").matchAll(/\]\((\w*\.md#[^)]*)\)/g)]
    .map(([, href]) => href)
    .filter((href) => !href.includes("image"));
  assert.ok(
    oldLinks.some((href) => href.includes("gr-e--")),
    oldLinks.join(),
  );
  assert.deepEqual(
    brokenLinks([
      ...below(after, "docs/reference/"),
      ["old", oldLinks.map((href) => `[a](${href})`).join()],
    ]),
    [],
  );
  assert.deepEqual(faultsIn(new Map(below(after, "site/"))), []);
});

test("version 2's table in a chart's README is replaced, and the text around it stays", () => {
  const table = "docs --table --inject README.md";
  const commands = ["annotate --write", table, `${table} --check`, "check"];
  const { before, after } = upgrade("version-2/chart", commands);

  assert.deepEqual([...after.keys()], [...before.keys()]);
  for (const name of ["Chart.yaml", "confdoc.yaml", "values.schema.json"])
    assert.equal(after.get(name), before.get(name), name);
  assert.equal(unmarked(after.get("values.yaml")), unmarked(before.get("values.yaml")));
  assert.match(after.get("values.yaml"), /node\.\n# :: Number of pods\./);

  const [was, is] = [before, after].map((files) =>
    files.get("README.md").split(/<!-- confdoc:(?:start|end) -->/),
  );
  assert.deepEqual(is.with(1, ""), was.with(1, ""));
  const rows = (text) => text.match(/^(###|\| `).*/gm);
  assert.deepEqual([rows(was[1]).length, rows(is[1]).length], [6, 6]);
  for (const [index, row] of rows(was[1]).entries()) {
    for (const cell of row.split("|")) assert.ok(rows(is[1])[index].includes(cell.trim()), cell);
  }
});

test("version 2's compiled schema, language files and site are brought up to date, with nothing lost", () => {
  const commands = ["lint --fix", "annotate --write", "compile", "docs", "site", "check"];
  const { project, before, after, gone } = upgrade("version-2/format", commands);

  assert.deepEqual(gone, []);
  for (const name of before.keys()) {
    if (/^(confdoc.yaml|schema\/|support\/|examples\/plain|site\/CNAME)/.test(name))
      assert.equal(after.get(name), before.get(name), name);
  }
  const [was, is] = [before, after].map((files) => files.get("examples/marked.yaml"));
  assert.equal(unmarked(is), unmarked(was));

  // The stored schema is still one to read, and the new one asks and says the same.
  project.write("stored.json", before.get("queue.schema.json"));
  const compared = project.run(["compat", "stored.json", "queue.schema.json", "--format", "json"]);
  assert.deepEqual([compared.status, compared.diagnostics], [0, []]);
  for (const text of [/Most messages that wait/, /128 is used/, /Twice the last wait/]) {
    for (const files of [before, after]) assert.match(files.get("queue.schema.json"), text);
  }

  const rows = (files) => files.get("support.md").match(/^\| `.*/gm);
  assert.deepEqual([rows(after), rows(after).length], [rows(before), 3]);
  assert.match(after.get("site/support.html"), /The queue has no bound\./);
  const { diagnostics } = project.run([
    "validate",
    "--language",
    "go",
    "--format",
    "json",
    "examples/marked.yaml",
  ]);
  assert.deepEqual(
    diagnostics.map(({ message }) => /ignored|not_implemented/.exec(message)?.[0]),
    ["ignored", "not_implemented"],
  );

  // Links from elsewhere still lead to their places.
  const anchors = (files) =>
    [...files]
      .filter(([name]) => /^(site\/type|docs)\//.test(name))
      .flatMap(([name, text]) =>
        [...text.matchAll(/\sid="(.*?)"/g)].map(([, id]) => `${name}#${id}`),
      );
  assert.ok(anchors(before).includes("site/type/queue.html#size"));
  const kept = new Set(anchors(after));
  assert.deepEqual(
    anchors(before).filter((anchor) => !kept.has(anchor)),
    [],
  );
  assert.deepEqual(faultsIn(new Map(below(after, "site/"))), []);
  assert.ok(after.get("site/assets/site.js").length > before.get("site/assets/site.js").length);
});
