import { attempt, Refusal } from "../../diagnostics/refusal.js";
import { inherited } from "../../model/defaults/merge.js";
import type { ProjectFiles } from "../../model/ecosystem.js";
import { modelOfFile } from "../../model/model-of-file.js";
import type { Data } from "../../syntax/yaml/data.js";
import { CHART_FILE, CHART_SCHEMA, VALUES_FILE, type Subchart } from "./chart.js";
import {
  documentsOf,
  itemsOf,
  laterValuesIn,
  textAt,
  valueAt,
  valuesIn,
  type Path,
} from "./values.js";

/** A folder or an archive in `charts/`. */
interface Stored extends Pick<Subchart, "chart" | "whyUnread"> {
  readonly name: string;
  readonly version?: string;
}

const ARCHIVE = /^(.+?)(?:-v?\d+\.\d+\.\d+.*)?\.tgz$/;

/**
 * The subcharts of the chart in `folder`, which is empty or ends in a slash. `above` has the text
 * of each `Chart.yaml` on the way there, since a link can lead back to one of them.
 */
export function readSubcharts(
  files: ProjectFiles,
  folder = "",
  above: readonly string[] = [],
): Subchart[] {
  const source = files.read(folder + CHART_FILE);
  if (above.includes(source.text))
    throw new Refusal("limit-exceeded", "The chart contains itself.", { file: source.file });
  const listing = files.has(`${folder}requirements.yaml`)
    ? files.read(`${folder}requirements.yaml`)
    : source;
  const listed = itemsOf(valueAt(documentsOf(listing)[0], ["dependencies"]));
  const nameOf = (dependency: Data): string => textAt(dependency, "name") ?? "";

  // The list of a folder leaves out links, so each dependency is looked for by its name too.
  const names = new Set([...files.list(`${folder}charts`), ...listed.map(nameOf)]);
  const stored = [...names]
    .filter((name) => /^[^._][^/\\]*$/.test(name))
    .flatMap((name) => readStored(files, `${folder}charts/`, name, [...above, source.text]) ?? [])
    .sort((a, b) => Number(!a.chart) - Number(!b.chart));

  const unlisted = stored.filter(
    (each) =>
      each === stored.find(({ name }) => name === each.name) &&
      !listed.some((dependency) => nameOf(dependency) === each.name),
  );
  return [
    ...unlisted.map((each) => ({ ...each, key: each.name, conditions: [], tags: [], imports: [] })),
    ...listed.map((dependency): Subchart => {
      const name = nameOf(dependency);
      const named = stored.filter((each) => each.name === name);
      const version = textAt(dependency, "version");
      const whyUnread = `It is not in ${folder}charts/. Unpack it there to have them checked.`;
      return {
        ...(named.find((each) => each.chart && each.version === version) ??
          named[0] ?? { whyUnread }),
        key: textAt(dependency, "alias") || name,
        // Helm trims the list, but not its paths: one that follows ", " never matches.
        conditions: (textAt(dependency, "condition")?.trim().split(",") ?? []).map(pathOf),
        tags: itemsOf(valueAt(dependency, ["tags"])).flatMap((tag) => textAt(tag) ?? []),
        imports: itemsOf(valueAt(dependency, ["import-values"])).map(importOf),
      };
    }),
  ];
}

function readStored(
  files: ProjectFiles,
  parent: string,
  entry: string,
  above: readonly string[],
): Stored | undefined {
  const folder = `${parent}${entry}/`;
  const packed = files.has(parent + entry) ? ARCHIVE.exec(entry)?.[1] : undefined;
  if (packed !== undefined) {
    const whyUnread = `It is packed, in ${parent}${entry}. Unpack it there to have them checked.`;
    return { name: packed, whyUnread };
  }
  if (!files.has(folder + CHART_FILE)) return undefined;

  let stored: Stored = { name: entry };
  attempt(
    () => {
      const [metadata] = documentsOf(files.read(folder + CHART_FILE));
      stored = { name: textAt(metadata, "name") ?? entry, version: textAt(metadata, "version") };
      const [values, schema] = [VALUES_FILE, CHART_SCHEMA].map((name) =>
        files.has(folder + name) ? files.read(folder + name) : undefined,
      );
      const chart = {
        values: values && inherited({ source: values, data: valuesIn(values) }),
        laterValues: values ? laterValuesIn(values) : [],
        model: schema && modelOfFile(schema),
        subcharts: readSubcharts(files, folder, above),
      };
      stored = { ...stored, chart };
    },
    (refusal) => {
      if (refusal.code === "outside-repository") throw Refusal.of(refusal);
      stored = { ...stored, whyUnread: `${refusal.file ?? folder}: ${refusal.message}` };
    },
  );
  return stored;
}

/** `import-values` takes two paths, or the name of a mapping under the subchart's `exports`. */
function importOf(item: Data): Subchart["imports"][number] {
  const exported = textAt(item);
  return exported === undefined
    ? { child: pathOf(textAt(item, "child") ?? ""), parent: pathOf(textAt(item, "parent") ?? "") }
    : { child: ["exports", ...pathOf(exported)], parent: [] };
}

function pathOf(text: string): Path {
  return text.split(".").filter(Boolean);
}
