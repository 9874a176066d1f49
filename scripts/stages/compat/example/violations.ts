import { valueAt } from "../../../schema/normal/form.js";
import { statedKinds } from "../../../schema/normal/json-types.js";
import { schemasOf } from "../../../schema/normal/keywords.js";
import type { Schema } from "../../../schema/read/schema.js";
import { TOP } from "../../../syntax/text/path.js";
import type { Finder } from "../../sample/search/goal.js";
import {
  checkAlone,
  matching,
  not,
  notAll,
  otherThan,
  schemaWith,
  withItem,
  withKey,
  withoutKey,
} from "../../sample/search/made-schemas.js";
import { firstFreeKeys } from "../../sample/search/mappings.js";
import {
  isFormPair,
  jsonIn,
  type Difference,
  type FormSides,
  type Pair,
} from "../pair/difference.js";

/** The ways in which a value can run into one change, each as the schemas that it must then meet. */
export function* violationsOf(
  difference: Difference,
  pair: Pair,
  finder: Finder,
): Generator<Schema[], void, undefined> {
  const { kind, key, before, after, at: [keyword, pattern] = [] } = difference;
  const value = jsonIn(difference.terms[0]);
  if (kind === "value-removed" || kind === "const-changed")
    return yield [schemaWith({ checks: { const: value } })];
  if (kind.endsWith("branch-removed")) return yield before ? [before] : [];
  if (kind.startsWith("oneOf-branch-") && after)
    return yield before ? [after, not(before)] : [after];
  if (!isFormPair(pair))
    return yield [not(schemaWith({ checks: { type: statedKinds(pair.after) } }))];

  const withRefused = (name: string): Schema[] => [
    withKey(name, notAll(valueAt(pair.after, name))),
  ];
  if (key !== undefined) {
    if (kind.startsWith("required-")) return yield [withoutKey(key)];
    const isDependency = kind.startsWith("dependency-added") && typeof value === "string";
    return yield isDependency ? [withKey(key), withoutKey(value)] : withRefused(key);
  }
  if (kind.startsWith("others-") && pair.after.type === "array") {
    for (const [index, item] of [...pair.after.prefixItems, pair.after.items].entries())
      yield [withItem(index, notAll(schemasOf(item)))];
    const past = pair.before.prefixItems.length;
    return yield [
      withItem(past, notAll(schemasOf(pair.after.prefixItems[past] ?? pair.after.items))),
    ];
  }
  if (
    kind.startsWith("others-") ||
    kind.startsWith("patternProperties-") ||
    keyword === "patternProperties"
  ) {
    // Keys that a new pattern takes over, and keys that no pattern takes any more.
    for (const each of keyword === "patternProperties" ? [String(pattern), undefined] : [undefined])
      for (const name of undeclaredKeys(pair, each, finder)) yield withRefused(name);
    return;
  }
  const alone = after && keywordAlone(after, String(keyword));
  yield alone ? [not(alone)] : [];
}

/** Keys that the old version allows and neither declares. In the new, they match `pattern` or else none. */
export function undeclaredKeys(
  { before, after }: FormSides,
  pattern: string | undefined,
  finder: Finder,
): Iterable<string> {
  const names =
    pattern === undefined
      ? [...after.patternProperties.keys()].map((each) => not(matching(each)))
      : [matching(pattern)];
  const schemas = [...names, ...otherThan([...after.properties.keys()])];
  return firstFreeKeys(before, { schemas: [], path: TOP, wanted: [] }, finder, schemas);
}

/** A schema with one keyword of another, and those that belong with it. */
function keywordAlone(schema: Schema, keyword: string): Schema | undefined {
  const { checks, contains, then, else: otherwise } = schema;
  const { minContains, maxContains } = checks;
  if (/contains$/i.test(keyword))
    return schemaWith({ contains, checks: { minContains, maxContains } });
  if (keyword === "dependentSchemas")
    return schemaWith({ dependentSchemas: schema.dependentSchemas });
  if (keyword === "if") return schemaWith({ if: schema.if, then, else: otherwise });
  if (keyword === "not" || keyword === "anyOf" || keyword === "oneOf")
    return schemaWith({ [keyword]: schema[keyword] });
  return checkAlone(schema, keyword);
}
