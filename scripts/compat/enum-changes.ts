import { isUnstableName } from "../text/path.js";
import type { Schema } from "../schema/schema.js";
import type { Json } from "../yaml/data.js";
import { added, broken, relaxed, show, showAll, tightened } from "./change.js";
import type { Change, Sides } from "./change.js";
import { choicesOf } from "./choices.js";
import type { Facet } from "./facet.js";
import type { Family } from "./families.js";
import { canonical, type Listed, type Listing } from "./listing.js";

/** These families have so few values that to list them all is to list none. */
const EVERY_VALUE: Partial<Record<Family, readonly Json[]>> = {
  null: [null],
  boolean: [true, false],
};

export function* enumChanges({ before, after }: Sides<Facet>): Generator<Change> {
  const [old, now] = [choicesOf(before).listing, choicesOf(after).listing];
  if (old && now) {
    yield* listedChanges(old, now);
    return;
  }
  const listing = old ?? now;
  if (!listing || EVERY_VALUE[before.family]?.every((each) => listing.has(canonical(each)))) return;
  const facet = old ? before : after;
  const lister = facet.members.find(({ checks }) => checks.enum ?? checks.const !== undefined);
  const values = [...listing.values()];
  const by = lister ?? values[0]?.by;
  if (by) yield listingChange(old ? "removed" : "added", by, lister ? [] : values);
}

function* listedChanges(old: Listing, now: Listing): Generator<Change> {
  const missing = (these: Listing, those: Listing): Listed[] =>
    [...these].filter(([text]) => !those.has(text)).map(([, listed]) => listed);
  const [gone, fresh] = [missing(old, now), missing(now, old)];
  const [[was], [is]] = [gone, fresh];
  if (was?.at[0] === "const" && is?.at[0] === "const" && old.size + now.size === 2) {
    const origin = { before: was.by, after: is.by, at: is.at, exempt: isUnstable(was.value) };
    yield broken(`The const changes from ${show(was.value)} to ${show(is.value)}`, origin);
  } else {
    yield* valuesRemoved(gone);
    yield* valuesAdded(fresh);
  }
}

/** An enum or a const as a whole. `values` are those of its branches, if it is spelt so. */
export function listingChange(
  how: "added" | "removed",
  by: Schema,
  values: readonly Listed[],
): Change {
  const { enum: listed, const: constant = null } = by.checks;
  const all = values.length > 0 ? values.map(({ value }) => value) : (listed ?? [constant]);
  const only = showAll(all, "or") || "nothing";
  return how === "added"
    ? tightened(`The value must now be ${only}`, { after: by, at: [listed ? "enum" : "const"] })
    : relaxed(`The value no longer has to be ${only}`, { before: by });
}

export function* valuesRemoved(values: Iterable<Listed>): Generator<Change> {
  for (const { value, by } of values) {
    yield tightened(`The value ${show(value)} is removed`, {
      before: by,
      exempt: isUnstable(value),
      isOfChoice: true,
    });
  }
}

export function* valuesAdded(values: Iterable<Listed>): Generator<Change> {
  for (const { value, by, at } of values) {
    const origin = { after: by, at, exempt: isUnstable(value), isOfChoice: true };
    yield added(`The value ${show(value)} is added`, origin);
  }
}

export function isUnstable(value: Json): boolean {
  return typeof value === "string" && isUnstableName(value);
}
