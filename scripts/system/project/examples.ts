import { unlessRefused } from "../../diagnostics/refusal.js";
import type { FileTree } from "../files/file-tree.js";
import { Globs } from "../files/glob.js";
import type { Model } from "../../model/model.js";
import { isManifest } from "../../schema/read/kubernetes.js";
import { dataOf } from "../../syntax/yaml/data.js";
import { parseYaml } from "../../syntax/yaml/parse.js";
import { chartValuesIn, isChart } from "./helm.js";

/** The files of a project whose comments are generated. */
export interface Examples {
  files(): string[];
  includes(path: string): boolean;
  /**
   * A chart's values, where they are an example only by default. Nobody has asked for that, so the
   * file is never the cause of a failed check until it has been given comments.
   */
  readonly unasked?: string;
}

export function listedExamples(tree: FileTree, globs: Globs): Examples {
  return { files: () => globs.files(tree), includes: (path) => globs.matches(path) };
}

export function usualExamples(tree: FileTree, root: string, model: Model | undefined): Examples {
  const globs = new Globs(root, ["examples/**/*.{yaml,yml}"]);
  if (!model || !isChart(tree, root)) return listedExamples(tree, globs);

  // Charts keep what an example renders to beside it.
  const isOwnKey = (key: string): boolean => model.top.shape.declarerOf(key) !== undefined;
  const isRendered = (path: string): boolean => {
    const documents = unlessRefused(() => dataOf(parseYaml(tree.read(path)))) ?? [];
    return documents.some((document) => isManifest(document, isOwnKey));
  };
  const unasked = chartValuesIn(tree, root);
  let found: string[] | undefined;
  const others = (): string[] => (found ??= globs.files(tree).filter((each) => !isRendered(each)));
  return {
    unasked,
    files: () => [...(unasked === undefined ? [] : [unasked]), ...others()],
    includes: (path) =>
      path === unasked || (globs.matches(path) && (!tree.kind(path) || others().includes(path))),
  };
}
