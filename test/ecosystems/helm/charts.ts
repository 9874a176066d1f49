import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { readYaml } from "../../../scripts/syntax/yaml/read.js";
import { validateFile } from "../../../scripts/system/jobs/validate.js";
import { projectOf } from "../../harness/model.js";

export const chartOf = (files) => projectOf({ "Chart.yaml": "name: shelf\n", ...files });

/** A subchart's files, in a folder of `charts/`. */
export const inCharts = (folder, files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [`charts/${folder}/${name}`, content]),
  );

export const judged = (files, text) =>
  validateFile(chartOf(files), readYaml(sourceOf("prod.yaml", text)), undefined, {}, () => {});

/** Each diagnostic as `line severity code path`. */
export const found = (files, text) =>
  judged(files, text).diagnostics.map((d) => `${d.line} ${d.severity} ${d.code} ${d.path}`);
