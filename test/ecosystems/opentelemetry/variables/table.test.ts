import assert from "node:assert/strict";
import { test } from "node:test";
import { variableTable } from "../../../../scripts/ecosystems/opentelemetry/variables/table.js";
import { docs, explain, openProject, sample } from "../../../../scripts/index.js";
import { propertyAt } from "../../../../scripts/model/standard-variables.js";
import { folder, ROOT } from "../../../harness/command.js";
import { brokenLinks } from "../../../harness/markdown.js";
import { ownProject } from "../../../harness/validation.js";
import { referenceOf } from "../../../publish/site/built-site.js";

const project = openProject({ project: ROOT });

test("every key of the table is in the shipped schema, and no variable is there twice", () => {
  const { model } = ownProject();
  const rows = variableTable();
  assert.deepEqual(
    rows.flatMap(({ keys }) => keys).filter((key) => !propertyAt(model, key)),
    [],
  );
  assert.equal(new Set(rows.map(({ name }) => name)).size, rows.length);
});

test("the table agrees with the example that reads the variables", () => {
  const keys = new Map(variableTable().map(({ name, keys }) => [name, keys]));
  const uses = referenceOf(ownProject()).variables.filter(({ name }) => name.startsWith("OTEL_"));
  assert.ok(uses.length > 40);
  const astray = uses.filter(
    ({ name, path }) => !keys.get(name)?.some((key) => path.startsWith(key)),
  );
  assert.deepEqual(
    astray.map(({ name, path }) => `${name} ${path}`),
    [],
  );
});

test("explain answers for a variable that no example reads, and for one that has no key", () => {
  const sampler = explain("OTEL_TRACES_SAMPLER", { project }).result;
  assert.deepEqual(
    [sampler.path, sampler.variable.keys],
    [".tracer_provider.sampler", [".tracer_provider.sampler"]],
  );
  assert.match(sampler.variable.note, /trace_id_ratio_based/);
  const { result, diagnostics } = explain("${OTEL_ENTITIES}", { project });
  assert.deepEqual([result.path, result.variable.keys, diagnostics], [undefined, [], []]);
  assert.match(
    explain("OTEL_TRACE_SAMPLER", { project }).diagnostics[0].message,
    /Did you mean OTEL_TRACES_SAMPLER\?$/,
  );
});

test("a key that an older schema lacks is not linked to, and is not written", () => {
  const provider = { type: "object", properties: { sampler: { type: "object" } } };
  const schema = {
    type: "object",
    properties: { file_format: { type: "string" }, tracer_provider: provider },
  };
  const older = openProject({ project: folder({ "schema.json": schema }).path });
  const { files } = docs({ project: older });
  assert.deepEqual(brokenLinks([...files]), []);
  assert.match(
    files.get("variables.md"),
    /^\| `OTEL_TRACES_SAMPLER` \| \[`\.tracer_provider\.sampler`\]/m,
  );
  assert.match(
    files.get("variables.md"),
    /^\| `OTEL_LOG_LEVEL` \| None \| Later releases have `\.log_level`/m,
  );
  const { text, diagnostics } = sample([], { project: older, env: {} });
  assert.deepEqual([text, diagnostics.map(({ code }) => code)], ["", ["usage"]]);
});
