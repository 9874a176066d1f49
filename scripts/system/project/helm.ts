import { join } from "node:path";
import { Refusal } from "../../diagnostics/refusal.js";
import type { FileTree } from "../files/file-tree.js";
import { displayName } from "../files/paths.js";

/** How a Helm chart is laid out. */

export const CHART_SCHEMA = "values.schema.json";
export const CHART_SCHEMAS_IN_YAML = ["values.schema.yaml", "values.schema.yml"];

export function isChart(tree: FileTree, folder: string): boolean {
  return tree.kind(join(folder, "Chart.yaml")) === "file";
}

/** The file of a chart's default values, where the folder is a chart that has one. */
export function chartValuesIn(tree: FileTree, folder: string): string | undefined {
  const path = join(folder, "values.yaml");
  return isChart(tree, folder) && tree.kind(path) === "file" ? path : undefined;
}

/** Why a command has no schema in a chart. `root` is the project's folder, which may be above it. */
export function missingChartSchema(chart: string, root: string): Refusal {
  const message =
    chart === root
      ? `This chart has no ${CHART_SCHEMA} or values.schema.yaml. Add one, or name its schema with --schema or as "schema" in confdoc.yaml.`
      : `This chart is inside the project in ${displayName(root)}, which has no schema. To use the chart's ${CHART_SCHEMA}, pass --project . here.`;
  return new Refusal("no-schema", message, { file: displayName(join(chart, "Chart.yaml")) });
}
