import { removalOf, removedKeys } from "../../model/history.js";
import type { Model } from "../../model/model.js";
import { extend, ITEM, type Step } from "../../syntax/text/path.js";
import type { Place } from "../../model/place.js";
import { usesOf } from "../../model/usage.js";
import { joinLines, linesOf } from "../../syntax/text/prose.js";
import { locate } from "../../syntax/text/source.js";
import type { Explanation } from "./explanation.js";

/** For a path that ends at a key which is gone, or leads through one. */
export function explainRemoved(model: Model, steps: readonly Step[]): Explanation | undefined {
  let place = model.top;
  for (const step of steps) {
    const explanation = step === ITEM ? undefined : explainAt(model, place, step);
    if (explanation) return explanation;
    place = place.down(step);
  }
  return undefined;
}

/** For such a key's name alone. */
export function explainRemovedAnywhere(model: Model, key: string): Explanation | undefined {
  const types = model.history.has(key) ? [...(model.types?.byName.values() ?? [])] : [];
  const found = types.flatMap((type) =>
    usesOf(model, type).flatMap(({ place }) => explainAt(model, place, key) ?? []),
  );
  const places = [...new Set(found.flatMap(({ path }) => path ?? []))];
  return found[0] && { ...found[0], ...(places.length > 1 && { places }) };
}

export function removedMembers(model: Model, place: Place): Pick<Explanation, "removedKeys"> {
  const members = [...removedKeys(model, place)].map(([name, { text }]) => ({
    name,
    summary: joinLines([text]),
  }));
  return members.length > 0 ? { removedKeys: members } : {};
}

function explainAt(model: Model, place: Place, key: string): Explanation | undefined {
  const removal = removalOf(model, place, key);
  if (!removal) return undefined;
  const { file, line } = locate(removal.rule.source, removal.offset);
  return {
    path: extend(place.path, key),
    description: linesOf(removal.text).join("\n"),
    source: { file, line, rule: removal.rule.type },
    constraints: [],
    stability: "removed",
    deprecated: false,
    extensionPoint: false,
    values: [],
    keys: [],
  };
}
