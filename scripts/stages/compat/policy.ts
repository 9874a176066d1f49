import type { Policy } from "./options.js";

/** `unjudged` fails as `breaking` does, `review` is a warning, and the others only inform. */
export type Verdict =
  | "breaking"
  | "unjudged"
  | "added"
  | "relaxed"
  | "compatible"
  | "deprecated"
  | "review"
  | "unreported";

/** How a change affects the set of valid values. Used to sum up the changes inside `not`. */
export type Effect = "tighter" | "looser" | "mixed" | "none";

/** `$1` stands for a difference's first term, and so on. `alike` is used if `$1` equals `$2`. */
export type Row = readonly [
  strict: Verdict,
  files: Verdict,
  effect: Effect,
  sentence: string,
  alike?: string,
];

/**
 * A row for each kind of change to a stable type, in the manual's order, with the verdict of each
 * policy. Under `files`, a break whose effect is not "none" stands only if `files/` cannot show that
 * every valid file stays valid.
 */
// prettier-ignore
export const POLICY = {
  // Types, properties
  "definition-removed": ["breaking", "compatible", "none", "The type is removed"],
  "definition-renamed": ["breaking", "compatible", "none", "The type is renamed to $1"],
  "definition-replaced": ["breaking", "compatible", "none", "The type is removed, and replaced by $1"],
  "definition-added": ["added", "added", "none", "The type is added"],
  "title-changed": ["breaking", "compatible", "none", "The title changes from $1 to $2"],
  "title-and-name-changed": ["breaking", "compatible", "none", "The title changes from $1 to $2, and it is now defined as $3"],
  "property-removed": ["breaking", "breaking", "mixed", "The property is removed (it was $1)"],
  "property-added": ["added", "added", "looser", "The property is added ($1)"],
  "property-added-to-open": ["added", "added", "mixed", "The property is added ($1)"],
  "property-added-as-other-type": ["breaking", "breaking", "mixed", "The property is added as $1, where this key took $2"],
  "property-added-narrower": ["breaking", "breaking", "tighter", "The new property ($1) asks more than this key did ($2)"],
  "property-added-unlike": ["unjudged", "unjudged", "mixed", "The new property ($1) asks more than this key did ($2)"],
  // `type`
  "type-narrowed": ["breaking", "breaking", "tighter", "The type changes from $1 to $2"],
  "type-widened": ["breaking", "relaxed", "looser", "The type changes from $1 to $2"],
  "type-changed": ["breaking", "breaking", "mixed", "The type changes from $1 to $2"],
  "type-gained-null": ["relaxed", "relaxed", "looser", "The type changes from $1 to $2"],
  "kind-refused": ["breaking", "breaking", "tighter", "Values of kind $1 are no longer allowed"],
  "kind-allowed": ["relaxed", "relaxed", "looser", "Values of kind $1 are now allowed"],
  // Exact values, bounds
  "keyword-added": ["breaking", "breaking", "tighter", "$1: $2 is added"],
  "keyword-changed": ["breaking", "breaking", "mixed", "$1 changes from $2 to $3"],
  "keyword-removed": ["relaxed", "relaxed", "looser", "$1: $2 is removed"],
  "const-changed": ["breaking", "breaking", "mixed", "The const changes from $1 to $2"],
  "minimum-tighter": ["breaking", "breaking", "tighter", "$1: $3 becomes $2: $4", "$1 is raised from $3 to $4"],
  "maximum-tighter": ["breaking", "breaking", "tighter", "$1: $3 becomes $2: $4", "$1 is lowered from $3 to $4"],
  "minimum-looser": ["relaxed", "relaxed", "looser", "$1: $3 becomes $2: $4", "$1 is lowered from $3 to $4"],
  "maximum-looser": ["relaxed", "relaxed", "looser", "$1: $3 becomes $2: $4", "$1 is raised from $3 to $4"],
  // Tests
  "pattern-changed": ["breaking", "breaking", "mixed", "$1 changes from $2 to $3, which is not known to be looser"],
  "pattern-loosened": ["relaxed", "relaxed", "looser", "$1 changes from $2 to $3"],
  "patternProperties-added": ["breaking", "breaking", "mixed", "patternProperties $1 is added ($2)"],
  "patternProperties-removed": ["relaxed", "relaxed", "looser", "patternProperties $1 is removed"],
  "patternProperties-closed": ["breaking", "breaking", "tighter", "patternProperties $1 is removed, so those keys are no longer allowed"],
  "contains-added": ["breaking", "breaking", "tighter", "contains ($1) is added"],
  "contains-changed": ["breaking", "breaking", "mixed", "contains changes from $1 to $2, in a way that is not known to be looser", "contains ($1) changes, in a way that is not known to be looser"],
  "contains-loosened": ["relaxed", "relaxed", "looser", "contains changes from $1 to $2, and matches more", "contains ($1) changes, and matches more"],
  "contains-removed": ["relaxed", "relaxed", "looser", "contains ($1) is removed"],
  "contains-left-unevaluated": ["unjudged", "unjudged", "mixed", "unevaluatedItems no longer goes with contains"],
  // Keys
  "required-added": ["breaking", "breaking", "tighter", "The property is now required"],
  "required-property-added": ["breaking", "breaking", "tighter", "A required property is added ($1)"],
  "required-removed": ["relaxed", "relaxed", "looser", "The property is no longer required"],
  "key-forbidden": ["breaking", "breaking", "tighter", "The key is now forbidden"],
  "key-allowed": ["relaxed", "relaxed", "looser", "The key is no longer forbidden"],
  "dependency-added": ["breaking", "breaking", "tighter", "It now needs $1 beside it"],
  "dependency-added-harmless": ["added", "added", "tighter", "It now needs $1 beside it"],
  "dependency-added-undeclared": ["added", "breaking", "tighter", "It now needs $1 beside it"],
  "dependency-removed": ["relaxed", "relaxed", "looser", "It no longer needs $1 beside it"],
  "others-closed": ["breaking", "breaking", "tighter", "$1 is closed, from $2 to $3"],
  "others-narrowed": ["breaking", "breaking", "tighter", "$1 is narrowed, from $2 to $3"],
  "others-opened": ["relaxed", "relaxed", "looser", "$1 is opened, from $2 to $3"],
  "others-widened": ["relaxed", "relaxed", "looser", "$1 is widened, from $2 to $3"],
  // Choices
  "enum-added": ["breaking", "breaking", "tighter", "The value must now be $1"],
  "enum-removed": ["relaxed", "relaxed", "looser", "The value no longer has to be $1"],
  "value-removed": ["breaking", "breaking", "tighter", "The value $1 is removed"],
  "value-added": ["added", "added", "looser", "The value $1 is added"],
  "union-added": ["breaking", "breaking", "tighter", "It must now match $1"],
  "union-removed": ["relaxed", "relaxed", "looser", "It no longer has to match $1"],
  "branch-removed": ["breaking", "breaking", "tighter", "A branch is removed ($1)"],
  "branch-added": ["added", "added", "looser", "A branch is added ($1)"],
  // What matched this branch and another as well is now valid.
  "oneOf-branch-removed": ["breaking", "breaking", "mixed", "A branch is removed ($1)"],
  "oneOf-branch-added-overlapping": ["unjudged", "unjudged", "mixed", "A branch is added ($1) that may match what another does, which oneOf refuses"],
  "oneOf-branch-added-undeclared": ["added", "unjudged", "mixed", "A branch is added ($1), for a key that neither version declares"],
  "oneOf-branch-overlapping": ["unjudged", "unjudged", "mixed", "A branch ($1) may now match what another does, which oneOf refuses"],
  // The branch is looser in one way and tighter in another, which `strict` reports by itself.
  "oneOf-branch-changed": ["unreported", "unjudged", "mixed", "A branch ($1) may now match what another does, which oneOf refuses"],
  "anyOf-to-oneOf": ["unjudged", "unjudged", "mixed", "anyOf becomes oneOf, and its branches may overlap"],
  "oneOf-to-anyOf": ["relaxed", "relaxed", "looser", "oneOf becomes anyOf"],
  // Plugins, `default`, deprecation
  "plugin-changed": ["breaking", "compatible", "none", "isSdkExtensionPlugin changes from $1 to $2"],
  "default-changed": ["breaking", "breaking", "none", "The default changes from $1 to $2", "The default $1 changes"],
  "default-removed": ["breaking", "breaking", "none", "The default $1 is removed"],
  "default-added": ["added", "added", "none", "The default $1 is now written down"],
  "behavior-changed": ["review", "review", "none", "$1 changes from $2 to $3, which a person must judge"],
  "definition-deprecated": ["deprecated", "deprecated", "none", "The type is now deprecated"],
  "deprecated": ["deprecated", "deprecated", "none", "It is now deprecated"],
  "undeprecated": ["relaxed", "relaxed", "none", "It is no longer deprecated"],
  // The file of defaults
  "required-supplied": ["added", "added", "none", "The property is now required, and the file of defaults supplies it"],
  "required-property-supplied": ["added", "added", "none", "A required property is added ($1), which the file of defaults supplies"],
  "required-unsupplied": ["breaking", "breaking", "none", "The property is required, and the file of defaults no longer supplies it (it was $1)"],
  "key-joined-defaults": ["added", "added", "none", "The key is added to the file of defaults, as $1"],
  // Where the schema is derived from that file
  "key-left-defaults": ["breaking", "review", "none", "The key is removed (its default was $1)"],
  "default-retyped": ["review", "review", "none", "The type changes from $3 to $4, and the default from $1 to $2"],
  // Limits of the exemption
  "made-experimental": ["breaking", "compatible", "none", "It was stable, and is now left to the exempt type $1"],
  "value-made-experimental": ["breaking", "compatible", "none", "The value $2 was stable, and is now left to the exempt type $1"],
  "branch-made-experimental": ["breaking", "compatible", "none", "A branch ($2) was stable, and is now left to the exempt type $1"],
  // Remote references
  "remote-added": ["unjudged", "unjudged", "mixed", "The remote $ref $2 is added"],
  "remote-changed": ["unjudged", "unjudged", "mixed", "The remote $ref changes from $1 to $2"],
  "remote-removed": ["unjudged", "unjudged", "mixed", "The remote $ref $1 is removed"],
  "remote-removed-for-any-value": ["relaxed", "relaxed", "looser", "The remote $ref $1 is removed"],
  // Conditions
  "condition-added": ["breaking", "breaking", "tighter", "$1 is added"],
  "condition-added-harmless": ["added", "added", "tighter", "$1 is added, and is about what is new"],
  "condition-added-undeclared": ["added", "unjudged", "tighter", "$1 is added, and is about a key that neither version declares"],
  "condition-changed": ["unjudged", "unjudged", "mixed", "$1 becomes $2", "$1 changes"],
  "condition-removed": ["relaxed", "relaxed", "looser", "$1 is removed"],
  // A looser schema under `not` makes the whole tighter.
  "under-not-looser": ["breaking", "breaking", "tighter", "$1 becomes $2, and refuses more", "$1 changes, and refuses more"],
  "under-not-tighter": ["relaxed", "relaxed", "looser", "$1 becomes $2, and refuses less", "$1 changes, and refuses less"],
  // Kubernetes definitions
  "resource-removed": ["breaking", "breaking", "none", "The kind is removed (it was served as $1)"],
  "resource-added": ["added", "added", "none", "The kind is added, as $1"],
  "scope-changed": ["breaking", "breaking", "none", "The scope changes from $1 to $2, for $3"],
  "version-removed": ["breaking", "breaking", "none", "The version is removed"],
  "version-unserved": ["breaking", "breaking", "none", "The version is no longer served"],
  "version-added": ["added", "added", "none", "The version is now served"],
  "status-subresource-removed": ["breaking", "breaking", "none", "It is no longer a subresource, so a file's status is validated and stored"],
  "list-type-changed": ["breaking", "breaking", "none", "The list changes from $1 to $2"],
  "list-keys-widened": ["breaking", "compatible", "none", "The list changes from $1 to $2"],
  "list-made-atomic": ["relaxed", "relaxed", "none", "The list changes from $1 to $2"],
  "rule-added": ["breaking", "breaking", "none", "The rule $1 is added"],
  "rule-changed": ["breaking", "breaking", "none", "The rule $1 becomes $2", "The rule $1 now also runs when a resource is created"],
  "update-rule-added": ["breaking", "review", "none", "The rule $1 is added, for updates"],
  "update-rule-changed": ["breaking", "review", "none", "The rule $1 becomes $2, for updates", "The rule $1 now runs only on updates"],
  "default-meets-rule": ["review", "review", "none", "The default $1 is added, and $2 reads this key, so a file that leaves it out may be refused"],
  "rule-removed": ["relaxed", "relaxed", "none", "The rule $1 is removed"],
} as const satisfies Record<string, Row>;

export type ChangeKind = keyof typeof POLICY;

export function verdictOf(kind: ChangeKind, policy: Policy): Verdict {
  return POLICY[kind][policy === "strict" ? 0 : 1];
}

export function effectOf(kind: ChangeKind): Effect {
  return POLICY[kind][2];
}

export function isBreak(verdict: Verdict): boolean {
  return verdict === "breaking" || verdict === "unjudged";
}
