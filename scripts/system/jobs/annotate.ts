import { annotate, type AnnotateOptions, type Annotated } from "../../stages/annotate/annotate.js";
import { commentOptions } from "../project/options.js";
import type { Project } from "../project/project.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";

/** Annotates one file. An option that is not requested comes from the settings for its `path`. */
export function annotateFile(
  project: Project,
  parsed: ParsedYaml,
  path: string | undefined,
  requested: Partial<AnnotateOptions>,
): Annotated {
  return annotate(parsed, project.model, {
    version: project.version,
    ...requested,
    ...commentOptions(project, path, requested),
  });
}
