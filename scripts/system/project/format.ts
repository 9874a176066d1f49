import { pathToFileURL } from "node:url";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { withFormat } from "../../ecosystems/ecosystems.js";
import { assemble, buildModel } from "../../model/assemble.js";
import type { Ecosystem } from "../../model/ecosystem.js";
import type { Model } from "../../model/model.js";
import { readRules } from "../../model/rules.js";
import { SchemaGraph } from "../../schema/read/graph.js";
import type { Schema } from "../../schema/read/schema.js";
import type { Source } from "../../syntax/text/source.js";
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
  const model = assemble({
    graph,
    schema: load(main, namespace),
    rootName,
    extensions: extensions.map((listed) => ({
      ...listed,
      load: () => listed.schema && load(listed.schema),
    })),
    rules,
    ecosystemOf: (root) => withFormat(ecosystem, root),
    defaults: () => defaults?.get(),
  });
  const schemaFiles = graph.sources.map((source) => ({
    source,
    path: files.paths.get(source) ?? "",
  }));
  return {
    model,
    schemaFiles,
    warnings: graph.warnings,
  };
}
