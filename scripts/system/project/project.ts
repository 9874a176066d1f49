import { join } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { USUAL_SCHEMA_FILES } from "../../ecosystems/ecosystems.js";
import { hasSchema, type SchemaModel } from "../../model/model.js";
import { VERSION_KEY } from "../../model/version.js";
import type { FileTree } from "../files/file-tree.js";
import type { ProjectChoice } from "./choice.js";
import { findDefaults } from "./defaults.js";
import { ecosystemIn, missingSchemaIn, usualDefaults } from "./ecosystem.js";
import { listedExamples, usualExamples, type Examples } from "./examples.js";
import { addressOf, findFile, globsOf, openFolder, type ProjectFolder } from "./folder.js";
import { schemaFilesOf, schemaOfDefaults, type FormatFiles } from "./format-files.js";
import { readFormat, type Format } from "./format.js";
import type { FileAddress } from "./schema-files.js";
import { SETTINGS_FILE, type Settings } from "./settings.js";
import { SHIPPED, shippedFiles } from "./shipped.js";

/** A project as it was read, with every setting filled in. Its paths are absolute. */
export interface Project extends ProjectFolder, Format {
  /** It has no format of its own, and uses the one that confdoc ships. */
  readonly shipped: boolean;
  /** The error for any job that names no file, if the shipped format would be a wrong guess. */
  readonly missingSchema: Refusal | undefined;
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

export const DESCRIPTIONS_FILE = "schema/type_descriptions.yaml";
const USUAL_SNIPPETS = [{ text: "snippets/*.yaml", location: {} }];

export function openProject(disk: FileTree, choice: ProjectChoice, cwd: string): Project {
  const folder = openFolder(disk, choice, cwd);
  const { tree, root, settings } = folder;
  const warnings: Diagnostic[] = [];
  const descriptions = findFile(folder, cwd, choice.descriptions, settings.descriptions, [
    DESCRIPTIONS_FILE,
  ]);
  const schema =
    findFile(folder, cwd, choice.schema, settings.schema, USUAL_SCHEMA_FILES) ??
    (descriptions ? undefined : schemaOfDefaults(folder, (each) => warnings.push(each)));
  const ecosystem = ecosystemIn(folder, schema);
  const shipped = !schema && !descriptions;

  const files: FormatFiles = {
    defaults: findDefaults(folder, shipped ? undefined : usualDefaults(folder, ecosystem)),
    descriptions,
    ...schemaFilesOf(folder, ecosystem, schema),
    ...(shipped && shippedFiles(tree)),
  };
  const format = readFormat(files, ecosystem);
  // The current folder may be a project of its own, inside the one that was found.
  const here = choice.project === undefined ? { ...folder, root: cwd } : folder;

  return {
    ...folder,
    ...withSettings(format, settings, shipped),
    warnings: [...warnings, ...format.warnings],
    missingSchema: shipped
      ? (missingSchemaIn(folder, root) ?? missingSchemaIn(here, root))
      : undefined,
    files,
    descriptionsFile: descriptions,
    examples: settings.examples
      ? listedExamples(tree, globsOf(folder, settings.examples))
      : usualExamples(folder, ecosystem, format.model),
    snippets: listedExamples(tree, globsOf(folder, settings.snippets ?? USUAL_SNIPPETS)),
    docs: docsFolder(folder),
    compiled: settings.compiled && addressOf(folder, settings.compiled),
    supportPage: settings.support_page && addressOf(folder, settings.support_page),
  };
}

/** A project's schema and defaults, to compare. It has no descriptions, and is never the shipped one. */
export type ProjectSchema = Format &
  Pick<Project, "settings" | "filesOnly" | "files" | "version" | "substitution">;

export function openSchema(disk: FileTree, choice: ProjectChoice, cwd: string): ProjectSchema {
  const folder = openFolder(disk, choice, cwd);
  const warnings: Diagnostic[] = [];
  const schema =
    findFile(folder, cwd, choice.schema, folder.settings.schema, USUAL_SCHEMA_FILES) ??
    schemaOfDefaults(folder, (each) => warnings.push(each));
  const ecosystem = ecosystemIn(folder, schema);
  const files = {
    defaults: findDefaults(folder, usualDefaults(folder, ecosystem)),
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

/** A job that names no file has no modeline to go by, so it needs the project to have a format. */
export function requireFormat(project: Project): Project {
  if (project.missingSchema) throw project.missingSchema;
  return project;
}

/** The project's model, for a command that cannot do without a schema. */
export function schemaModel({ model }: Project): SchemaModel {
  if (hasSchema(model)) return model;
  const message = `This needs a JSON Schema. Name one with --schema, or as "schema" in ${SETTINGS_FILE}.`;
  throw new Refusal("usage", message);
}
