import type { SchemaModel } from "../../model/model.js";
import type { Schema } from "../../schema/read/schema.js";
import { isObject, type Json, type JsonObject } from "../../syntax/yaml/data.js";

const SCHEMA_NAME = /^[\w.-]+$/;
const CONTAINERS = ["components/schemas", "$defs", "definitions"];

/**
 * OpenAPI's `discriminator`, with each value of its `mapping` replaced by the address of that schema
 * in the bundle. A value stays as written if it leads nowhere, or if `addressOf` has no address.
 */
export function rewriteDiscriminator(
  model: SchemaModel,
  schema: Schema,
  discriminator: JsonObject,
  addressOf: (target: Schema) => string | undefined,
): JsonObject {
  const rewrite = (value: Json): Json => {
    const target = typeof value === "string" && value !== "" && targetOf(model, schema, value);
    return (target && !target.isData && addressOf(target)) || value;
  };
  const { mapping, defaultMapping } = discriminator;
  const entries = Object.entries(isObject(mapping) ? mapping : {});
  return {
    ...discriminator,
    ...(entries.length > 0 && {
      mapping: Object.fromEntries(entries.map(([key, to]) => [key, rewrite(to)])),
    }),
    ...(defaultMapping !== undefined && { defaultMapping: rewrite(defaultMapping) }),
  };
}

/** `Dog` and `dog.json` could each be a schema's name or a file's. The name is tried first. */
function targetOf(model: SchemaModel, { lookUp }: Schema, value: string): Schema | undefined {
  if (!SCHEMA_NAME.test(value)) return lookUp?.(value);
  return (
    CONTAINERS.map((container) => lookUp?.(`#/${container}/${value}`)).find(Boolean) ??
    model.schemas.find(({ definedAs }) => definedAs === value) ??
    lookUp?.(value)
  );
}
