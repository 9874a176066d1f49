import { severalKinds } from "../../model/kinds.js";
import type { SchemaModel } from "../../model/model.js";
import { blankSchema, type Schema } from "../../schema/read/schema.js";

/** For several kinds, the model with a root that sends each document to the schema of its own. */
export function withRootOfKinds(model: SchemaModel): SchemaModel {
  const made = (keywords: Partial<Schema>): Schema => ({
    ...blankSchema(model.schema),
    ...keywords,
  });
  const allOf = severalKinds(model).map(({ discriminator, model: { schema } }) => {
    const constants = Object.entries(discriminator).map(
      ([key, value]) => [key, { const: value }] as const,
    );
    const test = {
      required: Object.keys(discriminator),
      properties: Object.fromEntries(constants),
    };
    return made({ raw: { if: test, then: {} }, then: made({ ref: schema }) });
  });
  return allOf.length > 0 ? { ...model, schema: { ...model.schema, allOf } } : model;
}
