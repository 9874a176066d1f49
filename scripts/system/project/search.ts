import { dirname, join, resolve, sep } from "node:path";
import { braceExpand } from "minimatch";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import { Globs, WILDCARD } from "../files/glob.js";
import { realPath } from "../files/links.js";
import { relativePath } from "../files/paths.js";
import type { Project } from "./project.js";
import type { FileAddress } from "./schema-files.js";
import { sourcesOf } from "./sources.js";

const YAML_FILES = "**/{,.}*.{yaml,yml}";

/**
 * The configurations that a folder or a glob on the command line stands for. Undefined if the name
 * is neither. A name is a file before it is a glob, so `a[1].yaml` needs no escape.
 */
export function searchFiles(project: Project, name: string): FileAddress[] | undefined {
  const found = filesFor(project, ".", name);
  const files = found?.filter(isConfigurationOf(project));
  if (!found || files?.length) return files;
  const problem = project.tree.kind(resolve(name))
    ? "The folder has no .yaml or .yml file"
    : "No file matches this glob";
  const exception =
    found.length > 0 ? ", except the project's own settings, schema or descriptions" : "";
  throw new Refusal("unreadable-file", `${problem}${exception}.`, { file: name });
}

/** The files of a folder or a glob that starts at `from`. Undefined if the name is neither. */
export function filesFor(project: Project, from: string, name: string): FileAddress[] | undefined {
  // An unset shell variable gives an empty name, which must not mean the current folder.
  const kind = name === "" ? "file" : project.tree.kind(resolve(from, name));
  if (kind === "file" || (!kind && !WILDCARD.test(name))) return undefined;
  if (kind) return filesBelow(project, resolve(from, name), [YAML_FILES]);
  const globs = braceExpand(name.replaceAll(sep, "/"));
  return globs.flatMap((glob) => filesMatching(project, from, glob));
}

/** The test that a file is none of those that define the project, nor its compiled schema. */
export function isConfigurationOf(project: Project): (file: FileAddress) => boolean {
  const own = [...sourcesOf(project), project.compiled?.path ?? []].flat();
  const excluded = new Set(own.map((path) => realPath(path)));
  // A derived schema has the chart's values for its file.
  if (project.model.ecosystem.isDerived && project.files.defaults)
    excluded.delete(realPath(project.files.defaults.path));
  return ({ path }) => {
    const { root, model } =
      unlessRefused(() => project.alternatives?.around(dirname(path))) ?? project;
    const isForeign = model.ecosystem.isForeignFile?.(relativePath(root, path));
    return !isForeign && !excluded.has(realPath(path));
  };
}

/** As if a shell had expanded the glob, a folder that matches stands for its YAML files. */
function filesMatching(project: Project, from: string, glob: string): FileAddress[] {
  const [literal = ""] = glob.split(WILDCARD);
  const folder = literal.slice(0, literal.lastIndexOf("/") + 1);
  const rest = glob.slice(folder.length);
  return filesBelow(project, resolve(from, folder), [rest, `./${rest}/${YAML_FILES}`]);
}

function filesBelow(project: Project, folder: string, globs: readonly string[]): FileAddress[] {
  // The user named the folder and not its files, so a link among those must keep to the boundary.
  const tree = project.tree.named(join(folder, "*"));
  return new Globs(folder, globs).files(tree).map((path) => ({ tree, path }));
}
