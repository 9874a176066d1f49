import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { readData } from "../../../scripts/syntax/yaml/read.js";
import { refusalOf } from "../../harness/model.js";
import { compareReaders } from "../../harness/readers.js";
import { yamlFiles } from "../../stages/annotate/generated-yaml.js";

const MODELINE = "# yaml-language-server: $schema=a.json";

const USUAL = {
  scalars: "- [a, 1, -0, 007, 0x1F, 0o7, 1e3, .5, -.inf, .nan, ~, Null, nULL, TRUE, yes, 1.2.3]\n",
  "long integers": "a: 9007199254740993\nb: -9007199254740993\nc: +1\n",
  "quoted and folded scalars": `- 'it''s\n\n  a'\n- "\\u00e9\\U0001F600\\\n  b"\n- c\n  d\n`,
  "block scalars":
    "a: >- # | c\n  b\n\n   c\n  \nd: |2+\n   e\n\nf:\n  |\n   \tg\n   \t\n   \t&h\n",
  "empty block scalars": "a: |\n    \nb: >-\nc: |\n",
  "empty values": "a:\nb:   # c\nc: &x\nd:\n- [e] # -\n-\n- - \n  -\n- !!null\n",
  "empty documents": "---\n---  # a\n---\n- [b]\n# c\n---\n",
  "anchors and merge keys":
    "a: &a\n  b: &a [1]\n  c: *a\nd: &d {e: 1, f: 2}\ng:\n  f: 3\n  <<: [*d]\n  e: 4\n",
  tags: "a: !Ref b\nc: !!int '1'\nd: !!str 2\ne: !If [f]\ng:\n  <<: !include h\n",
  "duplicate keys": "a: 1\n'a': 2\ntrue: 3\nTrue: 4\n",
  JSON: '{\n\t"a": [\n\t\t1.0,\n\t\t{"b":null}\n\t],\n\t"c\\n" : {}\n}',
  "a byte-order mark and Windows line endings": "\uFEFFa:\r\n  b: |\r\n    c\r\n  d:\r\n",
  "modelines above the data": `${MODELINE}\n---\n\n# $schema: b\na: 1\n--- ${MODELINE}\nb: 2\n`,
  "modelines elsewhere": `a: |\n  ${MODELINE}\n${MODELINE}\nb: 2\n${MODELINE}\n---\nc: 3\n`,
};

for (const [title, text] of Object.entries(USUAL)) {
  test(`the quick reader takes ${title}, and agrees with yaml`, () => {
    assert.ok(compareReaders(text));
  });
}

/** js-yaml's parser accepts each of these, but its events alone would not give `yaml`'s result. */
const CORNERS = [
  "%YAML 1.1\n---\na: yes",
  "...\na:",
  ">\n\uFEFF---",
  " ---\na:",
  "{a:\n\t--- }",
  "a: b\n\t\n c",
  "a:\n\t\nb:",
  "  a: b\n  #\n\t",
  "-\t&a\n",
  "a: &b[]",
  "a: ! []",
  "a:\n#b\n &c d\ne:",
  "a:\n#b\n c\nd:",
  "? a\n-: b",
  "- {a}\n- b",
  "? |\n: a",
  "a:\n- [] b: 1",
  `${"a".repeat(1025)}: 1`,
  "[&a\n]",
  "{a: b\n#\n}",
  "{a: []\n#\n}",
  "{a: [\n\t... ]}",
  'a: "\\UAAAAAAAA"',
  '"\\UAAAAAAAA": a',
  'a: "\\\n\n "',
  "a: |1\n  ",
  "a: |+\n\n ",
  "a: |1\n  b\n  \n",
  "a: |\n b\n\t#",
  "a = 1\nb = 2\n",
  "a: *b",
  "a: &a [*a]",
  "a: &a 1\n---\nb: *a",
  "<<: 1",
  "# nothing else",
];

test("the quick reader leaves the corners of the syntax to yaml", () => {
  for (const text of CORNERS) assert.equal(compareReaders(text), false, JSON.stringify(text));
});

test("both readers have the same limits", () => {
  const nested = (depth, inner) => "[".repeat(depth) + inner + "]".repeat(depth);
  for (let depth = 197; depth <= 203; depth++) {
    compareReaders(nested(depth, "a"));
    compareReaders(`${"- ".repeat(depth)}a`);
    compareReaders(`a: &a ${nested(100, "")}\nb: &b [*a]\nc: ${nested(depth - 102, "*b")}`);
  }
  const aliases = (count) =>
    sourceOf("a.yaml", `a: &a {b: [${"1,".repeat(997)}]}\nb: [${"*a,".repeat(count)}]`);
  assert.equal(readData(aliases(1000)).entries.get("b").value.items.length, 1000);
  assert.equal(refusalOf(() => readData(aliases(1001))).code, "limit-exceeded");
});

test("a duplicate key in one of confdoc's own files is refused", () => {
  for (const text of ["a: 1\na: 2", "true: 1\nTrue: 2"])
    assert.equal(refusalOf(() => readData(sourceOf("a.yaml", text))).line, 2);
});

const FRAGMENTS = [
  ...["", "a", "1", "b: ", ":", "- ", "-", "? ", "<<: ", "[", "]", "{", "}", ",", "'", '"', "\\"],
  ...["\n", "\n ", "\n  ", "\n    ", " ", "\t", "\n\t", "#", " #c", "\n#c\n", `\n${MODELINE}\n`],
  ...["|\n  ", ">+\n ", "|1", "&a ", "*a", "!b ", "!!int ", "! ", "\n---\n", "...", "\u2028"],
];

test("both readers agree on files with random slips", () => {
  const slips = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...FRAGMENTS)), {
    maxLength: 3,
  });
  const files = fc.oneof(
    { arbitrary: fc.constantFrom(...Object.values(USUAL)), weight: 4 },
    { arbitrary: yamlFiles([MODELINE]), weight: 1 },
  );
  const numRuns = Number(process.env.RUNS ?? 1000);
  let quick = 0;
  const property = fc.property(fc.noBias(files), fc.noBias(slips), (file, edits) => {
    const text = edits.reduce((text, [place, removed, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + removed);
    }, file);
    if (compareReaders(text)) quick++;
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns });
  assert.ok(quick > numRuns / 4, `The quick reader took only ${quick} files.`);
});
