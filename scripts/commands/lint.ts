import { join } from "node:path";
import { Refusal } from "../diagnostics/refusal.js";
import { displayName } from "../files/paths.js";
import { write } from "../files/write.js";
import { findGaps } from "../lint/gaps.js";
import { lint } from "../lint/lint.js";
import { withStubs } from "../lint/stubs.js";
import { buildModel, type SchemaModel } from "../model/model.js";
import { readRules } from "../model/rules.js";
import { validateOptions } from "../project/options.js";
import { DESCRIPTIONS_FILE, schemaModel, type Project } from "../project/project.js";
import { withSetting } from "../project/set-setting.js";
import { SETTINGS_FILE } from "../project/settings.js";
import { sourceOf } from "../text/source.js";
import type { Run } from "./run.js";

export interface LintFlags {
  readonly fix?: boolean;
}

export function lintCommand(run: Run, flags: LintFlags): void {
  const project = run.openProject();
  const model = schemaModel(project);
  run.report(lint(flags.fix ? addStubs(run, project, model) : model, validateOptions(project, {})));
}

/** Returns the model as it is with the stubs. */
function addStubs(run: Run, project: Project, model: SchemaModel): SchemaModel {
  const { descriptionsFile, root } = project;
  const { tree, path } = descriptionsFile ?? { ...project, path: join(root, DESCRIPTIONS_FILE) };
  const file = displayName(path);
  const before = descriptionsFile && tree.read(path);
  const source = before ?? sourceOf(file, "");
  const text = withStubs(source, findGaps(model));
  if (text === source.text) return model;
  if (!before && (project.loose || project.shipped)) {
    throw new Refusal("usage", "--fix needs a descriptions file. Name one with --descriptions.");
  }
  const stubs = { path: tree.admit(path), file, before, text };
  // The setting is written first: if that fails, the examples must not have become plain.
  const told = before || project.settings.style ? [] : [keepMarked(project)];
  write(stubs);
  run.closing = [`Added stubs to ${file}. Replace each TODO with a description.`, ...told].join(
    "\n",
  );
  const written = { encoding: "utf-8", ...source, text } as const;
  run.disk.sources.set(file, written);
  const { schema, types } = model;
  return { ...buildModel(schema, () => types, readRules(written), model.schemas), schema, types };
}

/** A descriptions file alone would make the examples plain, which overwrites their comments. */
function keepMarked({ tree, root }: Project): string {
  const path = tree.admit(join(root, SETTINGS_FILE));
  const file = displayName(path);
  const before = tree.kind(path) && tree.read(path);
  write({ path, file, before, text: withSetting(before ?? sourceOf(file, ""), "style", "marked") });
  return `Set "style: marked" in ${file}, so that the examples keep their own comments.`;
}
