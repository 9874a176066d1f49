import {
  branches,
  closure,
  companions,
  conjuncts,
  KINDS,
  listedBy,
  LOWER_BOUNDS,
  otherKeysOf,
  subschemas,
  UPPER_BOUNDS,
  valueName,
  type Bound,
  type Checks,
  type Kind,
  type Schema,
} from "../schema/schema.js";
import { isList, type Json } from "../yaml/data.js";

/** What a schema says of a value, gathered through `$ref` and the combining keywords. */

export interface EnumValue {
  readonly value: Json;
  /** How a rule's `enum_descriptions` names it. */
  readonly name: string;
  /** The schema that lists it. */
  readonly schema: Schema;
  readonly description: string | undefined;
}

/** The kinds of value that it allows: all of `KINDS` where it does not say. */
export const kindsOf = kindsBy(({ checks }) => [checks.type, listedBy(checks)?.map(kindOf)]);

/** The same, where an enum does not narrow a `type`. */
export const statedKindsOf = kindsBy(({ checks }) => [
  checks.type ?? listedBy(checks)?.map(kindOf),
]);

type Kinds = readonly Kind[];

function kindsBy(ownLimits: (schema: Schema) => (Kinds | undefined)[]): (schema: Schema) => Kinds {
  const cache = new WeakMap<Schema, Kinds>();
  return function find(schema) {
    const known = cache.get(schema);
    if (known) return known;
    // A schema that combines itself adds nothing the second time round.
    cache.set(schema, KINDS);
    const kinds = commonKinds([
      ...(schema.never ? [[]] : ownLimits(schema).filter((limit) => limit !== undefined)),
      ...conjuncts(schema).map(find),
      ...[schema.anyOf, schema.oneOf]
        .filter((any) => any.length > 0)
        .map((any) => any.flatMap(find)),
    ]);
    cache.set(schema, kinds);
    return kinds;
  };
}

export function commonKinds(limits: readonly Kinds[]): Kinds {
  return KINDS.filter((kind) => limits.every((limit) => admits(limit, kind)));
}

export function admits(kinds: readonly Kind[], kind: Kind): boolean {
  return kinds.includes(kind) || (kind === "integer" && kinds.includes("number"));
}

export function kindOf(value: Json): Kind {
  if (value === null) return "null";
  if (isList(value)) return "array";
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  return typeof value === "string" ? "string" : typeof value === "boolean" ? "boolean" : "object";
}

/** The schemas that are sure to apply with it, where `T or null` counts as `T`. */
export function essenceOf(schema: Schema): Schema[] {
  return closure([schema], (each) => {
    const options = branches(each).filter((branch) => kindsOf(branch).some((k) => k !== "null"));
    return options.length === 1 ? [...conjuncts(each), ...options] : conjuncts(each);
  });
}

/** The schemas that are sure to apply to a value, where only the branches that `fit` can take it. */
export function certainParts(heads: readonly Schema[], fit: (branch: Schema) => boolean): Schema[] {
  return closure(heads, (each) => [
    ...conjuncts(each),
    ...[each.anyOf, each.oneOf]
      .map((union) => union.filter(fit))
      .flatMap((left) => (left.length === 1 ? left : [])),
  ]);
}

/** The keys that it, or any schema that may apply with it, lists and does not forbid. */
export function declaredKeys(schema: Schema): string[] {
  return closure([schema], companions).flatMap((part) =>
    [...part.properties].filter(([, { never }]) => !never).map(([key]) => key),
  );
}

const requiredCache = new WeakMap<Schema, ReadonlySet<string>>();

/** The keys that every valid mapping has, also because each branch that takes one asks for them. */
export function requiredKeys(schema: Schema): ReadonlySet<string> {
  const known = requiredCache.get(schema);
  if (known) return known;
  const keys = new Set(schema.checks.required);
  requiredCache.set(schema, keys);
  for (const each of conjuncts(schema)) for (const key of requiredKeys(each)) keys.add(key);
  for (const union of [schema.anyOf, schema.oneOf]) {
    const [first = [], ...others] = union
      .filter((branch) => kindsOf(branch).includes("object"))
      .map(requiredKeys);
    for (const key of first) if (others.every((other) => other.has(key))) keys.add(key);
  }
  return keys;
}

export function defaultOf(schema: Schema): Json | undefined {
  return essenceOf(schema).find((each) => each.default !== undefined)?.default;
}

export function isDeprecated(schema: Schema): boolean {
  return essenceOf(schema).some((each) => each.deprecated);
}

export function deprecationOf(schema: Schema): string | undefined {
  return essenceOf(schema).find((each) => each.deprecation)?.deprecation;
}

/** For each keyword, what the nearest schema that has it says; for a bound, the tightest. */
export function checksOf(schema: Schema): Checks {
  const parts = essenceOf(schema).map(({ checks }) => checks);
  const all = parts.reduceRight<Checks>((farther, checks) => ({ ...farther, ...checks }), {});
  const stated = (bound: Bound): number[] => parts.flatMap((checks) => checks[bound] ?? []);
  for (const bound of LOWER_BOUNDS) if (bound in all) all[bound] = Math.max(...stated(bound));
  for (const bound of UPPER_BOUNDS) if (bound in all) all[bound] = Math.min(...stated(bound));
  return all;
}

/** The schema's own description, else that of what it refers to. */
export function schemaDescribing(schema: Schema): Schema | undefined {
  const near = essenceOf(schema);
  const described = near.flatMap(branches).filter((branch) => {
    return branch.description !== undefined && branch.checks.const === undefined;
  });
  const isUnanimous = new Set(described.map((branch) => branch.description)).size === 1;
  return near.find((each) => each.description) ?? (isUnanimous ? described[0] : undefined);
}

/** The values that it lists, by `enum` or as branches that are each a `const`. */
export function enumValuesOf(schema: Schema): EnumValue[] {
  const values = new Map<string, EnumValue>();
  const hasEnum = (each: Schema): boolean => each.checks.enum !== undefined;
  const [nearest, ...farther] = closure([schema], conjuncts).filter(hasEnum);
  const limits = farther.map(
    ({ checks }) => new Set(checks.enum?.map((each) => JSON.stringify(each))),
  );
  const listers = nearest ? [nearest] : closure([schema], (s) => [...conjuncts(s), ...branches(s)]);
  const barred = closure([schema], conjuncts).flatMap(({ not }) =>
    not && subschemas(not).length === 0 && Object.keys(not.checks).length === 1
      ? (listedBy(not.checks) ?? [])
      : [],
  );
  const isAllowed = (value: Json): boolean =>
    admits(kindsOf(schema), kindOf(value)) && !barred.includes(value);
  for (const each of listers) {
    const { enum: listed, const: constant } = each.checks;
    (listed ?? (constant === undefined ? [] : [constant])).forEach((value, index) => {
      const name = valueName(value);
      const own = each === schema ? undefined : (each.description ?? each.title);
      const description =
        (listed ? (each.enumDescriptions?.[index] ?? (listed.length === 1 && own)) : own) ||
        undefined;
      const identity = JSON.stringify(value);
      if (!values.has(identity) && isAllowed(value) && limits.every((limit) => limit.has(identity)))
        values.set(identity, { value, name, schema: each, description });
    });
  }
  return [...values.values()];
}

/** It says that it is one or, in a format that never says, picks one component by any name. */
export function isExtensionPoint(schema: Schema): boolean {
  const said = essenceOf(schema).flatMap(({ isPlugin }) => isPlugin ?? []);
  if (said.length > 0) return said.includes(true);
  return (
    checksOf(schema).maxProperties === 1 &&
    essenceOf(schema).every(
      (part) =>
        !otherKeysOf(part)?.never ||
        [...part.patternProperties.values()].some((other) => !other.never),
    )
  );
}
