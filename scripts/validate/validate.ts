import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { evaluate, type EvaluateOptions } from "../evaluate/evaluate.js";
import type { Language } from "../languages/language.js";
import type { SchemaModel } from "../model/model.js";
import type { Type } from "../model/types.js";
import { kindsOf } from "../model/value.js";
import { below, schemaWarning } from "../schema/document.js";
import { locate, type Source } from "../text/source.js";
import { dataOf, isNull, type Data } from "../yaml/data.js";
import type { ParsedYaml } from "../yaml/parse.js";
import { versionFindings } from "./file-format.js";
import type { Finding } from "./finding.js";
import { keyFindings } from "./key-findings.js";
import { deprecationFindings, doubtFindings } from "./outcome-findings.js";
import { schemaFindings } from "./schema-findings.js";
import { topSubject } from "./subject.js";
import { substitute, type Environment } from "./substitution.js";
import { supportFindings } from "./support-findings.js";

export interface ValidateOptions extends EvaluateOptions {
  /** The variables to substitute. Without it, `${NAME}` is ordinary text. */
  readonly env: Environment | undefined;
  readonly version: string | undefined;
  /** The project lists its third-party components, so any other is an error. */
  readonly extensionsListed: boolean;
  /** Warns of what this SDK does not act on. */
  readonly language?: Language;
  /** The type that each document is of, if that is not the root. */
  readonly against?: Type;
}

export interface Validated {
  readonly source: Source;
  /** `unchecked` is for a file without errors, of which not all could be judged. */
  readonly verdict: "valid" | "unchecked" | "invalid";
  readonly diagnostics: readonly Diagnostic[];
  /** With aliases, merge keys and references resolved. */
  readonly documents: readonly Data[];
}

export function validate(
  parsed: ParsedYaml,
  model: SchemaModel,
  options: ValidateOptions,
): Validated {
  const { source } = parsed;
  const { against, language } = options;
  const schema = against?.schema ?? model.schema;
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);

  let isDoubtful = model.schema.isData === true;

  const documents = (against ? dataOf(parsed) : documentsOf(parsed, model)).map((written) => {
    const data = options.env ? substitute(written, options.env, report) : written;
    const top = topSubject(data, model.shapes.of([schema]), against && "it");
    const { mistakes, doubts, deprecations } = evaluate(schema, data, options);
    const bySchema = [...versionFindings(top, options.version), ...schemaFindings(top, mistakes)];
    const faulted = new Set(bySchema.map(({ offset, path }) => `${offset} ${path}`));
    bySchema.forEach(report);
    doubtFindings(top, doubts).forEach(report);
    deprecationFindings(top, deprecations).forEach(report);
    keyFindings(source, top, options.extensionsListed, bySchema)
      .filter(({ offset, path, beside }) => beside ?? !faulted.has(`${offset} ${path}`))
      .forEach(report);
    if (language) supportFindings(top, language).forEach(report);
    isDoubtful ||= doubts.length > 0;
    return data;
  });

  // A mistake under an anchor is met again at each alias.
  const distinct = new Map<string, Diagnostic>();
  for (const { offset, path, gist, code, severity, ...finding } of findings.sort(
    (a, b) => a.offset - b.offset,
  )) {
    const identity = `${offset} ${gist ?? finding.message}`;
    const message = finding.message.replace(/^./, (first) => first.toUpperCase());
    if (distinct.has(identity)) continue;
    distinct.set(identity, { code, severity, message, ...locate(source, offset), path });
  }
  const diagnostics = [...dialectWarnings(model), ...distinct.values()];
  isDoubtful ||= diagnostics.some(({ code }) => code === "unchecked");
  const isInvalid = diagnostics.some(({ severity }) => severity === "error");
  const verdict = isInvalid ? "invalid" : isDoubtful ? "unchecked" : "valid";
  return { source, verdict, diagnostics, documents };
}

/** Another dialect may have keywords of its own, or leave some of the usual ones out. */
function dialectWarnings({ schemas }: SchemaModel): Diagnostic[] {
  return schemas.flatMap((schema) => {
    if (schema.unknownDialect === undefined) return [];
    const problem = `the dialect ${schema.unknownDialect} is not known, so only the keywords of drafts 04 to 2020-12 were checked`;
    return [schemaWarning(below(schema, "$schema"), problem, "unchecked")];
  });
}

/** An empty document, such as a last `---` leaves, is none. An empty file is an empty mapping. */
function documentsOf(parsed: ParsedYaml, model: SchemaModel): Data[] {
  const all = dataOf(parsed);
  const filled = all.filter(
    (data) => !isNull(data) || data.tag || (data.kind === "scalar" && data.text),
  );
  if (filled.length > 0) return filled;
  if (!kindsOf(model.schema).includes("object")) return all.slice(0, 1);
  return [{ kind: "mapping", offset: 0, entries: new Map(), duplicates: [] }];
}
