import assert from "node:assert/strict";
import { test } from "node:test";
import { compat } from "../../scripts/stages/compat/compat.js";
import { explain } from "../../scripts/stages/explain/explain.js";
import { modelOf, ref } from "../harness/model.js";

const leaf = { properties: { size: { type: "integer" } } };
const $defs = {
  ExperimentalCache: { properties: { disk: leaf, pools: { additionalProperties: leaf } } },
  ExperimentalList: { items: leaf },
  Plain: { properties: { name: {} } },
};

for (const [title, properties, path, stability, more] of [
  [
    "an inline type in an experimental one",
    { a: ref("ExperimentalCache") },
    ".a.disk.size",
    "experimental",
  ],
  ["a user's own key there", { a: ref("ExperimentalCache") }, ".a.pools.x.size", "experimental"],
  ["an item there", { a: ref("ExperimentalList") }, ".a[].size", "experimental"],
  [
    "a type with such a title",
    { a: { title: "ExperimentalA", properties: { b: leaf } } },
    ".a.b.size",
    "experimental",
  ],
  [
    "what only an unstable key leads to",
    { "a/beta": { properties: { b: leaf } } },
    ".a/beta.b.size",
    "experimental",
  ],
  [
    "a stable type that an experimental one refers to",
    { a: ref("ExperimentalB") },
    ".a.b.size",
    "stable",
    { ExperimentalB: { properties: { b: ref("Leaf") } }, Leaf: leaf },
  ],
]) {
  test(`explain and compat agree on ${title}`, () => {
    const text = JSON.stringify({ properties, $defs: more ?? (properties.a?.$ref && $defs) });
    const [before, after] = [text, text.replaceAll("integer", "string")].map((each) =>
      modelOf(each),
    );
    assert.equal(explain(before, path).result.stability, stability);
    const breaks = compat({ model: before }, { model: after }).some((d) => d.severity === "error");
    assert.equal(breaks, stability === "stable");
  });
}

for (const [schema, stability] of [
  [ref("ExperimentalCache"), "experimental"],
  [{ anyOf: [ref("ExperimentalCache"), { type: "null" }] }, "experimental"],
  [{ oneOf: [ref("ExperimentalCache"), ref("Plain")] }, "stable"],
]) {
  test(`a key of ${JSON.stringify(schema)} is ${stability}`, () => {
    const model = modelOf({ properties: { a: schema }, $defs });
    assert.equal(explain(model, ".a").result.stability, stability);
  });
}
