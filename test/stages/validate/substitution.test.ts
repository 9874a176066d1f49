import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { readEnvFile } from "../../../scripts/stages/validate/env-file.js";
import { toJson } from "../../../scripts/syntax/yaml/data.js";
import { closed, projectOf, refusalOf } from "../../harness/model.js";
import { validated } from "../../harness/validation.js";

const { env, cases } = JSON.parse(
  readFileSync(new URL("../../fixtures/substitution.json", import.meta.url), "utf8"),
);
const withSchema = (schema) =>
  projectOf({ "schema.json": schema, "confdoc.yaml": { substitution: true, version: "1.1" } });
const anything = withSchema(true);

for (const { input, expected, error } of [
  ...cases,
  { input: "key: ${env:-x}", expected: { key: "x" } },
  { input: "key: ${constructor}", expected: { key: null } },
  { input: "key: ${A:-[1]}", expected: { key: "[1]" } },
  { input: "key: ${A:-http://h:1/p}", expected: { key: "http://h:1/p" } },
  { input: "key: !!int ${INT_VALUE}", expected: { key: 1 } },
  { input: "key: !!str ${INT_VALUE}", expected: { key: "1" } },
  { input: "key: |\n  ${INT_VALUE}\n", expected: { key: "1\n" } },
  { input: "key: '${UNSET}'", expected: { key: "" } },
  {
    input: "a: &a ${REPLACE_ME}\nb: *a",
    expected: { a: "${DO_NOT_REPLACE_ME}", b: "${DO_NOT_REPLACE_ME}" },
  },
  { input: "key: ${file:a.txt}", error: true },
  { input: "key: ${A:default}", error: true },
  { input: "key: ${A-default}", error: true },
  { input: "key: ${}", error: true },
  { input: "key: ${OPEN", error: true },
]) {
  test(`substitutes ${JSON.stringify(input)}`, () => {
    const { diagnostics, documents } = validated(anything, input, env);
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      error ? ["invalid-substitution"] : [],
    );
    if (!error) assert.deepEqual(toJson(documents[0].data), expected);
  });
}

test("a system property is a warning, and its unknown value no error", () => {
  const { diagnostics } = validated(
    withSchema(closed({ n: { type: "integer" } })),
    "n: ${sys:a.b}",
  );
  assert.deepEqual(
    diagnostics.map((d) => [d.code, d.severity]),
    [["unportable-substitution", "warning"]],
  );
});

test("without substitution, a reference is text", () => {
  const project = projectOf({ "schema.json": closed({ a: { const: "${{ x }}" } }) });
  assert.deepEqual(validated(project, "a: ${{ x }}").diagnostics, []);
});

test("a variable's value is in no message", () => {
  const properties = {
    a: { type: "integer" },
    b: { enum: ["hunter22"] },
    c: { pattern: "^x" },
    d: { maximum: 1 },
    e: { type: "string" },
    f: { type: "object", maxProperties: 1 },
    file_format: {},
  };
  const text = "a: ${S}\nb: ${S}\nc: ${S}\nd: ${N}\ne: ${N}\nf: ${S}\nfile_format: ${S}\n";
  const { diagnostics } = validated(withSchema(closed(properties)), text, {
    S: "hunter2!",
    N: "8675309",
  });
  assert.equal(diagnostics.length, 7);
  assert.doesNotMatch(JSON.stringify(diagnostics), /hunter2!|8675309|Did you mean/);
});

test("reads an env file", () => {
  const text =
    '# note\r\nexport A=1\r\nB = two words # note\n\nC="x\\ny" # note\nD=\'$a\\n\'\nE=\nF=a#b\nG="1\n2"\nH= # note\nI=#x\nK\nexport L # note\nM=it\'s"#1\nN="a"# note\nJ=';
  assert.deepEqual(readEnvFile(sourceOf(".env", text)), {
    A: "1",
    B: "two words",
    C: "x\ny",
    D: "$a\\n",
    E: "",
    F: "a#b",
    G: "1\n2",
    H: "",
    I: "#x",
    J: "",
    M: `it's"#1`,
    N: "a",
  });
});

for (const [text, expected] of [
  ["A: eu-west # note\nexport B : 'x'\nC:\nD:1", { A: "eu-west", B: "x", C: "", D: "1" }],
  ["A\u00a0=\u00a0a\u00a0b\u00a0", { A: "a\u00a0b" }],
  ["A=host:80\nB: a=b\nC: http://host:80", { A: "host:80", B: "a=b", C: "http://host:80" }],
  [String.raw`A='Let\'s go' # it's`, { A: "Let's go" }],
  [String.raw`A='C:\new\\'`, { A: String.raw`C:\new\\` }],
  ["A='C:\\'\nB='D:\\'\nC='x'", { A: "C:\\", B: "D:\\", C: "x" }],
  ['A: $B\nB="${A}"', { A: "$B", B: "${A}" }],
]) {
  test(`reads the env file ${JSON.stringify(text)}`, () =>
    assert.deepEqual(readEnvFile(sourceOf(".env", text)), expected));
}

for (const line of ["B C: 2", "B: 'open", 'B="open', "just words"]) {
  test(`refuses the env line ${line}`, () => {
    const refusal = refusalOf(() => readEnvFile(sourceOf(".env", `A=1\n${line}\n`)));
    assert.deepEqual([refusal.code, refusal.line], ["malformed-env-file", 2]);
  });
}
