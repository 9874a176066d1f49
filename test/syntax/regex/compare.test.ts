import assert from "node:assert/strict";
import { test } from "node:test";
import {
  isLooser,
  matchesAnything,
  neverBothMatch,
} from "../../../scripts/syntax/regex/compare.js";

for (const [tight, loose] of [
  ["^(a|b)$", "^(b|c|a)$"],
  ["^a$", "^a$|^b$"],
  ["^a$", "a"],
  ["^\\d{2,3}$", "^[0-9a-f]{1,}$"],
  ["^[a-z]+(-[a-z]+)?$", "^\\w+(?:[-.][a-z]+)*$"],
]) {
  test(`${loose} is looser than ${tight}`, () => {
    assert.deepEqual([isLooser(tight, loose), isLooser(loose, tight)], [true, false]);
  });
}

for (const [before, after] of [
  ["^(?![a])", "^(?![ab])"],
  ["^[^a]$", "^[^ab]$"],
  ["^a$", "^ab?c$"],
  ["^[\\s\\S]*$", "^.*$"],
  ["^[\\uD83D\\uDE00]$", "^[a]$"],
  ["^a\\b", "^a[b]"],
  ["^(a)\\1$", "^(a|b)\\1?b$"],
]) {
  test(`${after} is not known to be looser than ${before}`, () => {
    assert.equal(isLooser(before, after), false);
  });
}

test("a pattern matches anything only if it matches across a line break", () => {
  for (const body of ["", ".*", "(.*)", ".+"]) {
    for (const pattern of [body, `^${body}`, `${body}$`, `^${body}$`]) {
      const matches = ["", "a", "a\nb", "\n"].every((each) => new RegExp(pattern).test(each));
      assert.equal(matchesAnything(pattern), matches, pattern);
    }
  }
});

test("patterns are apart only where their anchored beginnings differ", () => {
  const others = ["^env_", "^x", "^y?x-", "^y|x-", "y"];
  assert.deepEqual(
    others.filter((other) => neverBothMatch("^x-", other)),
    ["^env_"],
  );
});
