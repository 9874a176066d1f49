import { kindsText } from "../model/facts.js";
import { broken, relaxed, tightened, type Finding, type Sides } from "./change.js";
import { conditionChanges } from "./condition-changes.js";
import { enumChanges } from "./enum-changes.js";
import type { Facet } from "./facet.js";
import { keywordChanges } from "./keyword-changes.js";
import { listChanges } from "./list-changes.js";
import { otherKeyChanges } from "./other-key-changes.js";
import { propertyChanges } from "./property-changes.js";
import { unionChanges } from "./union-changes.js";

/** Compares one level of two facets, and links what lies below. */
export function* facetChanges(facets: Sides<Facet>): Generator<Finding> {
  const { before, after } = facets;
  if (!before.never && !after.never) {
    yield* unionChanges(facets, changesBesideUnions);
  } else if (before.never !== after.never) {
    const origin = { before: before.members[0], after: after.members[0] };
    const values = `Values of kind ${kindsText([before.family])}`;
    if (after.never) yield tightened(`${values} are no longer allowed`, origin);
    else yield relaxed(`${values} are now allowed`, origin);
  }
}

/** A version that never uses the keyword says nothing by leaving it out. */
function* pluginChanges(facets: Sides<Facet>): Generator<Finding> {
  const [before, after] = [facets.before, facets.after].map(
    ({ members }) =>
      members.find(({ isPlugin }) => isPlugin) ??
      members.findLast(({ isPlugin }) => isPlugin === false),
  );
  if (!before || !after || before.isPlugin === after.isPlugin) return;
  const text = `isSdkExtensionPlugin changes from ${String(before.isPlugin)} to ${String(after.isPlugin)}`;
  yield { ...broken(text, { before, after, at: ["isSdkExtensionPlugin"] }), trend: "none" };
}

function* changesBesideUnions(facets: Sides<Facet>): Generator<Finding> {
  yield* enumChanges(facets);
  yield* keywordChanges(facets);
  if (facets.before.family === "object") {
    yield* pluginChanges(facets);
    yield* propertyChanges(facets);
    yield* otherKeyChanges(facets);
  }
  if (facets.before.family === "array") yield* listChanges(facets);
  yield* conditionChanges(facets);
}
