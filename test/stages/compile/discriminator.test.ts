import assert from "node:assert/strict";
import { test } from "node:test";
import { Ajv2020 } from "ajv/dist/2020.js";
import { compat } from "../../../scripts/stages/compat/compat.js";
import { compileProject } from "../../../scripts/system/jobs/compile.js";
import { modelOf, projectOf } from "../../harness/model.js";

const D2020 = "https://json-schema.org/draft/2020-12/schema";
const pet = (kind) => ({ required: ["kind"], properties: { kind: { const: kind } } });
const by = (mapping) => ({ discriminator: { propertyName: "kind", mapping } });
const union = (...addresses) => ({
  oneOf: addresses.map(($ref) => ({ $ref })),
  ...by(Object.fromEntries(addresses.map((each, index) => ["ab"[index], each]))),
});
const FILES = { "a.json": pet("a"), "b.json": pet("b") };
const PETS = { A: pet("a"), B: pet("b") };

function mappingIn(schema) {
  const holders = [
    schema,
    ...Object.values(schema.properties ?? {}),
    ...Object.values(schema.$defs ?? {}),
  ];
  return holders.find((each) => each.discriminator).discriminator.mapping;
}

for (const [title, files] of [
  ["whole files", { ...FILES, "schema.json": union("a.json", "./b.json") }],
  [
    "fragments of another file",
    {
      "schema.json": union("x.json#/$defs/A", "x.json#b"),
      "x.json": { $defs: { A: pet("a"), B: { $anchor: "b", ...pet("b") } } },
    },
  ],
  [
    "definitions that move to $defs",
    {
      "schema.json": {
        $schema: D2020,
        ...union("#/definitions/A", "#/definitions/B"),
        definitions: PETS,
      },
    },
  ],
  [
    "OpenAPI's components",
    {
      "schema.json": {
        ...union("#/components/schemas/A", "#/components/schemas/B"),
        components: { schemas: PETS },
      },
    },
  ],
  [
    "two definitions of one name",
    {
      "schema.json": { ...union("#/$defs/A", "x.json#/$defs/A"), $defs: { A: pet("a") } },
      "x.json": { $defs: { A: pet("b") } },
    },
  ],
  [
    "a file in another folder",
    {
      "schema.json": { $ref: "x/u.json" },
      "x/u.json": union("a.json", "../b.json"),
      "x/a.json": pet("a"),
      "a.json": pet("other"),
      "b.json": pet("b"),
    },
  ],
  [
    "under an $id",
    {
      "schema.json": {
        properties: {
          p: {
            $id: "https://example.com/p/",
            ...union("a", "#/$defs/B"),
            $defs: { A: { $id: "a", ...pet("a") }, B: pet("b") },
          },
        },
      },
    },
  ],
  [
    "a definition that only names a file",
    {
      ...FILES,
      "schema.json": {
        $ref: "#/$defs/U",
        $defs: { U: { $ref: "x/u.json", ...by({ a: "a.json", b: "b.json" }) } },
      },
      "x/u.json": { anyOf: [{ $ref: "../a.json" }, { $ref: "../b.json" }] },
    },
  ],
  [
    "bare names",
    {
      "schema.json": {
        ...union("#/components/schemas/A", "x.json#/$defs/B"),
        ...by({ a: "A", b: "B" }),
        components: { schemas: { A: pet("a") } },
      },
      "x.json": { $defs: { B: pet("b") } },
    },
  ],
  [
    "targets that no branch refers to",
    {
      "schema.json": {
        required: ["kind"],
        ...by({ a: "A", b: "x/b.json" }),
        components: { schemas: PETS },
      },
      "x/b.json": { allOf: [{ $ref: "../schema.json" }], ...pet("b") },
    },
  ],
  [
    "such a target with the name of a type",
    {
      "schema.json": {
        ...by({ a: "x/a.json", b: "b.json" }),
        properties: { p: { $ref: "a.json" } },
      },
      ...FILES,
      "a.json": pet("other"),
      "x/a.json": pet("a"),
    },
  ],
]) {
  test(`a mapping leads to the joined definitions: ${title}`, () => {
    const project = projectOf(files);
    const text = compileProject(project);
    const schema = JSON.parse(text);
    const ajv = new Ajv2020({ strict: false }).addSchema(schema, "bundle");
    assert.deepEqual(Object.keys(mappingIn(schema)), ["a", "b"]);
    for (const [kind, address] of Object.entries(mappingIn(schema))) {
      assert.match(address, /^#\/\$defs\//);
      const accepted = ["a", "b"].filter((each) =>
        ajv.validate(`bundle${address}`, { kind: each }),
      );
      assert.deepEqual(accepted, [kind]);
    }
    assert.equal(compileProject(project), text);
    assert.deepEqual(
      [...project.model.types.byName.keys()],
      [...projectOf(files).model.types.byName.keys()],
    );
    const changes = compat(projectOf(files), { model: modelOf(schema) });
    assert.deepEqual(
      changes.filter(({ severity }) => severity !== "info"),
      [],
    );
  });
}

test("a value stays as written if it leads to nothing that can join the bundle", () => {
  const mapping = {
    remote: "https://example.com/a.json",
    meta: D2020,
    missing: "none.json",
    name: "None",
    fragment: "#/$defs/None",
    malformed: "malformed.json",
    dangling: "dangling.json",
    draft: "old.json",
    data: "data.json",
    empty: "",
    number: 1,
  };
  const source = { $schema: D2020, type: "object", ...by(mapping) };
  const project = projectOf({
    "schema.json": source,
    "malformed.json": "{",
    "dangling.json": { items: { $ref: "none.json" } },
    "old.json": { $schema: "http://json-schema.org/draft-04/schema#", type: "object" },
    "data.json": { name: "x" },
  });
  assert.deepEqual(JSON.parse(compileProject(project)), source);
  assert.deepEqual(project.warnings, []);
});

test("only the keyword is rewritten, and not a property or data of that name", () => {
  const data = by({ a: "a.json" });
  const rest = {
    properties: { discriminator: { mapping: { a: "a.json" } } },
    default: data,
    examples: [data],
  };
  const schema = JSON.parse(
    compileProject(
      projectOf({
        ...FILES,
        "schema.json": { ...rest, discriminator: { defaultMapping: "b.json" } },
      }),
    ),
  );
  assert.deepEqual(schema, {
    ...rest,
    discriminator: { defaultMapping: "#/$defs/B" },
    $defs: { B: pet("b") },
  });
});
