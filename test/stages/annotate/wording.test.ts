import assert from "node:assert/strict";
import { test } from "node:test";
import { annotated, closed, modelOf, ref } from "../../harness/model.js";

const describing = (text) =>
  modelOf(undefined, [{ type: "T", property_descriptions: { k: text }, path_patterns: ["*"] }]);
const commentOf = (text, options) =>
  annotated("k: 1\n", describing(text), { style: "plain", ...options }).replace("k: 1\n", "");

for (const [text, expected] of [
  ["One. Two.\nThree.", "One."],
  ["No full stop\nSecond line.", "No full stop"],
  ["A unit, e.g. ms, to use. More.", "A unit, e.g. ms, to use."],
  ["Reads `a. b` at 1.5 times. More.", "Reads `a. b` at 1.5 times."],
  ["\n名前。詳細。", "名前。"],
]) {
  test(`the summary of ${JSON.stringify(text)}`, () => {
    assert.equal(commentOf(text, { detail: "summary" }), `# ${expected}\n`);
  });
}

for (const [title, text, expected] of [
  ["prose", "one two three four five six", "# one two three four\n# five six\n"],
  [
    "a URL",
    "See https://example.com/a/long/path now",
    "# See\n# https://example.com/a/long/path\n# now\n",
  ],
  ["a word with a colon", "the allowed values are: a", "# the allowed\n# values are: a\n"],
  ["a directive's name", "one two three then yamllint", "# one two three\n# then yamllint\n"],
  ["a list item", "* one two three four five", "# * one two three\n#   four five\n"],
  ["code", "```\none two three four five\n```", "# ```\n# one two three four five\n# ```\n"],
]) {
  test(`--wrap 20 on ${title}`, () => assert.equal(commentOf(text, { wrap: 20 }), expected));
}

test("--wrap counts a nested key's indentation", () => {
  assert.equal(
    annotated("a:\n  k: 1\n", describing("one two three four"), { style: "plain", wrap: 20 }),
    "a:\n  # one two three\n  # four\n  k: 1\n",
  );
});

test("control characters are dropped", () => {
  assert.equal(commentOf("a\u0000b\u001b[0m\u0085c\u009f\ufeff"), "# ab[0m\n# c\n");
});

test("a stub is never written", () => {
  assert.equal(commentOf("TODO"), "");
});

test("a description at the top is recognised at another width or detail", () => {
  const model = describing("One two three four five six. Seven.\nEight.");
  const settings = [{ wrap: 12 }, { detail: "summary" }, {}, { wrap: 25 }];
  for (const before of settings) {
    for (const after of settings) {
      const first = annotated("k: 1\n", model, { style: "plain", ...before });
      const fresh = annotated("k: 1\n", model, { style: "plain", ...after });
      assert.equal(annotated(first, model, { style: "plain", ...after }), fresh);
    }
  }
});

test("--once describes the first use, and takes only its own text from later ones", () => {
  const input = "a:\n  k: 1\nb:\n  # Text.\n  k: 2\nc:\n  # Mine.\n  k: 3\n";
  assert.equal(
    annotated(input, describing("Text."), { style: "plain", once: true }),
    "a:\n  # Text.\n  k: 1\nb:\n  k: 2\nc:\n  # Mine.\n  k: 3\n",
  );
});

test("--detail full adds what the schema knows", () => {
  const model = modelOf(
    closed(
      {
        delay: { description: "Delay.", type: ["integer", "null"], minimum: 0, default: 5000 },
        mode: { ...ref("Mode"), deprecated: true },
        "sink/alpha": ref("Sink"),
      },
      {
        required: ["mode"],
        $defs: {
          Mode: { description: "Mode.", enum: ["on", "a: b", 1, "1"] },
          Sink: { type: "object", maxProperties: 1, properties: { file: {} } },
        },
      },
    ),
  );
  assert.deepEqual(
    annotated("delay: 1\nmode: on\nsink/alpha:\n", model, { detail: "full" })
      .replaceAll("# :: ", "")
      .split("\n"),
    [
      ...["Delay.", "Type: integer or null", "Default: 5000", "Range: at least 0", "delay: 1"],
      ...[
        "Mode.",
        "Type: string or integer",
        'Values: "on", "a: b", 1, "1"',
        "Required.",
        "Deprecated.",
        "mode: on",
      ],
      ...["Type: Sink", "Components: file, or a third party's", "Experimental.", "sink/alpha:", ""],
    ],
  );
});

test("a key takes the description of the branch that its siblings choose", () => {
  const branch = (kind) => closed({ kind: { const: kind }, size: { description: `Of ${kind}.` } });
  const model = modelOf({ items: { oneOf: [branch("disk"), branch("pool")] } });
  assert.equal(
    annotated("- kind: pool\n  size: 1\n- kind: disk\n  size: 2\n", model),
    "- kind: pool\n  # :: Of pool.\n  size: 1\n- kind: disk\n  # :: Of disk.\n  size: 2\n",
  );
});

test("--detail full gathers the facts of allOf", () => {
  const base = {
    properties: { n: { type: "integer", minimum: 0, maximum: 99 }, e: { enum: ["a", "b", "c"] } },
  };
  const model = modelOf({
    allOf: [ref("B"), { properties: { n: { maximum: 10 }, e: { enum: ["b", "a", "z"] } } }],
    $defs: { B: base },
  });
  const text = annotated("n: 1\ne: a\n", model, { detail: "full" }).replaceAll("# :: ", "");
  assert.equal(text, "Type: integer\nRange: 0 to 10\nn: 1\nType: string\nValues: b, a\ne: a\n");
});
