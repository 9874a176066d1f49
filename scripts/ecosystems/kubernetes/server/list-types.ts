import type { Finding } from "../../../diagnostics/finding.js";
import { quote, series } from "../../../diagnostics/phrases.js";
import { canonical } from "../../../schema/normal/canonical.js";
import { extend, ITEM } from "../../../syntax/text/path.js";
import { entryAt, toJson, type Data, type JsonObject } from "../../../syntax/yaml/data.js";
import { listKeysOf } from "../keywords.js";
import type { Target } from "../target.js";

/** An error at each item that repeats an earlier one. */
export function repeatedItems({ data, name, path }: Target, schema: JsonObject): Finding[] {
  const keys = listKeysOf(schema);
  if (!keys || data.kind !== "list") return [];
  const seen = new Map<string, number>();
  return data.items.flatMap((item, index): Finding[] => {
    const parts = keys.length === 0 ? [item] : keys.map((key) => entryAt(item, key)?.value);
    const isOfWrongType = keys.length > 0 && item.kind !== "mapping";
    if (isOfWrongType || item.unknown || parts.some(hasUnknownValue)) return [];
    const identity = canonical(parts.map((part) => (part ? [toJson(part)] : [])));
    const first = seen.get(identity);
    seen.set(identity, first ?? index);
    if (first === undefined) return [];
    const isByDefault = [item, data.items[first] ?? item].some((each) =>
      keys.some((key) => entryAt(each, key)?.isInherited),
    );
    const problem =
      keys.length === 0
        ? `is the same as item ${first + 1}`
        : `has the same ${series(keys.map(quote), "and")} as item ${first + 1}`;
    const message = `Item ${index + 1} of ${name} ${problem}${isByDefault ? ", once the defaults are filled in" : ""}. The items must differ${keys.length > 0 ? " in that" : ""}.`;
    const where = { offset: item.offset, path: extend(path, ITEM) };
    return [{ code: "invalid-value", severity: "error", message, ...where }];
  });
}

function hasUnknownValue(data: Data | undefined): boolean {
  if (!data || data.unknown || data.kind === "scalar") return data?.unknown === true;
  const inner = data.kind === "list" ? data.items : [...data.entries.values()].map((e) => e.value);
  return inner.some(hasUnknownValue);
}
