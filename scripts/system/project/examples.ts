import { unlessRefused } from "../../diagnostics/refusal.js";
import type { Ecosystem } from "../../model/ecosystem.js";
import type { Model } from "../../model/model.js";
import { dataOf, readYaml } from "../../syntax/yaml/read.js";
import type { FileTree } from "../files/file-tree.js";
import { Globs } from "../files/glob.js";
import { usualDefaults } from "./ecosystem.js";
import type { ProjectFolder } from "./folder.js";

/** The files of a project whose comments are generated. */
export interface Examples {
  files(): string[];
  includes(path: string): boolean;
  /**
   * The ecosystem's file of defaults, if it is an example only because no setting lists any. Nobody
   * asked for that, so it cannot fail a check until it has been given comments.
   */
  readonly implicit?: string;
}

/** A wildcard skips `sources`, the files that define the project. One that is named in full counts. */
export function listedExamples(
  tree: FileTree,
  globs: Globs,
  sources: readonly string[] = [],
): Examples {
  const isMeant = (path: string): boolean => !sources.includes(path) || globs.starts.includes(path);
  return {
    files: () => globs.files(tree).filter(isMeant),
    includes: (path) => globs.matches(path) && isMeant(path),
  };
}

export function usualExamples(folder: ProjectFolder, ecosystem: Ecosystem, model: Model): Examples {
  const { tree, root } = folder;
  const globs = new Globs(root, ["examples/**/*.{yaml,yml}"]);
  const { isForeign } = ecosystem;
  const implicit = usualDefaults(folder, ecosystem);
  if (!isForeign && !implicit) return listedExamples(tree, globs);

  const isExample = (path: string): boolean => {
    const documents = unlessRefused(() => dataOf(readYaml(tree.read(path)))) ?? [];
    return !documents.some((document) => isForeign?.(document, model));
  };
  let found: string[] | undefined;
  const others = (): string[] => (found ??= globs.files(tree).filter(isExample));
  return {
    implicit,
    files: () => [...(implicit === undefined ? [] : [implicit]), ...others()],
    includes: (path) =>
      path === implicit || (globs.matches(path) && (!tree.kind(path) || others().includes(path))),
  };
}
