import { explain } from "../explain/explain.js";
import { languagesOf } from "../project/languages.js";
import { formatExplanation } from "../report/explanation.js";
import type { Run } from "./run.js";
import { paintFor } from "./terminal.js";

export function explainCommand(run: Run, query: string): void {
  const project = run.openProject();
  const { result, diagnostics } = explain(project.model, query, languagesOf(project));
  run.report(diagnostics);
  if (result) run.answer = { text: formatExplanation(result, paintFor("stdout")), result };
}
