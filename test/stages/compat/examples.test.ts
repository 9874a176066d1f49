import assert from "node:assert/strict";
import { test } from "node:test";
import { Ajv2020 } from "ajv/dist/2020.js";
import { formatGithub } from "../../../scripts/system/report/github.js";
import { formatJson } from "../../../scripts/system/report/json.js";
import { closed, ref } from "../../harness/model.js";
import { assertChanges, between, changes } from "./changes.js";

const [text, whole] = [{ type: "string" }, { type: "integer" }];
const keys = (properties, rest = {}) => ({ type: "object", properties, ...rest });
const tagged = (kind, more = {}) =>
  keys({ kind: { const: kind }, ...more }, { required: ["kind"] });
const examplesOf = (found) => found.filter((each) => "example" in each).map((each) => each.example);
const ajv = new Ajv2020({ strict: false });

const [low, high] = [{ ...whole, maximum: 5 }, whole];
const under = (wrap) => [wrap(high), wrap(low)];

// prettier-ignore
for (const [name, before, after, ...expected] of [
  ["a bound", high, low, 6],
  ["a type", { type: ["string", "null"] }, text, null],
  ["whole numbers only", { type: "number" }, whole, 0.5],
  ["each removed value", { enum: ["a", "b", "c"] }, { enum: ["a"] }, "b", "c"],
  ["a pattern", { ...text, pattern: "^v\\d+$" }, { ...text, pattern: "^v\\d$" }, "v11"],
  ["a dot", { ...text, minLength: 1 }, { ...text, minLength: 1, pattern: ".+" }, "\n"],
  ["a required key", keys({ a: whole }), keys({ a: whole }, { required: ["a"] }), {}],
  ["a dependency", keys({ a: whole, b: whole }), keys({ a: whole, b: whole }, { dependentRequired: { a: ["b"] } }), { a: 0 }],
  ["a removed key", closed({ a: whole }), closed({}), { a: 0 }],
  ["a closed mapping that gains a key too", keys({}), closed({ a: whole }), { example: "change-me" }],
  ["a key pattern", keys({}), keys({}, { patternProperties: { "^x$": whole } }), { x: "change-me" }],
  ["key names", keys({}), keys({}, { propertyNames: { maxLength: 3 } }), { example: "change-me" }],
  ["unique items", { type: "array", items: whole }, { type: "array", items: whole, uniqueItems: true }, [0, 0]],
  ["a removed branch", { oneOf: [tagged("a"), tagged("b")] }, { oneOf: [tagged("a")] }, { kind: "b" }],
  ["a change beside a required key", ...under((a) => keys({ id: { const: 1 }, a }, { required: ["id"] })), { id: 1, a: 6 }],
  ["a change in a list", ...under((a) => ({ items: keys({ a }) })), [{ a: 6 }]],
  ["a change in a tuple", ...under((a) => ({ prefixItems: [{ const: 1 }, a] })), [1, 6]],
  ["a change in a map", ...under((a) => keys({}, { additionalProperties: a })), { example: 6 }],
  ["a change under a condition", ...under((a) => keys({}, { if: tagged("b"), then: keys({ a }) })), { a: 6, kind: "b" }],
  ["a change in the last of many branches", ...under((a) => ({
    oneOf: [...Array.from({ length: 500 }, (_, i) => tagged(i)), ref("Last")], $defs: { Last: tagged("z", { a }) },
  })), { kind: "z", a: 6 }],
]) {
  test(`the example for ${name}`, () => {
    const examples = examplesOf(changes(before, after));
    assert.deepEqual(examples, expected);
    const [was, is] = [ajv.compile(before), ajv.compile(after)];
    for (const each of examples) assert.deepEqual([was(each), is(each)], [true, false]);
  });
}

// prettier-ignore
for (const [name, before, after] of [
  ["a wider type", whole, { type: "number" }],
  ["a default", { default: 1 }, { default: 2 }],
  ["a verdict that is not certain", ...under((a) => ({ allOf: [{ $ref: "https://example.com/a" }, a] }))],
  ["a file that would be huge", { ...text, maxLength: 2 ** 32 }, { ...text, maxLength: 2 ** 31 }],
  ["a break that only a new optional key shows", keys({ a: {} }, { not: { required: ["a", "b"] } }), keys({ a: {}, c: {} }, { not: { required: ["c"], properties: { c: whole } } })],
]) {
  test(`there is no example for ${name}`, () => {
    const found = changes(before, after);
    assert.ok(found.some(({ severity }) => severity === "error"));
    assert.deepEqual(examplesOf(found), []);
  });
}

test("an example settles what could not be judged, under files alone", () => {
  const both = [{ required: ["a"] }, { required: ["b"] }].map((each) =>
    keys({ a: whole, b: whole }, each),
  );
  for (const [policy, verdict] of [
    ["strict", "unjudged"],
    ["files", "breaking"],
  ]) {
    const found = changes({ anyOf: both }, { oneOf: both }, policy);
    assertChanges(found, `${verdict} may overlap.`);
    assert.deepEqual(examplesOf(found), [{ a: 0, b: 0 }]);
  }
});

test("an example is valid over the file of defaults", () => {
  const project = (a, defaults) => ({
    "schema.json": keys({ a, b: {}, c: {} }, { maxProperties: 2 }),
    "confdoc.yaml": { defaults: "defaults.yaml" },
    "defaults.yaml": defaults,
  });
  const over = (defaults) => examplesOf(between(project(high, defaults), project(low, defaults)));
  assert.deepEqual([over({ b: 1 }), over({ b: 1, c: 1 })], [[{ a: 6 }], []]);
});

test("an annotation and JSON show the example, as text and with all its digits", () => {
  const values = (more) => `{ "properties": { "a": { "enum": [1${more}] } } }`;
  const found = changes(values(', 9007199254740993, "b\\n::error::c"'), values(""));
  const lines = formatGithub(found, (file) => file)
    .trimEnd()
    .split("\n");
  assert.deepEqual(lines.map((line) => line.split("%0A").at(-1)).sort(), [
    'a: "b\\n::error::c"',
    "a: 9007199254740993",
  ]);
  assert.match(formatJson(found), /"a": 9007199254740993\n/);
});
