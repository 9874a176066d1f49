import assert from "node:assert/strict";
import { test } from "node:test";
import { Ajv } from "ajv";
import AjvDraft04 from "ajv-draft-04";
import { Ajv2020 } from "ajv/dist/2020.js";
import { compileProject } from "../../../scripts/system/jobs/compile.js";
import { closed, projectOf, ref } from "../../harness/model.js";

const compiled = (files) => JSON.parse(compileProject(projectOf(files)));
const D4 = "http://json-schema.org/draft-04/schema#";
const D7 = "http://json-schema.org/draft-07/schema#";
const D2020 = "https://json-schema.org/draft/2020-12/schema";
const OLD = {
  items: [{ minimum: 1, exclusiveMinimum: true }],
  additionalItems: false,
  dependencies: { a: ["b"], c: { required: ["d"] } },
};
const OLD_CASES = [
  [[2], { a: 1, b: 1 }],
  [[1], [2, 2], { a: 1 }, { c: 1 }],
];
const list = {
  $id: "urn:list",
  items: { $dynamicRef: "#item" },
  $defs: { item: { $dynamicAnchor: "item" } },
};
const listOf = (type) => ({
  $id: `urn:${type}`,
  $ref: "urn:list",
  $defs: { item: { $dynamicAnchor: "item", type } },
});

for (const [title, files, draft, valid, invalid] of [
  [
    "draft 04",
    {
      "schema.json": { $schema: D4, id: "urn:x:a", allOf: [{ $ref: "a.json" }] },
      "a.json": { $schema: D4, id: "urn:x:b", ...OLD },
    },
    D4,
    ...OLD_CASES,
  ],
  [
    "files of two drafts",
    {
      "schema.json": { $schema: D7, allOf: [{ $ref: "a.json" }] },
      "a.json": { $schema: D4, ...OLD },
    },
    D2020,
    ...OLD_CASES,
  ],
  [
    "one draft, spelt in two ways",
    {
      "schema.json": { $schema: D7, allOf: [{ $ref: "a.json" }] },
      "a.json": { $schema: "https://json-schema.org/draft-07/schema", type: "string" },
    },
    D7,
    ["a"],
    [1],
  ],
  [
    "namesakes, anchors, and the way back to the root",
    {
      "schema.json": {
        $schema: D2020,
        ...closed({
          a: ref("A"),
          "b c/%": { $ref: "x/b.yaml#/$defs/A" },
          d: { $ref: "#/properties/b c~1%25" },
        }),
        $defs: { A: { type: "string" } },
      },
      "x/b.yaml": {
        $defs: {
          A: { items: { $ref: "#top" }, type: "array" },
          B: { $anchor: "top", $ref: "../schema.json" },
        },
      },
    },
    D2020,
    [{ a: "x", d: [{ a: "y" }] }],
    [{ a: [] }, { d: [{ a: 1 }] }, { "b c/%": "x" }],
  ],
  [
    "a target under another keyword, and data that looks like a reference",
    {
      "schema.json": {
        $schema: D7,
        items: { $ref: "#/parts/a" },
        parts: { a: { $ref: "#/parts/b" }, b: { const: { $ref: "x" } } },
      },
    },
    D7,
    [[{ $ref: "x" }]],
    [[1]],
  ],
  [
    "a list that is extended in two ways",
    {
      "schema.json": {
        $schema: D2020,
        properties: { a: listOf("string"), b: listOf("integer"), c: list },
      },
    },
    D2020,
    [{ a: ["x"], b: [1], c: [null] }],
    [{ a: [1] }, { b: ["x"] }],
  ],
  [
    "an extension",
    {
      "schema.json": {
        $schema: D7,
        items: ref("Sink"),
        $defs: { Sink: { maxProperties: 1, additionalProperties: { type: "object" } } },
      },
      "confdoc.yaml": {
        extensions: [
          { type: "Sink", name: "kafka", schema: "k.json" },
          { type: "Sink", name: "bare" },
        ],
      },
      "k.json": { required: ["topic"] },
    },
    D7,
    [[{ kafka: { topic: 1 } }, { bare: {} }]],
    [[{ kafka: {} }], [{ bare: 1 }]],
  ],
]) {
  test(`gives plain ajv the source's verdicts: ${title}`, () => {
    const schema = compiled(files);
    assert.equal(schema.$schema, draft);
    const Class = { [D4]: AjvDraft04, [D7]: Ajv, [D2020]: Ajv2020 }[draft];
    const accepts = new Class({ strict: false }).compile(schema);
    assert.deepEqual(
      [valid.filter((each) => !accepts(each)), invalid.filter((each) => accepts(each))],
      [[], []],
    );
    assert.deepEqual(compiled({ "schema.json": schema }), schema, "a second compilation");
  });
}

test("has the descriptions, and the general text where they differ by place", () => {
  const { properties, $defs } = compiled({
    "schema.json": {
      properties: {
        a: ref("Pool"),
        b: { ...ref("Pool"), description: "B.", defaultBehavior: "none is used" },
      },
      $defs: {
        Pool: closed({
          size: { markdownDescription: "Old." },
          name: {},
          mode: { enum: ["x", "y"] },
        }),
      },
    },
    "schema/type_descriptions.yaml": [
      { type: "Pool", property_descriptions: { size: "Only here." }, path_patterns: [".a"] },
      {
        type: "Pool",
        description: "A pool.",
        property_descriptions: { size: "Its size.", mode: "TODO" },
      },
      { type: "any", property_descriptions: { name: "Its name." }, path_patterns: ["*"] },
      { type: "PoolMode", enum_descriptions: { y: "Why." } },
    ],
  });
  assert.equal(properties.b.description, "B.\nIf omitted, none is used.");
  assert.equal($defs.Pool.description, "A pool.");
  assert.deepEqual($defs.Pool.properties, {
    size: { description: "Its size." },
    name: { description: "Its name." },
    mode: { enum: ["x", "y"], enumDescriptions: ["", "Why."] },
  });
});
