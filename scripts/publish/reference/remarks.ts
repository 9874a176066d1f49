import { defaultOf, schemaDescribing } from "../../model/annotations.js";
import type { SchemaModel } from "../../model/model.js";
import type { Property, Type } from "../../model/types.js";
import type { MappingConstraints } from "../../model/wording/mapping-constraints.js";
import type { Phrase } from "../../model/wording/phrase.js";
import { typePhrase } from "../../model/wording/value-type.js";
import { mappingParts } from "../../schema/normal/flatten.js";
import { branches, conjuncts, listedBy, type Schema } from "../../schema/read/schema.js";
import type { Json } from "../../syntax/yaml/data.js";
import { inlineYaml, readableLines } from "../../syntax/yaml/write.js";

/** What the schema says of a part that has no entry of its own: an item, a branch, other keys. */
export interface Remark {
  readonly label: Phrase;
  /** Markdown. Empty where the label has all that there is to say. */
  readonly text: string;
}

type Part = readonly [label: Phrase, schema: Schema];

export function yamlBlock(value: Json): string {
  const text = readableLines(value).join("\n");
  const ticks = "`".repeat(
    (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3),
  );
  return `${ticks}yaml\n${text}\n${ticks}`;
}

export function unwordedRemarks({ unworded }: MappingConstraints): Remark[] {
  const blocks = new Set(unworded.map(yamlBlock));
  return [...blocks].map((text) => ({
    label: ["A further condition, as the schema has it"],
    text,
  }));
}

/** Where parts that apply only at times declare the key, and differ on its text or default. */
export function alternatives(
  { name, owner, schema }: Property,
  { conditions }: MappingConstraints,
): Remark[] {
  const certain = new Set(mappingParts([owner.schema]));
  const declarers = owner.parts.filter((part) => part.properties.has(name));
  const textOf = (part: Schema): string =>
    schemaDescribing(part.properties.get(name) ?? part)?.description?.trim() ?? "";
  const general = declarers.filter((part) => certain.has(part)).map(textOf);
  const areAlike = new Set(declarers.map(textOf).filter(Boolean)).size < 2;
  return declarers.flatMap((part) => {
    const declared = certain.has(part) ? undefined : part.properties.get(name);
    if (!declared) return [];
    const text = areAlike || general.includes(textOf(part)) ? "" : textOf(part);
    const fallback = defaultOf(schema) === undefined ? defaultOf(declared) : undefined;
    if (text === "" && fallback === undefined) return [];
    const suffix =
      fallback === undefined ? [] : [" (default ", { code: inlineYaml(fallback) }, ")"];
    const [word, ...rest] = conditions.get(part) ?? ["in one of its forms"];
    const start =
      typeof word === "string" ? word.replace(/^./, (first) => first.toUpperCase()) : "";
    return [{ label: [start, ...rest, ...suffix], text }];
  });
}

/** `shown` are the descriptions that the entry has already. */
export function remarksBelow(
  model: SchemaModel,
  start: Schema,
  within: Type | undefined,
  shown: readonly string[],
): Remark[] {
  const remarks: Remark[] = [];
  const shownTexts = new Set(shown);
  const seen = new Set<Schema>();

  function visit([label, schema]: Part): void {
    const owner = model.types.owners.get(schema);
    if (seen.has(schema) || (owner && owner !== within)) return;
    seen.add(schema);
    const text = schema.description?.trim();
    // A branch of one value is listed as a value, with its text.
    if (
      text &&
      label.length > 0 &&
      listedBy(schema.checks)?.length !== 1 &&
      !shownTexts.has(text)
    ) {
      shownTexts.add(text);
      remarks.push({ label, text });
    }
    for (const each of conjuncts(schema)) visit([label, each]);
    for (const [step, part] of partsOf(model, schema, within)) {
      const [first, ...rest] = step;
      const lower = typeof first === "string" ? [first.toLowerCase(), ...rest] : step;
      visit([label.length > 0 ? [...label, ", ", ...lower] : step, part]);
    }
  }

  visit([[], start]);
  return remarks;
}

function partsOf(model: SchemaModel, schema: Schema, within: Type | undefined): Part[] {
  const { items, prefixItems, patternProperties, additionalProperties } = schema;
  const parts: (readonly [Phrase, Schema | undefined])[] = [
    ...branches(schema).map((each): Part => [["As ", ...typePhrase(model, each, within)], each]),
    ...prefixItems.map((each, index): Part => [[`Item ${index + 1}`], each]),
    [["Each item"], items],
    ...[...patternProperties].map(([code, each]): Part => [["Keys that match ", { code }], each]),
    [[schema.properties.size > 0 ? "Other keys" : "Each value"], additionalProperties],
  ];
  return parts.filter((part): part is Part => part[1] !== undefined);
}
