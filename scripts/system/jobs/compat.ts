import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { asWarning } from "../../diagnostics/refusal.js";
import { hasSchema } from "../../model/model.js";
import type { Release } from "../../stages/compat/release.js";
import type { ProjectSchema } from "../project/project.js";

/** A project as a side of `compat`. Undefined if it has no schema. */
export function releaseOf(
  { model, version, filesOnly, files }: ProjectSchema,
  report: (diagnostic: Diagnostic) => void,
): Release | undefined {
  if (!hasSchema(model)) return undefined;
  let hasUnreadDefaults = false;
  // Only a warning, or a pull request could not mend the file.
  files.defaults?.get((refusal) => {
    hasUnreadDefaults = true;
    report(asWarning({ ...refusal, message: `${refusal.message} No defaults were compared.` }));
  });
  return { model, version, isBare: filesOnly, hasUnreadDefaults };
}
