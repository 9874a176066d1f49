import { dirname } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { unlessRefused } from "../../diagnostics/refusal.js";
import { entriesOf } from "../../model/defaults/merge.js";
import { VERSION_KEY } from "../../model/version.js";
import { configurationsIn } from "../../stages/embedded/configurations.js";
import { cached, getOrCompute } from "../../syntax/text/cached.js";
import { dataOf, type YamlFile } from "../../syntax/yaml/read.js";
import { ecosystemIn } from "./ecosystem.js";
import { readFormat } from "./format.js";
import { schemaOfModeline } from "./modeline.js";
import { withSettings, type Alternatives, type Project } from "./project.js";
import type { FileAddress, SchemaAddress } from "./schema-files.js";

/** The project for one file. */
export interface ProjectOfFile extends Project {
  /** The chart whose values the file is, if it also holds a configuration in the shipped format. */
  readonly host?: Project;
}

const byModeline = cached<Project, Map<string, Project>>(() => new Map());

/**
 * Where nobody chose the project's format, a file has the schema that its modeline names, else the
 * shipped one if it holds such a configuration, else that of the chart that it is in.
 * `address` is undefined for a text that is in no file.
 */
export function projectFor(
  project: Project,
  address: FileAddress | undefined,
  parsed: YamlFile,
  report: (warning: Diagnostic) => void,
): ProjectOfFile {
  const { alternatives } = project;
  if (!alternatives) return project;
  const open = (): Project => (address && alternatives.around(dirname(address.path))) ?? project;
  // A chart that cannot be read stops only the files that are its values.
  const nearest = unlessRefused(open);
  const schema = address && schemaOfModeline(address.tree, address.path, parsed, report);
  const ownPaths = [nearest?.compiled?.path, !nearest?.shipped && nearest?.files.schema?.path];
  const own =
    schema && !ownPaths.includes(schema.path)
      ? getOrCompute(byModeline(project), `${schema.path}#${schema.fragment ?? ""}`, () =>
          withSchema(alternatives.shipped(), schema),
        )
      : (asShipped(nearest, alternatives, parsed) ?? open());
  own.warnings.forEach(report);
  return own;
}

/** The project for a file in a chart, if the file holds a configuration in the shipped format. */
function asShipped(
  chart: Project | undefined,
  { shipped }: Alternatives,
  parsed: YamlFile,
): ProjectOfFile | undefined {
  if (chart?.shipped || !parsed.text.includes(VERSION_KEY)) return undefined;
  const held = configurationsIn(parsed, shipped().model.top.shape);
  if (!held) return undefined;
  if (!chart || held !== "within") return shipped();
  const { model } = chart;
  const isValues = dataOf(parsed).some(
    (document) =>
      !model.ecosystem.isForeign?.(document, model) &&
      [...entriesOf(document).keys()].some(
        (key) => model.top.shape.declarerOf(key) ?? model.top.isInDefaults(key),
      ),
  );
  return isValues ? { ...shipped(), host: chart } : shipped();
}

function withSchema(project: Project, schema: SchemaAddress): Project {
  // The extensions are listed for the shipped format, of which this may be another copy.
  const files = { ...project.files, schema, descriptions: undefined };
  const ecosystem = ecosystemIn({ ...project, filesOnly: true });
  const extended = unlessRefused(() => readFormat(files, ecosystem));
  const format = extended ?? readFormat({ ...files, extensions: [] }, ecosystem);
  const settings = { ...project.settings, ...(!extended && { extensions: undefined }) };
  return { ...project, settings, ...withSettings(format, settings, false) };
}
