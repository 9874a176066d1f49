import type { Code, Diagnostic } from "../diagnostics/diagnostic.js";
import { byCodePoint } from "../diagnostics/order.js";
import type { SchemaModel } from "../model/model.js";
import { parseVersion } from "../model/version.js";
import { locateSpot } from "../schema/document.js";
import { closure, subschemas, type Schema } from "../schema/schema.js";
import type { Sides, Verdict } from "./change.js";
import { nameChanges, namesakes, namesIn } from "./name-changes.js";
import { Promises } from "./promises.js";
import { Walk, type Entry } from "./walk.js";

/** One version of a format. */
export interface Release {
  readonly model: SchemaModel;
  readonly version?: string;
}

const CODES = {
  breaking: "breaking-change",
  unjudged: "unjudged-change",
  added: "addition",
  relaxed: "relaxation",
  deprecated: "deprecation",
  review: "behavior-change",
} as const satisfies Record<Verdict, Code>;

/** Each change between two versions of a format, judged by the stability policy. */
export function compat(before: Release, after: Release): Diagnostic[] {
  const versions = { before: new Promises(before.model), after: new Promises(after.model) };
  const walk = new Walk(versions);
  walk.fromTop();
  walkByName(walk, versions, false);
  walk.throughExempt();
  walkByName(walk, versions, true);
  const named = nameChanges(versions, walk.comparisons.meetings);
  const isTold = ({ verdict, subject }: Entry): boolean =>
    verdict === "deprecated" &&
    named.some((each) => each.verdict === verdict && each.subject === subject);
  const isUsed = ({ keyword }: Entry): boolean =>
    !keyword || [before, after].every(({ model }) => model.schemas.some((each) => each[keyword]));
  const entries = [...named, ...walk.entries.filter((each) => isUsed(each) && !isTold(each))];
  entries.sort((a, b) => byCodePoint(a.subject, b.subject));
  const isWaived = waiver(before.version, after.version) !== undefined;
  return [
    ...newFaults(before.model, after.model),
    ...entries.map((entry) => diagnosticOf(entry, isWaived)),
  ];
}

/** A keyword that cannot be read cannot be compared, unless it was just the same before. */
function newFaults(before: SchemaModel, after: SchemaModel): Diagnostic[] {
  const faultsOf = ({ schema }: SchemaModel): Diagnostic[] =>
    closure([schema], subschemas).flatMap(({ faults }) =>
      faults.filter(({ code }) => code !== "unresolved-ref"),
    );
  const known = new Set(faultsOf(before).map(({ message }) => message));
  return faultsOf(after).filter(({ message }) => !known.has(message));
}

/** Why breaking changes are only warnings between these versions, if they are. */
export function waiver(before: string | undefined, after: string | undefined): string | undefined {
  const [old, now] = [before, after].map((text) => (text ? parseVersion(text) : undefined));
  if (old?.major === 0) return `version ${before ?? ""} promises no stability`;
  if (!old || !now || old.major === now.major) return undefined;
  return `the major version changes from ${old.major} to ${now.major}`;
}

/**
 * Compares the definitions that no place has brought together, such as those that nothing uses,
 * and the choices of those that were only compared as a part of a union.
 */
function walkByName(walk: Walk, versions: Sides<Promises>, exempt: boolean): void {
  const met = new Set<Schema>();
  for (const { before, after } of walk.comparisons.meetings) {
    const names = namesIn(after);
    for (const each of before) if (each.definedAs && names.has(each.definedAs)) met.add(each);
  }
  for (const { name, before, after } of namesakes(versions)) {
    if (versions.before.isBehindUnstableKeys(before) !== exempt) continue;
    const path = versions.before.pathOf(before);
    if (!met.has(before)) walk.from({ before, after }, name, path, exempt);
    else if (versions.before.isBranch(before))
      walk.choicesIn({ before, after }, name, path, exempt);
  }
}

function diagnosticOf(entry: Entry, isWaived: boolean): Diagnostic {
  const { verdict, exempt, subject, path, text, spot } = entry;
  const breaks = verdict === "breaking" || verdict === "unjudged";
  const severity = breaks
    ? isWaived
      ? "warning"
      : "error"
    : verdict === "review"
      ? "warning"
      : "info";
  return {
    code: exempt ? "experimental-change" : CODES[verdict],
    severity: exempt ? "info" : severity,
    message: `${subject} (${path === undefined ? "not used" : `at ${path}`}): ${text}.${exempt && breaks ? " In a stable type, that would be breaking." : ""}`,
    ...(exempt && { breaking: breaks }),
    ...(spot && locateSpot(spot)),
    ...(path !== undefined && { path }),
  };
}
