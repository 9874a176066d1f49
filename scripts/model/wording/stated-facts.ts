import { flattenSchema } from "../../schema/normal/flatten.js";
import type { Schema } from "../../schema/read/schema.js";
import type { Fact } from "./phrase.js";

/** The facts that an ecosystem gave a schema, and those of its items and values, as far as `isOwn`. */
export function statedFacts(schema: Schema, isOwn: (part: Schema) => boolean): Fact[] {
  const levels = new Map([[schema, ""]]);
  const facts: Fact[] = [];
  for (const [each, suffix] of levels) {
    for (const part of flattenSchema(each).filter(isOwn)) {
      const { facts: stated = [], items, additionalProperties: values } = part;
      for (const fact of stated) facts.push({ ...fact, label: fact.label + suffix });
      if (items?.facts && !levels.has(items)) levels.set(items, ` for each item${suffix}`);
      if (values?.facts && !levels.has(values)) levels.set(values, ` for each value${suffix}`);
    }
  }
  return facts;
}
