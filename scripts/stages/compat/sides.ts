import { grouped } from "../../syntax/text/grouped.js";

/** The same thing in the old version and in the new. */
export interface Sides<T> {
  readonly before: T;
  readonly after: T;
}

export function both<T, U>({ before, after }: Sides<T>, of: (side: T) => U): [before: U, after: U] {
  return [of(before), of(after)];
}

export function mapSides<T, U>({ before, after }: Sides<T>, of: (side: T) => U): Sides<U> {
  return { before: of(before), after: of(after) };
}

export function inBoth<T>({ before, after }: Sides<T>, holds: (side: T) => unknown): boolean {
  return !!holds(before) && !!holds(after);
}

type Lists<T> = readonly [before: readonly T[], after: readonly T[]];

/** The items that only the old list has, and those that only the new has, compared by `key`. */
export function unshared<T>([old, now]: Lists<T>, key: (each: T) => unknown): [T[], T[]] {
  const [was, is] = [new Set(old.map(key)), new Set(now.map(key))];
  return [old.filter((each) => !is.has(key(each))), now.filter((each) => !was.has(key(each)))];
}

/** With more candidate pairs than this, scoring is skipped as too slow. */
export const MAX_SCORED = 40_000;

/** Pairs items by each key in turn, and the rest by best score. A negative score never pairs. */
export function match<T>(
  [before, after]: Lists<T>,
  keys: readonly ((each: T) => unknown)[],
  score: (before: T, after: T) => number = () => 0,
): { pairs: Sides<T>[]; removed: T[]; added: T[] } {
  const paired = new Map<T, Sides<T>>();
  const [removed, added] = [new Set(before), new Set(after)];
  const join = (old: T, now: T | undefined): void => {
    if (now === undefined || !removed.has(old) || !added.delete(now)) return;
    removed.delete(old);
    paired.set(old, { before: old, after: now });
  };
  for (const key of keys) {
    if (removed.size === 0 || added.size === 0) break;
    const waiting = grouped([...added].reverse().map((each) => [key(each), each] as const));
    waiting.delete(undefined);
    for (const old of removed) join(old, waiting.get(key(old))?.pop());
  }
  const scored = (removed.size * added.size > MAX_SCORED ? [] : [...removed]).flatMap((old) =>
    [...added].map((now) => ({ old, now, points: score(old, now) })),
  );
  for (const { old, now, points } of scored.sort((a, b) => b.points - a.points)) {
    if (points >= 0) join(old, now);
  }
  const pairs = before.flatMap((old) => paired.get(old) ?? []);
  return { pairs, removed: [...removed], added: [...added] };
}
