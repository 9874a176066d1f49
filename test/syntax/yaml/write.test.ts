import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parse } from "yaml";
import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { readData } from "../../../scripts/syntax/yaml/read.js";
import {
  blockLines,
  inlineAsWritten,
  inlineYaml,
  readableLines,
} from "../../../scripts/syntax/yaml/write.js";

for (const [value, text] of [
  ["office", "office"],
  ["off", '"off"'],
  ["N", '"N"'],
  ["1.0", '"1.0"'],
  ["a b", '"a b"'],
  [false, "false"],
  [1e-7, "1.0e-7"],
  [-Infinity, "-.inf"],
  [{ on: ["no", 1e21] }, '{"on":["no",1.0e+21]}'],
]) {
  test(`${text} is written on one line`, () => assert.equal(inlineYaml(value), text));
}

for (const text of ["0644", "off", '"off"', "[yes,1.10]", "0x1fffffffffffffff"]) {
  test(`${text} from a file keeps its spelling`, () => {
    assert.equal(inlineAsWritten(readData(sourceOf("a.yaml", text))), text);
  });
}

test("YAML 1.1 and 1.2 read back every value that is written", () => {
  const text = fc.oneof(
    fc.string({ maxLength: 5 }),
    fc.constantFrom("on", "No", "~", "0o7", "1_0", "1:30", "2001-01-01", "=", "a\nb", "a\u2028"),
  );
  const scalar = fc.oneof(text, fc.double({ noNaN: true }).filter(Boolean), fc.boolean());
  const value = fc.oneof(
    scalar,
    fc.array(scalar),
    fc.dictionary(text, scalar, { noNullPrototype: true }),
  );
  const property = fc.property(value, (each) => {
    for (const lines of [[inlineYaml(each)], blockLines(each), readableLines(each)]) {
      for (const version of ["1.1", "1.2"])
        assert.deepEqual(parse(`${lines.join("\n")}\n`, { version }), each);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
