import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { folder } from "../harness/command.js";
import { closed } from "../harness/model.js";

const schemaWith = (key) => closed({ [key]: closed({ a: { description: "A." } }) });
const INDEX = "docs/reference/README.md";

test("a page that is no longer made is removed, and no other file", () => {
  const files = folder({
    "schema.json": schemaWith("old"),
    "docs/reference/notes.md": "Mine.",
    "docs/reference/latin.md": Buffer.from([0xe9]),
  });
  files.run(["docs"]);
  files.run(["docs", "--single-file", "docs/reference/all.md"]);
  files.write("schema.json", schemaWith("new"));
  assert.match(
    files.run(["docs", "--check"]).stdout,
    /^--- a\/docs\/reference\/old\.md\n\+\+\+ \/dev\/null$/m,
  );
  assert.equal(files.run(["docs"]).status, 0);
  assert.deepEqual(readdirSync(files.at("docs/reference")).sort(), [
    "README.md",
    "all.md",
    "latin.md",
    "new.md",
    "notes.md",
  ]);
  assert.equal(files.run(["docs", "--check"]).status, 0);
});

test("a file that confdoc did not write is not overwritten", () => {
  const files = folder({ "schema.json": schemaWith("a"), "README.md": "Mine." });
  for (const args of [
    ["--out", "."],
    ["--single-file", "README.md"],
  ]) {
    const { status, diagnostics } = files.run(["docs", ...args, "--format", "json"]);
    assert.deepEqual(
      [status, diagnostics.map(({ code }) => code), files.read("README.md")],
      [2, ["foreign-file"], "Mine."],
    );
  }
});

test("a page that is rewritten keeps its line endings", () => {
  const files = folder({ "schema.json": schemaWith("old") });
  files.run(["docs"]);
  files.edit(INDEX, /\n/g, "\r\n");
  files.write("schema.json", schemaWith("new"));
  files.run(["docs"]);
  assert.match(files.read(INDEX), /new\.md/);
  assert.doesNotMatch(files.read(INDEX), /[^\r]\n/);
});

test("--inject writes into the file named, and nowhere else", () => {
  const files = folder({
    "schema.json": schemaWith("a"),
    "README.md": "\uFEFFTop\n<!-- confdoc:start -->\n<!-- confdoc:end -->\nEnd",
  });
  const run = (...more) => files.run(["docs", "--inject", "README.md", ...more]).status;
  assert.deepEqual([run("--check"), run(), run("--check")], [1, 0, 0]);
  assert.match(
    files.read("README.md"),
    /^\uFEFFTop\n<!-- confdoc:start -->\n[^]*A\.[^]*<!-- confdoc:end -->\nEnd$/,
  );
  assert.deepEqual(readdirSync(files.path).sort(), ["README.md", "schema.json"]);
});
