import assert from "node:assert/strict";
import { test } from "node:test";
import { applyPatch } from "diff";
import fc from "fast-check";
import { driftDiagnostic } from "../../../scripts/system/output/drift.js";
import { applyEdits } from "../../../scripts/syntax/text/edits.js";

const texts = (maxLength) =>
  fc
    .array(fc.constantFrom("a", "b\n", "c\n", "\n"), { maxLength, size: "max" })
    .map((parts) => parts.join(""));

function mends(before, text, edits) {
  fc.pre(text !== before);
  const source = { file: "f", bom: "", text: before, encoding: "utf-8" };
  const { diff } = driftDiagnostic({
    path: "f",
    file: "f",
    before: source,
    text,
    edits,
    drift: {},
  });
  assert.equal(applyPatch(before, diff), text);
}

test("the diff of a stage's edits makes the planned text", () => {
  const steps = fc.array(fc.tuple(texts(20), texts(3), texts(3)), { minLength: 1, maxLength: 4 });
  const property = fc.property(steps, texts(10), (parts, tail) => {
    let before = "";
    const edits = parts.map(([kept, removed, text]) => {
      before += kept + removed;
      return { start: before.length - removed.length, end: before.length, text };
    });
    mends(before + tail, applyEdits(before + tail, edits), edits);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("so does the diff of two texts", () => {
  fc.assert(
    fc.property(texts(40), texts(40), (before, after) => mends(before, after)),
    { seed: 1, numRuns: 1000 },
  );
});
