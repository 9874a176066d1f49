import { isNumeric } from "../../syntax/text/numbers.js";
import { extend, ITEM, TOP } from "../../syntax/text/path.js";
import { toJson, type Data, type Json, type ScalarData } from "../../syntax/yaml/data.js";

/** `0644` and `1.10` would not come out as they went in. */
function isSpeltAsRead({ value, text }: ScalarData): boolean {
  return !isNumeric(value) || String(value) === text.replace(/\.0$/, "");
}

/** The paths that some files have, in their order, each with its values that hold no reference. */
export function valuesByPath(documents: readonly Data[]): ReadonlyMap<string, readonly Json[]> {
  const found = new Map<string, Json[]>();
  const seen = new Set<Data>();
  const isPlain = (data: Data): boolean =>
    data.kind === "scalar" && !data.unknown && !data.text.includes("${") && isSpeltAsRead(data);

  function visit(data: Data, path: string): void {
    const values = found.get(path) ?? [];
    found.set(path, values);
    if (
      data.kind === "scalar" ? isPlain(data) : data.kind === "list" && data.items.every(isPlain)
    ) {
      values.push(toJson(data));
    }
    if (data.kind === "scalar" || seen.has(data)) return;
    seen.add(data);
    if (data.kind === "list") for (const item of data.items) visit(item, extend(path, ITEM));
    else for (const [key, { value }] of data.entries) visit(value, extend(path, key));
  }

  for (const document of documents) visit(document, TOP);
  return found;
}
