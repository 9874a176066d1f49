import { asksNothing } from "../../../schema/normal/choices.js";
import { declaration, valueAt } from "../../../schema/normal/form.js";
import {
  allowsAnything,
  allowsNothing,
  jsonTypesOf,
  statedKinds,
} from "../../../schema/normal/json-types.js";
import { schemasOf, type Stated } from "../../../schema/normal/keywords.js";
import { subschemas, type Schema } from "../../../schema/read/schema.js";
import { isUnstableName } from "../../../syntax/text/path.js";
import {
  found,
  type Difference,
  type Differences,
  type Findings,
  type FormSides,
} from "../pair/difference.js";
import { isNewKey } from "../pair/overlap.js";
import { fingerprint } from "../pair/similarity.js";
import type { Effect } from "../policy.js";
import { both, inBoth, mapSides, unshared } from "../sides.js";

/** The keys that a mapping declares, and which of them it requires. */
export function* ofProperties(forms: FormSides): Findings {
  const { before: old, after: now } = forms;
  // A pattern that both versions have is compared once, and not again at each key that it matches.
  const isInBoth = (text: string): boolean =>
    inBoth(forms, ({ members }) => members.some((each) => each.patternProperties.has(text)));
  const settled = new Set<string>();

  for (const key of new Set([...old.properties.keys(), ...now.properties.keys()])) {
    const leaves = both(forms, (form) => form.properties.has(key) && leafText(valueAt(form, key)));
    if (leaves[0] && leaves[0] === leaves[1]) continue;
    const [was, is] = both(forms, (form) => declaration(form, key));
    // A built-in component that is left to a third party is no longer promised.
    if (was && is && (was.value.extension || !is.value.extension)) {
      const pair = mapSides(forms, (form) => valueAt(form, key, isInBoth));
      const exempt = isUnstableName(key) || was.value.extension;
      yield { pair, step: key, declarers: { before: was.by, after: is.by }, exempt };
      continue;
    }
    if (was ?? is) settled.add(key);
    if (was) yield propertyRemoved(key, was);
    else yield* is ? propertyAdded(forms, key, is) : ofBan(forms, key);
  }
  for (const [key, after] of now.required) {
    if (!old.required.has(key) && !settled.has(key))
      yield found("required-added", { after, key, at: ["required"] });
  }
  for (const [key, before] of old.required) {
    if (!now.required.has(key) && !(settled.has(key) && old.properties.has(key)))
      yield found("required-removed", { before, key });
  }
  yield* ofDependencies(forms);
}

/** Most properties are a few keywords that have not changed, and need no normal form. */
function leafText([only, second]: readonly Schema[]): string | undefined {
  if (!only || second || only.never || subschemas(only).length > 0) return undefined;
  // All but where it stands and its description, so that no rule can miss a keyword here.
  const ignored = { id: 0, source: 0, pointer: 0, raw: 0, file: 0, faults: 0, description: 0 };
  return JSON.stringify({ ...only, ...ignored });
}

export function propertyRemoved(key: string, { value, by }: Stated<Schema>): Difference {
  return found("property-removed", { before: by, key, exempt: value.extension }, [value]);
}

function* propertyAdded(forms: FormSides, key: string, added: Stated<Schema>): Findings {
  const { value: schema, by } = added;
  const origin = { after: by, key, at: ["properties", key], exempt: schema.extension };
  const declared = schemasOf(forms.after.properties.get(key));
  const [wasRequired, isRequired] = both(forms, ({ required }) => required.has(key));
  if (isRequired && !wasRequired)
    return yield found("required-property-added", { ...origin, exempt: false }, declared);
  const [before, after] = both(forms, (form) => valueAt(form, key));
  if (allowsNothing(before)) return yield found("property-added", origin, declared);

  // Keys that had a schema were promised it, unless they are the names of an extension point.
  const { cache, maximum } = forms.before;
  const isBound = wasRequired || (!allowsAnything(before) && maximum?.value !== 1);
  const [was, is] = [statedKinds(before), statedKinds(after)];
  if (isBound && was.some((kind) => !is.includes(kind)))
    return yield found("property-added-as-other-type", origin, { kinds: is }, { kinds: was });
  yield found("property-added-to-open", origin, declared);
  for (const type of isBound ? jsonTypesOf(before) : []) {
    const [old, form] = [cache.of(before, type), cache.of(after, type)];
    // A mapping of which nothing is said is a place for keys that are yet to be described.
    if ((type === "object" && asksNothing(old)) || fingerprint(old) === fingerprint(form)) continue;
    const terms = [{ schema, form }, before];
    const summary = (effect: Effect): Difference =>
      found(`property-added-${effect === "tighter" ? "narrower" : "unlike"}`, origin, ...terms);
    // With the old schemas on both sides, only what is asked on top of them is a change.
    yield { pair: { before: old, after: cache.of([...before, ...after], type) }, summary };
  }
}

function* ofBan(forms: FormSides, key: string): Differences {
  const [was, is] = both(forms, (form) => allowsNothing(valueAt(form, key)));
  const declarers = mapSides(forms, ({ properties }) => properties.get(key)?.[0]?.by);
  const origin = { ...declarers, key, at: ["properties", key] };
  if (was !== is) yield found(is ? "key-forbidden" : "key-allowed", origin);
}

function* ofDependencies(forms: FormSides): Differences {
  const all = both(forms, ({ dependentRequired }) => dependentRequired);
  const [gone, fresh] = unshared(all, ({ value }) => JSON.stringify(value));
  for (const { value, by } of fresh) {
    const [key, json] = value;
    const isHarmless = isNewKey(forms.before, key) || forms.before.required.has(json);
    const origin = { after: by, key, at: ["dependentRequired", key] };
    yield found(isHarmless ? "dependency-added-harmless" : "dependency-added", origin, { json });
  }
  for (const { value, by } of gone)
    yield found("dependency-removed", { before: by, key: value[0] }, { json: value[1] });
}
