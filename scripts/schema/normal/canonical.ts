import { byCodePoint } from "../../diagnostics/order.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import { comparable } from "../../syntax/text/numbers.js";
import { isList, isObject, type Json } from "../../syntax/yaml/data.js";

/** The same for equal values, whatever the order of their keys. */
export function canonical(value: Json): string {
  if (isList(value)) return `[${value.map(canonical).join()}]`;
  if (!isObject(value)) return jsonText(comparable(value));
  const entries = Object.entries(value).sort(([a], [b]) => byCodePoint(a, b));
  return `{${entries.map(([key, each]) => `${jsonText(key)}:${canonical(each)}`).join()}}`;
}
