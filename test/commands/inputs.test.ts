import assert from "node:assert/strict";
import { readFileSync, symlinkSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { folder } from "../harness/command.js";

/** Each configuration has one error, so the errors tell which files were read, and how often. */
const WRONG = "port: one\n";
const CONFIGURATIONS = [
  "a1.yaml",
  "a[1].yaml",
  "conf/.dot.yaml",
  "conf/a.yaml",
  "conf/c.json",
  "conf/eu/west/b.yml",
  "conf/.hidden/c.yaml",
  "conf/node_modules/d.yaml",
];
const project = () =>
  folder({
    "confdoc.yaml": {
      schema: "schema/main.yaml",
      compiled: "schema/compiled.json",
      languages: "schema/language_*.yaml",
    },
    "schema/main.yaml": {
      type: "object",
      required: ["port"],
      properties: { port: { $ref: "port.yaml" } },
    },
    "schema/port.yaml": { type: "integer", description: "Where it listens." },
    "schema/compiled.json": {},
    "schema/language_go.yaml": "[",
    "schema/type_descriptions.yaml": "[]\n",
    "empty/notes.txt": WRONG,
    ...Object.fromEntries(
      CONFIGURATIONS.map((name) => [name, name.endsWith(".json") ? { port: "one" } : WRONG]),
    ),
  });
const files = project();
const report = (at, ...args) => {
  const { status, stdout } = at.run([...args, "--format", "json"]);
  return { status, diagnostics: JSON.parse(stdout).diagnostics };
};
const IN_CONF = ["conf/.dot.yaml", "conf/a.yaml", "conf/eu/west/b.yml"];

for (const [title, names, expected] of [
  ["a folder", ["conf"], IN_CONF],
  ["the project's folder", ["."], ["a1.yaml", "a[1].yaml", ...IN_CONF]],
  ["a hidden folder that is named", ["conf/.hidden/"], ["conf/.hidden/c.yaml"]],
  ["a glob", ["conf/**/*.{yml,json}"], ["conf/eu/west/b.yml", "conf/c.json"]],
  ["a glob that matches the settings", ["*.yaml"], ["a1.yaml", "a[1].yaml"]],
  ["a glob that matches a folder", ["conf/e*"], ["conf/eu/west/b.yml"]],
  ["a glob for folders only", ["conf/*/"], ["conf/eu/west/b.yml"]],
  ["a brace list", ["{a1.yaml,conf/eu/}"], ["a1.yaml", "conf/eu/west/b.yml"]],
  ["an absolute glob", [files.at("conf/*.yaml")], ["conf/a.yaml"]],
  ["a glob that goes up", [`../${basename(files.path)}/conf/*.yaml`], ["conf/a.yaml"]],
  ["a name that looks like a glob", ["a[1].yaml"], ["a[1].yaml"]],
  ["a file that is named twice", ["conf", "conf/*.yaml", "conf/a.yaml"], IN_CONF],
  ["the settings, if they are named", ["confdoc.yaml"], ["confdoc.yaml"]],
]) {
  test(`validate takes ${title}`, () => {
    const { status, diagnostics } = report(files, "validate", ...names);
    assert.deepEqual([status, diagnostics.map(({ file }) => file)], [1, expected]);
  });
}

for (const [name, message] of [
  ["empty", /^The folder has no \.yaml or \.yml file\.$/],
  ["b*.yaml", /^No file matches this glob\.$/],
  ["schema", /except the project's own/],
  ["schema/*.json", /except the project's own/],
  ["missing.yaml", /no such file/],
  ["", /is a folder/],
]) {
  test(`the name "${name}" is status 2, and stops no other`, () => {
    for (const command of [["validate"], ["annotate", "--check"]]) {
      assert.equal(report(files, ...command, name).diagnostics.length, 1);
      const { status, diagnostics } = report(files, ...command, name, "a1.yaml");
      assert.deepEqual([status, diagnostics.map(({ file }) => file)], [2, [name, "a1.yaml"]]);
      assert.match(diagnostics[0].message, message);
    }
  });
}

test("annotate rewrites a folder's files, and prints only a single one", () => {
  const own = project();
  assert.match(own.run(["annotate", "conf"]).stderr, /Only one file can be printed\. For 3,/);
  assert.match(own.run(["annotate", "conf/eu"]).stdout, /listens/);
  assert.equal(own.run(["annotate", "conf/eu", "empty"]).stdout, "");
  assert.match(own.run(["annotate", "--write", "conf"]).stdout, /Rewrote 3 of 3/);
  const changed = CONFIGURATIONS.filter((name) =>
    /listens/.test(readFileSync(own.at(name), "utf8")),
  );
  assert.deepEqual(changed, IN_CONF);
});

test("a link gives no file twice, and does not lead a search in a circle", () => {
  const own = project();
  symlinkSync("a.yaml", own.at("conf/0.yaml"));
  symlinkSync("../confdoc.yaml", own.at("conf/settings.yaml"));
  symlinkSync(".", own.at("conf/again"));
  assert.deepEqual(
    report(own, "validate", "conf").diagnostics.map(({ file }) => file),
    IN_CONF,
  );
});

test("--confined refuses a link that a search finds, inside the project or outside", () => {
  const [own, other] = [project(), folder({ "a.yaml": "port: 1\n" })];
  symlinkSync(other.at("a.yaml"), own.at("empty/out.yaml"));
  symlinkSync(files.at("a1.yaml"), other.at("out.yaml"));
  for (const name of ["empty", "empty/*.yaml", other.path, other.at("*.yaml")]) {
    const { diagnostics } = report(own, "annotate", "--write", "--confined", name);
    const found = diagnostics.map(({ code, file }) => `${code} ${basename(file)}`);
    assert.deepEqual(found, ["outside-repository out.yaml"]);
  }
  assert.equal(readFileSync(files.at("a1.yaml"), "utf8"), WRONG);
});

for (const [examples, expected] of [
  ["**/*.yaml", ["a.yaml"]],
  [
    ["*.yaml", "confdoc.yaml"],
    ["a.yaml", "confdoc.yaml"],
  ],
]) {
  test(`the examples ${examples} include the project's own files only by name`, () => {
    const own = folder({
      "confdoc.yaml": { schema: "main.yaml", examples },
      "main.yaml": { type: "object", required: ["port"] },
      "schema/type_descriptions.yaml": "[]\n",
      "a.yaml": "host: a\n",
    });
    assert.deepEqual(
      report(own, "validate").diagnostics.map(({ file }) => file),
      expected,
    );
  });
}
