import assert from "node:assert/strict";
import { test } from "node:test";
import { compat } from "../../../scripts/stages/compat/compat.js";
import { closed, modelOf, ref } from "../../harness/model.js";
import { assertChanges, bothWays, changes, withX } from "./changes.js";

const text = { type: "string" };
const whole = { type: "integer" };
const number = { type: "number" };
const list = { type: "array" };
const map = { type: "object" };
const holding = { ...list, contains: text };

/** A keyword that is added to `base`. */
const gains = (base, keyword, value, words = keyword) => [
  `${keyword} is added`,
  base,
  { ...base, [keyword]: value },
  `breaking ${words}`,
  `relaxed ${words}`,
];
/** A bound that comes, and one that goes from `loose` to `tight`. */
const bound = (base, keyword, loose, tight) => [
  gains(base, keyword, tight),
  [
    `${keyword} is tightened`,
    { ...base, [keyword]: loose },
    { ...base, [keyword]: tight },
    `breaking ${keyword} is ${tight > loose ? "raised" : "lowered"} from ${loose} to ${tight}`,
    `relaxed from ${tight} to ${loose}`,
  ],
];

// prettier-ignore
bothWays([
  ["a property is removed", closed({ a: text }), closed({}), "breaking .item.x.a): The property is removed", "added The property is added (string)"],
  ["a property is removed from an open mapping", { properties: { a: text, b: text } }, { properties: { b: text } }, "breaking removed", "added .a"],
  ["a required property is removed", closed({ a: text }, { required: ["a"] }), closed({}), "breaking removed", "breaking A required property is added"],
  ["a property is renamed", closed({ a: text }), closed({ b: text }), ["breaking .a", "added .b"], ["breaking .b", "added .a"]],
  ["a property is forbidden", { properties: { a: text } }, { properties: { a: false } }, "breaking removed", "added"],
  ["a key is forbidden", map, { ...map, properties: { a: false } }, "breaking now forbidden", "relaxed no longer forbidden"],
  ["a key of a typed mapping gets another type", { additionalProperties: text }, { additionalProperties: text, properties: { a: whole } }, "breaking where this key took string", "breaking removed"],
  ["a key of a typed mapping is declared", { additionalProperties: text }, { additionalProperties: text, properties: { a: text } }, "added", "breaking removed"],
  ["a key of a typed mapping gets an enum", { additionalProperties: text }, { additionalProperties: text, properties: { a: { ...text, enum: ["x"] } } }, ["added", 'breaking .item.x.a): The new property (string, "x") asks more than this key did (string)'], "breaking removed"],
  ["a key of a typed mapping gets an enum alone", { additionalProperties: text }, { additionalProperties: text, properties: { a: { enum: ["x"] } } }, ["added", 'breaking (string, "x")'], "breaking removed"],
  ["a key under a pattern gets a bound", { patternProperties: { "^a": whole } }, { patternProperties: { "^a": whole }, properties: { a: { minimum: 1 } } }, ["added", "breaking minimum: 1"], "breaking removed"],
  ["a key of a typed mapping gets a looser bound", { additionalProperties: { ...whole, minimum: 2 } }, { additionalProperties: { ...whole, minimum: 2 }, properties: { a: { ...whole, minimum: 1, default: 3 } } }, "added", "breaking removed"],
  ["a key of a mapping of described mappings asks more", { additionalProperties: closed({ b: text }) }, { additionalProperties: closed({ b: text }), properties: { a: closed({ b: text }, { required: ["b"] }) } }, ["added", 'breaking with "b"'], "breaking removed"],
  ["a key of a bag of mappings is described", { additionalProperties: map }, { additionalProperties: map, properties: { a: closed({ b: text }) } }, "added", "breaking removed"],
  ["a key of an open mapping gets an enum", map, { ...map, properties: { a: { enum: ["x"] } } }, "added", "breaking removed"],
  ["an extension point gets a narrow component", { maxProperties: 1, additionalProperties: text }, { maxProperties: 1, additionalProperties: text, properties: { a: { enum: ["x"] } } }, "added", "breaking removed"],
  ["the type changes", text, whole, "breaking from string to integer", "breaking from integer to string"],
  ["the type widens", text, { type: ["string", "boolean"] }, "breaking to string or boolean", "breaking from string or boolean"],
  ["integer becomes number", whole, number, "breaking from integer to number", "breaking from number to integer"],
  ["the type is dropped", text, {}, "breaking to any", "breaking from any"],
  ["the type gains null", text, { type: ["string", "null"] }, "relaxed to string or null", "breaking from string or null"],
  ["the type gains null by a branch", closed({ a: text }), { anyOf: [closed({ a: text }), { type: "null" }] }, "relaxed or null", "breaking or null"],
  ["the type gains null and more", text, { type: ["string", "null", "array"] }, "breaking type", "breaking type"],
  gains(text, "format", "uri"),
  ["format changes", { format: "uri" }, { format: "email" }, 'breaking from "uri" to "email"', "breaking format"],
  gains(text, "const", "a", 'be "a"'),
  ["const changes", { const: 1 }, { const: 2 }, "breaking from 1 to 2", "breaking from 2 to 1"],
  gains(whole, "multipleOf", 5),
  ["multipleOf changes", { multipleOf: 10 }, { multipleOf: 5 }, "breaking from 10 to 5", "breaking from 5 to 10"],
  ...bound(number, "minimum", -1, 0),
  ...bound(number, "exclusiveMinimum", 1, 2),
  ...bound(text, "minLength", 1, 2),
  ...bound(list, "minItems", 1, 2),
  ...bound(map, "minProperties", 1, 2),
  ...bound(holding, "minContains", 0, 2),
  ...bound(number, "maximum", 1, 0),
  ...bound(number, "exclusiveMaximum", 9, 8),
  ...bound(text, "maxLength", 9, 0),
  ...bound(list, "maxItems", 9, 8),
  ...bound(map, "maxProperties", 9, 8),
  ...bound(holding, "maxContains", 9, 8),
  ["a minimum becomes exclusive", { minimum: 0 }, { exclusiveMinimum: 0 }, "breaking minimum: 0 becomes exclusiveMinimum: 0", "relaxed"],
  ["a maximum becomes exclusive", { ...whole, maximum: 5 }, { ...whole, exclusiveMaximum: 5 }, "breaking", "relaxed"],
  ["an integer becomes a number, and its minimum lets fractions in", { ...whole, minimum: 1 }, { ...number, exclusiveMinimum: 0 }, ["breaking type", "relaxed minimum"], ["breaking type", "breaking minimum"]],
  ["a number's minimum moves to the next integer", { ...number, exclusiveMinimum: 0 }, { ...number, minimum: 1 }, "breaking", "relaxed"],
  gains(text, "pattern", "^a"),
  ["a pattern for one line is added", text, { ...text, pattern: "^.*$" }, "breaking is added", "relaxed is removed"],
  ["a pattern stops taking line breaks", { pattern: "^[\\s\\S]*$" }, { pattern: "^.*$" }, "breaking not known to be looser", "relaxed pattern"],
  ["a pattern changes", { pattern: "^a" }, { pattern: "^b" }, "breaking not known to be looser", "breaking"],
  ["a pattern is loosened", { pattern: "^[a-z]+$" }, { pattern: "^[a-z0-9]*$" }, "relaxed pattern", "breaking not known to be looser"],
  gains(map, "propertyNames", { maxLength: 3 }),
  ["propertyNames changes", { propertyNames: { pattern: "^a" } }, { propertyNames: { pattern: "^b" } }, "breaking propertyNames", "breaking propertyNames"],
  gains(map, "patternProperties", { "^a": text }),
  ["a key pattern opens a closed mapping", closed({}), closed({}, { patternProperties: { "^x-": text } }), "breaking is added", "breaking no longer allowed"],
  ["a key pattern changes", { patternProperties: { "^a": text } }, { patternProperties: { "^(a|b)": text } }, "breaking not known to be looser", "breaking"],
  ["a key pattern of a closed mapping is loosened", closed({}, { patternProperties: { "^[a-z]": text } }), closed({}, { patternProperties: { "^\\w": text } }), "relaxed", "breaking"],
  ["the values under a key pattern are tightened", { properties: { ab: text }, patternProperties: { "^a": text } }, { properties: { ab: text }, patternProperties: { "^a": { ...text, minLength: 1 } } }, "breaking .item.x.*", "relaxed"],
  gains(list, "contains", text),
  ["contains is tightened", holding, { ...list, contains: { ...text, minLength: 2 } }, "breaking not known to be looser", "relaxed contains"],
  ["contains is loosened under a maxContains", { contains: text, maxContains: 1 }, { contains: { type: ["string", "null"] }, maxContains: 1 }, "breaking contains", "breaking contains"],
  ["a required entry is added", closed({ a: text }), closed({ a: text }, { required: ["a"] }), "breaking .item.x.a): The property is now required", "relaxed no longer required"],
  ["an enum value is removed", { enum: ["a", "b"] }, { enum: ["a"] }, 'breaking "b" is removed', 'added "b" is added'],
  ["an enum value of another kind is removed", { enum: ["a", 1] }, { enum: ["a"] }, "breaking 1 is removed", "added 1 is added"],
  ["an enum is added", { type: ["string", "null"] }, { type: ["string", "null"], enum: ["a", "b"] }, 'breaking must now be "a" or "b"', "relaxed no longer has to"],
  ["an enum is added where there was no type", {}, { enum: ["a", "b"] }, "breaking must now be", "relaxed no longer has to"],
  ["an enum becomes a const", { enum: ["a", "b"] }, { const: "a" }, 'breaking "b"', 'added "b"'],
  ["a oneOf branch is removed", { oneOf: [text, whole] }, { oneOf: [text] }, "breaking branch is removed (integer)", "added branch is added (integer)"],
  ["an anyOf branch is removed", { anyOf: [text, list, map] }, { anyOf: [map, text] }, "breaking branch is removed (list)", "added branch"],
  gains(map, "additionalProperties", false),
  gains(map, "additionalProperties", text),
  ["additionalProperties is narrowed", { additionalProperties: text }, { additionalProperties: { ...text, maxLength: 3 } }, "breaking Item.x.* (at .item.x.*): maxLength", "relaxed"],
  ["a described additionalProperties is closed", { additionalProperties: text }, { additionalProperties: false }, "breaking closed, from string to false", "relaxed opened"],
  gains(list, "uniqueItems", true),
  gains(list, "items", text),
  ["items change type", { items: text }, { items: whole }, "breaking .item.x[]", "breaking .item.x[]"],
  ["a behaviour is put in other words", { defaultBehavior: "none" }, { defaultBehavior: "all" }, 'review from "none" to "all"', 'review from "all" to "none"'],
  ["a default changes", { default: 1 }, { default: 2 }, "breaking from 1 to 2", "breaking from 2 to 1"],
  ["a default is written down", text, { ...text, default: "a" }, 'added default "a"', 'breaking default "a" is removed'],
  ["a default of null changes", { default: null }, { default: false }, "breaking from null to false", "breaking"],
  ["a default in a branch changes", { oneOf: [{ ...text, default: "a" }, list] }, { oneOf: [{ ...text, default: "b" }, list] }, "breaking default", "breaking default"],
  ["a property is deprecated", text, { ...text, deprecated: true }, "deprecated", "relaxed no longer deprecated"],
  ["a tuple's item changes", { prefixItems: [text, text] }, { prefixItems: [text, whole] }, "breaking In item 2", "breaking In item 2"],
  ["an open tuple grows", { prefixItems: [text] }, { prefixItems: [text, text] }, "breaking Item 2", "relaxed Item 2"],
  ["a closed tuple grows", { prefixItems: [text], items: false }, { prefixItems: [text, text], items: false }, "relaxed Item 2", "breaking Item 2"],
  ["a tuple grows with its maxItems", { prefixItems: [text], maxItems: 1 }, { prefixItems: [text, text], maxItems: 2 }, "relaxed maxItems", "breaking maxItems"],
]);

const format = (properties, $defs = {}, rest = {}) =>
  closed(properties, { title: "Root", $defs, ...rest });
const port = { ...whole, maximum: 9 };
const low = { ...whole, maximum: 5 };
const box = closed({ size: whole });

// prettier-ignore
bothWays([
  ["an unused type is removed", format({}, { A: box }), format({}), "breaking A (not used): The type is removed", "added The type is added"],
  ["an unused type changes", format({}, { A: port }), format({}, { A: low }), "breaking A (not used): maximum", "relaxed"],
  ["a type is renamed", format({ a: ref("A"), b: ref("A") }, { A: box }), format({ a: ref("B"), b: ref("B") }, { B: box }), "breaking A (at .a): The type is renamed to B", "breaking renamed to A"],
  ["a type gives way to another", format({ a: ref("A") }, { A: box, B: box }), format({ a: ref("B") }, { B: box }), "breaking removed, and replaced by B", []],
  ["a type's title changes", format({ a: ref("A") }, { A: { ...box, title: "One" } }), format({ a: ref("A") }, { A: { ...box, title: "Two" } }), 'breaking from "One" to "Two"', "breaking title"],
  ["a type gains a title", format({ a: ref("A") }, { A: box }), format({ a: ref("A") }, { A: { ...box, title: "Two" } }), "breaking from none", "breaking to none"],
  ["an inline type's title changes", format({ a: { ...box, title: "One" } }), format({ a: { ...box, title: "Two" } }), "breaking title", "breaking title"],
  ["the root's title changes", format({}), format({}, {}, { title: "Other" }), "breaking Root (at .): The title", "breaking title"],
  ["a shared type changes", format({ a: ref("A"), b: { items: ref("A") } }, { A: port }), format({ a: ref("A"), b: { items: ref("A") } }, { A: low }), "breaking A (at .a): maximum", "relaxed"],
  ["a shared type's kind changes", format({ a: ref("A"), b: ref("A") }, { A: text }), format({ a: ref("A"), b: ref("A") }, { A: whole }), "breaking A (at .a): The type", "breaking"],
  ["two properties point at another type", format({ a: ref("A"), b: ref("A") }, { A: port, B: low }), format({ a: ref("B"), b: ref("B") }, { A: port, B: low }), ["breaking Root.a", "breaking Root.b"], ["relaxed Root.a", "relaxed Root.b"]],
  ["a closed type is extended by allOf", closed({ a: text, b: text }), { allOf: [closed({ a: text }), { properties: { b: text } }] }, "breaking .b): The property is removed", "added .b"],
], (schema) => schema);

test("a change has its type, path, values and line", () => {
  assert.deepEqual(changes(withX(port), withX(low)), [
    {
      code: "breaking-change",
      severity: "error",
      message: "Item.x (at .item.x): maximum is lowered from 9 to 5.",
      file: "schema.json",
      line: 17,
      column: 11,
      path: ".item.x",
      example: { item: { x: 9 } },
    },
  ]);
});

test("a key's dots are escaped in its path", () => {
  assert.equal(changes(closed({ "a.b": text }), closed({}))[0].path, ".a\\.b");
});

for (const [before, after, severity] of [
  ["1.0", "1.1", "error"],
  ["1.0-rc.2", "1.0", "error"],
  ["0.3", "0.4", "warning"],
  ["0.3", undefined, "warning"],
  ["1.9", "2.0", "warning"],
  ["1.0", undefined, "error"],
  [undefined, "2.0", "error"],
  ["spring", "autumn", "error"],
]) {
  test(`from version ${before} to ${after}, a breaking change is of severity ${severity}`, () => {
    const found = compat(
      { model: modelOf({ maximum: 9, if: { minimum: 1 }, then: false }), version: before },
      { model: modelOf({ maximum: 5, if: { minimum: 2 }, then: false }), version: after },
    );
    assert.deepEqual(
      found.map((each) => `${each.code} ${each.severity}`),
      [`breaking-change ${severity}`, `unjudged-change ${severity}`],
    );
  });
}

test("a type that moves into a definition keeps its title", () => {
  const titled = (title) => format({ a: ref("A") }, { A: { ...box, title } });
  assertChanges(
    changes(format({ a: { ...box, title: "One" } }), titled("Two")),
    "breaking now defined as A",
  );
});
