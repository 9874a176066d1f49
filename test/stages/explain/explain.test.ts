import assert from "node:assert/strict";
import { test } from "node:test";
import { explain } from "../../../scripts/stages/explain/explain.js";
import { lineText } from "../../../scripts/syntax/text/source.js";
import { closed, modelOf } from "../../harness/model.js";
import { ownProject } from "../../harness/validation.js";

const { model } = ownProject();
const DELAY = ".tracer_provider.processors[].batch.schedule_delay";

test("a key's facts, and the line of its rule", () => {
  const { result } = explain(model, DELAY);
  assert.deepEqual(
    [result.type, result.default, result.constraints, result.stability, result.source.rule],
    ["integer or null", "5000", ["Range: at least 0"], "stable", "BatchSpanProcessor"],
  );
  assert.match(lineText(model.rules[0].source, result.source.line), /schedule_delay:/);
  assert.deepEqual(
    explain(model, "tracer_provider.processors[3].batch.schedule_delay").result,
    result,
  );
});

test("a description is that of its place", () => {
  const endpoint = (signal) =>
    explain(model, `.${signal}_provider.processors[].batch.exporter.otlp_http.endpoint`).result
      .description;
  assert.match(endpoint("tracer"), /v1\/traces/);
  assert.match(endpoint("logger"), /v1\/logs/);
});

test("a type, by its name", () => {
  const { result } = explain(model, "ExperimentalResourceDetector");
  assert.deepEqual(
    [result.stability, result.extensionPoint, result.places],
    ["experimental", true, [".resource.detection/development.detectors[]"]],
  );
});

test("a key, by its type's name", () => {
  assert.deepEqual(explain(model, "BatchSpanProcessor.schedule_delay"), explain(model, DELAY));
});

test("a key at the top wins over a type of the same name", () => {
  const both = modelOf({
    ...closed({ Job: closed({ run: { description: "Key." } }), other: { $ref: "#/$defs/Job" } }),
    $defs: { Job: closed({ run: { description: "Type." } }) },
  });
  assert.equal(explain(both, "Job.run").result.description, "Key.");
});

test("a path through a user's own key", () => {
  const jobs = modelOf(
    closed({
      jobs: { patternProperties: { "^[a-z]+$": closed({ run: { description: "Run." } }) } },
    }),
  );
  for (const path of [".jobs.build.run", ".jobs.*.run"])
    assert.equal(explain(jobs, path).result.description, "Run.");
});

test("a variable that sets several keys is explained by the one with the shortest path", () => {
  const uses = [DELAY, ".disabled"].map((path) => ({ name: "X", path, default: undefined }));
  const { result } = explain(model, "${X}", [], () => uses);
  assert.deepEqual(
    [result.path, ...result.variable.uses.map(({ path }) => path)],
    [".disabled", ".disabled", DELAY],
  );
});

for (const [query, nearest] of [
  [".tracer_provider.processors[].batch.shedule_delay", DELAY],
  [".tracer_provider.processors[].bacth.schedule_delay", DELAY],
  [".tracer_provider.processors.batch.schedule_delay", DELAY],
  [".tracer_provider.schedule_delay", DELAY],
  [".tracer_providr", ".tracer_provider"],
  ["Samplr", "Sampler"],
  ["BatchSpanProcessor.shedule_delay", DELAY],
  ["JaegerRemoteSampler", "ExperimentalJaegerRemoteSampler?"],
]) {
  test(`${query} gets the nearest right one`, () => {
    const { result, diagnostics } = explain(model, query);
    assert.equal(result, undefined);
    assert.ok(diagnostics[0].message.includes(`Did you mean ${nearest}`), diagnostics[0].message);
  });
}
