import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { asWarning } from "../../diagnostics/refusal.js";
import { hasSchema } from "../../model/model.js";
import type { Release } from "../../stages/compat/release.js";
import { optionsBySettings } from "../project/options.js";
import type { ProjectSchema } from "../project/project.js";

/** A project as a side of `compat`. Undefined if it has no schema. */
export function releaseOf(
  project: ProjectSchema,
  report: (diagnostic: Diagnostic) => void,
): Release | undefined {
  const { model, version, settings, filesOnly, files } = project;
  if (!hasSchema(model)) return undefined;
  let hasUnreadDefaults = false;
  // Only a warning, or a pull request could not mend the file.
  files.defaults?.get((refusal) => {
    hasUnreadDefaults = true;
    report(asWarning({ ...refusal, message: `${refusal.message} No defaults were compared.` }));
  });
  const { policy, accepted_breaks: acceptedBreaks } = settings;
  const validation = optionsBySettings(project, {});
  return {
    model,
    version,
    validation,
    policy,
    acceptedBreaks,
    isBare: filesOnly,
    hasUnreadDefaults,
  };
}
