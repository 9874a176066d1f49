import { closed, ref } from "../../harness/model.js";
import { bothWays, withX } from "./changes.js";

const text = { type: "string" };
const whole = { type: "integer" };
const ab = closed({ a: text, b: text });
const abc = closed({ a: text, b: text, c: text });
const needs = (...required) => ({ required });
const tagged = (kind, rest = {}) => closed({ kind: { const: kind }, ...rest }, needs("kind"));
const untold = (kind) => ({ type: "object", properties: { kind: { const: kind, default: kind } } });
const discriminated = (...tags) => ({
  oneOf: tags.map(untold),
  discriminator: { propertyName: "kind" },
});
const kinds = (...values) => closed({ kind: { enum: values }, a: text }, needs("kind"));
const when = (kind, then) => ({ if: { properties: { kind: { const: kind } } }, then });
const listOf = (items, rest = {}) => ({ type: "array", items, minItems: 1, ...rest });

// prettier-ignore
bothWays([
  ["an outcome refuses a kind of value", { if: { maxLength: 1 }, then: { type: ["string", "null"] } }, { if: { maxLength: 1 }, then: text }, "breaking Values of kind null are no longer allowed", "relaxed Values of kind null are now allowed"],
  ["unevaluatedItems beside contains becomes items", { contains: text, unevaluatedItems: whole }, { contains: text, items: whole }, "unjudged unevaluatedItems no longer goes with contains", []],
  ["a remote reference is added beside a bound", { maxLength: 1 }, { maxLength: 1, $ref: "https://example.com/a.json" }, 'unjudged The remote $ref "https://example.com/a.json" is added', 'unjudged The remote $ref "https://example.com/a.json" is removed'],
  ["a key of a mapping of mappings gains a property and needs another", { additionalProperties: { properties: { a: text } } }, { additionalProperties: { properties: { a: text } }, properties: { k: { properties: { b: text }, ...needs("a") } } }, ["added .k", "unjudged asks more than this key did"], "breaking removed"],
  ["a tagged branch is added", { oneOf: [tagged("a"), tagged("b")] }, { oneOf: [tagged("c"), tagged("a"), tagged("b")] }, 'added (mapping, kind: "c")', 'breaking branch is removed (mapping, kind: "c")'],
  ["a tagged branch takes the place of another", { oneOf: [tagged("a"), tagged("b")] }, { oneOf: [tagged("a"), tagged("c")] }, ['breaking "b"', 'added "c"'], ['breaking "c"', 'added "b"']],
  ["a branch with an optional tag is added", discriminated("a", "b"), discriminated("a", "b", "c"), "unjudged may match what another does", "breaking branch is removed"],
  ["a mapping becomes one of two", tagged("a"), { oneOf: [tagged("b"), tagged("a")] }, 'added "b"', 'breaking "b"'],
  ["a branch changes and moves", { oneOf: [tagged("a", { n: whole }), tagged("b", { n: whole })] }, { oneOf: [tagged("b", { n: { ...whole, minimum: 1 } }), tagged("a", { n: whole })] }, 'breaking In the branch (mapping, kind: "b"): minimum', "relaxed minimum"],
  ["one list of two is tightened", { oneOf: [listOf(text), listOf(whole)] }, { oneOf: [listOf(whole, { maxItems: 2 }), listOf(text)] }, "breaking of integer", "relaxed maxItems"],
  ["a change around a union", { ...ab, oneOf: [needs("a"), needs("b")] }, { ...abc, oneOf: [needs("a"), needs("b")] }, "added .c): The property", "breaking .c): The property"],
  ["an overlapping oneOf branch is added", { oneOf: [text, whole] }, { oneOf: [text, whole, { ...text, minLength: 1 }] }, "unjudged may match what another does", "breaking branch is removed"],
  ["an overlapping anyOf branch is added", { anyOf: [text, whole] }, { anyOf: [text, whole, { ...text, minLength: 1 }] }, "added branch", "breaking branch is removed"],
  ["a oneOf branch for an old key is added", { ...abc, oneOf: [needs("a"), needs("b")] }, { ...abc, oneOf: [needs("a"), needs("b"), needs("c")] }, "unjudged", "breaking branch is removed"],
  ["a oneOf branch for a new key is added", { ...ab, oneOf: [needs("a"), needs("b")] }, { ...abc, oneOf: [needs("a"), needs("b"), needs("c")] }, ["added branch", "added property"], ["breaking branch", "breaking property"]],
  ["a oneOf branch is added just past another's bound", { oneOf: [text, { type: "number", maximum: 5 }] }, { oneOf: [text, { type: "number", maximum: 5 }, { type: "number", exclusiveMinimum: 5 }] }, "added branch", "breaking branch is removed"],
  ["a oneOf branch grows into another", { oneOf: [{ ...whole, maximum: 5 }, { ...whole, minimum: 6 }] }, { oneOf: [{ ...whole, maximum: 7 }, { ...whole, minimum: 6 }] }, ["relaxed maximum", "unjudged"], "breaking maximum"],
  ["a branch becomes one of numbers", { anyOf: [whole, text] }, { anyOf: [{ type: "number" }, text] }, "breaking type", "breaking type"],
  ["oneOf becomes anyOf", { ...ab, oneOf: [needs("a"), needs("b")] }, { ...ab, anyOf: [needs("a"), needs("b")] }, "relaxed oneOf becomes anyOf", "unjudged may overlap"],
  ["a union is added", ab, { ...ab, anyOf: [needs("a"), needs("b")] }, "breaking must now match anyOf", ["relaxed .a", "relaxed .b"]],
  ["a second union is added", { ...abc, anyOf: [needs("a"), needs("b")] }, { ...abc, anyOf: [needs("a"), needs("b")], oneOf: [needs("a"), needs("c")] }, "breaking must now match oneOf", "relaxed no longer has to match"],
  ["a required key gets an alternative", { ...ab, ...needs("a") }, { ...ab, anyOf: [needs("a"), needs("b")] }, 'added (with "b")', 'breaking (with "b")'],
  ["a string gets a longer form", text, { oneOf: [text, ab] }, "breaking type changes", "breaking type changes"],
  ["a const branch is added", { oneOf: [{ const: "a" }, { const: "b" }] }, { oneOf: [{ const: "c" }, { const: "a" }, { const: "b" }] }, 'added value "c"', 'breaking value "c"'],
  ["a word beside a number is added", { oneOf: [{ enum: ["a"] }, whole] }, { oneOf: [{ enum: ["a", "b"] }, whole] }, 'added value "b"', 'breaking value "b"'],
  ["not is added", ab, { ...ab, not: needs("a", "b") }, 'breaking "not" (with "a" and "b") is added', "relaxed is removed"],
  ["not is added for a new key", ab, { ...abc, not: needs("a", "c") }, ["added not", "added property"], ["relaxed not", "breaking property"]],
  ["not refuses more", { not: { enum: ["a"] } }, { not: { enum: ["a", "b"] } }, "breaking refuses more", "relaxed refuses less"],
  ["not refuses fractions too", { not: whole }, { not: { type: "number" } }, "breaking refuses more", "relaxed refuses less"],
  ["a oneOf branch stops refusing another's key", { ...ab, oneOf: [{ ...needs("a"), not: needs("b") }, needs("b")] }, { ...ab, oneOf: [needs("a"), needs("b")] }, ["relaxed not", "unjudged oneOf"], "breaking not"],
  ["not refuses something else", { not: { pattern: "a" } }, { not: { pattern: "b" } }, "unjudged", "unjudged"],
  ["a condition is added", kinds("p", "q"), { ...kinds("p", "q"), ...when("p", needs("a")) }, 'breaking Under "if" (kind: "p"): The property is now required', "relaxed is removed"],
  ["a condition is added for a new value", kinds("p"), { ...kinds("p", "q"), ...when("q", needs("a")) }, ["added value", "added if"], ["breaking value", "relaxed if"]],
  ["a condition's test changes", { ...kinds("p", "q"), ...when("p", needs("a")) }, { ...kinds("p", "q"), ...when("q", needs("a")) }, "unjudged", "unjudged"],
  ["then constrains a known key", { ...kinds("p", "q"), ...when("p", {}) }, { ...kinds("p", "q"), ...when("p", { properties: { a: { minLength: 1 } } }) }, "breaking minLength", "relaxed minLength"],
  ["else is added", { ...kinds("p", "q"), ...when("p", {}) }, { ...kinds("p", "q"), ...when("p", {}), else: needs("a") }, "breaking else", "relaxed else"],
  ["a condition that declares a key is removed", when("p", { properties: { z: text } }), {}, ["relaxed if", "breaking .z): The property is removed"], "added .z"],
  ["dependentRequired is added", ab, { ...ab, dependentRequired: { a: ["b"] } }, 'breaking now needs "b"', "relaxed no longer needs"],
  ["dependentRequired is added for a new key", ab, { ...abc, dependentRequired: { c: ["b"] } }, ["added needs", "added property"], ["relaxed needs", "breaking property"]],
  ["dependentSchemas is added", ab, { ...ab, dependentSchemas: { a: needs("b") } }, 'breaking Under dependentSchemas for "a"', "relaxed"],
  ["unevaluatedProperties closes", { allOf: [{ properties: { a: text } }] }, { allOf: [{ properties: { a: text } }], unevaluatedProperties: false }, "breaking unevaluatedProperties is closed", "relaxed opened"],
  ["unevaluatedProperties becomes additionalProperties", { allOf: [{ properties: { a: text } }], unevaluatedProperties: false }, { allOf: [{ properties: { a: text } }], additionalProperties: false }, "breaking removed", "added"],
  ["unevaluatedItems closes", { prefixItems: [text] }, { prefixItems: [text], unevaluatedItems: false }, "breaking closed", "relaxed opened"],
]);

const $defs = {
  A: tagged("a"),
  B: tagged("b"),
  Either: { ...ab, oneOf: [needs("a"), needs("b")] },
};

// prettier-ignore
bothWays([
  ["a named branch is added", ref("A"), { oneOf: [ref("A"), ref("B")] }, "added branch is added (B)", "breaking branch is removed (B)"],
  ["a union becomes a branch", ref("Either"), { oneOf: [ref("Either"), ref("B")] }, "added (B)", "breaking (B)"],
], (x) => withX(x, $defs));

const pooled = ([X, Y]) => withX({ anyOf: [ref("X"), ref("Y")] }, { X, Y });
const enums = (...lists) => lists.map((values) => ({ enum: values }));
const unions = (...lists) => lists.map((tags) => ({ anyOf: tags.map((tag) => tagged(tag)) }));

// prettier-ignore
bothWays([
  ["a value moves between named enums", enums(["a", "b"], ["c"]), enums(["a"], ["b", "c"]), ['breaking X (at .item.x): The value "b" is removed', 'added Y (at .item.x): The value "b"'], ['breaking Y (at .item.x): The value "b"', "added X"]],
  ["a value leaves one of two enums that have it", enums(["a", "b"], ["b"]), enums(["a"], ["b"]), 'breaking "b" is removed', 'added "b"'],
  ["the only string moves between named enums", enums(["a", 1], [true]), enums([1], [true, "a"]), ['breaking "a"', 'added "a"'], ['breaking "a"', 'added "a"']],
  ["a value leaves a union of named enums", enums(["a", "b"], ["c"]), enums(["a"], ["c"]), 'breaking "b"', 'added "b"'],
  ["a named const in a union changes", [{ const: "a" }, { const: "c" }], [{ const: "b" }, { const: "c" }], ['breaking "a"', 'added "b"'], ['breaking "b"', 'added "a"']],
  ["a branch moves between named unions", unions(["a", "b", "c"], ["d", "e"]), unions(["a", "b"], ["c", "d", "e"]), ["breaking X (at", "added Y (at"], ["breaking Y (at", "added X (at"]],
  ["a branch leaves a union of named unions", unions(["a", "b", "c"], ["d", "e"]), unions(["a", "b"], ["d", "e"]), 'breaking "c"', 'added "c"'],
], pooled);

// prettier-ignore
bothWays([
  ["an integer becomes a number while another type goes", { type: ["object", "integer"] }, { type: "number" }, "breaking type changes", "breaking type changes"],
]);
