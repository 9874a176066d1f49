import { unlessRefused } from "../../diagnostics/refusal.js";
import type { Ecosystem } from "../../model/ecosystem.js";
import type { Model } from "../../model/model.js";
import { dataOf } from "../../syntax/yaml/data.js";
import { parseYaml } from "../../syntax/yaml/parse.js";
import type { FileTree } from "../files/file-tree.js";
import { Globs } from "../files/glob.js";
import { usualDefaults } from "./ecosystem.js";
import type { ProjectFolder } from "./folder.js";

/** The files of a project whose comments are generated. */
export interface Examples {
  files(): string[];
  includes(path: string): boolean;
  /**
   * The ecosystem's file of defaults, where it is an example only by default. Nobody has asked for that, so the
   * file is never the cause of a failed check until it has been given comments.
   */
  readonly unasked?: string;
}

export function listedExamples(tree: FileTree, globs: Globs): Examples {
  return { files: () => globs.files(tree), includes: (path) => globs.matches(path) };
}

export function usualExamples(folder: ProjectFolder, ecosystem: Ecosystem, model: Model): Examples {
  const { tree, root } = folder;
  const globs = new Globs(root, ["examples/**/*.{yaml,yml}"]);
  const { isForeign } = ecosystem;
  const unasked = usualDefaults(folder, ecosystem);
  if (!isForeign && !unasked) return listedExamples(tree, globs);

  const isExample = (path: string): boolean => {
    const documents = unlessRefused(() => dataOf(parseYaml(tree.read(path)))) ?? [];
    return !documents.some((document) => isForeign?.(document, model));
  };
  let found: string[] | undefined;
  const others = (): string[] => (found ??= globs.files(tree).filter(isExample));
  return {
    unasked,
    files: () => [...(unasked === undefined ? [] : [unasked]), ...others()],
    includes: (path) =>
      path === unasked || (globs.matches(path) && (!tree.kind(path) || others().includes(path))),
  };
}
