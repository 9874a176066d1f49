import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { extend, stepsOf } from "../../scripts/syntax/text/path.js";
import { Pattern } from "../../scripts/model/pattern.js";
import { advance, startOf } from "../../scripts/model/progress.js";

for (const [pattern, path, matches] of [
  [".", ".", true],
  ["*", ".", true],
  ["*", ".a/b.c[]", true],
  [".a*", ".a", true],
  [".a.*.c", ".a.x/y.z[].c", true],
  ["**.c", ".a.b.c", true],
  [".a[].*", ".a[].b", true],
  [".a[b]*", ".ab", false],
  [".a?*", ".ab", false],
  [".a?*", ".a?", true],
  ["!.a*", ".b", false],
  ["#*", "#", true],
  [".+(a|b)*", ".a", false],
  [".+(a|b)*", ".+(a|b)", true],
  [".{a,b}.c", ".b.c", true],
  [".a{,.b}", ".a", true],
  [".{1..3}", ".2", false],
  [".${a,b}", ".$a", true],
  [".{a}*", ".{a}", true],
  [".labels.app\\.io/*", ".labels.app\\.io/name", true],
  ["*.io", ".app\\.io", false],
  ["*.A", ".a", false],
]) {
  test(`${pattern} ${matches ? "matches" : "does not match"} ${path}`, () => {
    assert.equal(new Pattern(pattern, 0).matches(path), matches);
  });
}

test("a path escapes its keys, and reads back", () => {
  const steps = ["a.b", null, "c[0]", "d\\", "e/f"];
  const path = steps.reduce(extend, ".");
  assert.equal(path, ".a\\.b[].c\\[0\\].d\\\\.e/f");
  assert.deepEqual(stepsOf(path), steps);
  assert.deepEqual(stepsOf("a[12].b"), ["a", null, "b"]);
});

test("progress through a pattern agrees with minimatch", () => {
  const pieces = [".a", ".b", "[]", "/", "\\.", "a", "😀"];
  const text = (from) =>
    fc.array(fc.constantFrom(...from), { minLength: 1, maxLength: 4 }).map((p) => p.join(""));
  const agree = fc.property(
    text([...pieces, "*", "*", "*", "{.a,.b}"]),
    text(pieces),
    (glob, path) => {
      const pattern = new Pattern(glob, 0);
      assert.equal(
        advance(startOf([pattern]), path).some((rest) => /^\*?$/.test(rest)),
        pattern.matches(path),
      );
    },
  );
  fc.assert(agree, { seed: 1, numRuns: 3000 });
});
