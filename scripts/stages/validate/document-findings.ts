import { positionOf, type Finding } from "../../diagnostics/finding.js";
import type { SchemaModel } from "../../model/model.js";
import type { Type } from "../../model/types.js";
import { evaluate, type EvaluateOptions } from "../../schema/evaluate/evaluate.js";
import type { Mistake } from "../../schema/evaluate/mistake.js";
import type { Source } from "../../syntax/text/source.js";
import type { Data } from "../../syntax/yaml/data.js";
import type { Language } from "../languages/language.js";
import { versionFindings } from "./file-format.js";
import { historyFinding } from "./history-findings.js";
import { keyFindings, type ComponentOptions } from "./key-findings.js";
import { deprecationFindings, doubtFindings } from "./outcome-findings.js";
import { schemaFindings } from "./schema-findings.js";
import { topSubject, visitSubjects } from "./subject.js";
import { supportFindings } from "./support-findings.js";

export interface DocumentOptions extends EvaluateOptions, ComponentOptions {
  readonly version: string | undefined;
  /** Warns of what this SDK does not act on. */
  readonly language?: Language;
  /** The type to validate each document as, if that is not the root. */
  readonly against?: Type;
}

interface Document {
  readonly data: Data;
  readonly source: Source;
  /** What messages call it, if that is not "the configuration". */
  readonly name: string | undefined;
  readonly isInHost: boolean;
  /** Mistakes that the ecosystem has found. */
  readonly known?: readonly Mistake[];
}

/** All that one model finds in one document, whose references and defaults are already filled in. */
export function documentFindings(
  { data, source, name, isInHost, known = [] }: Document,
  model: SchemaModel,
  options: DocumentOptions,
): { findings: readonly Finding[]; isDoubtful: boolean } {
  const { against, language } = options;
  const schema = against?.schema ?? model.schema;
  const top = topSubject(data, model.shapes.of([schema]), against ? "it" : name);
  const { mistakes, doubts, deprecations } = evaluate(schema, top.data, options);
  const bySchema = [
    ...versionFindings(top, options.version),
    ...schemaFindings(top, [...mistakes, ...known]),
  ];
  const faulted = new Set(bySchema.map(positionOf));
  const [history, ofKeys]: [Finding[], Finding[]] = [[], []];
  visitSubjects(top, (subject) => {
    const finding = historyFinding(model, top, subject);
    if (finding) history.push(finding);
    for (const each of keyFindings(source, subject, options, bySchema)) ofKeys.push(each);
  });
  const removed = history.filter(({ code }) => code === "removed-key");
  const others = [
    ...bySchema,
    ...doubtFindings(top, doubts),
    ...deprecationFindings(top, deprecations),
    ...ofKeys.filter((each) => each.beside ?? !faulted.has(positionOf(each))),
    ...(language ? supportFindings(top, language) : []),
  ];
  const removals = new Set(removed.map(positionOf));
  const found = [...history, ...others.filter((each) => !removals.has(positionOf(each)))];
  const configuration = { model, data, isInHost, language, formats: options.formats };
  const reviewed = against ? undefined : model.ecosystem.review?.(found, configuration);
  return { findings: reviewed ?? found, isDoubtful: doubts.length > 0 };
}
