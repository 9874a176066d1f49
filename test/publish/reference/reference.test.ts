import assert from "node:assert/strict";
import { test } from "node:test";
import { referenceInput } from "../../../scripts/system/project/reference-input.js";
import { buildReference } from "../../../scripts/publish/reference/reference.js";
import { closed, projectOf, ref } from "../../harness/model.js";

const SCHEMA = closed(
  { tree: ref("Tree_node"), pools: { type: "array", items: ref("Pool") } },
  {
    $defs: {
      Tree_node: closed({ size: {}, next: ref("Tree_node") }),
      Pool: closed({ size: { default: 4 }, name: {} }),
      Unused: closed({ x: {} }),
    },
  },
);

function entries(files) {
  const reference = buildReference(
    referenceInput(projectOf({ "schema.json": SCHEMA, ...files }), assert.fail),
  );
  return {
    ...Object.fromEntries(reference.entries.map((entry) => [entry.type.name, entry])),
    reference,
  };
}

test("a snippet is the excerpt of its type, from its marker on", () => {
  const { Tree_node } = entries({
    "snippets/Tree_node_a_small_one.yaml":
      "tree:\r\n  # SNIPPET_START\r\n  # mine\r\n  size: 1\r\n",
    "examples/a.yaml": "tree:\n  size: 2\n",
  });
  assert.deepEqual(Tree_node.excerpts, [
    { file: "snippets/Tree_node_a_small_one.yaml", title: "a small one", yaml: "# mine\nsize: 1" },
  ]);
});

test("without one, it is the fullest use in the examples, without comment lines", () => {
  const { Pool } = entries({
    "examples/a.yaml": "pools:\n  - size: 1\n",
    "examples/b.yaml": "# Pools.\npools:\n  - # Size.\n    size: 2\n    name: b\n",
  });
  assert.equal(Pool.excerpts[0].yaml, "pools:\n  - size: 2\n    name: b");
});

test("a long excerpt loses its deepest levels", () => {
  const deep = Array.from({ length: 40 }, (_, i) => `${"  ".repeat(i + 1)}next:`).join("\n");
  const lines = entries({ "examples/a.yaml": `tree:\n${deep}\n` }).Tree_node.excerpts[0].yaml.split(
    "\n",
  );
  assert.deepEqual([lines.length, lines.at(-1).trim()], [16, "next: # …"]);
});

test("a description that differs by place is given for each, however deep", () => {
  const deep = `.tree${".next".repeat(30)}`;
  const { Tree_node, Unused } = entries({
    "schema/type_descriptions.yaml": [
      { type: "Deep", property_descriptions: { size: "Deep." }, path_patterns: [deep] },
      { type: "Tree_node", property_descriptions: { size: "Usual." } },
      { type: "Unused", property_descriptions: { x: "Still told." } },
    ],
  });
  assert.deepEqual(
    Tree_node.properties[0].descriptions.map(({ text, places }) => [text, places[0]]),
    [
      ["Usual.", ".tree"],
      ["Deep.", deep],
    ],
  );
  assert.deepEqual([Tree_node.places.length, Tree_node.recurs], [2, true]);
  assert.equal(Unused.properties[0].descriptions[0].text, "Still told.");
});

test("variables come from values, with the reference's default or else the key's", () => {
  const { reference } = entries({
    "examples/a.yaml": "# ${NO}\npools:\n- size: ${SIZE}\n  name: ${A:-x}-$${NO}\n",
  });
  assert.deepEqual(
    reference.variables.map((v) => [v.name, v.path, v.default]),
    [
      ["A", ".pools[].name", "x"],
      ["SIZE", ".pools[].size", "4"],
    ],
  );
});

test("a variable that is only a part of a value does not take the key's default", () => {
  const { reference } = entries({ "examples/a.yaml": "pools:\n- size: ${TENS}0\n" });
  assert.deepEqual(
    reference.variables.map((v) => [v.name, v.default]),
    [["TENS", undefined]],
  );
});

test("a blank line in a block scalar stays in the excerpt", () => {
  const yaml = "pools:\n  - name: |\n      one\n\n      two";
  assert.equal(entries({ "examples/a.yaml": `${yaml}\n` }).Pool.excerpts[0].yaml, yaml);
});

test("a snippet that is named for no type is told of", () => {
  const found = [];
  referenceInput(projectOf({ "schema.json": SCHEMA, "snippets/Poll_x.yaml": "" }), (each) =>
    found.push(each),
  );
  assert.deepEqual(
    found.map(({ code, file }) => [code, file]),
    [["unused-snippet", "snippets/Poll_x.yaml"]],
  );
});
