import type { Kind } from "../read/schema.js";
import type { Json } from "../../syntax/yaml/data.js";

/** Something wrong with the value at a JSON pointer, before it is put in words. */
export type Mistake = {
  readonly pointer: string;
  /** The keys that an `if` tested on the way here. If one of those is wrong, this may not be. */
  readonly dependsOn?: readonly string[];
} & (
  | {
      readonly kind: "type";
      readonly kinds: readonly Kind[];
      /** Strings that only one form of passes. */ readonly forms?: readonly string[];
    }
  | ValueMistake
  /** The mapping needs all the keys of one of `choices`. */
  | {
      readonly kind: "missing";
      readonly choices: readonly (readonly string[])[];
      readonly because?: string;
    }
  /** `rivals` are the keys there that rule out the branch of a union which has this one. */
  | { readonly kind: "unknown"; readonly key: string; readonly rivals?: readonly string[] }
  | {
      readonly kind: "bad-key";
      readonly key: string;
      readonly rule: string;
      readonly values: readonly Json[];
    }
  | { readonly kind: "too-many"; readonly limit: number }
  | { readonly kind: "forbidden" }
);

/** The value must be one of `values`, or of `kinds`, or else meet one of `rules`, such as "be at least 1". */
export interface ValueMistake {
  readonly kind: "value";
  readonly values: readonly Json[];
  readonly kinds?: readonly Kind[];
  readonly rules: readonly string[];
  /** It does not have a pattern's form, and may have been meant as another kind of value. */
  readonly isOfForm?: boolean;
}
