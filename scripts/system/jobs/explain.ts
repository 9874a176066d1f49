import { explain, type Explained } from "../../stages/explain/explain.js";
import { hasSchema } from "../../model/model.js";
import { languagesOf } from "../project/languages.js";
import type { Project } from "../project/project.js";
import { knownExamples } from "../project/reference-input.js";
import { findVariables } from "../../publish/reference/variables.js";

export function explainIn(project: Project, query: string): Explained {
  const { model } = project;
  return explain(model, query, languagesOf(project), () =>
    hasSchema(model) ? findVariables(model, knownExamples(project)) : [],
  );
}
