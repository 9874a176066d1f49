import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { annotated, dataIn, modelOf } from "../../harness/model.js";
import { descriptions, KEYS, yamlFiles } from "./generated-yaml.js";

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };

const models = fc
  .dictionary(fc.constantFrom(...KEYS), descriptions, { minKeys: 2, noNullPrototype: true })
  .map((texts) => [{ type: "T", property_descriptions: texts, path_patterns: ["*"] }]);

const settings = fc.record({
  detail: fc.constantFrom("description", "summary"),
  once: fc.boolean(),
  wrap: fc.constantFrom(0, 0, 24),
});

function holds(files, promise) {
  const property = fc.property(files, models, settings, (input, rules, options) => {
    let data;
    try {
      data = dataIn(input);
    } catch {
      fc.pre(false);
    }
    const model = modelOf(undefined, JSON.stringify(rules));
    promise(input, data, (text, more) => annotated(text, model, { ...options, ...more }));
  });
  fc.assert(property, RUNS);
}

test("marked style: --strip gives back the original bytes", () => {
  holds(yamlFiles(), (input, _data, run) => assert.equal(run(run(input), { strip: true }), input));
});

for (const style of ["marked", "plain"]) {
  for (const strip of [false, true]) {
    test(`${style}${strip ? " --strip" : ""}: the data is unchanged, and notes survive`, () => {
      holds(yamlFiles(["# :: stale"]), (input, data, run) => {
        const output = run(input, { style, strip });
        assert.deepEqual(dataIn(output), data);
        for (const kept of ["## note", "# renovate: x", "# old: 1", "# SNIPPET_START", "# last"]) {
          assert.equal(output.split(kept).length, input.split(kept).length, kept);
        }
      });
    });
  }

  test(`${style}: a second run changes nothing`, () => {
    holds(yamlFiles(["# :: stale"]), (input, _data, run) => {
      const output = run(input, { style });
      assert.equal(run(output, { style }), output);
    });
  });
}
