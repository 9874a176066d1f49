import assert from "node:assert/strict";
import { test } from "node:test";
import { annotated, closed, modelOf } from "../../harness/model.js";

const port = { description: "The port. It must be free." };
const model = modelOf(closed({ port, web: closed({ port }) }));

// `>` stands for the line that confdoc writes, where it writes one.
for (const [title, lines, options] of [
  ["a helm-docs block", [">", "# -- Where to listen,", "# on every host.", "# @default -- 80"]],
  ["two of them", [">", "# -- The host.", "# host: a", "# -- Where to listen."]],
  ["a tag alone", [">", "# @ignored"]],
  ["helm-docs' older form", [">", "# port -- Where to listen.", "# On every host."]],
  ["a block at another column", [">", " # -- Where to listen."]],
  ["a block for a key that is commented out below another", ["  # -- A host.", "  # host: a", ">"]],
  ["a @schema block and its text", [">", "# @schema", "# type: integer", "# @schema", "# Mine."]],
  ["a @schema line", [">", "# @schema type:integer"]],
  ["a Bitnami block", [">", "## Networking", "## @param port Where to listen", "##"]],
  ["a directive above a block", [">", "# renovate: x", "# -- Where to listen."]],
  ["a modeline", ["# $schema: s.json", ">"]],
  ["a longer sentence that begins alike", [">", "# -- The port. It must be free or shared."]],
  ["the description after a type", ["# -- (int) The port. It must be free."]],
  ["the description, wrapped around a tag", ["# -- The port. It", "# @raw", "# must be free"]],
  ["the description among other sentences", ["# -- Careful. The port. It must be free. Ask."]],
  ["the description in lines apart", ["# -- The port.", "# -- Any.", "## It must be free."]],
  ["the description after a nested type", ["# -- (list(int)) The port.", "# It must be free."]],
  [
    "the description in a @schema line",
    [`# @schema type:integer; description: ${port.description}`],
  ],
  [
    "the description in a @schema block",
    ["# @schema", `# description: ${port.description}`, "# @schema"],
  ],
  [
    "a @schema block with a blank line",
    ["# @schema", "# type: integer", "", "# required", "# @schema"],
  ],
  ["the summary", ["# -- The port. It must be free."], { detail: "summary" }],
  ["the description in a @param", ["## @param port [nullable] The port. It must be free", "##"]],
  ["the description in the older form", ["# port -- (int) The port. It must be free."]],
  ["the description below a @schema block", ["# @schema", "# @schema", `# ${port.description}`]],
]) {
  for (const style of ["marked", "plain"]) {
    test(`${style}: ${title}`, () => {
      const file = (own) => ["a: 1", ...lines.flatMap((l) => (l === ">" ? own : l)), "port: 1\n"];
      const bare = file([]).join("\n");
      const expected = file(`${style === "marked" ? "# ::" : "#"} ${port.description}`).join("\n");
      assert.equal(annotated(bare, model, { style, ...options }), expected);
      assert.equal(annotated(expected, model, { style, ...options }), expected, "a second run");
      assert.equal(annotated(expected, model, { style, ...options, strip: true }), bare, "--strip");
    });
  }
}

test("a @param above the parent gives the description of that path alone", () => {
  const text = `## @param web.port ${port.description}\nweb:\n  port: 1\nport: 2\n`;
  assert.equal(annotated(text, model), text.replace("port: 2", `# :: ${port.description}\n$&`));
});

test("a @schema at the end of the line gives the description", () => {
  const text = `port: 1 # @schema description: "${port.description}"\n`;
  assert.equal(annotated(text, model), text);
});

test("a marked line inside a block moves above it", () => {
  assert.equal(
    annotated("# -- Mine.\n# :: Old.\nport: 1\n", model),
    `# :: ${port.description}\n# -- Mine.\nport: 1\n`,
  );
});

test("plain style takes nothing above a block that gives the description", () => {
  const text = `a: 1\n# Mine.\n# -- ${port.description}\nport: 1\n`;
  assert.equal(annotated(text, model, { style: "plain" }), text);
});

test("the facts go above a block that gives the description", () => {
  const typed = modelOf(closed({ port: { ...port, type: "integer" } }));
  const text = `# -- ${port.description}\nport: 1\n`;
  assert.equal(annotated(text, typed, { detail: "full" }), `# :: Type: integer\n${text}`);
});

for (const wrap of [0, 12]) {
  test(`a description that looks like a block is still confdoc's, wrapped at ${wrap}`, () => {
    const odd = modelOf(closed({ a: { description: "Sets it -- or @not, as\n--flag does." } }));
    const once = annotated("b: 1\na: 1\n", odd, { style: "plain", wrap });
    assert.equal(annotated(once, odd, { style: "plain", wrap }), once);
    assert.equal(annotated(once, odd, { style: "plain", wrap, strip: true }), "b: 1\na: 1\n");
  });
}
