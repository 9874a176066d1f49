import { resolve } from "node:path";
import { quote } from "../diagnostics/phrases.js";
import type { DecodedSource } from "../syntax/text/encoding.js";
import { realPath } from "../system/files/links.js";
import { displayName } from "../system/files/paths.js";
import type { Project } from "../system/project/project.js";
import { namedAddress, type FileAddress } from "../system/project/schema-files.js";
import { filesFor, isConfigurationOf, searchFiles } from "../system/project/search.js";
import type { Run } from "./run.js";

/** A file that a command works on. It is read late, so that a bad one does not stop the others. */
export interface Input extends FileAddress {
  readonly file: string;
  /** It is standard input. Its `path` only places it in the current folder. */
  readonly piped?: boolean;
  /** It is the implicit example: see `Examples`. */
  readonly isImplicit?: boolean;
  read(): DecodedSource;
}

/**
 * The files on a command line, with folders and globs expanded, and each file once. If no name is
 * given, they are the project's examples, and its snippets too if they are asked for.
 */
export function inputsOf(
  run: Run,
  project: Project,
  names: readonly string[],
  snippets?: "with snippets",
): Input[] {
  if (names.length === 0) {
    const inputs = projectInputs(project, snippets);
    if (inputs.length === 0) run.skip("No file was named, and the project has no examples.");
    return inputs;
  }
  const expand = (name: string): Input[] => {
    if (run.selection) return inputsWithin(run, project, name);
    const found = name === "-" ? undefined : searchFiles(project, name);
    return found?.map(inputAt) ?? [namedInput(run, project, name)];
  };
  const distinct = new Map<string, Input>();
  for (const input of names.flatMap((name) => run.attempt(() => expand(name)) ?? [])) {
    const real = input.piped ? "-" : realPath(input.path);
    // The file itself wins over a link to it, since settings and modelines go by its path.
    if (!distinct.has(real) || input.path === real) distinct.set(real, input);
  }
  return [...distinct.values()];
}

/** With several projects, a name starts at each one's folder, and some may have no such file. */
function inputsWithin(run: Run, project: Project, name: string): Input[] {
  const file = run.pathOf(name);
  const found =
    project.tree.kind(resolve(file)) === "file"
      ? [namedInput(run, project, file)]
      : (filesFor(project, project.root, name) ?? [])
          .filter(isConfigurationOf(project))
          .map(inputAt);
  if (found.length === 0) run.skip(`No file matches ${quote(name)} in the project's folder.`);
  return found;
}

/** One file by its name. `-` is standard input. */
export function namedInput({ disk }: Run, project: Project, file: string): Input {
  const { tree, path } = namedAddress(project.tree, resolve(file));
  if (file === "-") return { file, tree, path, piped: true, read: () => disk.readStandardInput() };
  return { file, tree, path, read: () => tree.read(path, { file }) };
}

/** The project's examples, and its snippets too if they are asked for. */
export function projectInputs(project: Project, snippets?: "with snippets"): Input[] {
  const { tree, examples } = project;
  const paths = new Set([...examples.files(), ...(snippets ? project.snippets.files() : [])]);
  return [...paths].map((path) => ({
    ...inputAt({ tree, path }),
    isImplicit: path === examples.implicit,
  }));
}

function inputAt({ tree, path }: FileAddress): Input {
  return { file: displayName(path), tree, path, read: () => tree.read(path) };
}
