import assert from "node:assert/strict";
import { test } from "node:test";
import { closed, projectOf, refusalOf } from "../../harness/model.js";

const TARGET = { description: "Found." };
const using = ($ref, rest = {}) => closed({ a: { $ref } }, rest);

for (const [title, files] of [
  ["definitions", { "schema.json": using("#/definitions/A", { definitions: { A: TARGET } }) }],
  [
    "an escaped pointer",
    { "schema.json": using("#/$defs/a~1b%20c", { $defs: { "a/b c": TARGET } }) },
  ],
  ["a name with ~1 in it", { "schema.json": using("#/$defs/a~01", { $defs: { "a~1": TARGET } }) }],
  ["an anchor", { "schema.json": using("#x", { $defs: { A: { $anchor: "x", ...TARGET } } }) }],
  [
    "a definition, from under an id that draft 07 does not have",
    {
      "schema.json": closed(
        { a: { id: "x", $ref: "#/definitions/A" } },
        { definitions: { A: TARGET } },
      ),
    },
  ],
  [
    "a draft 04 anchor",
    { "schema.json": using("#x", { definitions: { A: { id: "#x", ...TARGET } } }) },
  ],
  ["an unknown keyword", { "schema.json": using("#/components/A", { components: { A: TARGET } }) }],
  [
    "a nested $id",
    { "schema.json": using("urn:x:a", { $defs: { A: { $id: "urn:x:a", ...TARGET } } }) },
  ],
  [
    "a YAML file",
    {
      "schema.json": using("my parts/a.yaml#/$defs/A"),
      "my parts/a.yaml": { $defs: { A: TARGET } },
    },
  ],
  [
    "a path under a remote $id",
    { "schema.json": using("a.json", { $id: "https://example.com/s.json" }), "a.json": TARGET },
  ],
  [
    "the $id of a file of another name",
    {
      "schema.json": using("https://example.com/a"),
      "parts/x.json": { $id: "https://example.com/a", ...TARGET },
      "parts/junk.json": "{",
    },
  ],
  [
    "the nearest file with that $id, and not a site's copy",
    {
      "schema.json": using("urn:a"),
      "a/b/c/x.json": { $id: "urn:a" },
      "a/b/x.json": { $id: "urn:a", ...TARGET },
      "confdoc-copies.txt": "",
      "download/x.json": { $id: "urn:a" },
    },
  ],
  [
    "a file with a byte-order mark",
    { "schema.json": using("a.json"), "a.json": `\uFEFF${JSON.stringify(TARGET)}` },
  ],
]) {
  test(`follows a reference to ${title}`, () => {
    assert.equal(projectOf(files).model.top.describe("a").text, "Found.");
  });
}

for (const [title, schema, code, line, message] of [
  [
    "a dangling reference",
    using("#/$defs/Gone"),
    "unresolved-ref",
    6,
    /#\/properties\/a\/\$ref.*"#\/\$defs\/Gone"/,
  ],
  [
    "a missing file",
    using("gone.json"),
    "unresolved-ref",
    6,
    /"gone\.json" names a file that does not exist/,
  ],
  ["a loop of references", using("#/properties/a"), "unresolved-ref", 6, /back to itself/],
  ["a missing comma", '{\n"a": 1\n"b": 2\n}', "invalid-schema", 3, /Malformed JSON/],
  [
    "a comma too many",
    '{\n"required": [\n"a",\n"b",\n],\n"title": "a long one"\n}',
    "invalid-schema",
    5,
    /Malformed JSON/,
  ],
  ["an empty file", "", "invalid-schema", 1, /Malformed JSON/],
]) {
  test(`refuses ${title}`, () => {
    const refusal = refusalOf(() => projectOf({ "schema.json": schema }));
    assert.deepEqual([refusal.code, refusal.file, refusal.line], [code, "schema.json", line]);
    assert.match(refusal.message, message);
  });
}
