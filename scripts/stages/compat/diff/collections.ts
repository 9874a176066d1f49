import { quote } from "../../../diagnostics/phrases.js";
import type { NormalForm } from "../../../schema/normal/form.js";
import { allowsAnything, allowsNothing } from "../../../schema/normal/json-types.js";
import { schemasOf, type Applied, type StatedLimit } from "../../../schema/normal/keywords.js";
import { stepTo, type Bound, type Schema } from "../../../schema/read/schema.js";
import { isLooser, neverBothMatch } from "../../../syntax/regex/compare.js";
import { ANY_KEY, ITEM } from "../../../syntax/text/path.js";
import {
  change,
  type Difference,
  type Findings,
  type FormSides,
  type Link,
} from "../pair/difference.js";
import { fingerprints } from "../pair/similarity.js";
import type { Effect } from "../policy.js";
import { both, mapSides, match, type Sides } from "../sides.js";
import { diffBound } from "./keywords.js";

/** Compares `additionalProperties`, `patternProperties` and `propertyNames`. */
export function* diffOtherKeys(forms: FormSides): Findings {
  const { before: old, after: now } = forms;
  const isUnevaluated = (now.otherKeys[0] ?? old.otherKeys[0])?.by.unevaluatedProperties;
  const keyword = isUnevaluated ? "unevaluatedProperties" : "additionalProperties";
  yield* diffEntries({ before: old.otherKeys, after: now.otherKeys }, keyword, { step: ANY_KEY });

  const { pairs, removed, added } = match(
    both(forms, ({ patternProperties }) => [...patternProperties]),
    [([text]) => text],
    ([was], [is]) => (neverBothMatch(was, is) ? -1 : Number(isLooser(was, is))),
  );
  const linkFor = (json: string): LinkPosition => ({
    step: ANY_KEY,
    context: ["patternProperties", { json }],
  });
  for (const pair of pairs) {
    const [was, is] = both(pair, ([text]) => text);
    const applied = mapSides(pair, ([, all]) => all);
    const origin = { ...mapSides(applied, ([first]) => first?.by), at: ["patternProperties", is] };
    if (was !== is) {
      const isWider = isLooser(was, is) && onlyAllowsMore(pair.after, old, was);
      const terms = ["A key pattern of patternProperties", { json: was }, { json: is }];
      yield change(isWider ? "pattern-loosened" : "pattern-changed", origin, ...terms);
    }
    yield* diffEntries(applied, `patternProperties ${quote(is)}`, linkFor(is));
  }
  for (const [json, applied] of removed) {
    const [before, after] = [schemasOf(applied), schemasOf(now.otherKeys)];
    const origin = { before: applied[0]?.by };
    if (allowsAnything(after) || allowsNothing(before))
      yield change("patternProperties-removed", origin, { json });
    else if (allowsNothing(after)) yield change("patternProperties-closed", origin, { json });
    else yield { pair: { before, after }, ...linkFor(json) };
  }
  for (const [json, applied] of added) {
    const origin = { after: applied[0]?.by, at: ["patternProperties", json] };
    yield change("patternProperties-added", origin, { json }, schemasOf(applied));
  }
  if (old.propertyNames.length + now.propertyNames.length === 0) return;
  const pair = mapSides(forms, ({ cache, propertyNames }) => cache.of(propertyNames, "string"));
  yield { pair, context: ["propertyNames"] };
}

/** Whether a wider pattern only allows keys that were forbidden, and constrains no other key. */
function onlyAllowsMore([text, applied]: [string, Applied], old: NormalForm, was: string): boolean {
  const others = [...old.patternProperties.keys()].filter((each) => each !== was);
  const isApart = others.every((each) => neverBothMatch(text, each));
  return allowsNothing(schemasOf(old.otherKeys)) && (isApart || allowsAnything(schemasOf(applied)));
}

type LinkPosition = Pick<Link, "step" | "context">;

function openness(applied: Applied): "closed" | "described" | "open" {
  if (allowsNothing(schemasOf(applied))) return "closed";
  return allowsAnything(schemasOf(applied)) ? "open" : "described";
}

/** Compares the schemas for a mapping's undeclared keys, or for a list's items. */
function* diffEntries(sides: Sides<Applied>, name: string, position: LinkPosition): Findings {
  const pair = mapSides(sides, schemasOf);
  const [was, is] = both(sides, openness);
  if (was === is) {
    if (was !== "closed" && pair.before.length + pair.after.length > 0) yield { pair, ...position };
    return;
  }
  const from = sides.before.find((each) => openness([each]) === was) ?? sides.before[0];
  const to = sides.after.find((each) => openness([each]) === is) ?? sides.after[0];
  const origin = { before: from?.by, after: to?.by, at: to && stepTo(to.value, to.by) };
  const verbs = { closed: "opened", described: "widened", open: "narrowed" } as const;
  yield change(
    `others-${is === "closed" ? is : verbs[was]}`,
    origin,
    name,
    pair.before,
    pair.after,
  );
}

export function* diffItems(forms: FormSides): Findings {
  const length = Math.max(...both(forms, ({ prefixItems }) => prefixItems.length));
  // No file that is valid in both versions has an item past the lower `maxItems`.
  const maxItems = Math.min(...both(forms, ({ maximum }) => Number(maximum?.value ?? Infinity)));
  for (let index = 0; index < length && index < maxItems; index++) {
    const item = mapSides(forms, ({ prefixItems, items }) => prefixItems[index] ?? items);
    yield* diffEntries(item, `Item ${index + 1}`, {
      step: ITEM,
      context: ["item", `${index + 1}`],
    });
  }
  const rest = mapSides(forms, ({ items }) => items);
  if (length === 0 || maxItems > length)
    yield* diffEntries(rest, length ? `items after the first ${length}` : "items", { step: ITEM });
  yield* diffContains(forms);

  // `unevaluatedItems` skips the items that `contains` matched, and `items` does not.
  const [was, is] = both(forms, ({ items, contains }) => {
    return contains[0] && items.find(({ value, by }) => value === by.unevaluatedItems);
  });
  if (was && !is && rest.after[0]) yield change("contains-left-unevaluated", { before: was.by });
}

function* diffContains(forms: FormSides): Findings {
  const tests = both(forms, ({ contains }) => contains);
  const { pairs, removed, added } = match(tests, [
    ({ value }) => fingerprints([value], forms.before),
  ]);
  for (const { value, by } of removed) yield change("contains-removed", { before: by }, [value]);
  for (const { value, by: after } of added)
    yield change("contains-added", { after, at: ["contains"] }, [value]);
  for (const each of pairs) {
    const holders = mapSides(each, ({ by }) => by);
    const pair = mapSides(each, ({ value }) => [value]);
    yield* diffBound(...both(holders, (by) => limit(by, "minContains", 1)), "minimum", true);
    yield* diffBound(...both(holders, (by) => limit(by, "maxContains")), "maximum", true);
    // If more items match `contains`, a list can exceed its `maxContains`.
    const looser = limit(holders.after, "maxContains") ? "contains-changed" : "contains-loosened";
    const origin = { ...holders, at: ["contains"] };
    const summary = (effect: Effect): Difference =>
      change(effect === "looser" ? looser : "contains-changed", origin, pair.before, pair.after);
    yield { pair, summary };
  }
}

function limit(by: Schema, keyword: Bound, fallback?: number): StatedLimit | undefined {
  const value = by.checks[keyword] ?? fallback;
  return value === undefined ? undefined : { keyword, value, by };
}
