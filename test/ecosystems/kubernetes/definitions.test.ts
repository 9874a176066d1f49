import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "yaml";
import { resourcesOf } from "../../../scripts/ecosystems/kubernetes/resources.js";
import { locateInSchema } from "../../../scripts/schema/read/document.js";
import { projectOf, refusalOf } from "../../harness/model.js";
import { definition, KILN, LAMP, object, projectWith, version } from "./fixtures.js";

const namesIn = ({ model }) => model.kinds.all.map(({ name }) => name);
const list = { kind: "List", items: [parse(KILN), parse(LAMP)] };

for (const [title, schema, files] of [
  ["a file of several documents", "a.yaml", { "a.yaml": `${KILN}---\nkind: Pod\n---\n${LAMP}` }],
  ["a list in YAML", "a.yaml", { "a.yaml": list }],
  ["a list in JSON", "a.json", { "a.json": list }],
  [
    "a folder, without its subfolders and its other files",
    "crds",
    {
      "crds/a.yml": KILN,
      "crds/b.json": parse(LAMP),
      "crds/old/a.yaml": KILN,
      "crds/README.md": KILN,
      "crds/template.yaml": "{{ if }}: [",
      "crds/kustomization.yaml": "patches: [{target: {kind: CustomResourceDefinition}}]",
    },
  ],
]) {
  test(`several definitions: ${title}`, () => {
    const project = projectOf({ "confdoc.yaml": { schema }, ...files });
    assert.deepEqual([project.title, ...namesIn(project)], ["shop.example", "Kiln", "Lamp"]);
    const { file, line } = locateInSchema(project.model.types.byName.get("LampSpec").schema);
    const { source } = project.schemaFiles.find((each) => each.source.file === file);
    assert.match(
      source.text
        .split("\n")
        .slice(line, line + 6)
        .join(),
      /In watts/,
    );
  });
}

test("a definition is read with all its versions", () => {
  const [{ group, kind, scope, versions, storage }] = resourcesOf(
    projectWith([LAMP]).model,
  ).definitions;
  assert.deepEqual([group, kind, scope, storage.name], ["shop.example", "Lamp", "Cluster", "v1"]);
  assert.deepEqual(
    versions.map(({ name, served }) => `${name} ${served}`),
    ["v1alpha1 false", "v1beta1 true", "v1 true"],
  );
});

test("types start with their kind's name only where there are several", () => {
  const typesOf = (...texts) => [...projectWith(texts).model.types.byName.keys()];
  assert.deepEqual(typesOf(KILN), ["Kiln", "Spec"]);
  assert.deepEqual(typesOf(KILN, LAMP), ["Kiln", "KilnSpec", "Lamp", "LampSpec"]);
  const rival = definition("KilnSpec", [version("v1", object())]);
  assert.deepEqual(typesOf(KILN, rival), ["Kiln", "KilnSpec2", "KilnSpec"]);
});

test("a kind that two groups have is named with its group", () => {
  const project = projectWith([KILN, KILN.replace("shop.example", "yard.example")]);
  assert.deepEqual(namesIn(project), ["KilnShopExample", "KilnYardExample"]);
});

for (const [title, texts, message] of [
  ["two of one kind", [KILN, KILN], /"Kiln.shop.example" is also defined at crds\/0.yaml:1/],
  ["one without a kind among several", [KILN, LAMP.replace("kind: Lamp", "{}")], /names.kind/],
  ["a folder with none", ["kind: Pod"], /no file in it has a CustomResourceDefinition/],
]) {
  test(`refused: ${title}`, () =>
    assert.match(refusalOf(() => projectWith(texts)).message, message));
}
