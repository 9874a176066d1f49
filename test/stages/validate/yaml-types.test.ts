import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "yaml";
import { printDocuments } from "../../../scripts/stages/validate/print.js";
import { toJson } from "../../../scripts/syntax/yaml/data.js";
import { projectOf } from "../../harness/model.js";
import { validated } from "../../harness/validation.js";

const anything = projectOf({ "schema.json": {}, "confdoc.yaml": { substitution: true } });
const printed = (text) => {
  const { documents } = validated(anything, text);
  return printDocuments(documents, "yaml");
};

for (const [text, value, ...codes] of [
  ['[!!float 1, !!int "2", !!str 3, ! 4, !!null "", !!bool yes]', [1, 2, "3", "4", null, true]],
  ["[!!int abc, !!map [], !!bool 1]", ["abc", [], "1"], "wrong-type", "wrong-type", "wrong-type"],
  ["[yes, 0644, 1:30]", ["yes", 644, "1:30"]],
  [
    "%YAML 1.1\n---\n[yes, 0644, 1:30, 1_000, 'no', 2001-01-01, ., e1, '${A:-on}']",
    [true, 420, 90, 1000, "no", "2001-01-01", ".", "e1", "on"],
  ],
  ["- a${b\n- ${}", ["a${b", "${}"], "invalid-substitution", "invalid-substitution"],
  ["!Sub ${AWS::Region}", "${AWS::Region}", "unchecked"],
]) {
  test(`reads ${JSON.stringify(text)}`, () => {
    const { documents, diagnostics } = validated(anything, text);
    assert.deepEqual(
      [toJson(documents[0].data), ...diagnostics.map(({ code }) => code)],
      [value, ...codes],
    );
  });
}

for (const [text, expected] of [
  [
    "- 1e3\n- -.5\n- 1.50\n- !!float 1\n- 0o17\n- .inf\n",
    "- 1.0e+3\n- -0.5\n- 1.50\n- 1.0\n- 15\n- .inf\n",
  ],
  ['"<<": "="\n"on": 1.2.3\n', '"<<": "="\n"on": 1.2.3\n'],
  ["a: !ENV [A, b]\nb: !!python/name:x.y ''\n", 'a: !ENV\n  - A\n  - b\nb: !!python/name:x.y ""\n'],
]) {
  test(`prints ${JSON.stringify(text)}`, () => assert.equal(printed(text), expected));
}

test("printed strings are the same strings under both versions", () => {
  const strings = [
    "y",
    "NO",
    "0o7",
    "0b1",
    "1_0",
    "1:30",
    "2001-1-1",
    "~",
    "",
    "a\u2028b\x85\x7f",
    "\ta\n b\n",
  ];
  const text = printed(
    JSON.stringify(strings).replace(
      /[\x7f-\uffff]/g,
      (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
    ),
  );
  assert.match(text, /^[\n -~]*$/);
  for (const version of ["1.1", "1.2"]) assert.deepEqual(parse(text, { version }), strings);
});
