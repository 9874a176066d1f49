import assert from "node:assert/strict";
import { test } from "node:test";
import { compat } from "../../../scripts/stages/compat/compat.js";
import { lint } from "../../../scripts/stages/lint/lint.js";
import { referencePages } from "../../../scripts/publish/markdown/pages.js";
import { referenceInput } from "../../../scripts/system/project/reference-input.js";
import { buildReference } from "../../../scripts/publish/reference/reference.js";
import { siteFiles } from "../../../scripts/publish/site/site.js";
import { projectOf, refusalOf } from "../../harness/model.js";

const ADDRESS = "https://example.com/a.json";
const holding = (a, rest = {}) => ({ properties: { a: { description: "A.", ...a } }, ...rest });
const open = (schema, files = {}) => projectOf({ "schema.json": schema, ...files });
const brief = (diagnostics) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

for (const [title, schema, atOpening, inLint] of [
  [
    "a remote reference, once",
    holding({ $ref: ADDRESS }, { not: { $ref: `${ADDRESS}#/b` } }),
    ["warning unresolved-ref"],
    [],
  ],
  [
    "an unknown type",
    holding({ type: "strnig" }),
    ["warning invalid-schema"],
    ["error invalid-schema"],
  ],
  ["a pattern that cannot be read", holding({ pattern: "(" }), [], ["warning unchecked"]],
  [
    "definitions that nothing reaches",
    holding({}, { $defs: { a: 5, b: { $ref: "gone.json" } } }),
    [],
    ["warning invalid-schema", "warning unresolved-ref"],
  ],
  [
    "values that their schema refuses",
    holding({ type: "string", default: null, examples: ["a", 1] }),
    [],
    ["warning invalid-value", "warning invalid-value"],
  ],
]) {
  test(`opens with ${title}`, () => {
    const { warnings, model } = open(schema);
    assert.deepEqual([brief(warnings), brief(lint(model))], [atOpening, inLint]);
  });
}

test("a root that is only a remote reference is refused", () => {
  assert.match(refusalOf(() => open({ title: "A", $ref: ADDRESS })).message, /is remote/);
});

test("a copy's own references lead to other copies, or are remote", () => {
  const { model, warnings } = open(holding({ $ref: `${ADDRESS}#/$defs/A` }), {
    "confdoc.yaml": {
      refs: { [`${ADDRESS}#`]: "x/1.json", "https://example.com/b.json": "y/2.json" },
    },
    "x/1.json": { $defs: { A: { properties: { b: { $ref: "b.json" }, c: { $ref: "c.json" } } } } },
    "y/2.json": { description: "Found." },
  });
  assert.equal(model.top.key("a").describe("b").text, "Found.");
  assert.deepEqual(
    warnings.map(({ file }) => file),
    ["x/1.json"],
  );
});

test("the reference links to a remote schema", () => {
  const reference = buildReference(referenceInput(open(holding({ $ref: ADDRESS })), assert.fail));
  assert.ok(referencePages(reference).get("README.md").includes(`](${ADDRESS})`));
  assert.ok(siteFiles(reference).get("type/configuration.html").includes(`href="${ADDRESS}"`));
});

const remote = open(holding({ $ref: ADDRESS }));
for (const [title, after, expected] of [
  ["the same address", open(holding({ $ref: ADDRESS })), []],
  ["another address", open(holding({ $ref: `${ADDRESS}#/b` })), ["error unjudged-change"]],
  ["none", open(holding({})), ["info relaxation"]],
  [
    "a copy of it",
    open(holding({ $ref: ADDRESS }), {
      "confdoc.yaml": { refs: { [ADDRESS]: "a.json" } },
      "a.json": { type: "string" },
    }),
    [],
  ],
  ["a new fault", open(holding({ $ref: ADDRESS, minimum: "1" })), ["error invalid-schema"]],
]) {
  test(`compat, from a remote reference to ${title}`, () => {
    assert.deepEqual(brief(compat(remote, after)), expected);
  });
}
