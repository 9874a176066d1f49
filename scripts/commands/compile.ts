import { resolve } from "node:path";
import { displayName } from "../system/files/paths.js";
import { compileProject, planCompiled } from "../system/jobs/compile.js";
import { namedAddress } from "../system/project/schema-files.js";
import type { Run } from "./run.js";
import { writeOrCheck } from "./write-or-check.js";
import { print } from "./terminal.js";

export interface CompileFlags {
  readonly out?: string;
  readonly check?: boolean;
}

export async function compileCommand(run: Run, { out, check }: CompileFlags): Promise<void> {
  // The settings may yet name a file. Until they are read, assume that the schema is printed.
  run.printsDocument = !check && (out ?? "-") === "-";
  const file = out === undefined || out === "-" ? undefined : run.pathOf(out);
  const project = run.openProject({ output: file });
  const named = file === undefined ? undefined : namedAddress(project.tree, resolve(file));
  const target = out === "-" ? undefined : (named ?? project.compiled);
  run.printsDocument &&= !target;
  if (!target) {
    const advice = 'name it with --out, or as "compiled" in confdoc.yaml.';
    if (check) run.skip(`--check needs a file: ${advice}`);
    else if (run.selection) run.skip(`With several projects, each needs a file: ${advice}`);
    else print("stdout", compileProject(project));
    return;
  }
  const written = await writeOrCheck(run, planCompiled(project, target), check ? "check" : "write");
  if (!check && run.status === 0)
    run.summary = `${displayName(target.path)} ${written ? "is written" : "was up to date"}.`;
}
