import { cached } from "../../syntax/text/cached.js";
import { grouped } from "../../syntax/text/grouped.js";
import type { Json } from "../../syntax/yaml/data.js";
import type { Schema } from "../read/schema.js";
import { canonical } from "./canonical.js";
import { unionsAndEnumOf, valuesOf } from "./unions.js";
import { normalForm, type NormalForm } from "./form.js";
import { jsonTypesOf, type JsonType } from "./json-types.js";
import { schemasOf } from "./keywords.js";

/** For each key of a mapping that is limited to listed values, those values. */
export const listedByKey = cached((form: NormalForm): ReadonlyMap<string, readonly Json[]> => {
  const listed = new Map<string, Json[]>();
  for (const [key, applied] of form.properties) {
    const schemas = schemasOf(applied);
    const formOf = (type: JsonType): NormalForm => form.cache.of(schemas, type);
    const types = jsonTypesOf(schemas);
    if (types.length > 0 && types.every((type) => unionsAndEnumOf(formOf(type)).listed))
      listed.set(key, types.map(formOf).flatMap(valuesOf));
  }
  return listed;
});

/** The keys that can have one value only, such as `type: volume`. */
export const constantsOf = cached((form: NormalForm): readonly [key: string, value: Json][] =>
  [...listedByKey(form)].flatMap(([key, values]) =>
    values.length === 1 ? values.map((value): [string, Json] => [key, value]) : [],
  ),
);

/** The keys, such as `type`, for which the branches of a union list different values. */
export function discriminatorsOf(branches: readonly Schema[]): string[] {
  const lists = branches.flatMap((branch) =>
    [...listedByKey(normalForm(branch, "object"))].map(
      ([key, values]) => [key, canonical(values)] as const,
    ),
  );
  return [...grouped(lists)].filter(([, each]) => new Set(each).size > 1).map(([key]) => key);
}
