import assert from "node:assert/strict";
import { test } from "node:test";
import { hasNoText, shortestText } from "../../../scripts/syntax/regex/example.js";

const ANY = { matching: [], notMatching: [], otherThan: [], minLength: 0, maxLength: Infinity };

for (const [matching, more, expected] of [
  [["^[0-9]+(ms|s)$"], {}, "1s"],
  [["^v\\d+\\.\\d+\\.\\d+$"], {}, "v1.1.1"],
  [["^(ab)+$"], { minLength: 3 }, "abab"],
  [["^(ab)+$"], { minLength: 3, maxLength: 3 }, undefined],
  [["^x", "y$", "\\d"], {}, "x1y"],
  [["^a", "^b"], {}, undefined],
  [["^(?=.*[A-Z])(?=.*\\d)(?!a).{4,}$"], {}, "ba1A"],
  [["^[a-c]$"], { notMatching: ["a"], otherThan: ["b"] }, "c"],
  [["^[A-Z]{2}$"], { otherThan: ["AA", "AB"] }, "AC"],
  [["^(a|bb)$"], { otherThan: ["a", "bb"] }, undefined],
  [["^(a*)*b$"], {}, "b"],
  [["^\\p{Greek}é$"], {}, "Ͱé"],
  [["(?i)^OK$"], {}, "ok"],
  [["^(a?){99999}$"], { minLength: 1 }, undefined],
  [["^a{999999999}$"], {}, undefined],
  [["^a"], { minLength: 2 ** 31 }, undefined],
]) {
  test(`the shortest text for ${matching.join(" and ")} ${JSON.stringify(more)}`, () => {
    assert.equal(shortestText({ ...ANY, matching, ...more }), expected);
  });
}

for (const [before, after, isCertain] of [
  ["UA-\\d+", "(UA-\\d+)|(G-\\w+)", true],
  ["^node1[68]$", "^node(1[68]|20)$", true],
  ["^(?!x)\\w+$", "^[^x]", true],
  ["^[^a]$", "^.$", false],
  ["^\\s$", "^[\\t-\\r ]$", false],
  ["^\\S$", "^[\\x00-\\x7f]$", false],
  ["(?i)^k$", "^[kK]$", false],
  ["^[à-ü]$", "^[à-é]$", false],
  ["a", "\\ba", false],
]) {
  test(`it is ${isCertain ? "" : "not "}certain that ${after} matches all that ${before} does`, () => {
    assert.equal(hasNoText({ ...ANY, matching: [before], notMatching: [after] }), isCertain);
  });
}
