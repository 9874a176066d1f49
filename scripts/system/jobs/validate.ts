import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Environment } from "../../model/standard-variables.js";
import { validate, type Validated } from "../../stages/validate/validate.js";
import type { YamlFile } from "../../syntax/yaml/read.js";
import { validateOptions } from "../project/options.js";
import { schemaModel } from "../project/project.js";
import type { ProjectOfFile } from "../project/stand-ins.js";

export interface ValidateChoice {
  readonly env?: Environment;
  readonly language?: string;
  readonly at?: string;
  readonly isExample?: boolean;
}

/** Validates one file. `path` is undefined for a text that is in no file. */
export function validateFile(
  project: ProjectOfFile,
  parsed: YamlFile,
  path: string | undefined,
  { env = {}, language, at, isExample }: ValidateChoice,
  report: (diagnostic: Diagnostic) => void,
): Validated {
  const defaults = project.files.defaults?.under(path, parsed.source, report);
  const own = validate(parsed, schemaModel(project), {
    ...validateOptions(project, env, language),
    at,
    isExample,
    defaults,
  });
  if (!project.host || at !== undefined) return own;

  const host = validateFile(project.host, parsed, path, {}, report);
  // That note says that the rest of the file is not checked.
  const inner = own.diagnostics.filter(({ code }) => code !== "embedded-configuration");
  return {
    verdict: own.verdict === "invalid" || host.verdict === "valid" ? own.verdict : host.verdict,
    diagnostics: [...host.diagnostics, ...inner],
    documents: own.documents,
  };
}
