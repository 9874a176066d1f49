import assert from "node:assert/strict";
import { test } from "node:test";
import { visitKeys } from "../scripts/stages/annotate/keys.js";
import { evaluate } from "../scripts/schema/evaluate/evaluate.js";
import { fromJson } from "../scripts/syntax/yaml/data.js";
import { parseYaml } from "../scripts/syntax/yaml/parse.js";
import { ownProject } from "./harness/validation.js";

const { model, tree, root } = ownProject();
const types = [...model.types.byName.values()];

test("every property that is not deprecated appears in the kitchen sink", () => {
  const unseen = new Set(
    types
      .flatMap((type) => [...type.properties.values()])
      .filter(({ schema }) => !schema.deprecated),
  );
  const parsed = parseYaml(tree.read(`${root}/examples/kitchen-sink.yaml`));
  visitKeys(parsed, model, ({ place, name }) => unseen.delete(place.shape.properties.get(name)));
  assert.deepEqual(
    [...unseen].map(({ owner, name }) => `${owner.name}.${name}`),
    [],
  );
});

test("every type has a description, and every rule for properties has patterns", () => {
  const described = new Set(
    model.rules.filter((rule) => rule.description).map((rule) => rule.type),
  );
  assert.deepEqual(
    types.map(({ name }) => name).filter((name) => !described.has(name)),
    [],
  );
  const loose = model.rules.filter(
    (rule) => rule.properties.size > 0 && rule.patterns.length === 0,
  );
  assert.deepEqual(
    loose.map((rule) => rule.type),
    [],
  );
});

test("what a description says of null is what the schema does", () => {
  const claims = model.rules.flatMap((rule) =>
    [...rule.properties].flatMap(([key, { text }]) => {
      const allows = /null is not allowed/.test(text)
        ? false
        : /or null|but null/.test(text) || undefined;
      return allows === undefined ? [] : [{ type: rule.type, key, allows }];
    }),
  );
  const isWrong = ({ type, key, allows }) => {
    const { schema } = model.types.byName.get(type).properties.get(key);
    return (evaluate(schema, fromJson(null), { formats: true }).verdict === "valid") !== allows;
  };
  assert.ok(claims.length > 100);
  assert.deepEqual(
    claims.filter(isWrong).map(({ type, key }) => `${type}.${key}`),
    [],
  );
});
