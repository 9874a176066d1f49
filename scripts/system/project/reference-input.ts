import { basename } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { asWarning, attempt } from "../../diagnostics/refusal.js";
import { isWithin, relativePath } from "../files/paths.js";
import type { Example } from "../../publish/reference/examples.js";
import { snippetName } from "../../publish/reference/snippets.js";
import type { ReferenceInput } from "../../publish/reference/reference.js";
import { parseYaml } from "../../syntax/yaml/parse.js";
import type { Examples } from "./examples.js";
import { languagesOf } from "./languages.js";
import { schemaModel, type Project } from "./project.js";
import { shippedExamples } from "./shipped.js";

/** What a project's reference is made from. A file that cannot be read is reported and left out. */
export function referenceInput(
  project: Project,
  report: (diagnostic: Diagnostic) => void,
  parse = parseYaml,
): ReferenceInput {
  const { title, version } = project;
  const model = schemaModel(project);
  const examples = readExamples(project, project.examples, report, parse);
  const snippets = readExamples(project, project.snippets, report, parse);
  for (const { parsed } of snippets.filter(({ name }) => !snippetName(model, name))) {
    const message = "The snippet is not shown, since its name is not <Type>_<title> for any type.";
    report({ code: "unused-snippet", severity: "warning", message, file: parsed.source.file });
  }
  project.files.defaults?.get(report);
  const languages = languagesOf(project);
  const isOneNamespace =
    project.model.ecosystem.publishesUnusedTypes === true || languages.length > 0;
  return { title, version, model, examples, snippets, languages, isOneNamespace };
}

export function readExamples(
  { tree, root, filesOnly }: Project,
  examples: Examples,
  report: (diagnostic: Diagnostic) => void,
  parse = parseYaml,
): Example[] {
  return (filesOnly ? [] : examples.files()).flatMap((path) => {
    const isImplicit = path === examples.implicit;
    const parsed = attempt(
      () => parse(tree.read(path)),
      (refusal) => report(isImplicit ? asWarning(refusal) : refusal),
    );
    return parsed ? [{ name: relativePath(root, path), parsed, unquoted: isImplicit }] : [];
  });
}

/** The readable examples, as a source of values. The shipped format brings its own. */
export function knownExamples(project: Project): Example[] {
  if (!project.shipped) return readExamples(project, project.examples, () => undefined);
  return shippedExamples(project.tree).map(({ tree, path }) => ({
    name: basename(path),
    parsed: parseYaml(tree.read(path)),
  }));
}

/**
 * The relative path by which pages link to the examples. Undefined for pages outside the project.
 */
export function pathToProject({ root }: Project, folder: string | undefined): string | undefined {
  return folder !== undefined && isWithin(root, folder) ? relativePath(folder, root) : undefined;
}
