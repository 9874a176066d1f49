import { Refusal } from "../../diagnostics/refusal.js";
import { entriesOf, inherited } from "../../model/defaults/merge.js";
import { cached } from "../../syntax/text/cached.js";
import { locate, type Source } from "../../syntax/text/source.js";
import { isNull, type Data } from "../../syntax/yaml/data.js";
import { asReadByGo } from "../../syntax/yaml/go-data.js";
import { dataOf, readYaml } from "../../syntax/yaml/read.js";

export type Path = readonly string[];

export const NO_VALUES: Data = { kind: "mapping", offset: 0, entries: new Map(), duplicates: [] };

/** A file's documents as Helm reads them, without the empty ones. */
export const documentsOf = cached((source: Source): readonly Data[] =>
  dataOf(readYaml(source))
    .filter((each) => !isNull(each))
    .map((each) => asReadByGo(each, source.text)),
);

/** The documents of a chart's `values.yaml` after the first, as data to merge over. */
export function laterValuesIn(source: Source): Data[] {
  return documentsOf(source)
    .slice(1)
    .map((data) => inherited({ source, data }));
}

/** The mapping in a chart's `values.yaml`. */
export function valuesIn(source: Source): Data {
  return asValues(documentsOf(source)[0], source);
}

export function asValues(document: Data | undefined, source: Source): Data {
  const values = document ?? NO_VALUES;
  if (values.kind === "mapping") return values;
  const message = "A chart's values must be a mapping.";
  throw new Refusal("malformed-yaml", message, locate(source, values.offset));
}

export function valueAt(data: Data | undefined, path: Path): Data | undefined {
  return path.reduce((outer, key) => entriesOf(outer).get(key)?.value, data);
}

export function textAt(data: Data | undefined, ...path: Path): string | undefined {
  const found = valueAt(data, path);
  return found?.kind === "scalar" && found.value !== null ? found.text : undefined;
}

export function itemsOf(data: Data | undefined): readonly Data[] {
  return data?.kind === "list" ? data.items : [];
}

/** Mappings that lead along a path to a value. */
export function nestedAt(path: Path, value: Data): Data {
  return path.reduceRight(
    (inner: Data, key) => ({
      ...NO_VALUES,
      entries: new Map([[key, { offset: 0, value: inner, isInherited: true }]]),
    }),
    value,
  );
}
