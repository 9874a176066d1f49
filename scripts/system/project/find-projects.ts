import { basename, dirname, join, relative, resolve } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { unlessRefused } from "../../diagnostics/refusal.js";
import { PROJECT_FILES, USUAL_SCHEMA_FILES } from "../../ecosystems/ecosystems.js";
import type { FileTree } from "../files/file-tree.js";
import { Globs } from "../files/glob.js";
import { realPath } from "../files/links.js";
import { ancestorsOf, isWithin } from "../files/paths.js";
import type { ProjectGlob } from "./project-glob.js";
import { DESCRIPTIONS_FILE } from "./own-format.js";
import { readSettings, SETTINGS_FILE, type Settings } from "./settings.js";
import { COPIES_FOLDER, COPY_RECORD } from "./site-copies.js";

const MARKERS = [SETTINGS_FILE, ...PROJECT_FILES, DESCRIPTIONS_FILE];

/** What a project has, in the words of a message. */
export const WHAT_A_PROJECT_HAS = `a ${[SETTINGS_FILE, ...PROJECT_FILES].join(", a ")} or a schema`;

export function isProject(tree: FileTree, folder: string): boolean {
  return firstFile(tree, folder, [...MARKERS, ...USUAL_SCHEMA_FILES]) !== undefined;
}

/** The folders of the projects that a glob matches, on disk or in a commit. */
export function projectsMatching(
  tree: FileTree,
  { start, rest }: ProjectGlob,
  report: (refusal: Diagnostic) => void,
): string[] {
  // A commit knows its files by their real paths.
  const real = realPath(start);
  const found = new Globs(real, [rest])
    .folders(tree, report)
    .filter((folder) => isProject(tree, folder));
  // A subfolder that only holds its project's schema, or a site's copy of it, is no project.
  const owned = new Set(
    found.flatMap((folder) => {
      const schema = schemaPathOf(tree, folder);
      const holder = schema === undefined ? folder : dirname(schema);
      return holder !== folder && isWithin(folder, holder) ? [holder] : [];
    }),
  );
  const isCopy = (folder: string): boolean =>
    ancestorsOf(folder).some(
      (each) => basename(each) === COPIES_FOLDER && firstFile(tree, dirname(each), [COPY_RECORD]),
    );
  return found
    .filter((each) => firstFile(tree, each, MARKERS) ?? !(owned.has(each) || isCopy(each)))
    .map((folder) => join(start, relative(real, folder)));
}

/** A project's settings, for a look ahead. Any fault in them is reported once it is opened. */
export function peekSettings(tree: FileTree, folder: string): Settings {
  const path = join(folder, SETTINGS_FILE);
  return unlessRefused(() => readSettings(tree.around(folder).read(path, { quiet: true }))) ?? {};
}

function schemaPathOf(tree: FileTree, folder: string): string | undefined {
  const { schema } = peekSettings(tree, folder);
  return schema ? resolve(folder, schema.text) : firstFile(tree, folder, USUAL_SCHEMA_FILES);
}

function firstFile(tree: FileTree, folder: string, names: readonly string[]): string | undefined {
  return names
    .map((name) => join(folder, name))
    .find((path) => unlessRefused(() => tree.kind(path)) === "file");
}
