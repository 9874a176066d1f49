// Versions of Helm read some files differently. Such a file is judged both ways, and only what
// both refuse is an error.
import type { Finding } from "../../../diagnostics/finding.js";
import { merge, withoutNulls, type MergedEntry } from "../../../model/defaults/merge.js";
import { stepsOf } from "../../../syntax/text/path.js";
import type { Data } from "../../../syntax/yaml/data.js";
import type { Chart } from "../chart.js";
import { deletesValue, type Coalesced } from "./coalesce.js";
import { mayHaveUnreadDefault } from "./unread.js";

/** Judges with the first document of each file, and with all of them merged. */
export function byDocuments(
  [first, ...later]: readonly Data[],
  chart: Chart,
  judge: (given: Data, chart: Chart) => Finding[],
): Finding[] {
  if (!first) return [];
  if (later.length === 0 && !hasLaterValues(chart)) return judge(first, chart);
  return agreed(
    judge(first, chart),
    judge(mergeAll(first, later), withLaterValues(chart)),
    "Helm 3 reads only a file's first document, and Helm 4 merges them all.",
  );
}

function hasLaterValues({ laterValues, subcharts }: Chart): boolean {
  return laterValues.length > 0 || subcharts.some(({ chart }) => chart && hasLaterValues(chart));
}

function withLaterValues(chart: Chart): Chart {
  return {
    ...chart,
    values: chart.values && mergeAll(chart.values, chart.laterValues),
    subcharts: chart.subcharts.map((each) => ({
      ...each,
      chart: each.chart && withLaterValues(each.chart),
    })),
  };
}

function mergeAll(first: Data, later: readonly Data[]): Data {
  return later.reduce((under, over) => merge(over, under), first);
}

/** Judges with the nulls that some version keeps, and with only those that every version keeps. */
export function byNulls(
  coalesced: Coalesced,
  isValuesFile: boolean,
  judge: (data: Data) => Finding[],
): Finding[] {
  const most = withKeptNulls(coalesced.data);
  const disputed: string[] = [];
  const fewest = withoutNulls(most, (entry, path) => {
    const mayBeDeleted =
      isValuesFile ||
      entry.isInherited === true ||
      (entry.isAmongDefaults === true && !isAtTop(path)) ||
      mayHaveUnreadDefault(coalesced, path);
    if (mayBeDeleted) disputed.push(path);
    return mayBeDeleted;
  });
  if (disputed.length === 0) return judge(most);
  const note = "Some versions of Helm keep a null such as this one, and others delete it.";
  return agreed(judge(most), judge(fewest), note);
}

/** Takes out the nulls that every version deletes. At the top, that is one over a null too. */
export function withKeptNulls(data: Data): Data {
  const isDeleted = (entry: MergedEntry, path: string): boolean =>
    deletesValue(entry) || (isAtTop(path) && !!entry.replaces?.length);
  return withoutNulls(data, isDeleted);
}

function isAtTop(path: string): boolean {
  return stepsOf(path).length === 1;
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
