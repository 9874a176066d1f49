import { behaviorOf } from "../model/behavior.js";
import {
  constraintsOf,
  defaultText,
  formOf,
  kindsText,
  literal,
  type Fact,
  type Phrase,
} from "../model/facts.js";
import { removedKeys, sinceOf } from "../model/history.js";
import { describeType, describeValue, type SchemaModel } from "../model/model.js";
import { isUnstableName } from "../model/path.js";
import { isAbout, type Place } from "../model/place.js";
import { placesOfProperty } from "../model/survey.js";
import type { Property, Type } from "../model/types.js";
import { isExperimental, SHORTEST, usesOf } from "../model/usage.js";
import { enumValuesOf, isDeprecated, isExtensionPoint, kindsOf } from "../model/value.js";
import type { Schema } from "../schema/schema.js";
import { grouped } from "../text/grouped.js";
import type { Excerpt } from "./excerpts.js";
import { keyRules } from "./key-rules.js";
import { remarksOnProperty, remarksOnType, type Remark } from "./remarks.js";
import { slugsOf } from "./slugs.js";

/** What a type and a property both have to say of their value. */
export interface ValueFacts {
  readonly form: Phrase;
  /** As it would be written in YAML. */
  readonly default: string | undefined;
  readonly constraints: readonly Fact[];
  readonly remarks: readonly Remark[];
  readonly experimental: boolean;
  readonly deprecated: boolean;
}

/** All that the reference says of a type. Descriptions are Markdown. */
export interface Entry extends ValueFacts {
  readonly type: Type;
  /** Names its page or anchor. */
  readonly slug: string;
  readonly description: string | undefined;
  readonly extensionPoint: boolean;
  readonly properties: readonly PropertyEntry[];
  readonly values: readonly ValueEntry[];
  readonly removed: readonly RemovedEntry[];
  /** Its shortest dot paths, each with the property that leads there. */
  readonly places: readonly { readonly path: string; readonly property: Property | undefined }[];
  readonly hasMorePlaces: boolean;
  readonly excerpts: readonly Excerpt[];
}

export interface PropertyEntry extends ValueFacts {
  readonly property: Property;
  /** Distinct within its type. */
  readonly slug: string;
  readonly required: boolean;
  /** What happens where it is left out or null, as Markdown. */
  readonly behavior: string;
  /** A third party's component, registered under `extensions`. */
  readonly extension: boolean;
  /** More than one where it differs by place. `places` are those of the mapping that holds it. */
  readonly descriptions: readonly { readonly text: string; readonly places: readonly string[] }[];
}

/** A key that the type once had. */
export interface RemovedEntry extends Pick<PropertyEntry, "slug" | "descriptions"> {
  readonly name: string;
}

export interface ValueEntry {
  readonly name: string;
  readonly literal: string;
  readonly description: string | undefined;
  readonly experimental: boolean;
}

export function entryOf(
  model: SchemaModel,
  type: Type,
  slug: string,
  excerpts: readonly Excerpt[],
): Entry {
  const uses = usesOf(model, type);
  const slugs = slugsOf(type.properties.keys());
  const description = describeType(model, type)?.text;
  return {
    type,
    slug,
    description,
    form: formOf(model, type.schema, type),
    ...valueFacts(model, type.schema, type),
    remarks: remarksOnType(model, type, [description?.trim() ?? ""]),
    experimental: isExperimental(model, type),
    extensionPoint: isExtensionPoint(type.schema),
    properties: [...type.properties.values()].map((property) =>
      propertyEntry(model, property, slugs.get(property.name) ?? ""),
    ),
    values: enumValuesOf(type.schema).map((value) => ({
      name: value.name,
      literal: literal(value.value),
      description: describeValue(model, value),
      experimental: isUnstableName(value.name),
    })),
    removed: removedEntries(model, type),
    places: uses.slice(0, SHORTEST).map(({ place, property }) => ({ path: place.path, property })),
    hasMorePlaces: uses.length > SHORTEST,
    excerpts,
  };
}

function propertyEntry(model: SchemaModel, property: Property, slug: string): PropertyEntry {
  const { name, schema, required, owner } = property;
  const form = formOf(model, schema);
  const [only] = form.length === 1 ? form : [];
  const named = typeof only === "object" && "schema" in only ? only : undefined;
  const kinds = kindsOf(schema);
  // The name of a type does not tell that it is a scalar.
  const isScalar = named && !kinds.includes("object") && !kinds.includes("array");
  const experimental =
    isUnstableName(name) ||
    (!!named && isExperimental(model, named) && !isExperimental(model, owner));
  const descriptions = descriptionsOf(model, property);
  const facts = valueFacts(model, schema, undefined);
  const since = model.history.has(name)
    ? placesOf(model, owner).flatMap((place) => sinceOf(model, place, name) ?? [])[0]
    : undefined;
  return {
    property,
    slug,
    form: isScalar ? [named, ` (${kindsText(kinds)})`] : form,
    ...facts,
    constraints:
      since === undefined
        ? facts.constraints
        : [...facts.constraints, { label: "Since", phrase: [since] }],
    remarks: remarksOnProperty(
      model,
      property,
      descriptions.map(({ text }) => text),
    ),
    experimental,
    required,
    behavior: behaviorOf(schema).sentences.join(" "),
    extension: schema.extension,
    descriptions,
  };
}

function valueFacts(
  model: SchemaModel,
  schema: Schema,
  within: Type | undefined,
): Pick<ValueFacts, "default" | "constraints" | "deprecated"> {
  return {
    default: defaultText(schema),
    constraints: [...constraintsOf(schema), ...keyRules(model, schema, within)],
    deprecated: isDeprecated(schema),
  };
}

function removedEntries(model: SchemaModel, type: Type): RemovedEntry[] {
  const places = model.history.size === 0 ? [] : placesOf(model, type);
  const told = grouped(
    places
      .filter(({ shape }) => shape.holds("object"))
      .flatMap((place) =>
        [...removedKeys(model, place)]
          .filter(
            ([, { rule }]) =>
              isAbout(rule, type) || (rule.patterns.length > 0 && place.shape.types[0] === type),
          )
          .map(([name, { text }]) => [name, [text.trim(), place.path] as const] as const),
      ),
  );
  const slugs = slugsOf(told.keys());
  return [...told].map(([name, texts]) => ({
    name,
    slug: `removed.${slugs.get(name) ?? ""}`,
    descriptions: byText(texts),
  }));
}

/** Its shortest places. A type that is used nowhere can still be described by its name. */
function placesOf(model: SchemaModel, type: Type): Place[] {
  const places = usesOf(model, type).map(({ place }) => place);
  return places.length > 0 ? places : [model.top.via(type.name, model.shapes.of([type.schema]))];
}

function descriptionsOf(model: SchemaModel, property: Property): PropertyEntry["descriptions"] {
  const { owner } = property;
  // A text may hold only at places that are not among the shortest. The survey finds those too.
  const places = [...placesOf(model, owner), ...placesOfProperty(model, property)];
  const told = (place: Place): [string, string][] => {
    const text = place.as(owner).describe(property.name)?.text.trim();
    return text ? [[text, place.path]] : [];
  };
  return byText(places.flatMap(told));
}

function byText(
  told: readonly (readonly [text: string, path: string])[],
): PropertyEntry["descriptions"] {
  return [...grouped(told)].map(([text, paths]) => ({
    text,
    places: [...new Set(paths)].slice(0, SHORTEST),
  }));
}
