import { enumValuesOf } from "../../model/enum-values.js";
import { isExtensionPoint } from "../../model/extension-points.js";
import { removedKeys } from "../../model/history.js";
import { describeType, describeValue, type SchemaModel } from "../../model/model.js";
import { isAbout } from "../../model/place.js";
import { isUnstable } from "../../model/stability/names.js";
import { isExperimental } from "../../model/stability/stability.js";
import type { Property, Type } from "../../model/types.js";
import { recurs, SHORTEST, usesOf } from "../../model/usage.js";
import { isAboutRequired } from "../../model/wording/key-constraint.js";
import { openValues } from "../../model/wording/open-values.js";
import type { Fact } from "../../model/wording/phrase.js";
import { typePhrase } from "../../model/wording/value-type.js";
import { grouped } from "../../syntax/text/grouped.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import { keysOf, type UnionEntry } from "./branches.js";
import type { Excerpt } from "./excerpts.js";
import { byText, placesOf, propertyEntry, type PropertyEntry } from "./property-entry.js";
import { remarksBelow, unwordedRemarks } from "./remarks.js";
import { slugsOf } from "./slugs.js";
import { valueFacts, type ValueFacts } from "./value-facts.js";

/** All that the reference says of a type. Descriptions are Markdown. */
export interface Entry extends ValueFacts {
  readonly type: Type;
  readonly description: string | undefined;
  readonly extensionPoint: boolean;
  /** The keys that all its branches have, the inherited too. */
  readonly common: readonly PropertyEntry[];
  readonly unions: readonly UnionEntry[];
  /** Each of its own keys where that is first shown, which is where links lead. */
  readonly properties: readonly PropertyEntry[];
  readonly values: readonly ValueEntry[];
  readonly removed: readonly RemovedEntry[];
  /** Its shortest dot paths, each with the property that leads there. */
  readonly places: readonly { readonly path: string; readonly property: Property | undefined }[];
  readonly hasMorePlaces: boolean;
  /** It stands deeper too, in a structure that holds itself. */
  readonly recurs: boolean;
  readonly excerpts: readonly Excerpt[];
}

/** A key that the type once had. */
export interface RemovedEntry extends Pick<PropertyEntry, "descriptions"> {
  readonly name: string;
  readonly slug: string;
}

export interface ValueEntry {
  readonly name: string;
  readonly literal: string;
  readonly description: string | undefined;
  readonly experimental: boolean;
}

export function entryOf(model: SchemaModel, type: Type, excerpts: readonly Excerpt[]): Entry {
  const uses = usesOf(model, type);
  const description = describeType(model, type)?.text;
  const { common, unions, mapping } = keysOf(model, type);
  const branches = unions.flatMap((union) => union.branches);
  const shown = [...common, ...branches.flatMap((branch) => branch.properties)];
  const first = new Map(shown.toReversed().map((each) => [each.property, each]));
  const shownTexts = [
    description,
    ...branches.map((branch) => branch.description),
    ...shown.flatMap(({ descriptions }) => descriptions.map(({ text }) => text)),
  ].map((text) => text?.trim() ?? "");
  const listed = new Set(shown.map(({ property }) => property.name));
  // A constraint on a key that has no entry is shown with those of the type.
  const unlisted = [...mapping.ofKey].flatMap(([key, facts]): Fact[] =>
    listed.has(key) || shown.length === 0
      ? []
      : facts
          .filter((fact) => !isAboutRequired(fact) || mapping.general.length === 0)
          .map((fact) => ({
            label: "The key",
            phrase: [{ code: key }, `: ${fact.label.toLowerCase()} `, ...fact.phrase],
            runsOn: true,
          })),
  );
  const facts = valueFacts(model, type.schema, type);
  return {
    ...facts,
    type,
    description,
    valueType: typePhrase(model, type.schema, type),
    constraints: [
      ...facts.constraints,
      ...openValues(type.schema),
      ...mapping.general,
      ...unlisted,
    ],
    remarks: [
      ...facts.remarks,
      ...remarksBelow(model, type.schema, type, shownTexts),
      ...unwordedRemarks(mapping),
    ],
    experimental: isExperimental(model, type),
    extensionPoint: isExtensionPoint(type.schema),
    common,
    unions,
    properties: [...type.properties.values()].map(
      (property) => first.get(property) ?? propertyEntry(model, property, mapping),
    ),
    values: enumValuesOf(type.schema).map((value) => ({
      name: value.name,
      literal: inlineYaml(value.value),
      description: describeValue(model, value),
      experimental: isUnstable(value.name),
    })),
    removed: removedEntries(model, type),
    places: uses.slice(0, SHORTEST).map(({ place, property }) => ({ path: place.path, property })),
    hasMorePlaces: uses.length > SHORTEST,
    recurs: recurs(model, type),
    excerpts,
  };
}

function removedEntries(model: SchemaModel, type: Type): RemovedEntry[] {
  const places =
    model.history.size === 0
      ? []
      : placesOf(model, type).filter(({ shape }) => shape.holds("object"));
  const byKey = grouped(
    places.flatMap((place) =>
      [...removedKeys(model, place)]
        .filter(([, { rule }]) =>
          rule.patterns.length > 0 ? place.shape.types[0] === type : isAbout(rule, type),
        )
        .map(([name, { text }]) => [name, [text.trim(), place.path] as const] as const),
    ),
  );
  const slugs = slugsOf(byKey.keys());
  return [...byKey].map(([name, texts]) => ({
    name,
    slug: `removed.${slugs.get(name) ?? ""}`,
    descriptions: byText(texts),
  }));
}
