import assert from "node:assert/strict";
import { test } from "node:test";
import { annotate, openProject, validate } from "../../../scripts/index.js";
import { folder } from "../../harness/command.js";

const project = openProject({ project: folder({ "schema.json": { minLength: 0 } }).path });
const found = (stage, text, file = "a.json") =>
  stage(text, { project, file })
    .diagnostics.filter(({ code }) => code !== "nothing-described")
    .map(({ line, column, severity, message }) => `${line}:${column} ${severity} ${message}`);

for (const [text, place, cause] of [
  ['{\n  // the port\n  "port": 80\n}', "2:3", "comments"],
  ['{\n  "port": 80 # usual\n}', "2:14", "comments"],
  ['# note\n{"port": 80}', "1:1", "comments"],
  ['{\r\n  "port": 80,\r\n}', "3:1", "a trailing comma"],
  ["[1, 2, ]", "1:8", "a trailing comma"],
  ["{'port': 80}", "1:2", "a string needs double quotes"],
  ["\uFEFF{\"a\": 'b'}", "1:7", "a string needs double quotes"],
  ['{"a": 1, port: 80}', "1:10", "a key needs double quotes"],
  ["name: web\n", "1:1", "a mapping needs braces"],
  ['\n"port": 80\n', "2:1", "a mapping needs braces"],
  ['{"a": "{\\"b\\": yes}",\n "b": yes}', "2:7", "Unexpected token 'y'"],
  ['{"a": 007}', "1:8", "Unexpected number"],
  ["", "1:1", "Unexpected end"],
]) {
  test(`${JSON.stringify(text)} is YAML, but not JSON`, () => {
    for (const stage of [validate, annotate]) {
      const [warning, ...others] = found(stage, text);
      assert.ok(warning.startsWith(`${place} warning This is not JSON: ${cause}`), warning);
      assert.deepEqual([others, found(stage, text, "a.yaml")], [[], []]);
    }
  });
}

for (const text of [
  '{"a": "// b, }"}',
  '\uFEFF{"a": 1}\r\n',
  '{\n\t"a": [\n\t\t1e3\n\t]\n}',
  "null",
]) {
  test(`${JSON.stringify(text)} is JSON`, () => assert.deepEqual(found(validate, text), []));
}

test("a .json file that is not even YAML is refused in the words of JSON", () => {
  assert.deepEqual(found(validate, '// note\n{\n  "a": 1\n}'), [
    "1:1 error Malformed JSON: comments are not allowed.",
  ]);
});
