import { resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { Refusal } from "../diagnostics/refusal.js";
import { DETAILS, STYLES, type CommentOptions } from "../stages/annotate/options.js";
import { compat as compare } from "../stages/compat/compat.js";
import { POLICIES } from "../stages/compat/options.js";
import type { Release } from "../stages/compat/release.js";
import { MAX_FILE_BYTES, tooLarge } from "../syntax/text/limits.js";
import { sourceOf, type Source } from "../syntax/text/source.js";
import { toPlain } from "../syntax/yaml/data.js";
import { parseYaml } from "../syntax/yaml/parse.js";
import { readYaml, type YamlFile } from "../syntax/yaml/read.js";
import { annotateFile } from "../system/jobs/annotate.js";
import { releaseOf } from "../system/jobs/compat.js";
import { compileProject } from "../system/jobs/compile.js";
import { Pages } from "../system/jobs/docs.js";
import { explainIn } from "../system/jobs/explain.js";
import { lintProject } from "../system/jobs/lint.js";
import { sampleOf } from "../system/jobs/sample.js";
import { siteContent } from "../system/jobs/site.js";
import { validateFile } from "../system/jobs/validate.js";
import { commentOptions } from "../system/project/options.js";
import { schemaModel, type Project as Opened } from "../system/project/project.js";
import { namedAddress } from "../system/project/schema-files.js";
import { projectFor } from "../system/project/stand-ins.js";
import { withProject } from "./project.js";
import type {
  AnnotateOptions,
  AnnotateResult,
  CompatOptions,
  DocsOptions,
  ExplainResult,
  FilesResult,
  Options,
  Project,
  Result,
  SampleOptions,
  TextResult,
  ValidateOptions,
  ValidateResult,
} from "./types.js";

/** Gives a YAML text with its generated comments up to date. */
export function annotate(text: string, options: AnnotateOptions = {}): AnnotateResult {
  const { file, strip, at } = options;
  return withProject(options.project, { text }, (project, report) => {
    const parsed = parseYaml(sourceFor(text, file));
    const path = file === undefined ? file : resolve(file);
    const chosen = checked(commentOptions(project, path, options));
    const result = annotateFile(forFile(project, file, parsed, report), parsed, path, {
      ...chosen,
      strip,
      at,
    });
    return { text: parsed.source.bom + result.text, diagnostics: result.diagnostics };
  });
}

/** Validates a YAML text. */
export function validate(text: string, options: ValidateOptions = {}): ValidateResult {
  return withProject<ValidateResult>(options.project, { documents: [] }, (project, report) => {
    const parsed = readYaml(sourceFor(text, options.file));
    const own = forFile(project, options.file, parsed, report);
    const path = options.file === undefined ? undefined : resolve(options.file);
    const { diagnostics, documents } = validateFile(own, parsed, path, options, report);
    const isValid = diagnostics.every(({ severity }) => severity !== "error");
    return {
      diagnostics,
      documents: isValid ? documents.map(({ data }) => toPlain(data)) : [],
    };
  });
}

/** Gives a commented configuration to start from, with what is required and the keys at `paths`. */
export function sample(paths: readonly string[] = [], options: SampleOptions = {}): TextResult {
  return withProject(options.project, { text: "" }, (project, report) =>
    sampleOf(project, paths, checked(commentOptions(project, undefined, options)), report, options),
  );
}

/** Checks that every key has a description, and that every rule still matches a key. */
export function lint(options: Options = {}): Result {
  return withProject(options.project, {}, (project) => ({
    diagnostics: lintProject(project, schemaModel(project)),
  }));
}

/** Gives one self-contained JSON Schema, with the descriptions in it. */
export function compile(options: Options = {}): TextResult {
  return withProject(options.project, { text: "" }, (project) => ({
    text: compileProject(project),
    diagnostics: [],
  }));
}

/** Says what a dot path or a type's name means. */
export function explain(path: string, options: Options = {}): ExplainResult {
  return withProject(options.project, {}, (project) => explainIn(project, path));
}

/** Gives the pages of the Markdown reference. */
export function docs(options: DocsOptions = {}): FilesResult {
  return withProject<FilesResult>(options.project, { files: new Map() }, (project, report) => ({
    files: new Pages(project, report, options).ofFolder(project.docs),
    diagnostics: [],
  }));
}

/** Gives the files of the static site. */
export function site(options: Options = {}): FilesResult {
  return withProject<FilesResult>(options.project, { files: new Map() }, (project, report) => {
    const { generated, copies } = siteContent(project, report);
    return { files: new Map([...generated, ...copies]), diagnostics: [] };
  });
}

/** Judges each change from an older project's schema to this one's by the stability policy. */
export function compat(old: Project, options: CompatOptions = {}): Result {
  const { policy } = options;
  const release = (project: Opened, report: (diagnostic: Diagnostic) => void): Release => {
    const own = !project.shipped && releaseOf({ ...project, model: schemaModel(project) }, report);
    if (own) return own;
    throw new Refusal("no-schema", "A project has no JSON Schema of its own to compare.");
  };
  return withProject(old, {}, (before) =>
    withProject(options.project, {}, (after, report) => {
      if (policy !== undefined && !POLICIES.includes(policy))
        throw new Refusal("usage", `Unknown policy: ${JSON.stringify(policy)}.`);
      return { diagnostics: compare(release(before, report), release(after, report), policy) };
    }),
  );
}

/** A text without a path has no folder to resolve its modeline from, so the modeline is ignored. */
function forFile(
  project: Opened,
  file: string | undefined,
  parsed: YamlFile,
  report: (warning: Diagnostic) => void,
): Opened {
  const isPlaced = file !== undefined && project.alternatives !== undefined;
  const address = isPlaced ? namedAddress(project.tree, resolve(file)) : undefined;
  return projectFor(project, address, parsed, report);
}

/** Plain style overwrites comments, so a JavaScript caller must not get it through a typo. */
function checked(options: CommentOptions): CommentOptions {
  const { style, detail, wrap } = options;
  if (STYLES.includes(style) && DETAILS.includes(detail) && Number.isInteger(wrap) && wrap >= 0)
    return options;
  throw new Refusal("usage", `Unknown options: ${JSON.stringify({ style, detail, wrap })}.`);
}

function sourceFor(text: string, file = "<text>"): Source {
  if (Buffer.byteLength(text) > MAX_FILE_BYTES) throw tooLarge(file);
  return sourceOf(file, text);
}
