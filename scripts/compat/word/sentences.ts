import type { Context, Difference, Term } from "../pair/difference.js";
import type { ChangeKind } from "../policy.js";
import { termText } from "./terms.js";

/** `$1` stands for a difference's first term, and so on. */
type Sentence = string | ((...terms: string[]) => string);

const TYPE = "The type changes from $1 to $2";
const PROPERTY = "The property is added ($1)";
const NARROWER = "The new property ($1) asks more than this key did ($2)";
const CHANGE = "$1 changes from $2 to $3";
const NEEDS = "It now needs $1 beside it";

function bound(was: string, from: string, is: string, to: string): string {
  if (!was || !is) return was ? `${was}: ${from} is removed` : `${is}: ${to} is added`;
  if (was !== is) return `${was}: ${from} becomes ${is}: ${to}`;
  return `${is} is ${Number(to) > Number(from) ? "raised" : "lowered"} from ${from} to ${to}`;
}

function remote(was: string, is: string): string {
  const how =
    was && is ? `changes from ${was} to ${is}` : `${was || is} is ${was ? "removed" : "added"}`;
  return `The remote $ref ${how}`;
}

const contains = (was: string, is: string): string =>
  was === is ? `contains (${is}) changes` : `contains changes from ${was} to ${is}`;
const condition = (was: string, is: string): string =>
  was === is ? `${is} changes` : `${was} becomes ${is}`;

const SENTENCES: Record<ChangeKind, Sentence> = {
  "definition-removed": "The type is removed",
  "definition-renamed": "The type is renamed to $1",
  "definition-replaced": "The type is removed, and replaced by $1",
  "title-changed": (was, is, name) =>
    `The title changes from ${was || "none"} to ${is || "none"}${name && `, and it is now defined as ${name}`}`,
  "made-experimental": (name, value = "", branch = "") =>
    `${value ? `The value ${value}` : branch ? `A branch (${branch})` : "It"} was stable, and is now left to the exempt type ${name}`,
  "definition-added": "The type is added",
  "property-removed": "The property is removed (it was $1)",
  "property-added": PROPERTY,
  "property-added-to-open": PROPERTY,
  "property-added-as-other-type": "The property is added as $1, where this key took $2",
  "property-added-narrower": NARROWER,
  "property-added-unlike": NARROWER,
  "type-narrowed": TYPE,
  "type-widened": TYPE,
  "type-changed": TYPE,
  "type-gained-null": TYPE,
  "kind-refused": "Values of kind $1 are no longer allowed",
  "kind-allowed": "Values of kind $1 are now allowed",
  "keyword-added": "$1: $2 is added",
  "keyword-changed": CHANGE,
  "keyword-removed": "$1: $2 is removed",
  "const-changed": "The const changes from $1 to $2",
  "bound-tightened": bound,
  "bound-loosened": bound,
  "pattern-changed": `${CHANGE}, which is not known to be looser`,
  "pattern-loosened": CHANGE,
  "patternProperties-added": "patternProperties $1 is added ($2)",
  "patternProperties-removed": "patternProperties $1 is removed",
  "patternProperties-closed":
    "patternProperties $1 is removed, so those keys are no longer allowed",
  "contains-added": "contains ($1) is added",
  "contains-changed": (was, is) => `${contains(was, is)}, in a way that is not known to be looser`,
  "contains-loosened": (was, is) => `${contains(was, is)}, and matches more`,
  "contains-removed": "contains ($1) is removed",
  "contains-left-unevaluated": "unevaluatedItems no longer goes with contains",
  "required-added": "The property is now required",
  "required-property-added": "A required property is added ($1)",
  "required-removed": "The property is no longer required",
  "key-forbidden": "The key is now forbidden",
  "key-allowed": "The key is no longer forbidden",
  "dependency-added": NEEDS,
  "dependency-added-harmless": NEEDS,
  "dependency-removed": "It no longer needs $1 beside it",
  "others-narrowed": (name, was, is) =>
    `${name} is ${is === "false" ? "closed" : "narrowed"}, from ${was} to ${is}`,
  "others-widened": (name, was, is) =>
    `${name} is ${was === "false" ? "opened" : "widened"}, from ${was} to ${is}`,
  "enum-added": "The value must now be $1",
  "enum-removed": "The value no longer has to be $1",
  "value-removed": "The value $1 is removed",
  "value-added": "The value $1 is added",
  "union-added": "It must now match $1",
  "union-removed": "It no longer has to match $1",
  "branch-removed": "A branch is removed ($1)",
  "oneOf-branch-removed": "A branch is removed ($1)",
  "branch-added": "A branch is added ($1)",
  "oneOf-branch-added-overlapping":
    "A branch is added ($1) that may match what another does, which oneOf refuses",
  "oneOf-branch-overlapping": "A branch ($1) may now match what another does, which oneOf refuses",
  "anyOf-to-oneOf": "anyOf becomes oneOf, and its branches may overlap",
  "oneOf-to-anyOf": "oneOf becomes anyOf",
  "condition-added": "$1 is added",
  "condition-added-harmless": "$1 is added, and is about what is new",
  "condition-changed": condition,
  "condition-removed": "$1 is removed",
  "not-widened": (was, is) => `${condition(was, is)}, and refuses more`,
  "not-narrowed": (was, is) => `${condition(was, is)}, and refuses less`,
  "remote-changed": remote,
  "remote-removed": remote,
  "plugin-changed": "isSdkExtensionPlugin changes from $1 to $2",
  "default-changed": "The default changes from $1 to $2",
  "default-removed": "The default $1 is removed",
  "default-added": "The default $1 is now written down",
  "behavior-changed": (keyword, was, is) =>
    `${keyword} changes from ${was || "none"} to ${is || "none"}, which a person must judge`,
  "definition-deprecated": "The type is now deprecated",
  deprecated: "It is now deprecated",
  undeprecated: "It is no longer deprecated",
};

const CONTEXTS: Record<Context[0], Sentence> = {
  branch: "In the branch ($1)",
  then: "Under $1",
  else: 'Under the "else" of $1',
  item: "In item $1",
  patternProperties: "For keys that match $1",
  propertyNames: "In propertyNames",
};

function filled(sentence: Sentence, terms: readonly Term[]): string {
  const texts = terms.map(termText);
  if (typeof sentence !== "string") return sentence(...texts);
  return sentence.replace(/\$(\d)/g, (_, number: string) => texts[Number(number) - 1] ?? "");
}

export const sentenceOf = ({ kind, terms }: Difference): string => filled(SENTENCES[kind], terms);
export const contextText = ([part, term]: Context): string => filled(CONTEXTS[part], [term]);
