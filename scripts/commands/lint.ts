import { join } from "node:path";
import { Refusal } from "../diagnostics/refusal.js";
import { quote } from "../diagnostics/phrases.js";
import { displayName } from "../system/files/paths.js";
import { write } from "../system/files/write.js";
import { lintProject } from "../system/jobs/lint.js";
import { mend } from "../stages/languages/mend.js";
import { findGaps } from "../stages/lint/gaps.js";
import { withStubs } from "../stages/lint/stubs.js";
import type { SchemaModel } from "../model/model.js";
import { languagesOf, type LanguageFile } from "../system/project/languages.js";
import { DESCRIPTIONS_FILE } from "../system/project/own-format.js";
import { schemaModel, type Project } from "../system/project/project.js";
import { withSetting } from "../system/project/set-setting.js";
import { SETTINGS_FILE } from "../system/project/settings.js";
import { sourceOf } from "../syntax/text/source.js";
import type { Run } from "./run.js";

export interface LintFlags {
  readonly fix?: boolean;
}

export function lintCommand(run: Run, flags: LintFlags): void {
  const project = run.openProject();
  const model = schemaModel(project);
  if (!flags.fix) {
    run.report(lintProject(project, model));
    if (run.diagnostics.length === 0) run.summary = "No problems.";
    return;
  }
  if (!project.model.ecosystem.describesInSchema) addStubs(run, project, model);
  for (const language of languagesOf(project))
    run.attempt(() => fixLanguageFile(run, project, model, language));
  run.summary ??= "There was nothing for --fix to change.";
  run.disk.sources.clear();
  const fixed = run.openProject();
  run.report(lintProject(fixed, schemaModel(fixed)));
}

function fixLanguageFile(
  run: Run,
  { tree }: Project,
  model: SchemaModel,
  language: LanguageFile,
): void {
  const before = tree.read(language.path);
  const text = mend(model, language);
  if (text === before.text) return;
  write({ path: tree.admit(language.path), file: before.file, before, text });
  const dropped = language.entries.filter(
    ({ name, notes }) => notes && !model.types.byName.has(name),
  );
  addToSummary(
    run,
    `Updated ${before.file}.`,
    ...dropped.map(
      ({ name, notes }) => `  ${name} is gone, and with it the notes ${quote(notes ?? "")}.`,
    ),
  );
}

function addToSummary(run: Run, ...lines: readonly string[]): void {
  run.summary = [run.summary ?? [], lines].flat().join("\n");
}

function addStubs(run: Run, project: Project, model: SchemaModel): void {
  const { descriptionsFile, root } = project;
  const { tree, path } = descriptionsFile ?? { ...project, path: join(root, DESCRIPTIONS_FILE) };
  const file = displayName(path);
  const before = descriptionsFile && tree.read(path);
  const source = before ?? sourceOf(file, "");
  const text = withStubs(source, findGaps(model));
  if (text === source.text) return;
  if (!before && (project.filesOnly || project.shipped)) {
    throw new Refusal("usage", "--fix needs a descriptions file. Name one with --descriptions.");
  }
  const stubs = { path: tree.admit(path), file, before, text };
  // The setting is written first: if that fails, the examples must not have become plain.
  const notes = before || project.settings.style ? [] : [keepMarked(project)];
  write(stubs);
  addToSummary(run, `Added stubs to ${file}. Replace each TODO with a description.`, ...notes);
}

/**
 * A new descriptions file would switch the examples to plain style, which overwrites their
 * comments.
 */
function keepMarked({ tree, root }: Project): string {
  const path = tree.admit(join(root, SETTINGS_FILE));
  const file = displayName(path);
  const before = tree.kind(path) && tree.read(path);
  write({ path, file, before, text: withSetting(before ?? sourceOf(file, ""), "style", "marked") });
  return `Added "style: marked" to ${file}, so that the examples keep their own comments.`;
}
