import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { toPlain } from "../../../scripts/syntax/yaml/data.js";
import { asReadByGo } from "../../../scripts/syntax/yaml/go-data.js";
import { parseYaml } from "../../../scripts/syntax/yaml/parse.js";
import { dataOf } from "../../../scripts/syntax/yaml/read.js";

const read = (text) => toPlain(asReadByGo(dataOf(parseYaml(sourceOf("a.yaml", text)))[0], text));

describe("data as Helm and kubectl read it", () => {
  for (const [written, expected] of [
    ["[y, Y, yes, Yes, YES, on, On, ON, true]", Array(9).fill(true)],
    ["[n, N, no, No, NO, off, Off, OFF, False]", Array(9).fill(false)],
    ["[yEs, 'no', !!str on, e1, ., =]", ["yEs", "no", "on", "e1", ".", "="]],
    ["[0644, 0o644, -0644, 0b101, 0x1F, -0x1f, 0, 00]", [420, 420, -420, 5, 31, -31, 0, 0]],
    ["[1_000, 1e3, 089, 1_0.5, .5, -.inf, !!int 010]", [1000, 1000, 89, 10.5, 0.5, -Infinity, 8]],
    [
      "[1:30, 2024-01-02, 1.2.3, _1, 12e3456, 0x]",
      ["1:30", "2024-01-02", "1.2.3", "_1", "12e3456", "0x"],
    ],
    ["[~, null, 9007199254740993]", [null, null, 9007199254740993n]],
    ["{on: 1, 'off': 2, 0x10: 3, name: 4}", { true: 1, off: 2, 16: 3, name: 4 }],
    ["{a: 1, b: 2, a: 3, a: no}", { a: false, b: 2 }],
    ["{a: &x {b: no}, c: {<<: *x, d: *x}}", { a: { b: false }, c: { b: false, d: { b: false } } }],
    ["%YAML 1.1\n---\n[1:30, no]", ["1:30", false]],
  ]) {
    it(written, () => assert.deepEqual(read(written), expected));
  }
});
