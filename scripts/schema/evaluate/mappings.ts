import { quote } from "../../diagnostics/phrases.js";
import { matches, whyUnmatched } from "../../syntax/regex/pattern.js";
import { fromJson, type Data, type MappingData } from "../../syntax/yaml/data.js";
import type { Schema } from "../read/schema.js";
import { applyBounds, Value, type Application } from "./outcome.js";

export function applyToMapping(application: Application, { entries }: MappingData): void {
  const { schema, outcome, value } = application;
  const { maxProperties = Infinity, required = [], dependentRequired } = schema.checks;
  if (entries.size > maxProperties)
    outcome.mistakes.push({
      pointer: value.pointer,
      kind: "too-many",
      limit: Number(maxProperties),
    });
  applyBounds(application, entries.size, ["minProperties"]);

  const need = (keys: readonly string[], because?: string): void => {
    for (const key of keys) {
      if (!entries.has(key))
        outcome.mistakes.push({
          pointer: value.pointer,
          kind: "missing",
          keyGroups: [[key]],
          because,
        });
    }
  };
  need(required);
  for (const [key, needed] of dependentRequired ? Object.entries(dependentRequired) : []) {
    if (entries.has(key)) need(needed, `it has ${quote(key)}`);
  }
  for (const [key, inner] of schema.dependentSchemas) {
    if (entries.has(key)) outcome.add(application.apply(inner));
  }

  const { properties, patternProperties, additionalProperties, propertyNames } = schema;
  if (properties.size + patternProperties.size === 0 && !additionalProperties && !propertyNames)
    return;
  for (const [key, entry] of entries) {
    if (propertyNames) applyToName(application, propertyNames, key);
    applyToEntry(application, key, entry.value);
  }
}

/** `unevaluatedProperties`, once all other keywords have had their turn. */
export function applyToOtherKeys(application: Application, { entries }: MappingData): void {
  const { schema, outcome } = application;
  if (!schema.unevaluatedProperties) return;
  for (const [key, { value }] of entries) {
    if (!outcome.evaluated?.has(key))
      applyToOther(application, schema.unevaluatedProperties, key, value);
  }
  outcome.noteEvaluated(entries.keys());
}

function applyToName(application: Application, names: Schema, key: string): void {
  const { outcome, value } = application;
  const own = application.apply(names, new Value(fromJson(key), value, key));
  outcome.addDoubts([own]);
  if (own.verdict === "invalid")
    outcome.mistakes.push({ pointer: value.pointer, kind: "bad-key", key, propertyNames: names });
}

function applyToEntry(application: Application, key: string, data: Data): void {
  const { schema, outcome, value, tracks } = application;
  const declared = schema.properties.get(key);
  let isKnown = declared !== undefined;
  if (declared) outcome.addBelow(application.apply(declared, value.child(key, data)));
  for (const [pattern, inner] of schema.patternProperties) {
    const isMatch = matches(pattern, key);
    if (isMatch === false) continue;
    isKnown = true;
    const below = value.child(key, data);
    if (isMatch) outcome.addBelow(application.apply(inner, below));
    else outcome.doubts.push({ pointer: below.pointer, reason: whyUnmatched(pattern) });
  }
  const others = schema.additionalProperties;
  if (!isKnown && others) applyToOther(application, others, key, data);
  if (tracks && (isKnown || others)) outcome.noteEvaluated([key]);
}

function applyToOther(application: Application, others: Schema, key: string, data: Data): void {
  const { outcome, value } = application;
  if (others.never) outcome.mistakes.push({ pointer: value.pointer, kind: "unknown", key });
  else outcome.addBelow(application.apply(others, value.child(key, data)));
}
