import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { describe } from "../../../scripts/publish/markdown/description.js";
import { markdown, parseDescription } from "../../../scripts/publish/reference/description.js";
import { render, textOf } from "../../harness/markdown.js";

const resolve = (href) => (href === "#known" ? "page.md#known" : undefined);

for (const [input, expected] of [
  ["Use `a|b`, **bold** and max_queue_size.", "Use `a|b`, **bold** and max_queue_size."],
  ["<script>alert(1)</script>", "&lt;script>alert(1)&lt;/script>"],
  ["Give <name> or ${NAME}.", "Give &lt;name> or $\\{NAME}."],
  ["${A}:${B}", "<span>$</span>\\{A}:<span>$</span>\\{B}"],
  ["{{ a }} {% b %}", "\\{\\{ a }} \\{&#37; b %}"],
  ["`{{ .a_b }} <i>`", "<code>\\{\\{ .a_b }} &lt;i></code>"],
  ["```\na: {{ b }} <i>\n```", "<pre><code>a: &#123;&#123; b }} &#60;i></code></pre>"],
  [
    "See https://example.com/a.<br>Ask.",
    "See [https://example.com/a](https://example.com/a).<br />Ask.",
  ],
  ["<!-- confdoc:end -->", "&lt;!-- confdoc:end -->"],
  ["[x](javascript:alert(1))", "\\[x\\](javascript:alert(1))"],
  ["[the guide](../guide.md) ![a chart](chart.png)", "the guide a chart"],
  ["[known](#known) [other](#other) [host](//example.com)", "[known](page.md#known) other host"],
  ["![a chart](https://example.com/c.png)", "[a chart](https://example.com/c.png)"],
  ["See [docs][1].\n\n[1]: https://example.com", "See [docs](https://example.com)."],
  ["[optional]: yes", "\\[optional\\]: yes"],
  [
    "| a | b |\n|---|---|\n| `x|y` | z |",
    "<!-- prettier-ignore -->\n| a | b |\n| --- | --- |\n| `x\\|y` | z |",
  ],
  ["| a |\n|---|\n| x | y |", "\\| a |\n\\|---|\n\\| x | y |"],
  ["# Title\ntext", "**Title**\n\ntext"],
  ["Values:\n * a\n * b", "Values:\n\n- a\n- b"],
  ["```yaml\nnever: closed", "```yaml\nnever: closed\n```"],
]) {
  test(`writes ${JSON.stringify(input)}`, () => assert.equal(describe(input, resolve), expected));
}

test("whatever a description holds, it shows the same text and no markup of its own", () => {
  const pieces = [
    "a",
    "b c",
    " ",
    "\n",
    "\n\n",
    "`",
    "```",
    "<b>",
    "<img onerror=x>",
    "&lt;",
    "&",
    "|",
    "\\",
    "[",
    "]",
    "(x)",
    "(https://e.com)",
    "!",
    "# ",
    "- ",
    "1. ",
    "> ",
    "---",
    "    ",
    "$",
    "*a* ",
    "snake_case",
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 12 })
    .map((parts) => parts.join(""));
  const words = (html) => textOf(html).replace(/\s+/g, "");
  const property = fc.property(texts, (text) => {
    const html = render(`${describe(text, resolve)}\n\nEND`);
    const direct = markdown.renderer.render(parseDescription(text, resolve), markdown.options, {});
    assert.doesNotMatch(html, /<(b|img|h\d)\b/);
    assert.ok(html.endsWith("<p>END</p>\n"));
    assert.equal(words(html), `${words(direct)}END`);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 2000) });
});

test("plain words come out the same with the parser as without it", () => {
  const pieces = [
    ..."ab1_ .,:'\"()/=-\n",
    "Word",
    "`",
    " `a_`",
    "`/`",
    "www.a.com",
    "https:",
    "mailto:",
    "\n\nb",
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 });
  const property = fc.property(texts, (parts) => {
    const text = `A${parts.join("")}`;
    assert.equal(describe(`*a*\n\n${text}`, resolve), `*a*\n\n${describe(text, resolve)}`);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 500) });
});
