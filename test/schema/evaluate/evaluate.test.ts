import assert from "node:assert/strict";
import { test } from "node:test";
import { Ajv2020 as Ajv } from "ajv/dist/2020.js";
import fc from "fast-check";
import { projectOf } from "../../harness/model.js";
import { schema, value } from "../../harness/random-schemas.js";
import { validated } from "../../harness/validation.js";

const judged = (schema, text) =>
  validated(projectOf({ "schema.json": JSON.stringify(schema) }), text);
const TEXT = { type: "string" };
const REMOTE = { $ref: "https://example.com/a.json" };
const closedOver = (rest) => ({ ...rest, unevaluatedProperties: false });
const tree = (anchor, reference) => ({
  $id: "urn:strict",
  ...anchor,
  $ref: "urn:tree",
  unevaluatedProperties: false,
  $defs: { tree: { $id: "urn:tree", ...anchor, properties: { child: reference, name: {} } } },
});

for (const [title, schema, text, verdict, ...codes] of [
  ["what an if evaluates", closedOver({ if: { properties: { a: TEXT } } }), "a: x", "valid"],
  [
    "what a failed if does not",
    closedOver({ if: { properties: { a: TEXT } } }),
    "a: 1",
    "invalid",
    "unknown-key",
  ],
  [
    "every branch of an anyOf",
    closedOver({ anyOf: [{ properties: { a: {} } }, { properties: { b: {} } }] }),
    "{a: 1, b: 1}",
    "valid",
  ],
  [
    "what contains evaluates",
    { contains: TEXT, unevaluatedItems: { type: "integer" } },
    "[a, 1]",
    "valid",
  ],
  [
    "what it does not",
    { contains: TEXT, unevaluatedItems: false },
    "[1, a]",
    "invalid",
    "unknown-key",
  ],
  [
    "an extended $dynamicRef",
    tree({ $dynamicAnchor: "n" }, { $dynamicRef: "#n" }),
    "child: {x: 1}",
    "invalid",
    "unknown-key",
  ],
  [
    "an extended $recursiveRef",
    tree({ $recursiveAnchor: true }, { $recursiveRef: "#" }),
    "child: {x: 1}",
    "invalid",
    "unknown-key",
  ],
  ["one that is not extended", tree({}, { $recursiveRef: "#" }), "child: {x: 1}", "valid"],
  ...[
    "draft-04/schema#",
    "draft-06/schema",
    "draft-07/schema#",
    "draft/2019-09/schema",
    "draft/2020-12/schema",
    "schema#",
  ].flatMap((draft) => [
    [
      `the meta-schema ${draft}`,
      { $ref: `http://json-schema.org/${draft}` },
      "not: {minLength: 1}",
      "valid",
    ],
    [
      `a mistake by ${draft}`,
      { $ref: `http://json-schema.org/${draft}` },
      "not: {minLength: -1}",
      "invalid",
      "invalid-value",
    ],
  ]),
  ["an unknown dialect", { $schema: "https://example.com/meta" }, "1", "unchecked", "unchecked"],
  [
    "a tagged value under not",
    { properties: { a: { not: TEXT } } },
    "a: !ENV A",
    "unchecked",
    "unchecked",
  ],
  [
    "a tagged value under oneOf",
    { items: { oneOf: [TEXT, { minLength: 1 }] } },
    "- !Ref A",
    "unchecked",
    "unchecked",
  ],
  ["a tagged list", { items: TEXT }, "- !reference [a, b]", "unchecked", "unchecked"],
  [
    "tagged items that look alike",
    { uniqueItems: true },
    "[!Ref a, !Sub a]",
    "unchecked",
    "unchecked",
    "unchecked",
  ],
  ["a tagged merge", { required: ["a"] }, "<<: !include a.yaml", "unchecked", "unchecked"],
  [
    "a tagged value that an if tests",
    { if: { properties: { a: { const: 1 } } }, then: false },
    "a: !ENV A",
    "unchecked",
    "unchecked",
  ],
  [
    "a key that is wrong whatever its value",
    { additionalProperties: false },
    "a: !ENV A",
    "invalid",
    "unknown-key",
    "unchecked",
  ],
  ["a pattern that cannot be read", { pattern: "(" }, "a", "unchecked", "unchecked"],
  [
    "one for keys",
    { patternProperties: { "(": false }, additionalProperties: false },
    "a: 1",
    "unchecked",
    "unchecked",
  ],
  ["one that does not matter", { anyOf: [{ pattern: "(" }, TEXT] }, "a", "valid"],
  ["a remote branch that does not matter", { anyOf: [REMOTE, TEXT] }, "a", "valid"],
  ["one that does", { anyOf: [REMOTE, TEXT] }, "1", "invalid", "unresolved-ref"],
  [
    "a broken keyword that no value reaches",
    { properties: { a: { type: "strnig" } } },
    "b: 1",
    "valid",
  ],
  [
    "one that a value does",
    { properties: { a: { type: "strnig" } } },
    "a: 1",
    "invalid",
    "invalid-schema",
  ],
  [
    "an int64 past its range",
    { format: "int64" },
    "9223372036854775808",
    "invalid",
    "invalid-value",
  ],
  [
    "long integers that round alike",
    { uniqueItems: true },
    "[9007199254740993, 9007199254740992]",
    "valid",
  ],
  ["an emoji is one character, not two", { maxLength: 1 }, "😀", "valid"],
  ["so it is too short for two", { minLength: 2 }, "😀", "invalid", "invalid-value"],
  [
    "equal mappings whose keys are in another order",
    { uniqueItems: true },
    "[{a: 1, b: 2}, {b: 2, a: 1}]",
    "invalid",
    "invalid-value",
  ],
]) {
  test(title, () => {
    const result = judged(schema, text);
    assert.deepEqual(
      [result.verdict, ...result.diagnostics.map(({ code }) => code)],
      [verdict, ...codes],
    );
  });
}

test("gives ajv's verdicts, and words every mistake", () => {
  const ajv = new Ajv({
    strict: false,
    validateSchema: false,
    allErrors: true,
    code: { optimize: false },
  });
  const property = fc.property(
    schema,
    fc.array(value, { minLength: 8, maxLength: 8 }),
    (each, values) => {
      const written = JSON.stringify({ allOf: [each] });
      const project = projectOf({ "schema.json": written });
      // The code that it generates to track evaluated keys can crash, and these schemas need none.
      ajv.opts.unevaluated = false;
      const theirs = ajv.compile(JSON.parse(written));
      for (const data of values) {
        const text = JSON.stringify(data);
        assert.equal(validated(project, text).verdict, theirs(data) ? "valid" : "invalid", text);
      }
    },
  );
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 10),
    numRuns: Number(process.env.RUNS ?? 400),
  });
});

const SELF = { $ref: "#" };
const A_IS_SELF = { properties: { a: SELF } };

// If a value's outcome were not kept, each of these would take 2^60 steps.
for (const [keyword, schema, open = "{a: ", close = "}"] of [
  ["allOf", { ...A_IS_SELF, allOf: [A_IS_SELF] }],
  ["anyOf", { ...A_IS_SELF, anyOf: [A_IS_SELF] }],
  ["oneOf", { ...A_IS_SELF, oneOf: [A_IS_SELF] }],
  ["not", { ...A_IS_SELF, not: { ...A_IS_SELF, type: "string" } }],
  ["if", { if: A_IS_SELF, then: A_IS_SELF }],
  ["$ref", { ...A_IS_SELF, $ref: "#/$defs/a", $defs: { a: A_IS_SELF } }],
  ["dependentSchemas", { ...A_IS_SELF, dependentSchemas: { a: A_IS_SELF } }],
  ["patternProperties", { ...A_IS_SELF, patternProperties: { a: SELF } }],
  ["contains", { items: SELF, contains: SELF }, "[", "]"],
]) {
  test(`a value that ${keyword} reaches a second time is judged once`, () => {
    assert.equal(judged(schema, `${open.repeat(60)}1${close.repeat(60)}`).verdict, "valid");
  });
}
