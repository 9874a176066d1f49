import { kindsOf } from "../schema/normal/json-types.js";
import type { Schema } from "../schema/read/schema.js";
import { ITEM } from "../syntax/text/path.js";
import { toJson } from "../syntax/yaml/data.js";
import { inlineAsWritten, inlineYaml, readableLines } from "../syntax/yaml/write.js";
import { checksOf, defaultOf, deprecationOf, isDeprecated } from "./annotations.js";
import { enumValuesOf, type EnumValue } from "./enum-values.js";
import { mappingParts, mappingUnionsOf } from "./mapping-unions.js";
import type { Model } from "./model.js";
import type { Place } from "./place.js";
import type { Shape } from "./shape.js";
import { isExperimentalKey } from "./stability/stability.js";
import { constraintLines } from "./wording/constraints.js";
import { demandsOf, FROM_ABOVE, isAboutNeed, type Demands } from "./wording/demands.js";
import { kindsText } from "./wording/kinds.js";
import { isLong, notesOf } from "./wording/notes.js";
import { factText, phraseText } from "./wording/phrase.js";
import { openValues, typePhrase } from "./wording/value-type.js";

/** What the schema knows of a key at a place, as plain text. */
export interface KeyFacts {
  readonly schema: Schema;
  readonly type: string;
  readonly default: string | undefined;
  /** The default as a block, where it is long. */
  readonly defaultLines: readonly string[] | undefined;
  /** Each as `Label: text`. */
  readonly constraints: readonly string[];
  /** The same, for what asks nothing of a value, and for whether its list of values is open. */
  readonly notes: readonly string[];
  readonly isOpen: boolean;
  /** As in "Required when kind is cloud". */
  readonly demands: readonly string[];
  readonly deprecation: string | undefined;
  readonly components: readonly string[];
  /** Whether components other than those listed are allowed. */
  readonly extensible: boolean;
  readonly required: boolean;
  readonly experimental: boolean;
  readonly deprecated: boolean;
}

export function keyFacts(model: Model, place: Place, key: string): KeyFacts | undefined {
  const schema = place.shape.schemaOf(key);
  if (!schema) return undefined;
  const value = place.key(key).shape;
  const chooser = value.holds("array") && !value.holds("object") ? value.below(ITEM) : value;
  const isChoice = chooser.declarations.some((head) => checksOf(head).maxProperties === 1);
  const given = place.givenDefault(key);
  const fallback = given?.value ? toJson(given.value) : defaultOf(schema);
  const open = [schema, ...value.below(ITEM).declarations].flatMap(openValues).slice(0, 1);
  const required = place.requires(key);
  const demands =
    demandsAt(model, place.shape).ofKey.get(key) ?? (place.shape.requires(key) ? [FROM_ABOVE] : []);
  return {
    schema,
    type: typeText(model, schema),
    default:
      given?.defaultText ??
      (given?.value && inlineAsWritten(given.value)) ??
      (fallback === undefined ? undefined : inlineYaml(fallback)),
    defaultLines:
      fallback !== undefined && !given?.defaultText && isLong(fallback)
        ? readableLines(fallback)
        : undefined,
    notes: [...open, ...notesOf(schema)].map(factText),
    isOpen: open.length > 0,
    demands: demands.filter((fact) => !(required && isAboutNeed(fact))).map(factText),
    deprecation: deprecationOf(schema),
    constraints: constraintLines(schema),
    components: isChoice ? [...chooser.properties.keys()] : [],
    extensible: chooser.extensionPoint !== undefined,
    required,
    experimental: isExperimentalKey(model, key, schema),
    deprecated: isDeprecated(schema),
  };
}

/** Where the forms of a union each have their own text for a key: all of them, as Markdown. */
export function textsByBranch(place: Place, key: string): string | undefined {
  const forms = mappingParts(place.shape.declarations)
    .flatMap(mappingUnionsOf)
    .flatMap((choice) => choice.branches)
    .filter(({ keys }) => keys.includes(key));
  const told = forms.flatMap(({ schema, discriminator }) => {
    const text = place.through(schema).describe(key)?.text.trim();
    return text
      ? [{ text, label: discriminator ? `Where ${phraseText(discriminator)}` : "In one form" }]
      : [];
  });
  if (new Set(told.map(({ text }) => text)).size < 2) return undefined;
  return [...new Set(told.map(({ label, text }) => `${label}: ${text}`))].join("\n\n");
}

/** What is asked of a mapping's keys taken together. */
export function demandLines(model: Model, heads: readonly Schema[]): string[] {
  const { general, unworded } = demandsAt(model, model.shapes.of(heads));
  return [
    ...general.map(factText),
    ...unworded.map((each) => `Further condition: ${JSON.stringify(each)}`),
  ];
}

const demandCache = new WeakMap<Shape, Demands>();

/** Of several schemas that may apply at a place, what any one asks does not hold for all. */
function demandsAt(model: Model, shape: Shape): Demands {
  let demands = demandCache.get(shape);
  if (!demands)
    demandCache.set(
      shape,
      (demands = demandsOf(model, shape.declarations.length === 1 ? shape.declarations : [])),
    );
  return demands;
}

/** The values that a key, or each item of its list, may have. */
export function allowedValues(place: Place, key: string): EnumValue[] {
  const own = place.shape.schemaOf(key);
  const heads = [...(own ? [own] : []), ...place.key(key).shape.below(ITEM).declarations];
  const values = heads.filter((head) => checksOf(head).const === undefined).flatMap(enumValuesOf);
  return [...new Map(values.map((value) => [inlineYaml(value.value), value])).values()];
}

/** The name of a type tells nothing about a scalar, so there its kinds stand instead. */
function typeText(model: Model, schema: Schema): string {
  const kinds = kindsOf(schema);
  const isScalar = !kinds.includes("object") && !kinds.includes("array");
  return isScalar ? kindsText(kinds) : phraseText(typePhrase(model, schema));
}
