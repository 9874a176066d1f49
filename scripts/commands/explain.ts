import { explainIn } from "../system/jobs/explain.js";
import { formatExplanation } from "../system/report/explanation.js";
import type { Run } from "./run.js";
import { paintFor } from "./terminal.js";

export function explainCommand(run: Run, query: string): void {
  const project = run.openProject();
  const { result, diagnostics } = explainIn(project, query);
  run.report(diagnostics);
  if (result) run.answer = { text: formatExplanation(result, paintFor("stdout")), result };
}
