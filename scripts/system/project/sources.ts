import { join } from "node:path";
import { globsOf } from "./folder.js";
import type { Project } from "./project.js";
import { SETTINGS_FILE } from "./settings.js";

/** The files that define a project: its settings, schema, descriptions and language files. */
export function sourcesOf(project: Project): string[] {
  const { tree, root, settings, schemaFiles, files } = project;
  return [
    join(root, SETTINGS_FILE),
    ...[...schemaFiles, ...files.refs.values()].map(({ path }) => path),
    ...(files.descriptions ? [files.descriptions.path] : []),
    ...globsOf(project, settings.languages ?? []).files(tree),
  ];
}
