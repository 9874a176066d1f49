import { flattenSchema } from "../schema/normal/flatten.js";
import { otherKeysOf, type Schema } from "../schema/read/schema.js";
import { checksOf } from "./annotations.js";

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
