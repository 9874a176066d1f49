import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "yaml";
import { sampleOf } from "../../../scripts/system/jobs/sample.js";
import { closed, DEFAULTS, projectOf } from "../../harness/model.js";

const text = { type: "string" };
const whole = { type: "integer" };
const having = (properties, rest = {}) => ({
  properties,
  required: Object.keys(properties),
  ...rest,
});
const when = (key, value) => having({ [key]: { const: value } });
const listOf = (items, rest) => ({ type: "array", items, ...rest });
const distinct = (minItems, items) => listOf(items, { minItems, uniqueItems: true });
const mode = having({ mode: { enum: ["plain", "tls"] } });
const port = { properties: { port: whole } };
const sinks = {
  oneOf: [
    { required: ["kind"], properties: { kind: { const: "file" }, path: text } },
    { required: ["kind"], properties: { kind: { const: "http" }, retries: whole } },
  ],
};

/** The value of a key with this schema. `validate` has passed it, or there would be a warning. */
function valueOf(schema, paths = []) {
  const project = projectOf({ "schema.json": having({ it: schema }) });
  const asked = paths.map((path) => `.it${path}`);
  const result = sampleOf(project, asked, DEFAULTS, assert.fail);
  assert.deepEqual(result.diagnostics, [], result.text);
  return parse(result.text).it;
}

const CASES = {
  conditions: [
    [
      "else: false",
      {
        ...having({ db: text }),
        if: when("db", "sqlite"),
        then: { required: ["wal"] },
        else: false,
      },
      { db: "sqlite", wal: "change-me" },
    ],
    ["then: false", { ...mode, if: when("mode", "plain"), then: false }, { mode: "tls" }],
    [
      "nested, in allOf",
      {
        ...mode,
        allOf: [
          {
            if: when("mode", "plain"),
            then: { if: when("a", 1), then: having({ b: whole }), else: false },
          },
        ],
      },
      { mode: "plain", a: 1, b: 0 },
    ],
    ["on a scalar", { ...whole, if: { maximum: 9 }, then: false }, 10],
    [
      "a key under then",
      { ...mode, if: when("mode", "tls"), then: port },
      { mode: "tls", port: 0 },
      [".port"],
    ],
    [
      "a key under else",
      { ...mode, if: when("mode", "plain"), else: port },
      { mode: "tls", port: 0 },
      [".port"],
    ],
    [
      "a key under a dependent schema",
      { dependentSchemas: { host: port } },
      { port: 0, host: "change-me" },
      [".port"],
    ],
    [
      "a key further down",
      { ...mode, if: when("mode", "tls"), then: { properties: { net: port } } },
      { mode: "tls", net: { port: 0 } },
      [".net.port"],
    ],
    [
      "a chain of dependent keys",
      { required: ["a"], dependentRequired: { b: ["c"], a: ["b"] } },
      { a: "change-me", b: "change-me", c: "change-me" },
    ],
    [
      "a required key that is listed nowhere",
      { properties: { a: { required: ["b"] } } },
      { a: { b: "change-me" } },
      [".a.b"],
    ],
  ],
  unions: [
    ["the branch that has the key", sinks, { kind: "http", retries: 0 }, [".retries"]],
    [
      "two branches of an anyOf",
      { anyOf: [having({ a: whole }), having({ b: whole })] },
      { a: 0, b: 0 },
      [".a", ".b"],
    ],
    [
      "branches that take an empty mapping",
      { type: "object", oneOf: [closed({ url: text }), closed({ path: text })] },
      { url: "change-me" },
    ],
    ["branches that take one number", { oneOf: [whole, { ...whole, maximum: 50 }] }, 51],
    [
      "many unions, each with a first branch that cannot be met",
      {
        type: "object",
        allOf: Array.from({ length: 20 }, (_, i) => ({
          properties: { [`k${i}`]: { const: 1 } },
          anyOf: [when(`k${i}`, 0), { required: [] }],
        })),
      },
      {},
    ],
    ["a plain branch before a pattern", { anyOf: [{ ...text, pattern: "^z" }, whole] }, 0],
  ],
  not: [
    ["values", { ...whole, not: { enum: [0, 1, -1, 2] } }, -2],
    ["a pattern", { ...text, not: { pattern: "-" } }, "change_me"],
    ["a type", { not: text }, 0],
    ["whole numbers", { type: "number", not: whole }, 0.5],
    [
      "a key",
      { properties: { a: whole, b: whole }, minProperties: 1, not: { required: ["a"] } },
      { b: 0 },
    ],
    ["a value of a key", { ...mode, not: when("mode", "plain") }, { mode: "tls" }],
    ["an item", listOf(whole, { minItems: 1, not: { contains: { const: 0 } } }), [1]],
  ],
  strings: [
    ["maxLength", { ...text, maxLength: 3 }, "cha"],
    ["minLength", { ...text, minLength: 11 }, "change-mexx"],
    ["a pattern that takes the placeholder", { ...text, pattern: "^[a-z-]+$" }, "change-me"],
    ["a pattern with room for a word", { ...text, pattern: "^s3://" }, "s3://change-me"],
    ["a pattern of capitals", { ...text, pattern: "^[A-Z_]+$" }, "CHANGE_ME"],
    ["a pattern, rather than null", { type: ["string", "null"], pattern: "^\\d+s$" }, "1s"],
    ["a pattern and a length", { ...text, pattern: "^\\d+s$", minLength: 4 }, "111s"],
    ["two patterns", { ...text, pattern: "^/", allOf: [{ pattern: "\\.pem$" }] }, "/change-me.pem"],
    ["a format and a length", { ...text, format: "uri", maxLength: 16 }, "http://change-me"],
    ["a format and a pattern", { ...text, format: "uri", pattern: "^wss:" }, "wss:change-me"],
  ],
  numbers: [
    ["two multiples", { ...whole, minimum: 1, multipleOf: 4, allOf: [{ multipleOf: 6 }] }, 12],
    ["a decimal multiple", { type: "number", multipleOf: 0.1, exclusiveMinimum: 0.2 }, 0.3],
    ["a whole multiple of a decimal", { ...whole, multipleOf: 0.7, minimum: 1 }, 7],
    ["the tightest bound", { ...whole, maximum: -3, allOf: [{ exclusiveMaximum: -8 }] }, -9],
  ],
  keys: [
    [
      "by a pattern",
      closed({}, { minProperties: 2, patternProperties: { "^[A-Z]{3}$": whole } }),
      { AAA: 0, AAB: 0 },
    ],
    [
      "by a length",
      { type: "object", minProperties: 2, propertyNames: { maxLength: 4 } },
      { exam: "change-me", exa2: "change-me" },
    ],
    [
      "by listed names",
      {
        minProperties: 2,
        additionalProperties: whole,
        propertyNames: { anyOf: [{ const: "a" }, { const: "b" }] },
      },
      { a: 0, b: 0 },
    ],
    ["by a wildcard", { additionalProperties: port }, { example: { port: 0 } }, [".*.port"]],
    [
      "by a wildcard with a prefix",
      { patternProperties: { "^a-": text, "^x-": port } },
      { "x-example": { port: 0 } },
      [".x-*.port"],
    ],
  ],
  lists: [
    [
      "several contains",
      listOf(text, { allOf: [{ contains: { const: "r" } }, { contains: { const: "w" } }] }),
      ["r", "w"],
    ],
    [
      "two contains in one item",
      listOf(whole, {
        maxItems: 1,
        contains: { minimum: 3 },
        allOf: [{ contains: { multipleOf: 2 } }],
      }),
      [4],
    ],
    [
      "minContains",
      listOf(whole, { contains: { minimum: 5 }, minContains: 2, uniqueItems: true }),
      [5, 6],
    ],
    ["maxContains", listOf(whole, { minItems: 2, contains: { const: 0 }, maxContains: 1 }), [0, 1]],
    ["distinct strings", distinct(3, text), ["change-me", "change-me2", "change-me3"]],
    ["distinct mappings", distinct(3, having({ n: whole })), [{ n: 0 }, { n: 1 }, { n: -1 }]],
    ["a tuple", { prefixItems: [text, whole], minItems: 2 }, ["change-me", 0]],
    [
      "the item of a tuple that has the key",
      { prefixItems: [text, port] },
      ["change-me", { port: 0 }],
      ["[].port"],
    ],
    ["an index", listOf(port), [{}, { port: 0 }], ["[1].port"]],
    [
      "keys of two branches",
      listOf(sinks),
      [
        { kind: "http", retries: 0 },
        { kind: "file", path: "change-me" },
      ],
      ["[].retries", "[].path"],
    ],
  ],
};

for (const [kind, cases] of Object.entries(CASES)) {
  for (const [title, schema, value, paths] of cases) {
    test(`a sample meets ${kind}: ${title}`, () => assert.deepEqual(valueOf(schema, paths), value));
  }
}

const FORMATS = `date time date-time duration hostname idn-hostname ipv4 ipv6 uri uri-reference
  iri iri-reference uri-template uuid json-pointer relative-json-pointer byte email idn-email regex`;

test("a sample has three different strings of each format", () => {
  for (const format of FORMATS.split(/\s+/))
    assert.equal(new Set(valueOf(distinct(3, { ...text, format }))).size, 3, format);
});
