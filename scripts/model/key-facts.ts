import { canonical } from "../schema/normal/canonical.js";
import { mappingParts } from "../schema/normal/flatten.js";
import { blankSchema, type Schema } from "../schema/read/schema.js";
import { cached } from "../syntax/text/cached.js";
import { jsonText } from "../syntax/text/exact-json.js";
import { ITEM } from "../syntax/text/path.js";
import { toJson, type JsonObject } from "../syntax/yaml/data.js";
import { inlineAsWritten, inlineYaml, readableLines } from "../syntax/yaml/write.js";
import { defaultOf, deprecationOf, isDeprecated } from "./annotations.js";
import { allowedKinds, enumValuesOf, isConstant, type EnumValue } from "./enum-values.js";
import { picksOne } from "./extension-points.js";
import { mappingUnionsOf } from "./mapping-unions.js";
import type { Model } from "./model.js";
import type { Place } from "./place.js";
import { schemaOfItems } from "./schema-below.js";
import { isExperimentalKey } from "./stability/stability.js";
import { constraintsOf } from "./wording/constraints.js";
import { contentFacts } from "./wording/contents.js";
import { isAboutRequired, REQUIRED_BY_PARENT } from "./wording/key-constraint.js";
import { areScalars, kindsText } from "./wording/kinds.js";
import { mappingConstraintsOf } from "./wording/mapping-constraints.js";
import { isLong, notesOf } from "./wording/notes.js";
import { openValues } from "./wording/open-values.js";
import { factText, phraseText, type Fact, type Phrase } from "./wording/phrase.js";
import { detailedPhrase, typePhrase } from "./wording/value-type.js";

/** What the schema says of a key at a place. `explain`, comments and the table all show this. */
export interface KeyFacts {
  readonly schema: Schema;
  readonly type: string;
  /** The type with the constraints of its branches and items, where those have any. */
  readonly detailedType: Phrase | undefined;
  readonly default: string | undefined;
  /** The default as a block, where it is long. */
  readonly defaultLines: readonly string[] | undefined;
  /** The valid values that are listed for it, or for its items. */
  readonly values: readonly EnumValue[];
  /** Whether other values than those are valid too. */
  readonly isOpen: boolean;
  readonly constraints: readonly Fact[];
  /** The keywords that are too complex to put in words, as they are written. */
  readonly unworded: readonly JsonObject[];
  /** Examples and the like, which ask nothing of a value, and which other values are valid. */
  readonly notes: readonly string[];
  /** What the mapping above asks of the key, as in "Required when kind is cloud". */
  readonly conditions: readonly Fact[];
  readonly deprecation: string | undefined;
  readonly components: readonly string[];
  /** Whether components other than those listed are allowed. */
  readonly extensible: boolean;
  readonly required: boolean;
  readonly experimental: boolean;
  readonly deprecated: boolean;
}

/** Undefined for a key that the schema says nothing of. `value` is the place of the key's value. */
export function keyFacts(
  model: Model,
  place: Place,
  key: string,
  value = place.key(key),
): KeyFacts | undefined {
  const { shape } = value;
  if (!place.schema || (shape.declarations.length === 0 && !place.shape.mayRequire(key)))
    return undefined;
  const schema = value.schema ?? blankSchema(place.schema);
  const kinds = allowedKinds(schema);
  const holder = shape.holds("array") && !shape.holds("object") ? shape.below(ITEM) : shape;
  const given = place.givenDefault(key);
  const fallback = given?.value ? toJson(given.value) : defaultOf(schema);
  const enumSchemas = [schema, (kinds.includes("array") && schemaOfItems(schema)) || []].flat();
  const open = enumSchemas.flatMap(openValues).slice(0, 1);
  const required = place.requires(key);
  const fromAbove = place.shape.requires(key) ? [REQUIRED_BY_PARENT] : [];
  const conditions = constraintsIn(model)(place.schema).ofKey.get(key) ?? fromAbove;
  return {
    schema,
    default:
      given?.defaultText ??
      (given?.value && inlineAsWritten(given.value)) ??
      (fallback === undefined ? undefined : inlineYaml(fallback)),
    defaultLines:
      fallback !== undefined && !given?.defaultText && isLong(fallback)
        ? readableLines(fallback)
        : undefined,
    values: distinctValues(enumSchemas.filter((each) => each !== schema || !isConstant(each))),
    isOpen: open.length > 0,
    ...detailsIn(model)(schema),
    notes: [...open, ...notesOf(schema)].map(factText),
    conditions: conditions.filter((fact) => !(required && isAboutRequired(fact))),
    deprecation: deprecationOf(schema),
    components: holder.declarations.some(picksOne) ? [...holder.properties.keys()] : [],
    extensible: holder.extensionPoint !== undefined,
    required,
    experimental: isExperimentalKey(model, key, schema),
    deprecated: isDeprecated(schema),
  };
}

/** All that a schema asks of a value, beside its type and its listed values. */
export function valueConstraints(
  model: Model,
  schema: Schema,
): Pick<KeyFacts, "constraints" | "unworded"> {
  const { general, unworded } = constraintsIn(model)(schema);
  const rules = contentFacts(model, schema, "all");
  return { constraints: [...constraintsOf(schema), ...rules, ...general], unworded };
}

/** The keywords that have no words, as they are written. One longer than `longest` is only pointed to. */
export function unwordedFacts(unworded: readonly JsonObject[], longest = Infinity): Fact[] {
  const phrases = unworded
    .map((each) => jsonText(each))
    .map((code): Phrase => (code.length > longest ? ["see the schema"] : [{ code }]));
  return [
    ...new Map(
      phrases.map((phrase) => [phraseText(phrase), { label: "Further condition", phrase }]),
    ).values(),
  ];
}

/** Every constraint, for an output that has shown the type as `shownType`. */
export function allConstraints(facts: KeyFacts, shownType = facts.type, longest = 120): Fact[] {
  const { detailedType: phrase, constraints, unworded } = facts;
  const detail = phrase && phraseText(phrase) !== shownType ? [{ label: "Value", phrase }] : [];
  return [...detail, ...constraints, ...unwordedFacts(unworded, longest)];
}

function distinctValues(schemas: readonly Schema[]): EnumValue[] {
  return [
    ...new Map(schemas.flatMap(enumValuesOf).map((each) => [canonical(each.value), each])).values(),
  ];
}

/** A table asks for these at every path of a type. */
const detailsIn = cached((model: Model) =>
  cached((schema: Schema) => ({
    // The name of a type tells nothing about a scalar.
    type: areScalars(allowedKinds(schema))
      ? kindsText(allowedKinds(schema))
      : phraseText(typePhrase(model, schema)),
    detailedType: detailedPhrase(model, schema),
    ...valueConstraints(model, schema),
  })),
);

const constraintsIn = cached((model: Model) =>
  cached((schema: Schema) => mappingConstraintsOf(model, schema)),
);

/** Where the branches of a union each have their own text for a key: all of them, as Markdown. */
export function textsByBranch(place: Place, key: string): string | undefined {
  const branches = mappingParts(place.shape.declarations)
    .flatMap(mappingUnionsOf)
    .flatMap((union) => union.branches)
    .filter(({ keys }) => keys.includes(key));
  const texts = branches.flatMap(({ schema, discriminator }) => {
    const text = place.through(schema).describe(key)?.text.trim();
    return text
      ? [{ text, label: discriminator ? `Where ${phraseText(discriminator)}` : "In one form" }]
      : [];
  });
  if (new Set(texts.map(({ text }) => text)).size < 2) return undefined;
  return [...new Set(texts.map(({ label, text }) => `${label}: ${text}`))].join("\n\n");
}
