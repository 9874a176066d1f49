import { flattenSchema, mappingParts } from "../../schema/normal/flatten.js";
import { kindsOf } from "../../schema/normal/json-types.js";
import {
  blankSchema,
  branches,
  closure,
  conjuncts,
  otherKeysOf,
  type Schema,
} from "../../schema/read/schema.js";
import { enumLiteralsOf, isClosed, isOpen } from "../enum-values.js";
import { isExtensionPoint } from "../extension-points.js";
import { mappingUnionsOf } from "../mapping-unions.js";
import type { Model } from "../model.js";
import type { Type } from "../types.js";
import { constraintsOf, inBrackets, rangeText } from "./constraints.js";
import { codes, factText, isType, joined, phraseText, type Fact, type Phrase } from "./phrase.js";
import { statedFacts } from "./stated-facts.js";
import { soleValueOf, typePhrase, valuePhrase } from "./value-type.js";

/**
 * What a schema asks of a mapping's other keys and of a list's items, which its type does not show.
 * The reference has this at the entry of the type that it is written `within`; others want `"all"`.
 */
export function contentFacts(
  model: Model,
  schema: Schema,
  scope: Type | "all" | undefined,
): Fact[] {
  const within = scope === "all" ? undefined : scope;
  const isOwn = (part: Schema): boolean =>
    scope === "all" || model.types?.owners.get(part) === scope;
  const always = new Set([...flattenSchema(schema), ...mappingParts([schema])]);
  // Branches that have keys are shown apart, each with its own rules.
  const next = (part: Schema): Schema[] =>
    [...conjuncts(part), ...(mappingUnionsOf(part).length > 0 ? [] : branches(part))].filter(isOwn);
  const hasEntry = (key: string): boolean =>
    !!scope &&
    (!!within?.properties.has(key) || [...always].some(({ properties }) => properties.has(key)));
  // `explain`, comments and the table have their own line for third parties' components.
  const hasOwnLine = scope === "all" && isExtensionPoint(schema);
  const facts = closure([schema], next)
    .filter(isOwn)
    .flatMap((part) => [
      ...(hasOwnLine ? [] : otherKeys(model, part, within)),
      ...(always.has(part) ? contents(model, schema, part, hasEntry) : []),
    ]);
  const all = [...facts, ...statedFacts(schema, isOwn)];
  return [...new Map(all.map((fact) => [factText(fact), fact])).values()];
}

function otherKeys(model: Model, part: Schema, within: Type | undefined): Fact[] {
  if (!kindsOf(part).includes("object")) return [];
  const patterns = [...part.patternProperties].filter(([, each]) => !each.never);
  // Where all keys are alike, the type already shows what they hold: `mapping of string`.
  const sole = soleValueOf(part);
  if (sole) {
    const values = isClosed(sole) ? codes(enumLiteralsOf(sole), " or ") : [];
    const keyPatterns = patterns.map(([code]) => ({ label: "Key pattern", phrase: [{ code }] }));
    return values.length > 0
      ? [...keyPatterns, { label: "Each value", phrase: values }]
      : keyPatterns;
  }
  const valueOf = (each: Schema): Phrase => {
    const type = typePhrase(model, each, within);
    const constraints = type.some(isType) ? [] : inBrackets(constraintsOf(each));
    if (phraseText(type) !== "any") return [...type, ...constraints];
    return constraints.length > 0 ? ["a value", ...constraints] : [];
  };
  const label = part.properties.size > 0 ? "Also keys that match" : "Keys that match";
  const facts = patterns.map(([code, each]) => ({
    label,
    phrase: joined([[{ code }], valueOf(each)], ", each "),
  }));
  const others = otherKeysOf(part);
  const phrase = others && !others.never ? valueOf(others) : [];
  return phrase.length > 0 ? [...facts, { label: "Other keys", phrase }] : facts;
}

/** `required`, `propertyNames` and `contains`, in one part of the `whole`. */
function contents(
  model: Model,
  whole: Schema,
  part: Schema,
  hasEntry: (key: string) => boolean,
): Fact[] {
  const kinds = kindsOf(whole);
  const { propertyNames: names, checks } = kinds.includes("object") ? part : blankSchema(part);
  const listed = names && !isOpen(names, "string") ? enumLiteralsOf(names) : [];
  const unlisted = checks.required?.filter((key) => !hasEntry(key)) ?? [];
  const facts: Fact[] = [
    { label: "Requires", phrase: codes(unlisted, ", ") },
    { label: "Key names", phrase: codes(listed, ", ") },
    { label: "Contains", phrase: kinds.includes("array") ? contained(model, part) : [] },
  ];
  return facts.filter(({ phrase }) => phrase.length > 0);
}

function contained(
  model: Model,
  { contains, checks: { minContains = 1, maxContains } }: Schema,
): Phrase {
  if (!contains || (minContains === 0 && maxContains === undefined)) return [];
  const times = rangeText({
    minimum: minContains > 0 ? { keyword: "minContains", value: minContains } : undefined,
    maximum: maxContains === undefined ? undefined : { keyword: "maxContains", value: maxContains },
  });
  const isOnce = minContains === 1 && maxContains === undefined;
  return [...valuePhrase(model, contains), ...(isOnce ? [] : [`, in ${times} of its items`])];
}
