import { declaredKeys, flattenSchema } from "../../schema/normal/flatten.js";
import { commonKinds } from "../../schema/normal/json-types.js";
import {
  branches,
  conjuncts,
  isBare,
  KINDS,
  type Kind,
  type Schema,
} from "../../schema/read/schema.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import { allowedKinds, enumLiteralsOf, isClosed } from "../enum-values.js";
import type { Model } from "../model.js";
import type { Type } from "../types.js";
import { inBrackets, constraintsOf, hasBracketedFacts } from "./constraints.js";
import { areScalars, kindsText } from "./kinds.js";
import { codes, isType, joined, phraseText, type Phrase } from "./phrase.js";

/** What a value is: `integer or null`, `list of SpanProcessor`. Every type but `within` is named. */
export function typePhrase(model: Model, schema: Schema, within?: Type): Phrase {
  return phraseWith(schema, within, (each) => model.types?.owners.get(each));
}

/**
 * The same for an output without links, in which only a mapping with keys is named:
 * `list of integer (range: 1 to 65535)`. Undefined if no branch or item has a constraint to show.
 */
export function detailedPhrase(model: Model, schema: Schema): Phrase | undefined {
  const phrase = phraseWith(schema, undefined, (each) =>
    declaredKeys(each).length > 0 && isOnlyMapping(each)
      ? model.types?.owners.get(each)
      : undefined,
  );
  return hasBracketedFacts(phrase) ? phrase : undefined;
}

/** A schema with keys and no `type` is meant as a mapping. */
export function isOnlyMapping(schema: Schema): boolean {
  const kinds = allowedKinds(schema);
  const isUntyped =
    kinds.length === KINDS.length &&
    flattenSchema(schema).some(({ properties }) => properties.size > 0);
  return isUntyped || kinds.every((kind) => kind === "object" || kind === "null");
}

function phraseWith(
  schema: Schema,
  within: Type | undefined,
  typeOf: (schema: Schema) => Type | undefined,
): Phrase {
  const visiting = new Set<Schema>();
  // The constraints of these are shown beside the phrase, or further out in it.
  let shown = new Set(flattenSchema(schema));
  let budget = MAX_PARTS;

  /** `outer` are the kinds that the schemas around it leave. */
  function phraseOf(each: Schema, outer: readonly Kind[] = KINDS): Phrase {
    const type = typeOf(each);
    if (type && (type !== within || visiting.has(each))) return [type];
    const kinds = commonKinds([allowedKinds(each), outer]);
    if (visiting.has(each) || budget-- < 0 || kinds.length === 0) return [kindsText(kinds)];
    visiting.add(each);
    const phrase = ofCombination(each, kinds) ?? ofKinds(each, kinds);
    visiting.delete(each);
    return phrase;
  }

  /** Undefined if its `$ref`, `allOf` and branches say no more than its kinds do. */
  function ofCombination(each: Schema, kinds: readonly Kind[]): Phrase | undefined {
    const parts = conjuncts(each).flatMap((part) => {
      const phrase = phraseOf(part, kinds);
      if (isOnlyKinds(phrase, kinds)) return [];
      const stated = allowedKinds(part);
      const isNarrowed = stated.length > kinds.length && stated.length < KINDS.length;
      return [isNarrowed && phrase.every(isType) ? [...phrase, ` (${kindsText(kinds)})`] : phrase];
    });
    const union = parts.length === 0 || areScalars(kinds) ? ofUnion(each, kinds) : undefined;
    if (parts.length === 0 && !union) return undefined;
    const items =
      each.items && !each.items.never && kinds.includes("array")
        ? [", as a ", ...holding("list", each.items)]
        : [];
    if (union && parts.length === 0) return [...union, ...items];
    const lead = each.properties.size > 0 ? ["mapping, also with the keys of "] : [];
    const all = union && !isOnlyKinds(union, kinds) ? [...parts, union] : parts;
    return [...lead, ...joined(all.length > 1 ? all.map(bracketed) : all, " and "), ...items];
  }

  function ofUnion(each: Schema, kinds: readonly Kind[]): Phrase | undefined {
    if (each.properties.size > 0 && kindsText(kinds) === "mapping") return undefined;
    const kindsIn = (branch: Schema): readonly Kind[] => commonKinds([allowedKinds(branch), kinds]);
    const fitting = branches(each).filter((branch) => kindsIn(branch).length > 0);
    const constants = fitting.filter(({ checks }) => checks.const !== undefined);
    const options = fitting.map((branch): Phrase => {
      const constant = branch.checks.const;
      if (constant === undefined) return withConstraints(branch, kinds);
      const isNamed = constants.length === 1;
      return isNamed ? [{ code: inlineYaml(constant) }] : [kindsText(kindsIn(branch))];
    });
    const saysMore = fitting.some((branch, i) => !isOnlyKinds(options[i] ?? [], kindsIn(branch)));
    const hasContents = each.properties.size > 0 || !!(each.items ?? soleValueOf(each));
    const isOpenEnded = options.some((option) => phraseText(option) === "any");
    return options.length === 0 || isOpenEnded || (hasContents && !saysMore)
      ? undefined
      : joined(options, " or ");
  }

  function ofKinds(each: Schema, kinds: readonly Kind[]): Phrase {
    const items = each.prefixItems.map((item) => withConstraints(item));
    const tuple = joined(items, ", ", false);
    const list = tuple.length > 0 ? ["list [", ...tuple, "]"] : holding("list", each.items);
    const mapping = holding("mapping", soleValueOf(each));
    if (kindsText(kinds) !== "any") return kindsPhrase(kinds, mapping, list);
    if (each.properties.size > 0 || mapping.length > 1) return mapping;
    return list.length > 1 ? list : ["any"];
  }

  function holding(collection: string, part: Schema | undefined): Phrase {
    const phrase = part && !part.never ? withConstraints(part) : ["any"];
    return phraseText(phrase) === "any"
      ? [collection]
      : [`${collection} of `, ...bracketed(phrase)];
  }

  /** With the constraints of a branch or an item, which no other line would show. */
  function withConstraints(each: Schema, outer: readonly Kind[] = KINDS): Phrase {
    const isNamed =
      (typeOf(each) ?? within) !== within || (each.ref && isBare(each) && typeOf(each.ref));
    if (isNamed || shown.has(each)) return phraseOf(each, outer);
    const outside = shown;
    shown = new Set([...shown, ...flattenSchema(each)]);
    const phrase = phraseOf(each, outer);
    shown = outside;
    return [
      ...phrase,
      ...inBrackets(constraintsOf(each, commonKinds([allowedKinds(each), outer]))),
    ];
  }

  return phraseOf(schema);
}

function kindsPhrase(
  kinds: readonly Kind[],
  mapping: Phrase = ["mapping"],
  list: Phrase = ["list"],
): Phrase {
  const scalars = kinds.filter((kind) => areScalars([kind]));
  const all = [
    kinds.includes("object") ? mapping : [],
    kinds.includes("array") ? list : [],
    scalars.length > 0 ? [kindsText(scalars)] : [],
  ];
  return joined(all, " or ");
}

/** Whether a phrase has nothing but the names of these kinds, in any order. */
function isOnlyKinds(phrase: Phrase, kinds: readonly Kind[]): boolean {
  const names = new Set(["any", ...kinds.map((kind) => kindsText([kind]))]);
  return (
    phrase.every((piece) => typeof piece === "string") &&
    phraseText(phrase)
      .split(/, | or /)
      .every((word) => names.has(word))
  );
}

function bracketed(phrase: Phrase): Phrase {
  return phraseText(phrase).includes(" or ") ? ["(", ...phrase, ")"] : phrase;
}

/** What every value of a mapping is, where its keys are all alike. */
export function soleValueOf({
  properties,
  patternProperties,
  additionalProperties: others,
}: Schema): Schema | undefined {
  const [only, another] = [...patternProperties.values(), others].filter(
    (each) => each && !each.never,
  );
  return properties.size === 0 && !another && others ? only : undefined;
}

/** All that a schema asks of a value: its listed values, or its type and constraints. */
export function valuePhrase(model: Model, schema: Schema): Phrase {
  const values = isClosed(schema) ? enumLiteralsOf(schema) : [];
  if (values.length > 0) return codes(values, " or ");
  const type = typePhrase(model, schema);
  return [
    ...(phraseText(type) === "any" ? ["a value"] : type),
    ...inBrackets(constraintsOf(schema)),
  ];
}

/** Unnamed schemas that share their parts can give a phrase of exponential length. */
const MAX_PARTS = 40;
