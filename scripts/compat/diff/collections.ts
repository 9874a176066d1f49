import { quote } from "../../diagnostics/phrases.js";
import { isLooser, neverBothMatch } from "../../pattern/compare.js";
import type { Bound, Schema } from "../../schema/schema.js";
import { match } from "../../text/match.js";
import { ANY_KEY, ITEM, type Step } from "../../text/path.js";
import {
  allowsAnything,
  allowsNothing,
  both,
  NormalForms,
  type Forms,
  type Sides,
  type Stated,
} from "../normal/form.js";
import { boundOf, containsOf, itemAt, tupleLength } from "../normal/keywords.js";
import { entriesOf, schemasOf, type Entries } from "../normal/properties.js";
import { found, type Context, type Difference, type Findings } from "../pair/difference.js";
import { fingerprintsOf } from "../pair/similarity.js";
import type { Effect } from "../policy.js";
import { ofBound, type Bounds } from "./keywords.js";

type Patterned = readonly [string, readonly Stated<Schema>[]];

/** What holds for the keys that users choose. */
export function* ofOtherKeys(forms: Forms): Findings {
  const [old, now] = both(forms, entriesOf);
  const isUnevaluated = [...now.others, ...old.others].at(0)?.by.unevaluatedProperties;
  const keyword = isUnevaluated ? "unevaluatedProperties" : "additionalProperties";
  yield* ofOthers(old.others, now.others, keyword, ANY_KEY);

  const { pairs, gone, fresh } = match<Patterned>(
    { before: [...old.patterns], after: [...now.patterns] },
    [([text]) => text],
    ([was], [is]) => (neverBothMatch(was, is) ? -1 : Number(isLooser(was, is))),
  );
  for (const { before, after } of pairs) {
    const [[was, wasList], [is, isList]] = [before, after];
    const origin = { before: wasList[0]?.by, after: isList[0]?.by, at: ["patternProperties", is] };
    if (was !== is) {
      const kind =
        isLooser(was, is) && onlyLetsIn(after, old, was) ? "pattern-loosened" : "pattern-changed";
      yield found(kind, origin, "A key pattern of patternProperties", { json: was }, { json: is });
    }
    const context = ["patternProperties", { json: is }] as const;
    yield* ofOthers(wasList, isList, `patternProperties ${quote(is)}`, ANY_KEY, context);
  }
  for (const [json, list] of gone) {
    const [before, after] = [schemasOf(list), schemasOf(now.others)];
    const origin = { before: list[0]?.by };
    if (allowsAnything(after) || allowsNothing(before))
      yield found("patternProperties-removed", origin, { json });
    else if (allowsNothing(after)) yield found("patternProperties-closed", origin, { json });
    else yield { pair: { before, after }, step: ANY_KEY, context: ["patternProperties", { json }] };
  }
  for (const [json, list] of fresh) {
    const origin = { after: list[0]?.by, at: ["patternProperties", json] };
    yield found("patternProperties-added", origin, { json }, { schemas: schemasOf(list) });
  }
  if (old.names.length + now.names.length === 0) return;
  const [before, after] = both(forms, (form) => form.all.of(entriesOf(form).names, "string"));
  yield { pair: { before, after }, context: ["propertyNames"] };
}

/** Whether a pattern can only let in keys that were refused, and asks no more of any other. */
function onlyLetsIn([text, list]: Patterned, old: Entries, replaced: string): boolean {
  const isApart = [...old.patterns.keys()].every(
    (each) => each === replaced || neverBothMatch(text, each),
  );
  return allowsNothing(schemasOf(old.others)) && (isApart || allowsAnything(schemasOf(list)));
}

/** A place that may be closed, described or open: a mapping's other keys, or a list's items. */
function* ofOthers(
  old: readonly Stated<Schema>[],
  now: readonly Stated<Schema>[],
  name: string,
  step: Step,
  context?: Context,
): Findings {
  const [before, after] = [schemasOf(old), schemasOf(now)];
  const openness = (schemas: readonly Schema[]): number =>
    allowsNothing(schemas) ? 0 : allowsAnything(schemas) ? 2 : 1;
  const [was, is] = [openness(before), openness(after)];
  if (was === is) {
    if (was > 0 && before.length + after.length > 0)
      yield { pair: { before, after }, step, context };
    return;
  }
  const from = old.find(({ value }) => openness([value]) === was) ?? old[0];
  const to = now.find(({ value }) => openness([value]) === is) ?? now[0];
  const at = to?.value.pointer.slice(to.by.pointer.length).split("/").slice(1, 2);
  const kind = is < was ? "others-narrowed" : "others-widened";
  const origin = { before: from?.by, after: to?.by, at };
  yield found(kind, origin, name, { schemas: before }, { schemas: after });
}

export function* ofItems(forms: Forms): Findings {
  const at = (index: number): [Stated<Schema>[], Stated<Schema>[]] =>
    both(forms, (form) => itemAt(form, index));
  const length = Math.max(...both(forms, tupleLength));
  // An item past either version's `maxItems` is in no file that both could take.
  const most = Math.min(...both(forms, (form) => boundOf(form, "upper")?.value ?? Infinity));
  for (let number = 1; number <= length && number - 1 < most; number++) {
    yield* ofOthers(...at(number - 1), `Item ${number}`, ITEM, ["item", String(number)]);
  }
  const rest = at(Infinity);
  if (length === 0 || most > length)
    yield* ofOthers(...rest, length ? `items after the first ${length}` : "items", ITEM);
  const [old, now] = both(forms, containsOf);
  yield* ofContains({ before: old, after: now }, forms.before.all);

  // `unevaluatedItems` passes over what `contains` matched, and `items` does not.
  const [was, is] = rest.map((side) => side.find(({ value, by }) => value === by.unevaluatedItems));
  if (was && old.length > 0 && (!is || now.length === 0) && rest[1].length > 0) {
    yield found("contains-left-unevaluated", { before: was.by });
  }
}

function* ofContains(tests: Sides<Stated<Schema>[]>, all: NormalForms): Findings {
  const { pairs, gone, fresh } = match(tests, [({ value }) => fingerprintsOf([value], all).join()]);
  for (const { value, by } of gone)
    yield found("contains-removed", { before: by }, { schemas: [value] });
  for (const { value, by } of fresh)
    yield found("contains-added", { after: by, at: ["contains"] }, { schemas: [value] });
  for (const pair of pairs) {
    const bounds = (keyword: Bound, usual?: number): Bounds =>
      both(pair, ({ by }) => {
        const value = by.checks[keyword] ?? usual;
        return value === undefined ? undefined : { keyword, value, by };
      });
    const most = bounds("maxContains");
    yield* ofBound(bounds("minContains", 1), "lower", true);
    yield* ofBound(most, "upper", true);
    const by = { before: pair.before.by, after: pair.after.by, at: ["contains"] };
    const [was, is] = both(pair, ({ value }) => ({ schemas: [value] }));
    // A test that more items pass can take a list over its `maxContains`.
    const summary = (effect: Effect): Difference =>
      found(`contains-${effect === "looser" && !most[1] ? "loosened" : "changed"}`, by, was, is);
    yield { pair: { before: was.schemas, after: is.schemas }, summary };
  }
}
