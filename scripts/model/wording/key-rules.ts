import { flattenSchema } from "../../schema/normal/flatten.js";
import { kindsOf } from "../../schema/normal/json-types.js";
import {
  branches,
  closure,
  conjuncts,
  otherKeysOf,
  type Schema,
} from "../../schema/read/schema.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import { enumValuesOf } from "../enum-values.js";
import { mappingParts, mappingUnionsOf } from "../mapping-unions.js";
import type { SchemaModel } from "../model.js";
import type { Type } from "../types.js";
import { codes, joined, phraseText, type Fact, type Phrase } from "./phrase.js";
import { soleValueOf, typePhrase, valuePhrase } from "./value-type.js";

/** What a schema asks of a value's other keys and of its items, which its form does not show. */
export function keyRules(model: SchemaModel, schema: Schema, within: Type | undefined): Fact[] {
  const isOwn = (part: Schema): boolean => model.types.owners.get(part) === within;
  const sure = new Set([...flattenSchema(schema), ...mappingParts([schema])]);
  // Forms that have listed keys are shown apart, each with its own rules.
  const next = (part: Schema): Schema[] =>
    [...conjuncts(part), ...(mappingUnionsOf(part).length > 0 ? [] : branches(part))].filter(isOwn);
  const listed = new Set(
    mappingParts([schema]).flatMap(({ properties }) => [...properties.keys()]),
  );
  const facts = closure([schema], next)
    .filter(isOwn)
    .flatMap((part) => [
      ...otherKeys(model, part, within),
      ...(sure.has(part) ? demands(model, part, within, listed) : []),
    ]);
  return [...new Map(facts.map((fact) => [fact.label + phraseText(fact.phrase), fact])).values()];
}

function otherKeys(model: SchemaModel, part: Schema, within: Type | undefined): Fact[] {
  if (!kindsOf(part).includes("object")) return [];
  const patterns = [...part.patternProperties].filter(([, each]) => !each.never);
  // Where all keys are alike, the form has said what they hold: `mapping of string`.
  if (soleValueOf(part))
    return patterns.map(([code]) => ({ label: "Key pattern", phrase: [{ code }] }));
  const valueOf = (each: Schema): Phrase => {
    const form = typePhrase(model, each, within);
    return phraseText(form) === "any" ? [] : form;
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

function demands(
  model: SchemaModel,
  part: Schema,
  within: Type | undefined,
  listed: ReadonlySet<string>,
): Fact[] {
  const names = part.propertyNames ? enumValuesOf(part.propertyNames) : [];
  const required = part.checks.required?.filter(
    (key) => !within || !(listed.has(key) || within.properties.has(key)),
  );
  const facts: Fact[] = [
    { label: "Requires", phrase: codes(required ?? [], ", ") },
    {
      label: "Key names",
      phrase: codes(
        names.map(({ value }) => inlineYaml(value)),
        ", ",
      ),
    },
    { label: "Contains", phrase: part.contains ? valuePhrase(model, part.contains) : [] },
  ];
  return facts.filter(({ phrase }) => phrase.length > 0);
}
