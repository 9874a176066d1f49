import { join } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { asWarning, attempt } from "../../diagnostics/refusal.js";
import { hasMarker, injected } from "../../publish/markdown/inject.js";
import { FOOTER, NOTICE_START } from "../../publish/markdown/notices.js";
import { isTable } from "../../publish/markdown/table-page.js";
import type { parseYaml } from "../../syntax/yaml/parse.js";
import type { PlannedFile } from "../output/planned-file.js";
import type { Project } from "../project/project.js";
import { Pages } from "./docs.js";

/** What `docs --inject` has written into a project's README. */
export interface Readme {
  readonly file: string;
  readonly isTable: boolean;
  /** Empty if it is up to date. */
  readonly planned: readonly PlannedFile[];
}

/** Plans the part between the README's markers again, in the form that it has. */
export function planReadme(
  project: Project,
  report: (diagnostic: Diagnostic) => void,
  parse: typeof parseYaml,
): Readme | undefined {
  const { tree, root, model } = project;
  const path = model.ecosystem.readme && join(root, model.ecosystem.readme);
  if (!path || tree.kind(path) !== "file") return undefined;
  const warn = (refusal: Diagnostic): void => report(asWarning(refusal));
  const source = attempt(() => tree.read(path), warn);
  if (!source || !hasMarker(source)) return undefined;

  const { file, text } = source;
  const isGenerated = (each: string): boolean =>
    each.includes(NOTICE_START) || each.includes(FOOTER);
  const part = attempt(() => injected(source), isGenerated(text) ? report : warn);
  if (part === undefined) return undefined;
  if (!isGenerated(part)) {
    const message = `confdoc has written nothing between its markers yet. To put the table there, run "confdoc docs --table --inject" on this file.`;
    report({ code: "missing-page", severity: "warning", message, file });
    return undefined;
  }
  const pages = new Pages(project, report, { table: isTable(part), parse });
  return { file, isTable: isTable(part), planned: pages.planInjection({ tree, path }, file) };
}
