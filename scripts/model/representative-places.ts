import { Refusal } from "../diagnostics/refusal.js";
import { cached, getOrCompute } from "../syntax/text/cached.js";
import { grouped } from "../syntax/text/grouped.js";
import { ANY_KEY, extend, ITEM, TOP } from "../syntax/text/path.js";
import { rootModels } from "./kinds.js";
import type { Model } from "./model.js";
import type { Pattern } from "./pattern.js";
import type { Place } from "./place.js";
import { advance, keysNamedBy, startOf, type Progress } from "./progress.js";
import type { Child, Shape } from "./shape.js";
import type { Property, Type } from "./types.js";

const MAX_PLACES = 100_000;

/**
 * One place of each kind, shortest first: any other has the same shape as one of these and
 * matches the same `patterns`. So what holds at each of them holds everywhere, though a format's
 * places may be endless. `includes` can leave out a place, and all below it.
 */
function* representativePlaces(
  model: Model,
  patterns: readonly Pattern[],
  includes: (shape: Shape, progress: Progress) => boolean = () => true,
): Generator<Place> {
  const seen = new Map<Shape, Set<string>>();
  const start = advance(startOf(patterns), TOP);
  const queue = rootModels(model).map(({ top }) => ({ place: top, progress: start }));
  for (const { place, progress } of queue) {
    yield place;
    for (const { step, shape } of childrenOf(place.shape, progress)) {
      if (!includes(shape, progress)) continue;
      const further =
        progress.length === 0
          ? progress
          : advance(progress, extend(place.path, step).slice(place.path.length));
      if (!includes(shape, further)) continue;
      const identity = further.length === 0 ? "" : JSON.stringify(further);
      const visited = seen.get(shape) ?? new Set();
      if (visited.has(identity)) continue;
      seen.set(shape, visited.add(identity));
      queue.push({ place: place.via(step, shape), progress: further });
    }
    if (queue.length > MAX_PLACES) {
      const message = `The path patterns create more than the limit of ${MAX_PLACES} different cases. Use fewer * in the rules that describe one key.`;
      throw new Refusal("limit-exceeded", message, { file: model.rules[0]?.source.file });
    }
  }
}

/** The places that a pattern matches, or may match below. */
export function placesMatching(model: Model, patterns: readonly Pattern[]): Generator<Place> {
  return representativePlaces(model, patterns, (_, progress) => progress.length > 0);
}

/** With no patterns, there is one place for each shape. */
export const placesByShape = cached((model: Model) => {
  const places = [...representativePlaces(model, [])];
  const byType = grouped(
    places.flatMap((place) => place.shape.types.map((type) => [type, place] as const)),
  );
  const above = grouped(
    places.flatMap(({ shape }) => shape.children.map((child) => [child.shape, shape] as const)),
  );
  return { places, byType, above };
});

const knownPlaces = cached<Model, Map<string, Place[]>>(() => new Map());

/** One place for each description that `key` can have. With `type`, only places of that type. */
export function placesForKey(model: Model, key: string, type?: Type): readonly Place[] {
  const patterns = model.top.rules.get(key)?.flatMap((rule) => rule.patterns) ?? [];
  const { places, byType, above } = placesByShape(model);
  if (patterns.length === 0) return type ? (byType.get(type) ?? []) : places;

  const identity = [type?.name, ...patterns.map(({ text }) => text)].join("\0");
  return getOrCompute(knownPlaces(model), identity, () => {
    // Few shapes lead to any one type. One that only a pattern has led to may be among them.
    const leading = new Set(type && byType.get(type)?.map(({ shape }) => shape));
    for (const shape of leading) for (const each of above.get(shape) ?? []) leading.add(each);
    const mayLead = (shape: Shape): boolean => !type || leading.has(shape) || !above.has(shape);
    const all = [...representativePlaces(model, patterns, mayLead)];
    return all.filter(({ shape }) => !type || shape.types.includes(type));
  });
}

export function placesOfProperty(model: Model, { name, owner }: Property): readonly Place[] {
  return placesForKey(model, name, owner);
}

/**
 * Beside listed properties, a key that the schema says nothing about leads nowhere: or else under an
 * open root every misspelt pattern would match a place.
 */
function isFollowed(parent: Shape, { open, shape }: Child): boolean {
  return !open || !shape.isBlank || parent.properties.size === 0 || !!parent.extensionPoint;
}

const declaredChildren = cached((shape: Shape) =>
  shape.children.filter((child) => isFollowed(shape, child)),
);

const knownUndeclared = cached<Shape, Map<string, Child[]>>(() => new Map());

/** Empty if the key is declared, is not allowed or leads nowhere. */
function undeclaredChild(shape: Shape, key: string): Child[] {
  return getOrCompute(knownUndeclared(shape), key, () => {
    if (shape.properties.has(key)) return [];
    const child = { step: key, shape: shape.below(key), open: true };
    return isFollowed(shape, child) && shape.allows(key) ? [child] : [];
  });
}

/** The children that the schema declares and, in an open mapping, the keys that the patterns name. */
function childrenOf(shape: Shape, progress: Progress): readonly Child[] {
  if (progress.length === 0) return declaredChildren(shape);
  const keys = shape.isClosed ? [] : [ANY_KEY, ...keysNamedBy(progress).flatMap(candidateKeys)];
  return [
    ...declaredChildren(shape),
    ...keys.flatMap((key) => undeclaredChild(shape, key)),
    ...(shape.holds("array") ? [{ step: ITEM, shape: shape.below(ITEM), open: false }] : []),
  ];
}

/** A `*` in a key passes no `patternProperties`, so a letter or a digit is tried in its place. */
function candidateKeys(key: string): string[] {
  return key.includes("*") ? ["*", "a", "0"].map((filler) => key.replaceAll("*", filler)) : [key];
}
