import { celEnv, celList, isCelList, isCelMap, type CelList, type CelValue } from "@bufbuild/cel";
import type { Budget } from "./budget.js";
import { unordered } from "./values.js";

const EQUALS = celEnv().funcs.find("_==_");

/** `==`. If the left side is a `set` or a `map` list, the order of the items does not count. */
export function equal(left: CelValue, right: CelValue | undefined, budget: Budget): boolean {
  budget.spend(1);
  if (right === undefined) return false;
  if (isCelList(left) && isCelList(right)) {
    if (left.size !== right.size) return false;
    const isThere = (item: CelValue, index: number): boolean =>
      unordered.has(left) ? contains(left, item, budget) : equal(item, left.get(index), budget);
    return [...right].every(isThere);
  }
  if (isCelMap(left) && isCelMap(right)) {
    const isSame = (key: Parameters<typeof left.get>[0]): boolean =>
      equal(left.get(key) ?? null, right.get(key), budget);
    return left.size === right.size && [...left.keys()].every(isSame);
  }
  return typeof left === "string"
    ? left === right
    : EQUALS?.call(0, undefined, [left, right]) === true;
}

export function contains(list: CelList, value: CelValue, budget: Budget): boolean {
  for (const item of list) if (equal(item, value, budget)) return true;
  return false;
}

/** `+`. In a `set` or a `map` list, an item on the right replaces its like on the left. */
export function joined(left: CelList, right: CelList, budget: Budget): CelList {
  budget.spend(left.size + right.size);
  const keys = unordered.get(left);
  if (!keys) return celList([...left, ...right]);
  const identity = (item: CelValue): CelValue =>
    keys.length > 0 && isCelMap(item) ? celList(keys.map((key) => item.get(key) ?? null)) : item;
  const items = [...left];
  for (const item of right) {
    const index = items.findIndex((each) => equal(identity(each), identity(item), budget));
    items[index < 0 ? items.length : index] = item;
  }
  const list = celList(items);
  unordered.set(list, keys);
  return list;
}

const itemsOf = new WeakMap<CelList, CelValue[]>();

/** Grows the result of `map` or `filter` in place, since nothing else can see it yet. */
export function appended(list: CelList, more: CelList): CelList {
  const items = itemsOf.get(list) ?? [];
  items.push(...more);
  const longer = celList(items);
  itemsOf.set(longer, items);
  return longer;
}
