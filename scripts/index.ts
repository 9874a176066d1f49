/** The library. No function prints, exits or writes a file; a fault in the input is a diagnostic. */
export type { Code, Diagnostic, Severity } from "./diagnostics/diagnostic.js";
export type { Explanation } from "./stages/explain/explanation.js";
export { openProject } from "./library/project.js";
export {
  annotate,
  compat,
  compile,
  docs,
  explain,
  lint,
  sample,
  site,
  validate,
} from "./library/stages.js";
export type * from "./library/types.js";
export type { ProjectChoice } from "./system/project/choice.js";
