import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import type { SchemaModel } from "../../model/model.js";
import { propertyAt, type ConversionInput } from "../../model/standard-variables.js";
import { TOP } from "../../syntax/text/path.js";
import { sourceOf } from "../../syntax/text/source.js";
import { fromJson } from "../../syntax/yaml/data.js";
import { parseYaml, type ParsedYaml } from "../../syntax/yaml/parse.js";
import { blockLines } from "../../syntax/yaml/write.js";
import { annotate } from "../annotate/annotate.js";
import type { CommentOptions } from "../annotate/options.js";
import { validate, type ValidateOptions } from "../validate/validate.js";
import { valuesByPath } from "./known-values.js";

/** A commented configuration that does what some variables do without one. */
export function sampleFromVariables(
  model: SchemaModel,
  input: ConversionInput,
  options: { readonly comments: CommentOptions; readonly validation: ValidateOptions },
): { text: string; diagnostics: Diagnostic[] } {
  const conversion = model.ecosystem.variables?.convert(input);
  if (!conversion)
    throw new Refusal("usage", "This format has no standard variables to make a file from.");
  const { preface, configuration } = conversion;
  const paths = [...valuesByPath([fromJson(configuration)]).keys()];
  const lacking = paths.find((path) => /[^.\]]$/.test(path) && !propertyAt(model, path));
  if (lacking !== undefined)
    throw new Refusal(
      "usage",
      `A file cannot be made from variables for this schema, which lacks ${lacking}.`,
    );

  const lines = [
    ...preface.map((line) => `# ${line}`.trimEnd()),
    "",
    ...blockLines(configuration).map((line) => line.replace(/: null$/, ":")),
  ];
  const parse = (text: string): ParsedYaml => parseYaml(sourceOf("<sample>", text));
  const comments = { ...options.comments, style: "marked", at: TOP } as const;
  const { text } = annotate(parse(`${lines.join("\n")}\n`), model, comments);

  // Variables can be as wrong as a file, such as HTTP to the port of gRPC.
  const { diagnostics, verdict } = validate(parse(text), model, { ...options.validation, at: TOP });
  return {
    text: verdict === "invalid" ? "" : text,
    diagnostics: [...conversion.diagnostics, ...diagnostics],
  };
}
