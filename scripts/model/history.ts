import { cached } from "../syntax/text/cached.js";
import type { Model } from "./model.js";
import type { Place } from "./place.js";
import type { Rule, RuleText } from "./rules.js";

/** What the rules say of a format's past. */

interface HistoryEntry extends RuleText {
  readonly rule: Rule;
}

/** What became of a key that once stood here. A key that the schema has, or an extension, is not gone. */
export function removalOf(model: Model, place: Place, key: string): HistoryEntry | undefined {
  return place.shape.properties.has(key) ? undefined : lookUp(model, place, key, "removed");
}

/** The version that brought a key. */
export function sinceOf(model: Model, place: Place, key: string): string | undefined {
  return lookUp(model, place, key, "since")?.text;
}

const rulesOfRemovals = cached(({ rules }: Model) =>
  rules.filter(({ removed }) => removed.size > 0),
);

/** The keys that are gone from a place. */
export function removedKeys(model: Model, place: Place): Map<string, HistoryEntry> {
  const rules = rulesOfRemovals(model).filter((rule) => place.isUnder(rule));
  const removals = new Map<string, HistoryEntry>();
  for (const key of rules.flatMap(({ removed }) => [...removed.keys()])) {
    const removal = removalOf(model, place, key);
    if (removal) removals.set(key, removal);
  }
  return removals;
}

function lookUp(
  model: Model,
  place: Place,
  key: string,
  field: "removed" | "since",
): HistoryEntry | undefined {
  for (const rule of model.history.get(key) ?? []) {
    const written = rule[field].get(key);
    if (written && place.isUnder(rule)) return { ...written, rule };
  }
  return undefined;
}
