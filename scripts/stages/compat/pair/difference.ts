import type { Branch, Union } from "../../../schema/normal/unions.js";
import type { Condition } from "../../../schema/normal/conditions.js";
import type { NormalForm } from "../../../schema/normal/form.js";
import type { Kind, Schema } from "../../../schema/read/schema.js";
import type { Step } from "../../../syntax/text/path.js";
import type { Json } from "../../../syntax/yaml/data.js";
import type { ChangeKind, Effect } from "../policy.js";
import type { Sides } from "../sides.js";
import type { Exemption } from "../version.js";

/** A value for a placeholder of a message. `word/terms.ts` turns it into text. */
export type Term =
  | string
  | undefined
  | readonly Schema[]
  | { readonly json: Json }
  | { readonly values: readonly Json[] }
  | { readonly kinds: readonly Kind[]; readonly name?: string }
  | Branch
  | Union
  | Condition;

/** The schemas in which a difference is written. An addition or a removal has only one side. */
export interface Origin extends Partial<Sides<Schema>> {
  /** The steps from `after` to the keyword. */
  readonly at?: readonly (string | number)[];
  /** The name of the property that changed, if `before` and `after` are its parent. */
  readonly key?: string;
  /** It concerns an experimental value, branch or condition, or a third party's component. */
  readonly exempt?: Exemption;
  /** It is about one value of an enum, or one branch of a union. */
  readonly isAboutAlternative?: boolean;
  /** It is about `type`, and is dropped if `diffType` has reported that change already. */
  readonly isAboutType?: boolean;
}

export interface Difference extends Origin {
  readonly kind: ChangeKind;
  readonly terms: readonly Term[];
  /** An ecosystem's own words, in place of the policy's. */
  readonly sentence?: string;
}

/** `kind` names its row in the policy, and the `terms` fill that row's sentence. */
export function change(kind: ChangeKind, origin: Origin, ...terms: Term[]): Difference {
  return { ...origin, kind, terms };
}

/** The value that a term stands for, if it is one. */
export function jsonIn(term: Term): Json | undefined {
  return typeof term === "object" && "json" in term ? term.json : undefined;
}

/** One value in both versions: its schemas as written, or its normal form for one JSON type. */
export type Pair = SchemaSides | FormSides;

/** The part of a schema that a difference is in, if the path does not show that. */
export type Context = readonly [
  part: "branch" | "then" | "else" | "item" | "patternProperties" | "propertyNames",
  term?: Term,
];

/** A pair that must be compared as well. */
export interface Link {
  readonly pair: Pair;
  readonly step?: Step;
  /** The mappings that declare the key of `step`. */
  readonly declarers?: Sides<Schema>;
  readonly exempt?: Exemption;
  readonly context?: Context;
  /** An unnamed branch, and the schemas of both versions that it is made of. */
  readonly branch?: { readonly context: Context; readonly members: readonly Schema[] };
  /** For `if`, `not` and `contains`, whose differences are reported as one, by their net effect. */
  readonly summary?: (effect: Exclude<Effect, "none">) => Difference | undefined;
}

export type Findings = Iterable<Difference | Link, void, undefined>;
export type Differences = Iterable<Difference, void>;

export const isDifference = (finding: Difference | Link): finding is Difference =>
  "kind" in finding;
export const isFormPair = (pair: Pair): pair is FormSides => "type" in pair.before;

export type FormSides = Sides<NormalForm>;

/** The schemas that each version has for a value, before `$ref` and `allOf` are followed. */
export type SchemaSides = Sides<readonly Schema[]>;
