import { defaultOf, deprecationOf, isDeprecated } from "../../model/annotations.js";
import type { DefaultKey } from "../../model/defaults/defaults.js";
import type { SchemaModel } from "../../model/model.js";
import type { Type } from "../../model/types.js";
import { constraintsOf } from "../../model/wording/constraints.js";
import { contentFacts } from "../../model/wording/contents.js";
import { examplesOf, isLong, notesOf } from "../../model/wording/notes.js";
import type { Fact, Phrase } from "../../model/wording/phrase.js";
import type { Schema } from "../../schema/read/schema.js";
import { toJson } from "../../syntax/yaml/data.js";
import { inlineAsWritten, inlineYaml } from "../../syntax/yaml/write.js";
import { yamlBlock, type Remark } from "./remarks.js";

/** What a type and a property both have to say of their value. */
export interface ValueFacts {
  readonly valueType: Phrase;
  /** As it would be written in YAML. One that is too long for a line is a remark. */
  readonly default: string | undefined;
  readonly constraints: readonly Fact[];
  readonly remarks: readonly Remark[];
  readonly experimental: boolean;
  readonly deprecated: boolean;
}

/** `given` is what the file of defaults has, or says in place of that. */
export function valueFacts(
  model: SchemaModel,
  schema: Schema,
  within: Type | undefined,
  given?: Pick<DefaultKey, "defaultText" | "value">,
): Omit<ValueFacts, "valueType" | "experimental"> {
  const data = given?.defaultText === undefined ? given?.value : undefined;
  const fallback = given ? data && toJson(data) : defaultOf(schema);
  const isBlock = fallback !== undefined && isLong(fallback);
  const isOwn = (part: Schema): boolean => (model.types.owners.get(part) ?? within) === within;
  const isInline = fallback !== undefined && !isBlock;
  const remark = (label: string, text?: string): Remark[] =>
    text === undefined ? [] : [{ label: [label], text }];
  const longExamples = examplesOf(schema, isOwn).filter(isLong);
  return {
    default: isInline ? (data ? inlineAsWritten(data) : inlineYaml(fallback)) : undefined,
    constraints: [
      ...constraintsOf(schema),
      ...contentFacts(model, schema, within),
      ...notesOf(schema, isOwn, (each) => !isLong(each)),
    ],
    remarks: [
      ...remark("Deprecated", deprecationOf(schema)),
      ...remark("Default", isBlock ? yamlBlock(fallback) : given?.defaultText),
      ...longExamples.flatMap((example) => remark("Example", yamlBlock(example))),
    ],
    deprecated: isDeprecated(schema),
  };
}
