import { join, resolve, sep } from "node:path";
import { braceExpand } from "minimatch";
import { Refusal } from "../../diagnostics/refusal.js";
import { Globs } from "../files/glob.js";
import { realPath } from "../files/links.js";
import type { Project } from "./project.js";
import type { FileAddress } from "./schema-files.js";
import { sourcesOf } from "./sources.js";

const YAML_FILES = "**/{,.}*.{yaml,yml}";
const WILDCARD = /[*?[{]|[+@!]\(/;

/**
 * The configurations that a folder or a glob on the command line stands for. Undefined if the name
 * is neither. A name is a file before it is a glob, so `a[1].yaml` needs no escape.
 */
export function searchFiles(project: Project, name: string): FileAddress[] | undefined {
  // An unset shell variable gives an empty name, which must not mean the current folder.
  const kind = name === "" ? "file" : project.tree.kind(resolve(name));
  if (kind === "file" || (!kind && !WILDCARD.test(name))) return undefined;
  const found = kind
    ? filesBelow(project, name, [YAML_FILES])
    : braceExpand(name.replaceAll(sep, "/")).flatMap((glob) => filesMatching(project, glob));

  const own = [...sourcesOf(project), project.compiled?.path ?? []].flat();
  const excluded = new Set(own.map((path) => realPath(path)));
  const files = found.filter(({ path }) => !excluded.has(realPath(path)));
  if (files.length > 0) return files;
  const problem = kind ? "The folder has no .yaml or .yml file" : "No file matches this glob";
  const exception =
    found.length > 0 ? ", except the project's own settings, schema or descriptions" : "";
  throw new Refusal("unreadable-file", `${problem}${exception}.`, { file: name });
}

/** As if a shell had expanded the glob, a folder that matches stands for its YAML files. */
function filesMatching(project: Project, glob: string): FileAddress[] {
  const [literal = ""] = glob.split(WILDCARD);
  const folder = literal.slice(0, literal.lastIndexOf("/") + 1);
  const rest = glob.slice(folder.length);
  return filesBelow(project, folder, [rest, `./${rest}/${YAML_FILES}`]);
}

function filesBelow(project: Project, name: string, globs: readonly string[]): FileAddress[] {
  const folder = resolve(name);
  // The user named the folder and not its files, so a link among those must keep to the boundary.
  const tree = project.tree.named(join(folder, "*"));
  return new Globs(folder, globs).files(tree).map((path) => ({ tree, path }));
}
