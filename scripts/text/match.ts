import { grouped } from "./grouped.js";

interface Matching<T> {
  readonly pairs: readonly { readonly before: T; readonly after: T }[];
  readonly gone: T[];
  readonly fresh: T[];
}

/** Past this many candidates, what the keys did not match is not scored. */
const MAX_SCORED = 40_000;

/** Pairs things by each key in turn, and what is left by the best score that is not negative. */
export function match<T>(
  { before, after }: Record<"before" | "after", readonly T[]>,
  keys: readonly ((each: T) => unknown)[],
  score: (before: T, after: T) => number = () => 0,
): Matching<T> {
  const partners = new Map<T, T>();
  const [gone, fresh] = [new Set(before), new Set(after)];
  const join = (old: T, now: T | undefined): void => {
    if (now === undefined || !gone.has(old) || !fresh.delete(now)) return;
    gone.delete(old);
    partners.set(old, now);
  };
  for (const key of keys) {
    if (gone.size === 0 || fresh.size === 0) break;
    const waiting = grouped([...fresh].reverse().map((each) => [key(each), each] as const));
    waiting.delete(undefined);
    for (const old of gone) join(old, waiting.get(key(old))?.pop());
  }
  if (gone.size * fresh.size <= MAX_SCORED) {
    const scored = [...gone].flatMap((old) =>
      [...fresh].map((now) => ({ old, now, points: score(old, now) })),
    );
    for (const { old, now, points } of scored.sort((a, b) => b.points - a.points)) {
      if (points >= 0) join(old, now);
    }
  }
  const pairs = before.flatMap((old) => {
    const now = partners.get(old);
    return now === undefined ? [] : [{ before: old, after: now }];
  });
  return { pairs, gone: [...gone], fresh: [...fresh] };
}

/** What only the old things have, and what only the new, as told by a key. */
export function unshared<T>(
  [old, now]: readonly [T[], T[]],
  key: (each: T) => unknown,
): [T[], T[]] {
  const [was, is] = [new Set(old.map(key)), new Set(now.map(key))];
  return [old.filter((each) => !is.has(key(each))), now.filter((each) => !was.has(key(each)))];
}
