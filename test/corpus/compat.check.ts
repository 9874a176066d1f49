import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { compat } from "../../scripts/stages/compat/compat.js";
import { closure, subschemas } from "../../scripts/schema/read/schema.js";
import { pointerSteps } from "../../scripts/schema/read/pointer.js";
import { brief } from "../stages/compat/changes.js";
import { confdoc } from "../harness/command.js";
import { modelOf } from "../harness/model.js";
import { foldersIn, inCorpus } from "./corpus.js";

const between = (...tags) =>
  confdoc(["compat", "--format", "json", ...tags.map((tag) => inCorpus("otel-releases", tag))]);

test("v1.1.0 removes three experimental properties, and breaks nothing", () => {
  const { status, diagnostics } = between("v1.0.0", "v1.1.0");
  const removed = diagnostics.filter(({ message }) => message.includes("is removed"));
  assert.equal(status, 0);
  assert.deepEqual(removed.map(({ path }) => path.split(".").at(-1)).sort(), [
    "with_resource_constant_labels",
    "without_scope_info",
    "without_target_info/development",
  ]);
});

test("v1.0.0 breaks v1.0.0-rc.2, though not by joining its files", () => {
  const { status, diagnostics } = between("v1.0.0-rc.2", "v1.0.0");
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  assert.equal(status, 1);
  assert.ok(errors.some(({ path }) => path.endsWith(".exporter.zipkin")));
  assert.deepEqual(brief(errors.filter(({ message }) => /renamed|title/.test(message))), []);
});

/** A copy of the data, in which `edit` has been given the subschema at each pointer. */
function edited(data, pointers, edit) {
  const copy = structuredClone(data);
  const nodes = pointers.map((pointer) =>
    pointerSteps(pointer).reduce((at, step) => at[step], copy),
  );
  for (const node of nodes) if (typeof node === "object") edit(node);
  return { model: modelOf(copy) };
}

const files = [
  ...foldersIn("other-formats").map((path) => join(path, "schema.json")),
  inCorpus("otel-releases/v1.1.0/opentelemetry_configuration.json"),
];

for (const file of files) {
  const name = relative(inCorpus(), file);
  const data = JSON.parse(readFileSync(file, "utf8"));
  const before = { model: modelOf(data) };
  const schemas = closure([before.model.schema], subschemas);
  const pointers = schemas.map(({ pointer }) => pointer);

  test(`${name} has no changes from itself`, () => {
    assert.equal(confdoc(["compat", file, file]).stdout, "No changes.\n");
  });

  test(`${name} has none when it is reordered and wrapped in allOf`, () => {
    const after = edited(data, pointers, (node) => {
      for (const keyword of ["oneOf", "anyOf", "allOf", "required", "enum", "type"]) {
        if (Array.isArray(node[keyword])) node[keyword].reverse();
      }
      const entries = Object.entries(node.properties ?? {}).reverse();
      if (entries.length === 0) return;
      node.properties = Object.fromEntries(entries.map(([key, each]) => [key, { allOf: [each] }]));
    });
    assert.deepEqual(brief([...compat(before, after), ...compat(after, before)]), []);
  });

  test(`${name} has one change for each string that gets a maxLength`, (t) => {
    const strings = schemas.filter(({ checks }) => checks.type?.includes("string"));
    const sample = strings.filter((_, index) => index % Math.ceil(strings.length / 60) === 0);
    for (const { pointer } of sample) {
      const found = brief(
        compat(
          before,
          edited(data, [pointer], (node) => (node.maxLength = 77)),
        ),
      );
      assert.equal(found.length, 1, [pointer, ...found].join("\n"));
      assert.match(found[0], /^(breaking|unjudged|experimental)-change/);
    }
    t.diagnostic(`${sample.length} edits`);
  });
}
