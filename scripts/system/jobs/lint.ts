import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { asWarning, attempt } from "../../diagnostics/refusal.js";
import type { SchemaModel } from "../../model/model.js";
import type { Example } from "../../publish/reference/examples.js";
import { snippetName, snippetStart } from "../../publish/reference/snippets.js";
import { mismatches } from "../../stages/languages/mismatches.js";
import { lint } from "../../stages/lint/lint.js";
import { validate } from "../../stages/validate/validate.js";
import { parseYaml } from "../../syntax/yaml/parse.js";
import { readYaml } from "../../syntax/yaml/read.js";
import { languagesOf } from "../project/languages.js";
import { validateOptions } from "../project/options.js";
import type { Project } from "../project/project.js";
import { readExamples } from "../project/reference-input.js";

/** All that `lint` finds in a project: in its descriptions, schema, snippets and language files. */
export function lintProject(project: Project, model: SchemaModel, parse = parseYaml): Diagnostic[] {
  const found: Diagnostic[] = [];
  const report = (each: Diagnostic): void => void found.push(each);
  const options = validateOptions(project, {});
  const usual = lint(model, options).filter((each) => !(model.ecosystem.isDerived && isGap(each)));

  if (project.model.ecosystem.lint) {
    const snippets = readExamples(project, project.snippets, report, parse);
    const errorsIn = (snippet: Example): Diagnostic[] => {
      const whole =
        attempt(() => validate(snippet.parsed, model, options).diagnostics, report) ?? [];
      const errors = whole.filter(({ severity }) => severity === "error");
      return [
        ...errors,
        ...findingsAsType(project, model, snippet).filter(
          (each) => !errors.some(({ line }) => line === each.line),
        ),
      ];
    };
    found.push(...project.model.ecosystem.lint({ model, usual, snippets, errorsIn }));
  } else {
    // `validate` reports a snippet that cannot be read.
    const snippets = readExamples(project, project.snippets, () => undefined, parse);
    found.push(
      ...usual,
      ...snippets.flatMap((each) => findingsAsType(project, model, each)).map(asWarning),
    );
  }

  for (const language of attempt(() => languagesOf(project), report) ?? []) {
    found.push(
      ...mismatches(model, language).map(({ code, severity, message, file, line, column }) => ({
        code,
        severity,
        message,
        file,
        line,
        column,
      })),
    );
  }
  return found;
}

/** Whether a finding asks for a description. */
export function isGap({ code }: Diagnostic): boolean {
  return code === "missing-description" || code === "missing-enum-description";
}

/** The errors in the part of a snippet that is shown, as the type that it is named for. */
function findingsAsType(project: Project, model: SchemaModel, snippet: Example): Diagnostic[] {
  const type = snippetName(model, snippet.name)?.type;
  const start = snippetStart(snippet);
  if (!type || start === undefined) return [];
  const { source } = snippet.parsed;
  // The lines above are emptied and not removed, so that each line keeps its number.
  const text = source.text.slice(0, start).replace(/[^\r\n]/g, "") + source.text.slice(start);
  const errors: Diagnostic[] = [];
  const options = { ...validateOptions(project, {}), against: type };
  const found = attempt(
    () => validate(readYaml({ ...source, text }), model, options).diagnostics,
    (refusal) => errors.push({ ...refusal, code: "invalid-value" }),
  );
  return [...errors, ...(found ?? [])]
    .filter(({ severity }) => severity === "error")
    .map((each) => ({
      ...each,
      message: `The snippet is not a valid ${type.name}. ${each.message}`,
    }));
}
