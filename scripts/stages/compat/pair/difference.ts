import type { Branch, Condition, Union } from "../../../schema/normal/choices.js";
import type { NormalForm } from "../../../schema/normal/form.js";
import type { Kind, Schema } from "../../../schema/read/schema.js";
import type { Step } from "../../../syntax/text/path.js";
import type { Json } from "../../../syntax/yaml/data.js";
import type { ChangeKind, Effect } from "../policy.js";
import type { Sides } from "../sides.js";

/** What a sentence speaks of. The last step puts it in words. */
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

/** The schemas in which a difference is written. One that only adds, or only removes, has one. */
export interface Origin extends Partial<Sides<Schema>> {
  /** The steps from `after` to the keyword. */
  readonly at?: readonly (string | number)[];
  /** The property that it is about, where it is found in the mapping above. */
  readonly key?: string;
  /** It is about a value, a branch, a condition or a component that the promise leaves out. */
  readonly exempt?: boolean;
  /** It is about one value of an enum, or one branch of a union. */
  readonly isOfChoice?: boolean;
  /** It is left out where the `type` keyword was compared as a whole, which has told of it. */
  readonly isOfType?: boolean;
}

export interface Difference extends Origin {
  readonly kind: ChangeKind;
  readonly terms: readonly Term[];
}

/** `kind` names its row in the policy, and the `terms` fill that row's sentence. */
export function found(kind: ChangeKind, origin: Origin, ...terms: Term[]): Difference {
  return { ...origin, kind, terms };
}

/** All that each version says of one value: as it is written, or flattened for one JSON type. */
export type Pair = SchemaSides | FormSides;

/** The part of a schema that a difference lies in, where its path does not tell. */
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
  readonly exempt?: boolean;
  readonly context?: Context;
  /** An unnamed branch, and the schemas of both versions that it is made of. */
  readonly branch?: { readonly context: Context; readonly members: readonly Schema[] };
  /** The pair is a test and describes no data, so all its differences count as one, if at all. */
  readonly summary?: (effect: Exclude<Effect, "none">) => Difference | undefined;
}

export type Findings = Iterable<Difference | Link, void, undefined>;
export type Differences = Iterable<Difference, void>;

export const isDifference = (finding: Difference | Link): finding is Difference =>
  "kind" in finding;
export const isOfForms = (pair: Pair): pair is FormSides => "type" in pair.before;

export type FormSides = Sides<NormalForm>;

/** The schemas that each version has for a value, before `$ref` and `allOf` are followed. */
export type SchemaSides = Sides<readonly Schema[]>;
