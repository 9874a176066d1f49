import { byCodePoint } from "../../diagnostics/order.js";
import { comparable } from "../../syntax/text/numbers.js";
import { exactValue, type Data, type ListData } from "../../syntax/yaml/data.js";
import type { Schema } from "../read/schema.js";
import { applyBounds, fails, type Application } from "./outcome.js";

export function applyToList(application: Application, list: ListData): void {
  const { schema } = application;
  const { length } = list.items;
  applyBounds(application, length, ["maxItems", "minItems"]);

  const { prefixItems, items, contains } = schema;
  const isOverfull = items?.never === true && length > prefixItems.length;
  if (isOverfull) fails(application, { keyword: "maxItems", value: prefixItems.length });
  list.items.forEach((item, index) => {
    const inner = prefixItems[index] ?? items;
    if (inner)
      applyToItem(application, inner === items && isOverfull ? undefined : inner, index, item);
  });
  if (contains) applyContains(application, contains, list);
  if (schema.checks.uniqueItems) findRepeat(application, list);
}

/** `unevaluatedItems`, once all other keywords have had their turn. */
export function applyToOtherItems(application: Application, list: ListData): void {
  const { schema, outcome } = application;
  const inner = schema.unevaluatedItems;
  if (!inner) return;
  const left = [...list.items.entries()].filter(([index]) => !outcome.evaluated?.has(index));
  const [first] = left[0] ?? [];
  const isTail = inner.never && first !== undefined && first + left.length === list.items.length;
  if (isTail) fails(application, { keyword: "maxItems", value: first });
  for (const [index, item] of left)
    applyToItem(application, isTail ? undefined : inner, index, item);
}

function applyToItem(
  application: Application,
  inner: Schema | undefined,
  index: number,
  item: Data,
): void {
  const { outcome, value, tracks } = application;
  if (inner) outcome.addBelow(application.apply(inner, value.child(index, item)));
  if (tracks) outcome.noteEvaluated([index]);
}

function applyContains(application: Application, contains: Schema, list: ListData): void {
  const { schema, outcome, value, tracks } = application;
  const { minContains = 1, maxContains = Infinity } = schema.checks;
  const outcomes = list.items.map((item, index) =>
    application.apply(contains, value.child(index, item)),
  );
  const sure = outcomes.filter(({ verdict }) => verdict === "valid").length;
  const possible = outcomes.flatMap(({ verdict }, index) => (verdict === "invalid" ? [] : [index]));
  if (tracks) outcome.noteEvaluated(possible);
  if (possible.length < minContains || sure > maxContains) {
    fails(application, { keyword: "contains", by: schema, schema: contains });
  } else if (sure < minContains || possible.length > maxContains || tracks) {
    outcome.addDoubts(outcomes);
  }
}

function findRepeat(application: Application, list: ListData): void {
  const seen = new Map<string, number>();
  for (const [index, item] of list.items.entries()) {
    const identity = identityOf(item, index);
    const first = seen.get(identity);
    if (first !== undefined) {
      fails(application, { keyword: "uniqueItems", equalItems: [first, index] });
      return;
    }
    seen.set(identity, index);
  }
}

/** The same for equal data. A value that is not known is like that of no other item. */
function identityOf(data: Data, item: number): string {
  if (data.unknown) return `?${item}`;
  if (data.kind === "list") return `[${data.items.map((each) => identityOf(each, item)).join()}]`;
  if (data.kind === "scalar") {
    const value = comparable(exactValue(data));
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  }
  const entries = [...data.entries].map(
    ([key, { value }]) => JSON.stringify(key) + identityOf(value, item),
  );
  return `{${entries.sort(byCodePoint).join()}}`;
}
