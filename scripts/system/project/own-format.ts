import { join } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { unlessRefused } from "../../diagnostics/refusal.js";
import { USUAL_SCHEMA_FILES } from "../../ecosystems/ecosystems.js";
import type { Ecosystem } from "../../model/ecosystem.js";
import { readYaml } from "../../syntax/yaml/read.js";
import type { ProjectChoice } from "./choice.js";
import { ecosystemIn, filesOf, usualDefaults } from "./ecosystem.js";
import { findFile, type ProjectFolder } from "./folder.js";
import { schemaOfModeline } from "./modeline.js";
import type { FileAddress, SchemaAddress } from "./schema-files.js";

export const DESCRIPTIONS_FILE = "schema/type_descriptions.yaml";

/** The files that give a project a format of its own. It may have none. */
export interface OwnFormat {
  /** For a derived schema, the file that it is derived from. */
  readonly schema?: SchemaAddress;
  readonly descriptions?: FileAddress;
  /** The file that `compile` has generated from a derived schema, if there is one. */
  readonly generated?: FileAddress;
  /** Nobody has written a schema or descriptions. */
  readonly isUnwritten: boolean;
  readonly warnings: readonly Diagnostic[];
}

export function findOwnFormat(
  folder: ProjectFolder,
  choice: ProjectChoice,
  cwd: string,
): OwnFormat {
  const { settings } = folder;
  const descriptions = findFile(folder, cwd, choice.descriptions, settings.descriptions, [
    DESCRIPTIONS_FILE,
  ]);
  const found = findSchema(folder, choice, cwd, !descriptions);
  return { ...found, descriptions, isUnwritten: found.isUnwritten && !descriptions };
}

/**
 * The schema that a flag or a setting names, else one under a usual name, else the one in the
 * modeline of the defaults, else a derived one. A generated file counts only if a flag names it.
 */
export function findSchema(
  folder: ProjectFolder,
  choice: ProjectChoice,
  cwd: string,
  followsModeline = true,
): OwnFormat {
  const { tree, root, settings } = folder;
  const ecosystem = ecosystemIn(folder);
  const { derivation } = ecosystem;
  const generated = findGenerated(folder, ecosystem);

  const warnings: Diagnostic[] = [];
  const ofModeline = (): SchemaAddress | undefined => {
    const path = followsModeline ? usualDefaults(folder, ecosystem) : undefined;
    const parsed = path && unlessRefused(() => readYaml(tree.read(path)));
    return parsed ? schemaOfModeline(tree, path, parsed, (each) => warnings.push(each)) : undefined;
  };
  const usual = USUAL_SCHEMA_FILES.filter((name) => join(root, name) !== generated?.path);
  const schema = findFile(folder, cwd, choice.schema, settings.schema, usual) ?? ofModeline();
  if (schema && (schema.path !== generated?.path || choice.schema !== undefined))
    return { schema, generated, isUnwritten: false, warnings };
  const derived = derivation && { tree, path: join(root, derivation.source) };
  return { schema: derived, generated, isUnwritten: true, warnings };
}

function findGenerated(folder: ProjectFolder, { derivation }: Ecosystem): FileAddress | undefined {
  const files = filesOf(folder);
  if (!derivation || !files.has(derivation.output)) return undefined;
  const isGenerated = unlessRefused(() => derivation.isOutput(files.read(derivation.output)));
  return isGenerated
    ? { tree: folder.tree, path: join(folder.root, derivation.output) }
    : undefined;
}
