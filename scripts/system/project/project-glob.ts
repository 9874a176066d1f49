import { resolve } from "node:path";
import type { FileTree } from "../files/file-tree.js";
import { WILDCARD } from "../files/glob.js";
import { ancestorsOf, relativePath } from "../files/paths.js";

/** A value of `--project` that is a glob. */
export interface ProjectGlob {
  /** The longest part of it that is a folder's real name. */
  readonly start: string;
  readonly rest: string;
}

/**
 * Undefined for a plain name. A folder's real name wins over a glob, so `app[1]` needs no escape.
 * But a pull request could add a folder named `*` to hide the others, so not that one if `confined`.
 */
export function projectGlob(
  disk: FileTree,
  name: string,
  confined?: boolean,
): ProjectGlob | undefined {
  const path = resolve(name);
  const isRealName = (folder: string): boolean =>
    disk.kind(folder) === "folder" && !(confined && relativePath(".", folder).includes("*"));
  const start = ancestorsOf(path).find(isRealName) ?? path;
  const rest = relativePath(start, path);
  return WILDCARD.test(rest) ? { start, rest } : undefined;
}
