import type { Numeric } from "../../syntax/text/numbers.js";
import type { Json } from "../../syntax/yaml/data.js";
import type { Limit } from "../normal/bounds.js";
import type { Kind, Schema } from "../read/schema.js";

/** Something wrong with the value at a JSON pointer, before it is put in words. */
export type Mistake = {
  readonly pointer: string;
  /** The keys that an `if` tested on the way here. If one of those is wrong, this may not be. */
  readonly dependsOn?: readonly string[];
} & (
  | {
      readonly kind: "type";
      readonly kinds: readonly Kind[];
      /** It could be a string too, if that matched one of these. */
      readonly patterns?: readonly string[];
    }
  | ValueMistake
  /** The mapping needs all the keys of one of `keyGroups`. */
  | {
      readonly kind: "missing";
      readonly keyGroups: readonly (readonly string[])[];
      readonly because?: string;
    }
  /** `rivals` are the keys there that rule out the branch of a union which has this one. */
  | { readonly kind: "unknown"; readonly key: string; readonly rivals?: readonly string[] }
  | { readonly kind: "bad-key"; readonly key: string; readonly propertyNames: Schema }
  | { readonly kind: "too-many"; readonly limit: number }
  | { readonly kind: "forbidden" }
);

/** The value must be one of `values`, or of `kinds`, or else meet one of `constraints`. */
export interface ValueMistake {
  readonly kind: "value";
  readonly values: readonly Json[];
  readonly kinds?: readonly Kind[];
  readonly constraints: readonly Constraint[];
}

/** A keyword that a value does not meet. `by` is the schema that has it. */
export type Constraint =
  | (Limit & { readonly by?: Schema })
  | { readonly keyword: "multipleOf"; readonly value: Numeric }
  | { readonly keyword: "format"; readonly value: string; readonly example?: string }
  /** `withType` is for a value that is no string to begin with. */
  | { readonly keyword: "pattern"; readonly value: string; readonly withType?: boolean }
  | { readonly keyword: "uniqueItems"; readonly equalItems: readonly [number, number] }
  | { readonly keyword: "contains" | "not"; readonly by: Schema; readonly schema: Schema }
  | { readonly keyword: "oneOf"; readonly matching: readonly Schema[] };
