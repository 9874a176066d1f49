import { cached } from "../../syntax/text/cached.js";
import type { Schema } from "../read/schema.js";
import type { NormalForm } from "./form.js";

/** An `if`, a `not`, or one entry of `dependentSchemas`. */
export interface Condition {
  readonly by: Schema;
  readonly keyword: "if" | "not" | "dependentSchemas";
  /** What the value is tested against, or the key that must be there. */
  readonly test: NormalForm | string;
  readonly then?: Schema;
  readonly else?: Schema;
}

export const conditionsOf = cached(({ conditional, type, cache }: NormalForm): Condition[] =>
  conditional.flatMap((by) => {
    const found: Condition[] = [];
    if (by.if && (by.then ?? by.else)) {
      found.push({
        by,
        keyword: "if",
        test: cache.of([by.if], type),
        then: by.then,
        else: by.else,
      });
    }
    const negated = by.not && cache.of([by.not], type);
    if (negated && !negated.never) found.push({ by, keyword: "not", test: negated });
    for (const [test, then] of type === "object" ? by.dependentSchemas : []) {
      found.push({ by, keyword: "dependentSchemas", test, then });
    }
    return found;
  }),
);
