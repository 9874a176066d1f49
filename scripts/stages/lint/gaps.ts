import { enumValuesOf, type EnumValue } from "../../model/enum-values.js";
import { describeValue, rulesForValue, type SchemaModel } from "../../model/model.js";
import { placeAt } from "../../model/resolve-path.js";
import { placesOfProperty } from "../../model/representative-places.js";
import type { Property, Type } from "../../model/types.js";
import { usesOf } from "../../model/usage.js";
import { extend, stepsOf } from "../../syntax/text/path.js";

/** The properties and enum values that have neither a description nor a stub. */
export interface Gaps {
  /** Each with the shortest path at which it lacks one. */
  readonly properties: ReadonlyMap<Property, string>;
  readonly values: readonly { readonly type: Type; readonly value: EnumValue }[];
}

export function findGaps(model: SchemaModel): Gaps {
  const types = [...model.types.byName.values()];
  const properties = new Map<Property, string>();
  const commented = commentedProperties(model);
  for (const property of types.flatMap((type) => [...type.properties.values()])) {
    const { name, schema } = property;
    // A third party's component is theirs to describe.
    if (schema.extension || schema.isBuiltIn || commented.has(property)) continue;
    const gap = placesOfProperty(model, property)
      .map((place) => place.as(property.owner))
      .find((place) => !place.describe(name) && place.rulesFor(name).length === 0);
    // If two types in one `allOf` both declare the key, report it once.
    if (gap && properties.get(gap.shape.properties.get(name) ?? property) !== undefined) continue;
    if (gap) properties.set(property, extend(gap.path, name));
  }
  const isGap = (value: EnumValue): boolean =>
    value.value !== null &&
    !describeValue(model, value) &&
    rulesForValue(model, value).length === 0;
  const asksForValues = !model.ecosystem.cannotDescribeValues || model.rules.length > 0;
  const values = (asksForValues ? types : []).flatMap((type) => {
    const own = ownValues(model, type).filter(isGap);
    return own.length > 0 && usesOf(model, type).length > 0
      ? own.map((value) => ({ type, value }))
      : [];
  });
  return { properties, values };
}

/** The properties that the file of defaults describes or hides, at any of their paths. */
function commentedProperties(model: SchemaModel): Set<Property | undefined> {
  const keys = [...(model.defaults?.keys ?? [])].filter(
    ([, key]) => key.description ?? key.ignored,
  );
  return new Set(
    keys.map(([path]) => {
      const steps = stepsOf(path);
      const holder = placeAt(model, steps.slice(0, -1)).shape;
      return holder.properties.get(steps.at(-1) ?? "");
    }),
  );
}

/** The enum values that a type lists itself, and not through another type. */
export function ownValues(model: SchemaModel, type: Type): EnumValue[] {
  const values = type.parts.flatMap((part) =>
    part.checks.const === undefined ? enumValuesOf(part) : [],
  );
  const own = values.filter(({ schema }) => model.types.owners.get(schema) === type);
  return [...new Map(own.map((value) => [value.name, value])).values()];
}
