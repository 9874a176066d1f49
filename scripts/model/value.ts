import { flattenSchema } from "../schema/normal/flatten.js";
import { admits, kindOf, kindsOf } from "../schema/normal/json-types.js";
import {
  branches,
  closure,
  conjuncts,
  listedBy,
  LOWER_BOUNDS,
  otherKeysOf,
  subschemas,
  UPPER_BOUNDS,
  valueName,
  type Bound,
  type Checks,
  type Schema,
} from "../schema/read/schema.js";
import type { Json } from "../syntax/yaml/data.js";

/** What a schema says of a value, gathered through `$ref` and the combining keywords. */

export interface EnumValue {
  readonly value: Json;
  /** How a rule's `enum_descriptions` names it. */
  readonly name: string;
  /** The schema that lists it. */
  readonly schema: Schema;
  readonly description: string | undefined;
}

export function defaultOf(schema: Schema): Json | undefined {
  return flattenSchema(schema).find((each) => each.default !== undefined)?.default;
}

export function isDeprecated(schema: Schema): boolean {
  return flattenSchema(schema).some((each) => each.deprecated);
}

export function deprecationOf(schema: Schema): string | undefined {
  return flattenSchema(schema).find((each) => each.deprecation)?.deprecation;
}

/** For each keyword, what the nearest schema that has it says; for a bound, the tightest. */
export function checksOf(schema: Schema): Checks {
  const parts = flattenSchema(schema).map(({ checks }) => checks);
  const all = parts.reduceRight<Checks>((farther, checks) => ({ ...farther, ...checks }), {});
  const stated = (bound: Bound): number[] => parts.flatMap((checks) => checks[bound] ?? []);
  for (const bound of LOWER_BOUNDS) if (bound in all) all[bound] = Math.max(...stated(bound));
  for (const bound of UPPER_BOUNDS) if (bound in all) all[bound] = Math.min(...stated(bound));
  return all;
}

/** The schema's own description, else that of what it refers to. */
export function schemaDescribing(schema: Schema): Schema | undefined {
  const near = flattenSchema(schema);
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
  const said = flattenSchema(schema).flatMap(({ isPlugin }) => isPlugin ?? []);
  if (said.length > 0) return said.includes(true);
  return (
    checksOf(schema).maxProperties === 1 &&
    flattenSchema(schema).every(
      (part) =>
        !otherKeysOf(part)?.never ||
        [...part.patternProperties.values()].some((other) => !other.never),
    )
  );
}
