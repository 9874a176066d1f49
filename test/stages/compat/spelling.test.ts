import assert from "node:assert/strict";
import { test } from "node:test";
import { compat } from "../../../scripts/stages/compat/compat.js";
import { closed, projectOf, ref } from "../../harness/model.js";
import { bothWays, brief, withX } from "./changes.js";

const text = { type: "string" };
const whole = { type: "integer" };
const box = closed({ a: text, b: whole }, { required: ["a", "b"] });
const tagged = (kind, rest = {}) =>
  closed({ kind: { const: kind }, ...rest }, { required: ["kind"] });
const deep = (leaf) => closed({ a: closed({ b: closed({ c: leaf }) }) });
const when = (kind, key) => ({
  if: { properties: { kind: { const: kind } } },
  then: { required: [key] },
});
const same = (rows) => rows.map((row) => [...row, [], []]);

// prettier-ignore
bothWays(same([
  ["descriptions change", { ...text, description: "A", title: "A", examples: ["a"] }, { ...text, description: "B", title: "B", $comment: "B" }],
  ["properties and required are reordered", box, closed({ b: whole, a: text }, { required: ["b", "a"] })],
  ["enum and type are reordered", { type: ["string", "null"], enum: ["a", null] }, { type: ["null", "string"], enum: [null, "a"] }],
  ["the keys of a default are reordered", { default: { a: 1, b: 2 } }, { default: { b: 2, a: 1 } }],
  ["branches are reordered", { oneOf: [text, tagged("a"), tagged("b")] }, { oneOf: [tagged("b"), text, tagged("a")] }],
  ["branches that differ deep down are reordered", { anyOf: [deep(text), deep(whole)] }, { anyOf: [deep(whole), deep(text)] }],
  ["conditions are reordered", { allOf: [when("a", "p"), when("b", "q")] }, { allOf: [when("b", "q"), when("a", "p")] }],
  ["unions are nested", { anyOf: [tagged("a"), tagged("b"), tagged("c")] }, { anyOf: [tagged("a"), { anyOf: [tagged("b"), tagged("c")] }] }],
  ["disjoint branches go from anyOf to oneOf", { anyOf: [tagged("a"), tagged("b")] }, { oneOf: [tagged("a"), tagged("b")] }],
  ["a keyword moves into each branch", { type: "object", required: ["z"], anyOf: [{ required: ["a"] }, { required: ["b"] }] }, { anyOf: [{ type: "object", required: ["a", "z"] }, { type: "object", required: ["b", "z"] }] }],
  ["a schema is wrapped in allOf", { ...box, default: {} }, { allOf: [{ allOf: [{ ...box, default: {} }] }] }],
  ["a schema is split by allOf", { properties: { a: text, b: whole } }, { allOf: [{ properties: { a: text } }, { properties: { b: whole } }] }],
  ["a list of types becomes a union", { type: ["string", "null"], minLength: 1 }, { anyOf: [{ ...text, minLength: 1 }, { type: "null" }] }],
  ["nullable becomes a type", { ...text, nullable: true }, { type: ["string", "null"] }],
  ["an enum becomes const branches", { ...text, enum: ["a", "b"] }, { oneOf: [{ const: "b", title: "B" }, { const: "a" }] }],
  ["an enum of one becomes a const", { enum: ["a"] }, { const: "a" }],
  ["an enum's type is written down", { enum: ["a", "b"] }, { ...text, enum: ["a", "b"] }],
  ["draft 04's exclusive bound", { minimum: 0, exclusiveMinimum: true }, { exclusiveMinimum: 0 }],
  ["an integer's exclusive bound", { ...whole, exclusiveMinimum: 0, exclusiveMaximum: 9 }, { ...whole, minimum: 1, maximum: 8 }],
  ["draft 07's tuple", { items: [text], additionalItems: false }, { prefixItems: [text], items: false }],
  ["draft 07's dependencies", { dependencies: { a: ["b"], c: { required: ["d"] } } }, { dependentRequired: { a: ["b"] }, dependentSchemas: { c: { required: ["d"] } } }],
  ["keywords that ask nothing", true, { minItems: 0, minLength: 0, minProperties: 0, uniqueItems: false, required: [], additionalProperties: true, items: {}, pattern: ".*" }],
  ["a pattern for any key", { patternProperties: { ".*": text } }, { additionalProperties: text }],
  ["unevaluatedProperties alone", box, { ...box, additionalProperties: undefined, unevaluatedProperties: false }],
]), withX);

const root = (properties, rest) => ({ "schema.json": closed(properties, rest) });
const inDefs = root({ p: ref("Box") }, { $defs: { Box: box } });

// prettier-ignore
for (const [name, a, b] of [
  ["inline", inDefs, root({ p: box })],
  ["inline, with its name as its title", inDefs, root({ p: { ...box, title: "Box" } })],
  ["to definitions", inDefs, root({ p: { $ref: "#/definitions/Box" } }, { definitions: { Box: box } })],
  ["to another file's $defs", inDefs, { ...root({ p: { $ref: "b.json#/$defs/Box" } }), "b.json": { $defs: { Box: box } } }],
  ["to a file of its own", inDefs, { ...root({ p: { $ref: "parts/crate.json" } }), "parts/crate.json": box }],
  ["behind an alias", inDefs, { ...root({ p: ref("Box") }, { $defs: { Box: { $ref: "b.json" } } }), "b.json": box }],
  ["to a file with another name", { ...root({ p: { $ref: "a.json" } }), "a.json": box }, { ...root({ p: { $ref: "b.json" } }), "b.json": box }],
  ["out of the root", { "schema.json": { ...box, title: "Box" } }, { "schema.json": { title: "Box", ...ref("Top"), $defs: { Top: box } } }],
  ["out of a union", root({ p: { oneOf: [ref("A"), tagged("b")] } }, { $defs: { A: tagged("a") } }), root({ p: { oneOf: [tagged("b"), tagged("a")] } })],
  ["out of a test", root({ p: { not: ref("Box") } }, { $defs: { Box: box } }), root({ p: { not: box } })],
  ["past another whose made-up name is the same", root({ a_b: box, "a-b": tagged("a") }), root({ "a-b": tagged("a"), a_b: box })],
]) {
  test(`a type moves ${name}`, () => {
    assert.deepEqual(brief(compat(projectOf(a), projectOf(b))), []);
    assert.deepEqual(brief(compat(projectOf(b), projectOf(a))), []);
  });
}
