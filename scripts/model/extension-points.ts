import { flattenSchema } from "../schema/normal/flatten.js";
import { boundsOf } from "../schema/normal/keywords.js";
import { otherKeysOf, type Schema } from "../schema/read/schema.js";
import { cached } from "../syntax/text/cached.js";

/** Whether a mapping has one key at most, as one that picks a component by name does. */
export function picksOne(schema: Schema): boolean {
  const [, maximum] = boundsOf(flattenSchema(schema), "object");
  return maximum?.value === 1;
}

/** It says that it is one or, in a format that never says, picks one component by any name. */
export const isExtensionPoint = cached((schema: Schema): boolean => {
  const parts = flattenSchema(schema);
  const stated = parts.flatMap(({ isPlugin }) => isPlugin ?? []);
  if (stated.length > 0) return stated.includes(true);
  const takesAnyName = (part: Schema): boolean =>
    !otherKeysOf(part)?.never || [...part.patternProperties.values()].some(({ never }) => !never);
  return picksOne(schema) && parts.every(takesAnyName);
});
