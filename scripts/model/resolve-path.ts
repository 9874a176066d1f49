import { distance } from "fastest-levenshtein";
import { nearMisses } from "../diagnostics/near-misses.js";
import { extend, ITEM, type Step } from "../syntax/text/path.js";
import type { Model } from "./model.js";
import type { Place } from "./place.js";
import { usesOf } from "./usage.js";

const MOST_SUGGESTED = 3;

/** The place that the steps lead to, whether or not the format has it. */
export function placeAt(model: Model, steps: readonly Step[]): Place {
  return steps.reduce((place, step) => place.down(step), model.top);
}

/** The same, if the schema or a rule knows it. */
export function resolvePath(model: Model, steps: readonly Step[]): Place | undefined {
  let place = model.top;
  let isKnown = true;
  for (const step of steps) {
    isKnown = knows(place, step);
    if (!isKnown && !(step === ITEM ? place.shape.holds("array") : place.shape.allows(step))) {
      return undefined;
    }
    place = place.down(step);
  }
  return isKnown ? place : undefined;
}

/** In an open mapping any key is right, but one that is nearly a property is a slip. */
function knows(place: Place, step: Step): boolean {
  const { shape } = place;
  if (
    step !== ITEM &&
    (shape.properties.has(step) ||
      place.describe(step)?.rule ||
      place.isInDefaults(step) ||
      shape.mayRequire(step))
  )
    return true;
  if (place.down(step).shape.isBlank) return false;
  return step === ITEM || nearMisses(step, shape.properties.keys()).length === 0;
}

/** The right paths that are nearest to a wrong one. */
export function nearestPaths(model: Model, steps: readonly Step[]): string[] {
  const typed = steps.reduce(extend, model.top.path);
  const byDistance = (paths: readonly string[]): string[] =>
    [...new Set(paths)].sort((a, b) => distance(a, typed) - distance(b, typed));

  // Mend the path step by step, as far as that goes.
  let place = model.top;
  let stuck = false;
  for (const step of steps) {
    if (step !== ITEM && knows(place, ITEM) && !knows(place, step)) place = place.item();
    const [mended] = step === ITEM ? [] : nearMisses(step, place.shape.properties.keys());
    if (knows(place, step)) place = place.down(step);
    else if (mended !== undefined) place = place.key(mended);
    else if (step !== ITEM) stuck = true;
    if (stuck) break;
  }
  if (!stuck) return [place.path];

  // Else the last key may be right, and somewhere else.
  const last = steps.findLast((step) => step !== ITEM) ?? "";
  const elsewhere = [...(model.types?.byName.values() ?? [])].flatMap((type) => {
    const keys = type.properties.has(last) ? [last] : nearMisses(last, type.properties.keys());
    return keys.flatMap((key) => usesOf(model, type).map((use) => extend(use.place.path, key)));
  });
  const beside = [...place.shape.properties.keys()].map((key) => extend(place.path, key));
  const candidates = [elsewhere, beside, [place.path]].find((paths) => paths.length > 0) ?? [];
  return byDistance(candidates).slice(0, MOST_SUGGESTED);
}
