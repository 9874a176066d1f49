import assert from "node:assert/strict";
import { rmSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { KILN, LAMP } from "../ecosystems/kubernetes/fixtures.js";
import { repository, shallowClone } from "../stages/compat/repository.js";
import { folder } from "../harness/command.js";
import { closed } from "../harness/model.js";

const text = { type: "string" };
const both = closed({ a: text, b: text });
const one = closed({ a: text });
const json = (place, args, options?) => place.run(["compat", "--format", "json", ...args], options);

function assertRemoved({ status, stdout, diagnostics }, path = ".b") {
  assert.deepEqual([status, diagnostics.map((each) => each.path)], [1, [path]], stdout);
}

function assertRefused({ status, stdout, stderr, diagnostics }, code, words) {
  assert.deepEqual([status, stderr, diagnostics.map((each) => each.code)], [2, "", [code]], stdout);
  assert.match(diagnostics[0].message, words);
}

test("the text is release notes", () => {
  const files = folder({
    "old.json": closed({ a: { maximum: 5 }, b: text, "c/beta": text, d: text }),
    "new.json": closed({ a: { maximum: 9 }, d: { ...text, deprecated: true }, e: text }),
  });
  const { status, stdout } = files.run(["compat", "old.json", "new.json"]);
  assert.equal(status, 1);
  assert.equal(
    stdout,
    `## Breaking

- Configuration.b (at .b): The property is removed (it was string).
  new.json:1:1
  This file was valid, and is not any more:

      b: change-me

## Added

- Configuration.e (at .e): The property is added (string).

## Relaxed

- Configuration.a (at .a): maximum is raised from 5 to 9.

## Deprecated

- Configuration.d (at .d): It is now deprecated.

## Experimental, breaking

- Configuration.c/beta (at .c/beta): The property is removed (it was string). In a stable type, that would be breaking.

5 changes, 1 breaking.
`,
  );
  assert.equal(files.run(["compat", "old.json", "old.json"]).stdout, "No changes.\n");
});

test("a key cannot start a line of its own", () => {
  const files = folder({
    "old.json": closed({ "a\n::error::b": text }),
    "schema.json": closed({}),
  });
  for (const format of ["text", "github"]) {
    const { stdout } = files.run(["compat", "old.json", "--format", format]);
    assert.match(stdout, /is removed/);
    assert.doesNotMatch(stdout, /^::error::b/m);
  }
});

test("two folders have their own versions, and their descriptions are not read", () => {
  const files = folder({
    "old/schema.json": both,
    "old/schema/type_descriptions.yaml": "- [",
    "old/confdoc.yaml": "version: 1.4",
    "new/schema.json": one,
    "new/confdoc.yaml": "version: 1.5\ndescriptions: missing.yaml",
  });
  assertRemoved(json(files, ["old", "new"]));
  assertRemoved(json(files, ["old/confdoc.yaml", "--project", "new"]));
  files.edit("new/confdoc.yaml", "1.5", "2.0");
  const { status, stdout } = files.run(["compat", "old", "new"]);
  assert.equal(status, 0);
  assert.match(stdout, /1 breaking: allowed, since the major version changes from 1 to 2/);
});

test("a ref is read as the same project, in a subfolder and in several files", () => {
  const repo = repository({
    "a b/confdoc.yaml": "schema: schema/top.json",
    "a b/schema/top.json": closed({ p: { $ref: "../../parts/é.json" }, q: { $ref: "urn:q" } }),
    "a b/schema/more/q.json": { $id: "urn:q", ...text },
    "parts/é.json": both,
  });
  repo.git("tag", "--annotate", "--message", "One", "v1");
  repo.write("parts/é.json", one);
  assertRemoved(json(repo, ["v1", "--project", "a b"]), ".p.b");
  assertRemoved(json(repo, ["main"], { cwd: repo.at("a b/schema") }), ".p.b");
  assert.equal(repo.git("status", "--short").split("\n").length, 1);

  repo.commit();
  repo.write("parts/é.json", "not read");
  const result = json(repo, ["HEAD~1", "HEAD", "--project", "a b"]);
  assertRemoved(result, ".p.b");
  assert.equal(result.diagnostics[0].file, "HEAD:parts/é.json");
});

test("--schema names the file in a ref and in a folder too", () => {
  const repo = repository({ "own.json": both, "copy/own.json": both, "schema.json": one });
  repo.write("own.json", one);
  assertRemoved(json(repo, ["HEAD", "--schema", "own.json"]));
  assertRemoved(json(repo, ["copy", "--schema", "own.json"]));
});

test("REF:PATH finds a schema that has moved", () => {
  const repo = repository({ "old/schema.json": both, "schema.json": one });
  assertRemoved(json(repo, ["HEAD:old"]));
  assertRemoved(json(repo, ["HEAD:old/schema.json"]));
  assertRefused(json(repo, ["HEAD:none.json"]), "unreadable-file", /no such file/);
});

test("links are followed in a commit, and to the project", () => {
  const repo = repository({ "real/top.json": both, "app/confdoc.yaml": "title: App" });
  symlinkSync("real", repo.at("linked"));
  symlinkSync("../linked/top.json", repo.at("app/schema.json"));
  repo.commit();
  repo.write("real/top.json", one);
  const outside = folder();
  symlinkSync(repo.at("app"), outside.at("app"));
  assertRemoved(json(outside, ["HEAD", "--project", "app"]));
});

test("a ref that cannot be read is refused", () => {
  const repo = repository({ "schema.json": both });
  repo.commit();
  const code = "unreadable-commit";
  assertRefused(json(repo, ["nowhere"]), code, /no such commit/);
  assertRefused(json(repo, ["nowhere", "--allow-new"]), code, /no such commit/);
  assertRefused(json(repo, ["--", "--all"]), code, /cannot start with "-"/);
  assertRefused(json(repo, ["HEAD"], { env: { PATH: repo.path } }), code, /git is not installed/);
  assertRefused(json(shallowClone(repo), ["HEAD~1"]), code, /shallow clone.*fetch-depth/);
  assertRefused(json(folder({ "schema.json": both }), ["main"]), code, /not a git repository/);
  assertRefused(json(repo, [""]), "usage", /empty/);
});

test("a side without a schema is refused, and is not given the shipped one", () => {
  const repo = repository({ "empty/notes.txt": "" });
  repo.write("schema.json", both);
  repo.write("new/schema.json", both);
  assertRefused(json(repo, ["HEAD"]), "no-schema", /"HEAD" has no JSON Schema.*--allow-new/);
  assertRefused(json(repo, ["HEAD", "--project", "new"]), "no-schema", /"HEAD"/);
  assertRefused(json(repo, ["HEAD", "--schema", "schema.json"]), "no-schema", /"HEAD"/);
  assertRefused(json(repo, ["empty"]), "no-schema", /The folder "empty"/);
  assertRefused(json(repo, [".", "HEAD", "--allow-new"]), "no-schema", /"HEAD"/);
  assertRefused(json(repo, [".", "--project", "empty"]), "no-schema", /This project/);

  const { status, diagnostics } = json(repo, ["HEAD", "--allow-new"]);
  assert.deepEqual([status, diagnostics[0].severity], [0, "info"]);
});

test("a malformed schema is named with its ref", () => {
  const repo = repository({ "schema.json": "{" });
  repo.write("schema.json", both);
  const result = json(repo, ["main", "--allow-new"]);
  assertRefused(result, "invalid-schema", /Malformed JSON/);
  assert.equal(result.diagnostics[0].file, "main:schema.json");
});

test("a folder of definitions is a side, on disk and in a commit", () => {
  const place = repository({ "crds/kiln.yaml": KILN, "crds/lamp.yaml": LAMP });
  place.edit("crds/kiln.yaml", "integer", "string");
  assertRemoved(json(place, ["main:crds", "crds"]), ".spec.shelves");
  assertRemoved(json(place, ["main", "--schema", "crds"]), ".spec.shelves");
  place.write("crds/copy.yaml", LAMP);
  assertRefused(
    json(place, ["crds", "main:crds", "--allow-new"]),
    "invalid-schema",
    /also defined/,
  );
});

test("a definition that joins a new folder of them is not new", () => {
  const place = repository({ "kiln.yaml": KILN });
  rmSync(place.at("kiln.yaml"));
  place.write("crds/all.yaml", `${KILN}---\n${LAMP}`);
  assertRefused(json(place, ["main", "--schema", "crds", "--allow-new"]), "no-schema", /main:kiln/);
});
