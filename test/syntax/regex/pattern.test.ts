import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { RE2JS } from "re2js";
import { templateOf, matches, readPattern } from "../../../scripts/syntax/regex/pattern.js";

const r = String.raw;

for (const [pattern, yes, no] of [
  ["(?i)^(info|debug)$", "INFO", "loud"],
  ["^a(?i:b)c$", "aBc", "aBC"],
  ["(?i)^(?!test)[a-z]+$", "Prod", "TESTing"],
  ["(?s)^a.b$", "a\nb", "ab"],
  ["(?m)^b$", "a\nb\nc", "abc"],
  ["(?x) ^ a \\  b # two letters\n $", "a b", "ab"],
  ["^(?P<w>[a-z]+)-(?P=w)$", "ab-ab", "ab-ac"],
  [r`^(['"]).*\1$`, "'a'", `'a"`],
  [r`^(?!.*(.)\1)`, "abab", "abba"],
  ["^[[:alnum:]_]+$", "a_1", "a]"],
  ["^[[:^digit:]1]$", "1", "2"],
  [r`\Aa\z`, "a", "Aaz"],
  [r`^\pL\p{Greek}\x{41}$`, "éβA", "ébA"],
  [r`^\Qa.b\E+$`, "a.bb", "axb"],
  ["^[]a]+$", "]a", "b"],
  ["^[^][]$", "a", "["],
  [r`^[\w-.]\_\p{L}$`, "-_é", ",_é"],
  ["^a{,2}$", "aa", "aaa"],
  ["^a{b}$", "a{b}", "ab"],
  ["(?<![a-z])x(?<=1x)", "1x", "ax"],
  ["^.$", "😀", "ab"],
  ["^([a-z0-9]+-?)+$", "a-b", `${"a".repeat(5000)}_`],
  ["^(?=.{1,9999}$)((a*)*)*$", "aa", `${"a".repeat(100)}_`],
]) {
  test(`the pattern ${pattern}`, () => {
    assert.deepEqual([matches(pattern, yes), matches(pattern, no)], [true, false]);
  });
}

for (const pattern of [
  "(",
  "a)",
  "[a",
  "*a",
  "a**",
  "[z-a]",
  "a{2,1}",
  "(?>a)",
  "a++",
  r`\h`,
  "[a&&[b]]",
  r`\2`,
]) {
  test(`${pattern} cannot be read, and says why`, () => {
    assert.equal(typeof readPattern(pattern), "string");
    assert.equal(matches(pattern, "a"), undefined);
  });
}

test("too much work gives no answer, and a long text is not too much", () => {
  assert.equal(matches(r`(.*)(.*)(.*)\1\2\3x`, "abcdefghij".repeat(50)), undefined);
  assert.equal(matches("^[a-z]*$", "a".repeat(300_000)), true);
});

test("a pattern of fixed ends has a form", () => {
  assert.deepEqual([r`^\$\{\{.*\}\}$`, "^a.+", "^a[0-9]+b$"].map(templateOf), [
    "${{…}}",
    undefined,
    undefined,
  ]);
});

function patterns(leaves, openers) {
  const counts = fc.constantFrom("", "", "*", "+", "?", "{2}", "{1,2}", "*?");
  const { sequence } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(fc.constantFrom(...leaves), counts).map((parts) => parts.join("")),
      fc.constantFrom("^", "$", r`\b`, "|"),
      fc
        .tuple(fc.constantFrom(...openers), tie("sequence"), counts)
        .map(([open, body, count]) => `${open}${body})${/[=!]/.test(open) ? "" : count}`),
    ),
    sequence: fc.array(tie("term"), { maxLength: 4 }).map((terms) => terms.join("")),
  }));
  return sequence;
}

const texts = fc.string({ unit: fc.constantFrom(..."abA1 -\n"), maxLength: 6 });
const LEAVES = ["a", "b", ".", "[ab]", "[^a]", r`\d`, r`\s`, r`\W`];

for (const [name, arbitrary, oracle] of [
  [
    "JavaScript",
    patterns(LEAVES, ["(", "(?:", "(?=", "(?!", "(?<=", "(?<!"]),
    (p) => new RegExp(p, "u"),
  ],
  [
    "RE2",
    patterns([...LEAVES, "[[:upper:]-]", r`\pL`], ["(", "(?i:", "(?s:", "(?m:", "((?i)"]),
    (p) => RE2JS.compile(p),
  ],
]) {
  test(`gives the answers of ${name}`, () => {
    const property = fc.property(
      arbitrary,
      texts,
      (p, text) => matches(p, text) === oracle(p).test(text),
    );
    fc.assert(property, {
      seed: Number(process.env.SEED ?? 10),
      numRuns: Number(process.env.RUNS ?? 3000),
    });
  });
}
