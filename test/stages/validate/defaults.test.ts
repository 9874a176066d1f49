import assert from "node:assert/strict";
import { test } from "node:test";
import { openProject, validate } from "../../../scripts/index.js";
import { folder } from "../../harness/command.js";

const schema = {
  required: ["image"],
  properties: {
    image: {
      required: ["name", "tag"],
      properties: { name: { type: "string" }, tag: { minLength: 1 } },
    },
    ports: { items: { required: ["port"] } },
    probe: { type: "object" },
    note: { type: "string" },
    old: { deprecated: true },
    older: { deprecated: true },
  },
};
const values = 'image: {name: web, tag: ""}\nports: [{port: 1}]\nprobe: {}\nold: 1\n';
const chart = (files = {}) =>
  folder({
    "Chart.yaml": "name: web\n",
    "values.schema.json": schema,
    "values.yaml": values,
    ...files,
  });
const found = (text, path = chart().path) =>
  validate(text, { project: openProject({ project: path }) }).diagnostics.map(
    ({ line, severity, code, path: at }) => `${line} ${severity} ${code} ${at}`,
  );

for (const [title, text, ...expected] of [
  ["mappings merge, and null deletes", "probe: null\nimage: {tag: a}\n"],
  [
    "a misspelt key is told though the defaults have the right one",
    "image: {tag: a, nmae: b}\n",
    "1 warning unknown-key .image.nmae",
  ],
  [
    "a list is replaced whole",
    "image: {tag: a}\nports: [{name: a}]\n",
    "2 error missing-key .ports[].port",
  ],
  [
    "a default that must be overridden is told at the nearest key",
    "note: a\nimage:\n  name: b\n",
    "2 error invalid-value .image.tag",
  ],
  [
    "a required key that null deletes is told there",
    "image:\n  tag: a\n  name: ~\n",
    "3 error missing-key .image.name",
  ],
  [
    "a null at the top that deletes nothing stays",
    "image: {tag: a}\nnote: null\n",
    "2 error wrong-type .note",
  ],
  [
    "a key is not inherited because its name starts like one that is",
    "image: {tag: a}\nolder: 1\n",
    "2 warning deprecated-key .older",
  ],
  [
    "the defaults are not laid over themselves",
    values,
    "1 error invalid-value .image.tag",
    "4 warning deprecated-key .old",
  ],
]) {
  test(title, () => assert.deepEqual(found(text), expected));
}

test("the setting names another file, or none", () => {
  const named = chart({
    "confdoc.yaml": { defaults: "base.yaml" },
    "base.yaml": "image: {name: a, tag: b}\n",
  });
  assert.deepEqual(found("note: a\n", named.path), []);
  assert.deepEqual(found("note: a\n", chart({ "confdoc.yaml": { defaults: false } }).path), [
    "1 error missing-key .image",
  ]);
  assert.match(
    found("note: a\n", chart({ "confdoc.yaml": { defaults: "lost.yaml" } }).path)[0],
    /error unreadable-file/,
  );
});

test("the documents that come back are the file's own", () => {
  const project = openProject({ project: chart().path });
  assert.deepEqual(validate("image: {tag: a}\n", { project }).documents, [{ image: { tag: "a" } }]);
});
