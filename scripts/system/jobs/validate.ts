import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Environment } from "../../model/standard-variables.js";
import { validate, type Validated } from "../../stages/validate/validate.js";
import type { YamlFile } from "../../syntax/yaml/read.js";
import { validateOptions } from "../project/options.js";
import { schemaModel, type Project } from "../project/project.js";

export interface ValidateChoice {
  readonly env?: Environment;
  readonly language?: string;
  readonly at?: string;
}

/** Validates one file. `path` is undefined for a text that is in no file. */
export function validateFile(
  project: Project,
  parsed: YamlFile,
  path: string | undefined,
  { env = {}, language, at }: ValidateChoice,
  report: (diagnostic: Diagnostic) => void,
): Validated {
  const defaults = project.files.defaults?.under(path, parsed.source, report);
  return validate(parsed, schemaModel(project), {
    ...validateOptions(project, env, language),
    at,
    defaults,
  });
}
