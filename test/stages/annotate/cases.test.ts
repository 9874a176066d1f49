import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { annotate } from "../../../scripts/stages/annotate/annotate.js";
import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { parseYaml } from "../../../scripts/syntax/yaml/parse.js";
import { annotated, dataIn, DEFAULTS, modelOf, refusalOf } from "../../harness/model.js";

const contract = JSON.parse(
  readFileSync(new URL("../../fixtures/comments.json", import.meta.url), "utf8"),
);
const model = modelOf(undefined, contract.rules);
const NAME = "The service name.";

const more = [
  ["marked", "an explicit key", "? name\n: a\n", `# :: ${NAME}\n? name\n: a\n`],
  ["marked", "a tagged key", "!!str name: a\n", `# :: ${NAME}\n!!str name: a\n`],
  ["marked", "an indented document", "  name: a\n", `  # :: ${NAME}\n  name: a\n`],
  ["marked", "old Mac line endings", "a: 1\rname: a\r", `a: 1\r# :: ${NAME}\rname: a\r`],
  [
    "marked",
    "mixed line endings follow the key's",
    "a: 1\nname: a\r\n",
    `a: 1\n# :: ${NAME}\r\nname: a\r\n`,
  ],
  ["marked", "an IPv6 address is no mark", "# ::1 is local\na: 1\n", "# ::1 is local\na: 1\n"],
  ["marked", "a mark at a line's end is the author's", "a: 1 # :: mine\n", "a: 1 # :: mine\n"],
  ["marked", "a mark in a scalar is content", "a: |\n  # :: kept\n", "a: |\n  # :: kept\n"],
  ["marked", "a nested list", "a:\n- - label: x\n", "a:\n- - # :: A free label.\n    label: x\n"],
  [
    "marked",
    "an inline merge",
    "limits:\n  <<:\n    memory: 1\n",
    "# :: Resource limits.\nlimits:\n  <<:\n    # :: Bytes of memory.\n    memory: 1\n",
  ],
  [
    "marked",
    "a description wrapped another way is not repeated",
    "# The service\n# name.\nname: a\n",
    "# The service\n# name.\nname: a\n",
  ],
  [
    "marked",
    "nor is one in helm-docs' spelling",
    `# -- ${NAME}\nname: a\n`,
    `# -- ${NAME}\nname: a\n`,
  ],
  [
    "marked",
    "a directive above a dash keeps its line",
    "a:\n# renovate: datasource=x\n- label: x\n",
    "a:\n# :: A free label.\n# renovate: datasource=x\n- label: x\n",
  ],
  [
    "marked",
    "a directive after a dash keeps its key",
    "a:\n- # prettier-ignore\n  label: x\n",
    "a:\n- # :: A free label.\n  # prettier-ignore\n  label: x\n",
  ],
  ["marked", "an empty key is not the top", '"":\n  name: a\n', '"":\n  name: a\n'],
  [
    "plain",
    "takes over marked lines",
    "# Header.\n# :: Old.\nname: a\n",
    `# Header.\n\n# ${NAME}\nname: a\n`,
  ],
  [
    "plain",
    "a directive at the top is no header",
    "# prettier-ignore\nname: a\n",
    `# ${NAME}\n# prettier-ignore\nname: a\n`,
  ],
  [
    "plain",
    "a schema line is a header",
    "# yaml-language-server: $schema=s\nname: a\n",
    `# yaml-language-server: $schema=s\n\n# ${NAME}\nname: a\n`,
  ],
  [
    "plain",
    "keeps YAML commented out without a space",
    "a: 1\n#port: 2\nname: a\n",
    `a: 1\n#port: 2\n# ${NAME}\nname: a\n`,
  ],
  [
    "plain",
    "keeps a commented-out list at its key's column",
    "a: 1\n# x:\n# - Y\nname: a\n",
    `a: 1\n# x:\n# - Y\n# ${NAME}\nname: a\n`,
  ],
  [
    "plain",
    "a URL is no commented-out key",
    "a: 1\n# https://example.com\nname: a\n",
    `a: 1\n# ${NAME}\nname: a\n`,
  ],
].map(([style, title, input, expected]) => ({ style, title, input, expected }));

for (const { title, style, input, expected } of [...contract.cases, ...more]) {
  test(`${style}: ${title}`, () => {
    assert.equal(annotated(input, model, { style }), expected);
    assert.equal(annotated(expected, model, { style }), expected, "a second run");
    if (style === "marked" && !/^# :: /m.test(input)) {
      assert.equal(annotated(expected, model, { strip: true }), input, "--strip");
    }
  });
}

test("plain --strip removes descriptions and keeps notes", () => {
  const input = "a: 1\n## Mine.\n# Old.\nname: a\njobs:\n- # Old.\n  run: b\n# Mine.\nb: 1\n";
  assert.equal(
    annotated(input, model, { style: "plain", strip: true }),
    "a: 1\n## Mine.\nname: a\njobs:\n- run: b\n# Mine.\nb: 1\n",
  );
});

for (const [title, style, input, line] of [
  ["a comment that ends a kept scalar", "marked", "a: |+\n  x\n# :: Old.\n\nb: 1\n", 3],
  ["a comment that shields a deeper one", "marked", "a: |\n  x\n# :: Old.\n  # mine\nb: 1\n", 3],
  ["a key on the line of an explicit value", "marked", "? a\n: label: x\n", 2],
  ["a key under a directive above its dash", "plain", "a:\n# renovate: x\n- label: x\n", 3],
]) {
  test(`leaves alone, and says so: ${title}`, () => {
    const { text, diagnostics } = annotate(parseYaml(sourceOf("f", input)), model, {
      ...DEFAULTS,
      style,
    });
    assert.equal(text, input);
    assert.deepEqual(dataIn(text), dataIn(input));
    assert.deepEqual(
      diagnostics.filter((d) => d.line).map((d) => [d.code, d.severity, d.line]),
      [["left-alone", "warning", line]],
    );
  });
}

// The `yaml` package accepts both, though only the comment holds each together.
for (const input of ["d: x\n  - # :: Old.\n    : y\n", "? a\n# :: Old.\n d: x\n    |\n"]) {
  test(`an edit that would change the data of ${JSON.stringify(input)} is refused`, () => {
    assert.equal(refusalOf(() => annotated(input, model)).code, "unsafe-edit");
  });
}
