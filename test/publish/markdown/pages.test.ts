import assert from "node:assert/strict";
import { test } from "node:test";
import { inject } from "../../../scripts/publish/markdown/inject.js";
import { referencePages, singlePage } from "../../../scripts/publish/markdown/pages.js";
import { referenceInput } from "../../../scripts/system/project/reference-input.js";
import { buildReference } from "../../../scripts/publish/reference/reference.js";
import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { brokenLinks, render, textOf } from "../../harness/markdown.js";
import { closed, projectOf, ref, refusalOf } from "../../harness/model.js";
import { doublingSchema, ownProject } from "../../harness/validation.js";

const referenceOf = (project) => buildReference(referenceInput(project, assert.fail));

const NAMES = ["a|b", "../up", "Case", "case", "<img src=x>", "README", "con", "日本", "*x*", "`"];
const odd = projectOf({
  "schema.json": closed(
    Object.fromEntries(
      NAMES.map((name) => [name, ref(encodeURIComponent(name.replace("/", "~1")))]),
    ),
    {
      title: "<script>T</script>",
      $defs: Object.fromEntries(
        NAMES.map((name) => [
          name,
          closed(
            { p: { default: "x|`y`\n", pattern: "^(a|b)$", enum: ["<i>"] } },
            { description: "One | two\nthree" },
          ),
        ]),
      ),
    },
  ),
  "examples/a.yaml": "a|b:\n  p: ${V:-x|y}\n",
});

for (const [title, project] of [
  ["this project", ownProject()],
  ["odd names", odd],
  ["a billion places", projectOf({ "schema.json": doublingSchema() })],
  [
    "a schema that contains itself",
    projectOf({ "schema.json": closed({ a: { $ref: "#" }, b: { items: { $ref: "#" } } }) }),
  ],
  ["the schema true", projectOf({ "schema.json": "true" })],
]) {
  test(`${title}: every type has one entry, and every link leads somewhere`, () => {
    const reference = referenceOf(project);
    const pages = referencePages(reference);
    assert.deepEqual(brokenLinks(pages), []);
    assert.deepEqual(brokenLinks([["one.md", singlePage(reference, "file")]]), []);
    const html = [...pages.values()].map(render).join("");
    const headings = [...html.matchAll(/<h2>(.*)<\/h2>/g)].map(([, heading]) => textOf(heading));
    const ofVariables = project.model.ecosystem.variables
      ? ["Variables in the examples", "Variables of the specification"]
      : [];
    assert.deepEqual(
      headings.sort(),
      [...project.model.types.byName.keys(), "All types, by name", ...ofVariables].sort(),
    );
    for (const name of pages.keys()) assert.match(name, /^[\p{L}\w-]+\.md$/u);
    assert.equal(new Set([...pages.keys()].map((name) => name.toLowerCase())).size, pages.size);
  });
}

test("names, defaults and patterns stay text, in tables too", () => {
  const pages = referencePages(referenceOf(odd));
  const html = [...pages.values()].map(render).join("");
  assert.doesNotMatch(html, /<(script|img|i)\b/);
  for (const text of ['"x|`y`\\n"', "^(a|b)$", "<script>T</script>"])
    assert.ok(textOf(html).includes(text), text);
  const cells = (page) =>
    [...render(pages.get(page)).matchAll(/<td>(.*)<\/td>/g)].map(([, cell]) => textOf(cell));
  assert.deepEqual(cells("variables.md"), ["V", ".a|b.p", "x|y"]);
  assert.deepEqual(cells("README.md").slice(0, 2), ["a|b", "One | two three"]);
});

const MARKERS = "<!-- confdoc:start -->\nold\n<!-- confdoc:end -->";

test("--inject replaces what is between the markers, and not markers in code", () => {
  const before = `Use \`<!-- confdoc:start -->\`:\r\n\`\`\`\r\n${MARKERS}\r\n\`\`\`\r\n`.replace(
    /\r?\n/g,
    "\r\n",
  );
  const part = "```\n<!-- confdoc:end -->\n```\n";
  const once = inject(sourceOf("f", `${before}${MARKERS.replaceAll("\n", "\r\n")} after`), part);
  assert.equal(
    once,
    `${before}<!-- confdoc:start -->\r\n\r\n${part.replaceAll("\n", "\r\n")}\r\n<!-- confdoc:end --> after`,
  );
  assert.equal(inject(sourceOf("f", once), part), once);
});

for (const [text, message] of [
  ["none", /start --> is missing/],
  ["<!-- confdoc:start -->", /end --> is missing/],
  [`${MARKERS}\n<!-- confdoc:end -->`, /a second time/],
  ["<!-- confdoc:end --><!-- confdoc:start -->", /comes before/],
]) {
  test(`--inject refuses ${JSON.stringify(text)}`, () => {
    assert.match(refusalOf(() => inject(sourceOf("f", text), "")).message, message);
  });
}

const store = (kind, path) => closed({ kind: { const: kind }, path }, { required: ["kind"] });
const described = (description, type = "string") => ({ type, description });

for (const [title, property, ...expected] of [
  [
    "branches that differ on a key",
    {
      oneOf: [
        store("s3", { description: "Bucket.", default: "/" }),
        store("fs", { description: "Folder.", default: "/var" }),
      ],
    },
    /kind · string.* · Required/,
    /Where kind is s3[^]*Default: \/\s+Bucket\.\s+Where kind is fs[^]*Default: \/var\s+Folder\./,
  ],
  [
    "items and branches",
    { oneOf: [described("One."), { ...described("Many.", "array"), items: described("A host.") }] },
    /As string: One\./,
    /As list of string, each item: A host\./,
  ],
  [
    "keys by pattern",
    {
      type: "object",
      patternProperties: { "^x-": { type: "string" }, "^\\d+$": described("A port.", "integer") },
    },
    /k · mapping · /,
    /\^x-, each string/,
    /Keys that match \^\\d\+\$: A port\./,
  ],
  ["other keys", { properties: { a: {} }, additionalProperties: ref("Pet") }, /Other keys: Pet/],
  [
    "an inherited key that is required",
    { allOf: [ref("Pet"), { required: ["name"] }] },
    /Requires: name/,
  ],
  [
    "a choice of keys",
    { oneOf: [{ required: ["a"] }, { required: ["b", "c"] }] },
    /Requires exactly one of: a, or b with c/,
  ],
  [
    "two patterns",
    { allOf: [{ pattern: "^a" }, { pattern: "z$" }] },
    /Pattern: \^a · Pattern: z\$/,
  ],
  ["a deprecation", { deprecationMessage: "Use j." }, /Deprecated: Use j\./],
]) {
  test(`an entry tells of ${title}`, () => {
    const project = projectOf({
      "schema.json": closed({ k: property }, { $defs: { Pet: { properties: { name: {} } } } }),
    });
    const text = textOf(render(singlePage(referenceOf(project), "file")));
    for (const pattern of expected) assert.match(text, pattern);
  });
}

test("an injected part's anchors are not those of the headings around it", () => {
  const part = singlePage(referenceOf(odd), "part");
  assert.deepEqual(brokenLinks([["README.md", part]]), []);
  assert.doesNotMatch(part, /\]\(#(?!confdoc\.)/);
});
