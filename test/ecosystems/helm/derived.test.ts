import assert from "node:assert/strict";
import { describe, it } from "node:test";
import Ajv from "ajv";
import { locateInSchema } from "../../../scripts/schema/read/document.js";
import { compileProject } from "../../../scripts/system/jobs/compile.js";
import { lintProject } from "../../../scripts/system/jobs/lint.js";
import { refusalOf } from "../../harness/model.js";
import { chartOf, found, inCharts } from "./charts.js";

const values = `# -- Pods to run.
copies: 2
enabled: yes
image:
  tag: v1
hosts:
  - name: a
    # -- Where it is served.
    path: /
resources: {}
args: []
secret:
# @ignore
internal: 1
`;
const bare = { "values.yaml": values };

describe("a chart without a schema", () => {
  const store = inCharts("store", {
    "Chart.yaml": "name: store\n",
    "values.yaml": "port: 1\nx: {}\n",
  });
  const listed = (dependency) => ({ "Chart.yaml": { name: "shelf", dependencies: [dependency] } });

  for (const [name, text, files, ...expected] of [
    ["takes its own values", values, {}],
    ["warns of another type", "copies: two\n", {}, "1 warning wrong-type .copies"],
    ["takes any number for a number", "copies: 0.5\n", {}],
    ["warns of an unknown key", "image: {tga: a}\n", {}, "1 warning unknown-key .image.tga"],
    ["also in a list", "hosts: [{nmae: b}]\n", {}, "1 warning unknown-key .hosts[].nmae"],
    ["takes anything for an empty value", "resources: [1]\nargs: {a: 1}\nsecret: {a: 1}\n", {}],
    ["takes a null over a default", "image: {tag: null}\ncopies:\n", {}],
    ["takes an ignored key, and global", "internal: 2\nglobal: {a: 1}\n", {}],
    ["takes anything without values.yaml", "a: 1\n", { "values.yaml": undefined }],
    ["or with an empty one", "a: 1\n", { "values.yaml": "# None.\n" }],
    ["knows a subchart's keys", "store: {port: 2, x: {a: 1}}\n", store],
    ["and warns of others", "store: {prot: 2}\n", store, "1 warning unknown-key .store.prot"],
    [
      "unless it gives them itself",
      "store: {a: 2}\n",
      { ...store, "values.yaml": "store: {a: 1}\n" },
    ],
    [
      "knows conditions and tags",
      "store: {enabled: true}\ntags: {db: true}\n",
      { ...store, ...listed({ name: "store", condition: "store.enabled", tags: ["db"] }) },
    ],
    [
      "also a condition after a comma and a space",
      "use: true\n",
      { ...store, ...listed({ name: "store", condition: "store.enabled, use" }) },
    ],
    ["knows the keys of a later document", "b: 2\n", { "values.yaml": "a: 1\n---\nb: 1\n" }],
    [
      "knows what it imports",
      "mine: {a: 1}\n",
      { ...store, ...listed({ name: "store", "import-values": [{ child: "x", parent: "mine" }] }) },
    ],
  ]) {
    it(name, () => assert.deepEqual(found({ ...bare, ...files }, text), expected));
  }

  it("has each key's type at its line of values.yaml, and no ignored key", () => {
    const { top } = chartOf(bare).model;
    const [schema] = top.shape.schemasOf("enabled");
    assert.deepEqual(schema.raw, { type: "boolean" });
    assert.deepEqual(locateInSchema(schema), { file: "values.yaml", line: 3, column: 1 });
    assert.ok(!top.keys.includes("internal"));
  });

  it("is asked for no descriptions", () => {
    const project = chartOf(bare);
    assert.deepEqual(lintProject(project, project.model), []);
  });

  it("is refused if its values are no mapping", () => {
    assert.match(refusalOf(() => chartOf({ "values.yaml": "- a\n" })).message, /must be a mapping/);
  });
});

describe("the schema that is generated for Helm", () => {
  const tested = { ...bare, "ci/a-values.yaml": "enabled: auto\nimage: null\nother: 1\n" };
  const text = compileProject(chartOf(tested));
  const schema = JSON.parse(text);
  const accepts = new Ajv({ allowUnionTypes: true }).compile(schema);

  it("is of draft 07, with the texts and the defaults", () => {
    assert.equal(schema.$schema, "http://json-schema.org/draft-07/schema#");
    assert.deepEqual(schema.properties.copies, {
      description: "Pods to run.",
      type: ["string", "number"],
      default: 2,
    });
    assert.equal(schema.properties.hosts.items.properties.path.description, "Where it is served.");
  });

  for (const [value, isAccepted] of [
    [{ copies: "50%", image: { tag: 1, digest: "a" }, global: {} }, true],
    [{ enabled: "auto", image: null, other: [] }, true],
    [{ resources: 1, args: {}, secret: [] }, true],
    [{ copies: [1] }, false],
    [{ hosts: ["a"] }, false],
    [{ image: "a" }, false],
  ]) {
    it(`${isAccepted ? "accepts" : "refuses"} ${JSON.stringify(value)}`, () =>
      assert.equal(accepts(value), isAccepted));
  }

  it("takes the types in a later document of values.yaml", () => {
    const { properties } = JSON.parse(
      compileProject(chartOf({ "values.yaml": "a: no\n---\na: [1]\n" })),
    );
    assert.deepEqual(properties.a.type, ["boolean", "array"]);
  });

  it("makes errors once it exists, beside the warnings", () => {
    assert.deepEqual(found({ ...tested, "values.schema.json": text }, "copies: [1]\nimgae: {}\n"), [
      "1 error wrong-type .copies",
      "2 warning unknown-key .imgae",
    ]);
  });

  it("leaves values.yaml the source, unless its comment is deleted", () => {
    const later = { "values.yaml": "added: 1\n" };
    const keysWith = (files) => chartOf({ ...later, ...files }).model.top.keys;
    const named = { "confdoc.yaml": "schema: values.schema.json\n" };
    assert.deepEqual(keysWith({ "values.schema.json": text }), ["added"]);
    assert.deepEqual(keysWith({ "values.schema.json": text, ...named }), ["added"]);
    const adopted = { properties: { own: { $comment: schema.$comment } } };
    assert.deepEqual(keysWith({ "values.schema.json": adopted }), ["own"]);
  });
});
