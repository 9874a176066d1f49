import { join, resolve } from "node:path";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import type { FileTree } from "../files/file-tree.js";
import { Globs } from "../files/glob.js";
import { ancestorsOf } from "../files/paths.js";
import type { ProjectChoice } from "./choice.js";
import { namedAddress, type FileAddress } from "./schema-files.js";
import { readSettings, SETTINGS_FILE, type Settings, type PathSetting } from "./settings.js";

/** Where a project is, and its settings. */
export interface ProjectFolder {
  /** The files, bounded by the project's repository. */
  readonly tree: FileTree;
  readonly root: string;
  readonly settings: Settings;
  /** The project is only the files that flags name. No settings or other files are looked for. */
  readonly filesOnly: boolean;
}

export function openFolder(disk: FileTree, choice: ProjectChoice, cwd: string): ProjectFolder {
  const filesOnly =
    choice.project === undefined && (choice.schema ?? choice.descriptions) !== undefined;
  const root = filesOnly ? cwd : findRoot(disk, choice, cwd);
  const tree = disk.around(root);
  const settingsFile = join(root, SETTINGS_FILE);
  const settings =
    !filesOnly && tree.kind(settingsFile) ? readSettings(tree.read(settingsFile)) : {};
  return { tree, root, settings, filesOnly };
}

function findRoot(tree: FileTree, choice: ProjectChoice, cwd: string): string {
  const isTop = (folder: string): boolean => !!tree.kind(join(folder, ".git"));
  const above = ancestorsOf(cwd);
  if (choice.project !== undefined) {
    const root = resolve(cwd, choice.project);
    // A pull request can make a link of the folder that a workflow names.
    if (above.some(isTop)) tree.around(cwd).named(root).admit(root);
    if (tree.kind(root) === "folder") return root;
    const location = { file: choice.project };
    throw new Refusal("unreadable-file", "There is no such project folder.", location);
  }
  const reach = choice.confined ? above.findIndex(isTop) + 1 || undefined : undefined;
  return above.slice(0, reach).find((folder) => tree.kind(join(folder, SETTINGS_FILE))) ?? cwd;
}

/** The file that a setting names. */
export function addressOf(
  { tree, root }: ProjectFolder,
  { text, location }: PathSetting,
): FileAddress {
  return { tree, path: tree.admit(resolve(root, text), () => location) };
}

/** The globs of a setting, once it is checked that they stay in the repository. */
export function globsOf({ tree, root }: ProjectFolder, globs: readonly PathSetting[]): Globs {
  for (const { text, location } of globs) {
    for (const start of new Globs(root, [text]).starts) tree.admit(start, () => location);
  }
  return new Globs(
    root,
    globs.map(({ text }) => text),
  );
}

/** The file that a flag names, else the one that a setting names, else the first usual one that exists. */
export function findFile(
  folder: ProjectFolder,
  cwd: string,
  flag: string | undefined,
  setting: PathSetting | undefined,
  usual: readonly string[],
): FileAddress | undefined {
  const { tree, root, filesOnly } = folder;
  if (flag !== undefined) return namedAddress(tree, resolve(cwd, flag));
  if (setting) return addressOf(folder, setting);
  const paths = filesOnly ? [] : usual.map((name) => join(root, name));
  // In a commit, looking for a file can be refused. That counts only if no other is found.
  const path =
    paths.find((each) => unlessRefused(() => tree.kind(each))) ??
    paths.find((each) => tree.kind(each));
  return path === undefined ? undefined : { tree, path };
}
