import type { Environment } from "../../model/standard-variables.js";
import type { CommentOptions } from "../../stages/annotate/options.js";
import type { ValidateOptions } from "../../stages/validate/validate.js";
import { Globs } from "../files/glob.js";
import { languageNamed } from "./languages.js";
import type { Project, ProjectSchema } from "./project.js";

/** A file's comment options. What is requested wins over an override, and that over a setting. */
export function commentOptions(
  project: Project,
  path: string | undefined,
  requested: Partial<CommentOptions>,
): CommentOptions {
  const { settings, examples, root } = project;
  const overrides = (settings.overrides ?? []).filter(
    ({ files }) => path !== undefined && new Globs(root, files).matches(path),
  );
  const chosen = <Key extends keyof CommentOptions>(key: Key): CommentOptions[Key] | undefined =>
    [...overrides, requested]
      .map((layer: Partial<CommentOptions>) => layer[key])
      .findLast((value) => value !== undefined);

  // Plain style overwrites, so it is never the default for a file that is not an example.
  const isExample = path !== undefined && !project.filesOnly && examples.includes(path);
  const usual = project.descriptionsFile && path !== examples.implicit ? "plain" : "marked";
  return {
    style: chosen("style") ?? (isExample ? (settings.style ?? usual) : "marked"),
    detail: chosen("detail") ?? settings.detail ?? "description",
    once: chosen("once") ?? settings.once ?? false,
    wrap: chosen("wrap") ?? settings.wrap ?? 0,
  };
}

export function validateOptions(
  project: Project,
  env: Environment,
  language?: string,
): ValidateOptions {
  const named = language === undefined ? undefined : languageNamed(project, language);
  return { ...optionsBySettings(project, env), language: named };
}

export function optionsBySettings(project: ProjectSchema, env: Environment): ValidateOptions {
  return {
    env: project.substitution ? env : undefined,
    version: project.version,
    formats: project.settings.formats ?? true,
    extensionsListed: project.settings.extensions !== undefined,
  };
}
