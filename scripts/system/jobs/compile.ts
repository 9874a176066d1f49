import { compile } from "../../stages/compile/compile.js";
import { planNamed } from "../output/named-file.js";
import type { PlannedFile } from "../output/planned-file.js";
import { schemaModel, requireFormat, type Project } from "../project/project.js";
import type { FileAddress } from "../project/schema-files.js";

export function compileProject(project: Project): string {
  return (project.model.ecosystem.compile ?? compile)(schemaModel(requireFormat(project)));
}

export function planCompiled(project: Project, target: FileAddress): PlannedFile[] {
  return planNamed(project, target, compileProject(project)).map((planned) => {
    const message = `The compiled schema is ${planned.before ? "out of date" : "missing"}.`;
    return { ...planned, drift: { code: "stale-schema", message } };
  });
}
