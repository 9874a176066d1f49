import { basename, dirname, join, resolve } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import type { FileTree } from "../files/file-tree.js";
import { Globs } from "../files/glob.js";
import { upwardFrom } from "../files/paths.js";
import { hasSchema, type SchemaModel } from "../../model/model.js";
import { VERSION_KEY } from "../../model/version.js";
import { isRootFile, isSourceFile, ROOT_NAME } from "../../ecosystems/opentelemetry/source.js";
import { parseYaml, type ParsedYaml } from "../../syntax/yaml/parse.js";
import type { ProjectChoice } from "./choice.js";
import { DefaultsFile } from "./defaults.js";
import { listedExamples, usualExamples, type Examples } from "./examples.js";
import { readFormat, type Format, type FormatFiles } from "./format.js";
import {
  CHART_SCHEMA,
  CHART_SCHEMAS_IN_YAML,
  chartValuesIn,
  isChart,
  missingChartSchema,
} from "./helm.js";
import { schemaOfModeline } from "./modeline.js";
import { namedAddress, type FileAddress, type SchemaAddress } from "./schema-files.js";
import { readSettings, SETTINGS_FILE, type Settings, type Written } from "./settings.js";
import { SHIPPED, shippedFiles } from "./shipped.js";

/** A project with its defaults filled in. Its paths are absolute. */
export interface Project extends Format {
  /** The files, as far as the project's own may lead. */
  readonly tree: FileTree;
  readonly root: string;
  readonly settings: Settings;
  /** It has no format of its own, and uses the one that confdoc ships. */
  readonly shipped: boolean;
  /** Why the shipped format can serve here only for a file that is named. */
  readonly lacksSchema: Refusal | undefined;
  /** It is only the files that were named, and no folder. */
  readonly loose: boolean;
  readonly files: FormatFiles;
  readonly descriptionsFile: FileAddress | undefined;
  readonly examples: Examples;
  readonly snippets: Examples;
  /** Missing where the project keeps no Markdown reference. */
  readonly docs: string | undefined;
  readonly compiled: FileAddress | undefined;
  readonly supportPage: FileAddress | undefined;
  readonly title: string;
  readonly version: string | undefined;
  readonly substitution: boolean;
}

const SCHEMA_FILES = [
  "opentelemetry_configuration.json",
  "schema/opentelemetry_configuration.json",
  CHART_SCHEMA,
  "schema.json",
  ...CHART_SCHEMAS_IN_YAML,
];
export const DESCRIPTIONS_FILE = "schema/type_descriptions.yaml";

/** Opened for its `schema` alone, a project has no descriptions and never gets the shipped format. */
export function openProject(
  disk: FileTree,
  choice: ProjectChoice,
  cwd: string,
  scope: "all" | "schema" = "all",
): Project {
  const loose =
    choice.project === undefined && (choice.schema ?? choice.descriptions) !== undefined;
  const root = loose ? cwd : findRoot(disk, choice, cwd);
  const tree = disk.around(root);
  const settingsFile = join(root, SETTINGS_FILE);
  const settings = !loose && tree.kind(settingsFile) ? readSettings(tree.read(settingsFile)) : {};

  const inSettings = ({ text, location }: Written): FileAddress => ({
    tree,
    path: tree.admit(resolve(root, text), () => location),
  });
  const find = (named?: string, set?: Written, ...usual: string[]): FileAddress | undefined => {
    if (named === undefined)
      return set ? inSettings(set) : findUsual(tree, root, loose ? [] : usual);
    return namedAddress(tree, resolve(cwd, named));
  };
  const globs = (written: readonly Written[]): Examples => {
    for (const { text, location } of scope === "all" ? written : []) {
      for (const start of new Globs(root, [text]).starts) tree.admit(start, () => location);
    }
    const texts = written.map(({ text }) => text);
    return listedExamples(tree, new Globs(root, texts));
  };

  const warnings: Diagnostic[] = [];
  const descriptions =
    scope === "all"
      ? find(choice.descriptions, settings.descriptions, DESCRIPTIONS_FILE)
      : undefined;
  const schema =
    find(choice.schema, settings.schema, ...SCHEMA_FILES) ??
    (loose || descriptions ? undefined : schemaOfValues(tree, root, warnings));
  const defaultsFile = (): DefaultsFile | undefined => {
    if (settings.defaults) return new DefaultsFile(inSettings(settings.defaults), true);
    const path =
      settings.defaults === false || loose || shipped ? undefined : chartValuesIn(tree, root);
    return path === undefined ? undefined : new DefaultsFile({ tree, path }, false);
  };
  const shipped = scope === "all" && !schema && !descriptions;
  const files: FormatFiles = {
    defaults: scope === "all" ? defaultsFile() : undefined,
    ...(shipped ? shippedFiles(tree) : { schema, descriptions }),
    ...(schema && openTelemetrySource(schema, settings, root)),
    refs: new Map([...(settings.refs ?? [])].map(([address, copy]) => [address, inSettings(copy)])),
    extensions: (settings.extensions ?? []).map((each) => ({
      ...each,
      schema: each.schema && inSettings(each.schema),
    })),
  };
  const format = readFormat(files);
  const chart = [root, ...(choice.project === undefined ? [cwd] : [])].find(
    (folder) => shipped && isChart(tree, folder),
  );
  const output = (set: Written | false | undefined): FileAddress | undefined =>
    scope === "all" && set ? inSettings(set) : undefined;

  return {
    ...described(format, settings, shipped),
    warnings: [...warnings, ...format.warnings],
    tree,
    root,
    settings,
    lacksSchema: chart === undefined ? undefined : missingChartSchema(chart, root),
    loose,
    files,
    descriptionsFile: descriptions,
    examples: settings.examples
      ? globs(settings.examples)
      : usualExamples(tree, root, loose || scope === "schema" ? undefined : format.model),
    snippets: globs(settings.snippets ?? [{ text: "snippets/*.yaml", location: {} }]),
    docs:
      settings.docs === false
        ? undefined
        : (output(settings.docs)?.path ?? join(root, "docs/reference")),
    compiled: output(settings.compiled),
    supportPage: output(settings.support_page),
  };
}

/** What OpenTelemetry's conventions add to a schema that is kept in their way. */
function openTelemetrySource(
  { tree, path }: FileAddress,
  settings: Settings,
  root: string,
): Pick<FormatFiles, "namespace" | "rootName"> {
  if (!settings.conventions) return isRootFile(basename(path)) ? { rootName: ROOT_NAME } : {};
  const own = [
    settings.languages,
    settings.examples,
    settings.snippets,
    [settings.descriptions],
  ].flat();
  const others = new Globs(
    root,
    own.flatMap((each) => each?.text ?? []),
  );
  const names = isSourceFile(basename(path)) ? tree.list(dirname(path)).filter(isSourceFile) : [];
  const namespace = names
    .map((name) => join(dirname(path), name))
    .filter((each) => !others.matches(each));
  return { namespace, rootName: ROOT_NAME };
}

/** What a project takes from its format, where its settings do not say. */
function described(
  format: Format,
  settings: Settings,
  shipped: boolean,
): Format & Pick<Project, "shipped" | "title" | "version" | "substitution"> {
  const { schema, top } = format.model;
  const schemaTitle = schema?.title ?? schema?.ref?.title ?? "Configuration";
  return {
    ...format,
    shipped,
    title: settings.title ?? (shipped ? SHIPPED.title : schemaTitle),
    version: shipped ? SHIPPED.version : settings.version,
    substitution: settings.substitution ?? top.shape.declarerOf(VERSION_KEY) !== undefined,
  };
}

export function findRoot(tree: FileTree, choice: ProjectChoice, cwd: string): string {
  const isTop = (folder: string): boolean => !!tree.kind(join(folder, ".git"));
  const above = upwardFrom(cwd);
  if (choice.project !== undefined) {
    const root = resolve(cwd, choice.project);
    // A pull request can make a link of the folder that a workflow names.
    if (above.some(isTop)) tree.around(cwd).named(root).admit(root);
    if (tree.kind(root) === "folder") return root;
    const location = { file: choice.project };
    throw new Refusal("unreadable-file", "There is no such project folder.", location);
  }
  const reach = choice.confined ? above.findIndex(isTop) + 1 || undefined : undefined;
  return above.slice(0, reach).find((folder) => tree.kind(join(folder, SETTINGS_FILE))) ?? cwd;
}

/** The first of the names that is there. Where none is, and one cannot be told, that is refused. */
function findUsual(
  tree: FileTree,
  root: string,
  names: readonly string[],
): FileAddress | undefined {
  const paths = names.map((name) => join(root, name));
  const path =
    paths.find((each) => unlessRefused(() => tree.kind(each))) ??
    paths.find((each) => tree.kind(each));
  return path === undefined ? undefined : { tree, path };
}

/** A chart without a schema under a usual name may have it in the modeline of its values. */
function schemaOfValues(
  tree: FileTree,
  root: string,
  warnings: Diagnostic[],
): SchemaAddress | undefined {
  const values = chartValuesIn(tree, root);
  const parsed = values && unlessRefused(() => parseYaml(tree.read(values)));
  return parsed ? schemaOfModeline(tree, values, parsed, (each) => warnings.push(each)) : undefined;
}

const byModeline = new WeakMap<Project, Map<string, Project>>();

/** The project as it is for one file: in place of the shipped format, that of its modeline. */
export function projectFor(
  project: Project,
  { tree, path }: FileAddress,
  parsed: ParsedYaml,
  report: (warning: Diagnostic) => void,
): Project {
  const schema = project.shipped ? schemaOfModeline(tree, path, parsed, report) : undefined;
  if (!schema || schema.path === project.compiled?.path) return project;
  const known = byModeline.get(project) ?? new Map<string, Project>();
  const identity = `${schema.path}#${schema.fragment ?? ""}`;
  let own = known.get(identity);
  if (!own) {
    // The extensions are listed for OpenTelemetry's format, of which this may be another copy.
    const files = { ...project.files, schema, descriptions: undefined };
    const extended = unlessRefused(() => readFormat(files));
    const format = extended ?? readFormat({ ...files, extensions: [] });
    const settings = { ...project.settings, ...(!extended && { extensions: undefined }) };
    own = { ...project, settings, ...described(format, settings, false) };
    byModeline.set(project, known.set(identity, own));
  }
  own.warnings.forEach(report);
  return own;
}

/** The project, for a job that names no file. */
export function wholeProject(project: Project): Project {
  if (project.lacksSchema) throw project.lacksSchema;
  return project;
}

/** The project's model, for a command that cannot do without a schema. */
export function schemaModel({ model }: Project): SchemaModel {
  if (hasSchema(model)) return model;
  const message = `This needs a JSON Schema. Name one with --schema, or as "schema" in ${SETTINGS_FILE}.`;
  throw new Refusal("usage", message);
}
