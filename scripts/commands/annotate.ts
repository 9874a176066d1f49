import { count } from "../diagnostics/phrases.js";
import { Refusal, unlessRefused } from "../diagnostics/refusal.js";
import type { Annotated } from "../stages/annotate/annotate.js";
import type { Key } from "../stages/annotate/keys.js";
import type { CommentOptions } from "../stages/annotate/options.js";
import { traceLine } from "../stages/annotate/trace.js";
import { encode, type DecodedSource } from "../syntax/text/encoding.js";
import { isMarked } from "../syntax/text/mark.js";
import { parseYaml } from "../syntax/yaml/parse.js";
import { annotateFile } from "../system/jobs/annotate.js";
import type { PlannedFile } from "../system/output/planned-file.js";
import type { Project } from "../system/project/project.js";
import { visible } from "../system/report/text.js";
import { inputsOf, projectInputs, type Input } from "./inputs.js";
import type { Run } from "./run.js";
import { print, withProgress } from "./terminal.js";
import { writeOrCheck } from "./write-or-check.js";

export interface AnnotateFlags extends Partial<CommentOptions> {
  readonly write?: boolean;
  readonly check?: boolean;
  readonly strip?: boolean;
  readonly debug?: boolean;
  readonly at?: string;
  /** The file is validated too, and that already reports a wrong version. */
  readonly isValidated?: boolean;
}

export async function annotateCommand(
  run: Run,
  names: readonly string[],
  flags: AnnotateFlags,
): Promise<void> {
  run.printsDocument = !flags.write && !flags.check;
  if (flags.write && names.includes("-")) {
    throw new Refusal("usage", "Standard input cannot be rewritten: leave out --write.");
  }
  const project = run.openProject({ files: names });
  const inputs = inputsOf(run, project, names);
  // A folder or a glob that gave no file has been reported.
  if (inputs.length === 0 || (run.printsDocument && run.status !== 0)) return;

  if (run.printsDocument) {
    const explicit = inputs.filter(({ isImplicit }) => !isImplicit);
    const [only, second] = explicit.length > 0 ? explicit : inputs;
    if (!only || second) {
      const message = `Only one file can be printed. For ${inputs.length}, use --write or --check.`;
      throw new Refusal("usage", message);
    }
    const { source, text } = annotateInput(run, project, only, flags);
    print("stdout", encode(source.bom + text, source.encoding));
    return;
  }
  if (flags.write) {
    const written = await writeOrCheck(run, planComments(run, project, inputs, flags), "write");
    run.summary = `Rewrote ${written} of ${count(inputs.length, "file")}.`;
    return;
  }
  const { checked, note } = names.length > 0 ? { checked: inputs } : inputsToCheck(project);
  await writeOrCheck(run, planComments(run, project, checked, flags), "check");
  run.summary = note;
}

/**
 * The examples whose comments are checked. An implicit one is exempt until it has some, and so is
 * each of the others unless comments `areDemanded`.
 */
export function inputsToCheck(
  project: Project,
  areDemanded = true,
): { checked: Input[]; note?: string } {
  const inputs = project.settings.comments === false ? [] : projectInputs(project);
  const hasComments = (input: Input): boolean => {
    const source = input.read();
    return (
      source.text.includes("::") && parseYaml(source).comments.some(({ text }) => isMarked(text))
    );
  };
  const checked = inputs.filter(
    (each) => (areDemanded && !each.isImplicit) || unlessRefused(() => hasComments(each)),
  );
  const exempt = areDemanded ? inputs.find((each) => !checked.includes(each)) : undefined;
  return {
    checked,
    note:
      exempt && `${exempt.file} has no generated comments yet, so its comments were not checked.`,
  };
}

/** The plans for the inputs whose comments are out of date. */
export function planComments(
  run: Run,
  project: Project,
  inputs: readonly Input[],
  flags: AnnotateFlags,
  parse = parseYaml,
): PlannedFile[] {
  const message = flags.strip
    ? "The file has generated comments."
    : "The comments are out of date with the descriptions.";
  const drift = { code: "stale-comments", message } as const;
  const planned: PlannedFile[] = [];
  for (const input of withProgress(inputs)) {
    const result = run.attempt(() => annotateInput(run, project, input, flags, parse));
    if (!result || result.edits.length === 0) continue;
    const { source: before, text, edits } = result;
    planned.push({
      path: input.tree.admit(input.path),
      file: before.file,
      before,
      text,
      edits,
      drift,
    });
  }
  return planned;
}

export function annotateInput(
  run: Run,
  project: Project,
  input: Input,
  flags: AnnotateFlags,
  parse = parseYaml,
): Annotated & { readonly source: DecodedSource } {
  const source = input.read();
  const parsed = parse(source);
  const traced: string[] = [];
  const trace = (key: Key): number => traced.push(`${visible(traceLine(source, key))}\n`);
  const own = run.projectFor(project, input, parsed);
  const result = annotateFile(own, parsed, input.piped ? undefined : input.path, {
    ...flags,
    ...(flags.isValidated && { version: undefined }),
    trace: flags.debug ? trace : undefined,
  });
  run.printSafely("stderr", traced.join(""));
  run.report(result.diagnostics);
  return { ...result, source };
}
