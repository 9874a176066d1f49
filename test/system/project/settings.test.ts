import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { SETTING_KEYS } from "../../../scripts/system/project/settings.js";
import { SHIPPED } from "../../../scripts/system/project/shipped.js";
import { ROOT } from "../../harness/command.js";
import { projectOf, refusalOf } from "../../harness/model.js";
import { ownProject, validated } from "../../harness/validation.js";

const published = projectOf({
  "schema.json": readFileSync(`${ROOT}/schema/confdoc.schema.json`, "utf8"),
});
const open = (settings) => projectOf({ "schema.json": {}, "confdoc.yaml": settings });

test("the published schema has every setting", () => {
  assert.deepEqual([...published.model.top.shape.properties.keys()], [...SETTING_KEYS]);
});

for (const settings of [
  "",
  "wrap: false\nonce: true\ndetail:",
  "examples: [a/*, b/*]\nversion: 1.10",
  "overrides: [{files: a, wrap: 80, style: plain}]",
]) {
  test(`confdoc and its schema accept ${JSON.stringify(settings)}`, () => {
    assert.doesNotThrow(() => open(settings));
    assert.deepEqual(validated(published, settings).diagnostics, []);
  });
}

for (const [settings, message] of [
  ["title: a\nexmaples: x", /Did you mean "examples"/],
  ["title: a\nstyle: fancy", /plain or marked/],
  ["title: a\nwrap: -1", /a column/],
  ["title: a\nonce: yes", /true or false/],
  ["overrides:\n- detail: full", /needs the key "files"/],
  ["extensions:\n- type: A", /needs the key "name"/],
]) {
  test(`confdoc and its schema refuse ${JSON.stringify(settings)}`, () => {
    const refusal = refusalOf(() => open(settings));
    assert.deepEqual([refusal.code, refusal.line], ["invalid-settings", 2]);
    assert.match(refusal.message, message);
    assert.equal(validated(published, settings).diagnostics.length, 1);
  });
}

test("an unquoted version keeps its digits", () =>
  assert.equal(open("version: 1.10").version, "1.10"));

test("the shipped format has this project's title and version", () => {
  const { title, version } = ownProject();
  assert.deepEqual([title, version], [SHIPPED.title, SHIPPED.version]);
});

test("the schema is the first that is there of the usual names", () => {
  const names = [
    "opentelemetry_configuration.json",
    "schema/opentelemetry_configuration.json",
    "values.schema.json",
    "schema.json",
  ];
  names.forEach((name, index) => {
    const files = Object.fromEntries(names.slice(index).map((each) => [each, { title: each }]));
    assert.equal(projectOf(files).title, name);
  });
});

test("examples are found by glob, at any depth", () => {
  const files = [
    "examples/a.yaml",
    "examples/b/c.yml",
    "examples/d.txt",
    "examples/node_modules/e.yaml",
    "f.yaml",
  ];
  const { examples, tree } = projectOf({
    "schema.json": {},
    ...Object.fromEntries(files.map((name) => [name, ""])),
  });
  assert.deepEqual(examples.files(tree), ["/p/examples/a.yaml", "/p/examples/b/c.yml"]);
});
