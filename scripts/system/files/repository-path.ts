import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { realPath, workTreeOf } from "./links.js";
import { isWithin, ancestorsOf, relativePath } from "./paths.js";

/**
 * A file's path as a GitHub annotation needs it: from the top of the workflow's repository, even
 * for a file in a submodule.
 */
export function pathInRepository(file: string): string {
  const folder = realPath(dirname(resolve(file)));
  const { GITHUB_WORKSPACE } = process.env;
  const workspace = GITHUB_WORKSPACE ? realPath(GITHUB_WORKSPACE) : undefined;
  const isInWorkspace = workspace !== undefined && isWithin(workspace, folder);
  const outermost = ancestorsOf(folder).findLast(
    (each) => isInWorkspace && isWithin(workspace, each) && workTreeOf(each) === each,
  );
  const top = isInWorkspace ? (outermost ?? workspace) : workTreeOf(folder);
  // Standard input, and a file of a commit, have names that are no paths.
  const isPath = file !== "<stdin>" && (!file.includes(":") || existsSync(file));
  return top === undefined || !isPath ? file : relativePath(top, join(folder, basename(file)));
}
