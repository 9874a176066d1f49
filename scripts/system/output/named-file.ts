import { join } from "node:path";
import { Refusal } from "../../diagnostics/refusal.js";
import { realPath } from "../files/links.js";
import { displayName } from "../files/paths.js";
import { languagesOf } from "../project/languages.js";
import type { Project } from "../project/project.js";
import type { FileAddress } from "../project/schema-files.js";
import { SETTINGS_FILE } from "../project/settings.js";
import { planGenerated } from "./output-folder.js";
import type { PlannedFile } from "./planned-file.js";

/**
 * The plan for an output file that the user named. It may replace any file but the project's
 * sources.
 */
export function planNamed(
  project: Project,
  { tree, path }: FileAddress,
  text: string,
): PlannedFile[] {
  const sources = [
    ...[...project.schemaFiles, ...languagesOf(project)].map((file) => file.path),
    ...(project.files.descriptions ? [project.files.descriptions.path] : []),
    ...project.examples.files(),
    ...project.snippets.files(),
    join(project.root, SETTINGS_FILE),
  ];
  if (sources.map((each) => realPath(each)).includes(realPath(path))) {
    const message =
      "This file is one of the project's sources, so confdoc does not write over it. Name another.";
    throw new Refusal("foreign-file", message, { file: displayName(path) });
  }
  return planGenerated(tree, path, text, () => true);
}
