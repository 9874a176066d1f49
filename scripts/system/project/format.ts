import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import { withFormat } from "../../ecosystems/ecosystems.js";
import { assemble, buildModel } from "../../model/assemble.js";
import type { Ecosystem } from "../../model/ecosystem.js";
import type { Model } from "../../model/model.js";
import { readRules } from "../../model/rules.js";
import { SchemaGraph } from "../../schema/read/graph.js";
import type { Schema } from "../../schema/read/schema.js";
import type { Source } from "../../syntax/text/source.js";
import { displayName } from "../files/paths.js";
import type { FormatFiles } from "./format-files.js";
import { SchemaFilesInTree, type SchemaAddress } from "./schema-files.js";

export interface Format {
  readonly model: Model;
  /** Every file that the schema is made of, its main one first. */
  readonly schemaFiles: readonly { readonly path: string; readonly source: Source }[];
  /** Problems that did not stop the files from being read. */
  readonly warnings: readonly Diagnostic[];
}

/** Reads a format's files into its model. */
export function readFormat(
  { schema: main, descriptions, defaults, refs, extensions, namespace = [], rootName }: FormatFiles,
  ecosystem: Ecosystem,
): Format {
  const rules = descriptions ? readRules(descriptions.tree.read(descriptions.path)) : [];
  if (!main) {
    const [listed] = extensions;
    const model = buildModel({ rules, ecosystem, defaults: () => defaults?.get() });
    if (!listed) return { model, schemaFiles: [], warnings: [] };
    const message = "An extension needs a schema to extend.";
    throw new Refusal("invalid-settings", message, listed.location);
  }

  const files = new SchemaFilesInTree(main.tree, refs);
  const graph = new SchemaGraph(files, ecosystem.schemaHooks);
  const load = (
    { tree, path, fragment }: SchemaAddress,
    others: readonly string[] = [],
  ): Schema => {
    files.tree = tree;
    return graph.load(
      pathToFileURL(path).href,
      fragment,
      others.map((each) => pathToFileURL(each).href),
    );
  };
  const isFolder = unlessRefused(() => main.tree.kind(main.path)) === "folder";
  const model = assemble({
    graph,
    mainFiles: (isFolder ? filesIn(main) : main.fragment ? [] : [main.path]).map(
      (path) => pathToFileURL(path).href,
    ),
    readKinds: ecosystem.readKinds,
    loadRoot: () => (isFolder ? refuseFolder(main) : load(main, namespace)),
    rootName,
    extensions: extensions.map((listed) => ({
      ...listed,
      load: () => listed.schema && load(listed.schema),
    })),
    rules,
    ecosystemOf: (root) => withFormat(ecosystem, root),
    defaults: () => defaults?.get(),
  });
  const ofKinds = model.kinds?.all.map(({ file }) => file.source) ?? [];
  const schemaFiles = [...new Set([...ofKinds, ...graph.sources])].flatMap((source) => {
    const path = files.paths.get(source);
    return path === undefined ? [] : { source, path };
  });
  return {
    model,
    schemaFiles,
    warnings: graph.warnings,
  };
}

function filesIn({ tree, path }: SchemaAddress): string[] {
  return tree
    .list(path)
    .filter((name) => /^[^.].*\.(json|ya?ml)$/i.test(name))
    .map((name) => join(path, name))
    .filter((each) => tree.kind(each) === "file");
}

function refuseFolder({ path }: SchemaAddress): never {
  const message =
    "The schema is a folder, but no file in it has a CustomResourceDefinition. Its subfolders are not read.";
  throw new Refusal("unreadable-file", message, { file: displayName(path) || "." });
}
