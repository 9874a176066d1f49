import { entriesOf, merge, withoutNulls, type MergedEntry } from "../../../model/defaults/merge.js";
import { isNull, type Data } from "../../../syntax/yaml/data.js";
import type { Chart, Subchart } from "../chart.js";
import { nestedAt, NO_VALUES, valueAt, type Path } from "../values.js";

export const GLOBAL = "global";

/** The values that Helm gives a chart and its subcharts, with the nulls still in them. */
export interface Coalesced {
  readonly data: Data;
  /** The subcharts that are turned on, at any depth, parents first. */
  readonly subcharts: readonly { readonly path: Path; readonly subchart: Subchart }[];
}

/** Merges a user's values over a chart's, as `helm install` does. */
export function coalesce(chart: Chart, given: Data): Coalesced {
  // Conditions are read in the values that there would be if every subchart were on.
  const allOn = coalesceWith(chart, given, [], () => true).data;
  const flagAt = (path: Path): boolean | undefined => {
    const found = valueAt(allOn, path);
    return found?.kind === "scalar" && typeof found.value === "boolean" ? found.value : undefined;
  };
  return coalesceWith(chart, given, [], ({ conditions, tags }, parent) => {
    const flags = conditions.map((path) => flagAt([...parent, ...path]));
    const ofTags = tags.map((tag) => flagAt(["tags", tag]));
    return (
      flags.find((flag) => flag !== undefined) ?? (ofTags.includes(true) || !ofTags.includes(false))
    );
  });
}

type IsOn = (subchart: Subchart, parent: Path) => boolean;

function coalesceWith(chart: Chart, given: Data, path: Path, isOn: IsOn): Coalesced {
  const on = chart.subcharts.filter((each) => isOn(each, path));
  const values = merge(given, withImports({ ...chart, subcharts: on }, path, isOn));
  if (values.kind !== "mapping" || values.unknown) return { data: values, subcharts: [] };

  const global = withoutNulls(valueAt(values, [GLOBAL]) ?? NO_VALUES, deletesValue);
  const entries = new Map(values.entries);
  const subcharts = on.flatMap((subchart) => {
    const own = { path: [...path, subchart.key], subchart };
    if (!subchart.chart) return [own];
    const entry = mappingEntry(values, subchart.key);
    const inner = coalesceWith(subchart.chart, withGlobal(entry.value, global), own.path, isOn);
    entries.set(subchart.key, { ...entry, value: inner.data });
    return [own, ...inner.subcharts];
  });
  return { data: { ...values, entries }, subcharts };
}

/** The chart's own values, over those that it imports from its subcharts' defaults. */
function withImports(chart: Chart, path: Path, isOn: IsOn): Data | undefined {
  const imports = chart.subcharts.flatMap(({ key, imports }) =>
    imports.map(({ child, parent }) => ({ child: [key, ...child], parent })),
  );
  if (imports.length === 0) return chart.values;
  const subcharts = chart.subcharts.map((each) => ({ ...each, imports: [] }));
  const defaults = coalesceWith({ ...chart, subcharts }, NO_VALUES, path, isOn).data;
  return imports.reduce((values, { child, parent }) => {
    const imported = valueAt(defaults, child);
    return imported?.kind === "mapping" ? merge(values, nestedAt(parent, imported)) : values;
  }, chart.values ?? NO_VALUES);
}

/** Each subchart gets its parent's `global`, which wins over its own. */
function withGlobal(values: Data, global: Data): Data {
  if (values.kind !== "mapping" || global.kind !== "mapping") return values;
  const entry = mappingEntry(values, GLOBAL);
  if (entry.value.kind !== "mapping") return values;
  const value = { ...merge(global, entry.value), offset: entry.value.offset };
  return { ...values, entries: new Map(values.entries).set(GLOBAL, { ...entry, value }) };
}

/** The entry under a key, or the empty mapping that Helm puts there. */
function mappingEntry(values: Data, key: string): MergedEntry {
  const entry = entriesOf(values).get(key);
  return entry && !isNull(entry.value) ? entry : { offset: 0, value: NO_VALUES, isInherited: true };
}

/** Whether a null stands over a default that has a value. Every version of Helm deletes both. */
export function deletesValue({ replaces = [] }: MergedEntry): boolean {
  return replaces.some(({ file, value }) => file !== undefined && !isNull(value));
}
