import assert from "node:assert/strict";
import { test } from "node:test";
import { findGaps } from "../../../scripts/stages/lint/gaps.js";
import { lint } from "../../../scripts/stages/lint/lint.js";
import { withStubs } from "../../../scripts/stages/lint/stubs.js";
import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { closed, modelOf, ref } from "../../harness/model.js";
import { brief, doublingSchema, ownProject } from "../../harness/validation.js";

const SCHEMA = {
  type: "object",
  properties: {
    tree: ref("Node"),
    labels: { description: "Labels.", type: "object", additionalProperties: { type: "string" } },
    jobs: { description: "Jobs.", additionalProperties: closed({ run: { description: "Run." } }) },
    mode: ref("Mode"),
  },
  $defs: {
    Node: closed({ size: { type: "integer" }, next: ref("Node") }, { description: "A node." }),
    Mode: { description: "Mode.", enum: ["fast", "slow", null] },
  },
};
const rule = (type, keys, ...path_patterns) => ({
  type,
  property_descriptions: Object.fromEntries(keys.map((key) => [key, "Text."])),
  path_patterns,
});
const MODE = { type: "Mode", enum_descriptions: { fast: "Fast.", slow: "Slow." } };
const SIZE = rule("Node", ["size"]);

for (const [title, rules, ...expected] of [
  ["a complete set", [SIZE, MODE]],
  ["a pattern for every depth", [rule("N", ["size"], ".tree*"), MODE]],
  [
    "a gap deep in a recursion",
    [rule("N", ["size"], ".tree{,.next,.next.next}"), MODE],
    /missing-description \.tree\.next\.next\.next\.size has/,
  ],
  [
    "a shadowed text",
    [SIZE, rule("Late", ["size"], ".tree"), MODE],
    /^7:5 unused-description .*rule Late .*rule Node, at line 1/,
  ],
  ["a text that is shadowed only at some places", [rule("Early", ["size"], ".tree"), SIZE, MODE]],
  [
    "no such property",
    [rule("Node", ["size", "sise"]), MODE],
    /^4:5 unused-description .*Did you mean "size"/,
  ],
  ["no such type", [SIZE, MODE, rule("Nod", ["size"])], /unused-description .*Did you mean "Node"/],
  [
    "a dead pattern",
    [rule("N", ["size"], ".tree*", ".tree.nxt"), MODE],
    /^6:7 dead-pattern .*"\.tree\.nxt"/,
  ],
  [
    "a misspelt pattern under an open root",
    [SIZE, MODE, rule("N", ["size"], ".trea.next")],
    /dead-pattern/,
  ],
  [
    "a pattern that ends at a scalar",
    [SIZE, MODE, rule("N", ["size"], ".tree.size")],
    /dead-pattern/,
  ],
  ["a key of an open mapping", [SIZE, MODE, rule("Labels", ["app.io/name"], ".labels")]],
  ["a place under a user's key", [SIZE, MODE, rule("Job", ["run"], ".jobs.build", ".jobs.test-*")]],
  [
    "an undescribed enum value",
    [SIZE, { type: "Mode", enum_descriptions: { fast: "F." } }],
    /missing-enum-description .*"slow"/,
  ],
  [
    "an unknown enum value",
    [SIZE, MODE, { type: "Mode", enum_descriptions: { fsat: "F." } }],
    /unknown-enum-value .*"fast"/,
  ],
  [
    "a second description of a type",
    [{ ...SIZE, description: "A." }, MODE, { type: "Node", description: "B." }],
    /unused-description .*shadows/,
  ],
  [
    "a stub",
    [{ type: "Node", property_descriptions: { size: "TODO" } }, MODE],
    /^3:5 unfilled-stub/,
  ],
]) {
  test(title, () => {
    const lines = brief(lint(modelOf(SCHEMA, rules)));
    assert.equal(lines.length, expected.length, lines.join("\n"));
    expected.forEach((pattern, index) => assert.match(lines[index], pattern));
  });
}

test("this project has no finding", () => assert.deepEqual(lint(ownProject().model), []));

test("a billion places, and a pattern for each type", () => {
  const rules = Array.from({ length: 30 }, (_, i) =>
    rule(`T${i}`, ["left", "right"], `.${Array(i).fill("*").join(".")}`),
  );
  const missing = lint(modelOf(doublingSchema(), rules)).filter(
    ({ severity }) => severity === "error",
  );
  assert.deepEqual(
    missing.map(({ path }) => path),
    [`${".left".repeat(30)}.end`],
  );
});

for (const [title, original] of [
  ["an empty file", ""],
  ["a file of comments", "# Rules."],
  ["CRLF and no last newline", "- type: Mode # mine\r\n  description: >\r\n    Text."],
  ["an indented list that is closed", "---\n  - type: Mode\n...\n# After.\n"],
  ["an empty flow list", "[] # none\n"],
  ["a flow list", "[{ type: Mode }, ] # one\n"],
]) {
  test(`--fix only adds to ${title}`, () => {
    const fixed = withStubs(sourceOf("rules", original), findGaps(modelOf(SCHEMA, original)));
    const added = fixed.length - original.length;
    const cuts = Array.from(
      { length: original.length + 1 },
      (_, i) => fixed.slice(0, i) + fixed.slice(i + added),
    );
    assert.ok(cuts.includes(original), fixed);
    if (original.includes("\r")) assert.doesNotMatch(fixed, /[^\r]\n/);
    assert.deepEqual(
      lint(modelOf(SCHEMA, fixed)).map(({ code }) => code),
      Array(3).fill("unfilled-stub"),
    );
    assert.deepEqual(lint(modelOf(SCHEMA, fixed.replaceAll("TODO", "Text."))), []);
    assert.equal(withStubs(sourceOf("rules", fixed), findGaps(modelOf(SCHEMA, fixed))), fixed);
  });
}

test("each branch of a union has its own properties", () => {
  const pet = (kind, size) => closed({ kind: { const: kind, description: "Kind." }, size });
  const schema = {
    oneOf: [ref("Cat"), ref("Dog")],
    $defs: { Cat: pet("cat", { description: "Size." }), Dog: pet("dog", {}) },
  };
  assert.match(brief(lint(modelOf(schema, []))).join(), /^\S+ missing-description [^,]* of Dog\.$/);
  assert.deepEqual(lint(modelOf(schema, [rule("Cat", ["size"]), rule("Dog", ["size"])])), []);
});

test("a pattern can cover the keys of a patternProperties", () => {
  const schema = closed({}, { patternProperties: { "^job-[a-z]+$": closed({ run: {} }) } });
  assert.deepEqual(lint(modelOf(schema, [rule("Job", ["run"], ".job-*")])), []);
  assert.deepEqual(
    lint(modelOf(schema, [rule("Job", ["run"], ".task-*", ".*")])).map(({ code }) => code),
    ["dead-pattern"],
  );
});

test("two types of one title each get their own stub", () => {
  const titled = { description: "Text.", title: "Settings", properties: { x: {} } };
  const schema = closed({ a: titled, b: titled });
  const fixed = withStubs(sourceOf("rules", ""), findGaps(modelOf(schema, [])));
  assert.deepEqual(lint(modelOf(schema, fixed.replaceAll("TODO", "Text."))), []);
});
