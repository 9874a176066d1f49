import { cached } from "../../syntax/text/cached.js";
import { branches, closure, conjuncts, inPlaceSubschemas, type Schema } from "../read/schema.js";
import { isOnlyNull, kindsOf } from "./json-types.js";

/** A schema and all that always apply with it, by `$ref` or `allOf`. `T or null` counts as `T`. */
export const flattenSchema = cached((schema: Schema): readonly Schema[] =>
  flattenSchemas([schema], (branch) => !isOnlyNull(branch)),
);

/** The same, for a value that is known to be a mapping. */
export function mappingParts(schemas: readonly Schema[]): Schema[] {
  return flattenSchemas(schemas, (branch) => kindsOf(branch).includes("object"));
}

/** The schemas that always apply, among them the branch of a union that is the only one to `fit`. */
export function flattenSchemas(
  schemas: readonly Schema[],
  fit: (branch: Schema) => boolean,
): Schema[] {
  return closure(schemas, (each) => {
    if (branches(each).length === 0) return conjuncts(each);
    const left = [each.anyOf, each.oneOf].map((union) => union.filter(fit));
    return [...conjuncts(each), ...left.filter(({ length }) => length === 1).flat()];
  });
}

/** The keys that it, or any schema that may apply with it, lists and does not forbid. */
export function declaredKeys(schema: Schema): string[] {
  return closure([schema], inPlaceSubschemas).flatMap((part) =>
    [...part.properties].filter(([, { never }]) => !never).map(([key]) => key),
  );
}

/** The keys that they require, if only in one branch or under a condition. */
export function possiblyRequiredKeys(schemas: readonly Schema[]): string[] {
  return closure(schemas, inPlaceSubschemas).flatMap(({ checks }) => checks.required ?? []);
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
