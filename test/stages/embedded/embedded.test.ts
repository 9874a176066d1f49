import assert from "node:assert/strict";
import { test } from "node:test";
import { annotate, validate } from "../../../scripts/index.js";
import { openProject } from "../../../scripts/library/project.js";
import { folder } from "../../harness/command.js";

const project = openProject({
  project: folder({
    "confdoc.yaml": { version: "1.0" },
    "schema.json": {
      required: ["file_format"],
      properties: {
        file_format: { description: "Version." },
        size: { type: "integer", description: "Size." },
      },
    },
  }).path,
});
const found = (text, at?) =>
  validate(text, { project, at }).diagnostics.map(({ line, column, code }) =>
    `${line}:${column} ${code}`.replace("embedded-configuration", "here"),
  );

for (const [title, text, ...expected] of [
  ["under a key", 'a:\n  b:\n    file_format: "1.0"\n    size: x\n', "2:3 here", "4:11 wrong-type"],
  [
    "in each item",
    "- {file_format: '1.0'}\n- {file_format: '1.0', size: x}\n",
    "1:3 here",
    "2:3 here",
    "2:30 wrong-type",
  ],
  [
    "once for an anchor and its alias",
    "a: &a {file_format: '1.0', size: x}\nb: *a\n",
    "1:1 here",
    "1:34 wrong-type",
  ],
  [
    "beside a version that was added on top",
    "file_format: '1.0'\na: {file_format: '1.0', size: x}\n",
    "2:1 here",
    "2:31 wrong-type",
  ],
  [
    "beside a document that is one",
    "kind: Pod\n---\nfile_format: '1.0'\nsize: x\n---\na: {file_format: '1.0'}\n",
    "4:7 wrong-type",
    "6:1 here",
  ],
  [
    "in a block string",
    "a: |- # size\n\n    file_format: '1.0'\n    size:   x\n",
    "1:1 here",
    "4:13 wrong-type",
  ],
  [
    "in one with CRLF",
    "a: |\r\n  file_format: '1.0'\r\n  size: x\r\n",
    "1:1 here",
    "3:9 wrong-type",
  ],
  [
    "in a quoted string",
    'a: "file_format: \\"1.0\\"\\nsize: x\\n"\n',
    "1:1 here",
    "1:33 wrong-type",
  ],
  [
    "under a key in a string in a string",
    "a: |\n  b: |\n    c:\n      file_format: '1.0'\n      size: x\n",
    "1:1 here",
    "5:13 wrong-type",
  ],
  [
    "though its string is malformed",
    "a: |\n  file_format: '1.0'\n  size: [1\n  b: 2\n",
    "4:3 malformed-yaml",
  ],
  [
    "though its string is a template",
    "a: |\n  file_format: '1.0'\n  {{- if .x }}\n  size: 1\n  {{- end }}\n",
    "1:4 unchecked",
  ],
  [
    "with its host's references",
    "a:\n  file_format: '1.0'\n  size: ${a.b:1}\nb:\n  file_format: '1.0'\n  size: {{ .x }}\n",
    "1:1 here",
    "3:9 unchecked",
    "4:1 here",
    "6:9 unchecked",
  ],
  [
    "with references of its own",
    "a:\n  file_format: '1.0'\n  size: ${SIZE:-x}\n",
    "1:1 here",
    "3:9 wrong-type",
  ],
]) {
  test(`a configuration is found ${title}`, () => assert.deepEqual(found(text), expected));
}

test("another program's file_format, or prose about one, is no configuration", () => {
  for (const text of ["a: {file_format: csv}\n", "a: |\n  Set file_format: to\n  [this\n"]) {
    assert.deepEqual(found(text), ["1:1 missing-key"]);
  }
});

test("a path names keys, items and strings", () => {
  const text = "list:\n  - {size: x}\n  - {size: y}\ndata:\n  a.yaml: |\n    b: {size: z}\nnone:\n";
  const wrong = (at) => found(text, at).filter((each) => !each.endsWith("missing-key"));
  assert.deepEqual(wrong(".list[1]"), ["3:12 wrong-type"]);
  assert.deepEqual(wrong("list[]"), ["2:12 wrong-type", "3:12 wrong-type"]);
  for (const at of [".data.a.yaml.b", ".data.a\\.yaml.b", ".data.*.b"])
    assert.deepEqual(wrong(at), ["6:15 wrong-type"]);
  assert.deepEqual(found(text, ".none"), ["7:6 missing-key"]);
  for (const stage of [validate, annotate]) {
    const [missing] = stage(text, { project, at: ".lists" }).diagnostics;
    assert.deepEqual([missing.code, missing.severity], ["unknown-path", "error"]);
    assert.match(missing.message, /Did you mean "list"/);
  }
});

test("comments go inside alone, and come off again", () => {
  const text =
    "# :: Another format's.\nsize: 1\na:\n  file_format: '1.0'\n  # :: Stale.\n  gone: 1\n";
  const expected =
    "# :: Another format's.\nsize: 1\na:\n  # :: Version.\n  file_format: '1.0'\n  gone: 1\n";
  for (const at of [undefined, ".a"])
    assert.deepEqual(annotate(text, { project, at }), { text: expected, diagnostics: [] });
  assert.equal(
    annotate(expected, { project, at: ".a", strip: true }).text,
    expected.replace("  # :: Version.\n", ""),
  );
  assert.doesNotMatch(annotate(expected, { project, strip: true }).text, /#/);
});

for (const [text, code] of [
  ["a: |\n  file_format: '1.0'\n", "left-alone"],
  ["other: 1\n", "nothing-described"],
  ["{size: 1}\n", "nothing-described"],
  ["a:\n  file_format: 0.3\n", "version-mismatch"],
]) {
  test(`annotate warns of ${JSON.stringify(text)}`, () => {
    const { diagnostics } = annotate(text, { project });
    assert.deepEqual(
      diagnostics.map((each) => [each.severity, each.code]),
      [["warning", code]],
    );
  });
}

test("annotate does not need the data of a plain configuration", () => {
  const { text } = annotate("file_format: '1.0'\nsize: 1\n<<: no mapping\n", { project });
  assert.match(text, /# :: Size\./);
});
