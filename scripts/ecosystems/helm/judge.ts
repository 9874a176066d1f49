import type { Finding } from "../../diagnostics/finding.js";
import { quote } from "../../diagnostics/phrases.js";
import {
  entriesOf,
  forFile,
  inherited,
  merge,
  nearestEntry,
  placedInFile,
  withoutNulls,
  type MergedEntry,
} from "../../model/defaults/merge.js";
import type { Judging } from "../../model/ecosystem.js";
import type { SchemaModel } from "../../model/model.js";
import { extend, isWithinPath, stepsOf, TOP } from "../../syntax/text/path.js";
import { isNull, type Data } from "../../syntax/yaml/data.js";
import { NO_VALUES, valueAt, type Chart, type Path } from "./chart.js";
import { coalesce, deletesValue, GLOBAL, type Coalesced } from "./coalesce.js";
import { adviceModel } from "./derived/advice.js";

/**
 * Judges a file of values as `helm install -f` does. Versions of Helm read some files differently,
 * and then only what all of them refuse is an error.
 */
export function judgeValues(
  documents: readonly Data[],
  judging: Judging,
  { model, subcharts }: Omit<Chart, "values">,
): Finding[] {
  const [first, ...later] = documents;
  if (!first) return [];
  const { defaults } = judging;
  const chart = { model, subcharts, values: defaults && inherited(defaults) };
  const judge = (given: Data): Finding[] => findingsIn(given, chart, judging);
  if (later.length === 0) return judge(first);

  const all = later.reduce((under, over) => merge(over, under), first);
  const note = "Helm 3 reads only a file's first document, and Helm 4 merges them all.";
  return agreed(judge(first), judge(all), note);
}

function findingsIn(given: Data, chart: Chart, judging: Judging): Finding[] {
  if (given.kind !== "mapping") return [notMapping(given, TOP, "The values")];
  const coalesced = coalesce(chart, given);
  const unread = coalesced.subcharts.filter(({ subchart }) => !subchart.chart);
  const isUnread = (path: string): boolean =>
    unread.some((each) => isWithinPath(dotted(each.path), path));
  const isChartsOwn = !judging.defaults && judging.model.defaults !== undefined;

  const isAtTop = (path: string): boolean => stepsOf(path).length === 1;
  const isDeleted = (entry: MergedEntry, path: string): boolean =>
    deletesValue(entry) || (isAtTop(path) && !!entry.replaces?.length);
  const mayBeDeleted = (entry: MergedEntry, path: string): boolean =>
    isChartsOwn ||
    entry.isInherited === true ||
    (entry.isAmongDefaults === true && !isAtTop(path)) ||
    isUnread(path);

  let versionsDiffer = false as boolean;
  const kept = withoutNulls(coalesced.data, (entry, path) => {
    versionsDiffer ||= !isDeleted(entry, path) && mayBeDeleted(entry, path);
    return isDeleted(entry, path);
  });
  const judge = (data: Data, modelOf: ModelOf): Finding[] =>
    findingsByCharts({ ...coalesced, data: placedInFile(data) }, chart, modelOf, judging);
  const enforced = (data: Data): Finding[] => judge(data, ({ model }) => model);
  const found = versionsDiffer
    ? agreed(
        enforced(kept),
        enforced(withoutNulls(kept, mayBeDeleted)),
        "Some versions of Helm keep a null such as this one, and others delete it.",
      )
    : enforced(kept);

  const faulted = new Set(found.map(({ path }) => path));
  const ownValues = chart.values ?? (isChartsOwn ? given : NO_VALUES);
  const advice = judge(kept, (each, path) =>
    each.model && (path.length > 0 || !judging.model.ecosystem.isDerived)
      ? undefined
      : adviceModel({ ...chart, values: ownValues }, path),
  )
    .filter(({ path }) => !faulted.has(path))
    .map(asAdvice);

  // What a subchart that was not read has as defaults, or lets its parent import, is not known.
  const unknown = unread.flatMap(({ path, subchart }) => [
    path,
    ...subchart.imports.map(({ parent }) => [...path.slice(0, -1), ...parent]),
  ]);
  const own = [...found, ...advice, ...wrongParts(coalesced)].flatMap((finding): Finding[] => {
    const { code, path, message } = finding;
    if (code === "duplicate-key")
      return [{ ...finding, severity: "warning", message: `${message} Helm takes the last.` }];
    if (code !== "missing-key" || !unknown.some((each) => isWithinPath(dotted(each), path)))
      return forFile(finding, coalesced.data);
    const doubt = `${message} A subchart that was not read may have it as a default.`;
    return [{ ...finding, code: "unchecked", severity: "warning", message: doubt }];
  });
  return [...own, ...uncheckedParts(coalesced)];
}

function asAdvice(finding: Finding): Finding {
  const { code, severity, message } = finding;
  const isByDefaults = severity === "error" && (code === "unknown-key" || code === "wrong-type");
  const note = isByDefaults
    ? " This is based on the chart's defaults, and Helm does not check it."
    : "";
  return { ...finding, severity: "warning", message: message + note };
}

type ModelOf = (chart: Chart, path: Path) => SchemaModel | undefined;

/** The chart's schema judges all the values, and each subchart's its own part. */
function findingsByCharts(
  { data, subcharts }: Coalesced,
  chart: Chart,
  modelOf: ModelOf,
  { bySchema }: Judging,
): Finding[] {
  const model = modelOf(chart, []);
  const ofSubcharts = subcharts.flatMap(({ path, subchart }) => {
    const { entry } = nearestEntry(data, dotted(path));
    const own = subchart.chart && modelOf(subchart.chart, path);
    if (!own || entry?.value.kind !== "mapping") return [];
    const part = { ...entry.value, offset: entry.offset };
    return bySchema(part, own, quote(subchart.key)).map((each) => ofSubchart(each, path));
  });
  return [...(model ? bySchema(data, model) : []), ...ofSubcharts];
}

function ofSubchart(finding: Finding, path: Path): Finding {
  const { code, message } = finding;
  const inner = { ...finding, path: dotted(path) + finding.path.replace(/^\.$/, "") };
  // Helm fetches a remote schema, and a subchart's schema is not this project's to mend.
  if (code === "unresolved-ref" || code === "invalid-schema")
    return { ...inner, code: "unchecked", severity: "warning" };
  const global = extend(TOP, GLOBAL);
  if (!isWithinPath(global, finding.path) || finding.severity !== "error") return inner;
  const note =
    code === "unknown-key" && finding.path === global
      ? "Helm gives that key to every subchart, so the subchart's schema must allow it."
      : `This is how the subchart ${quote(path.join("."))} sees the global values.`;
  return { ...inner, message: `${message} ${note}` };
}

function wrongParts({ data, subcharts }: Coalesced): Finding[] {
  const placed = placedInFile(data);
  return subcharts.flatMap(({ path, subchart: { key } }) => {
    const part = valueAt(placed, path);
    if (!part || part.kind === "mapping" || part.unknown || isNull(part)) return [];
    return notMapping(part, dotted(path), `The values for the subchart ${quote(key)}`);
  });
}

/** What the file itself gives to a subchart that was not read: its own values, or `global`. */
function uncheckedParts({ data, subcharts }: Coalesced): Finding[] {
  const placed = placedInFile(data);
  return subcharts.flatMap(({ path, subchart: { key, whyUnread } }): Finding[] => {
    const siblings = entriesOf(valueAt(placed, path.slice(0, -1)));
    const [own, global] = [key, GLOBAL].map((each) => siblings.get(each));
    const given = [own, global].find((each) => each && hasOwnValue(each.value));
    if (whyUnread === undefined || !given) return [];
    const what = given === own ? "values" : "global values";
    const message = `The ${what} for the subchart ${quote(key)} were not checked. ${whyUnread}`;
    const where = { offset: given.offset, path: dotted(path) };
    return [{ code: "unchecked", severity: "warning", message, ...where }];
  });
}

function hasOwnValue(data: Data): boolean {
  return [...entriesOf(data).values()].some((each) => !each.isInherited || hasOwnValue(each.value));
}

function notMapping({ offset }: Data, path: string, name: string): Finding {
  const message = `${name} must be a mapping, or Helm cannot read them.`;
  return { code: "wrong-type", severity: "error", message, offset, path };
}

/** The findings of two readings of a file. An error at a key that the other reading passes is a warning. */
function agreed(one: readonly Finding[], other: readonly Finding[], note: string): Finding[] {
  const errorsOf = (findings: readonly Finding[]): Set<string> =>
    new Set(findings.filter(({ severity }) => severity === "error").map(({ path }) => path));
  const [inOne, inOther] = [errorsOf(one), errorsOf(other)];
  return [...one, ...other.filter(({ path }) => !inOne.has(path))].map((each) =>
    each.severity !== "error" || (inOne.has(each.path) && inOther.has(each.path))
      ? each
      : { ...each, severity: "warning", message: `${each.message} ${note}`, gist: undefined },
  );
}

function dotted(path: Path): string {
  return path.reduce(extend, TOP);
}
