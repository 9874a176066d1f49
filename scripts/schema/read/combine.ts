import { blankSchema, isBare, type Schema } from "./schema.js";

/**
 * Several schemas for one value as a single schema. Those that are `certain` all apply. If they
 * constrain nothing, any one of the others applies.
 */
export function combine(
  first: Schema,
  all: readonly Schema[],
  certain: readonly Schema[] = [],
): Schema {
  if (all.length === 1) return first;
  const isConstrained = certain.some((schema) => schema.ref ?? !isBare(schema));
  const possible = all.filter((schema) => !certain.includes(schema));
  return { ...blankSchema(first), allOf: certain, anyOf: isConstrained ? [] : possible };
}
