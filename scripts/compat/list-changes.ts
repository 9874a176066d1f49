import { ITEM } from "../text/path.js";
import type { Schema } from "../schema/schema.js";
import { broken, relaxed, tightened, unjudged, type Finding, type Sides } from "./change.js";
import type { Facet, Stated } from "./facet.js";
import { statedFamilies } from "./families.js";
import { containsOf, itemAt, tupleLength } from "./items.js";
import { limitChanges } from "./keyword-changes.js";
import { fingerprint, match } from "./likeness.js";
import { limitOf, type Limit } from "./limits.js";
import { sketch, slotChanges } from "./slot-changes.js";

export function* listChanges(facets: Sides<Facet>): Generator<Finding> {
  const { before, after } = facets;
  const at = (index: number): Sides<Stated<Schema>[]> => ({
    before: itemAt(before, index),
    after: itemAt(after, index),
  });
  const length = Math.max(tupleLength(before), tupleLength(after));
  // An item past either version's `maxItems` is in no file that both could take.
  const most = Math.min(...[before, after].map((f) => limitOf(f, "upper")?.value ?? Infinity));
  for (let index = 0; index < Math.min(length, most); index++) {
    const slot = { name: `Item ${index + 1}`, step: ITEM, aside: `In item ${index + 1}` };
    yield* slotChanges(at(index), slot);
  }
  if (length === 0 || most > length) {
    const name = length === 0 ? "items" : `items after the first ${length}`;
    yield* slotChanges(at(Infinity), { name, step: ITEM });
  }
  yield* containsChanges(facets);

  // `unevaluatedItems` passes over what `contains` matched, and `items` does not.
  const [was, is] = [before, after].map((facet) =>
    itemAt(facet, Infinity).find(({ value, by }) => value === by.unevaluatedItems),
  );
  if (was && containsOf(before).length > 0 && (!is || containsOf(after).length === 0)) {
    const isOpen = itemAt(after, Infinity).length === 0;
    if (!isOpen)
      yield unjudged("unevaluatedItems no longer goes with contains", { before: was.by });
  }
}

function* containsChanges(facets: Sides<Facet>): Generator<Finding> {
  const print = ({ value }: Stated<Schema>): string =>
    statedFamilies([value])
      .map((family) => fingerprint(facets.before.facets.of([value], family)))
      .join();
  const { pairs, gone, fresh } = match(
    { before: containsOf(facets.before), after: containsOf(facets.after) },
    [print],
  );
  for (const { value, by } of gone) {
    yield relaxed(`contains (${sketch([value])}) is removed`, { before: by });
  }
  for (const { value, by } of fresh) {
    yield tightened(`contains (${sketch([value])}) is added`, { after: by, at: ["contains"] });
  }
  for (const { before, after } of pairs) {
    yield* limitChanges({ before: fewest(before.by), after: fewest(after.by) }, "lower", true);
    yield* limitChanges({ before: most(before.by), after: most(after.by) }, "upper", true);
    const origin = { before: before.by, after: after.by, at: ["contains"] };
    const [was, is] = [sketch([before.value]), sketch([after.value])];
    const text = was === is ? `contains (${is}) changes` : `contains changes from ${was} to ${is}`;
    yield {
      pair: { before: [before.value], after: [after.value] },
      // A test that more items pass can take a list over its `maxContains`.
      summary: (trend) =>
        trend === "looser" && !most(after.by)
          ? relaxed(`${text}, and matches more`, origin)
          : broken(`${text}, in a way that is not known to be looser`, origin),
    };
  }
}

function fewest(by: Schema): Limit {
  return { keyword: "minContains", value: by.checks.minContains ?? 1, by };
}

function most(by: Schema): Limit | undefined {
  const value = by.checks.maxContains;
  return value === undefined ? undefined : { keyword: "maxContains", value, by };
}
