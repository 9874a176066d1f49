import { extend, ITEM, TOP } from "../../../syntax/text/path.js";
import { fromJson, isNull, type Data, type Entry } from "../../../syntax/yaml/data.js";
import { outlineOf, typeKeyword, typeOf, type Outline } from "./outline.js";

/**
 * The schema from which a chart's values are documented: their keys and types. The model adds the
 * defaults and the comments. Each subschema has its key's offset, and so a line in `values.yaml`.
 */
export function documentedSchema(values: Data, isIgnored: (path: string) => boolean): Data {
  function schemaOf({ offset, values, keys, items }: Outline, path: string): Entry {
    const isUntyped = values.some((each) => each.unknown ?? isNull(each));
    const { type } = typeKeyword(isUntyped ? [] : values.map(typeOf));
    const properties = [...keys]
      .filter(([key]) => !isIgnored(extend(path, key)))
      .map(([key, inner]) => [key, schemaOf(inner, extend(path, key))] as const);

    const keywords = new Map<string, Entry>();
    if (type !== undefined) keywords.set("type", { offset, value: fromJson(type) });
    if (properties.length > 0) keywords.set("properties", mappingAt(offset, new Map(properties)));
    if (items) keywords.set("items", schemaOf(items, extend(path, ITEM)));
    return mappingAt(offset, keywords);
  }
  return schemaOf(outlineOf([values]), TOP).value;
}

function mappingAt(offset: number, entries: ReadonlyMap<string, Entry>): Entry {
  return { offset, value: { kind: "mapping", offset, entries, duplicates: [] } };
}
