import assert from "node:assert/strict";
import { test } from "node:test";
import { compat } from "../../../scripts/stages/compat/compat.js";
import { releaseOf } from "../../../scripts/system/jobs/compat.js";
import { closed, modelOf, projectOf, ref } from "../../harness/model.js";

export const changes = (before, after, policy?) =>
  compat({ model: modelOf(before) }, { model: modelOf(after) }, policy);

/** The same for two projects, each given as its files. `more` has the flag `policy`, and members for either side. */
export function between(before, after, more = {}) {
  const problems = [];
  const side = (files) => releaseOf(projectOf(files), (each) => problems.push(each));
  const found = compat(
    { ...side(before), ...more.before },
    { ...side(after), ...more.after },
    more.policy,
  );
  return [...problems, ...found];
}

export const brief = (diagnostics) => diagnostics.map(({ code, message }) => `${code} ${message}`);

/** A format whose stable type `Item` has this schema for its property `x`. */
export const withX = (x, $defs = {}) =>
  closed({ item: ref("Item") }, { title: "Root", $defs: { Item: closed({ x }), ...$defs } });

const CODES = {
  breaking: "breaking-change",
  unjudged: "unjudged-change",
  added: "addition",
  relaxed: "relaxation",
  compatible: "compatible-change",
  accepted: "accepted-break",
  unused: "invalid-settings",
  deprecated: "deprecation",
  review: "behavior-change",
  exempt: "experimental-change",
};

/** Each expected change is a verdict and then some words of its message. */
export function assertChanges(diagnostics, expected) {
  const wanted = [expected].flat().map((each) => /^(\w+) ?(.*)/.exec(each).slice(1));
  const found = brief(diagnostics).join("\n");
  assert.equal(diagnostics.length, wanted.length, found);
  for (const [verdict, words] of wanted) {
    const severity =
      { breaking: "error", unjudged: "error", review: "warning", unused: "warning" }[verdict] ??
      "info";
    const fits = (each) =>
      each.code === CODES[verdict] && each.severity === severity && each.message.includes(words);
    assert.ok(diagnostics.some(fits), `No "${verdict} ${words}" in:\n${found}`);
  }
}

/** A row is a name, two schemas, the changes from the first to the second, and those back. */
export function bothWays(rows, format = withX) {
  for (const [name, a, b, forth, back] of rows) {
    test(name, () => assertChanges(changes(format(a), format(b)), forth));
    test(`${name}, undone`, () => assertChanges(changes(format(b), format(a)), back));
  }
}
