import { cached } from "../syntax/text/cached.js";
import { rootModels } from "./kinds.js";
import type { Model } from "./model.js";
import type { Place } from "./place.js";
import type { Shape } from "./shape.js";
import type { Property, Type } from "./types.js";

/** A place, with the key that leads to it: for a list item or a user's own key, the nearest above. */
interface Use {
  readonly place: Place;
  readonly property: Property | undefined;
}

export const SHORTEST = 20;

interface Usage {
  readonly uses: ReadonlyMap<Type, readonly Use[]>;
  readonly recurring: ReadonlySet<Type>;
}

/**
 * The shortest places of a type, shortest first: `SHORTEST` of them and, to show that there are
 * more, one beyond. Leaving each shape that many times finds them without listing every place.
 */
export function usesOf(model: Model, type: Type): readonly Use[] {
  return usage(model).uses.get(type) ?? [];
}

/** Whether it also stands at places that `usesOf` leaves out, since they only repeat a structure. */
export function recurs(model: Model, type: Type): boolean {
  return usage(model).recurring.has(type);
}

const usage = cached((model: Model): Usage => {
  const uses = new Map<Type, Use[]>();
  const visits = new Map<Shape, number>();
  const repeated = new Set<Shape>();
  const queue: (Use & { above?: Use })[] = rootModels(model).map(({ top }) => ({
    place: top,
    property: undefined,
  }));
  const repeatsAncestor = (use: (typeof queue)[number]): boolean => {
    const { shape } = use.place;
    for (let at: typeof use | undefined = use.above; at; at = at.above) {
      const { types } = at.place.shape;
      const isAlike =
        types.length > 0 &&
        types.length === shape.types.length &&
        types.every((type, i) => type === shape.types[i]);
      if (
        at.place.shape === shape ||
        (isAlike && shape.children.length === at.place.shape.children.length)
      )
        return true;
    }
    return false;
  };
  for (const use of queue) {
    const { path, shape } = use.place;
    for (const each of shape.types) {
      const found = uses.get(each) ?? [];
      if (found.length <= SHORTEST && !found.some(({ place }) => place.path === path))
        uses.set(each, [...found, use]);
    }
    if (repeatsAncestor(use)) {
      repeated.add(shape);
      continue;
    }
    for (const { step, shape: next, open } of shape.children) {
      const visited = visits.get(next) ?? 0;
      if (visited > SHORTEST) continue;
      visits.set(next, visited + 1);
      const property = step === null || open ? use.property : shape.properties.get(step);
      queue.push({ place: use.place.via(step, next), property, above: use });
    }
  }
  for (const { children } of repeated) for (const { shape } of children) repeated.add(shape);
  return { uses, recurring: new Set([...repeated].flatMap((shape) => shape.types)) };
});
