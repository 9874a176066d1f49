import { isScalar, isSeq } from "yaml";
import { byCodePoint } from "../../diagnostics/order.js";
import type { SchemaModel } from "../../model/model.js";
import type { Property } from "../../model/types.js";
import { defaultText } from "../../model/wording/notes.js";
import { visitKeys } from "../../stages/annotate/keys.js";
import { extend } from "../../syntax/text/path.js";
import { piecesOf } from "../../syntax/text/references.js";
import type { Example } from "./examples.js";

export const STANDARD_VARIABLES_SUMMARY =
  "The key that replaces each environment variable of the specification. Once there is a file, a variable is ignored unless a value refers to it.";

/** A `${VARIABLE}` at one key of the examples. */
export interface Variable {
  readonly name: string;
  readonly path: string;
  readonly property: Property | undefined;
  /** What holds when it is unset: the reference's default, else the key's. */
  readonly default: string | undefined;
}

export function findVariables(model: SchemaModel, examples: readonly Example[]): Variable[] {
  const found = new Map<string, Variable>();
  for (const { parsed } of examples) {
    visitKeys(parsed, model, ({ place, name: key, value }) => {
      for (const node of isSeq(value) ? value.items : [value]) {
        if (!isScalar(node) || !node.source.includes("${")) continue;
        for (const piece of piecesOf(node.source)) {
          if (typeof piece === "string" || piece.kind !== "env") continue;
          const property = place.shape.properties.get(key);
          const isWhole = node === value && piece.written === node.source;
          const own = property && isWhole ? defaultText(property.schema) : undefined;
          const fallback = piece.fallback || own;
          const path = extend(place.path, key);
          const variable = { name: piece.name, path, property, default: fallback };
          found.set([piece.name, path, fallback].join("\0"), variable);
        }
      }
    });
  }
  return [...found].sort(([a], [b]) => byCodePoint(a, b)).map(([, variable]) => variable);
}
