import { isDeprecated } from "../../model/annotations.js";
import type { Place } from "../../model/place.js";
import type { Schema } from "../../schema/read/schema.js";
import { extend, TOP } from "../../syntax/text/path.js";
import {
  entryAt,
  mapValues,
  toJson,
  type Data,
  type Json,
  type MappingData,
} from "../../syntax/yaml/data.js";
import { gapsIn, mappingOf } from "./search/goal.js";
import { keeping } from "./search/made-schemas.js";
import type { Search } from "./search/search.js";

/** A key that a mapping of the sample could have. */
export type OptionalKey = {
  readonly key: string;
  /** It takes the place of the mapping's only key. */
  readonly isAlternative: boolean;
} & (
  | { readonly kind: "valid"; readonly value: Json }
  /** The file is valid only if it gets other keys too. `siblings` are those in the same mapping. */
  | { readonly kind: "dependent"; readonly siblings: readonly string[] }
  | { readonly kind: "unfilled" }
);

/** One value of a sample. */
export interface Position {
  readonly root: Data;
  readonly steps: readonly (string | number)[];
  readonly place: Place;
}

/** The format's schema, and a new search, with a budget of its own, for each key. */
export interface Searching {
  readonly schema: Schema;
  newSearch(): Search;
  /** Whether a key came after the version of the format that the sample is for. */
  isTooNew(place: Place, key: string): boolean;
}

/** Whether the whole sample is valid with another value at a position. */
export function isValidWith(value: Data, { root, steps }: Position, searching: Searching): boolean {
  return (
    searching.newSearch().verdict(searching.schema, replaced(root, steps, value)) !== "invalid"
  );
}

/** The keys that a mapping could have too, and those that could take the place of its only one. */
export function optionalKeys(
  mapping: MappingData,
  position: Position,
  searching: Searching,
): OptionalKey[] {
  const { shape, path } = position.place;
  const entries = [...mapping.entries].map(([key, { value }]) => [key, value] as const);
  const bases = entries.length === 1 ? [entries, []] : [entries];

  function optionalKey(key: string, schema: Schema): OptionalKey | undefined {
    const fitted = (base: typeof entries, value: Data | undefined): OptionalKey | undefined => {
      if (!value || !isValidWith(mappingOf([...base, [key, value]]), position, searching))
        return undefined;
      const isAlternative = base !== entries;
      return gapsIn(value).length > 0
        ? { key, isAlternative, kind: "unfilled" }
        : { key, isAlternative, kind: "valid", value: toJson(value) };
    };
    const value = searching
      .newSearch()
      .find({ schemas: [schema], path: extend(path, key), wanted: [] });
    for (const base of bases) {
      const found = fitted(base, value);
      if (found) return found;
    }
    // The rest of the file has a say in its value, or must grow with it.
    for (const base of bases) {
      const grown = grownBy(key, mappingOf(base), position, searching);
      if (!grown) continue;
      const siblings = [...grown.entries.keys()].filter(
        (name) => name !== key && !base.some(([kept]) => kept === name),
      );
      const isAlternative = base !== entries;
      return (
        fitted(base, grown.entries.get(key)?.value) ?? {
          key,
          isAlternative,
          kind: "dependent",
          siblings,
        }
      );
    }
    return undefined;
  }

  return [...shape.properties.keys()].flatMap((key) => {
    const schema = mapping.entries.has(key) ? undefined : shape.schemaOf(key);
    const isOffered = schema && !isDeprecated(schema) && !searching.isTooNew(position.place, key);
    const found = isOffered && optionalKey(key, schema);
    return found ? [found] : [];
  });
}

/** The mapping in a valid file that has `key` there, and all that the sample has. Undefined if none is found. */
function grownBy(
  key: string,
  mapping: MappingData,
  { root, steps }: Position,
  searching: Searching,
): MappingData | undefined {
  const before = replaced(root, steps, mapping);
  const schemas = [searching.schema, keeping(before)];
  const after = searching.newSearch().find({ schemas, path: TOP, wanted: [[...steps, key]] });
  if (after.unknown || gapsIn(after).length > gapsIn(before).length) return undefined;
  const grown = dataAt(after, steps);
  return grown?.kind === "mapping" && !grown.unknown ? grown : undefined;
}

export function dataAt(root: Data, steps: Position["steps"]): Data | undefined {
  return steps.reduce<Data | undefined>(
    (data, step) => data && entryAt(data, String(step))?.value,
    root,
  );
}

export function replaced(root: Data, [step, ...rest]: Position["steps"], value: Data): Data {
  if (step === undefined || root.kind === "scalar") return value;
  if (root.kind === "mapping")
    return mapValues(root, (each, key) => (key === step ? replaced(each, rest, value) : each));
  return {
    ...root,
    items: root.items.map((each, index) => (index === step ? replaced(each, rest, value) : each)),
  };
}
