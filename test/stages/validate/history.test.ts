import assert from "node:assert/strict";
import { test } from "node:test";
import { docs, explain, lint, openProject, site, validate } from "../../../scripts/index.js";
import { folder, ROOT } from "../../harness/command.js";
import { closed } from "../../harness/model.js";

const schema = {
  properties: {
    file_format: { description: "Version." },
    sink: {
      title: "Sink",
      description: "Sink.",
      maxProperties: 1,
      properties: { file: { description: "File." } },
    },
    limits: closed(
      { depth: { description: "Depth." } },
      { title: "Limits", description: "Limits." },
    ),
  },
};
const history = [
  { type: "Sink", removed_properties: { tape: "Write `file`." } },
  {
    type: "Any",
    path_patterns: [".limits"],
    removed_properties: { deep: "Write `depth`." },
    since: { depth: 1.2 },
  },
];
const open = (rules = history, settings = {}) =>
  openProject({
    project: folder({
      "schema.json": schema,
      "schema/type_descriptions.yaml": rules,
      "confdoc.yaml": { version: "1.2", ...settings },
    }).path,
  });
const project = open();
const told = ({ diagnostics }) =>
  diagnostics.map(({ severity, code, message }) => `${severity} ${code} ${message}`);

test("a removed key is one error with its text, in a closed mapping and at an extension point", () => {
  assert.deepEqual(told(validate("limits: {deep: 1}\nsink: {tape: {}}\n", { project })), [
    'error removed-key "deep" is no longer a key of "limits". Write `depth`.',
    'error removed-key "tape" is no longer a key of "sink". Write `file`.',
  ]);
});

test("a listed extension may have a removed key's name", () => {
  const extended = open(history, { extensions: [{ type: "Sink", name: "tape" }] });
  assert.deepEqual(told(validate("sink: {tape: {}}\n", { project: extended })), []);
  assert.ok(
    !told(lint({ project: extended }))
      .join()
      .includes("wrong-history"),
  );
});

test("a key is newer only than an earlier version", () => {
  const under = (version) =>
    told(validate(`file_format: "${version}"\nlimits: {depth: 1}\n`, { project }));
  assert.match(under("1.1").join(), /^warning newer-key .* 1\.2,/);
  assert.deepEqual(under("1.2"), []);
});

test("a key of 1.2 is not newer than 2.0", () => {
  const next = { project: open(history, { version: "2.0" }) };
  assert.deepEqual(told(validate('file_format: "2.0"\nlimits: {depth: 1}\n', next)), []);
});

test("explain, the reference and the search know both", () => {
  for (const query of [".sink.tape", ".sink.tape.speed", "tape"]) {
    const { stability, description } = explain(query, { project }).result;
    assert.deepEqual([stability, description], ["removed", "Write `file`."]);
  }
  assert.equal(explain(".limits.depth", { project }).result.since, "1.2");
  assert.equal(explain(".sink.drum", { project }).result?.stability ?? "unknown", "unknown");
  assert.match(
    docs({ project }).files.get("limits.md"),
    /Since: 1\.2[^]*Removed keys[^]*`deep`\s+Write `depth`/,
  );
  const { files } = site({ project });
  assert.match(
    files.get("assets/search.js"),
    /"removed key","name":"tape","href":"type\/sink.html#removed.tape"/,
  );
  assert.match(files.get("type/sink.html"), /id="removed.tape"/);
});

test("lint finds what the schema contradicts", () => {
  assert.deepEqual(told(lint({ project })), []);
  const wrong = [
    { type: "Limits", removed_properties: { depth: "Gone." }, since: { dept: "1.1" } },
    { type: "Sink", since: { file: "1.10" } },
    { type: "Drain", removed_properties: { a: "Gone." } },
  ];
  assert.deepEqual(
    told(lint({ project: open(wrong) })).map((each) =>
      each.replace(/^error wrong-history .*?, but /, ""),
    ),
    [
      "the schema has it, at .limits.depth.",
      'the schema has no such key there. Did you mean "depth"?',
      "the format is only at 1.2.",
      "the rule applies nowhere in the schema.",
    ],
  );
});

test("the shipped format knows its past, its variables, and what it does not know", () => {
  const own = { project: openProject({ project: ROOT }) };
  const old =
    'file_format: "1.2"\nmeter_provider:\n  readers: [{periodic: {exporter: {otlp: {}}}}]\n';
  assert.match(told(validate(old, own)).join(), /^error removed-key .*otlp_grpc.*\/v1\/metrics/);
  assert.equal(explain(".tracer_provider.sampler.dice", own).result.stability, "unknown");
  assert.deepEqual(explain("${OTEL_SDK_DISABLED}", own).result.variable.uses, [
    { path: ".disabled", default: "false" },
  ]);
  assert.match(told(explain("OTEL_SDK_DISABLE", own)).join(), /Did you mean OTEL_SDK_DISABLED/);
});
