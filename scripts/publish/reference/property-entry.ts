import { behaviorOf } from "../../model/behavior.js";
import type { DefaultKey } from "../../model/defaults/defaults.js";
import { allowedKinds, enumLiteralsOf, enumValuesOf, isConstant } from "../../model/enum-values.js";
import { sinceOf } from "../../model/history.js";
import type { SchemaModel } from "../../model/model.js";
import type { Place } from "../../model/place.js";
import { schemaOfItems } from "../../model/schema-below.js";
import { isUnstable } from "../../model/stability/names.js";
import { isExperimental, isExperimentalKey } from "../../model/stability/stability.js";
import { placesOfProperty } from "../../model/representative-places.js";
import type { Property, Type } from "../../model/types.js";
import { SHORTEST, usesOf } from "../../model/usage.js";
import {
  mappingConstraintsOf,
  type MappingConstraints,
} from "../../model/wording/mapping-constraints.js";
import {
  REQUIRED,
  REQUIRED_BY_PARENT,
  isAboutRequired,
} from "../../model/wording/key-constraint.js";
import { areScalars, kindsText } from "../../model/wording/kinds.js";
import { openValues } from "../../model/wording/open-values.js";
import { codes, isType, type Fact } from "../../model/wording/phrase.js";
import { typePhrase } from "../../model/wording/value-type.js";
import { kindsOf } from "../../schema/normal/json-types.js";
import { closure, inPlaceSubschemas, type Schema } from "../../schema/read/schema.js";
import { cached } from "../../syntax/text/cached.js";
import { grouped } from "../../syntax/text/grouped.js";
import { extend } from "../../syntax/text/path.js";
import { inlineAsWritten } from "../../syntax/yaml/write.js";
import { alternatives, remarksBelow, unwordedRemarks } from "./remarks.js";
import { valueFacts, type ValueFacts } from "./value-facts.js";

export interface PropertyEntry extends ValueFacts {
  readonly property: Property;
  readonly required: boolean;
  /** No condition and no branch of a union requires it either. */
  readonly optional: boolean;
  /** What happens where it is left out or null, as Markdown. */
  readonly behavior: string;
  /** A third party's component, registered under `extensions`. */
  readonly extension: boolean;
  /** More than one where it differs by place. `places` are those of the mapping that holds it. */
  readonly descriptions: readonly { readonly text: string; readonly places: readonly string[] }[];
}

const MOST_VALUES = 40;

/** `mapping` has the constraints of its parent. `branch` is the branch of a union under which it is shown. */
export function propertyEntry(
  model: SchemaModel,
  property: Property,
  mapping: MappingConstraints,
  branch?: Schema,
): PropertyEntry {
  const { name, schema, required, owner } = property;
  const phrase = typePhrase(model, schema);
  const [only] = phrase.length === 1 ? phrase : [];
  const named = only && isType(only) ? only : undefined;
  const kinds = allowedKinds(schema);
  // The name of a type does not tell that it is a scalar.
  const isScalar = named && areScalars(kinds);
  // In an experimental type, the mark on the type says it for all its keys.
  const experimental = isExperimental(model, owner)
    ? isUnstable(name)
    : isExperimentalKey(model, name, schema);

  const conditional = branch ? [] : alternatives(property, mapping);
  const isInRemarks = (text: string): boolean => conditional.some((remark) => remark.text === text);
  const descriptions = descriptionsOf(model, property, branch).filter(
    ({ text }) => !isInRemarks(text),
  );
  const shown = [...descriptions, ...conditional].map(({ text }) => text);
  const conditions = [
    ...(required || branch ? [] : requiredWhereUsed(model, property)),
    ...(mapping.ofKey.get(name) ?? (isRequiredByParent(property) ? [REQUIRED_BY_PARENT] : [])),
  ].filter((fact) => !(required && isAboutRequired(fact)));
  const given = givenDefaults(model, property);
  const facts = valueFacts(model, schema, undefined, given.shared);
  const inner =
    model.shapes.of([schema]).types.length === 0 ? mappingConstraintsOf(model, schema) : undefined;
  const since = model.history.has(name)
    ? placesOf(model, owner).flatMap((place) => sinceOf(model, place, name) ?? [])[0]
    : undefined;
  return {
    ...facts,
    property,
    valueType: isScalar ? [named, ` (${kindsText(kinds)})`] : phrase,
    constraints: [
      ...conditions,
      ...given.byPlace,
      ...valuesAtKey(model, schema),
      ...facts.constraints,
      ...(inner?.general ?? []),
      ...(since === undefined ? [] : [{ label: "Since", phrase: [since] }]),
    ],
    remarks: [
      ...conditional,
      ...facts.remarks,
      ...remarksBelow(model, schema, undefined, shown),
      ...(inner ? unwordedRemarks(inner) : []),
    ],
    experimental,
    required,
    optional: !required && ![...conditions, ...(schema.facts ?? [])].some(isAboutRequired),
    behavior: behaviorOf(schema).sentences.join(" "),
    extension: schema.extension,
    descriptions,
  };
}

/** A schema can require a key of a type that it uses, as in `allOf: [{$ref: Base}, {required: [a]}]`. */
function requiredWhereUsed(model: SchemaModel, { name, owner }: Property): Fact[] {
  if (!requiredUnlisted(model).has(name)) return [];
  const paths = usesOf(model, owner)
    .filter(({ place }) => place.requires(name))
    .map(({ place }) => place.path);
  const phrase = ["at ", ...codes(paths.slice(0, SHORTEST), ", ")];
  return paths.length > 0 ? [{ label: REQUIRED, phrase, runsOn: true }] : [];
}

/** The keys that some schema requires, and leaves to another to list. */
const requiredUnlisted = cached(
  ({ schemas }: SchemaModel) =>
    new Set(
      schemas.flatMap(({ checks, properties }) =>
        (checks.required ?? []).filter((key) => !properties.has(key)),
      ),
    ),
);

/** Whether it is required by a subschema that only applies under a condition of the mapping above. */
function isRequiredByParent({ name, owner }: Property): boolean {
  const asking = owner.parts.filter(({ checks }) => checks.required?.includes(name));
  return asking.some((part) => !closure([owner.schema], inPlaceSubschemas).includes(part));
}

/** Repeats the enum values of a list's items or of an inline type at the key, to save the reader a click. */
function valuesAtKey(model: SchemaModel, schema: Schema): Fact[] {
  const shape = model.shapes.of([schema]);
  const [type, another] = shape.types;
  // The entry of a named type has all its values, of which this key may take only some.
  const isNarrowed = shape.types.some(
    (each) => enumValuesOf(each.schema).length > enumValuesOf(schema).length,
  );
  const isInline =
    type?.inline === true && !another && !shape.holds("object") && !shape.holds("array");
  const items = allowedKinds(schema).includes("array") ? schemaOfItems(schema) : undefined;
  const [label, enumSchemas] =
    isInline || (isNarrowed && !isConstant(schema))
      ? ["Values", [schema]]
      : ["Values of its items", items ? [items] : []];
  const values = enumSchemas.flatMap(enumLiteralsOf);
  const isOnlyPart = enumSchemas.some(
    (each) => kindsOf(each).includes("object") && enumValuesOf(each).length > 0,
  );
  if (values.length === 0 || values.length > MOST_VALUES || isOnlyPart) return [];
  return [{ label, phrase: codes(values, ", ") }, ...enumSchemas.flatMap(openValues).slice(0, 1)];
}

/** What the file of defaults has for it: one default, or one for each place. */
function givenDefaults(
  model: SchemaModel,
  { name, owner }: Property,
): { shared?: DefaultKey; byPlace: Fact[] } {
  const places = model.defaults ? usesOf(model, owner).map(({ place }) => place) : [];
  const given = places.flatMap((place) => {
    const key = place.givenDefault(name);
    const text = key?.defaultText ?? (key?.value && inlineAsWritten(key.value));
    return key && text !== undefined ? [{ key, text, path: extend(place.path, name) }] : [];
  });
  if (given.length === places.length && new Set(given.map(({ text }) => text)).size === 1)
    return { shared: given[0]?.key, byPlace: [] };
  return {
    byPlace: given.map(({ path, text }) => ({
      label: "Default at",
      phrase: [{ code: path }, ": ", { code: text }],
      runsOn: true,
    })),
  };
}

/** Its shortest places. A type that is used nowhere can still be described by its name. */
export function placesOf(model: SchemaModel, type: Type): Place[] {
  const places = usesOf(model, type).map(({ place }) => place);
  return places.length > 0 ? places : [model.top.via(type.name, model.shapes.of([type.schema]))];
}

function descriptionsOf(
  model: SchemaModel,
  property: Property,
  branch: Schema | undefined,
): PropertyEntry["descriptions"] {
  const { owner } = property;
  // A text may hold only at places that are not among the shortest. `placesOfProperty` adds those.
  const places = [...placesOf(model, owner), ...placesOfProperty(model, property)];
  const textAt = (place: Place): [string, string][] => {
    const text = (branch ? place.through(branch) : place.as(owner))
      .describe(property.name)
      ?.text.trim();
    return text ? [[text, place.path]] : [];
  };
  return byText(places.flatMap(textAt));
}

export function byText(
  texts: readonly (readonly [text: string, path: string])[],
): PropertyEntry["descriptions"] {
  return [...grouped(texts)].map(([text, paths]) => ({
    text,
    places: [...new Set(paths)].slice(0, SHORTEST),
  }));
}
