import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { count } from "../diagnostics/phrases.js";
import { asWarning, attempt, Refusal } from "../diagnostics/refusal.js";
import { printDocuments } from "../stages/validate/print.js";
import type { Validated } from "../stages/validate/validate.js";
import { readYaml } from "../syntax/yaml/read.js";
import { validateFile, type ValidateChoice } from "../system/jobs/validate.js";
import { schemaModel, type Project } from "../system/project/project.js";
import { environmentOf } from "./environment.js";
import { inputsOf, type Input } from "./inputs.js";
import type { Run } from "./run.js";
import { print, withProgress } from "./terminal.js";

export interface ValidateFlags extends ValidateChoice {
  /** The files of `--dotenv` and of `--env-file`, in their order. */
  readonly envFiles?: readonly string[];
  readonly print?: "json" | "yaml";
}

export function validateCommand(run: Run, names: readonly string[], flags: ValidateFlags): void {
  run.printsDocument = flags.print !== undefined;
  const project = run.openProject({ files: names });
  schemaModel(project);
  const found = inputsOf(run, project, names, "with snippets");
  // If the file of defaults is the only example, it is the file that was meant.
  const inputs =
    found.length === 1
      ? found.map((input) => ({ ...input, isImplicit: false }))
      : found.filter(({ isImplicit }) => !(isImplicit && flags.print));
  if (flags.print && inputs.length > 1) throw new Refusal("usage", "--print takes one file.");

  const env = environmentOf(project, flags.envFiles);
  const results = validateInputs(run, project, inputs, { ...flags, env });
  if (run.status !== 0) return;

  const [only] = results;
  if (!flags.print) run.summary = verdictOn(results);
  else if (only) print("stdout", printDocuments(only.documents, flags.print));
}

/** Validates each file and reports what it finds. One that cannot be read has no result. */
export function validateInputs(
  run: Run,
  project: Project,
  inputs: readonly Input[],
  choice: ValidateChoice,
  parse = readYaml,
): (Validated | undefined)[] {
  return Array.from(withProgress(inputs), (input) => {
    const report = (found: readonly Diagnostic[]): void =>
      run.report(input.isImplicit ? found.map(asWarning) : found);
    return attempt(
      () => {
        const parsed = parse(input.read());
        const own = run.projectFor(project, input, parsed);
        const result = validateFile(own, parsed, input.path, choice, (each) => run.report([each]));
        report(result.diagnostics);
        return result;
      },
      (refusal) => report([refusal]),
    );
  });
}

/** A file is called valid only if all of it was checked, and passed. */
function verdictOn(results: readonly (Validated | undefined)[]): string {
  const amount = (verdict: Validated["verdict"]): number =>
    results.filter((each) => (each?.verdict ?? "invalid") === verdict).length;
  const headings = {
    valid: "Valid",
    unchecked: "No errors, but not all was checked",
    invalid: "Not valid",
  };
  return (["valid", "unchecked", "invalid"] as const)
    .filter((verdict) => amount(verdict) > 0)
    .map((verdict) => `${headings[verdict]}: ${count(amount(verdict), "file")}.`)
    .join(" ");
}
