export type Verdict = "breaking" | "unjudged" | "added" | "relaxed" | "deprecated" | "review";

/** What a change does to the set of valid values. One to an annotation has no effect. */
export type Effect = "tighter" | "looser" | "mixed" | "none";

/** The stability policy: each kind of change to a stable type, with its verdict and its effect. */
export const POLICY = {
  // Types, properties
  "definition-removed": ["breaking", "none"],
  "definition-renamed": ["breaking", "none"],
  "definition-replaced": ["breaking", "none"],
  "title-changed": ["breaking", "none"],
  "made-experimental": ["breaking", "none"],
  "definition-added": ["added", "none"],
  "property-removed": ["breaking", "mixed"],
  "property-added": ["added", "looser"],
  "property-added-to-open": ["added", "mixed"],
  "property-added-as-other-type": ["breaking", "mixed"],
  "property-added-narrower": ["breaking", "tighter"],
  "property-added-unlike": ["unjudged", "mixed"],
  // `type`
  "type-narrowed": ["breaking", "tighter"],
  "type-widened": ["breaking", "looser"],
  "type-changed": ["breaking", "mixed"],
  "type-gained-null": ["relaxed", "looser"],
  "kind-refused": ["breaking", "tighter"],
  "kind-allowed": ["relaxed", "looser"],
  // Exact values, bounds
  "keyword-added": ["breaking", "tighter"],
  "keyword-changed": ["breaking", "mixed"],
  "keyword-removed": ["relaxed", "looser"],
  "const-changed": ["breaking", "mixed"],
  "bound-tightened": ["breaking", "tighter"],
  "bound-loosened": ["relaxed", "looser"],
  // Tests
  "pattern-changed": ["breaking", "mixed"],
  "pattern-loosened": ["relaxed", "looser"],
  "patternProperties-added": ["breaking", "mixed"],
  "patternProperties-removed": ["relaxed", "looser"],
  "patternProperties-closed": ["breaking", "tighter"],
  "contains-added": ["breaking", "tighter"],
  "contains-changed": ["breaking", "mixed"],
  "contains-loosened": ["relaxed", "looser"],
  "contains-removed": ["relaxed", "looser"],
  "contains-left-unevaluated": ["unjudged", "mixed"],
  // Keys
  "required-added": ["breaking", "tighter"],
  "required-property-added": ["breaking", "tighter"],
  "required-removed": ["relaxed", "looser"],
  "key-forbidden": ["breaking", "tighter"],
  "key-allowed": ["relaxed", "looser"],
  "dependency-added": ["breaking", "tighter"],
  "dependency-added-harmless": ["added", "tighter"],
  "dependency-removed": ["relaxed", "looser"],
  "others-narrowed": ["breaking", "tighter"],
  "others-widened": ["relaxed", "looser"],
  // Choices
  "enum-added": ["breaking", "tighter"],
  "enum-removed": ["relaxed", "looser"],
  "value-removed": ["breaking", "tighter"],
  "value-added": ["added", "looser"],
  "union-added": ["breaking", "tighter"],
  "union-removed": ["relaxed", "looser"],
  "branch-removed": ["breaking", "tighter"],
  // What matched this branch and another as well is now valid.
  "oneOf-branch-removed": ["breaking", "mixed"],
  "branch-added": ["added", "looser"],
  "oneOf-branch-added-overlapping": ["unjudged", "mixed"],
  "oneOf-branch-overlapping": ["unjudged", "mixed"],
  "anyOf-to-oneOf": ["unjudged", "mixed"],
  "oneOf-to-anyOf": ["relaxed", "looser"],
  // Conditions
  "condition-added": ["breaking", "tighter"],
  "condition-added-harmless": ["added", "tighter"],
  "condition-changed": ["unjudged", "mixed"],
  "condition-removed": ["relaxed", "looser"],
  "not-widened": ["breaking", "tighter"],
  "not-narrowed": ["relaxed", "looser"],
  // Remote references
  "remote-changed": ["unjudged", "mixed"],
  "remote-removed": ["relaxed", "looser"],
  // Plugins, `default`, deprecation
  "plugin-changed": ["breaking", "none"],
  "default-changed": ["breaking", "none"],
  "default-removed": ["breaking", "none"],
  "default-added": ["added", "none"],
  "behavior-changed": ["review", "none"],
  "definition-deprecated": ["deprecated", "none"],
  deprecated: ["deprecated", "none"],
  undeprecated: ["relaxed", "none"],
} as const satisfies Record<string, readonly [Verdict, Effect]>;

export type ChangeKind = keyof typeof POLICY;
