import assert from "node:assert/strict";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { closed, projectOf, refusalOf } from "../../harness/model.js";
import { assertChanges, between } from "./changes.js";
import { repository } from "./repository.js";

const side = (schema, ...entries) => ({
  "schema.json": schema,
  "confdoc.yaml": { accepted_breaks: entries.map(([path, reason]) => ({ path, reason })) },
});
const [two, one] = [closed({ a: {}, b: {} }), closed({ a: {} })];
const nested = (type) => closed({ b: { type, properties: { c: { type } } } });
const unused = (properties) => ({ $defs: { "v1.Spare": { properties } } });
const remote = (name) => closed({ b: { $ref: `https://example.com/${name}` } });
const entry = [".b", "Nobody used it"];

// prettier-ignore
for (const [name, before, after, expected] of [
  ["a new entry", side(two), side(one, entry), "accepted is removed (it was any value). Accepted: Nobody used it"],
  ["an entry that the old side has", side(two, entry), side(one, entry), "breaking"],
  ["the same, wrapped anew", side(two, entry), side(one, [".b", "Nobody\nused it\n"]), "breaking"],
  ["the same path with a new reason", side(two, entry), side(one, entry, [".b", "Again"]), "accepted Accepted: Again"],
  ["an entry for the key above", side(nested(["object", "null"])), side(nested("object"), entry), ["accepted (at .b)", "breaking (at .b.c)"]],
  ["an unjudged change", side(remote(1)), side(remote(2), entry), "accepted The remote"],
  ["a type that is not used", side(unused({ a: {} })), side(unused({}), ["v1.Spare", "Unused"]), "accepted v1.Spare.a (not used)"],
  ["an entry that matches nothing", side(one), side(one, entry), 'unused ".b"'],
  ["the suggested reason, unchanged", side(two), side(one, [".b", "Say why here"]), ["accepted is removed", "unused Replace"]],
  ["an old entry that matches nothing", side(one, entry), side(one, entry), []],
]) {
  test(`accepted_breaks: ${name}`, () => assertChanges(between(before, after), expected));
}

test("an entry needs a reason", () => {
  for (const reason of [undefined, null, " "])
    assert.match(refusalOf(() => projectOf(side(one, [".b", reason]))).message, /"reason"/);
});

test("the entries that a failing run ends with make it pass", () => {
  const odd = Object.fromEntries(["inf", "a: b #c", "d.e", "f\ng", "5"].map((key) => [key, {}]));
  const repo = repository({ "schema.json": closed(odd), "confdoc.yaml": "title: A\n" });
  repo.write("schema.json", JSON.stringify(closed({})));
  const failed = repo.run(["compat", "HEAD"]);
  assert.equal(failed.status, 1);
  appendFileSync(join(repo.path, "confdoc.yaml"), failed.stdout.split("confdoc.yaml:\n").at(-1));
  const { status, stdout } = repo.run(["compat", "HEAD"]);
  assert.equal(status, 0);
  assert.match(stdout, /^## Accepted breaks\n[^]*\n5 changes, 5 breaking and accepted\.\n$/);
});

test("a pull request that first names the schema does not choose the policy", () => {
  const repo = repository({ "own.json": { type: "integer" } });
  repo.write("own.json", '{ "type": "number" }');
  repo.write("confdoc.yaml", "schema: own.json\npolicy: files\n");
  assert.equal(repo.run(["compat", "HEAD"]).status, 1);
  assert.equal(repo.run(["compat", "HEAD", "--policy", "files"]).status, 0);
});
