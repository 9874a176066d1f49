import type { SchemaModel } from "../../model/model.js";
import type { Data } from "../../syntax/yaml/data.js";
import type { Path } from "./values.js";

export const CHART_FILE = "Chart.yaml";
export const VALUES_FILE = "values.yaml";
export const CHART_SCHEMA = "values.schema.json";

/** What Helm reads of a chart to judge values. */
export interface Chart {
  /** The first document of its `values.yaml`. */
  readonly values: Data | undefined;
  /** The others, which only Helm 4 reads. */
  readonly laterValues: readonly Data[];
  /** Undefined if it has no schema that Helm enforces. */
  readonly model: SchemaModel | undefined;
  readonly subcharts: readonly Subchart[];
}

/** One use of a chart by its parent. */
export interface Subchart {
  /** Its values stand under this key: its alias, or else its name. */
  readonly key: string;
  /** Undefined if it cannot be read, for the reason in `whyUnread`. */
  readonly chart?: Chart;
  readonly whyUnread?: string;
  /** Each is a path in the parent's values. */
  readonly conditions: readonly Path[];
  readonly tags: readonly string[];
  readonly imports: readonly { readonly child: Path; readonly parent: Path }[];
}
