import type { Finding } from "../../../diagnostics/finding.js";
import { modelOfFile } from "../../../model/model-of-file.js";
import type { SchemaModel } from "../../../model/model.js";
import { sourceOf } from "../../../syntax/text/source.js";
import { fromJson, type Data, type JsonObject } from "../../../syntax/yaml/data.js";
import type { Chart } from "../chart.js";
import { outlineOf, takesAnything, typeKeyword, typeOf, type Outline } from "../derived/outline.js";
import { nestedAt, NO_VALUES, valueAt, type Path } from "../values.js";
import { GLOBAL } from "./coalesce.js";

/**
 * A closed schema for the chart at `path`, which takes only the keys and types of its defaults.
 * Helm enforces nothing of the kind, so what it refuses is only worth a warning.
 */
export function adviceModel(top: Chart, path: Path): SchemaModel {
  const { chart, defaults } = defaultsAt(top, path);
  const schema = closedSchema(
    outlineOf(defaults),
    chart.subcharts.map(({ key }) => key),
  );
  return modelOfFile(sourceOf("values.schema.json", JSON.stringify(schema)));
}

/** A finding by `adviceModel`, as a warning. */
export function asAdvice(finding: Finding): Finding {
  const { code, severity, message } = finding;
  const isByDefaults = severity === "error" && (code === "unknown-key" || code === "wrong-type");
  const note = isByDefaults
    ? " This is based on the chart's defaults, and Helm does not check it."
    : "";
  return { ...finding, severity: "warning", message: message + note };
}

/** All that a chart and the charts above it say of its values. */
function defaultsAt(chart: Chart, path: Path): { chart: Chart; defaults: Data[] } {
  const own = [
    chart.values ?? NO_VALUES,
    ...chart.laterValues,
    // Any chart may be a subchart, and get its parent's `global`.
    nestedAt([GLOBAL], NO_VALUES),
    ...chart.subcharts.flatMap(({ key, chart: inner, conditions, tags, imports }) => [
      nestedAt([key], NO_VALUES),
      ...[...conditions, ...tags.map((tag) => ["tags", tag])].map((flag) =>
        nestedAt(
          flag.map((step) => step.trim()),
          fromJson(true),
        ),
      ),
      ...imports.map(({ child, parent }) =>
        nestedAt(parent, valueAt(inner?.values, child) ?? NO_VALUES),
      ),
    ]),
  ];
  const [key, ...rest] = path;
  const inner = chart.subcharts.find((each) => each.key === key)?.chart;
  if (!inner) return { chart, defaults: own };
  const below = defaultsAt(inner, rest);
  const overrides = own
    .flatMap((each) => valueAt(each, path) ?? [])
    .filter((each) => each.kind === "mapping" && each.entries.size > 0);
  return { ...below, defaults: [...below.defaults, ...overrides] };
}

/** The keys of `subcharts` take anything here, since each subchart judges its own part. */
function closedSchema(outline: Outline, subcharts: readonly string[] = []): JsonObject {
  const { values, keys, items } = outline;
  const properties = [...keys].map(
    ([key, inner]) => [key, subcharts.includes(key) ? {} : closedSchema(inner)] as const,
  );
  // To Helm every number is a float, so `1` does not rule out `0.5`.
  const types = values.map((each) => typeOf(each).replace("integer", "number"));
  return {
    ...(!takesAnything(outline) && { ...typeKeyword(types), additionalProperties: false }),
    ...(keys.size > 0 && { properties: Object.fromEntries(properties) }),
    ...(items && { items: closedSchema(items) }),
  };
}
