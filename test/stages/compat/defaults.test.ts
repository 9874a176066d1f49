import assert from "node:assert/strict";
import { test } from "node:test";
import { compat } from "../../../scripts/stages/compat/compat.js";
import { closed, projectOf, ref } from "../../harness/model.js";
import { assertChanges, between } from "./changes.js";

const project = (schema, values?) => ({
  "schema.json": schema,
  "confdoc.yaml": values === undefined ? {} : { defaults: "defaults.yaml" },
  "defaults.yaml": values,
});
const chart = (schema, values) => ({
  "Chart.yaml": { name: "shelf" },
  "values.schema.json": schema,
  "values.yaml": values,
});

const keys = (properties, rest = {}) => ({ properties, ...rest });
const open = keys({ server: keys({ host: {}, port: {} }) });
const port = (value) => keys({ server: keys({ port: { default: value } }) });
const twice = (rest) =>
  keys({ a: ref("Tls"), b: ref("Tls") }, { $defs: { Tls: keys({ on: {} }, rest) } });
const needed = { required: ["on"] };

// prettier-ignore
for (const [name, before, after, expected] of [
  ["a value changes", [open, "server: {port: 80}"], [open, "server: {port: 81}"], "breaking (at .server.port): The default changes from 80 to 81"],
  ["a value goes", [open, "server: {host: a, port: 80}"], [open, "server: {port: 80}"], 'breaking (at .server.host): The default "a" is removed'],
  ["a mapping goes", [open, "a: 1\nserver: {host: a, port: 80}"], [open, "a: 1"], "breaking (at .server): The default {"],
  ["the file goes", [open, "a: 1"], [open], "breaking (at .a): The default 1 is removed"],
  ["a mapping becomes a word", [open, "a: {b: 1}"], [open, "a: b"], "breaking (at .a): The default changes"],
  ["a list changes", [open, "a: [{b: 1}]"], [open, "a: [{b: 2}]"], 'breaking (at .a): The default changes from [{"b":1}]'],
  ["a tag changes", [open, "a: !Ref b"], [open, "a: !Sub b"], "breaking !Sub b"],
  ["a long text changes at its end", [open, `a: ${"x".repeat(300)}`], [open, `a: ${"x".repeat(301)}`], "breaking x… changes."],
  ["a key comes", [open, "a: 1"], [open, "a: 1\nb: {c: 2}"], "added (at .b): The key is added"],
  ["only the spelling changes", [open, "a: 80\nb: [{c: x, d: 1}]"], [open, "# B\nb:\n- {d: 1.0, c: 'x'}\na: 0x50"], []],
  ["an unstable key changes", [open, "a/beta: {b: 1}"], [open, "a/beta: {b: 2}"], "exempt The default changes"],
  ["a default moves to the file", [port(80)], [keys({ server: keys({ port: {} }) }), "server: {port: 80}"], []],
  ["a default moves to the schema", [keys({ server: keys({ port: {} }) }), "server: {port: 80}"], [port(80)], []],
  ["the file overrides the schema", [port(80)], [port(80), "server: {port: 81}"], "breaking from 80 to 81"],
  ["a default changes in both", [port(80), "server: {port: 80}"], [port(81), "server: {port: 81}"], "breaking from 80 to 81"],
  ["a property goes with its default", [keys({ a: {}, b: {} }), "a: 1\nb: {c: 1}"], [keys({ a: {} }), "a: 1"], "breaking The property is removed"],
  ["a required key is supplied", [twice({})], [twice(needed), "a: {on: 1}\nb: {on: 1}"], ["added supplies it", "added (at .a)", "added (at .b)"]],
  ["it is supplied at one path of two", [twice({}), "a: {on: 1}"], [twice(needed), "a: {on: 1}"], "breaking (at .b.on): The property is now required"],
  ["null supplies nothing", [keys({ on: {} }), "on:"], [keys({ on: {} }, needed), "on:"], "breaking now required"],
  ["nor does a list's item", [keys({ a: { items: keys({ on: {} }) } }), "a: [{on: 1}]"], [keys({ a: { items: keys({ on: {} }, needed) } }), "a: [{on: 1}]"], "breaking (at .a[].on)"],
]) {
  test(`file of defaults: ${name}`, () => assertChanges(between(project(...before), project(...after)), expected));
}

test("a changed default stands at its line", () => {
  const [{ file, line }] = between(project(open, "a: 1"), project(open, "# A\n\na: 2"));
  assert.deepEqual([file, line], ["defaults.yaml", 3]);
});

test("a file that cannot be read does not count as empty, and fails only the change that spoils it", () => {
  const found = (...texts) =>
    between(...texts.map((each) => project(open, each))).map(
      ({ code, severity }) => `${code} ${severity}`,
    );
  assert.deepEqual(found("a: [1", "a: 1"), ["malformed-yaml warning"]);
  assert.deepEqual(found("a: 1", "a: [1"), ["malformed-yaml warning", "unjudged-change error"]);
});

const tls = keys({ tls: keys({ ca: { default: 1 } }, { required: ["ca"] }) });

// prettier-ignore
for (const [name, schema, before, after, example] of [
  ["a required key leaves the file", tls, "tls: {ca: 1, a: 1}", "tls: {a: 1}", { tls: {} }],
  ["the mapping around it leaves", tls, "a: 1\ntls: {ca: 1}", "a: 1", { tls: {} }],
  ["a required mapping leaves", keys({ ca: {} }, { required: ["ca"] }), "a: 1\nca: {b: 1}", "a: 1", {}],
]) {
  for (const format of [project, chart])
    test(`in a ${format.name}, it is a break if ${name}`, () => {
      const found = between(format(schema, before), format(schema, after), { policy: "files" });
      assertChanges(found, "breaking no longer supplies it");
      assert.deepEqual(found[0].example, example);
    });
}

test("a bare schema file has no known defaults", () => {
  const full = project(keys({ server: keys({ port: {} }) }), "a: 1\nserver: {port: 80}");
  assertChanges(between(project(port(80)), full, { before: { isBare: true } }), []);
  assertChanges(between(full, project(full["schema.json"]), { after: { isBare: true } }), []);
});

test("in a chart, a default that changes or goes is a warning", () => {
  assertChanges(between(chart(port(1), "a: 1\nb: 1"), chart(port(2), "a: 2")), [
    "review (at .a): The default changes",
    "review (at .b): The default 1 is removed",
    "review (at .server.port): The default changes",
  ]);
});

test("a project cannot become a chart to change a default", () => {
  assertChanges(between(project(open, "a: 1"), chart(open, "a: 2")), "breaking from 1 to 2");
});

const derived = (values) => ({
  model: projectOf({ "Chart.yaml": "name: a\n", "values.yaml": values }).model,
});

// prettier-ignore
for (const [before, after, expected] of [
  ["image: {tag: a, policy: b}", "image: {tag: a}\nlabels: {}", ["breaking (at .image.policy): The key is removed", "added (at .labels)"]],
  ["a: 1\nimage: {tag: a, policy: b}", "a: 1", "breaking (at .image): The key is removed"],
  ["image: {tag: a}", "image: {tag: b}", 'review from "a" to "b"'],
  ["share: 1", "share: 50%", "review The type changes from number to string"],
  ["image: {tag: a}", "image: a", ["review from object to string", "breaking (at .image.tag)"]],
]) {
  test(`between derived schemas, ${JSON.stringify(before)} becomes ${JSON.stringify(after)}`, () =>
    assertChanges(compat(derived(before), derived(after)), expected));
}

test("a derived schema is not compared with a written one, but their values are", () => {
  const written = { model: projectOf(chart(closed({ a: { minimum: 1 } }), "a: 1")).model };
  const [note, ...found] = compat(derived("a: 1\nb: 2"), written);
  assert.match(note.message, /Only the new version has a written schema/);
  assertChanges(found, "review (at .b): The default 2 is removed");
});
