import { closure, subschemas, type Schema } from "../../schema/read/schema.js";
import { isList, isObject, type Json } from "../../syntax/yaml/data.js";

export const LATEST_DRAFT = "https://json-schema.org/draft/2020-12/schema";

/** The draft that a compiled schema is written in. */
export interface Dialect {
  readonly address: string | undefined;
  readonly container: "$defs" | "definitions";
  /** The files use different drafts, so all are converted to the latest. */
  readonly isMixed: boolean;
}

export function dialectOf(root: Schema, ...others: Schema[]): Dialect {
  const declared = closure([root, ...others], subschemas).flatMap((schema) =>
    [schema.raw, schema.file].flatMap((raw) =>
      isObject(raw) && typeof raw.$schema === "string" ? [raw.$schema] : [],
    ),
  );
  const isMixed = new Set(declared.map((address) => address.replace(/^https?:|#$/g, ""))).size > 1;
  const address = isMixed ? LATEST_DRAFT : declared[0];
  const isOld =
    address === undefined
      ? isObject(root.raw) && "definitions" in root.raw
      : address.includes("draft-0");
  return { address, container: isOld ? "definitions" : "$defs", isMixed };
}

/** Converts a keyword and its value to draft 2020-12. */
export function inLatestDraft(schema: Schema, keyword: string, value: Json): [string, Json][] {
  if (keyword === "items" && isList(value)) return [["prefixItems", value]];
  if (keyword === "additionalItems") return [["items", value]];
  if (/^(exclusiveM|m)(in|ax)imum$/.test(keyword)) {
    const bound = schema.checks[keyword as "minimum"];
    return bound === undefined ? [] : [[keyword, bound]];
  }
  if (keyword !== "dependencies" || !isObject(value)) return [[keyword, value]];
  return (["dependentRequired", "dependentSchemas"] as const).flatMap((name): [string, Json][] => {
    const entries = Object.entries(value).filter(
      ([, each]) => isList(each) === (name === "dependentRequired"),
    );
    return entries.length > 0 ? [[name, Object.fromEntries(entries)]] : [];
  });
}
