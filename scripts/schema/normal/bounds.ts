import { UPPER_BOUNDS, type Bound } from "../read/schema.js";

export const ENDS = ["minimum", "maximum"] as const;
export type End = (typeof ENDS)[number];

/** A bound on a number, or on the size of anything else. */
export interface Limit {
  readonly keyword: Bound;
  readonly value: number;
}

/** A maximum is negated, so that at both ends more is tighter. Among integers, over 0 is from 1. */
export function threshold(limit: Limit, integers: boolean): { at: number; open: boolean } {
  const at = endOf(limit) === "maximum" ? -limit.value : limit.value;
  const open = limit.keyword.startsWith("exclusive");
  return integers ? { at: open ? Math.floor(at) + 1 : Math.ceil(at), open: false } : { at, open };
}

/** Positive where `a` lets less through than `b`. */
export function tightness(a: Limit, b: Limit, integers = false): number {
  const [first, second] = [threshold(a, integers), threshold(b, integers)];
  return first.at - second.at || Number(first.open) - Number(second.open);
}

export function leavesNothing(minimum?: Limit, maximum?: Limit, integers = false): boolean {
  if (!minimum || !maximum) return false;
  const [from, to] = [threshold(minimum, integers), threshold(maximum, integers)];
  return from.at > -to.at || (from.at === -to.at && (from.open || to.open));
}

/** Of several bounds at the same end, the one that counts. */
export function tightest<T extends Limit>(limits: readonly T[]): T | undefined {
  return limits.toSorted((a, b) => tightness(b, a))[0];
}

export function endOf({ keyword }: Limit): End {
  return UPPER_BOUNDS.some((each) => each === keyword) ? "maximum" : "minimum";
}

export function isWithinLimit(amount: number, limit: Limit): boolean {
  if (amount === limit.value) return !limit.keyword.startsWith("exclusive");
  return endOf(limit) === "minimum" ? amount > limit.value : amount < limit.value;
}
