import { join } from "node:path";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import { hasSchema, type SchemaModel } from "../../model/model.js";
import { VERSION_KEY } from "../../model/version.js";
import { getOrCompute, once } from "../../syntax/text/cached.js";
import type { FileTree } from "../files/file-tree.js";
import type { ProjectChoice } from "./choice.js";
import { findDefaults } from "./defaults.js";
import { ecosystemIn } from "./ecosystem.js";
import { enclosingRoot } from "./enclosing.js";
import { listedExamples, usualExamples, type Examples } from "./examples.js";
import { addressOf, globsOf, openFolder, type ProjectFolder } from "./folder.js";
import { schemaFilesOf, type FormatFiles } from "./format-files.js";
import { readFormat, type Format } from "./format.js";
import { findOwnFormat, findSchema, type OwnFormat } from "./own-format.js";
import type { FileAddress } from "./schema-files.js";
import { SETTINGS_FILE, type Settings } from "./settings.js";
import { SHIPPED, shippedFiles } from "./shipped.js";

/** A project as it was read, with every setting filled in. Its paths are absolute. */
export interface Project extends ProjectFolder, Format {
  /** It has no format of its own, and uses the one that confdoc ships. */
  readonly shipped: boolean;
  /** Set if nobody chose this format, so that a file may have another. */
  readonly alternatives?: Alternatives;
  readonly files: FormatFiles;
  readonly descriptionsFile: FileAddress | undefined;
  readonly examples: Examples;
  readonly snippets: Examples;
  /** Undefined if the project keeps no Markdown reference. */
  readonly docs: string | undefined;
  readonly compiled: FileAddress | undefined;
  readonly supportPage: FileAddress | undefined;
  readonly title: string;
  readonly version: string | undefined;
  readonly substitution: boolean;
}

export interface Alternatives {
  /** The project with the shipped format. */
  readonly shipped: () => Project;
  /** The project, such as a chart, that a path is in. */
  readonly around: (path: string) => Project | undefined;
}

/** What a project is opened for. */
export interface Purpose {
  /** The file or folder that the command is to write. */
  readonly output?: string;
  /** For a command that works file by file, those that the user named. Each may have its own format. */
  readonly files?: readonly string[];
}

const USUAL_SNIPPETS = [{ text: "snippets/*.yaml", location: {} }];

/**
 * Where nobody has written a format, the project may be a chart that lies around the output, or
 * around the current folder. Only then is the format the shipped one.
 */
export function openProject(
  disk: FileTree,
  choice: ProjectChoice,
  cwd: string,
  { output, files = [] }: Purpose = {},
): Project {
  const folder = openFolder(disk, choice, cwd);
  const own = findOwnFormat(folder, choice, cwd);
  if (!own.isUnwritten) return readProject(folder, own);

  const byRoot = new Map<string, Project>();
  const projectIn = (root: string): Project =>
    getOrCompute(byRoot, root, () => {
      const found = openFolder(disk, { ...choice, project: root }, cwd);
      return { ...readProject(found, findOwnFormat(found, choice, cwd)), alternatives };
    });
  const isNamed = own.schema !== undefined && choice.project !== undefined;
  const alternatives: Alternatives = {
    shipped: once(() => ({ ...readProject(folder, { ...own, schema: undefined }), alternatives })),
    around(path) {
      const root = isNamed ? undefined : enclosingRoot(folder, choice, path);
      return root === undefined ? undefined : projectIn(root);
    },
  };
  const nearest = (): Project =>
    (output === undefined ? undefined : alternatives.around(output)) ??
    (choice.project === undefined ? alternatives.around(cwd) : undefined) ??
    (own.schema ? projectIn(folder.root) : alternatives.shipped());
  if (files.length === 0) return nearest();
  // A chart that cannot be read stops only the files that need it.
  const around = (path: string): Project => alternatives.around(path) ?? nearest();
  return (
    unlessRefused(nearest) ?? {
      ...alternatives.shipped(),
      alternatives: { ...alternatives, around },
    }
  );
}

function readProject(folder: ProjectFolder, own: OwnFormat): Project {
  const { tree, settings } = folder;
  const { schema, descriptions } = own;
  const shipped = !schema && !descriptions;
  // The shipped format is no chart's, even in a chart's folder.
  const ecosystem = ecosystemIn(shipped ? { ...folder, filesOnly: true } : folder, schema);
  const files: FormatFiles = {
    defaults: findDefaults(folder, ecosystem),
    descriptions,
    ...schemaFilesOf(folder, ecosystem, schema),
    ...(shipped && shippedFiles(tree)),
  };
  const format = readFormat(files, ecosystem);
  // A derived schema has the file of defaults for its file, and that is an example.
  const sources = [...format.schemaFiles, ...(descriptions ? [descriptions] : [])]
    .map(({ path }) => path)
    .filter((path) => path !== files.defaults?.path)
    .concat(join(folder.root, SETTINGS_FILE));
  return {
    ...folder,
    ...withSettings(format, settings, shipped),
    warnings: [...own.warnings, ...format.warnings],
    files,
    descriptionsFile: descriptions,
    examples: settings.examples
      ? listedExamples(tree, globsOf(folder, settings.examples), sources)
      : usualExamples(folder, ecosystem, format.model),
    snippets: listedExamples(tree, globsOf(folder, settings.snippets ?? USUAL_SNIPPETS)),
    docs: docsFolder(folder),
    compiled: settings.compiled ? addressOf(folder, settings.compiled) : own.generated,
    supportPage: settings.support_page && addressOf(folder, settings.support_page),
  };
}

/** A project's schema and defaults, to compare. It has no descriptions, and is never the shipped one. */
export type ProjectSchema = Format &
  Pick<Project, "settings" | "filesOnly" | "files" | "version" | "substitution">;

export function openSchema(disk: FileTree, choice: ProjectChoice, cwd: string): ProjectSchema {
  const folder = openFolder(disk, choice, cwd);
  const { schema, warnings } = findSchema(folder, choice, cwd);
  const ecosystem = ecosystemIn(folder, schema);
  const files = {
    defaults: findDefaults(folder, ecosystem),
    ...schemaFilesOf(folder, ecosystem, schema),
  };
  const format = readFormat(files, ecosystem);
  return {
    ...folder,
    ...withSettings(format, folder.settings, false),
    warnings: [...warnings, ...format.warnings],
    files,
  };
}

function docsFolder(folder: ProjectFolder): string | undefined {
  const { docs } = folder.settings;
  if (docs === false) return undefined;
  return docs ? addressOf(folder, docs).path : join(folder.root, "docs/reference");
}

/** A format, with each setting that depends on it filled in. */
export function withSettings(
  format: Format,
  settings: Settings,
  shipped: boolean,
): Format & Pick<Project, "shipped" | "title" | "version" | "substitution"> {
  const { schema, top, ecosystem } = format.model;
  const schemaTitle = ecosystem.title?.() ?? schema?.title ?? schema?.ref?.title ?? "Configuration";
  return {
    ...format,
    shipped,
    title: settings.title ?? (shipped ? SHIPPED.title : schemaTitle),
    version: shipped ? SHIPPED.version : settings.version,
    substitution:
      settings.substitution ?? (!ecosystem.isDerived && !!top.shape.declarerOf(VERSION_KEY)),
  };
}

/** The project's model, for a command that cannot do without a schema. */
export function schemaModel({ model }: Project): SchemaModel {
  if (hasSchema(model)) return model;
  const message = `This needs a JSON Schema. Name one with --schema, or as "schema" in ${SETTINGS_FILE}.`;
  throw new Refusal("usage", message);
}
