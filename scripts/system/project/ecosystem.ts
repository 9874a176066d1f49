import { basename, join } from "node:path";
import { unlessRefused } from "../../diagnostics/refusal.js";
import { ecosystemOf } from "../../ecosystems/ecosystems.js";
import type { Ecosystem, ProjectFiles } from "../../model/ecosystem.js";
import type { ProjectFolder } from "./folder.js";
import type { FileAddress } from "./schema-files.js";

/** The ecosystem of a project, as far as it can be told with or without the schema. */
export function ecosystemIn(folder: ProjectFolder, schema?: FileAddress): Ecosystem {
  // A folder holds definitions of documents, and says nothing of the values of a chart around it.
  const isFolder = unlessRefused(() => schema?.tree.kind(schema.path)) === "folder";
  return ecosystemOf({
    files: filesOf(isFolder ? { ...folder, filesOnly: true } : folder),
    conventions: folder.settings.conventions,
    schemaName: schema && basename(schema.path),
  });
}

/** The file of defaults that the ecosystem expects, if the project has it. */
export function usualDefaults(folder: ProjectFolder, ecosystem: Ecosystem): string | undefined {
  const name = ecosystem.defaultsFile;
  return name !== undefined && filesOf(folder).has(name) ? join(folder.root, name) : undefined;
}

export function filesOf({ tree, root, filesOnly }: ProjectFolder): ProjectFiles {
  return {
    has: (name) => !filesOnly && unlessRefused(() => tree.kind(join(root, name))) === "file",
    list: (folder) => tree.list(join(root, folder)),
    read: (name) => tree.read(join(root, name)),
  };
}
