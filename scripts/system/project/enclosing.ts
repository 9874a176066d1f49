import { join } from "node:path";
import { PROJECT_FILES } from "../../ecosystems/ecosystems.js";
import type { FileTree } from "../files/file-tree.js";
import { ancestorsOf } from "../files/paths.js";
import type { ProjectChoice } from "./choice.js";
import { openFolder, type ProjectFolder } from "./folder.js";
import { findOwnFormat } from "./own-format.js";
import { SETTINGS_FILE } from "./settings.js";

/**
 * The nearest folder at or above a path that an ecosystem's file, such as `Chart.yaml`, makes a
 * project. The search ends at a project's settings, at the folder that `--project` names, and at
 * the top of a repository.
 */
export function enclosingRoot(
  { tree, root }: ProjectFolder,
  choice: ProjectChoice,
  path: string,
): string | undefined {
  const has = (folder: string, names: readonly string[]): boolean =>
    names.some((name) => tree.kind(join(folder, name)));
  const end = ancestorsOf(path).find(
    (folder) =>
      has(folder, [...PROJECT_FILES, SETTINGS_FILE, ".git"]) ||
      (folder === root && choice.project !== undefined),
  );
  return end !== undefined && has(end, PROJECT_FILES) ? end : undefined;
}

/** The folder of the project that `openProject` opens. */
export function projectRoot(disk: FileTree, choice: ProjectChoice, cwd: string): string {
  const folder = openFolder(disk, { ...choice, schema: undefined, descriptions: undefined }, cwd);
  const isSought = choice.project === undefined && findOwnFormat(folder, choice, cwd).isUnwritten;
  return (isSought ? enclosingRoot(folder, choice, cwd) : undefined) ?? folder.root;
}
