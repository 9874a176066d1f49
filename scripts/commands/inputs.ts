import { resolve } from "node:path";
import { Refusal } from "../diagnostics/refusal.js";
import type { Disk } from "../system/files/disk.js";
import { displayName } from "../system/files/paths.js";
import { requireFormat, type Project } from "../system/project/project.js";
import type { FileAddress } from "../system/project/schema-files.js";
import type { DecodedSource } from "../syntax/text/encoding.js";

/** A file that a command works on. It is read late, so that a bad one does not stop the others. */
export interface Input extends FileAddress {
  readonly file: string;
  /** It is standard input. Its `path` only places it in the current folder. */
  readonly piped?: boolean;
  /** It is the implicit example: see `Examples`. */
  readonly isImplicit?: boolean;
  read(): DecodedSource;
}

/** The files on a command line, each once. `-` is standard input. */
export function namedInputs(disk: Disk, project: Project, names: readonly string[]): Input[] {
  const inputs = names.map((file): Input => {
    const path = resolve(file);
    const tree = project.tree.named(path);
    if (file === "-")
      return { file, tree, path, piped: true, read: () => disk.readStandardInput() };
    return { file, tree, path, read: () => tree.read(path, { file }) };
  });
  return [...new Map(inputs.map((input) => [input.piped ?? input.path, input])).values()];
}

/** The project's examples, and its snippets too if they are asked for. */
export function projectInputs(project: Project, snippets?: "with snippets"): Input[] {
  const { tree, examples } = requireFormat(project);
  const paths = new Set([...examples.files(), ...(snippets ? project.snippets.files() : [])]);
  return [...paths].map((path) => ({
    file: displayName(path),
    tree,
    path,
    isImplicit: path === examples.implicit,
    read: () => tree.read(path),
  }));
}

export function noInputs(): Refusal {
  return new Refusal("usage", "No file was named, and the project has no examples.");
}
