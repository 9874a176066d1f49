import { flattenSchema } from "../schema/normal/flatten.js";
import {
  branches,
  LOWER_BOUNDS,
  UPPER_BOUNDS,
  type Bound,
  type Checks,
  type Schema,
} from "../schema/read/schema.js";
import type { Json } from "../syntax/yaml/data.js";

/** What a schema says of a value, gathered through `$ref` and the combining keywords. */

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
