import { attempt, Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import type { Finding } from "../../diagnostics/finding.js";
import type { Ecosystem, ProjectFiles } from "../../model/ecosystem.js";
import { modelOfFile } from "../../model/model-of-file.js";
import { once } from "../../syntax/text/cached.js";
import { TOP } from "../../syntax/text/path.js";
import { asReadByGo } from "../../syntax/yaml/go-data.js";
import { severalKinds } from "../../model/kinds.js";
import { isManifest } from "../kubernetes/kubernetes.js";
import { CHART_FILE, CHART_SCHEMA, VALUES_FILE } from "./chart.js";
import { derivedFromValues } from "./derived/derived.js";
import { isGenerated } from "./derived/generated.js";
import { judgeValues } from "./judge/judge.js";
import { splitSchemaFindings } from "./schema-file.js";
import { readSubcharts } from "./subcharts.js";
import { tableEntries } from "./table/entries.js";
import { documentsOf, textAt } from "./values.js";

export const CHART_SCHEMAS_IN_YAML = ["values.schema.yaml", "values.schema.yml"];

/** The ecosystem of the chart that has these files. `schemaName` is that of its main schema file. */
export function helm(files: ProjectFiles, schemaName: string | undefined): Ecosystem {
  const source = files.has(VALUES_FILE) ? VALUES_FILE : CHART_FILE;
  const isDerived = schemaName === source;
  const subcharts = once(() => readSubcharts(files));
  const generated = once(() =>
    files.has(CHART_SCHEMA) ? modelOfFile(files.read(CHART_SCHEMA)) : undefined,
  );

  return {
    defaultsFile: VALUES_FILE,
    // An image's tag changes in most releases.
    defaultsMayChange: true,
    tableEntries,
    derivation: { source, output: CHART_SCHEMA, isOutput: isGenerated },
    readme: "README.md",
    checksOnlyWhatIsAdopted: true,

    // Charts keep the manifests that an example renders to beside it. Values can have the keys
    // `apiVersion` and `kind` too, but then the schema declares all of their keys.
    isForeign: (document, { top, kinds }) =>
      severalKinds({ kinds }).length === 0 &&
      isManifest(document) &&
      [...document.entries.keys()].some((key) => !top.shape.declarerOf(key)),
    isForeignFile: (name) => /^(?:(?:Chart|requirements)\.yaml$|(?:templates|crds)\/)/.test(name),

    reread: asReadByGo,
    judge(documents, judging) {
      const doubts: Finding[] = [];
      const known = attempt(subcharts, (refusal) => {
        if (refusal.code === "outside-repository") throw Refusal.of(refusal);
        const message = `Values for subcharts were not checked. ${refusal.file ?? CHART_FILE}: ${refusal.message}`;
        doubts.push({ code: "unchecked", severity: "warning", message, offset: 0, path: TOP });
      });
      const model = isDerived ? generated() : judging.model;
      return [
        ...doubts,
        ...splitSchemaFindings(judging.model),
        ...judgeValues(documents, judging, { model, subcharts: known ?? [] }),
      ];
    },
    playground: { script: "playground-chart.js", files: () => filesToJudgeBy(files, isDerived) },

    ...(isDerived && { ...derivedFromValues(files, source), title: () => titleOf(files) }),
  };
}

function titleOf(files: ProjectFiles): string {
  const name = unlessRefused(() => textAt(documentsOf(files.read(CHART_FILE))[0], "name"));
  return name === undefined ? "Values" : `${name} values`;
}

/** The files that `judge` asks for. Of an archive, it needs only the name. */
function filesToJudgeBy(files: ProjectFiles, isDerived: boolean): Map<string, string> {
  const texts = new Map<string, string>();
  const recording: ProjectFiles = {
    list: files.list,
    has(name) {
      const isThere = files.has(name);
      if (isThere && !texts.has(name)) texts.set(name, "");
      return isThere;
    },
    read(name) {
      // A file that cannot be read must not pass for an empty one.
      texts.delete(name);
      const source = files.read(name);
      texts.set(name, source.text);
      return source;
    },
  };
  unlessRefused(() => readSubcharts(recording));
  for (const name of isDerived ? [VALUES_FILE, CHART_SCHEMA] : [])
    if (files.has(name)) recording.read(name);
  return texts;
}
