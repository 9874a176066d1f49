import assert from "node:assert/strict";
import { test } from "node:test";
import { closed, ref } from "../../harness/model.js";
import { assertChanges, between, changes, withX } from "./changes.js";

const [text, whole] = [{ type: "string" }, { type: "integer" }];
const keys = (properties, rest = {}) => ({ type: "object", properties, ...rest });
const like = (pattern) => ({ ...text, pattern });
const needs = (key, value = {}) => keys({ [key]: value }, { required: [key] });
const either = { oneOf: [{ required: ["a"] }, { required: ["b"] }] };
const tags = (...values) => needs("tag", { enum: values });
const when = (values, rest = {}) => ({
  type: "object",
  if: tags(...values),
  then: needs("z"),
  ...rest,
});

// prettier-ignore
for (const [name, before, after, expected] of [
  ["a wider type", whole, { type: ["number", "string"] }, "relaxed The type changes"],
  ["a wider type with a new bound", whole, { type: "number", minimum: 1 }, ["relaxed The type changes", "breaking minimum"]],
  ["a type that no listed value had", { type: ["string", "null"], enum: ["a"] }, { ...text, enum: ["a"] }, "compatible The type changes"],
  ["a narrower type", { type: "number" }, whole, "breaking The type changes"],
  ["one of two removed values is taken by a pattern", { anyOf: [{ enum: ["a", "b", "c"] }, like("^a")] }, { anyOf: [{ enum: ["c"] }, like("^a")] }, ['compatible "a" is removed', 'breaking "b" is removed']],
  ["a removed branch is taken by another", { anyOf: [like("^ab"), like("^a"), like("^z")] }, { anyOf: [like("^a"), like("^z")] }, "compatible A branch is removed"],
  ["a removed branch is not", { anyOf: [like("^b"), like("^a"), like("^z")] }, { anyOf: [like("^a"), like("^z")] }, "breaking A branch is removed"],
  ["an enum becomes a pattern that takes it", { enum: ["a", "b"] }, like("^[a-c]$"), ["relaxed no longer has to be", "compatible pattern"]],
  ["a pattern becomes an enum that takes it", like("^[ab]$"), { enum: ["a", "b"] }, ["compatible must now be", "relaxed pattern"]],
  ["a range becomes an enum that takes it", { ...whole, minimum: 1, maximum: 2 }, { ...whole, enum: [1, 2], minimum: 1, maximum: 2 }, "compatible must now be"],
  ["a pattern is written anew", like("^node1[68]$"), like("^node(1[68]|20)$"), "compatible pattern changes"],
  ["a pattern loses a text", like("^node1[68]$"), like("^node(18|20)$"), "breaking pattern changes"],
  ["a length that the pattern implied", like("^a{1,3}$"), { ...like("^a{1,3}$"), minLength: 1, maxLength: 2 }, ["compatible minLength", "breaking maxLength"]],
  ["a step that divides the old one", { multipleOf: 10 }, { multipleOf: 5 }, "compatible multipleOf"],
  ["a step that does not", { multipleOf: 10 }, { multipleOf: 4 }, "breaking multipleOf"],
  ["a wider format", { ...text, format: "uri" }, { ...text, format: "uri-reference" }, "compatible format"],
  ["a not that bars nothing valid", like("^a"), { ...like("^a"), not: { pattern: "^[b-z]" } }, 'compatible "not"'],
  ["a key leaves an open mapping", keys({ a: text }), keys({}), "review The property is removed"],
  ["a key leaves a closed one", closed({ a: text }), closed({}), "breaking The property is removed"],
  ["a key is left to a schema that takes it", keys({ a: like("a") }, { additionalProperties: text }), keys({}, { additionalProperties: text }), "review is removed"],
  ["a key is left to one that does not", keys({ a: whole }, { additionalProperties: text }), keys({}, { additionalProperties: text }), "breaking is removed"],
  ["a key is removed, and required", keys({ a: text }), keys({}, { required: ["a"] }), "breaking is removed"],
  ["a closed mapping gains a key pattern", closed({}), closed({}, { patternProperties: { "^x": text } }), "compatible patternProperties"],
  ["an open one does", keys({}), keys({}, { patternProperties: { "^x": text } }), "breaking patternProperties"],
  ["a branch grows under a key that the other forbids", { oneOf: [closed({ a: closed({}) }), closed({ b: {} })] }, { oneOf: [closed({ a: closed({ c: {} }) }), closed({ b: {} })] }, "added The property is added"],
  ["a branch grows into another by losing a key", { oneOf: [keys({ a: text, b: text }), needs("a", whole)] }, { oneOf: [keys({ b: text }), needs("a", whole)] }, ["review is removed", "breaking may now match"]],
  ["a rule about a new key", keys({ a: {} }), keys({ a: {}, b: {} }, { dependentRequired: { b: ["a"] } }), ["added property is added", "added It now needs"]],
  ["a rule about a key that is not declared", keys({ a: {} }), keys({ a: {} }, { dependentRequired: { b: ["a"] } }), "breaking It now needs"],
  ["a not about such a key", keys({ a: {} }), keys({ a: {} }, { not: { required: ["b"] } }), "breaking neither version declares"],
  ["a size that a closed mapping implied", closed({ a: {}, b: {} }), closed({ a: {}, b: {} }, { maxProperties: 2 }), "compatible maxProperties"],
  ["a size that it did not", closed({ a: {}, b: {} }), closed({ a: {}, b: {} }, { maxProperties: 1 }), "breaking maxProperties"],
  ["a size that a tuple implied", { prefixItems: [text], items: false }, { prefixItems: [text], items: false, maxItems: 1, uniqueItems: true }, ["compatible maxItems", "compatible uniqueItems"]],
  ["key names that a closed mapping had", closed({ a: {} }, { patternProperties: { "^ab": {} } }), closed({ a: {} }, { patternProperties: { "^ab": {} }, propertyNames: like("^a") }), "compatible In propertyNames"],
  ["key names that it had not", closed({ a: {} }, { patternProperties: { "^b": {} } }), closed({ a: {} }, { patternProperties: { "^b": {} }, propertyNames: like("^a") }), "breaking In propertyNames"],
  ["an if holds less often", when(["a", "b"]), when(["a"]), 'compatible "if"'],
  ["an if holds more often", when(["a"]), when(["a", "b"]), 'breaking "if"'],
  ["an else holds more often", when(["a", "b"], { else: needs("y") }), when(["a"], { else: needs("y") }), 'breaking "if"'],
  ["an if also holds for a new value", when(["a"], tags("a", "b")), when(["a", "c"], tags("a", "b", "c")), ["added is added", 'compatible "if"']],
  ["an if no longer evaluates a key", when(["a", "b"], { unevaluatedProperties: false }), when(["a"], { unevaluatedProperties: false }), 'unjudged "if"'],
  ["a mapping is split by its tag", tags("a", "b"), { oneOf: [tags("a"), tags("b")] }, ["compatible A branch is added", 'compatible "b" is removed']],
  ["one of its parts asks more", tags("a", "b"), { oneOf: [tags("a"), { ...tags("b"), minProperties: 2 }] }, ["unjudged A branch is added", 'breaking "b" is removed']],
  ["a branch overlaps one beside a nested oneOf", { oneOf: [either, text] }, { oneOf: [either, text, like("^a")] }, "breaking A branch is added"],
  ["a value matches two branches of a new oneOf", { type: "null" }, { type: "null", oneOf: [{ if: false, else: {} }, { enum: [null] }] }, ['added "if"', "breaking A branch is added"]],
  ["a default", { default: 1 }, { default: 2 }, "breaking The default changes"],
  ["an unstable key", closed({ "a/beta": {} }), closed({}), "exempt is removed"],
  ["a remote reference", { $ref: "https://example.com/1" }, { $ref: "https://example.com/2" }, "unjudged The remote"],
]) {
  test(`under files: ${name}`, () => assertChanges(changes(withX(before), withX(after), "files"), expected));
}

const typed = (name, type, rest = {}) => withX(ref(name), { [name]: type, ...rest });
const choice = (name) => typed(name, needs("a"), {});

// prettier-ignore
for (const [name, before, after, expected] of [
  ["a renamed type", choice("A"), choice("B"), "compatible renamed to B"],
  ["a renamed type that breaks", typed("A", text), typed("B", whole), ["compatible is removed", "added is added", "breaking The type changes"]],
  ["a type that no file reaches", typed("A", text, { B: { enum: [1, 2], default: 1 } }), typed("A", text, { B: { enum: [2] } }), ["compatible The value 1", "compatible The default 1"]],
  ["a type named Experimental", typed("ExperimentalA", text), typed("ExperimentalA", whole), "breaking The type changes"],
  ["a branch named Experimental", withX({ anyOf: [whole, ref("ExperimentalA")] }, { ExperimentalA: text }), withX({ anyOf: [whole] }, { ExperimentalA: text }), "breaking A branch is removed"],
]) {
  test(`under files: ${name}`, () => assertChanges(changes(before, after, "files"), expected));
}

const side = (type, policy?) => ({ "schema.json": { type }, "confdoc.yaml": { policy } });

// prettier-ignore
for (const [name, [was, is], more, expected] of [
  ["both have it", ["files", "files"], {}, "relaxed"],
  ["the new side alone has it", [undefined, "files"], {}, ["breaking", "review from strict to files. This comparison still uses strict."]],
  ["the old side alone has it", ["files", undefined], {}, ["relaxed", "review from files to strict"]],
  ["the old side is a bare schema", [undefined, "files"], { before: { isBare: true } }, "relaxed"],
  ["the flag says otherwise", ["files", "files"], { policy: "strict" }, "breaking"],
]) {
  test(`the setting policy, where ${name}`, () => assertChanges(between(side("integer", was), side("number", is), more), expected));
}

test("strict reports no overlap beside the break that causes it", () => {
  const union = (first) => ({ oneOf: [keys(first), needs("a", whole)] });
  assert.equal(changes(union({ a: { minimum: 1 }, b: text }), union({ b: text })).length, 1);
});
