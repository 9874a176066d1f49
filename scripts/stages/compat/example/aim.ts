import { unionsAndEnumOf } from "../../../schema/normal/unions.js";
import type { Schema } from "../../../schema/read/schema.js";
import { ANY_KEY, ITEM, TOP } from "../../../syntax/text/path.js";
import type { Finder } from "../../sample/search/goal.js";
import { not, notAll, schemaWith, withItem, withKey } from "../../sample/search/made-schemas.js";
import { firstFreeKeys } from "../../sample/search/mappings.js";
import { testOf } from "../../sample/search/negation.js";
import { mergeEach } from "../diff/unions.js";
import { isFormPair, jsonIn, type FormSides, type Link } from "../pair/difference.js";
import { trailOf, type Visit } from "../pair/walk.js";
import { undeclaredKeys } from "./violations.js";

/**
 * A schema for the files that go the way of the walk to a visit, and have a value there that meets
 * `violation` and that the new version refuses. Undefined if no name is found for a key on the way.
 */
export function aimAt(
  visit: Visit,
  violation: readonly Schema[],
  finder: Finder,
): Schema | undefined {
  let allOf = [...violation];
  let isRefused = false;
  for (const { pair, origin } of trailOf(visit).reverse()) {
    if (isFormPair(pair)) {
      allOf.push(schemaWith({ checks: { type: [pair.before.type] } }), ...pair.before.members);
    } else if (!isRefused) {
      // The whole value must be refused, since another branch might take it.
      allOf.push(notAll(pair.after));
      isRefused = true;
    }
    const outer = origin?.from.pair;
    if (!origin || !outer || !isFormPair(outer)) continue;
    const above = stepUp(allOf, origin.link, outer, finder);
    if (!above) return undefined;
    allOf = above;
  }
  return schemaWith({ allOf });
}

/** What the value at the start of a link must meet, for the one at its end to meet `allOf`. */
function stepUp(
  allOf: Schema[],
  link: Link,
  outer: FormSides,
  finder: Finder,
): Schema[] | undefined {
  const { step, declarers, context: [part, term] = [] } = link;
  const value = schemaWith({ allOf });
  const withFirstKey = ([key]: Iterable<string>, schema?: Schema): Schema[] | undefined =>
    key === undefined ? undefined : [withKey(key, schema)];

  if (step === ITEM) {
    const past = Math.max(outer.before.prefixItems.length, outer.after.prefixItems.length);
    return [withItem(part === "item" ? Number(term) - 1 : past, value)];
  }
  if (step === ANY_KEY && !declarers) {
    const pattern = jsonIn(term);
    const keys = undeclaredKeys(outer, typeof pattern === "string" ? pattern : undefined, finder);
    return withFirstKey(keys, value);
  }
  if (step !== undefined) return [withKey(step, value)];
  if (part === "propertyNames")
    return withFirstKey(
      firstFreeKeys(outer.before, { schemas: [], path: TOP, wanted: [] }, finder, allOf),
    );
  if (typeof term === "object" && "test" in term)
    return [...allOf, part === "then" ? testOf(term) : not(testOf(term))];
  // A form leaves out a branch that is only a `$ref`, and the search needs it to know which is taken.
  const branches = unionsAndEnumOf(outer.before).unions.flatMap((each) =>
    mergeEach(outer.before, each),
  );
  return [
    ...allOf,
    ...branches.filter(({ merged }) => merged === link.pair.before).map((b) => b.schema),
  ];
}
