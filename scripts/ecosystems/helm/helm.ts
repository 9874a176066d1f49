import type { Ecosystem } from "../../model/ecosystem.js";
import { isManifest } from "../kubernetes/kubernetes.js";
import { tableEntries } from "./table/entries.js";

export const CHART_FILE = "Chart.yaml";
export const CHART_SCHEMA = "values.schema.json";
export const CHART_SCHEMAS_IN_YAML = ["values.schema.yaml", "values.schema.yml"];

export const helm: Ecosystem = {
  defaults: { file: "values.yaml", title: "Values" },
  // An image's tag changes in most releases.
  defaultsMayChange: true,
  tableEntries,

  // Charts keep the manifests that an example renders to beside it. Values can have the keys
  // `apiVersion` and `kind` too, but then the schema declares all of their keys.
  isForeign: (document, { top }) =>
    isManifest(document) && [...document.entries.keys()].some((key) => !top.shape.declarerOf(key)),

  missingSchema: (outerProject) => ({
    file: CHART_FILE,
    message:
      outerProject === undefined
        ? `This chart has no ${CHART_SCHEMA} or values.schema.yaml. Add one, or name its schema with --schema or as "schema" in confdoc.yaml.`
        : `This chart is inside the project in ${outerProject}, which has no schema. To use the chart's ${CHART_SCHEMA}, pass --project . here.`,
  }),
};
