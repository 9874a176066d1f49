import type { Finding } from "../../../diagnostics/finding.js";
import { quote } from "../../../diagnostics/phrases.js";
import { nearestEntry } from "../../../model/defaults/merge.js";
import type { Judging } from "../../../model/ecosystem.js";
import type { SchemaModel } from "../../../model/model.js";
import { extend, isWithinPath, joinPaths, pathOfSteps, TOP } from "../../../syntax/text/path.js";
import type { Chart } from "../chart.js";
import type { Path } from "../values.js";
import { GLOBAL, type Coalesced } from "./coalesce.js";

export type ModelOf = (chart: Chart, path: Path) => SchemaModel | undefined;

/** The chart's schema judges all the values, and each subchart's its own part. */
export function findingsBySchemas(
  { data, subcharts }: Coalesced,
  chart: Chart,
  modelOf: ModelOf,
  { bySchema }: Judging,
): Finding[] {
  const model = modelOf(chart, []);
  const ofSubcharts = subcharts.flatMap(({ path, subchart }) => {
    const { entry } = nearestEntry(data, pathOfSteps(path));
    const own = subchart.chart && modelOf(subchart.chart, path);
    if (!own || entry?.value.kind !== "mapping") return [];
    const part = { ...entry.value, offset: entry.offset };
    return bySchema(part, own, quote(subchart.key)).map((each) => ofSubchart(each, path));
  });
  return [...(model ? bySchema(data, model) : []), ...ofSubcharts];
}

function ofSubchart(finding: Finding, path: Path): Finding {
  const { code, message } = finding;
  const inner = { ...finding, path: joinPaths(pathOfSteps(path), finding.path) };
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
