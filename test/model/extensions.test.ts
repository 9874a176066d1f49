import assert from "node:assert/strict";
import { test } from "node:test";
import { lint } from "../../scripts/stages/lint/lint.js";
import { annotated, closed, projectOf, ref, refusalOf } from "../harness/model.js";
import { validated } from "../harness/validation.js";

const Sink = {
  description: "A sink.",
  maxProperties: 1,
  properties: { file: { description: "A file." } },
  additionalProperties: { type: ["object", "null"] },
};
const extended = (extensions) =>
  projectOf({
    "schema.json": closed({ sink: ref("Sink") }, { $defs: { Sink } }),
    "kafka.json": closed(
      { topic: { type: "string", description: "The topic." } },
      { description: "Kafka." },
    ),
    "confdoc.yaml": { extensions },
  });
const listed = extended([
  { type: "Sink", name: "kafka", schema: "kafka.json" },
  { type: "Sink", name: "bare" },
]);

for (const [project, text, codes] of [
  [listed, "sink: {kafka: {topic: a}}", []],
  [listed, "sink: {kafka: {topic: 1}}", ["wrong-type"]],
  [listed, "sink: {bare: {any: 1}}", []],
  [listed, "sink: {bare: 1}", ["wrong-type"]],
  [listed, "sink: {other: }", ["unknown-component"]],
  [extended([]), "sink: {kafka: }", ["unknown-component"]],
]) {
  test(`${text} with ${project.settings.extensions?.length ?? "no"} extensions`, () => {
    const { diagnostics } = validated(project, text);
    assert.deepEqual(
      diagnostics.map((d) => [d.code, d.severity]),
      codes.map((code) => [code, "error"]),
    );
  });
}

test("a component that is not listed gets a note, and the file stays valid", () => {
  const { verdict, diagnostics } = validated(extended(undefined), "sink: {kafka: {topic: 1}}");
  assert.deepEqual(
    [verdict, ...diagnostics.map((d) => [d.code, d.severity, d.path])],
    ["valid", ["unchecked", "info", ".sink.kafka"]],
  );
});

test("a component of any name gets no note where the schema checks it", () => {
  for (const [additionalProperties, value] of [
    [{ type: "string" }, "a"],
    [{ properties: { topic: { type: "string" } } }, "{topic: a}"],
    [{ additionalProperties: { type: "string" } }, "{topic: a}"],
  ]) {
    const project = projectOf({ "schema.json": { maxProperties: 1, additionalProperties } });
    assert.deepEqual(validated(project, `kafka: ${value}`).diagnostics, []);
  }
});

test("a listed component is annotated from its own schema, and needs no rule", () => {
  assert.equal(
    annotated("sink:\n  kafka:\n    topic: a\n", listed.model),
    "# :: A sink.\nsink:\n  # :: Kafka.\n  kafka:\n    # :: The topic.\n    topic: a\n",
  );
  assert.deepEqual(lint(listed.model), []);
});

for (const [extensions, message] of [
  [
    [
      { type: "Sink", name: "a" },
      { type: "Sink", name: "a" },
    ],
    /listed twice/,
  ],
  [[{ type: "Snik", name: "a" }], /no extension point named "Snik". Did you mean "Sink"/],
  [[{ type: "Sink", name: "file" }], /already a built-in/],
]) {
  test(`refuses the extensions ${JSON.stringify(extensions)}`, () => {
    const refusal = refusalOf(() => extended(extensions));
    assert.deepEqual([refusal.code, refusal.file], ["invalid-settings", "confdoc.yaml"]);
    assert.match(refusal.message, message);
  });
}
