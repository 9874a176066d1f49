import assert from "node:assert/strict";
import { test } from "node:test";
import { explain } from "../../../scripts/stages/explain/explain.js";
import { lint } from "../../../scripts/stages/lint/lint.js";
import { bytesOf, LARGEST_PAGE } from "../../../scripts/publish/markdown/notices.js";
import { referencePages, singlePage } from "../../../scripts/publish/markdown/pages.js";
import { referenceInput } from "../../../scripts/system/project/reference-input.js";
import { buildReference } from "../../../scripts/publish/reference/reference.js";
import { siteFiles } from "../../../scripts/publish/site/site.js";
import { summaryOf } from "../../../scripts/syntax/text/prose.js";
import { brokenLinks, render, textOf } from "../../harness/markdown.js";
import { annotated, closed, modelOf, projectOf, ref } from "../../harness/model.js";

const referenceOf = (schema, files = {}) =>
  buildReference(referenceInput(projectOf({ "schema.json": schema, ...files }), assert.fail));
const words = (html) => textOf(html).replace(/\s+/g, " ");
const read = (schema, files?) => words(render(singlePage(referenceOf(schema, files), "file")));
const text = { type: "string" };
const is = (key, value) => ({ properties: { [key]: { const: value } } });
const keys = (...names) => Object.fromEntries(names.map((name) => [name, {}]));

for (const [title, schema, has, lacks] of [
  [
    "a condition",
    {
      required: ["kind"],
      properties: keys("kind", "size"),
      if: is("kind", "disk"),
      then: { required: ["size"] },
    },
    /size · any · Required when kind is disk /,
    /size · any · Optional/,
  ],
  [
    "one that a missing key meets too",
    {
      properties: keys("kind", "a", "b"),
      if: is("kind", "x"),
      then: { required: ["a"] },
      else: { properties: { b: false } },
    },
    /Required when kind is x or left out.*Not allowed unless kind is x or left out/,
  ],
  [
    "a nested one",
    {
      properties: keys("tls", "key"),
      if: { required: ["tls"], properties: { tls: { ...is("on", true), required: ["on"] } } },
      then: { required: ["key"] },
    },
    /Required when tls\.on is true/,
  ],
  [
    "one on a key that may be empty",
    {
      properties: keys("tls", "key"),
      if: { required: ["tls"], properties: { tls: is("on", true) } },
      then: { required: ["key"] },
    },
    /when tls is set and tls\.on is true or left out/,
  ],
  [
    "a demand on an inner key",
    {
      required: ["on"],
      properties: { on: {}, db: { type: "object", properties: keys("host") } },
      if: is("on", true),
      then: { properties: { db: { required: ["host"] } } },
    },
    /Must have host when on is true.* Db Type: mapping .*Required under a condition of the mapping above/,
  ],
  [
    "at most one key",
    {
      properties: keys("p", "q"),
      oneOf: [
        { required: ["p"] },
        { required: ["q"] },
        { not: { anyOf: [{ required: ["p"] }, { required: ["q"] }] } },
      ],
    },
    /p · any · Optional · Not with q/,
  ],
  [
    "the values that are left",
    closed({ k: { ...text, enum: ["a", "b", 3], not: { const: "a" } } }),
    /Values: b /,
    /Values: a|, 3/,
  ],
  [
    "YAML in a comment's words",
    closed({ k: { description: "Such as:\n  a:\n    b: 1" } }),
    /Such as: a: b: 1/,
  ],
  [
    "a narrower value",
    {
      properties: { a: {}, n: { type: "integer" } },
      dependentSchemas: { a: { properties: { n: { maximum: 3 } } } },
    },
    /Must be .*at most 3\) when a is set/,
  ],
  [
    "keys that need or exclude each other",
    {
      properties: keys("a", "b", "c"),
      dependentRequired: { a: ["b"] },
      not: { required: ["a", "c"] },
    },
    /a · any · Optional · Not with c b · any · Required when a is set/,
  ],
  [
    "an intricate condition, once",
    { properties: keys("a"), if: { minProperties: 3 }, then: { required: ["a"] } },
    /if: minProperties: 3/,
    /minProperties.*minProperties|Optional/,
  ],
  [
    "forms",
    {
      properties: keys("name"),
      oneOf: [
        closed(keys("path"), { required: ["path"] }),
        closed(keys("host", "port"), { required: ["host"] }),
      ],
    },
    /name · any · Optional Exactly one of these forms must be chosen path · any · Required With host host · any · Required port · any · Optional/,
  ],
  [
    "inherited keys",
    {
      allOf: [ref("Base")],
      properties: keys("own"),
      required: ["id"],
      $defs: { Base: { properties: { id: { description: "An ID. More." } } } },
    },
    /own · any · Optional id · any · Required · From Base An ID\. Used/,
  ],
  [
    "a key that only the user of its type requires",
    {
      allOf: [ref("Base"), { required: ["id"] }],
      $defs: { Base: { properties: keys("id", "other") } },
    },
    /id · any · Required at \. other · any · Optional/,
  ],
  [
    "a list's values",
    closed({ k: { items: { anyOf: [text, { enum: ["a", "b"] }] } } }),
    /Values of its items: a, b · Other values: any other string/,
  ],
  [
    "a list of values that only a pattern opens",
    closed({ k: { anyOf: [{ ...text, pattern: "^x" }, { enum: ["a"] }] } }),
    /another string/,
    /any other/,
  ],
  [
    "a pattern beside a list, not at all",
    closed({ k: { type: "array", patternProperties: { "^x-": {} } } }),
    /k · list/,
    /x-/,
  ],
  [
    "examples and access",
    closed({ k: { examples: [1, { key: "x".repeat(70) }], writeOnly: true } }),
    /Access: write-only · Example: 1 Example key: x{70}/,
  ],
  ["a reason", closed({ k: { deprecated: "Use j." } }), /Deprecated: Use j\./],
  [
    "a long default, as a block",
    closed({ k: { default: { first: "x".repeat(40), second: "y".repeat(40) } } }),
    /Default first: x+ second: y+/,
  ],
  [
    "recursion, once",
    { ...ref("N"), $defs: { N: closed({ next: ref("N") }) } },
    /\.next and deeper/,
    /\.next\.next/,
  ],
]) {
  test(`Markdown and the site tell of ${title}`, () => {
    assert.match(read(schema), has);
    if (lacks) assert.doesNotMatch(read(schema), lacks);
    const pages = [...siteFiles(referenceOf(schema))].filter(([name]) => name.startsWith("type/"));
    const site = words(
      pages
        .map(([, page]) =>
          /<main[^]*<\/main>/.exec(page)[0].replace(/<\/(dt|dd|h\d|p|span)>/g, " "),
        )
        .join(" "),
    );
    for (const word of has.exec(read(schema))[0].match(/\b[a-z]{4,}\b/g) ?? [])
      assert.ok(site.includes(word), word);
  });
}

test("explain and full comments say what is demanded", () => {
  const model = modelOf({
    required: ["kind"],
    properties: { kind: {}, size: { examples: [2] } },
    if: is("kind", "disk"),
    then: { required: ["size"] },
  });
  assert.deepEqual(explain(model, ".size").result.constraints, [
    "Required when kind is disk",
    "Example: 2",
  ]);
  assert.equal(
    annotated("size: 1\n", model, { detail: "full" }),
    "# :: Example: 2\n# :: Required when kind is disk.\nsize: 1\n",
  );
});

test("explain does not state as always what holds in one form, or at times", () => {
  const form = (kind, description) => closed({ kind: { const: kind }, size: { description } });
  assert.equal(
    explain(modelOf({ oneOf: [form("a", "Bytes."), form("b", "A name.")] }), ".size").result
      .description,
    "Where kind is a: Bytes.\n\nWhere kind is b: A name.",
  );
  const model = modelOf({
    properties: { db: { properties: keys("host") } },
    if: is("on", true),
    then: { properties: { db: { required: ["host"] } } },
  });
  assert.equal(explain(model, ".db.host").result.required, false);
});

test("a title or a branch lends its text, but takes no comment's place", () => {
  const model = modelOf({
    properties: {
      cpu: { title: "Chip to build for" },
      max_size: { title: "The Max Size Schema" },
      a: { title: "Box", properties: { b: { description: "B." } }, description: "A." },
    },
    oneOf: [
      { description: "By pipe.", properties: keys("pipe") },
      { description: "By two.", properties: keys("x", "y") },
    ],
  });
  assert.equal(
    annotated("cpu: a\nmax_size: 1\npipe: p\nx: 1\n", model),
    "# :: Chip to build for\ncpu: a\nmax_size: 1\n# :: By pipe.\npipe: p\nx: 1\n",
  );
  assert.deepEqual(
    lint(model)
      .map(({ path }) => path)
      .sort(),
    [".max_size", ".x", ".y"],
  );
  assert.equal(annotated("# mine\ncpu: a\n", model, { style: "plain" }), "# mine\ncpu: a\n");
});

for (const [whole, summary] of [
  ["Keeps the reports of\nWindows hosts. More.", "Keeps the reports of Windows hosts."],
  ["Takes a size, e.g.\n5Gi or so. More.", "Takes a size, e.g. 5Gi or so."],
  ["Logs, traces, etc. are sent. More.", "Logs, traces, etc. are sent."],
  ["Sends logs, traces, etc. They are batched.", "Sends logs, traces, etc."],
  ["Number of replicas\nSet it to 0 to stop.", "Number of replicas"],
  ["Pod limits\nref: https://example.com", "Pod limits"],
  ["One of these\n- a\n- b", "One of these"],
  ["Port No. 5 of the U.S. host. More.", "Port No. 5 of the U.S. host."],
  ["1. Pick a port. More.", "1. Pick a port."],
  ["First<br>second", "First"],
]) {
  test(`the summary of ${JSON.stringify(whole)}`, () => assert.equal(summaryOf(whole), summary));
}

test("a shared title names no type, whatever the order, and rules by the old names still apply", () => {
  const image = () => ({
    title: "image",
    properties: { pull: { properties: keys("policy") }, tag: {} },
  });
  const rules = [
    { type: "image", property_descriptions: { tag: "Tag." } },
    { type: "ImagePull", property_descriptions: { policy: "Policy." } },
  ];
  for (const order of [
    ["web", "db"],
    ["db", "web"],
  ]) {
    const model = modelOf(
      closed(Object.fromEntries(order.map((name) => [name, { properties: { image: image() } }]))),
      rules,
    );
    assert.deepEqual([...model.types.byName.keys()].sort(), [
      "Configuration",
      "Db",
      "DbImage",
      "DbImagePull",
      "Web",
      "WebImage",
      "WebImagePull",
    ]);
    for (const name of order)
      assert.equal(explain(model, `.${name}.image.tag`).result.description, "Tag.");
    assert.equal(explain(model, `.${order[0]}.image.pull.policy`).result.description, "Policy.");
  }
});

test("a name keeps its letters, and its former address too", () => {
  const reference = referenceOf({
    ...closed({ a: ref("Größe") }),
    $defs: { Größe: closed(keys("höhe")) },
  });
  assert.match(
    singlePage(reference, "file"),
    /^## <a id="gr-e--\w+"><\/a>Größe$[^]*id="größe\.höhe"><\/a><a id="gr-e--\w+\.h-he--/m,
  );
  const files = siteFiles(reference);
  assert.match(
    files.get([...files.keys()].find((name) => name.startsWith("type/gr-e--"))),
    /url=größe\.html/,
  );
});

test("a type does not take the anchor of another heading", () => {
  const { slugs, model } = referenceOf({ $defs: { "a.b": {}, ab: {}, "shared-types": {} } });
  assert.deepEqual(
    ["a.b", "ab", "shared-types"].map((name) =>
      slugs.of(model.types.byName.get(name)).replace(/--.*/, "+"),
    ),
    ["a-b", "ab+", "shared-types+"],
  );
});

test("nothing has a page or an entry that says nothing", () => {
  const reference = referenceOf(
    closed({ a: { $ref: "o.json#/$defs/Used" }, b: { $ref: "o.json#/$defs/Used" } }),
    { "o.json": { $defs: { Used: closed(keys("x")), Idle: closed(keys("y")) } } },
  );
  assert.deepEqual(
    reference.entries.map(({ type }) => type.name),
    ["Configuration", "Used"],
  );
  assert.deepEqual([...referencePages(reference).keys()], ["README.md", "shared-types.md"]);
  assert.ok(!siteFiles(reference).has("variables.html"), "variables.html");
});

test("a page too large for GitHub is split, and its links hold", () => {
  const names = Array.from({ length: 30 }, (_, i) => `T${i}`);
  const $defs = Object.fromEntries(
    names.map((name) => [name, { description: "word ".repeat(4000) }]),
  );
  const pages = referencePages(
    referenceOf({
      ...closed({
        big: closed(
          Object.fromEntries(names.map((name) => [name, { ...ref(name), description: "Short." }])),
        ),
      }),
      $defs,
    }),
  );
  assert.deepEqual([...pages.keys()], ["README.md", "big.md", "big.2.md"]);
  assert.ok(
    [...pages.values()].every((page) => bytesOf(page) < LARGEST_PAGE),
    "size",
  );
  assert.deepEqual(brokenLinks(pages), []);
});
