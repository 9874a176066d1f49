import assert from "node:assert/strict";
import { test } from "node:test";
import { closed, projectOf, refusalOf } from "../../harness/model.js";
import { brief, doublingSchema, ownProject, validated } from "../../harness/validation.js";

const otel = ownProject();
const HEAD = 'file_format: "1.1"\n';
const processor = (lines) =>
  `${HEAD}tracer_provider:\n  processors:\n${lines.replace(/^/gm, "    ")}\n`;

function says(diagnostics, expected) {
  const lines = brief(diagnostics);
  assert.equal(lines.length, expected.length, lines.join("\n"));
  expected.forEach((pattern, index) => assert.match(lines[index], pattern));
}

for (const [title, text, ...expected] of [
  ["an empty file", "", /^1:1 missing-key The configuration needs the key "file_format"/],
  ["a misspelt required key", 'file_fromat: "1.1"', /^1:1 missing-key .* "file_fromat"/],
  [
    "a misspelt section",
    `${HEAD}tracer_providers: {}`,
    /^2:1 unknown-key .*Did you mean "tracer_provider"/,
  ],
  [
    "an unknown key under an anchor, once",
    processor("- simple: &s\n    exporter: {console: }\n    zzz: 1\n- batch: *s"),
    /^6:9 unknown-key/,
  ],
  ["a key of the user's own", `${HEAD}x-anchors: {}`],
  ["an unquoted version", "file_format: 1.0", /^1:14 wrong-type .*Put it in quotes: "1\.0"/],
  ["a pre-release", "file_format: 1.0-rc.2"],
  ["another major version", 'file_format: "0.3"', /^1:14 version-mismatch .*another major/],
  ["a newer minor version", 'file_format: "1.10"', /^1:14 version-mismatch .*newer/],
  ["a near-miss value", `${HEAD}log_level: INFO`, /^2:12 invalid-value .*Did you mean "info"/],
  ["a value of the wrong type for an enum", `${HEAD}log_level: 3`, /^2:12 invalid-value/],
  [
    "a quoted number",
    `${HEAD}attribute_limits: {attribute_count_limit: "5"}`,
    /Leave out the quotes/,
  ],
  ["yes for true", `${HEAD}disabled: yes`, /^2:11 wrong-type .*Write true or false/],
  [
    "a bound",
    `${HEAD}attribute_limits: {attribute_count_limit: -1}`,
    /must be at least 0, but it is -1/,
  ],
  ["a duplicate key", `${HEAD}disabled: true\ndisabled: 5`, /^3:1 duplicate-key .*at line 2/],
  [
    "a mixed list in a union",
    `${HEAD}resource:\n  attributes:\n  - {name: a, value: [a, b, 1]}`,
    /^4:29 wrong-type Item 3/,
  ],
  [
    "a mapping in a union",
    `${HEAD}resource:\n  attributes:\n  - {name: a, value: {}}`,
    /a string, a number, a boolean, a list or null/,
  ],
  [
    "a misspelt key that is required",
    processor("- batch:\n    exportr:\n      console:"),
    /^5:9 unknown-key .*Did you mean "exporter"/,
  ],
  [
    "keys that slipped out",
    processor("- batch:\n  schedule_delay: 1\n  exporter:\n    console:"),
    /^5:7 .*Indent it under "batch"/,
    /^6:7 .*Indent it under "batch"/,
  ],
  [
    "two components",
    processor("- simple:\n    exporter:\n      console:\n      otlp_http:"),
    /^7:11 .*must have one key/,
  ],
  [
    "a missing dash",
    processor("simple:\n  exporter: {console: }"),
    /^3:3 wrong-type .*Start each item/,
  ],
  [
    "a third party's component",
    processor("- acme_filter: {a: 1}"),
    /^4:7 unchecked "acme_filter" is not a built-in SpanProcessor.* not checked.*"extensions"/,
  ],
  ["a third party's component that has no keys", processor("- acme_filter:")],
  [
    "a misspelt component",
    processor("- bacth: {}"),
    /^4:7 unknown-component .*Did you mean "batch"/,
  ],
  [
    "a mistake under an anchor, once",
    processor("- simple: &s\n    exporter: {otlp_http: {timeout: x}}\n- batch: *s"),
    /^5:41 wrong-type/,
  ],
  [
    "a merged key that is overridden",
    `${HEAD}x: &x {attribute_count_limit: bad}\nattribute_limits: {attribute_count_limit: 1, <<: *x}`,
    /^3:46 runtime-problem The merge key/,
  ],
  ["each document of a stream", `${HEAD}---\ndisabled: true\n---\n`, /^3:1 missing-key/],
]) {
  test(`OpenTelemetry: ${title}`, () => says(validated(otel, text).diagnostics, expected));
}

const EXPRESSION = { type: "string", pattern: "^\\$\\{\\{(.|[\r\n])*\\}\\}$" };
const needing = (...keys) =>
  closed(Object.fromEntries(keys.map((key) => [key, {}])), { required: keys });
const tagged = (kind, more) => closed({ kind: { const: kind }, ...more }, { required: ["kind"] });
const volumes = {
  oneOf: [
    { type: "string" },
    tagged("disk", { size: { type: "integer" } }),
    tagged("share", { host: {} }),
  ],
};

for (const [title, schema, text, ...expected] of [
  ["the tagged branch speaks", volumes, "kind: disk\nsize: big", /^2:7 wrong-type "size"/],
  ["an unknown tag", volumes, "kind: dsik", /must be disk or share.*Did you mean "disk"/],
  ["a key of another branch", volumes, "kind: share\nsize: 1", /^2:1 unknown-key/],
  ["no tag at all", volumes, "size: 1", /needs the key "kind"\.$/],
  [
    "a tag with several values",
    {
      oneOf: [
        { ...tagged("http", { url: {} }), required: ["url"] },
        { properties: { kind: { enum: ["file", "dir"] } } },
      ],
    },
    "kind: http",
    /needs the key "url"/,
  ],
  [
    "an enum or null",
    { anyOf: [{ type: "string", enum: ["a", "b"] }, { type: "null" }] },
    "3",
    /be a or b, or be null, but it is 3\.$/,
  ],
  [
    "an enum or a number",
    { anyOf: [{ type: "string", enum: ["auto"] }, { type: "integer" }] },
    "x",
    /be auto, or be an integer/,
  ],
  [
    "a short misspelt key that is required",
    closed({ run: {} }, { required: ["run"] }),
    "rn: x",
    /Did you mean "run"/,
  ],
  [
    "patterns beside a branch that is not taken",
    {
      if: { required: ["a"] },
      then: { properties: { b: {}, c: { type: "string" } } },
      patternProperties: { "^x-": {} },
    },
    "x-a: 1",
  ],
  ["a large multiple", { multipleOf: 2 ** 30 }, "1", /a multiple of 1073741824/],
  ["a decimal multiple", { items: { multipleOf: 0.1 } }, "[0.3, 1234.7, 0.35]", /Item 3/],
  [
    "a refused pattern",
    { not: { pattern: "latest$" } },
    "a:latest",
    /not match the pattern latest/,
  ],
  ["a duplicate key in a merge", {}, "<<:\n  a: 1\n  a: 2", /^3:3 duplicate-key/],
  [
    "one of several keys",
    { anyOf: [{ required: ["a"] }, { required: ["b"] }] },
    "c: 1",
    /needs the key "a" or "b"/,
  ],
  [
    "only one of several keys",
    { oneOf: [{ required: ["a"] }, { required: ["b"] }] },
    "{a: 1, b: 1}",
    /only one of "a" and "b"/,
  ],
  [
    "a value or a pattern",
    { anyOf: [{ enum: ["auto"] }, { type: "string", pattern: "^\\d+$" }] },
    "x",
    /be auto, or match the pattern/,
  ],
  [
    "if and then",
    { if: { required: ["tls"] }, then: { required: ["cert"] } },
    "tls: 1",
    /needs the key "cert"/,
  ],
  ["draft 04 bounds", { maximum: 5, exclusiveMaximum: true }, "5", /less than 5/],
  [
    "a draft 07 tuple",
    { items: [{ type: "string" }], additionalItems: false },
    "[a, b]",
    /at most 1 item/,
  ],
  ["draft 07 dependencies", { dependencies: { a: ["b"] } }, "a: 1", /"b", since it has "a"/],
  ["a forbidden key", { properties: { a: false } }, "a: 1", /^1:1 unknown-key "a" is not allowed/],
  [
    "property names",
    { propertyNames: { pattern: "^[a-z]+$" } },
    "a: 1\nB: 2",
    /^2:1 unknown-key .*\^\[a-z\]/,
  ],
  ["contains", { contains: { const: "x" } }, "[a, b]", /at least 1 item of this kind: x/],
  ["not", { not: { required: ["a", "b"] } }, "{a: 1, b: 1}", /not have "a" with "b"/],
  [
    "unevaluated keys",
    {
      allOf: [{ $ref: "#/$defs/A" }],
      unevaluatedProperties: false,
      $defs: { A: { properties: { a: { type: "string" } } } },
    },
    "a: 1\nb: 1",
    /^1:4 wrong-type/,
    /^2:1 unknown-key/,
  ],
  ["a pattern that needs the Unicode flag off", { pattern: "^[\\w-.]\\_$" }, "a_"],
  ["an unknown format and keyword", { format: "duration-ish", "x-thing": 1 }, "a"],
  ["a known format", { format: "ipv4" }, "a", /a valid ipv4/],
  [
    "keys named like object members",
    closed({}, { required: ["toString"] }),
    "__proto__: 1",
    /unknown-key/,
    /missing-key/,
  ],
  [
    "a quoted number beside an expression",
    { oneOf: [{ type: "number" }, EXPRESSION] },
    '"10"',
    /be a number, or have the form \$\{\{…\}\}.*Leave out the quotes/,
  ],
  [
    "a list beside an expression",
    { oneOf: [{ type: "number" }, EXPRESSION] },
    "[1]",
    /wrong-type .*a number or a string of the form/,
  ],
  [
    "a count beside an expression",
    { oneOf: [{ type: "number", minimum: 1 }, EXPRESSION] },
    "0",
    /at least 1, but it is 0\.$/,
  ],
  [
    "keys of two closed branches",
    { oneOf: [needing("a"), needing("b")] },
    "a: 1\nb: 1",
    /"b" does not go with "a"/,
  ],
  [
    "branches that each lack keys",
    { oneOf: [needing("a"), needing("b", "c")] },
    "{}",
    /needs the key "a" or "b" with "c"\.$/,
  ],
  [
    "a slip for one branch's key",
    { oneOf: [needing("file"), needing("host")] },
    "hots: 1",
    /Did you mean "host"/,
  ],
  [
    "the branch that knows the key",
    { anyOf: [{ properties: { a: { type: "string" } }, required: ["a"] }, { required: ["b"] }] },
    "a: 1",
    /"a" must be a string/,
  ],
  [
    "an item without its dash",
    { anyOf: [needing("if"), { type: "array", items: needing("max") }] },
    "max: 1",
    /must be a list.*Start each item/,
  ],
  [
    "a string with a colon and a space",
    { items: { type: "string" } },
    "- A: b",
    /put it all in quotes/,
  ],
  [
    "a key that slipped out of a map",
    closed({ with: { type: "object", additionalProperties: {} } }),
    "with:\ndepth: 0",
    /^2:1 .*Indent it under "with"/,
  ],
  [
    "a short form of a key",
    closed({ env_file: {}, environment: {} }),
    "env: 1",
    /There is "env_file" and "environment"/,
  ],
  [
    "why a condition asks for a key",
    { if: { properties: { kind: { const: "s3" } } }, then: { required: ["bucket"] } },
    "kind: s3",
    /"bucket", since "kind" is s3/,
  ],
  [
    "a slip in the value that a condition tests",
    {
      properties: { kind: { enum: ["s3", "disk"] } },
      if: { properties: { kind: { const: "disk" } } },
      else: { required: ["bucket"] },
    },
    "kind: dsik",
    /Did you mean "disk"/,
  ],
  [
    "a deprecated value",
    { properties: { a: { oneOf: [{ const: "old", deprecated: true }, { const: "new" }] } } },
    "a: old",
    /^1:4 deprecated-key This value of "a"/,
  ],
  [
    "a deprecated branch that is not taken",
    { anyOf: [{ type: "string", deprecated: true }, { type: "integer" }] },
    "1",
  ],
  ["a format that is no standard's", { items: { format: "url" } }, "[x]"],
  ["an address without a dot", { format: "email" }, "root@localhost"],
  [
    "a user's string that looks like code",
    { enum: ["props0[key0] = true;"] },
    "props0[key0] = true;",
  ],
  [
    "a type that is used exponentially often",
    doublingSchema((next) => ({ allOf: [next, next] })),
    "end: 1",
    /wrong-type/,
  ],
]) {
  test(title, () =>
    says(validated(projectOf({ "schema.json": schema }), text).diagnostics, expected),
  );
}

test("a schema that applies itself without end is refused", () => {
  const project = projectOf({ "schema.json": { allOf: [{ $ref: "#" }] } });
  assert.equal(refusalOf(() => validated(project, "a: 1")).code, "invalid-schema");
});
