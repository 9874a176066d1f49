import { flattenSchema } from "../../schema/normal/flatten.js";
import type { Schema } from "../../schema/read/schema.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import type { Json } from "../../syntax/yaml/data.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import { defaultOf } from "../annotations.js";
import { codes, type Fact } from "./phrase.js";

/** Whether a value reads better as a block of YAML than on one line. */
export function isLong(value: Json): boolean {
  return typeof value === "string" ? value.trim().includes("\n") : jsonText(value).length > 60;
}

export function defaultText(schema: Schema): string | undefined {
  const value = defaultOf(schema);
  return value === undefined ? undefined : inlineYaml(value);
}

export function examplesOf(schema: Schema, isOwn: (part: Schema) => boolean = () => true): Json[] {
  return flattenSchema(schema)
    .filter(isOwn)
    .flatMap(({ examples }) => examples ?? []);
}

/** What a schema notes of a value without asking anything. */
export function notesOf(
  schema: Schema,
  isOwn?: (part: Schema) => boolean,
  fits: (example: Json) => boolean = () => true,
): Fact[] {
  const access = flattenSchema(schema).find((each) => each.access)?.access;
  const examples = examplesOf(schema, isOwn).filter(fits).map(inlineYaml);
  return [
    ...(access ? [{ label: "Access", phrase: [access] }] : []),
    ...(examples.length > 0
      ? [{ label: examples.length > 1 ? "Examples" : "Example", phrase: codes(examples, ", ") }]
      : []),
  ];
}
