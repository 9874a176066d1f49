import type { CommentOptions } from "../stages/annotate/options.js";
import { sampleOf } from "../system/jobs/sample.js";
import { commentOptions } from "../system/project/options.js";
import type { Run } from "./run.js";
import { print } from "./terminal.js";

export type SampleFlags = Partial<Pick<CommentOptions, "detail" | "wrap">> & {
  readonly fileFormat?: string;
};

export function sampleCommand(run: Run, paths: readonly string[], flags: SampleFlags): void {
  run.printsDocument = true;
  const project = run.openProject();
  const comments = commentOptions(project, undefined, flags);
  const { text, diagnostics } = sampleOf(
    project,
    paths,
    comments,
    (each) => run.report([each]),
    flags.fileFormat,
  );
  run.report(diagnostics);
  if (run.status === 0) print("stdout", text);
}
