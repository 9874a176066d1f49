import assert from "node:assert/strict";
import { test } from "node:test";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { brief, changes } from "./changes.js";

// Every mapping declares both keys, since the policy makes no promise about undeclared ones.

const { schema } = fc.letrec((tie) => {
  const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
  const small = fc.integer({ min: 0, max: 2 });
  const below = tie("schema");
  const several = fc.array(below, { minLength: 1, maxLength: 3 });
  const type = (name) => fc.constantFrom(name, [name, "null"]);
  const leaf = fc.oneof(
    some({ type: fc.constantFrom("integer", "number"), minimum: small, exclusiveMaximum: small }),
    some({ type: type("string"), maxLength: small, pattern: fc.constantFrom("^a", "^b", "^[ab]") }),
    some({ enum: fc.subarray([0, 1, "a", "b", null, true], { minLength: 1 }) }),
  );
  const mapping = fc
    .tuple(below, below, some({ type: type("object"), required: fc.subarray(["a", "b"]) }))
    .map(([a, b, rest]) => ({ properties: { a, b }, ...rest }));
  const list = some({
    type: type("array"),
    prefixItems: several,
    items: below,
    contains: below,
    minItems: small,
  });
  const combined = fc.oneof(
    ...["allOf", "anyOf", "oneOf"].map((keyword) => several.map((each) => ({ [keyword]: each }))),
    below.map((not) => ({ not })),
    fc
      .tuple(below, some({ then: below, else: below }))
      .map(([test, rest]) => ({ if: test, ...rest })),
  );
  const both = fc.tuple(fc.oneof(leaf, mapping), combined).map(([a, b]) => ({ ...a, ...b }));
  return {
    schema: fc.oneof(
      { maxDepth: 2, depthIdentifier: "schema" },
      leaf,
      mapping,
      list,
      combined,
      both,
    ),
  };
});

const SCALARS = [null, true, -1, 0, 0.5, 1, 2, "", "a", "b", "abc", "c"];
const SIMPLE = [...SCALARS, [], {}, [0], ["a"], { a: 0 }, { b: "a" }];
const VALUES = [
  ...SIMPLE,
  ...SIMPLE.flatMap((a) => [[a], { a }, { b: a }, ...SIMPLE.flatMap((b) => [[a, b], { a, b }])]),
];

/** Each schema that differs from `node` in that one of its parts is `other`, or is left out. */
function* edits(node, other) {
  yield other;
  for (const [keyword, held] of Object.entries(node)) {
    const put = (value) => ({ ...node, [keyword]: value });
    if (keyword !== "properties") yield put(undefined);
    if (["items", "contains", "not", "if", "then", "else"].includes(keyword)) {
      for (const each of edits(held, other)) yield put(each);
    } else if (keyword === "properties") {
      for (const each of edits(held.a, other)) yield put({ ...held, a: each });
    } else if (["allOf", "anyOf", "oneOf", "prefixItems"].includes(keyword)) {
      yield put([...held, other]);
      for (const each of edits(held[0], other)) yield put(held.with(0, each));
    }
  }
}

test("an edit that makes a valid value invalid is an error", () => {
  const ajv = new Ajv2020({
    strict: false,
    validateSchema: false,
    allErrors: true,
    code: { optimize: false },
  });
  let passed = 0;
  const holds = (old, other, pick) => {
    const all = [...edits(old, other)];
    const edited = JSON.parse(JSON.stringify(all[pick % all.length]));
    assert.deepEqual(brief(changes(edited, edited)), []);
    for (const [before, after] of [
      [old, edited],
      [edited, old],
    ]) {
      const found = changes(before, after);
      if (
        found.some(
          ({ severity, message }) => severity === "error" || /property is added/.test(message),
        )
      )
        continue;
      passed++;
      const [was, is] = [ajv.compile(before), ajv.compile(after)];
      const lost = VALUES.find((value) => was(value) && !is(value));
      assert.equal(lost, undefined, JSON.stringify({ before, after, lost, found: brief(found) }));
    }
  };
  fc.assert(fc.property(schema, schema, fc.nat(), holds), {
    seed: 1,
    numRuns: 600,
  });
  assert.ok(passed > 100);
});
