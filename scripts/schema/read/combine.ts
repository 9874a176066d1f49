import { blankSchema, isBare, type Schema } from "./schema.js";

/** Several schemas of one value as one: those that are sure to apply, or else any of them. */
export function combine(
  first: Schema,
  all: readonly Schema[],
  sure: readonly Schema[] = [],
): Schema {
  if (all.length === 1) return first;
  const isSettled = sure.some((schema) => schema.ref ?? !isBare(schema));
  const open = all.filter((schema) => !sure.includes(schema));
  return { ...blankSchema(first), allOf: sure, anyOf: isSettled ? [] : open };
}
