import assert from "node:assert/strict";
import { test } from "node:test";
import { stringify } from "yaml";
import { kindsOf } from "../../../scripts/schema/normal/json-types.js";
import { locateInSchema } from "../../../scripts/schema/read/document.js";
import { projectOf, refusalOf } from "../../harness/model.js";

const holding = (key) => ({ openAPIV3Schema: { properties: { [key]: {} } } });
const definition = (spec, kind = "Shelf") =>
  stringify({ kind: "CustomResourceDefinition", spec: { names: { kind }, ...spec } });
const versions = [
  { name: "v1", storage: false, schema: holding("old") },
  { name: "v2", storage: true, schema: holding("size") },
];
const open = (crd, schema = "crd.yaml") =>
  projectOf({ "confdoc.yaml": { schema }, "crd.yaml": crd, "s.json": { $ref: "crd.yaml" } });

for (const [title, crd, schema] of [
  ["its storage version", definition({ versions })],
  ["the schema that its versions share", definition({ validation: holding("size") })],
  ["the one among other manifests", `---\nkind: Namespace\n---\n${definition({ versions })}`],
  ["the target of a reference", definition({ versions }), "s.json"],
]) {
  test(`a CustomResourceDefinition: ${title}`, () => {
    const { model, title: name, warnings } = open(crd, schema);
    assert.deepEqual([...model.types.root.properties.keys()], ["size"]);
    assert.deepEqual([model.types.root.name, name, warnings], ["Shelf", "Shelf", []]);
  });
}

test("one without a schema is refused, and so is a reference to a file with two", () => {
  assert.match(refusalOf(() => open(definition({ versions: [] }))).message, /no openAPIV3Schema/);
  const two = `${definition({ versions })}---\n${definition({ versions }, "Box")}`;
  assert.match(refusalOf(() => open(two, "s.json")).message, /"Shelf" and "Box"/);
});

test("x-kubernetes-int-or-string is a type", () => {
  const { model } = projectOf({ "schema.json": { "x-kubernetes-int-or-string": true } });
  assert.deepEqual(kindsOf(model.schema), ["string", "integer"]);
});

test("a definition among other manifests has its lines in the file", () => {
  const crd = `---\nkind: Namespace\n---\n${definition({ versions })}`;
  const { line } = locateInSchema(open(crd).model.schema.properties.get("size"));
  assert.match(crd.split("\n")[line - 1], /^ +size:/);
});
