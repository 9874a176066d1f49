import { basename, join } from "node:path";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import { ecosystemOf } from "../../ecosystems/ecosystems.js";
import type { Ecosystem } from "../../model/ecosystem.js";
import { displayName } from "../files/paths.js";
import type { ProjectFolder } from "./folder.js";
import type { FileAddress } from "./schema-files.js";

/** The ecosystem of a project, as far as it can be told with or without the schema. */
export function ecosystemIn(folder: ProjectFolder, schema?: FileAddress): Ecosystem {
  return ecosystemOf({
    hasFile: (name) => hasFile(folder, name),
    conventions: folder.settings.conventions,
    schemaName: schema && basename(schema.path),
  });
}

/** The file of defaults that the ecosystem expects, if the project has it. */
export function usualDefaults(folder: ProjectFolder, { defaults }: Ecosystem): string | undefined {
  return defaults && hasFile(folder, defaults.file) ? join(folder.root, defaults.file) : undefined;
}

/** The error of a folder's ecosystem, if it has one, when the project in `root` has no schema. */
export function missingSchemaIn(folder: ProjectFolder, root: string): Refusal | undefined {
  const outerProject = folder.root === root ? undefined : displayName(root);
  const error = ecosystemIn(folder).missingSchema?.(outerProject);
  return (
    error &&
    new Refusal("no-schema", error.message, { file: displayName(join(folder.root, error.file)) })
  );
}

function hasFile({ tree, root, filesOnly }: ProjectFolder, name: string): boolean {
  return !filesOnly && unlessRefused(() => tree.kind(join(root, name))) === "file";
}
