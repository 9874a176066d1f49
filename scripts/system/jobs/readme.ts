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

/** The line under a Markdown table's header. */
const TABLE_RULE = /^[ |:]*-[ :-]*\|[ |:-]*$/m;

/** Plans the part between the README's markers again, in the form that it has. */
export function planReadme(
  project: Project,
  report: (diagnostic: Diagnostic) => void,
  parse: typeof parseYaml,
): Readme | undefined {
  const { tree } = project;
  const path = findReadme(project);
  if (path === undefined) return undefined;
  // A README in which confdoc is not known to have written must not fail the check.
  const warn = (refusal: Diagnostic): void => {
    const message = `${refusal.message} Nothing in it was checked.`;
    report({ ...asWarning(refusal), code: "unchecked", message });
  };
  const source = attempt(() => tree.read(path), warn);
  if (!source || !hasMarker(source)) return undefined;

  const { file, text } = source;
  const part = attempt(() => injected(source), isGenerated(text) ? report : warn);
  if (part === undefined) return undefined;
  // A table without confdoc's notice was edited, or is another tool's. It is as stale as any other.
  if (!isGenerated(part) && !TABLE_RULE.test(part)) {
    const isEmpty = part.trim() === "";
    const problem = isEmpty
      ? "confdoc has written nothing between its markers yet."
      : "What stands between confdoc's markers is not a table or a reference, and was not checked.";
    const message = `${problem} To put the table there, run "confdoc docs --table --inject" on this file.`;
    report({ code: isEmpty ? "missing-page" : "unchecked", severity: "warning", message, file });
    return undefined;
  }
  const pages = new Pages(project, report, { table: isTable(part), parse });
  return { file, isTable: isTable(part), planned: pages.planInjection({ tree, path }, file) };
}

/** Helm and GitHub take the name in any case. */
function findReadme({ tree, root, model }: Project): string | undefined {
  const { readme } = model.ecosystem;
  if (readme === undefined) return undefined;
  const others = tree.list(root).filter((name) => name.toLowerCase() === readme.toLowerCase());
  return [readme, ...others]
    .map((name) => join(root, name))
    .find((path) => tree.kind(path) === "file");
}

function isGenerated(text: string): boolean {
  return text.includes(NOTICE_START) || text.includes(FOOTER);
}
