import { quote } from "../../diagnostics/phrases.js";
import { extend, ITEM, TOP } from "../../syntax/text/path.js";
import type { Data, Entry } from "../../syntax/yaml/data.js";

/** A value of a resource, with what a finding says of it. */
export interface Target {
  readonly data: Data;
  readonly offset: number;
  readonly path: string;
  readonly name: string;
}

/** The value under a key, or the item at an index. */
export function below(parent: Target, step: string | number, entry: Entry): Target {
  const { offset, value, isInherited } = entry;
  const isKey = typeof step === "string";
  const name = isKey
    ? `${isInherited ? "the default of " : ""}${quote(step)}`
    : `item ${step + 1} of ${parent.name}`;
  return { data: value, offset, path: extend(parent.path, isKey ? step : ITEM), name };
}

export function resourceTarget(data: Data): Target {
  return { data, offset: data.offset, path: TOP, name: "the resource" };
}
