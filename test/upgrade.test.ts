import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { copyOf, ROOT } from "./harness/command.js";
import { brokenLinks } from "./harness/markdown.js";
import { faultsIn, filesIn } from "./publish/site/built-site.js";

// What format version 1 stored of a project. Its site's script and styles are cut to their notices.
const STORED = join(ROOT, "test/fixtures/version-1");

test("what version 1 stored is brought up to date, with nothing lost", () => {
  const project = copyOf(STORED, readdirSync(STORED));
  const before = filesIn(project.path);
  for (const args of [["annotate", "--write"], ["docs"], ["site"], ["check"]]) {
    const { status, diagnostics } = project.run([...args, "--format", "json"]);
    assert.deepEqual([status, diagnostics], [0, []], args[0]);
  }
  const after = filesIn(project.path);

  for (const name of [
    "confdoc.yaml",
    "schema.json",
    "schema/type_descriptions.yaml",
    "examples/plain.yaml",
  ]) {
    assert.equal(after.get(name), before.get(name), name);
  }
  const [was, is] = [before, after].map((files) => files.get("examples/marked.yaml"));
  assert.equal(is.replace(/^ *# ::.*\n/gm, ""), was.replace(/^ *# ::.*\n/gm, ""));
  assert.match(is, /# :: The release to run\./);
  assert.match(after.get("docs/reference/db.md"), /The engine's release/);

  // Only empty pages go, and those of the types that were named by a shared title.
  assert.deepEqual(
    [...before.keys()].filter((name) => !after.has(name)),
    [
      "docs/reference/shared-types.md",
      "docs/reference/variables.md",
      "site/type/dbimageimage.html",
      "site/type/image.html",
      "site/variables.html",
    ],
  );
  const below = (files, folder) =>
    [...files]
      .filter(([name]) => name.startsWith(folder))
      .map(([name, text]) => [name.slice(folder.length), text]);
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
