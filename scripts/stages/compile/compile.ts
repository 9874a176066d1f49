import type { SchemaModel } from "../../model/model.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import type { Json, JsonObject } from "../../syntax/yaml/data.js";
import { wordingWithDefaults } from "./defaults.js";
import { dialectOf, type Dialect } from "./drafts.js";
import { joinFiles, type Reword } from "./join.js";
import { withRootOfKinds } from "./kinds.js";
import { generalTexts, type Texts } from "./texts.js";

/** How a project wants its compiled schema to look. */
export interface Layout {
  /** Whether to keep the definitions of other files that nothing refers to. */
  readonly keepsUnused: boolean;
  wording(texts: Texts, model: SchemaModel, dialect: Dialect): Reword;
  /** The file's text. `top` is without the definitions. */
  print(
    top: JsonObject,
    definitions: readonly (readonly [string, Json])[],
    container: string,
  ): string;
}

const DEFAULT_LAYOUT: Layout = {
  keepsUnused: false,
  wording: wordingWithDefaults,
  print(top, definitions, container) {
    const whole =
      definitions.length > 0 ? { ...top, [container]: Object.fromEntries(definitions) } : top;
    return `${jsonText(whole, { indent: 2 })}\n`;
  },
};

/** Bundles the schema's files into one JSON Schema, with the format's descriptions in it. */
export function compile(format: SchemaModel, layout = DEFAULT_LAYOUT): string {
  const model = withRootOfKinds(format);
  const dialect = dialectOf(model.schema);
  const { top, definitions } = joinFiles(
    model,
    dialect,
    layout.wording(generalTexts(model), model, dialect),
    layout.keepsUnused,
  );
  return layout.print(top, definitions, dialect.container);
}
