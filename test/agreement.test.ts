import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parse } from "yaml";
import { singlePage } from "../scripts/publish/markdown/pages.js";
import { tablePage } from "../scripts/publish/markdown/table-page.js";
import { buildReference } from "../scripts/publish/reference/reference.js";
import { evaluate } from "../scripts/schema/evaluate/evaluate.js";
import { explain } from "../scripts/stages/explain/explain.js";
import { fromJson } from "../scripts/syntax/yaml/data.js";
import { formatExplanation } from "../scripts/system/report/explanation.js";
import { annotated, closed, modelOf, projectOf, ref } from "./harness/model.js";
import { validated } from "./harness/validation.js";

/** explain, comments, the reference and the table all say what validate demands. */

const integer = (rest) => ({ type: "integer", ...rest });
const string = (rest) => ({ type: "string", ...rest });
const at = (schema, rest = {}) => ({
  properties: { it: { description: "It.", ...schema } },
  ...rest,
});
const any = (...values) => ({ anyOf: values.map((each) => ({ const: each })) });

function outputsOf(schema) {
  const model = modelOf(schema);
  const input = { title: "T", model, examples: [], snippets: [], languages: [] };
  const outputs = {
    explain: formatExplanation(explain(model, ".it").result, (_, text) => text),
    comment: annotated("it:\n", model, { detail: "full" }),
    page: singlePage(buildReference(input), "file"),
    table: tablePage(model, "T", "file"),
  };
  return Object.entries(outputs).map(([name, text]) => [name, text.replace(/[`\\]/g, "")]);
}

for (const [title, schema, has, lacks = /$^/] of [
  [
    "two multiples",
    at({ allOf: [integer({ multipleOf: 4 }), { multipleOf: 6 }] }),
    /Multiple of: 12\b/,
  ],
  [
    "decimal multiples",
    at({ allOf: [{ multipleOf: 0.1 }, { multipleOf: 0.25 }] }),
    /Multiple of: 0\.5\b/,
  ],
  ["an integer's decimal multiple", at(integer({ multipleOf: 2.5 })), /Multiple of: 5\b/],
  [
    "two unions",
    at({ allOf: [any("amber", "green"), any("green", "black")] }),
    /green/,
    /amber|black/,
  ],
  [
    "two lists of types",
    at({ allOf: [{ type: ["string", "array"] }, { type: ["array", "boolean"] }] }),
    /list/,
    /string|boolean/,
  ],
  [
    "a barred type",
    at({ type: ["string", "boolean"], not: { type: "boolean" } }),
    /string/,
    /boolean/,
  ],
  [
    "values that are parts of words",
    at({ enum: ["ro", "rw"], description: "Forward from." }),
    /\bro\b[^]*\brw\b/,
  ],
  ["a value over a bound", at({ enum: [2, 8, 512], maximum: 16 }), /\b8\b/, /512/],
  ["a value against a pattern", at({ enum: ["red", "blue"], pattern: "^r" }), /red/, /blue/],
  [
    "a listed value that is barred",
    at({ enum: ["red", "blue"], not: { const: "blue" } }),
    /red/,
    /blue/,
  ],
  [
    "a value that oneOf takes twice",
    at({ oneOf: [{ enum: ["red", "blue"] }, { enum: ["blue", "tan"] }] }),
    /red[^]*tan/,
    /blue/,
  ],
  [
    "several minimums",
    at(integer({ minimum: 37, allOf: [{ minimum: 100 }, { exclusiveMinimum: 38 }] })),
    /at least 100/,
    /3[78]/,
  ],
  [
    "several maximums",
    at({ maximum: 100, allOf: [{ exclusiveMaximum: 37 }] }),
    /less than 37/,
    /100/,
  ],
  [
    "a bound for another type",
    at(string({ minimum: 37, minLength: 2 })),
    /Length: at least 2/,
    /37/,
  ],
  [
    "branches of two types",
    at({ oneOf: [integer({ minimum: 64 }), string({ pattern: "pct$" })] }),
    /64[^]*pct/,
  ],
  [
    "branches of one type",
    at(integer({ anyOf: [{ maximum: 37 }, { minimum: 64 }] })),
    /integer \(range: at most 37\) or integer \(range: at least 64\)/,
  ],
  [
    "a named branch",
    at({ oneOf: [ref("Port"), { type: "array" }] }, { $defs: { Port: integer({ maximum: 64 }) } }),
    /at most 64/,
  ],
  [
    "named items",
    at({ type: "array", items: ref("Port") }, { $defs: { Port: integer({ maximum: 64 }) } }),
    /at most 64/,
  ],
  [
    "a pattern of keys",
    at(integer(), { patternProperties: { "^i": { maximum: 250 } } }),
    /at most 250/,
  ],
  [
    "the other keys of a part",
    at(integer(), { allOf: [{ additionalProperties: { maximum: 250 } }] }),
    /at most 250/,
  ],
  ["barred values", at(string({ not: { enum: ["root", "admin"] } })), /Not:? root or admin/],
  ["a barred key name", at({ propertyNames: { not: { const: "root" } } }), /Key names not root/],
  [
    "the values of a mapping",
    at({ type: "object", additionalProperties: { enum: ["red", "tan"] } }),
    /Each value: red or tan/,
  ],
  [
    "a tuple with an end",
    at({ type: "array", prefixItems: [string()], items: false }),
    /Items: at most 1/,
  ],
  ["a barred pattern", at(string({ not: { pattern: "^kube" } })), /Not like \^kube/],
  ["barred items", at({ type: "array", items: string({ not: { const: "root" } }) }), /not root/],
  ["any other not", at(integer({ not: { minimum: 37, maximum: 64 } })), /urther condition[^]*37/],
  [
    "what a list contains",
    at({ type: "array", contains: { const: "read" }, minContains: 2 }),
    /Contains: read, in at least 2/,
    /Values/,
  ],
  [
    "a key's own name",
    at({ type: "object", propertyNames: { maxLength: 37 } }),
    /Key length: at most 37/,
  ],
  [
    "a string that 1.1 reads otherwise",
    at({ enum: ["off", "lazy"], default: "off" }),
    /"off"/,
    /[^"]\boff\b/,
  ],
  ["a line break in a pattern", at(string({ pattern: "^a\nb" })), /Pattern: \^anb/],
  [
    "a condition",
    at({}, { if: { required: ["b"] }, then: { properties: { it: { maximum: 37 } } } }),
    /at most 37\) when b is set/,
    /Range/,
  ],
]) {
  test(`every output agrees on ${title}`, () => {
    for (const [name, text] of outputsOf(schema)) {
      assert.match(text, has, `${name}:\n${text}`);
      assert.doesNotMatch(text, lacks, `${name}:\n${text}`);
    }
  });
}

const holding = (type) => ({ properties: { a: { properties: { b: { type } } } } });
const $defs = { A: { required: ["a"], properties: { a: string() } }, B: closed({ b: {} }) };

for (const [title, schema, path, expected] of [
  [
    "a required key that is listed nowhere",
    { required: ["a"] },
    ".a",
    { required: true, stability: "stable" },
  ],
  [
    "a key that one named branch requires",
    { oneOf: [ref("A"), ref("B")], $defs },
    ".a",
    { required: false },
  ],
  [
    "a key below two branches",
    { anyOf: [holding("string"), holding("integer")] },
    ".a.b",
    { type: "string or integer" },
  ],
  [
    "a key below two parts",
    { allOf: [holding("number"), holding("integer")] },
    ".a.b",
    { type: "integer" },
  ],
  [
    "a key that a closed part refuses",
    { allOf: [ref("A"), ref("B")], $defs },
    ".a",
    { type: "none" },
  ],
  [
    "a value that one part lists and another describes",
    { properties: { a: { enum: ["x"], anyOf: [{ const: "x", description: "Ex." }] } } },
    ".a",
    { values: [{ name: "x", summary: "Ex." }] },
  ],
  ["keys by their pattern", { patternProperties: { "^x-": string() } }, ".x-*", { type: "string" }],
]) {
  test(`explain knows ${title}`, () => {
    const { result } = explain(modelOf(schema), path);
    assert.deepEqual(result, { ...result, ...expected });
  });
}

for (const [title, schema, row] of [
  [
    "a required mapping",
    { required: ["db"], properties: { db: closed({ host: {} }) } },
    /^\| `db` .*Required/m,
  ],
  [
    "a string or a mapping",
    { properties: { db: { oneOf: [string(), closed({ host: {} })] } } },
    /^\| `db` \| mapping or string/m,
  ],
  ["a required key that is listed nowhere", { required: ["db"] }, /^\| `db` .*Required/m],
]) {
  test(`the table has a row for ${title}`, () =>
    assert.match(tablePage(modelOf(schema), "T", "file"), row));
}

for (const [schema, value, message] of [
  [{ minimum: 100, allOf: [{ exclusiveMinimum: 37 }] }, 5, /must be at least 100,/],
  [{ allOf: [{ multipleOf: 4 }, { multipleOf: 6 }] }, 8, /must be a multiple of 12,/],
  [{ enum: [2, 8, 512], maximum: 16 }, 3, /must be 2 or 8,/],
  [
    { allOf: [{ type: ["string", "array"] }, { type: ["array", "boolean"] }] },
    "a",
    /must be a list,/,
  ],
  [{ minItems: 2, allOf: [{ minItems: 3 }] }, [1], /^"it" must have at least 3 items\.$/],
]) {
  test(`validate advises only what passes ${JSON.stringify(schema)}`, () => {
    const { diagnostics } = validated(
      projectOf({ "schema.json": at(schema) }),
      JSON.stringify({ it: value }),
    );
    assert.match(diagnostics.map((each) => each.message).join("\n"), message);
  });
}

test("the table has patterns as code, and no keys below a value that can be no mapping", () => {
  const table = tablePage(
    modelOf(at(string({ pattern: "^a*$", properties: { b: {} } }))),
    "T",
    "file",
  );
  assert.match(table, /Pattern: `\^a\*\$`\./);
  assert.doesNotMatch(table, /it\.b/);
});

const SCALARS = [null, true, 0, 1, 2.5, 4, 6, 12, 13, "", "a", "ab", "ba", "off", "abc"];
const scalar = fc.constantFrom(...SCALARS);
const type = fc.constantFrom("string", "integer", "number", "boolean", "null", "array");
const { schema: anySchema } = fc.letrec((tie) => ({
  keyword: fc.oneof(
    { maxDepth: 3 },
    fc.record({ type: fc.uniqueArray(type, { minLength: 1, maxLength: 3 }) }),
    fc.record({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 5 }) }),
    fc.record({ const: scalar }),
    ...[
      ["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum", "multipleOf"],
      ["minLength", "maxLength"],
    ].map((names) =>
      fc
        .tuple(fc.constantFrom(...names), fc.constantFrom(1, 2, 4, 6))
        .map(([name, n]) => ({ [name]: n })),
    ),
    fc.record({ pattern: fc.constantFrom("^a", "b") }),
    fc.record({ not: tie("schema") }),
    ...["allOf", "allOf", "anyOf", "oneOf"].map((name) =>
      fc.record({ [name]: fc.array(tie("schema"), { minLength: 1, maxLength: 3 }) }),
    ),
  ),
  schema: fc
    .array(tie("keyword"), { minLength: 1, maxLength: 3 })
    .map((all) => Object.assign({}, ...all)),
}));

const read = (text) => parse(text, { version: "1.1" });

function inRange(text, n) {
  const plain = text
    .replace(/exactly (.*)/, "$1 to $1")
    .replace(/(.*) to (.*)/, "at least $1, at most $2");
  return plain.split(", ").every((part) => {
    const [, words, bound] = /(.*) (.*)/.exec(part);
    return {
      "at least": n >= +bound,
      "at most": n <= +bound,
      "more than": n > +bound,
      "less than": n < +bound,
    }[words];
  });
}

/** What a reader of an explanation would conclude of a scalar, by the lines that leave no doubt. */
function passes({ type: written, constraints, values }, value) {
  const [isNumber, isString] = [typeof value === "number", typeof value === "string"];
  const names = value === null ? "null" : Number.isInteger(value) ? "integer|number" : typeof value;
  const isListed = values.some(({ name }) => read(name) === value);
  const isOpen =
    values.every(({ name }) => name === "null") ||
    value === null ||
    constraints.some((line) => line.startsWith("Other values"));
  const tests = {
    "Always:": (text) => read(text) === value,
    "Range:": (text) => !isNumber || inRange(text, value),
    "Multiple of:": (text) => !isNumber || value % text === 0,
    "Length:": (text) => !isString || inRange(text, value.length),
    "Pattern:": (text) => !isString || new RegExp(text).test(value),
    "Not like": (text) => !isString || !new RegExp(text).test(value),
    Not: (text) => !text.split(" or ").some((each) => read(each) === value),
  };
  const meets = (line) => {
    const label = Object.keys(tests).find((each) => line.startsWith(each));
    return !label || tests[label](line.slice(label.length + 1));
  };
  const hasType = isListed || new RegExp(`\\b(any|${names})\\b`).test(written);
  return hasType && (isListed || isOpen) && constraints.every(meets);
}

test("explain rules out no valid value, offers no invalid one, and without a union leaves nothing out", () => {
  let exact = 0;
  const property = fc.property(anySchema, anySchema, fc.boolean(), (own, other, hasPattern) => {
    const schema = {
      properties: { it: own },
      ...(hasPattern && { patternProperties: { "^i": other } }),
    };
    const model = modelOf(schema);
    const { result } = explain(model, ".it");
    const isValid = (it) =>
      evaluate(model.schema, fromJson({ it }), { formats: true }).verdict === "valid";
    const told = JSON.stringify(result);
    for (const { name } of result.values) assert.ok(isValid(read(name)), `${name} in ${told}`);
    // A type with a name, a union and a further condition send the reader elsewhere.
    const isWhole =
      !/Further|Value:|Other values/.test(told) && !/(any|one)Of/.test(JSON.stringify(schema));
    if (/[A-Z]/.test(result.type)) return;
    for (const value of SCALARS) {
      if (isValid(value) || (isWhole && value !== null && result.values[0]?.name !== "null"))
        assert.equal(passes(result, value), isValid(value), `${JSON.stringify(value)} in ${told}`);
    }
    exact += Number(isWhole);
  });
  const numRuns = Number(process.env.RUNS ?? 500);
  fc.assert(property, { seed: Number(process.env.SEED ?? 19), numRuns });
  assert.ok(exact > numRuns / 4, `only ${exact} were compared both ways`);
});
