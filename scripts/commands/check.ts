import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { count } from "../diagnostics/phrases.js";
import { planCompiled } from "../system/jobs/compile.js";
import { Pages, planSupportPage } from "../system/jobs/docs.js";
import { isGap, lintProject } from "../system/jobs/lint.js";
import { planReadme } from "../system/jobs/readme.js";
import { demandsOn } from "../system/project/adoption.js";
import { hasSchema } from "../model/model.js";
import { cached } from "../syntax/text/cached.js";
import { parseYaml } from "../syntax/yaml/parse.js";
import { inputsToCheck, planComments } from "./annotate.js";
import { projectInputs } from "./inputs.js";
import { remedy } from "./remedy.js";
import type { Run } from "./run.js";
import { writeOrCheck } from "./write-or-check.js";
import { validateInputs } from "./validate.js";

/** The check for CI. Its result depends on the project's files alone, and it writes nothing. */
export async function checkCommand(run: Run): Promise<void> {
  const project = run.openProject();
  const { model, tree } = project;
  const demands = demandsOn(project);
  const report = (each: Diagnostic): void => run.report([each]);
  const parse = cached(parseYaml);
  if (hasSchema(model)) {
    const found = run.attempt(() => lintProject(project, model, parse)) ?? [];
    run.report(found.filter((each) => demands.descriptions || !isGap(each)));
    const examples = projectInputs(project, "with snippets");
    validateInputs(run, project, examples, { env: {}, isExample: true }, parse);
  }
  const { checked, note } = inputsToCheck(project, demands.descriptions);
  const planned = planComments(run, project, checked, { isValidated: hasSchema(model) }, parse);
  const { reference: path } = demands;
  if (path !== undefined) {
    const pages = new Pages(project, report, { parse });
    run.attempt(() => planned.push(...pages.planFolder({ tree, path })));
  }
  const readme = run.attempt(() => planReadme(project, report, parse));
  planned.push(...(readme?.planned ?? []));
  const { compiled } = project;
  if (compiled) run.attempt(() => planned.push(...planCompiled(project, compiled)));
  run.attempt(() => planned.push(...planSupportPage(project)));
  await writeOrCheck(run, planned, "check");

  const errors = run.diagnostics.filter(({ severity }) => severity === "error");
  const unchecked = run.diagnostics.filter(({ code }) => code === "unchecked").length;
  const verdict = [
    errors.length > 0 ? `Found ${count(errors.length, "error")}.` : "No drift.",
    !hasSchema(model) && "There is no schema, so only the comments were checked.",
    unchecked > 0 && `${count(unchecked, "thing")} could not be checked.`,
    note,
  ].filter(Boolean);
  run.summary = verdict.join(" ");
  run.remedy = remedy(project, run.flags, errors, planned, {
    comments: checked.length > 0,
    pages: (path ?? project.supportPage) !== undefined,
    readme,
  });
}
