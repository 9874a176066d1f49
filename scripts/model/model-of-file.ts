import { SchemaGraph } from "../schema/read/graph.js";
import type { Source } from "../syntax/text/source.js";
import { buildModel } from "./assemble.js";
import type { SchemaModel } from "./model.js";
import { findTypes } from "./types.js";

/** The model of a schema that is read with no other file, as Helm reads `values.schema.json`. */
export function modelOfFile(source: Source): SchemaModel {
  const graph = new SchemaGraph({
    find: () => undefined,
    mapped: () => undefined,
    admit: () => undefined,
    read: () => source,
    near: () => [],
  });
  const schema = graph.load("file:///values.schema.json");
  return buildModel({
    schema,
    schemas: graph.schemas,
    findTypes: () => findTypes(schema, graph.schemas),
    rules: [],
    ecosystem: {},
    defaults: () => undefined,
  }) as SchemaModel;
}
