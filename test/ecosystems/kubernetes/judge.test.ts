import assert from "node:assert/strict";
import { test } from "node:test";
import { resourcesOf } from "../../../scripts/ecosystems/kubernetes/resources.js";
import { brief, validated } from "../../harness/validation.js";
import { definition, KILN, LAMP, object, projectWith, resource, version } from "./fixtures.js";

const ROUTE = definition("HTTPRoute", [version("v1", object())]);
const projects = {
  one: projectWith([KILN]),
  several: projectWith([KILN, LAMP, ROUTE]),
  service: projectWith([KILN.replace("Kiln", "Service")]),
  nameless: projectWith([KILN.replace(/^ +(group|scope|served):.*\n/gm, "")]),
};
const DEPLOYMENT = resource("Deployment", "spec: {shelves: many}", "apps/v1");
const lamp = (name, power) => resource("Lamp", `spec: {power: ${power}}`, `shop.example/${name}`);

// prettier-ignore
for (const [title, project, text, verdict, ...expected] of [
  ["each kind by its own schema", "several", `${resource("Kiln", "spec: {shelves: 2}")}---\n${resource("Lamp", "spec: {shelves: 2}")}`, "invalid", /^9:8 unknown-key/],
  ["a deprecated version by its own schema", "several", lamp("v1beta1", "40W"), "valid", /^1:1 deprecated-key .*deprecated. Move on.$/],
  ["the storage version", "several", lamp("v1", "40W"), "invalid", /^4:15 wrong-type/],
  ["an unknown version", "several", lamp("v2", 1), "invalid", /no version "v2". Use "shop.example\/v1beta1" or "shop.example\/v1"/],
  ["an unserved version", "several", lamp("v1alpha1", 1), "invalid", /^1:1 version-mismatch .* not served/],
  ["two letters swapped", "several", resource("Klin"), "invalid", /^2:1 invalid-value .*Did you mean "Kiln"/],
  ["one letter too many", "one", resource("Kilns"), "invalid", /Did you mean "Kiln"/],
  ["another kind of the group", "several", resource("TCPRoute"), "unchecked", /^2:1 unchecked .*"TCPRoute".$/],
  ["a kind in lower case", "several", resource("httproute"), "unchecked", /Did you mean "HTTPRoute"/],
  ["another group beside ours", "one", `${DEPLOYMENT}---\n${resource("Kiln")}`, "valid", /^1:1 unchecked .*"Deployment" is skipped/],
  ["another group alone", "one", DEPLOYMENT, "unchecked", /is skipped/],
  ["a misspelt group beside ours", "one", `${resource("Kiln")}---\n${resource("Kiln", "", "shop.exmaple/v1")}`, "unchecked", /^6:1 .*Did you mean "shop.example"/],
  ["a group without a version", "one", resource("Kiln", "", "shop.example"), "invalid", /version is missing. Use "shop.example\/v1"/],
  ["a version with a slash", "one", resource("Kiln", "", "shop.example/v1/a"), "invalid", /no version "v1\/a"/],
  ["a version without its group, beside ours", "one", `${resource("Kiln")}---\n${resource("Kiln", "", "v1")}`, "unchecked", /Did you mean "shop.example"/],
  ["a group in capitals, beside ours", "one", `${resource("Kiln")}---\n${resource("Kiln", "", "Shop.Example/v1")}`, "unchecked", /Did you mean "shop.example"/],
  ["a kind that the core group has too", "service", `${resource("Service")}---\n${resource("Service", "", "v1")}`, "valid", /It has that kind in/],
  ["a version without a kind", "one", "apiVersion: shop.example/v1\nKind: Kiln", "valid", /^1:1 missing-key .*"kind"/],
  ["a List of ours", "one", `${resource("Kiln")}---\n{apiVersion: v1, kind: List, items: [{apiVersion: shop.example/v1, kind: Kiln}]}`, "unchecked", /--at 'items\[\]'/],
  ["a fragment, by the only definition", "one", "spec: {shelves: many, door: 1}", "invalid", /^1:17 wrong-type/],
  ["a fragment among several", "several", "spec: {shelves: many}", "unchecked", /^1:1 unchecked .*no "kind"/],
  ["a kind without a version", "several", "kind: Lamp\nmetadata: {name: a}\nspec: {power: 1}", "valid", /^1:1 missing-key .*"apiVersion"/],
  ["a definition without a group", "nameless", resource("Kiln", "spec: {shelves: many}", "any.example/v1"), "invalid", /wrong-type/],
  ["no name", "one", "apiVersion: shop.example/v1\nkind: Kiln", "valid", /^1:1 missing-key .*"name" or a "generateName"/],
]) {
  test(`choosing a schema: ${title}`, () => {
    const result = validated(projects[project], text);
    const found = brief(result.diagnostics);
    assert.equal(found.length, expected.length, found.join("\n"));
    expected.forEach((pattern, index) => assert.match(found[index], pattern));
    assert.equal(result.verdict, verdict);
  });
}

test("only the versions that a file uses are built into a model", () => {
  const project = projectWith([KILN, LAMP, ROUTE]);
  validated(project, lamp("v1beta1", "40W"));
  const built = [...resourcesOf(project.model).models.keys()];
  assert.deepEqual(
    built.map(({ name }) => name),
    ["v1beta1"],
  );
});

test("in a chart whose schema is several definitions, resources are examples", () => {
  const files = { "Chart.yaml": "name: shop", "examples/a.yaml": resource("Kiln") };
  const inOneFile = { ...files, "confdoc.yaml": { schema: "crds/0.yaml" } };
  const { examples } = projectWith([`${KILN}---\n${LAMP}`], inOneFile);
  assert.deepEqual(examples.files(), ["/p/examples/a.yaml"]);
});

test("a chart's values are neither an example nor the defaults of its folder of definitions", () => {
  const { examples, model } = projectWith([KILN], {
    "Chart.yaml": "name: shop",
    "values.yaml": "spec: {shelves: many}",
    "examples/a.yaml": resource("Kiln"),
  });
  assert.deepEqual([examples.files(), model.defaults], [["/p/examples/a.yaml"], undefined]);
});
