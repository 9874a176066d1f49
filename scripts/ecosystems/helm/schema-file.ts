import type { Finding } from "../../diagnostics/finding.js";
import { buildModel } from "../../model/assemble.js";
import type { SchemaModel } from "../../model/model.js";
import { findTypes } from "../../model/types.js";
import { SchemaGraph } from "../../schema/read/graph.js";
import { TOP } from "../../syntax/text/path.js";
import type { Source } from "../../syntax/text/source.js";

/** The model of a schema that is read as Helm reads `values.schema.json`: with no other file. */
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

/** A warning if the chart's `values.schema.json` refers to a file beside it, which Helm will not find. */
export function splitSchemaFindings({ schema, schemas }: SchemaModel): Finding[] {
  const { source } = schema;
  const isSplit = schemas.some(
    ({ source: own, ref, copyOf }) => own === source && ref && ref.source !== source && !copyOf,
  );
  if (!isSplit || !/(^|\/)values\.schema\.json$/.test(source.file)) return [];
  const message = `${source.file} refers to another file, and Helm reads it alone. Give the schema another name, and write this one with "confdoc compile".`;
  return [{ code: "unresolved-ref", severity: "warning", message, offset: 0, path: TOP }];
}
