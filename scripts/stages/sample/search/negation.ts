import { unionsAndEnumOf, valuesOf } from "../../../schema/normal/unions.js";
import { conditionsOf, type Condition } from "../../../schema/normal/conditions.js";
import { valueAt, type NormalForm } from "../../../schema/normal/form.js";
import { allowsAnything } from "../../../schema/normal/json-types.js";
import { schemasOf } from "../../../schema/normal/keywords.js";
import type { Bound, Checks, Schema } from "../../../schema/read/schema.js";
import { cached } from "../../../syntax/text/cached.js";
import type { Numeric } from "../../../syntax/text/numbers.js";
import {
  fromJson,
  toJson,
  type Data,
  type ListData,
  type MappingData,
} from "../../../syntax/yaml/data.js";
import type { Finder, Goal } from "./goal.js";
import {
  matching,
  not,
  notAll,
  otherThan,
  schemaWith,
  withItem,
  withKey,
  withoutKey,
} from "./made-schemas.js";
import { firstFreeKeys } from "./mappings.js";

const OPPOSITES: Record<Bound, (value: Numeric) => Checks> = {
  minimum: (value) => ({ exclusiveMaximum: value }),
  maximum: (value) => ({ exclusiveMinimum: value }),
  exclusiveMinimum: (value) => ({ maximum: value }),
  exclusiveMaximum: (value) => ({ minimum: value }),
  minLength: (value) => ({ maxLength: Number(value) - 1 }),
  maxLength: (value) => ({ minLength: Number(value) + 1 }),
  minItems: (value) => ({ maxItems: Number(value) - 1 }),
  maxItems: (value) => ({ minItems: Number(value) + 1 }),
  minProperties: (value) => ({ maxProperties: Number(value) - 1 }),
  maxProperties: (value) => ({ minProperties: Number(value) + 1 }),
  minContains: (value) => ({ minContains: 0, maxContains: Number(value) - 1 }),
  maxContains: (value) => ({ minContains: Number(value) + 1 }),
};

/** The schema that a condition tests a value against. */
export const testOf = cached(({ by, keyword, test }: Condition): Schema =>
  typeof test === "string" ? withKey(test) : ((keyword === "if" ? by.if : by.not) ?? by),
);

/** The schemas that apply where a condition holds, and where it does not. */
export function sidesOf(condition: Condition): Schema[][] {
  const { then = ANYTHING, else: otherwise = ANYTHING } = condition;
  return [
    [testOf(condition), then],
    [not(testOf(condition)), otherwise],
  ];
}

const ANYTHING = schemaWith({});

/**
 * Each way is some schemas that make a value of the `form` fail the schema `negated`, by one of its
 * keywords. `data` is such a value that passes it, and the ways that change it least come first.
 */
export function* waysToFail(
  negated: Schema,
  form: NormalForm,
  data: Data,
  goal: Goal,
  finder: Finder,
): Generator<Schema[]> {
  const test = form.cache.of([negated], form.type);
  const { listed, unions } = unionsAndEnumOf(test);
  if (data.kind === "mapping") {
    const keys = keysToTry(form, test, data, goal, finder);
    yield* waysForMapping(test, keys, finder);
  }
  if (data.kind === "list") yield* waysForList(test, data);
  for (const limit of [test.minimum, test.maximum]) {
    if (limit) yield [schemaWith({ checks: OPPOSITES[limit.keyword](limit.value) })];
  }
  for (const { value: pattern } of test.pattern) yield [not(matching(pattern))];
  if (listed && data.kind === "scalar") yield otherThan(valuesOf(test));
  // Another list or mapping may be listed too, so a new `not` has the question asked again.
  else if (listed)
    for (const way of waysToDiffer(form, data)) yield [way, schemaWith({ not: negated })];

  for (const { keyword, branches } of unions) {
    const schemas = branches.map(({ schema }) => schema);
    yield schemas.map(not);
    const fitting = schemas.filter((schema) => finder.verdict(schema, data) === "valid");
    for (const other of keyword === "oneOf" ? schemas : [])
      if (!fitting.includes(other)) yield [...fitting, other];
  }
  for (const condition of conditionsOf(test)) {
    const tested = testOf(condition);
    if (condition.keyword === "not") yield [tested];
    if (condition.then) yield [tested, not(condition.then)];
    if (condition.else) yield [not(tested), not(condition.else)];
  }
  // No schema says "not a multiple of 4", but some of the scalars that are made anyway are none.
  if (data.kind === "scalar") yield [];
}

/** The keys that the mapping has or declares come before those that would be strange in it. */
function* keysToTry(
  form: NormalForm,
  test: NormalForm,
  data: MappingData,
  goal: Goal,
  finder: Finder,
): Generator<string> {
  yield* new Set([...data.entries.keys(), ...form.properties.keys(), ...test.properties.keys()]);
  const badNames = test.propertyNames.length > 0 ? [notAll(test.propertyNames)] : [];
  const both = form.cache.of([...form.members, ...test.members], "object");
  yield* firstFreeKeys(form, goal, finder, badNames);
  yield* firstFreeKeys(both, goal, finder);
}

function* waysForMapping(
  test: NormalForm,
  keys: Iterable<string>,
  finder: Finder,
): Generator<Schema[]> {
  for (const key of test.required.keys()) yield [withoutKey(key)];
  for (const key of keys) {
    const schemas = valueAt(test, key);
    if (!allowsAnything(schemas)) yield [withKey(key, notAll(schemas))];
    if (test.propertyNames.some((names) => finder.verdict(names, fromJson(key)) === "invalid"))
      yield [withKey(key)];
  }
  for (const { value } of test.dependentRequired) yield [withKey(value[0]), withoutKey(value[1])];
}

function* waysForList(test: NormalForm, { items }: ListData): Generator<Schema[]> {
  for (const [index, applied] of [...test.prefixItems, test.items].entries()) {
    const schemas = schemasOf(applied);
    if (!allowsAnything(schemas)) yield [withItem(index, notAll(schemas))];
  }
  for (const { value: contains, by } of test.contains) {
    const { minContains = 1, maxContains } = by.checks;
    if (minContains > 0)
      yield [schemaWith({ contains, checks: OPPOSITES.minContains(minContains) })];
    if (maxContains !== undefined)
      yield [schemaWith({ contains, checks: OPPOSITES.maxContains(maxContains) })];
  }
  if (test.uniqueItems.some(({ value }) => value)) {
    const checks = items[0] && { const: toJson(items[0]) };
    yield [
      schemaWith({ contains: schemaWith({ checks: checks ?? {} }), checks: { minContains: 2 } }),
    ];
  }
}

/** Ways to be another list or mapping than `data`: by one of its values, or by having more. */
function* waysToDiffer(form: NormalForm, data: Data): Generator<Schema> {
  const unlike = (value: Data): Schema => schemaWith({ allOf: otherThan([toJson(value)]) });
  if (data.kind === "list") {
    for (const [index, item] of data.items.entries()) yield withItem(index, unlike(item));
    yield schemaWith({ checks: { minItems: data.items.length + 1 } });
  } else if (data.kind === "mapping") {
    for (const [key, { value }] of data.entries) yield withKey(key, unlike(value));
    yield schemaWith({ checks: { minProperties: data.entries.size + 1 } });
    for (const key of data.entries.keys()) if (!form.required.has(key)) yield withoutKey(key);
  }
}
