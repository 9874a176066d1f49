import { behaviorOf, informativeSentences } from "../../model/behavior.js";
import { listedValuesOf } from "../../model/enum-values.js";
import { describeType, describeValue, type SchemaModel } from "../../model/model.js";
import { isAbout } from "../../model/place.js";
import { placesOfProperty } from "../../model/representative-places.js";
import type { Schema } from "../../schema/read/schema.js";
import type { Reword } from "./join.js";

/** The descriptions that a schema can hold: one for each subschema, wherever it is used. */
export interface Texts {
  /** A rule's text, or else the schema's own. */
  of(schema: Schema, property: Parameters<Reword>[2]): string | undefined;
  /** One for each entry of its `enum`. */
  ofEnumValues(schema: Schema): string[];
}

export function generalTexts(model: SchemaModel): Texts {
  const { owners, root } = model.types;

  function propertyText(holder: Schema, key: string): string | undefined {
    const owner = owners.get(holder);
    const property = owner?.properties.get(key);
    const rules = model.top.rules.get(key);
    if (!owner || !property || !rules) return undefined;
    const byPlace = placesOfProperty(model, property).map((place) => place.as(owner).describe(key));
    const [first] = byPlace;
    if (first && byPlace.every((each) => each?.text === first.text))
      return first.rule && first.text;
    const general = rules.filter((rule) => rule.patterns.length === 0 && isAbout(rule, owner));
    return general.map((rule) => rule.properties.get(key)).find((text) => text?.stub === false)
      ?.text;
  }

  return {
    of(schema, property) {
      const type = schema === model.schema ? root : owners.get(schema);
      const isTypeItself = schema === model.schema || type?.schema === schema;
      const typeText = type && isTypeItself ? describeType(model, type) : undefined;
      const ruleText =
        (property && propertyText(property.holder, property.key)) ??
        (property && schema.description ? undefined : typeText?.rule && typeText.text);
      return ruleText ?? schema.description;
    },
    ofEnumValues(schema) {
      const values = listedValuesOf(schema);
      return (schema.checks.enum ?? []).map((listed) => {
        const value = values.find((each) => each.value === listed);
        return (value && describeValue(model, value)) ?? "";
      });
    },
  };
}

/** Puts the texts where editors look for them. */
export function editorWording(texts: Texts): Reword {
  return (keywords, schema, property) => {
    const own =
      (schema.defaultBehavior ?? schema.nullBehavior)
        ? informativeSentences(behaviorOf(schema))
        : [];
    const text = texts.of(schema, property);
    if (text !== schema.description || own.length > 0) {
      keywords.set("description", [text?.trim() ?? [], own].flat().join("\n"));
      // An editor would show this in its place.
      keywords.delete("markdownDescription");
    }
    keywords.delete("defaultBehavior");
    keywords.delete("nullBehavior");
    const values = texts.ofEnumValues(schema).map((each) => each.trim());
    if (values.some(Boolean)) keywords.set("enumDescriptions", values);
    else keywords.delete("enumDescriptions");
  };
}
