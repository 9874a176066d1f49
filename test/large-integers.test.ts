import assert from "node:assert/strict";
import { test } from "node:test";
import { confdoc, folder } from "./harness/command.js";

/** An integer beyond 2^53 in a schema keeps its digits in every output and verdict. */

const MAX = "9223372036854775807";
const NEXT = "9223372036854775808";
const ODD = "9007199254740993";
const EVEN = "9007199254740992";

/** Texts that are JSON and YAML at once, since a JavaScript object would round the numbers. */
const schemaWith = (keywords) =>
  `{ "properties": { "it": { "description": "It.", ${keywords} } } }`;
const run = (files, ...args) => confdoc(args, { cwd: folder(files).path });

for (const [keywords, valid, invalid] of [
  [`"maximum": ${MAX}`, MAX, NEXT],
  [`"maximum": ${MAX}.0`, `${MAX}.0`, NEXT],
  [`"minimum": -${MAX}`, `-${MAX}`, `-${NEXT}`],
  [`"exclusiveMaximum": ${NEXT}`, MAX, NEXT],
  [`"exclusiveMinimum": ${MAX}`, NEXT, MAX],
  [`"maximum": ${NEXT}, "exclusiveMaximum": true`, MAX, NEXT],
  [`"maximum": ${EVEN}.0`, EVEN, ODD],
  [`"maximum": 1e19`, "10000000000000000000", "10000000000000000001"],
  [`"maximum": 1e23`, `1${"0".repeat(23)}`, `1${"0".repeat(22)}1`],
  [`"maximum": 1`, "1", "9".repeat(400)],
  [`"multipleOf": ${ODD}`, "18014398509481986", EVEN],
  [`"const": ${ODD}`, ODD, EVEN],
  [`"const": 1e23`, `1${"0".repeat(23)}`, "99999999999999991611392"],
  [`"enum": [{ "a": [${MAX}] }]`, `{ a: [${MAX}] }`, `{ a: [${NEXT}] }`],
  [`"enum": ["${MAX}", "\\"${MAX}", ${NEXT}]`, `"${MAX}"`, MAX],
  [`"not": { "const": ${MAX} }`, NEXT, MAX],
  [`"uniqueItems": true`, `[${MAX}, ${NEXT}]`, `[1e21, 1${"0".repeat(21)}]`],
]) {
  for (const name of ["schema.json", "schema.yaml"]) {
    test(`${keywords} in ${name} is judged exactly`, () => {
      const files = {
        [name]: schemaWith(keywords),
        "a.yaml": `it: ${valid}\n`,
        "b.yaml": `it: ${invalid}\n`,
      };
      const { stdout, stderr } = run(files, "validate", "--schema", name, "a.yaml", "b.yaml");
      assert.match(stdout + stderr, /^b\.yaml:1:\d+: error/m);
      assert.doesNotMatch(stdout + stderr, /^a\.yaml:/m);
    });
  }
}

const everywhere = {
  "schema.json": schemaWith(
    `"type": "integer", "minimum": -${MAX}, "maximum": ${MAX}, "default": ${ODD}, "examples": [-${ODD}], "x-own": [${NEXT}]`,
  ),
  "a.yaml": `it: ${NEXT}\n`,
};
for (const [args, ...expected] of [
  [["validate", "a.yaml"], `at most ${MAX}`],
  [["explain", ".it"], `-${MAX} to ${MAX}`, `Default: ${ODD}`, `Example: -${ODD}`],
  [["explain", ".it", "--format", "json"], `"default": "${ODD}"`],
  [["annotate", "a.yaml", "--detail", "full"], `-${MAX} to ${MAX}`, ODD],
  [["compile"], `"minimum": -${MAX},`, `"default": ${ODD},`, ` ${NEXT}\n`],
  [["sample", ".it"], `it: ${ODD}\n`],
]) {
  test(`${args.join(" ")} prints every digit`, () => {
    const { stdout, stderr } = run(everywhere, ...args);
    for (const text of expected) assert.ok((stdout + stderr).includes(text), stdout + stderr);
  });
}

for (const [keywords, expected] of [
  [`"type": "integer", "minimum": ${ODD}`, ODD],
  [`"type": "integer", "exclusiveMaximum": -${MAX}`, `-${NEXT}`],
  [`"type": "integer", "minimum": 1, "multipleOf": ${ODD}`, ODD],
  [`"type": "array", "maxItems": ${MAX}`, "[]"],
]) {
  test(`the sample for ${keywords} is ${expected}`, () => {
    const { stdout } = run({ "schema.json": schemaWith(keywords) }, "sample", ".it");
    assert.ok(stdout.includes(`it: ${expected}\n`), stdout);
  });
}

test("the file of defaults gives compile every digit", () => {
  const files = {
    "schema.json": schemaWith(`"type": "integer"`),
    "confdoc.yaml": "defaults: base.yaml\n",
    "base.yaml": `it: ${ODD}\n`,
  };
  assert.match(run(files, "compile").stdout, new RegExp(`"default": ${ODD}`));
});

for (const [before, after, status, expected] of [
  [`"maximum": ${NEXT}`, `"maximum": ${MAX}`, 1, `${NEXT}.*${MAX}`],
  [`"enum": [${MAX}, ${NEXT}]`, `"enum": [${NEXT}]`, 1, MAX],
  [`"type": "integer", "exclusiveMaximum": ${NEXT}`, `"type": "integer", "maximum": ${MAX}`, 0, ""],
  [`"multipleOf": 1e23`, `"multipleOf": 1${"0".repeat(23)}`, 0, ""],
]) {
  test(`compat from ${before} to ${after} ends with ${status}`, () => {
    const files = { "old.json": schemaWith(before), "new.json": schemaWith(after) };
    const result = run(files, "compat", "old.json", "new.json");
    assert.equal(result.status, status, result.stdout + result.stderr);
    assert.match(result.stdout + result.stderr, new RegExp(expected));
  });
}
