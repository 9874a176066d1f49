import assert from "node:assert/strict";
import { test } from "node:test";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { compat } from "../../../scripts/stages/compat/compat.js";
import { compileProject } from "../../../scripts/system/jobs/compile.js";
import { closed, modelOf, projectOf, ref } from "../../harness/model.js";

const D7 = "http://json-schema.org/draft-07/schema#";
const INT = { type: "integer" };
const POOL = { properties: { size: INT } };
const open = (properties, rest = {}) => ({ properties, ...rest });
const pools = (rest = {}) =>
  open({ a: ref("Pool"), b: ref("Pool"), ...rest }, { $defs: { Pool: POOL } });
const old = { $ref: "#/definitions/N" };
const node = open({ size: INT, next: ref("Node") });

const SCALARS = [null, 1, "x", {}, []];
const under = (values) =>
  ["a", "b", "size", "next", "extra"].flatMap((key) => values.map((each) => ({ [key]: each })));
const VALUES = [...SCALARS, ...under([...SCALARS, ...under(SCALARS), under(SCALARS)])];

/** Each `default` and `description`, under its JSON pointer. */
function annotationsIn(schema, pointer = "") {
  return Object.entries(typeof schema === "object" ? (schema ?? {}) : {}).flatMap(([key, value]) =>
    key === "default" || key === "description"
      ? [[`${pointer}/${key}`.replaceAll("/properties", ""), value]]
      : annotationsIn(value, `${pointer}/${key}`),
  );
}

function compiled(schema, values, rules?) {
  const files = {
    "confdoc.yaml": "defaults: base.yaml",
    "base.yaml": values,
    "schema.json": schema,
  };
  return JSON.parse(
    compileProject(projectOf({ ...files, "schema/type_descriptions.yaml": rules })),
  );
}

for (const [title, schema, values, expected, rules] of [
  [
    "the file's value wins, and a comment comes after a rule and a description",
    open(
      { a: { ...INT, default: 0 }, b: { description: "Own." }, size: {}, next: { default: 4 } },
      { required: ["a"] },
    ),
    "# -- A.\na: 1\n# -- B.\nb: 2\n# -- Size.\nsize: 3",
    {
      "/a/default": 1,
      "/a/description": "A.",
      "/b/default": 2,
      "/b/description": "Own.",
      "/size/default": 3,
      "/size/description": "Rule.",
      "/next/default": 4,
    },
    [{ type: "Configuration", property_descriptions: { size: "Rule." } }],
  ],
  [
    "a shared type takes what all its paths agree on",
    pools(),
    "a:\n  # -- S.\n  size: 1\nb:\n  # -- S.\n  size: 1",
    { "/$defs/Pool/size/default": 1, "/$defs/Pool/size/description": "S." },
  ],
  [
    "paths that differ get their defaults at the reference",
    pools(),
    "a:\n  # -- S.\n  size: 1\nb:\n  size: 2",
    { "/a/default": { size: 1 }, "/b/default": { size: 2 } },
  ],
  [
    "a path that the file lacks gets nothing",
    pools(),
    "a:\n  # -- S.\n  size: 1",
    { "/a/default": { size: 1 } },
  ],
  [
    "nor do the items of a list",
    pools({ next: { items: ref("Pool") } }),
    "{ a: { size: 1 }, b: { size: 1 }, next: [{ size: 1 }] }",
    { "/a/default": { size: 1 }, "/b/default": { size: 1 }, "/next/default": [{ size: 1 }] },
  ],
  [
    "a comment in a list describes the key of every item",
    open({ a: { items: POOL } }),
    "a:\n  - # -- S.\n    size: 1",
    { "/a/default": [{ size: 1 }], "/a/items/size/description": "S." },
  ],
  [
    "a key of the user's own says nothing of other keys",
    open({ a: { additionalProperties: POOL } }),
    "a:\n  b:\n    # -- S.\n    size: 1",
    { "/a/default": { b: { size: 1 } } },
  ],
  [
    "a recursive type",
    open({ a: ref("Node") }, { $defs: { Node: node } }),
    "a: { size: 1 }",
    { "/a/default": { size: 1 } },
  ],
  ["a recursive root", open({ size: INT, next: { $ref: "#" } }), "# -- S.\nsize: 1", {}],
  [
    "a property that another refers to",
    open({ a: INT, b: { $ref: "#/properties/a" } }),
    "# -- A.\na: 1",
    { "/default": { a: 1 } },
  ],
  [
    "a branch takes only a value that it allows",
    { oneOf: [open({ a: { const: "x" } }), open({ a: { const: 1 } })] },
    "a: x",
    { "/oneOf/0/a/default": "x" },
  ],
  [
    "a mapping may lack a required key",
    open({ a: { required: ["size"] } }),
    "a: {}",
    { "/a/default": {} },
  ],
  [
    "null counts only where it is allowed",
    open({ a: { default: 1 }, b: { ...INT, default: 1 } }),
    "a:\nb:",
    { "/a/default": null },
  ],
  ["what JSON cannot hold is left out", open({ a: {}, b: {} }), "a: .inf\nb: [!Ref x]", {}],
  [
    "an open mapping gains the keys that only the file has",
    open({ a: true }),
    "a: 1\n# -- E.\nextra: { b: 1 }\n# @ignored\nsize: 1",
    { "/a/default": 1, "/extra/default": { b: 1 }, "/extra/description": "E." },
  ],
  ["a closed one does not", closed({ a: INT }), "a: 1\nextra: 1", { "/a/default": 1 }],
  [
    "nor one that is closed from outside",
    { allOf: [open({ a: INT })], unevaluatedProperties: false },
    "extra: 1",
    {},
  ],
  ["nor a shared one", pools(), "a: { extra: 1 }", { "/a/default": { extra: 1 } }],
  [
    "the text of @default goes in the description",
    open({ a: ref("N") }, { $defs: { N: { description: "N." } } }),
    "# --\n# @default -- the release's name\na: ''",
    {
      "/a/default": "",
      "/a/description": "N.\n\nDefault: the release's name",
      "/$defs/N/description": "N.",
    },
  ],
  [
    "draft 07",
    open({ a: old }, { $schema: D7, definitions: { N: INT } }),
    "a: 1",
    { "/a/default": 1 },
  ],
]) {
  test(`the file of defaults: ${title}`, () => {
    const result = compiled(schema, values, rules);
    assert.deepEqual(Object.fromEntries(annotationsIn(result)), expected);

    const verdicts = (each) => {
      const accepts = new (each.$schema ? Ajv : Ajv2020)({ strict: false }).compile(each);
      return VALUES.map((value) => accepts(value));
    };
    assert.deepEqual(verdicts(result), verdicts(schema));
    const [before, after] = [modelOf(schema), modelOf(result)];
    assert.deepEqual([...after.types.byName.keys()], [...before.types.byName.keys()]);
    const breaking = compat({ model: before }, { model: after }).filter(
      ({ severity }) => severity !== "info",
    );
    assert.deepEqual(
      breaking.filter(({ message }) => !message.includes("The default")),
      [],
    );
  });
}

test("in draft 07 a default does not stand beside $ref, unless a constraint does", () => {
  const schema = open(
    { a: old, b: { ...old, minimum: 1 }, size: old },
    { $schema: D7, definitions: { N: INT } },
  );
  assert.deepEqual(compiled(schema, "a: 1\nb: 2").properties, {
    a: { allOf: [old], default: 1 },
    b: { ...old, minimum: 1, default: 2 },
    size: old,
  });
});
