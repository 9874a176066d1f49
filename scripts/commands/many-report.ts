import { identityOf, type Diagnostic } from "../diagnostics/diagnostic.js";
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
  const [first] = parts;
  if (!first) return;
  // An error that every project has, such as a wrong git ref, is said once.
  const isGeneral = (found: Diagnostic): boolean =>
    found.severity === "error" &&
    parts.length > 1 &&
    parts.every(({ run }) => run.diagnostics.map(identityOf).includes(identityOf(found)));

  for (const { project, run } of parts) {
    for (const found of [...run.notices, ...run.diagnostics]) {
      const needsFile = found.file === undefined && !isGeneral(found);
      const placed = needsFile ? { ...found, file: project } : found;
      whole.report([placed]);
      if (run.inAnswer.has(found)) whole.inAnswer.add(placed);
    }
    for (const [file, source] of run.disk.sources) whole.disk.sources.set(file, source);
  }
  // What no project has was probably misspelt, and must not pass.
  for (const message of first.run.skipped) {
    if (!parts.every(({ run }) => run.skipped.includes(message))) continue;
    whole.report([{ code: "usage", severity: "error", message }]);
  }
  if (whole.diagnostics.length > 0 && parts.every(({ run }) => isMisused(run, whole))) return;

  const heading = (project: string): string => paintFor("stdout")("bold", `# ${visible(project)}`);
  const answers = parts.map(({ project, run: { answer } }) =>
    answer?.text ? `${heading(project)}\n\n${answer.text}` : "",
  );
  whole.answer = { text: answers.join("") };
  const failed = parts.filter(({ run }) => run.status !== 0).length;
  const total = `${count(parts.length, "project")}, ${failed || "none"} with errors.`;
  whole.summary = [...parts.map(summaryOf), total].join("\n");
  whole.remedy = remedyOf(parts);
}

/** The command line was wrong, so there is nothing to sum up. */
function isMisused(run: Run, whole: Run): boolean {
  const isUsage = ({ code }: Diagnostic): boolean => code === "usage";
  return !run.summary && whole.diagnostics.every(isUsage);
}

function summaryOf({ project, run }: Part): string {
  const errors = run.diagnostics.filter(({ severity }) => severity === "error").length;
  const said = [run.summary, ...run.skipped].filter(Boolean).join(" ");
  const verdict = errors > 0 ? `Found ${count(errors, "error")}.` : "No errors.";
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
