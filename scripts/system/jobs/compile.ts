import { Refusal } from "../../diagnostics/refusal.js";
import { compile } from "../../stages/compile/compile.js";
import { planNamed } from "../output/named-file.js";
import type { PlannedFile } from "../output/planned-file.js";
import { schemaModel, type Project } from "../project/project.js";
import type { FileAddress } from "../project/schema-files.js";

export function compileProject(project: Project): string {
  return (project.model.ecosystem.compile ?? compile)(schemaModel(project));
}

export function planCompiled(project: Project, target: FileAddress): PlannedFile[] {
  const { isDerived, derivation } = project.model.ecosystem;
  return planNamed(project, target, compileProject(project)).map((planned) => {
    const { before, file } = planned;
    if (isDerived && before && !derivation?.isOutput(before)) {
      const message =
        "confdoc did not generate this file, so it does not write a derived schema over it. Move it away, or name another.";
      throw new Refusal("foreign-file", message, { file });
    }
    const message = `The compiled schema is ${before ? "out of date" : "missing"}.`;
    return { ...planned, drift: { code: "stale-schema", message } };
  });
}
