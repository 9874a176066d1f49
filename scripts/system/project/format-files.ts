import { basename, dirname, join } from "node:path";
import type { Ecosystem } from "../../model/ecosystem.js";
import type { Extension } from "../../model/extensions.js";
import { Globs } from "../files/glob.js";
import type { DefaultsFile } from "./defaults.js";
import { addressOf, type ProjectFolder } from "./folder.js";
import type { FileAddress, SchemaAddress } from "./schema-files.js";

/** The files that a format is read from. */
export interface FormatFiles {
  readonly schema?: SchemaAddress;
  readonly descriptions?: FileAddress;
  readonly defaults?: DefaultsFile;
  /** Files that are part of the schema even if nothing refers to them. */
  readonly namespace?: readonly string[];
  /** The name of the root type, if its schema has no title. */
  readonly rootName?: string;
  /** The local file for each remote address. */
  readonly refs: ReadonlyMap<string, FileAddress>;
  readonly extensions: readonly (Omit<Extension, "schema"> & { schema?: FileAddress })[];
}

/** The main schema file, and the others that the settings or the ecosystem add to it. */
export function schemaFilesOf(
  folder: ProjectFolder,
  ecosystem: Ecosystem,
  schema: SchemaAddress | undefined,
): FormatFiles {
  const { refs = [], extensions = [] } = folder.settings;
  return {
    schema,
    namespace: schema && namespaceOf(folder, ecosystem, schema),
    rootName: schema && ecosystem.rootName,
    refs: new Map([...refs].map(([address, copy]) => [address, addressOf(folder, copy)])),
    extensions: extensions.map((each) => ({
      ...each,
      schema: each.schema && addressOf(folder, each.schema),
    })),
  };
}

/** A file that a setting gives another role is not part of the schema, whatever its name. */
function namespaceOf(
  { root, settings }: ProjectFolder,
  { isSchemaFile }: Ecosystem,
  { tree, path }: FileAddress,
): string[] {
  if (!isSchemaFile?.(basename(path))) return [];
  const { languages, examples, snippets, descriptions } = settings;
  const globs = [languages, examples, snippets, descriptions].flat();
  const others = new Globs(
    root,
    globs.flatMap((each) => each?.text ?? []),
  );
  return tree
    .list(dirname(path))
    .filter(isSchemaFile)
    .map((name) => join(dirname(path), name))
    .filter((each) => !others.matches(each));
}
