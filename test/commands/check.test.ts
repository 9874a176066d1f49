import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { test } from "node:test";
import { BIN, confdoc, copyOf, folder } from "../harness/command.js";

const START = "examples/getting-started.yaml";
const PAGE = "docs/reference/resource.md";
const SCHEMA = "schema/opentelemetry_configuration.json";

const filesIn = ({ path, at }) =>
  readdirSync(path, { recursive: true }).filter((name) => statSync(at(name)).isFile());
const snapshot = (copy) =>
  filesIn(copy).map((name) => [name, readFileSync(copy.at(name), "latin1")]);

for (const [title, spoil, code, file] of [
  [
    "an edited comment",
    (p) => p.edit(START, "# Version of", "# Edition of"),
    "stale-comments",
    START,
  ],
  ["an invalid value", (p) => p.edit(START, "value: checkout", "value: {}"), "wrong-type", START],
  [
    "an invalid snippet",
    (p) => p.write("snippets/View_bad.yaml", "disabled: true\n"),
    "missing-key",
    "snippets/View_bad.yaml",
  ],
  [
    "a new example",
    (p) => p.write("examples/new.yaml", 'file_format: "1.1"\n'),
    "stale-comments",
    "examples/new.yaml",
  ],
  [
    "a changed description",
    (p) => p.edit("schema/type_descriptions.yaml", "Turns the SDK off", "Stops the SDK"),
    "stale-page",
    "docs/reference/README.md",
  ],
  [
    "a new property",
    (p) => p.edit(SCHEMA, '"properties": {', '"properties": { "fresh": {},'),
    "missing-description",
    SCHEMA,
  ],
  ["an edited page", (p) => p.edit(PAGE, "## Resource", "## Source"), "stale-page", PAGE],
  ["a page without its notice", (p) => p.write(PAGE, "# Mine\n"), "stale-page", PAGE],
  ["a deleted page", (p) => rmSync(p.at(PAGE)), "missing-page", PAGE],
  [
    "a left-over page",
    (p) => p.write("docs/reference/old.md", p.read(PAGE)),
    "leftover-page",
    "docs/reference/old.md",
  ],
]) {
  test(`fails on ${title}, and writes nothing`, () => {
    const project = copyOf();
    spoil(project);
    const before = snapshot(project);
    const { status, diagnostics } = project.run(["check", "--format", "json"]);
    assert.equal(status, 1);
    assert.ok(
      diagnostics.some((each) => each.code === code && each.file === file),
      JSON.stringify(diagnostics),
    );
    assert.deepEqual(snapshot(project), before);
  });
}

test("passes untouched, whatever the environment holds", () => {
  const { status, stdout } = confdoc(["check"], { env: { OTEL_SDK_DISABLED: "maybe" } });
  assert.deepEqual([status, stdout], [0, "No drift.\n"]);
});

test("passes where every file has CRLF line endings", () => {
  const project = copyOf();
  for (const name of filesIn(project))
    project.write(name, project.read(name).replaceAll("\n", "\r\n"));
  assert.equal(project.run(["check"]).stdout, "No drift.\n");
});

const small = (more = {}) =>
  folder({
    "it's here/schema.json": { properties: { a: { description: "A.", type: "integer" } } },
    "it's here/examples/a,b.yaml": "a: 1\n",
    ...more,
  });

test("ends with a command that mends the drift", () => {
  const files = small();
  const check = () => files.run(["check", "--project", "it's here"]);
  const command = check().stdout.trimEnd().split("\n").at(-1);
  const shell = `confdoc() { "$NODE" "$BIN" "$@"; }\n${command}`;
  spawnSync("sh", ["-c", shell], { cwd: files.path, env: { NODE: process.execPath, BIN } });
  assert.equal(check().status, 0);
});

test("names the make target, where the project has one", () => {
  const cwd = small({ "it's here/Makefile": "generate-descriptions:\n\tnpx confdoc docs\n" }).at(
    "it's here",
  );
  assert.match(confdoc(["check"], { cwd }).stdout, /\n {2}make generate-descriptions\n$/);
});

test("reports everything at once, and a malformed file once", () => {
  const cwd = small({
    "it's here/examples/bad.yaml": "a: [\n",
    "it's here/examples/wrong.yaml": "# :: A.\na: x\n",
  }).at("it's here");
  const { status, diagnostics } = confdoc(["check", "--format", "json"], { cwd });
  assert.equal(status, 2);
  assert.deepEqual(
    diagnostics.map(({ code }) => code).filter((code) => code !== "missing-page"),
    ["malformed-yaml", "wrong-type", "stale-comments"],
  );
});

test("--format github puts each change on its line, with users' text escaped", () => {
  const example = `a: 1\n${"#\n".repeat(9)}# :: 100%\n# ::set-output\n`;
  const cwd = small({
    "it's here/confdoc.yaml": "docs: false",
    "it's here/examples/a,b.yaml": example,
  }).at("it's here");
  const commands = confdoc(["check", "--format", "github"], { cwd })
    .stdout.split("\n")
    .filter((line) => line.includes("::"));
  assert.deepEqual(
    commands.map((line) => line.split("::")[1]),
    [
      "error file=examples/a%2Cb.yaml,line=1,col=1,title=stale-comments",
      "error file=examples/a%2Cb.yaml,line=11,col=1,title=stale-comments",
    ],
  );
  assert.match(commands[1], /%0A-# :: 100%25%0A # ::set-output$/);
});

test("says nothing of a third party's component in an example, unlike validate", () => {
  const project = folder({
    "confdoc.yaml": { comments: false, docs: false },
    "schema.json": { maxProperties: 1, properties: { file: { description: "To a file." } } },
    "examples/custom.yaml": "acme: { topic: a }\n",
  });
  assert.equal(project.run(["check"]).stdout, "No drift.\n");
  assert.match(project.run(["validate"]).stdout, /"acme".*\[unchecked\]/);
});
