import { resolve } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Environment } from "../../model/standard-variables.js";
import type { CommentOptions } from "../../stages/annotate/options.js";
import { sample, type Sample } from "../../stages/sample/sample.js";
import { dataOf } from "../../syntax/yaml/read.js";
import { validateOptions } from "../project/options.js";
import { schemaModel, type Project } from "../project/project.js";
import { knownExamples } from "../project/reference-input.js";

export function sampleOf(
  project: Project,
  paths: readonly string[],
  comments: CommentOptions,
  report: (diagnostic: Diagnostic) => void,
  { fileFormat, env }: { readonly fileFormat?: string; readonly env?: Environment } = {},
): Sample {
  return sample(schemaModel(project), paths, {
    comments,
    fileFormat,
    variables: env && { env, absolute: resolve },
    validation: { ...validateOptions(project, {}), defaults: project.files.defaults?.get(report) },
    examples: knownExamples(project).flatMap(({ parsed }) => dataOf(parsed)),
  });
}
