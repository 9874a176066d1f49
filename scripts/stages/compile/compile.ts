import type { SchemaModel } from "../../model/model.js";
import type { Json, JsonObject } from "../../syntax/yaml/data.js";
import { dialectOf } from "./drafts.js";
import { joinFiles, type Reword } from "./join.js";
import { generalTexts, usualWording, type Texts } from "./texts.js";

/** How a project wants its compiled schema to look. */
export interface Layout {
  /** Whether a definition of another file is kept though nothing refers to it. */
  readonly keepsUnused: boolean;
  wording(texts: Texts): Reword;
  /** The file's text. `top` is without the definitions. */
  print(
    top: JsonObject,
    definitions: readonly (readonly [string, Json])[],
    container: string,
  ): string;
}

const USUAL: Layout = {
  keepsUnused: false,
  wording: usualWording,
  print(top, definitions, container) {
    const whole =
      definitions.length > 0 ? { ...top, [container]: Object.fromEntries(definitions) } : top;
    return `${JSON.stringify(whole, null, 2)}\n`;
  },
};

/** One JSON Schema that needs no other file, with the format's descriptions in it. */
export function compile(model: SchemaModel, layout = USUAL): string {
  const dialect = dialectOf(model);
  const { top, definitions } = joinFiles(
    model,
    dialect,
    layout.wording(generalTexts(model)),
    layout.keepsUnused,
  );
  return layout.print(top, definitions, dialect.container);
}
