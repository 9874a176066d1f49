import type { SchemaGraph } from "../schema/read/graph.js";
import type { Schema } from "../schema/read/schema.js";
import type { Defaults } from "./defaults/defaults.js";
import type { Ecosystem } from "./ecosystem.js";
import { graft, type Extension } from "./extensions.js";
import { buildModel, type SchemaModel } from "./model.js";
import type { Rule } from "./rules.js";
import { Shapes } from "./shape.js";
import { findTypes } from "./types.js";

/** What a format is made of. Its schemas are read into `graph` when they are asked for. */
interface Parts {
  readonly graph: SchemaGraph;
  readonly schema: Schema;
  /** For a root that has no title. */
  readonly rootName: string | undefined;
  readonly extensions: readonly (Omit<Extension, "schema"> & { load(): Schema | undefined })[];
  readonly rules: readonly Rule[];
  readonly ecosystemOf: (root: Schema) => Ecosystem;
  readonly defaults: () => Defaults | undefined;
}

export function assemble(parts: Parts): SchemaModel {
  const { graph, schema, rootName, extensions, rules, defaults, ecosystemOf } = parts;
  schema.title ??= rootName;
  const builtIn = new Shapes(() => findTypes(schema, graph.schemas));
  const components = extensions.map((listed) =>
    graft({ ...listed, schema: listed.load() }, builtIn),
  );
  return buildModel({
    schema,
    schemas: graph.schemas,
    findTypes: () => findTypes(schema, [...graph.schemas, ...components]),
    rules,
    defaults,
    ecosystem: ecosystemOf(schema),
  }) as SchemaModel;
}
