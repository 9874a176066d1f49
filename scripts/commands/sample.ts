import { Refusal } from "../diagnostics/refusal.js";
import type { CommentOptions } from "../stages/annotate/options.js";
import { sampleOf } from "../system/jobs/sample.js";
import { commentOptions } from "../system/project/options.js";
import { environmentOf } from "./environment.js";
import type { Run } from "./run.js";
import { print } from "./terminal.js";

export type SampleFlags = Partial<Pick<CommentOptions, "detail" | "wrap">> & {
  readonly fileFormat?: string;
  readonly fromEnv?: boolean;
  readonly envFiles: readonly string[];
};

export function sampleCommand(run: Run, paths: readonly string[], flags: SampleFlags): void {
  run.printsDocument = true;
  if (flags.envFiles.length > 0 && !flags.fromEnv)
    throw new Refusal("usage", "--dotenv needs --from-env.");
  const project = run.openProject();
  const comments = commentOptions(project, undefined, flags);
  const env = flags.fromEnv ? environmentOf(project, flags.envFiles) : undefined;
  const { text, diagnostics } = sampleOf(project, paths, comments, (each) => run.report([each]), {
    ...flags,
    env,
  });
  run.report(diagnostics);
  if (run.status === 0) print("stdout", text);
}
