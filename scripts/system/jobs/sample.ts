import type { CommentOptions } from "../../stages/annotate/options.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { validateOptions } from "../project/options.js";
import { schemaModel, requireFormat, type Project } from "../project/project.js";
import { knownExamples } from "../project/reference-input.js";
import { sample, type Sample } from "../../stages/sample/sample.js";
import { dataOf } from "../../syntax/yaml/data.js";

export function sampleOf(
  project: Project,
  paths: readonly string[],
  comments: CommentOptions,
  report: (diagnostic: Diagnostic) => void,
  fileFormat?: string,
): Sample {
  return sample(schemaModel(requireFormat(project)), paths, {
    comments,
    fileFormat,
    validation: { ...validateOptions(project, {}), defaults: project.files.defaults?.get(report) },
    examples: knownExamples(project).flatMap(({ parsed }) => dataOf(parsed)),
  });
}
