import type { Finding } from "../../diagnostics/finding.js";
import type { SchemaModel } from "../../model/model.js";
import { TOP } from "../../syntax/text/path.js";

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
