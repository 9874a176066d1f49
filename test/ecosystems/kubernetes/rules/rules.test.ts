import assert from "node:assert/strict";
import { test } from "node:test";
import { ruleFindings } from "../../../../scripts/ecosystems/kubernetes/rules/rules.js";
import { withDefaults } from "../../../../scripts/ecosystems/kubernetes/server/defaulting.js";
import { locate, sourceOf } from "../../../../scripts/syntax/text/source.js";
import { fromJson } from "../../../../scripts/syntax/yaml/data.js";
import { readData } from "../../../../scripts/syntax/yaml/read.js";

const ruled = (schema, ...rules) => ({
  ...schema,
  "x-kubernetes-validations": rules.map((rule) => (typeof rule === "string" ? { rule } : rule)),
});
const object = (properties) => ({ type: "object", properties });
const list = (items, more = {}) => ({ type: "array", items, ...more });
const [STRING, INTEGER] = [{ type: "string" }, { type: "integer" }];
const formatted = (format) => ({ type: "string", format });
const SET = list(INTEGER, { "x-kubernetes-list-type": "set" });
const PORTS = list(object({ port: INTEGER, name: STRING }), {
  "x-kubernetes-list-type": "map",
  "x-kubernetes-list-map-keys": ["port"],
});

function findings(schema, text) {
  const source = sourceOf("a.yaml", text);
  return ruleFindings(readData(source), schema).map(
    ({ offset, path, code, message }) =>
      `${locate(source, offset).line} ${path} ${code}: ${message}`,
  );
}
const ofValue = (schema, value, ...rules) =>
  findings(object({ a: ruled(schema, ...rules) }), `a: ${value}`);

// prettier-ignore
const TRUE = [
  [INTEGER, "7", "self / 2 == 3", "type(self) == int"],
  [INTEGER, "9007199254740993", "self % 2 == 1"],
  [{ type: "number" }, "3", "self / 2.0 == 1.5"],
  [{ "x-kubernetes-int-or-string": true }, "5", "type(self) == int && self > 4"],
  [{ "x-kubernetes-int-or-string": true }, "5%", "type(self) == string && self.endsWith('%')"],
  [formatted("duration"), "1m30.25s", "self > duration('90s')", "self.getMilliseconds() == 90250"],
  [formatted("duration"), "1w 2 Days 5 min", "self == duration('216h5m')"],
  [formatted("date"), "2026-01-31", "self == timestamp('2026-01-31T00:00:00Z')"],
  [formatted("date-time"), "2026-01-31t09:30:00+01:00", "self.getHours() == 8"],
  [formatted("date-time"), "2026-01-30T23:30:00Z", "self.getDate('Europe/Paris') == 31", "self.getHours('America/St_Johns') == 20"],
  [formatted("date"), "2026-01-31", "self.getDate('UTC') == 31", "self.getDate('-01:00') == 30"],
  [formatted("byte"), "aGk=", "self == b'hi'"],
  [object({ "a-b.c/d__e": INTEGER }), "{a-b.c/d__e: 1}", "self.a__dash__b__dot__c__slash__d__underscores__e == 1"],
  [object({ namespace: STRING }), "{namespace: x}", "self.__namespace__ == 'x'", "self.namespace == 'x'"],
  [object({ b: { ...STRING, nullable: true } }), "{b: null}", "!has(self.b)", "!has(self.constructor)"],
  [{ type: "object", additionalProperties: { type: "number" } }, "{a-b: 1}", "self['a-b'] / 2.0 == 0.5", "'a-b' in self", "self.all(k, k == 'a-b')"],
  [{ type: "object", additionalProperties: { ...STRING, nullable: true } }, "{b: null}", "'b' in self", "!('c' in self)"],
  [list(object({ b: INTEGER })), "[{b: 1}, {}]", "has(self[0].b)", "self.exists_one(x, has(x.b))"],
  [list(INTEGER), "[1, 2]", "self != [2, 1]", "self + [2] == [1, 2, 2]", "2 in self", "self.map(x, self.filter(y, y <= x)) == [[1], [1, 2]]"],
  [SET, "[1, 2]", "self == [2, 1]", "self != [1, 3]", "self + [2, 3] == [3, 2, 1]"],
  [object({ b: PORTS, c: PORTS }), "{b: [{port: 1}, {port: 2}], c: [{port: 2}, {port: 1}]}", "self.b == self.c"],
  [object({ b: PORTS, c: PORTS }), "{b: [{port: 1, name: x}], c: [{port: 1, name: y}]}", "self.b != self.c", "self.b + self.c == self.c"],
  [STRING, "a/b/c", "self.split('/', 2) == ['a', 'b/c']", "self.split('/', -1).size() == 3", "self.split('/', 0) == []", "self.replace('/', '') == 'abc'", "self.replace('/', '', 1) == 'ab/c'", "self.replace('/', '', -1) == 'abc'", "self.substring(2).upperAscii() == 'B/C'"],
  [STRING, "P1", "self.matches('(?i)^p[[:digit:]]$')", `matches(self, r"""\\d""")`, "int(self.substring(1)) == 1", "double('1e3') == 1000.0"],
  [STRING, `${"a".repeat(60)}b`, "!self.matches('^(a+)+$')"],
  [list(STRING), "[192.0.2.1, '2001:db8::1', '::', '64:ff9b::192.0.2.1']", "self.all(x, isIP(x))"],
  [list(STRING), "['', a.example, 192.0.2, 192.0.2.01, 192.0.2.256, 192.0.2.0/24, 'fe80::1%eth0', '::ffff:192.0.2.1', '::FFFF:c000:201', '1::2::3']", "!self.exists(x, isIP(x))"],
  // What cannot be run makes no difference to these.
  [STRING, "x", "self == 'x' || semver(self).major() > 1", "isURL(self) || true"],
];

for (const [schema, value, ...rules] of TRUE) {
  test(`of ${value.slice(0, 50)}, ${rules[0]}`, () => {
    assert.deepEqual(ofValue(schema, value, ...rules), []);
    for (const rule of rules)
      assert.deepEqual(ofValue(schema, value, { rule: `!(${rule})`, message: "No." }), [
        '1 .a invalid-value: "a" fails a rule: No.',
      ]);
  });
}

const PAIR = object({ low: INTEGER, high: INTEGER });
const UNCHECKED = /^1 \.a unchecked: "a" was not checked against the rule `.*`: /;

// prettier-ignore
const FAILURES = [
  [PAIR, "{low: 1}", "self.low >\n  1", "fails the rule `self.low > 1`."],
  [PAIR, "{low: 1}", "self.high > 1", 'fails the rule `self.high > 1`, because "high" is missing.'],
  [PAIR, "{low: 1}", { rule: "self.high > 1", message: "Too low." }, 'fails a rule, because "high" is missing: Too low.'],
  [PAIR, "{low: 1}", { rule: "false", message: "No.", messageExpression: "'%d is low'.format([self.low])" }, "fails a rule: 1 is low"],
  ...["string(self.high)", "' '", "'a\\nb'", "1", "self.?low"].map((messageExpression) =>
    [PAIR, "{low: 1}", { rule: "false", message: "No.", messageExpression }, "fails a rule: No."]),
  [list(INTEGER), "[]", "self[0] > 1", "fails the rule `self[0] > 1`, because a list has no index 0."],
  [STRING, "' 1'", "int(self) > 0", "fails the rule `int(self) > 0`, because the text is not an integer."],
  [STRING, "''", "duration(self) < duration('1s')", "fails the rule `duration(self) < duration('1s')`, because the text is not a duration."],
  [{ "x-kubernetes-int-or-string": true }, "5%", "self > 1", "fails the rule `self > 1`, because > does not take values of these types."],
  [STRING, "x", "self == 'oldSelf' // oldSelf", "fails the rule `self == 'oldSelf' // oldSelf`."],
  [STRING, "x", { rule: "oldSelf.hasValue() || self == oldSelf.orValue('y')", optionalOldSelf: true, message: "No." }, "fails a rule: No."],
  [STRING, "x", { rule: "isURL(self) && false", message: "No." }, "fails a rule: No."],
];

for (const [schema, value, rule, message] of FAILURES) {
  test(`${JSON.stringify(rule)} is an error`, () => {
    assert.deepEqual(ofValue(schema, value, rule), [`1 .a invalid-value: "a" ${message}`]);
  });
}

const MANY = `[${Array.from({ length: 2000 }, (_, index) => index)}]`;

// prettier-ignore
const DOUBTS = [
  [STRING, "x", "semver(self).major() > 1", "confdoc does not have semver()."],
  [SET, "[1]", "sets.contains(self, [1])", "confdoc does not have sets.contains()."],
  [SET, "[1]", "self.indexOf(1) == 0", "confdoc does not have indexOf() for these arguments."],
  [SET, "[1]", "self.all(i, v, v > i)", "confdoc does not have all() with these variables."],
  [PAIR, "{}", "self.low > 1 || isURL('a') || self.high > 1", "confdoc does not have isURL()."],
  [PAIR, "{}", "self.?low.orValue(1) > 0", "confdoc has no optional fields."],
  [PAIR, "{}", { rule: "oldSelf.low.orValue(1) > 0", optionalOldSelf: true }, "confdoc has no optional fields."],
  [PAIR, "{}", "self.low >", "confdoc cannot read its syntax."],
  [PAIR, "{low: !Ref x}", "self.low > 1", 'the value of "low" is not known.'],
  [SET, "[!Ref x]", "1 in self", "its value is not known."],
  [STRING, "😀a", "self.substring(1) == 'a'", "confdoc's substring() miscounts characters such as emoji."],
  [STRING, "ab", "self.indexOf('a', 2) == -1", "clusters differ on indexOf() from the end of a string."],
  [STRING, "x", "self.matches('(')", "the pattern ( cannot be read: a ( has no partner."],
  [list(INTEGER), MANY, "self.all(a, self.all(b, true))", "it takes too much work."],
  [list(INTEGER), MANY, "self.all(a, a in self)", "it takes too much work."],
  [STRING, "x", `[self]${".map(s, s + s + s + s)".repeat(20)}.size() > 0`, "it takes too much work."],
];

for (const [schema, value, rule, reason] of DOUBTS) {
  test(`${JSON.stringify(rule).slice(0, 60)} is unchecked`, () => {
    const found = ofValue(schema, value, rule).map((each) => each.replace(UNCHECKED, ""));
    assert.deepEqual(found, [reason]);
  });
}

test("a long list is within the bound, if the work grows only with its length", () => {
  const rule = "self.filter(x, x >= 0).map(x, x + 1).exists_one(x, x == 2000)";
  assert.deepEqual(ofValue(list(INTEGER), MANY, rule), []);
});

test("the work on a whole document is bounded, and each reason is given once", () => {
  const schema = list(ruled(STRING, `self.matches('a|${"b".repeat(4000)}')`));
  const found = findings(object({ a: schema }), `a:\n${`- ${"a".repeat(2000)}\n`.repeat(20)}`);
  assert.equal(found.length, 1);
  assert.match(found[0], /^6 \.a\[\] unchecked: item 5 .* rules take too much work\.$/);
});

test("no rule runs on a missing or null value, and none that is for updates", () => {
  const never = ruled({ ...STRING, nullable: true }, "false");
  assert.deepEqual(findings(object({ a: never, b: never, c: list(never) }), "{a: , c: [~]}"), []);
  assert.deepEqual(ofValue(PAIR, "{}", "self != oldSelf", "self.?low != oldSelf.?low", " "), []);
});

test("a rule runs on each item, on each value of a map, and under allOf", () => {
  const positive = { rule: "self > 0", message: "No." };
  const schema = object({
    a: list(ruled(INTEGER, positive)),
    b: { type: "object", additionalProperties: ruled(INTEGER, positive) },
    c: { ...PAIR, allOf: [{ properties: { low: ruled({}, positive) } }] },
  });
  assert.deepEqual(findings(schema, "a:\n- 1\n- 0\nb:\n  x.y: 0\nc:\n  low: 0\n"), [
    '3 .a[] invalid-value: item 2 of "a" fails a rule: No.',
    '5 .b.x\\.y invalid-value: "x.y" fails a rule: No.',
    '7 .c.low invalid-value: "low" fails a rule: No.',
  ]);
});

test("fieldPath moves the error to a key below", () => {
  const at = (fieldPath) =>
    ofValue(object({ "b.c": PAIR }), "\n  b.c:\n    low: 1", {
      rule: "false",
      message: "No.",
      fieldPath,
    });
  assert.deepEqual(at("['b.c'].low"), ['3 .a.b\\.c.low invalid-value: "low" fails a rule: No.']);
  assert.deepEqual(at("['b.c'].high"), ['2 .a.b\\.c.high invalid-value: "high" fails a rule: No.']);
});

test("a default that fails a rule is called one", () => {
  const schema = object({ a: ruled({ ...INTEGER, default: 0 }, "self > 0") });
  const [{ message }] = ruleFindings(withDefaults(fromJson({}), schema), schema);
  assert.equal(message, 'the default of "a" fails the rule `self > 0`.');
});

test("a missing field has the name that a file gives it", () => {
  const found = ofValue(object({}), "{}", "self.far__dash__end > 0", "self.__namespace__ > 0");
  assert.match(found.join("\n"), /"far-end" is missing[^]*"namespace" is missing/);
});

test("a rule that gives no boolean is no fault of the file", () => {
  assert.match(ofValue(INTEGER, "1", "self + 1").join(), /unchecked: .*neither true nor false/);
});

test("a day past the end of its month is no timestamp", () => {
  const on = (day) => ofValue(STRING, `${day}T00:00:00Z`, "timestamp(self) == timestamp(self)");
  assert.deepEqual(on("2024-02-29"), []);
  assert.match(on("2026-02-29").join(), /invalid-value: .*not a timestamp/);
});
