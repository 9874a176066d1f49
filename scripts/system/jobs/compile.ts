import { compile } from "../../stages/compile/compile.js";
import { LAYOUT } from "../../ecosystems/opentelemetry/layout.js";
import { planNamed } from "../output/named-file.js";
import type { PlannedFile } from "../output/planned-file.js";
import { schemaModel, wholeProject, type Project } from "../project/project.js";
import type { FileAddress } from "../project/schema-files.js";

export function compileProject(project: Project): string {
  return compile(schemaModel(wholeProject(project)), project.settings.conventions && LAYOUT);
}

export function planCompiled(project: Project, target: FileAddress): PlannedFile[] {
  return planNamed(project, target, compileProject(project)).map((planned) => {
    const message = `The compiled schema is ${planned.before ? "out of date" : "missing"}.`;
    return { ...planned, drift: { code: "stale-schema", message } };
  });
}
