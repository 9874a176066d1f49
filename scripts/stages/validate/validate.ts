import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Finding } from "../../diagnostics/finding.js";
import type { Defaults } from "../../model/defaults/defaults.js";
import type { SchemaModel } from "../../model/model.js";
import type { Environment } from "../../model/standard-variables.js";
import type { Type } from "../../model/types.js";
import { evaluate, type EvaluateOptions } from "../../schema/evaluate/evaluate.js";
import { kindsOf } from "../../schema/normal/json-types.js";
import { below, schemaWarning } from "../../schema/read/document.js";
import { notJsonWarnings } from "../../syntax/text/json.js";
import { TOP } from "../../syntax/text/path.js";
import { locate, type Source } from "../../syntax/text/source.js";
import { dataOf, isNull, type Data } from "../../syntax/yaml/data.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";
import { findEmbedded, type Located } from "../embedded/configurations.js";
import type { Language } from "../languages/language.js";
import { overDefaults } from "./defaults.js";
import { versionFindings } from "./file-format.js";
import { historyFinding } from "./history-findings.js";
import { withoutHostReferences } from "./host-references.js";
import { ignoredVariableWarnings } from "./ignored-variables.js";
import { keyFindings } from "./key-findings.js";
import { deprecationFindings, doubtFindings } from "./outcome-findings.js";
import { schemaFindings } from "./schema-findings.js";
import { topSubject, visitSubjects } from "./subject.js";
import { substitute } from "./substitution.js";
import { supportFindings } from "./support-findings.js";

export interface ValidateOptions extends EvaluateOptions {
  /** The variables to substitute. Without it, `${NAME}` is ordinary text. */
  readonly env: Environment | undefined;
  readonly version: string | undefined;
  /** The project lists its third-party components, so any other is an error. */
  readonly extensionsListed: boolean;
  /** Warns of what this SDK does not act on. */
  readonly language?: Language;
  /** The type to validate each document as, if that is not the root. */
  readonly against?: Type;
  /** The dot path of the configuration, in a file that holds more. */
  readonly at?: string;
  readonly defaults?: Defaults;
}

export interface Validated {
  /** `unchecked` is for a file without errors, of which not all could be judged. */
  readonly verdict: "valid" | "unchecked" | "invalid";
  readonly diagnostics: readonly Diagnostic[];
  /** With aliases, merge keys and references resolved, and without the defaults. */
  readonly documents: readonly Located[];
}

export function validate(
  parsed: ParsedYaml,
  model: SchemaModel,
  options: ValidateOptions,
): Validated {
  const { against, at } = options;
  const embedded = against ? undefined : findEmbedded(parsed, model.top.shape, at);
  const diagnostics = [
    ...dialectWarnings(model),
    ...notJsonWarnings(parsed.source),
    ...(embedded?.diagnostics ?? []),
  ];
  let isDoubtful = model.schema.isData === true;

  // A mistake under an anchor is met again at each alias.
  const reported = new Set<string>();
  const documents = (embedded?.configurations ?? documentsOf(parsed, options)).map((written) => {
    if (written.path !== TOP && at === undefined)
      diagnostics.push(embeddedNote(parsed.source, written));
    const result = validateDocument(written, model, options);
    isDoubtful ||= result.isDoubtful;
    for (const { offset, path, gist, code, severity, ...finding } of result.findings) {
      const where = locate(written.source, offset);
      const identity = `${where.line} ${where.column} ${gist ?? finding.message}`;
      const message = finding.message.replace(/^./, (first) => first.toUpperCase());
      if (reported.size < reported.add(identity).size)
        diagnostics.push({ code, severity, message, ...where, path });
    }
    return { ...written, data: result.data, written: written.data };
  });
  if (options.env && !against)
    diagnostics.push(...ignoredVariableWarnings(model, options.env, documents));
  isDoubtful ||= diagnostics.some(({ code }) => code === "unchecked");
  const isInvalid = diagnostics.some(({ severity }) => severity === "error");
  const verdict = isInvalid ? "invalid" : isDoubtful ? "unchecked" : "valid";
  return { verdict, diagnostics, documents };
}

function validateDocument(
  { data: written, source, path: position }: Located,
  model: SchemaModel,
  options: ValidateOptions,
): { data: Data; findings: Finding[]; isDoubtful: boolean } {
  const { against, language, env, defaults } = options;
  const schema = against?.schema ?? model.schema;
  const ofReferences: Finding[] = [];
  const report = (finding: Finding): void => void ofReferences.push(finding);

  const message = against ? undefined : model.ecosystem.mistakenFormat?.(written);
  if (message !== undefined) {
    const where = { offset: written.offset, path: TOP };
    const finding = { code: "missing-key", severity: "error", message, ...where } as const;
    return { data: written, findings: [finding], isDoubtful: false };
  }

  let data = against ? written : orEmptyMapping(written, model);
  if (position !== TOP) data = withoutHostReferences(data, env !== undefined, report);
  if (env) data = substitute(data, env, report);
  const resolved = (each: Data): Data => (env ? substitute(each, env, () => undefined) : each);
  const merged = defaults && overDefaults(data, { ...defaults, data: resolved(defaults.data) });

  const top = topSubject(merged?.data ?? data, model.shapes.of([schema]), against && "it");
  const { mistakes, doubts, deprecations } = evaluate(schema, top.data, options);
  const bySchema = [...versionFindings(top, options.version), ...schemaFindings(top, mistakes)];
  const faulted = new Set(bySchema.map(({ offset, path }) => `${offset} ${path}`));
  const [history, ofKeys]: [Finding[], Finding[]] = [[], []];
  visitSubjects(top, (subject) => {
    const finding = historyFinding(model, top, subject);
    if (finding) history.push(finding);
    for (const each of keyFindings(source, subject, options.extensionsListed, bySchema))
      ofKeys.push(each);
  });
  const removed = history.filter(({ code }) => code === "removed-key");
  const others = [
    ...bySchema,
    ...doubtFindings(top, doubts),
    ...deprecationFindings(top, deprecations),
    ...ofKeys.filter(({ offset, path, beside }) => beside ?? !faulted.has(`${offset} ${path}`)),
    ...(language ? supportFindings(top, language) : []),
  ];
  const removals = new Set(removed.map(({ offset, path }) => `${offset} ${path}`));
  const found = [
    ...history,
    ...others.filter(({ offset, path }) => !removals.has(`${offset} ${path}`)),
  ];
  const isInHost = position !== TOP && !source.within;
  const configuration = { model, data: top.data, isInHost, language, formats: options.formats };
  const reviewed = (against ? undefined : model.ecosystem.review?.(found, configuration)) ?? found;
  const findings = [
    ...ofReferences,
    ...(merged ? reviewed.flatMap((each) => merged.forFile(each)) : reviewed),
  ];
  return {
    data,
    findings: findings.sort((a, b) => a.offset - b.offset),
    isDoubtful: doubts.length > 0,
  };
}

function embeddedNote(file: Source, { path, source, offset }: Located): Diagnostic {
  const message = `The configuration is ${source.within ? "in a string, " : ""}at ${path}. What is around it is not checked.`;
  return { code: "embedded-configuration", severity: "info", message, ...locate(file, offset) };
}

/** Another dialect may have keywords of its own, or leave some of the usual ones out. */
function dialectWarnings({ schemas }: SchemaModel): Diagnostic[] {
  return schemas.flatMap((schema) => {
    if (schema.unknownDialect === undefined) return [];
    const problem = `the dialect ${schema.unknownDialect} is not known, so only the keywords of drafts 04 to 2020-12 were checked`;
    return [schemaWarning(below(schema, "$schema"), problem, "unchecked")];
  });
}

function isEmpty(data: Data): boolean {
  return isNull(data) && !data.tag && data.kind === "scalar" && data.text === "";
}

/** Empty documents, such as the one after a final `---`, are skipped unless there is no other. */
function documentsOf(parsed: ParsedYaml, { against }: ValidateOptions): Located[] {
  const all = dataOf(parsed);
  const filled = against ? all : all.filter((data) => !isEmpty(data));
  const documents =
    filled.length > 0 ? filled : all.slice(0, 1).map((data) => ({ ...data, offset: 0 }));
  return documents.map((data) => ({ data, source: parsed.source, path: TOP, offset: data.offset }));
}

function orEmptyMapping(data: Data, model: SchemaModel): Data {
  if (!isEmpty(data) || !kindsOf(model.schema).includes("object")) return data;
  return { kind: "mapping", offset: data.offset, entries: new Map(), duplicates: [] };
}
