import { comparable, compareNumbers, type Numeric } from "../../syntax/text/numbers.js";
import { UPPER_BOUNDS, type Bound } from "../read/schema.js";

export const ENDS = ["minimum", "maximum"] as const;
export type End = (typeof ENDS)[number];

/** A bound on a number, or on the size of anything else. */
export interface Limit {
  readonly keyword: Bound;
  readonly value: Numeric;
}

/** A maximum is negated, so that at both ends more is tighter. For integers, `> 0` becomes `>= 1`. */
export function threshold(limit: Limit, integers: boolean): { at: Numeric; open: boolean } {
  const at = comparable(endOf(limit) === "maximum" ? -limit.value : limit.value);
  const open = limit.keyword.startsWith("exclusive");
  if (!integers) return { at, open };
  if (typeof at === "bigint") return { at: open ? at + 1n : at, open: false };
  return { at: open ? Math.floor(at) + 1 : Math.ceil(at), open: false };
}

/** Positive if `a` allows fewer values than `b`. */
export function tightness(a: Limit, b: Limit, integers = false): number {
  const [first, second] = [threshold(a, integers), threshold(b, integers)];
  return compareNumbers(first.at, second.at) || Number(first.open) - Number(second.open);
}

export function leavesNothing(minimum?: Limit, maximum?: Limit, integers = false): boolean {
  if (!minimum || !maximum) return false;
  const [from, to] = [threshold(minimum, integers), threshold(maximum, integers)];
  const order = compareNumbers(from.at, -to.at);
  return order > 0 || (order === 0 && (from.open || to.open));
}

/** Of several bounds at the same end, the one that counts. */
export function tightest<T extends Limit>(limits: readonly T[]): T | undefined {
  return limits.toSorted((a, b) => tightness(b, a))[0];
}

export function endOf({ keyword }: Limit): End {
  return UPPER_BOUNDS.some((each) => each === keyword) ? "maximum" : "minimum";
}

export function isWithinLimit(amount: Numeric, limit: Limit): boolean {
  const order = compareNumbers(amount, limit.value);
  if (order === 0) return !limit.keyword.startsWith("exclusive");
  return endOf(limit) === "minimum" ? order > 0 : order < 0;
}
