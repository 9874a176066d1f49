import assert from "node:assert/strict";
import { test } from "node:test";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import * as random from "../../harness/random-schemas.js";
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
const SIMPLE = [...SCALARS, [], {}, [0], ["a"], { a: 0 }, { b: "a" }, { c: 0 }];
const VALUES = [
  ...SIMPLE,
  ...SIMPLE.flatMap((a) => [
    [a],
    { a },
    { b: a },
    { c: a },
    { a, c: a },
    { b: a, c: a },
    ...SIMPLE.flatMap((b) => [[a, b], { a, b }]),
  ]),
];

const ONE_SCHEMA = "items contains not if then else additionalProperties propertyNames".split(" ");

/** Each schema that differs from `node` in that one of its parts is `other`, or is left out. If it `isFree`, keys come and go too. */
function* edits(node, other, isFree) {
  yield other;
  if (isFree && typeof node === "object" && typeof other === "object") yield { ...node, ...other };
  for (const [keyword, held] of Object.entries(node)) {
    const put = (value) => ({ ...node, [keyword]: value });
    if (keyword !== "properties" || isFree) yield put(undefined);
    if (ONE_SCHEMA.includes(keyword)) {
      for (const each of edits(held, other, isFree)) yield put(each);
    } else if (["properties", "patternProperties", "dependentSchemas"].includes(keyword)) {
      if (isFree) yield put({ ...held, a: undefined });
      for (const each of edits(held.a ?? {}, other, isFree)) yield put({ ...held, a: each });
    } else if (["allOf", "anyOf", "oneOf", "prefixItems"].includes(keyword)) {
      yield put([...held, other]);
      for (const each of edits(held[0], other, isFree)) yield put(held.with(0, each));
    }
  }
}

const ajv = new Ajv2020({
  strict: false,
  validateSchema: false,
  allErrors: true,
  code: { optimize: false },
});
// No schema here needs it, and its code throws on `patternProperties` beside a `oneOf`.
ajv.opts.unevaluated = false;

/** An open mapping may gain an optional key, though a file could have had it with another value. */
function usesNewKey(value, found) {
  const keys = found.flatMap(
    ({ message }) => /\.(\w) \(at .*The property is added/.exec(message)?.[1] ?? [],
  );
  return keys.some((key) => JSON.stringify(value).includes(`"${key}":`));
}

for (const [policy, schemas, runs] of [
  ["strict", schema, 600],
  ["files", schema, 400],
  ["files", random.schema, 400],
]) {
  test(`under ${policy}, an edit of a${schemas === schema ? " closely typed" : "ny"} schema that makes a valid value invalid is an error`, () => {
    let [passed, shown] = [0, 0];
    const holds = (old, other, pick) => {
      const all = [...edits(old, other, schemas !== schema)];
      const edited = JSON.parse(JSON.stringify(all[pick % all.length]));
      if (policy === "strict") assert.deepEqual(brief(changes(edited, edited)), []);
      for (const [before, after] of [
        [old, edited],
        [edited, old],
      ]) {
        const found = changes(before, after, policy);
        const [was, is] = [ajv.compile(before), ajv.compile(after)];
        const isLost = (value) => was(value) && !is(value);
        const about = (value) => JSON.stringify({ before, after, value, found: brief(found) });
        // Beside `prefixItems`, ajv lets an empty list pass `contains`.
        const misleadsAjv = (value) =>
          JSON.stringify(value).includes("[]") &&
          JSON.stringify([before, after]).includes('"contains"');
        for (const { example } of found.filter((each) => "example" in each)) {
          if (misleadsAjv(example)) continue;
          shown++;
          assert.ok(isLost(example), about(example));
        }
        if (found.some(({ severity }) => severity === "error")) continue;
        passed++;
        const lost = VALUES.find(
          (value) => isLost(value) && !usesNewKey(value, found) && !misleadsAjv(value),
        );
        assert.equal(lost, undefined, about(lost));
      }
    };
    fc.assert(fc.property(schemas, schemas, fc.nat(), holds), {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? runs),
    });
    assert.ok(passed > 100 && shown > 100);
  });
}
