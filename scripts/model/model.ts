import type { Schema } from "../schema/read/schema.js";
import { cached, getOrCompute } from "../syntax/text/cached.js";
import { schemaDescribing } from "./annotations.js";
import type { Defaults } from "./defaults/defaults.js";
import type { EnumValue } from "./enum-values.js";
import { isAbout, Place, type Description, type RuleIndex } from "./place.js";
import type { Rule } from "./rules.js";
import { Shapes } from "./shape.js";
import { titleText } from "./texts.js";
import type { Type, Types } from "./types.js";

/** A format: its schema's types and its rules. Every output is made from this. `ecosystem.ts` and `kinds.ts` add a member each. */
export interface Model {
  /** Undefined if the format has only descriptions. */
  readonly schema: Schema | undefined;
  readonly types: Types | undefined;
  /** Every schema that was read, whether or not anything leads to it. */
  readonly schemas: readonly Schema[];
  readonly rules: readonly Rule[];
  /** For each key, the rules that say when it was added or removed. */
  readonly history: RuleIndex;
  readonly defaults: Defaults | undefined;
  readonly shapes: Shapes;
  readonly top: Place;
}

/** A model with a schema, which every command but `annotate` and `explain` needs. */
export interface SchemaModel extends Model {
  readonly schema: Schema;
  readonly types: Types;
}

export function hasSchema(model: Model): model is SchemaModel {
  return model.schema !== undefined;
}

const knownRules = cached<Model, Map<Type, Rule[]>>(() => new Map());

function rulesAbout(model: Model, type: Type): readonly Rule[] {
  return getOrCompute(knownRules(model), type, () =>
    model.rules.filter((rule) => isAbout(rule, type)),
  );
}

export function describeType(model: Model, type: Type): Description | undefined {
  for (const rule of rulesAbout(model, type)) {
    if (rule.description?.stub === false) {
      return { text: rule.description.text, rule, pattern: undefined };
    }
  }
  const isRoot = type === model.types?.root;
  const schema = schemaDescribing(isRoot ? (model.schema ?? type.schema) : type.schema);
  if (schema?.description !== undefined) return { text: schema.description, schema };
  const title = isRoot ? undefined : titleText([type.schema], type.name);
  return title && { ...title, isBorrowed: true };
}

/** The rules that have a text for an enum value, by the type that lists it. */
export function rulesForValue(model: Model, value: EnumValue): Rule[] {
  const type = model.types?.owners.get(value.schema);
  return type ? rulesAbout(model, type).filter((rule) => rule.values.has(value.name)) : [];
}

export function describeValue(model: Model, value: EnumValue): string | undefined {
  const written = rulesForValue(model, value).map((rule) => rule.values.get(value.name));
  return written.find((text) => text?.stub === false)?.text ?? value.description;
}
