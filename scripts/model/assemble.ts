import type { Defaults } from "./defaults/defaults.js";
import type { SchemaGraph } from "../schema/read/graph.js";
import type { Schema } from "../schema/read/schema.js";
import { graft, type Extension } from "./extensions.js";
import { buildModel, type SchemaModel } from "./model.js";
import type { Rule } from "./rules.js";
import { Shapes } from "./shape.js";
import { findTypes, type Types } from "./types.js";

/** What a format is made of. Its schemas are read into `graph` when they are asked for. */
interface Parts {
  readonly graph: SchemaGraph;
  readonly schema: Schema;
  /** For a root that has no title. */
  readonly rootName: string | undefined;
  readonly extensions: readonly (Omit<Extension, "schema"> & { load(): Schema | undefined })[];
  readonly rules: readonly Rule[];
  readonly defaults: () => Defaults | undefined;
}

export function assemble({
  graph,
  schema,
  rootName,
  extensions,
  rules,
  defaults,
}: Parts): SchemaModel {
  schema.title ??= rootName;
  const builtIn = new Shapes(() => findTypes(schema, graph.schemas));
  const components = extensions.map((listed) =>
    graft({ ...listed, schema: listed.load() }, builtIn),
  );
  const types = (): Types => findTypes(schema, [...graph.schemas, ...components]);
  return buildModel(schema, types, rules, graph.schemas, defaults) as SchemaModel;
}
