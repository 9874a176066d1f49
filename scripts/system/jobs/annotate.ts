import { annotate, type AnnotateOptions, type Annotated } from "../../stages/annotate/annotate.js";
import { commentOptions } from "../project/options.js";
import type { Project } from "../project/project.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";

/** Annotates one file as it is asked to, and else as the project's settings for its `path` say. */
export function annotateFile(
  project: Project,
  parsed: ParsedYaml,
  path: string | undefined,
  asked: Partial<AnnotateOptions>,
): Annotated {
  return annotate(parsed, project.model, {
    version: project.version,
    ...asked,
    ...commentOptions(project, path, asked),
  });
}
