import { flattenSchema } from "../schema/normal/flatten.js";
import { branches, type Schema } from "../schema/read/schema.js";
import type { Json } from "../syntax/yaml/data.js";

/** What a schema says of a value without asking anything, gathered through `$ref` and `allOf`. */

export function defaultOf(schema: Schema): Json | undefined {
  return flattenSchema(schema).find((each) => each.default !== undefined)?.default;
}

export function isDeprecated(schema: Schema): boolean {
  return flattenSchema(schema).some((each) => each.deprecated);
}

export function deprecationOf(schema: Schema): string | undefined {
  return flattenSchema(schema).find((each) => each.deprecation)?.deprecation;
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
