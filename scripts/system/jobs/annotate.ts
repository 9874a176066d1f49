import { annotate, type Annotated, type AnnotateOptions } from "../../stages/annotate/annotate.js";
import { notJsonWarnings } from "../../syntax/text/json.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";
import { commentOptions } from "../project/options.js";
import type { Project } from "../project/project.js";

/** Annotates one file. An option that is not requested comes from the settings for its `path`. */
export function annotateFile(
  project: Project,
  parsed: ParsedYaml,
  path: string | undefined,
  requested: Partial<AnnotateOptions>,
): Annotated {
  const result = annotate(parsed, project.model, {
    version: project.version,
    ...requested,
    ...commentOptions(project, path, requested),
  });
  return { ...result, diagnostics: [...notJsonWarnings(parsed.source), ...result.diagnostics] };
}
