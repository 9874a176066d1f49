import assert from "node:assert/strict";
import { test } from "node:test";
import { sampleOf } from "../../../scripts/system/jobs/sample.js";
import { closed, DEFAULTS, projectOf } from "../../harness/model.js";
import { uncommented } from "../../harness/uncomment.js";
import { validated } from "../../harness/validation.js";

const whole = { type: "integer" };
const needing = (it) => ({ required: ["it"], properties: { it } });
const tls = {
  type: "object",
  properties: { names: { default: "a, b]" }, ports: { default: [1] } },
};

for (const [title, schema, expected, keys] of [
  [
    "in a mapping that has no other",
    needing(tls),
    'it: {\n  # names: "a, b]",\n\n  # ports: [1],\n  }\n',
    2,
  ],
  [
    "in a mapping that can be null",
    needing({ type: ["object", "null"], properties: { a: whole } }),
    "it:\n  # a: 0\n",
    1,
  ],
  [
    "in an item",
    needing({ type: "array", minItems: 1, items: closed({ a: whole }) }),
    "it:\n  - {\n    # a: 0,\n    }\n",
    1,
  ],
  ["at the top", closed({ a: whole }), "# a: 0\n", 1],
  [
    "in place of another",
    closed({ a: whole, b: whole }, { minProperties: 1, maxProperties: 1 }),
    "a: 0\n\n# Or, in place of a:\n\n# b: 0\n",
    1,
  ],
  [
    "never in place of a required one",
    closed({ a: whole, b: whole }, { required: ["a"], maxProperties: 1 }),
    "a: 0\n",
    0,
  ],
  [
    "with the value that the rest of the file allows",
    {
      ...needing(closed({ a: whole, b: whole }, { required: ["a"] })),
      not: needing({ required: ["b"], properties: { b: { const: 0 } } }),
    },
    "it:\n  a: 0\n\n  # b: 1\n",
    1,
  ],
  [
    "or is named, where it needs another",
    closed({ user: whole, pin: whole }, { dependentRequired: { user: ["pin"] } }),
    '# The key user needs pin too. For an example, ask for a sample of ".user".\n\n# pin: 0\n',
    1,
  ],
  [
    "or is named, where it has no value",
    closed({ pin: { ...whole, minimum: 2, maximum: 1 } }),
    "# No valid value was found for pin.\n",
    0,
  ],
]) {
  test(`a commented key can be uncommented ${title}`, () => {
    const project = projectOf({ "schema.json": schema });
    const { text } = sampleOf(project, [], DEFAULTS, assert.fail);
    assert.equal(text, expected);
    const edits = [...uncommented(text)].map((each) => each.text);
    assert.equal(edits.length, keys);
    for (const each of [text, ...edits])
      assert.deepEqual(validated(project, each).diagnostics, [], each);
  });
}
