import { quote } from "../diagnostics/phrases.js";
import { kindsText } from "../model/facts.js";
import { isUnstableName } from "../text/path.js";
import { subschemas, type Schema } from "../schema/schema.js";
import { branchText } from "./branch-wording.js";
import { added, broken, relaxed, tightened, unjudged } from "./change.js";
import type { Change, Finding, Link, Origin, Sides } from "./change.js";
import { choicesOf, isPlain } from "./choices.js";
import { entriesOf, schemasOf, valueAt } from "./entries.js";
import { allowsAnything, allowsNothing, type Facet, type Stated } from "./facet.js";
import { statedFamilies, statedKinds } from "./families.js";
import { fingerprint } from "./likeness.js";
import { limitOf } from "./limits.js";
import { dependenciesOf } from "./outline.js";
import { isNewKey } from "./overlap.js";
import { sketch } from "./slot-changes.js";

/** The keys that a mapping declares, and which of them it requires. */
export function* propertyChanges(facets: Sides<Facet>): Generator<Finding> {
  const [old, now] = [entriesOf(facets.before), entriesOf(facets.after)];
  // A pattern that both versions have is compared once, and not again at each key that it matches.
  const [oldPatterns, newPatterns] = [patternsIn(facets.before), patternsIn(facets.after)];
  const isInBoth = (text: string): boolean => oldPatterns.has(text) && newPatterns.has(text);
  const settled = new Set<string>();

  for (const key of new Set([...old.declared.keys(), ...now.declared.keys()])) {
    const isInEach = old.declared.has(key) && now.declared.has(key);
    if (isInEach && isSameLeaf(valueAt(facets.before, key), valueAt(facets.after, key))) continue;
    const [was, is] = [declaration(facets.before, key), declaration(facets.after, key)];
    const exempt = isUnstableName(key) || (was ?? is)?.value.extension === true;
    // A built-in component that is left to a third party is no longer promised.
    if (was && is && (was.value.extension || !is.value.extension)) {
      const before = valueAt(facets.before, key, isInBoth);
      const after = valueAt(facets.after, key, isInBoth);
      yield {
        pair: { before, after },
        step: key,
        declarers: { before: was.by, after: is.by },
        exempt,
      };
    } else if (was) {
      settled.add(key);
      yield propertyRemoved(key, was);
    } else if (is) {
      settled.add(key);
      yield* propertyAdded(facets, key, is);
    } else {
      yield* banChanges(facets, key);
    }
  }
  for (const [key, after] of now.required) {
    if (old.required.has(key) || settled.has(key)) continue;
    // No exemption: a file that does without an experimental key would have to gain it.
    yield tightened("The property is now required", { after, key, at: ["required"] });
  }
  for (const [key, before] of old.required) {
    if (now.required.has(key) || (settled.has(key) && old.declared.has(key))) continue;
    const exempt = isUnstableName(key);
    yield relaxed("The property is no longer required", { before, key, exempt });
  }
  yield* dependencyChanges(facets);
}

/** Most properties are a few keywords that have not changed, and need no facets. */
function isSameLeaf(before: readonly Schema[], after: readonly Schema[]): boolean {
  const [was, is] = [before, after].map(([only, second]) => {
    if (!only || second || only.never || subschemas(only).length > 0) return undefined;
    const { checks, remote, deprecated, title, defaultBehavior, nullBehavior, isPlugin } = only;
    return JSON.stringify({
      checks,
      remote,
      defaultBehavior,
      nullBehavior,
      isPlugin: !!isPlugin,
      deprecated,
      title,
      default: only.default,
    });
  });
  return was !== undefined && was === is;
}

function patternsIn({ members }: Facet): Set<string> {
  return new Set(members.flatMap(({ patternProperties }) => [...patternProperties.keys()]));
}

/** Nothing for a key that is forbidden, whether by `false` or by a closed mapping beside it. */
export function declaration(facet: Facet, key: string): Stated<Schema> | undefined {
  // The last is the outermost, which all the branches of a union have in common.
  const declared = entriesOf(facet).declared.get(key)?.at(-1);
  return declared && !allowsNothing(valueAt(facet, key)) ? declared : undefined;
}

export function propertyRemoved(key: string, { value, by }: Stated<Schema>): Change {
  const exempt = isUnstableName(key) || value.extension;
  return broken(`The property is removed (it was ${sketch([value])})`, { before: by, key, exempt });
}

function* propertyAdded(
  facets: Sides<Facet>,
  key: string,
  { value, by }: Stated<Schema>,
): Generator<Finding> {
  const origin = { after: by, key, at: ["properties", key] };
  const form = sketch(schemasOf(entriesOf(facets.after).declared.get(key)));
  const isRequired = (facet: Facet): boolean => entriesOf(facet).required.has(key);
  if (isRequired(facets.after) && !isRequired(facets.before)) {
    yield tightened(`A required property is added (${form})`, origin);
    return;
  }
  const exempt = isUnstableName(key) || value.extension;
  const before = valueAt(facets.before, key);
  const addition = added(`The property is added (${form})`, { ...origin, exempt });
  if (allowsNothing(before)) {
    yield addition;
    return;
  }

  // Keys that had a schema were promised it, unless they are the names of an extension point.
  const isPromised = !allowsAnything(before) && limitOf(facets.before, "upper")?.value !== 1;
  const isBound = isPromised || isRequired(facets.before);
  const after = valueAt(facets.after, key);
  const [was, is] = [statedKinds(before), statedKinds(after)];
  if (isBound && was.some((kind) => !is.includes(kind))) {
    const text = `The property is added as ${kindsText(is)}, where this key took ${kindsText(was)}`;
    yield broken(text, { ...origin, exempt });
    return;
  }
  yield { ...addition, trend: "mixed" };
  if (isBound) yield* narrowings(facets.before, { before, after }, value, { ...origin, exempt });
}

/** What a new property asks beyond what its key was held to as one of a mapping's other keys. */
function* narrowings(
  { facets }: Facet,
  { before, after }: Sides<readonly Schema[]>,
  schema: Schema,
  origin: Origin,
): Generator<Link> {
  for (const family of statedFamilies(before)) {
    const [old, now] = [facets.of(before, family), facets.of(after, family)];
    if (isBag(old) || fingerprint(old) === fingerprint(now)) continue;
    const form = branchText({ schema, facet: now });
    const text = `The new property (${form}) asks more than this key did (${sketch(before)})`;
    yield {
      // With the old schemas on both sides, only what is asked on top of them is a change.
      pair: { before: old, after: facets.of([...before, ...after], family) },
      summary: (trend) => (trend === "tighter" ? tightened(text, origin) : unjudged(text, origin)),
    };
  }
}

/** A mapping of which nothing is said is a place for keys that are yet to be described. */
function isBag(facet: Facet): boolean {
  const { unions, listing } = choicesOf(facet);
  return facet.family === "object" && isPlain(facet) && unions.length === 0 && !listing;
}

function* banChanges(facets: Sides<Facet>, key: string): Generator<Change> {
  const [was, is] = [facets.before, facets.after].map((f) => allowsNothing(valueAt(f, key)));
  const [before, after] = [facets.before, facets.after].map(
    (facet) => entriesOf(facet).declared.get(key)?.[0]?.by,
  );
  const origin = { before, after, key, at: ["properties", key], exempt: isUnstableName(key) };
  if (is && !was) yield tightened("The key is now forbidden", origin);
  if (was && !is) yield relaxed("The key is no longer forbidden", origin);
}

function* dependencyChanges({ before, after }: Sides<Facet>): Generator<Change> {
  const onlyIn = (facet: Facet, other: Facet): Stated<readonly [string, string]>[] => {
    const known = new Set(dependenciesOf(other).map(({ value }) => JSON.stringify(value)));
    return dependenciesOf(facet).filter(({ value }) => !known.has(JSON.stringify(value)));
  };
  for (const { value, by } of onlyIn(after, before)) {
    const [key, needed] = value;
    const isHarmless = isNewKey(before, key) || entriesOf(before).required.has(needed);
    const origin = { after: by, key, at: ["dependentRequired", key], exempt: isUnstableName(key) };
    const change = tightened(`It now needs ${quote(needed)} beside it`, origin);
    yield isHarmless ? { ...change, verdict: "added" } : change;
  }
  for (const { value, by } of onlyIn(before, after)) {
    const [key, needed] = value;
    const origin = { before: by, key, exempt: isUnstableName(key) };
    yield relaxed(`It no longer needs ${quote(needed)} beside it`, origin);
  }
}
