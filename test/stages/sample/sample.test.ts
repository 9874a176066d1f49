import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parse } from "yaml";
import { sampleOf } from "../../../scripts/system/jobs/sample.js";
import { annotated, closed, DEFAULTS, projectOf, ref } from "../../harness/model.js";
import { schema as anySchema } from "../../harness/random-schemas.js";
import { doublingSchema, ownProject, validated } from "../../harness/validation.js";

const sampled = (project, paths = [], options = {}) =>
  sampleOf(project, paths, { ...DEFAULTS, ...options }, assert.fail);
const of = (schema, paths?, options?) =>
  sampled(projectOf({ "schema.json": schema }), paths, options);
const needing = (properties, rest = {}) =>
  closed(properties, { required: Object.keys(properties), ...rest });
const text = { type: "string" };

for (const [title, schema, value] of [
  ["a default", { ...text, default: "a", examples: ["b"] }, "a"],
  ["an example, where the default is refused", { ...text, default: 1, examples: ["b"] }, "b"],
  ["a default in words", { type: "integer", defaultBehavior: "5000 is used" }, 5000],
  ["the first value that is not null", { enum: [null, "no", "yes"] }, "no"],
  ["a number within bounds", { type: "integer", exclusiveMinimum: 10, multipleOf: 4 }, 12],
  ["a fraction", { type: "number", exclusiveMinimum: 0, exclusiveMaximum: 1 }, 0.5],
  ["a format", { ...text, format: "ipv4" }, "192.0.2.1"],
  [
    "different items",
    { type: "array", minItems: 2, uniqueItems: true, items: { enum: [1, 2] } },
    [1, 2],
  ],
  ["a branch that can be met", { oneOf: [{ ...text, pattern: "^z" }, { type: "boolean" }] }, false],
  [
    "one of two keys",
    { ...closed({ a: { const: 1 }, b: {} }), anyOf: [{ required: ["a"] }, { required: ["b"] }] },
    { a: 1 },
  ],
  [
    "what a condition asks",
    {
      ...needing({ kind: { enum: ["disk"] } }),
      additionalProperties: true,
      if: { properties: { kind: { const: "disk" } } },
      then: { required: ["size"], properties: { size: { type: "integer", minimum: 3 } } },
    },
    { kind: "disk", size: 3 },
  ],
  [
    "a key by its pattern",
    { minProperties: 1, patternProperties: { "^x-": { const: 1 } }, additionalProperties: false },
    { "x-example": 1 },
  ],
]) {
  test(`a value is derived from ${title}`, () => {
    const result = of(needing({ it: schema }));
    assert.deepEqual(
      [parse(result.text, { version: "1.1" }), result.diagnostics],
      [{ it: value }, []],
    );
  });
}

for (const [title, schema, paths, told, value] of [
  [
    "a value that breaks two rules is told once",
    {
      properties: { user: text, pin: { ...text, pattern: "^\\d{4}$", maxLength: 3 } },
      dependentRequired: { user: ["password"] },
    },
    [".user", ".pin"],
    [".pin"],
    { user: "change-me", pin: "change-me", password: "change-me" },
  ],
  [
    "keys without a type stay a mapping",
    { required: ["name", "pin"], properties: { pin: { ...text, minLength: 4, maxLength: 3 } } },
    [],
    [".pin"],
    { pin: "change-me", name: "change-me" },
  ],
  [
    "a placeholder that turns a condition is not told of another key",
    {
      required: ["pin"],
      properties: { pin: { type: "integer", minimum: 2, maximum: 1 } },
      if: { properties: { pin: { type: "integer" } } },
      else: { required: ["other"] },
    },
    [],
    [".pin"],
    { pin: "change-me" },
  ],
]) {
  test(`where no value is found, ${title}`, () => {
    const result = of(schema, paths);
    assert.deepEqual(parse(result.text), value);
    assert.deepEqual(
      result.diagnostics.map(({ code, path }) => `${code} ${path}`),
      told.map((path) => `unfilled-sample ${path}`),
    );
  });
}

test("optional keys stand commented out, under ordinary comments that are no one's directive", () => {
  const schema = closed(
    {
      name: { ...text, default: "web", description: "Its name." },
      port: { default: 80, description: ":: Port.\nyamllint is off." },
      old: { deprecated: true },
    },
    { required: ["name"] },
  );
  assert.equal(
    of(schema).text,
    "# :: Its name.\nname: web\n\n# > :: Port.\n# > yamllint is off.\n# port: 80\n",
  );
  assert.match(of(schema, [], { detail: "full" }).text, /^# Default: 80$/m);
});

test("what cannot be derived has a placeholder and a warning, and recursion ends", () => {
  const node = needing({ next: ref("Node") });
  for (const schema of [
    needing({ id: { ...text, pattern: "^\\d+$", maxLength: 0 } }),
    { ...ref("Node"), $defs: { Node: node } },
  ]) {
    const { text: sample, diagnostics } = of(schema);
    assert.match(sample, /: change-me$/m);
    assert.deepEqual(
      diagnostics.map(({ code, severity }) => `${severity} ${code}`),
      ["warning unfilled-sample"],
    );
  }
  const endless = of(doublingSchema((next) => needing({ left: next, right: next })));
  assert.ok(endless.diagnostics.some(({ code }) => code === "unfilled-sample"));
});

const own = ownProject();

test("paths share a list's item where they can", () => {
  const under = (...ends) => ends.map((end) => `.tracer_provider.processors[].batch.${end}`);
  const { text: sample, diagnostics } = sampled(
    own,
    under("exporter.otlp_grpc", "max_queue_size", "exporter.console"),
  );
  assert.deepEqual(diagnostics, []);
  assert.deepEqual(parse(sample).tracer_provider.processors, [
    { batch: { max_queue_size: 2048, exporter: { otlp_grpc: null } } },
    { batch: { exporter: { console: null } } },
  ]);
});

test("a component is the one that the examples choose first", () => {
  const { sampler } = parse(sampled(own, [".tracer_provider.sampler"]).text).tracer_provider;
  assert.deepEqual(Object.keys(sampler), ["parent_based"]);
});

test("a wrong path gives no sample", () => {
  const told = (path) =>
    sampled(own, [path])
      .diagnostics.map(({ code, message }) => `${code} ${message}`)
      .join();
  assert.match(told(".tracer_provider.samplr"), /^unknown-path .*\.tracer_provider\.sampler\?/);
  assert.match(told(".instrumentation"), /^removed-key .*instrumentation\/development/);
});

test("the sample of any schema is valid or warns, and annotating it changes nothing", () => {
  const described = (each) =>
    JSON.stringify({ required: ["it"], properties: { it: { allOf: [each] } } }).replaceAll(
      '{"allOf"',
      '{"description":"Text.","allOf"',
    );
  let valid = 0;
  const property = fc.property(anySchema, (each) => {
    const project = projectOf({ "schema.json": described(each) });
    const { text: sample, diagnostics } = sampled(project);
    const isValid = validated(project, sample).verdict === "valid";
    assert.equal(isValid, !diagnostics.some(({ code }) => code === "unfilled-sample"), sample);
    assert.equal(annotated(sample, project.model), sample);
    valid += Number(isValid);
  });
  const numRuns = Number(process.env.RUNS ?? 300);
  fc.assert(property, { seed: Number(process.env.SEED ?? 12), numRuns });
  assert.ok(valid > numRuns * 0.8, `only ${valid} were valid`);
});
