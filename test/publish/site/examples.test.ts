import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { highlighted } from "../../../scripts/publish/site/pages/highlight.js";
import { markupOf } from "../../../scripts/publish/site/shared/html.js";
import { tokensOf } from "../../../scripts/publish/site/pages/tokens.js";
import { closed, ref } from "../../harness/model.js";
import { pagesOf, textOf } from "./built-site.js";

for (const [yaml, expected] of [
  ["a: 1 # c", "key a, literal 1, comment # c"],
  ['"a b": yes', 'key "a b", string yes'],
  ["- {1: ~, b: 'c'}", "key 1, literal ~, key b, string 'c'"],
  ["a: http://b#c", "key a, string http://b#c"],
  ["a: &x !t 1.5e3\nb: *x", "key a, anchor &x, anchor !t, literal 1.5e3, key b, anchor *x"],
  ["a: |\n  b: 1 # c\nd: e", "key a, string b: 1 # c, key d, string e"],
]) {
  test(`the tokens of ${JSON.stringify(yaml)}`, () => {
    const painted = tokensOf(yaml).filter(({ kind }) => kind !== "space" && kind !== "punctuation");
    assert.equal(painted.map(({ kind, text }) => `${kind} ${text.trim()}`).join(", "), expected);
  });
}

test("highlighting changes no character, of malformed YAML either", () => {
  const pieces = [..."a1 \n\n:-#[]{},'\"|>&*!?<$", ": ", "  ", "${A}", "${A:-$$}", "$$", "---"];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30 }), (chosen) => {
      const yaml = chosen.join("");
      assert.equal(textOf(markupOf(highlighted(yaml))), yaml);
    }),
    { numRuns: 3000 },
  );
});

const SCHEMA = closed(
  {
    jobs: { additionalProperties: ref("Job") },
    list: { items: ref("Job") },
    labels: { description: "Your own." },
  },
  {
    $defs: {
      Job: closed(
        { run: { description: "Runs." }, "new/development": {} },
        { description: "A job." },
      ),
    },
  },
);

const pageOf = (yaml) =>
  pagesOf({ "schema.json": SCHEMA, "examples/a.yaml": yaml }).get("example/a.html");

test("every key links to its entry, or to the nearest that there is", () => {
  const page = pageOf(
    'jobs:\n  build: &b {"run": x}\n  test:\n    <<: *b\nlabels:\n  a:\n    b: c\nstray: 1\n',
  );
  const links = page.matchAll(
    /<a class="key" href="..\/type\/(.*?)" aria-describedby="(.*?)">(.*?)</g,
  );
  const tip = (id) =>
    /^(?:(?!role="tooltip").)*?<p>(.*?)<\/p>/s.exec(page.split(`id="${id}" role`)[1])?.[1];
  assert.deepEqual(
    [...links].map(([, href, id, name]) => [textOf(name), href, tip(id)]),
    [
      ["jobs", "configuration.html#jobs", undefined],
      ["build", "job.html", "A job."],
      ['"run"', "job.html#run", "Runs."],
      ["test", "job.html", "A job."],
      ["labels", "configuration.html#labels", "Your own."],
      ["a", "configuration.html#labels", "Your own."],
      ["b", "configuration.html#labels", "Your own."],
      ["stray", "configuration.html", undefined],
    ],
  );
});

for (const [title, lines, hidden] of [
  [
    "with its comment and value",
    ["- run: a", "  # c", "  new/development:", "  - x", "", "# d", "- run: b"],
    [2, 3, 4],
  ],
  [
    "with the item that it fills",
    ["- # c", "  # d", "  new/development: 1", "- run: b"],
    [1, 2, 3],
  ],
  ["unless it opens an item of more keys", ["- new/development: 1", "  run: b"], []],
  ["unless it shares its line", ["- {new/development: 1, run: b}"], []],
]) {
  test(`the switch hides an experimental key ${title}`, () => {
    const listing = /<code>(.*?)<\/code>/s.exec(pageOf(["list:", ...lines].join("\n")))[1];
    const marked = listing
      .split("\n")
      .flatMap((line, index) => (line.includes("data-experimental") ? index : []));
    assert.deepEqual(marked, hidden);
  });
}
