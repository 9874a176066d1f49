import { positionOf, type Finding } from "../../../diagnostics/finding.js";
import { allAt } from "../../../model/defaults/merge.js";
import { extend } from "../../../syntax/text/path.js";
import {
  fromJson,
  isNull,
  isObject,
  type Data,
  type Json,
  type JsonObject,
} from "../../../syntax/yaml/data.js";
import { schemaOfKey } from "../keywords.js";
import { resourceTarget } from "../target.js";
import { rewrite } from "./walk.js";

interface WithoutNulls {
  readonly data: Data;
  /** Moves the error for a required key to the null that stood there. */
  readonly atNull: (finding: Finding) => Finding;
}

/** Drops each null of a mapping that is not `nullable` and has no default. One in a list stays. */
export function dropNulls(resource: Data, root: JsonObject): WithoutNulls {
  const dropped = new Map<string, number>();
  const data = rewrite(resourceTarget(resource), root, ({ data, offset, path }, schema) => {
    if (data.kind !== "mapping") return data;
    const entries = new Map(data.entries);
    for (const [key, entry] of data.entries) {
      const inner = schemaOfKey(schema, key);
      if (!isUnset(entry.value, inner) || defaultOf(inner) !== undefined) continue;
      entries.delete(key);
      dropped.set(positionOf({ offset, path: extend(path, key) }), entry.offset);
    }
    return { ...data, entries };
  });
  const atNull = (finding: Finding): Finding => {
    const offset = dropped.get(positionOf(finding));
    const message = `${finding.message} A cluster drops a key whose value is null.`;
    return offset === undefined ? finding : { ...finding, offset, message };
  };
  return { data, atNull };
}

/**
 * Fills in missing keys and nulls, also inside a default. A missing parent is not made.
 * A default stands at the nearest key that the file has.
 */
export function withDefaults(resource: Data, root: JsonObject): Data {
  return rewrite(resourceTarget(resource), root, ({ data: written, offset }, schema) => {
    const own = isUnset(written, schema) ? defaultOf(schema) : undefined;
    const data = own === undefined ? written : allAt(fromJson(own), offset);
    if (data.kind !== "mapping" || !isObject(schema.properties)) return data;
    const entries = new Map(data.entries);
    for (const [key, inner] of Object.entries(schema.properties)) {
      const given = entries.has(key) ? undefined : defaultOf(inner);
      if (given !== undefined)
        entries.set(key, { offset, value: allAt(fromJson(given), offset), isInherited: true });
    }
    return { ...data, entries };
  });
}

function isUnset(data: Data, schema: Json | undefined): boolean {
  return isNull(data) && !data.unknown && isObject(schema) && schema.nullable !== true;
}

function defaultOf(schema: Json | undefined): Json | undefined {
  return isObject(schema) ? (schema.default ?? undefined) : undefined;
}
