import assert from "node:assert/strict";
import { test } from "node:test";
import { attribute, html } from "../../../scripts/publish/site/shared/html.js";
import { closed, ref } from "../../harness/model.js";
import { doublingSchema } from "../../harness/validation.js";
import { dataIn, pagesOf, textOf, wordsOf } from "./built-site.js";

const text = (description) => ({ type: "string", description });

test("a template escapes all but its own kind", () => {
  const inner = html`<b ${attribute("title", '"')}>${"<&\0\r"}</b>`;
  assert.equal(
    html`<i>${[inner, false, undefined, 0]}</i>`.markup,
    '<i><b title="&quot;" >&lt;&amp;\\u0000\\u000d</b>0</i>',
  );
});

test("a type's page holds all of its entry", () => {
  const pages = pagesOf({
    "confdoc.yaml": { extensions: [{ type: "Exporter", name: "acme" }] },
    "schema.json": closed(
      { traces: ref("Exporter"), logs: ref("Exporter"), level: ref("Level") },
      {
        $defs: {
          Exporter: {
            type: "object",
            description: "Sends *it*.",
            maxProperties: 1,
            required: ["url"],
            properties: {
              url: { type: "string" },
              retries: { type: "integer", default: 3, minimum: 0, deprecated: true },
              "file/development": ref("Level"),
            },
          },
          Level: { enum: ["low", "high"] },
        },
      },
    ),
    "schema/type_descriptions.yaml": [
      {
        type: "Exporter",
        property_descriptions: { url: "For traces." },
        path_patterns: [".traces"],
      },
      { type: "Exporter", property_descriptions: { url: "For logs." }, path_patterns: [".logs"] },
      { type: "Level", enum_descriptions: { low: "Says little." } },
    ],
    "snippets/Exporter_plain_one.yaml": "logs:\n  # SNIPPET_START\n  url: here\n",
  });
  const page = pages.get("type/exporter.html");
  for (const words of [
    /Type: mapping Extension point Sends it\./,
    /Registered extensions: acme\./,
    /url string Required In \.traces For traces\. In \.logs For logs\./,
    /retries integer Optional Deprecated Default 3 Range at least 0/,
    /file\/development Level \(string\) Optional Experimental/,
    /plain one Copy url: here/,
    /Used at \.traces ?\.logs/,
  ]) {
    assert.match(wordsOf(page), words);
  }
  assert.match(page, /href="\.\.\/type\/configuration\.html#logs"><code class="path">\.logs/);
  assert.match(wordsOf(pages.get("type/level.html")), /Values ?low Says little\. ?high/);
});

for (const [written, markup] of [
  ["[a](#inner)", '<a href="../type/inner.html">a</a>'],
  ["[a](shared-types.md#inner.x)", '<a href="../type/inner.html#x">a</a>'],
  ["[a](variables.md)", '<a href="../variables.html">a</a>'],
  ["[a](../examples/one.yaml)", '<a href="../example/one.html">a</a>'],
  ["[a](CONTRIBUTING.md#inner) [b](#nothing) ![c](c.png)", "<p>a b c</p>"],
  ["![a](https://example.com/a.png)", '<a href="https://example.com/a.png">a</a>'],
  ["Such as\nport: 80\nname: web", "<p>Such as<br>\nport: 80<br>\nname: web</p>"],
  ["Such as\nports:\n  name: web", "<p>Such as</p>\n<pre"],
  ["One long\nsentence.", "<p>One long\nsentence.</p>"],
]) {
  test(`the description ${JSON.stringify(written)}`, () => {
    const pages = pagesOf({
      "schema.json": closed({ a: text(written) }, { $defs: { Inner: closed({ x: {} }) } }),
      "examples/one.yaml": "a: ${B}\n",
    });
    assert.ok(pages.get("type/configuration.html").includes(markup), markup);
  });
}

test("examples whose names are alike get a page each", () => {
  const names = ["a.yaml", "a.yml", "A.yaml", "b/c.yaml", "b-c.yaml"];
  const examples = Object.fromEntries(names.map((name) => [`examples/${name}`, "a: 1\n"]));
  const files = [...pagesOf({ "schema.json": {}, ...examples }).keys()];
  const pages = files.filter((name) => name.startsWith("example/"));
  assert.equal(new Set(pages.map((name) => name.toLowerCase())).size, names.length);
});

const treeOf = (page) => page.slice(page.indexOf('class="tree"'), page.indexOf("</nav>"));
const rowsOf = (page) => [...treeOf(page).matchAll(/<a .*?<\/a>/gs)].map(([row]) => textOf(row));

test("the tree is open down to the page, through lists and users' own keys", () => {
  const pages = pagesOf({
    "schema.json": closed(
      { name: text("Name."), jobs: { additionalProperties: ref("Job") }, env: closed({ a: {} }) },
      {
        $defs: {
          Job: closed({
            steps: { type: "array", items: ref("Step") },
            tags: { items: text("Tag.") },
          }),
          Step: closed({ run: {}, then: ref("Step") }),
        },
      },
    ),
  });
  assert.deepEqual(rowsOf(pages.get("index.html")), ["name", "jobs.*", "env"]);
  assert.equal(
    rowsOf(pages.get("type/step.html")).join(" "),
    "name jobs.* steps[] run then tags env",
  );
  assert.match(treeOf(pages.get("type/step.html")), /step\.html" aria-current="true" ?>steps/);
});

const wide = closed(
  Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`key${i}`, closed({ a: {} })])),
);

for (const [name, schema, page, last] of [
  ["a billion places", doublingSchema(), "type/t30.html", "end"],
  ["500 sections", wide, "type/key499.html", "a"],
  [
    "a list of itself",
    closed({ a: ref("A") }, { $defs: { A: { items: ref("A") } } }),
    "type/a.html",
    "a",
  ],
]) {
  test(`the tree stays small with ${name}`, () => {
    const pages = pagesOf({ "schema.json": schema });
    assert.ok(rowsOf(pages.get(page)).includes(last));
    assert.ok(dataIn(pages.get("assets/tree.js")).flat().length <= 1000);
    for (const [file, content] of pages) {
      if (file.startsWith("type/")) assert.ok(rowsOf(content).length < 70, file);
    }
  });
}
