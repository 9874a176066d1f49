import assert from "node:assert/strict";
import { test } from "node:test";
import { closed, ref, refusalOf } from "../../harness/model.js";
import { doublingSchema } from "../../harness/validation.js";
import { assertChanges, changes } from "./changes.js";

// None of these would end if the work grew with the number of places, or with its square.

const text = { type: "string" };
const tight = { ...text, minLength: 1 };

for (const [name, node] of Object.entries({
  "a property": (leaf) => closed({ leaf, next: ref("Node"), all: { items: ref("Node") } }),
  "a branch": (leaf) => ({ anyOf: [ref("Node"), closed({ leaf }), closed({ next: ref("Node") })] }),
  allOf: (leaf) => ({ allOf: [ref("Node")], properties: { leaf } }),
  then: (leaf) => ({ properties: { leaf }, if: { required: ["a"] }, then: ref("Node") }),
})) {
  test(`a type that holds itself through ${name}`, () => {
    const format = (leaf) => ({ ...ref("Node"), $defs: { Node: node(leaf) } });
    assertChanges(changes(format(text), format(text)), []);
    assertChanges(changes(format(text), format(tight)), "breaking minLength");
  });
}

test("a recursive type is unrolled", () => {
  const node = (next) => closed({ leaf: text, next });
  const format = (Node) => ({ ...ref("Node"), $defs: { Node } });
  assertChanges(changes(format(node(ref("Node"))), format(node(node(ref("Node"))))), []);
});

for (const [name, link] of Object.entries({
  properties: undefined,
  allOf: (next) => ({ allOf: [next, next] }),
  anyOf: (next) => ({ anyOf: ["a", "b"].map((key) => ({ allOf: [next], required: [key] })) }),
  conditions: (next) => ({
    if: { required: ["a"] },
    then: next,
    else: { ...next, required: ["b"] },
  }),
})) {
  test(`thirty types that double through ${name}`, () => {
    const after = doublingSchema(link);
    after.$defs.T30.properties.end = tight;
    assertChanges(changes(doublingSchema(link), after), "breaking minLength");
  });
}

test("cycles of unequal length, which meet in every way, are refused", () => {
  const cycle = (length) => {
    const link = (_, i) => [`T${i}`, closed({ next: ref(`T${(i + 1) % length}`) })];
    return { ...ref("T0"), $defs: Object.fromEntries(Array.from({ length }, link)) };
  };
  assert.equal(refusalOf(() => changes(cycle(400), cycle(401))).code, "limit-exceeded");
});

const names = Array.from({ length: 60_000 }, (_, index) => `k${index}`);

for (const [name, format] of Object.entries({
  properties: (keys) => closed(Object.fromEntries(keys.map((key) => [key, text]))),
  "enum values": (keys) => ({ enum: keys }),
})) {
  test(`one of 60,000 ${name} is removed`, () => {
    assertChanges(changes(format(names), format(names.slice(1).reverse())), "breaking k0");
  });
}

test("branches that are too many to score are paired by their required keys", () => {
  const few = names.slice(0, 300);
  const format = (value) => ({
    oneOf: few.map((key) => closed({ [key]: value }, { required: [key] })),
  });
  const codes = changes(format(tight), format(text)).map(({ code }) => code);
  assert.deepEqual(codes, Array(few.length).fill("relaxation"));
});
