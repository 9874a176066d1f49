import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { evaluate } from "../../../scripts/schema/evaluate/evaluate.js";
import { fromJson } from "../../../scripts/syntax/yaml/data.js";
import { sampleOf } from "../../../scripts/system/jobs/sample.js";
import { DEFAULTS, projectOf } from "../../harness/model.js";
import { schema, value } from "../../harness/random-schemas.js";
import { uncommented } from "../../harness/uncomment.js";
import { validated } from "../../harness/validation.js";

const seed = Number(process.env.SEED ?? 5);
const numRuns = Number(process.env.RUNS ?? 400);

/** The type is stated, since keys without one get a mapping even where only a scalar is valid. */
const schemas = fc
  .tuple(
    fc.constantFrom("object", "object", "object", "array", "string", "number"),
    fc.dictionary(fc.constantFrom("a", "b", "c"), schema),
    fc.array(schema, { minLength: 1, maxLength: 3 }),
  )
  .map(([type, properties, allOf]) => ({
    required: ["it"],
    properties: { it: { type, properties, allOf } },
  }));

test("where any value is valid the sample is too, also with any one key uncommented", (t) => {
  const values = fc.sample(value, { seed, numRuns: 150 }).map((it) => fromJson({ it }));
  const missed = [];
  let [possible, keys] = [0, 0];
  for (const each of fc.sample(schemas, { seed, numRuns })) {
    const project = projectOf({ "schema.json": each });
    const isValid = (data) =>
      evaluate(project.model.schema, data, { formats: true }).verdict === "valid";
    if (!values.some(isValid)) continue;
    possible++;
    const { text } = sampleOf(project, [], DEFAULTS, assert.fail);
    if (validated(project, text).verdict !== "valid") {
      missed.push(`${JSON.stringify(each)}\n${text}`);
      continue;
    }
    for (const edit of uncommented(text)) {
      keys++;
      assert.equal(
        validated(project, edit.text).verdict,
        "valid",
        `${JSON.stringify(each)}\n${edit.text}`,
      );
    }
  }
  t.diagnostic(`${possible - missed.length} of ${possible} samples are valid, and ${keys} keys`);
  assert.ok(possible > numRuns / 3 && keys > numRuns / 5);
  assert.deepEqual(missed, []);
});
