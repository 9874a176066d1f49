import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Finding } from "../../diagnostics/finding.js";
import type { Defaults } from "../../model/defaults/defaults.js";
import type { Ecosystem, Judging } from "../../model/ecosystem.js";
import { severalKinds } from "../../model/kinds.js";
import type { SchemaModel } from "../../model/model.js";
import type { Environment } from "../../model/standard-variables.js";
import { kindsOf } from "../../schema/normal/json-types.js";
import { below, schemaWarning } from "../../schema/read/document.js";
import { notJsonWarnings } from "../../syntax/text/json.js";
import { TOP } from "../../syntax/text/path.js";
import { locate, type Source } from "../../syntax/text/source.js";
import { isNull, type Data } from "../../syntax/yaml/data.js";
import { dataOf, type YamlFile } from "../../syntax/yaml/read.js";
import { findEmbedded, type Located } from "../embedded/configurations.js";
import { overDefaults } from "./defaults.js";
import { documentFindings, type DocumentOptions } from "./document-findings.js";
import { withoutHostReferences } from "./host-references.js";
import { ignoredVariableWarnings } from "./ignored-variables.js";
import { substitute } from "./substitution.js";

export interface ValidateOptions extends DocumentOptions {
  /** The variables to substitute. Without it, `${NAME}` is ordinary text. */
  readonly env: Environment | undefined;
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
  parsed: YamlFile,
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
  const groups = embedded?.configurations.map((each) => [each]) ?? [documentsOf(parsed, options)];
  const documents = groups.flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    if (first.path !== TOP && at === undefined)
      diagnostics.push(embeddedNote(parsed.source, first));
    const result = validateDocuments(group, first, model, options);
    isDoubtful ||= result.isDoubtful;
    for (const { offset, path, gist, code, severity, ...finding } of result.findings) {
      const where = locate(first.source, offset);
      const identity = `${where.line} ${where.column} ${gist ?? finding.message}`;
      const message = finding.message.replace(/^./, (letter) => letter.toUpperCase());
      if (reported.size < reported.add(identity).size)
        diagnostics.push({ code, severity, message, ...where, path });
    }
    return result.documents;
  });
  if (options.env && !against)
    diagnostics.push(...ignoredVariableWarnings(model, options.env, documents));
  // An info tells of something that this schema leaves to another: a document, or a component.
  isDoubtful ||= diagnostics.some(
    ({ code, severity }) => code === "unchecked" && severity !== "info",
  );
  const isInvalid = diagnostics.some(({ severity }) => severity === "error");
  const verdict = isInvalid ? "invalid" : isDoubtful ? "unchecked" : "valid";
  return { verdict, diagnostics, documents };
}

/** Validates all the documents of a file, or one configuration that stands inside other YAML. */
function validateDocuments(
  located: readonly Located[],
  { source, path: position }: Located,
  model: SchemaModel,
  options: ValidateOptions,
): { documents: (Located & { written: Data })[]; findings: Finding[]; isDoubtful: boolean } {
  const { against, env } = options;
  const ecosystem: Ecosystem = against ? {} : model.ecosystem;
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);

  const toJudge: Data[] = [];
  const documents = located.map((each) => {
    const written = each.data;
    const message = ecosystem.mistakenFormat?.(written);
    if (message !== undefined) {
      report({
        code: "missing-key",
        severity: "error",
        message,
        offset: written.offset,
        path: TOP,
      });
      return { ...each, written };
    }
    let data = against ? written : orEmptyMapping(written, model);
    data = ecosystem.reread?.(data, source.text) ?? data;
    if (position !== TOP) data = withoutHostReferences(data, env !== undefined, report);
    if (env) data = substitute(data, env, report);
    toJudge.push(data);
    return { ...each, data, written };
  });

  let isDoubtful = false;
  const isInHost = position !== TOP && !source.within;
  const bySchema: Judging["bySchema"] = (data, other = model, name, known) => {
    const result = documentFindings({ data, source, name, isInHost, known }, other, options);
    isDoubtful ||= result.isDoubtful;
    return result.findings;
  };
  const defaults = options.defaults && {
    ...options.defaults,
    data: env ? substitute(options.defaults.data, env, () => undefined) : options.defaults.data,
  };
  const judge = ecosystem.judge ?? judgeEach;
  judge(toJudge, { model, source, defaults, bySchema }).forEach(report);
  return { documents, findings: findings.sort((a, b) => a.offset - b.offset), isDoubtful };
}

function judgeEach(documents: readonly Data[], { defaults, bySchema }: Judging): Finding[] {
  return documents.flatMap((data) => {
    if (!defaults) return bySchema(data);
    const merged = overDefaults(data, defaults);
    return bySchema(merged.data).flatMap((each) => merged.forFile(each));
  });
}

function embeddedNote(file: Source, { path, source, offset }: Located): Diagnostic {
  const message = `The configuration is ${source.within ? "in a string, " : ""}at ${path}. What is around it is not checked.`;
  return { code: "embedded-configuration", severity: "info", message, ...locate(file, offset) };
}

/** Another dialect may have keywords of its own, or leave some of the usual ones out. */
function dialectWarnings(model: SchemaModel): Diagnostic[] {
  // Kinds have one dialect, and to ask for their schemas would read them all.
  return (severalKinds(model).length > 0 ? [] : model.schemas).flatMap((schema) => {
    if (schema.unknownDialect === undefined) return [];
    const problem = `the dialect ${schema.unknownDialect} is not known, so only the keywords of drafts 04 to 2020-12 were checked`;
    return [schemaWarning(below(schema, "$schema"), problem, "unchecked")];
  });
}

function isEmpty(data: Data): boolean {
  return isNull(data) && !data.tag && data.kind === "scalar" && data.text === "";
}

/** Empty documents, such as the one after a final `---`, are skipped unless there is no other. */
function documentsOf(parsed: YamlFile, { against }: ValidateOptions): Located[] {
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
