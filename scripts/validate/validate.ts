import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { SchemaModel } from "../model/model.js";
import { kindsOf } from "../model/value.js";
import { locate, type Source } from "../text/source.js";
import { dataOf, isNull, toJson, type Data } from "../yaml/data.js";
import type { ParsedYaml } from "../yaml/parse.js";
import { validatorFor } from "./compile.js";
import { versionFindings } from "./file-format.js";
import type { Finding } from "./finding.js";
import { keyFindings } from "./key-findings.js";
import { schemaFindings } from "./schema-findings.js";
import { topSubject } from "./subject.js";
import { substitute, type Environment } from "./substitution.js";
import { mistakesIn } from "./unions.js";

export interface ValidateOptions {
  /** The variables to substitute. Without it, `${NAME}` is ordinary text. */
  readonly env: Environment | undefined;
  readonly version: string | undefined;
  /** The project lists its third-party components, so any other is an error. */
  readonly extensionsListed: boolean;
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
  const validator = validatorFor(model.schema);
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);

  const documents = documentsOf(parsed, model).map((written) => {
    const data = options.env ? substitute(written, options.env, report) : written;
    const top = topSubject(data, model.top.shape);
    const mistakes = mistakesIn(validator.errors(toJson(data)), validator);
    const bySchema = [...versionFindings(top, options.version), ...schemaFindings(top, mistakes)];
    const faulted = new Set(bySchema.map(({ offset, path }) => `${offset} ${path}`));
    bySchema.forEach(report);
    keyFindings(source, top, options.extensionsListed)
      .filter(({ offset, path }) => !faulted.has(`${offset} ${path}`))
      .forEach(report);
    return data;
  });

  // A mistake under an anchor is met again at each alias.
  const distinct = new Map<string, Diagnostic>();
  for (const { offset, path, gist, ...finding } of findings.sort((a, b) => a.offset - b.offset)) {
    const identity = `${offset} ${gist ?? finding.message}`;
    const message = finding.message.replace(/^./, (first) => first.toUpperCase());
    if (distinct.has(identity)) continue;
    distinct.set(identity, { ...finding, message, ...locate(source, offset), path });
  }
  const diagnostics = [...distinct.values()];
  const isInvalid = diagnostics.some(({ severity }) => severity === "error");
  const verdict = isInvalid ? "invalid" : model.schema.isData ? "unchecked" : "valid";
  return { source, verdict, diagnostics, documents };
}

/** An empty document, such as a last `---` leaves, is none. An empty file is an empty mapping. */
function documentsOf(parsed: ParsedYaml, model: SchemaModel): Data[] {
  const all = dataOf(parsed);
  const filled = all.filter((data) => !isNull(data) || (data.kind === "scalar" && data.text));
  if (filled.length > 0) return filled;
  if (!kindsOf(model.schema).includes("object")) return all.slice(0, 1);
  return [{ kind: "mapping", offset: 0, entries: new Map(), duplicates: [] }];
}
