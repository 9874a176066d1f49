import { kindsText } from "../model/facts.js";
import { essenceOf } from "../model/value.js";
import { branches, closure, conjuncts, isBare, type Schema } from "../schema/schema.js";
import { flatten } from "../text/prose.js";
import { branchAdded, branchRemoved } from "./branch-wording.js";
import { added, broken, relaxed, show, tightened } from "./change.js";
import type { Change, Finding, Origin, Sides } from "./change.js";
import { choicesOf } from "./choices.js";
import { listingChange, valuesAdded, valuesRemoved } from "./enum-changes.js";
import type { Facet, Facets } from "./facet.js";
import { FAMILIES, statedFamilies, statedKinds, type Family } from "./families.js";
import { canonical } from "./listing.js";

type Heads = Sides<readonly Schema[]>;

/** Compares what holds for a value of any kind, and links the facets that both versions have. */
export function* valueChanges(heads: Heads, facets: Facets): Generator<Finding> {
  if (isSameRemote(heads.before, heads.after) || isSameRemote(heads.after, heads.before)) return;
  const [before, after] = [statedFamilies(heads.before), statedFamilies(heads.after)];
  const facetsOf = (family: Family): Sides<Facet> => ({
    before: facets.of(heads.before, family),
    after: facets.of(heads.after, family),
  });
  const shared = before.filter((family) => after.includes(family)).map(facetsOf);
  const retyped = typeChange(heads, shared);
  if (retyped) yield retyped;
  else {
    const unshared = FAMILIES.filter((each) => before.includes(each) !== after.includes(each));
    for (const family of unshared) yield* familyChanges(heads, facetsOf(family));
  }
  yield* defaultChanges(heads);
  yield* deprecationChanges(heads);
  yield* behaviorChanges(heads);
  for (const pair of shared) yield { pair };
}

/** One version has a copy of the remote schema that the other only names. */
function isSameRemote(
  [named, more]: readonly Schema[],
  [copied, second]: readonly Schema[],
): boolean {
  if (!named?.remote || copied?.copyOf !== named.remote || (more ?? second)) return false;
  return isBare({ ...named, remote: undefined }) && isBare(copied);
}

function isListed(facet: Facet): boolean {
  return choicesOf(facet).listing !== undefined;
}

function nearest(heads: readonly Schema[], has: (schema: Schema) => unknown): Schema | undefined {
  return closure(heads, conjuncts).find(has);
}

const isUnion = (schema: Schema): boolean => branches(schema).length > 0;
const isEnum = ({ checks }: Schema): boolean => !!checks.enum || checks.const !== undefined;

/** The definition that a value refers to. */
export function definitionName(heads: readonly Schema[]): string | undefined {
  return heads.flatMap(essenceOf).find(({ definedAs }) => definedAs)?.definedAs;
}

function typeChange(heads: Heads, shared: readonly Sides<Facet>[]): Change | undefined {
  const [was, is] = [statedKinds(heads.before), statedKinds(heads.after)];
  if (was.join() === is.join()) return undefined;
  const typed = (side: readonly Schema[]): Schema | undefined =>
    nearest(side, (s) => s.checks.type);
  const [before, after] = [typed(heads.before), typed(heads.after)];
  const sides = [heads.before, heads.after];
  const numbers = shared.find((pair) => pair.before.family === "number");
  const isRenumbered =
    numbers &&
    was.includes("number") !== is.includes("number") &&
    !(isListed(numbers.before) && isListed(numbers.after));

  // With `type` as it was, a kind that comes or goes is a matter of branches or of enum values.
  const isSameKeyword =
    before?.checks.type?.toSorted().join() === after?.checks.type?.toSorted().join();
  const isByBranch = sides.every((side) => nearest(side, (s) => isUnion(s) || isEnum(s)));
  const isByEnum = !before && sides.some((side) => nearest(side, isEnum));
  if (isSameKeyword && ((isByBranch && !isRenumbered) || (isByEnum && !isByBranch)))
    return undefined;

  const [from, to] = sides.map(definitionName);
  const named = (name: string | undefined, kinds: string): string =>
    name === undefined || from === to ? kinds : `${name} (${kinds})`;
  const text = `The type changes from ${named(from, kindsText(was))} to ${named(to, kindsText(is))}`;
  // A property that is pointed at another definition has changed; neither definition has.
  const origin: Origin =
    before && after && before.definedAs === after.definedAs
      ? { before, after, at: ["type"] }
      : { before: heads.before[0], after: heads.after[0], at: ["type"] };
  const gained = is.filter((kind) => !was.includes(kind));
  if (gained.length === 0) return tightened(text, origin);
  if (was.some((kind) => !is.includes(kind))) return broken(text, origin);
  return gained.join() === "null"
    ? relaxed(text, origin)
    : { ...broken(text, origin), trend: "looser" };
}

/** A family that only one version has, by a branch or by enum values. */
function* familyChanges(heads: Heads, pair: Sides<Facet>): Generator<Change> {
  const isLost = pair.after.never;
  const [facet, own, other] = isLost
    ? [pair.before, heads.before, heads.after]
    : [pair.after, heads.after, heads.before];
  const { listing } = choicesOf(facet);
  const holder = nearest(own, isUnion);
  const lister = nearest(other, isEnum);
  if (listing) {
    yield* isLost ? valuesRemoved(listing.values()) : valuesAdded(listing.values());
  } else if (holder) {
    const taking = branches(holder).filter((each) => statedFamilies([each]).includes(facet.family));
    for (const schema of taking) {
      const branch = { schema, facet: facet.facets.of([schema], facet.family) };
      yield isLost ? branchRemoved(branch) : branchAdded(branch);
    }
  } else {
    const origin = { before: heads.before[0], after: heads.after[0] };
    const kinds = `kind ${kindsText([facet.family])}`;
    if (lister) yield listingChange(isLost ? "added" : "removed", lister, []);
    else if (isLost) yield tightened(`Values of ${kinds} are no longer allowed`, origin);
    else yield relaxed(`Values of ${kinds} are now allowed`, origin);
  }
}

/** The schema with the default or, where only its branches have one, each of those. */
function defaulters(heads: readonly Schema[]): Schema[] {
  const has = (schema: Schema): boolean => schema.default !== undefined;
  const own = heads.flatMap(essenceOf).find(has);
  if (own) return [own];
  return closure(heads, (s) => (has(s) ? [] : [...conjuncts(s), ...branches(s)])).filter(has);
}

function* defaultChanges(heads: Heads): Generator<Change> {
  const [old, now] = [defaulters(heads.before), defaulters(heads.after)];
  const textOf = (schema: Schema): string => canonical(schema.default ?? null);
  const without = (these: Schema[], those: Schema[]): Schema | undefined => {
    const texts = new Set(those.map(textOf));
    return these.find((each) => !texts.has(textOf(each)));
  };
  const [before, after] = [without(old, now), without(now, old)];
  const [was, is] = [before, after].map((schema) => show(schema?.default ?? null));
  const origin = { before, after, at: ["default"] };
  let change: Change | undefined;
  if (before && after) change = broken(`The default changes from ${was} to ${is}`, origin);
  else if (before) change = broken(`The default ${was} is removed`, origin);
  else if (after) change = added(`The default ${is} is now written down`, origin);
  if (change) yield { ...change, trend: "none" };
}

/** Only a person can tell whether other words mean another behaviour. */
function* behaviorChanges(heads: Heads): Generator<Change> {
  for (const keyword of ["defaultBehavior", "nullBehavior"] as const) {
    const [before, after] = [heads.before, heads.after].map((side) =>
      side.flatMap(essenceOf).find((each) => each[keyword]),
    );
    const [was, is] = [before, after].map((each) =>
      each ? show(flatten([each[keyword] ?? ""])) : "none",
    );
    if (was === is) continue;
    const text = `${keyword} changes from ${was} to ${is}, which a person must judge`;
    yield { before, after, at: [keyword], verdict: "review", trend: "none", keyword, text };
  }
}

function* deprecationChanges(heads: Heads): Generator<Change> {
  const [before, after] = [heads.before, heads.after].map((side) =>
    side.flatMap(essenceOf).find(({ deprecated }) => deprecated),
  );
  const origin = { before, after, at: ["deprecated"], trend: "none" } as const;
  if (after && !before) yield { ...origin, verdict: "deprecated", text: "It is now deprecated" };
  if (before && !after) yield { ...origin, verdict: "relaxed", text: "It is no longer deprecated" };
}
