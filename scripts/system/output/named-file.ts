import { Refusal } from "../../diagnostics/refusal.js";
import { realPath } from "../files/links.js";
import { displayName } from "../files/paths.js";
import type { Project } from "../project/project.js";
import type { FileAddress } from "../project/schema-files.js";
import { sourcesOf } from "../project/sources.js";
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
  const sources = [...sourcesOf(project), ...project.examples.files(), ...project.snippets.files()];
  if (sources.map((each) => realPath(each)).includes(realPath(path))) {
    const message =
      "This file is one of the project's sources, so confdoc does not write over it. Name another.";
    throw new Refusal("foreign-file", message, { file: displayName(path) });
  }
  return planGenerated(tree, path, text, () => true);
}
