import assert from "node:assert/strict";
import { test } from "node:test";
import { completionsAt } from "../../../scripts/publish/site/playground/assistance.js";
import { closed, modelOf } from "../../harness/model.js";

const store = (kind, key) => closed({ kind: { const: kind }, [key]: {} });
const model = modelOf(
  closed({
    file_format: {},
    on: { type: "boolean" },
    modes: { type: "array", items: { enum: ["ro", "rw"] } },
    stores: { type: "array", items: { oneOf: [store("disk", "path"), store("cloud", "bucket")] } },
  }),
);

for (const [text, ...expected] of [
  ["|", "file_format: ", '"on": ', "modes: ", "stores:"],
  ["on: true\nmo|\nstores: []\n---\nmodes: []", "file_format: ", "modes: "],
  ["on: |", "true", "false"],
  ["modes: [ro, |", "ro", "rw"],
  ["modes:\n- r|", "ro", "rw"],
  ["stores:\n  |", "- kind: ", "- path: ", "- bucket: "],
  ["stores:\n- kind: disk\n- kind: cloud\n  # note\n\n  |\n- kind: disk", "bucket: "],
  ["stores:\n  - |\n    kind: 'disk'", "path: "],
  ["stores:\n  - kind: |", "disk", "cloud"],
  ["app:\n  otel:\n    file_format: '1'\n    on: t|", "true", "false"],
  ["on: true # m|"],
  ["modes: >\n  m|"],
]) {
  test(`the completions in ${JSON.stringify(text)}`, () => {
    const found = completionsAt(model, text.replace("|", ""), text.indexOf("|"));
    assert.deepEqual(found?.options.map(({ apply, label }) => apply ?? label) ?? [], expected);
  });
}

for (const [text, expected] of [
  ["on:|", "on: true"],
  ["on: t|rue # so", "on: true # so"],
  ["modes: [r|w, rw]", "modes: [ro, rw]"],
  ['modes: ["r|"]', 'modes: ["ro"]'],
  ["stores:\n- kind: '|", "stores:\n- kind: 'disk'"],
  ['on: "|"', undefined],
]) {
  test(`the first completion in ${JSON.stringify(text)} leaves good YAML`, () => {
    const plain = text.replace("|", "");
    const { from, to, options } = completionsAt(model, plain, text.indexOf("|"));
    const [first] = options;
    assert.equal(first && plain.slice(0, from) + first.apply + plain.slice(to), expected);
  });
}
