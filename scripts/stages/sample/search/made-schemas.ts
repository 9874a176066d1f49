import { blankSchema, type Schema } from "../../../schema/read/schema.js";
import { cached } from "../../../syntax/text/cached.js";
import { sourceOf } from "../../../syntax/text/source.js";
import { toJson, type Data, type Json } from "../../../syntax/yaml/data.js";

/** The search narrows a goal by adding schemas of its own making, which it reads like any other. */

export function schemaWith(keywords: Partial<Schema>): Schema {
  return { ...blankSchema({ source: sourceOf("<sample>", ""), pointer: "" }), ...keywords };
}

export const not = cached((schema: Schema): Schema => schemaWith({ not: schema }));

export function notAll(schemas: readonly Schema[]): Schema {
  const [first, second] = schemas;
  return not(first && !second ? first : schemaWith({ allOf: schemas }));
}

export function otherThan(values: readonly Json[]): Schema[] {
  return values.length > 0 ? [not(schemaWith({ checks: { enum: values } }))] : [];
}

export function matching(pattern: string): Schema {
  return schemaWith({ checks: { pattern } });
}

/** A schema with only one of another's `checks`. Undefined if the keyword is not among them. */
export function checkAlone({ checks }: Schema, keyword: string): Schema | undefined {
  const entry = Object.entries(checks).find(([name]) => name === keyword);
  return entry && schemaWith({ checks: Object.fromEntries([entry]) });
}

export function withKey(key: string, value?: Schema): Schema {
  return schemaWith({
    checks: { required: [key] },
    properties: new Map(value && [[key, value]]),
  });
}

export function withoutKey(key: string): Schema {
  return schemaWith({ properties: new Map([[key, schemaWith({ never: true })]]) });
}

export function withItem(index: number, item: Schema): Schema {
  const before = Array.from({ length: index }, () => schemaWith({}));
  return schemaWith({ checks: { minItems: index + 1 }, prefixItems: [...before, item] });
}

/** The schema of what `data` can become by gaining keys and items. */
export function keeping(data: Data): Schema {
  if (data.unknown) return schemaWith({});
  if (data.kind === "scalar") return schemaWith({ checks: { const: toJson(data) } });
  return schemaWith({
    checks: { type: [data.kind === "list" ? "array" : "object"] },
    allOf:
      data.kind === "list"
        ? data.items.map((item, index) => withItem(index, keeping(item)))
        : [...data.entries].map(([key, { value }]) => withKey(key, keeping(value))),
  });
}
