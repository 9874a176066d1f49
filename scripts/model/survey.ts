import { Refusal } from "../diagnostics/refusal.js";
import { grouped } from "../text/grouped.js";
import type { Model } from "./model.js";
import { ANY_KEY, extend, ITEM, TOP } from "../text/path.js";
import type { Pattern } from "./pattern.js";
import type { Place } from "./place.js";
import { advance, keysNamedBy, startOf, type Progress } from "./progress.js";
import type { Shape, Way } from "./shape.js";
import type { Property, Type } from "./types.js";

const MAX_PLACES = 100_000;

/**
 * Places that stand for all, shortest first: any other has the same shape as one of these and
 * matches the same `patterns`. So what holds at each of them holds everywhere, though a format's
 * places may be endless.
 */
export function* survey(
  model: Model,
  patterns: readonly Pattern[],
  reach: "everywhere" | "while-matching" = "everywhere",
): Generator<Place> {
  const seen = new Map<Shape, Set<string>>();
  const queue = [{ place: model.top, progress: advance(startOf(patterns), TOP) }];
  for (const { place, progress } of queue) {
    yield place;
    for (const { step, shape } of waysFrom(place.shape, progress)) {
      const further =
        progress.length === 0
          ? progress
          : advance(progress, extend(place.path, step).slice(place.path.length));
      if (reach === "while-matching" && further.length === 0) continue;
      const identity = further.length === 0 ? "" : JSON.stringify(further);
      const visited = seen.get(shape) ?? new Set();
      if (visited.has(identity)) continue;
      seen.set(shape, visited.add(identity));
      queue.push({ place: place.via(step, shape), progress: further });
    }
    if (queue.length > MAX_PLACES) {
      const message = `The patterns tell apart more than the limit of ${MAX_PLACES} kinds of place. Use fewer * in the rules that describe one key.`;
      throw new Refusal("limit-exceeded", message, { file: model.rules[0]?.source.file });
    }
  }
}

interface Survey {
  readonly places: readonly Place[];
  readonly byType: ReadonlyMap<Type, readonly Place[]>;
}

const surveys = new WeakMap<Model, Map<string, Survey>>();

/** Places that stand for all, as far as the description of `key` goes. */
export function surveyFor(model: Model, key: string): readonly Place[] {
  return sharedSurvey(model, key).places;
}

/** Those of them at which a property's type is. */
export function placesOfProperty(model: Model, { name, owner }: Property): readonly Place[] {
  return sharedSurvey(model, name).byType.get(owner) ?? [];
}

/** Only the rules that describe a key matter to it, and keys with the same patterns share a survey. */
function sharedSurvey(model: Model, key: string): Survey {
  const known = surveys.get(model) ?? new Map<string, Survey>();
  const patterns = model.top.rules.get(key)?.flatMap((rule) => rule.patterns) ?? [];
  const identity = patterns.map(({ text }) => text).join("\0");
  let found = known.get(identity);
  if (!found) {
    const places = [...survey(model, patterns)];
    const typed = places.flatMap((place) =>
      place.shape.types.map((type) => [type, place] as const),
    );
    found = { places, byType: grouped(typed) };
    surveys.set(model, known.set(identity, found));
  }
  return found;
}

/**
 * The schema's own ways down and, in an open mapping, the keys that the patterns name. Beside
 * listed properties, a key that the schema says nothing about leads nowhere: or else under an open
 * root every misspelt pattern would match a place.
 */
function waysFrom(shape: Shape, progress: Progress): Way[] {
  const leadsOn = (way: Way): boolean =>
    !way.open || !way.shape.isBlank || shape.properties.size === 0 || !!shape.extensionPoint;
  const ways = shape.ways.filter(leadsOn);
  if (progress.length === 0) return ways;

  const named = (shape.isClosed ? [] : [ANY_KEY, ...keysNamedBy(progress).flatMap(spellings)])
    .filter((key) => !shape.properties.has(key) && shape.allows(key))
    .map((key) => ({ step: key, shape: shape.below(key), open: true }))
    .filter(leadsOn);
  const anyItem = { step: ITEM, shape: shape.below(ITEM), open: false };
  return [...ways, ...named, ...(shape.holds("array") ? [anyItem] : [])];
}

/** A `*` in a key passes no `patternProperties`, so a letter or a digit is tried in its place. */
function spellings(key: string): string[] {
  return key.includes("*") ? ["*", "a", "0"].map((filler) => key.replaceAll("*", filler)) : [key];
}
