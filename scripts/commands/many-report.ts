import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { count } from "../diagnostics/phrases.js";
import { grouped } from "../syntax/text/grouped.js";
import { visible } from "../system/report/text.js";
import type { Run } from "./run.js";
import { paintFor } from "./terminal.js";

/** A project's folder, and its finished run. */
export interface Part {
  readonly project: string;
  readonly run: Run;
}

/** Makes one report of those of several projects. */
export function mergeReports(whole: Run, parts: readonly Part[]): void {
  // What no project has was probably misspelt, and must not pass.
  for (const message of new Set(parts.flatMap(({ run }) => run.skipped))) {
    if (parts.every(({ run }) => run.skipped.includes(message)))
      whole.report([{ code: "usage", severity: "error", message }]);
  }
  const isIncomplete = whole.status !== 0;
  for (const part of parts) addFindings(whole, part, parts);
  const didNothing = ({ run }: Part): boolean =>
    !run.summary && (run.status !== 0 || run.skipped.length > 0);
  const { diagnostics, status } = whole;
  // If only the command line is wrong, there is nothing to sum up.
  if (status !== 0 && diagnostics.every(isAboutCall) && parts.every(didNothing)) return;

  const heading = (project: string): string => paintFor("stdout")("bold", `# ${visible(project)}`);
  const answers = parts.map(({ project, run: { answer } }) =>
    answer?.text ? `${heading(project)}\n\n${answer.text}` : "",
  );
  whole.answer = { text: answers.join("") };
  whole.summary = [...parts.map(summaryOf), totalOf(parts, isIncomplete)].join("\n");
  whole.remedy = remedyOf(parts);
}

/** A finding with no file gets the project's folder, unless every project has it from the call. */
function addFindings(whole: Run, { project, run }: Part, parts: readonly Part[]): void {
  for (const found of [...run.notices, ...run.diagnostics]) {
    const hasIt = (other: Part): boolean =>
      other.run.diagnostics.some(({ message }) => message === found.message);
    const isGeneral = isAboutCall(found) && parts.every(hasIt);
    const placed = found.file !== undefined || isGeneral ? found : { ...found, file: project };
    whole.report([placed]);
    if (run.inAnswer.has(found)) whole.inAnswer.add(placed);
  }
  for (const [file, source] of run.disk.sources) whole.disk.sources.set(file, source);
}

function isAboutCall({ code }: Diagnostic): boolean {
  return code === "usage" || code === "unreadable-commit";
}

function totalOf(parts: readonly Part[], isIncomplete: boolean): string {
  const failed = parts.filter(({ run }) => run.status !== 0).map(({ project }) => visible(project));
  const verdict =
    failed.length > 0 ? `${failed.length} failed: ${failed.join(", ")}` : "none failed";
  const rest = isIncomplete ? " Not all that you named was found." : "";
  return `${count(parts.length, "project")}, ${verdict}.${rest}`;
}

function summaryOf({ project, run }: Part): string {
  const errors = run.diagnostics.filter(({ severity }) => severity === "error").length;
  const said = [run.summary, ...run.skipped].filter(Boolean).join(" ");
  const verdict = errors > 0 ? `Found ${count(errors, "error")}.` : "Passed.";
  return `${visible(project)}: ${said || verdict}`;
}

/** The commands of all projects stand together under their heading, to be pasted at once. */
function remedyOf(parts: readonly Part[]): string[] {
  const commands = grouped(
    parts.flatMap(({ run: { remedy } }) =>
      remedy.slice(1).map((command) => [remedy[0] ?? "", command] as const),
    ),
  );
  return [...commands].flat(2);
}
