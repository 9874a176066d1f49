import { isUnstable } from "../../../model/stability/names.js";
import { asksNothing } from "../../../schema/normal/unions.js";
import { declaration, valueAt } from "../../../schema/normal/form.js";
import {
  allowsAnything,
  allowsNothing,
  jsonTypesOf,
  statedKinds,
} from "../../../schema/normal/json-types.js";
import { schemasOf, type Stated } from "../../../schema/normal/keywords.js";
import { subschemas, type Schema } from "../../../schema/read/schema.js";
import { cached } from "../../../syntax/text/cached.js";
import { jsonText } from "../../../syntax/text/exact-json.js";
import {
  change,
  type Difference,
  type Differences,
  type Findings,
  type FormSides,
} from "../pair/difference.js";
import { isNewKey, restsOnUndeclaredKey } from "../pair/overlap.js";
import { fingerprint } from "../pair/similarity.js";
import type { Effect } from "../policy.js";
import { both, inBoth, mapSides, unshared } from "../sides.js";

/** Compares `properties`, `required` and `dependentRequired`. */
export function* diffProperties(forms: FormSides): Findings {
  const { before: old, after: now } = forms;
  // A pattern that both versions have is compared once, and not again at each key that it matches.
  const isInBoth = (text: string): boolean =>
    inBoth(forms, ({ members }) => members.some((each) => each.patternProperties.has(text)));
  const reported = new Set<string>();

  for (const key of new Set([...old.properties.keys(), ...now.properties.keys()])) {
    const leaves = both(forms, (form) => {
      const [only, second] = form.properties.has(key) ? valueAt(form, key) : [];
      return only && !second && leafText(only);
    });
    if (leaves[0] && leaves[0] === leaves[1]) continue;
    const [was, is] = both(forms, (form) => declaration(form, key));
    // A built-in component that becomes a third party's counts as removed.
    if (was && is && (was.value.extension || !is.value.extension)) {
      const pair = mapSides(forms, (form) => valueAt(form, key, isInBoth));
      const exempt = isUnstable(key) || was.value.extension;
      yield { pair, step: key, declarers: { before: was.by, after: is.by }, exempt };
      continue;
    }
    if (was ?? is) reported.add(key);
    if (was) yield propertyRemoved(key, was);
    else yield* is ? propertyAdded(forms, key, is) : diffForbidden(forms, key);
  }
  for (const [key, after] of now.required) {
    if (!old.required.has(key) && !reported.has(key))
      yield change("required-added", { after, key, at: ["required"] });
  }
  for (const [key, before] of old.required) {
    if (!now.required.has(key) && !(reported.has(key) && old.properties.has(key)))
      yield change("required-removed", { before, key });
  }
  yield* diffDependencies(forms);
}

/** A property without subschemas, as text. Equal texts spare us the work of a normal form. */
const leafText = cached((schema: Schema): string | undefined => {
  if (schema.never || subschemas(schema).length > 0) return undefined;
  // List what to ignore, not what to compare, so that no keyword can be forgotten.
  const ignored = { id: 0, source: 0, pointer: 0, raw: 0, file: 0, faults: 0, description: 0 };
  return jsonText({ ...schema, ...ignored });
});

export function propertyRemoved(key: string, { value, by }: Stated<Schema>): Difference {
  return change("property-removed", { before: by, key, exempt: value.extension }, [value]);
}

function* propertyAdded(forms: FormSides, key: string, property: Stated<Schema>): Findings {
  const { value: schema, by } = property;
  const origin = { after: by, key, at: ["properties", key], exempt: schema.extension };
  const declared = schemasOf(forms.after.properties.get(key));
  const [wasRequired, isRequired] = both(forms, ({ required }) => required.has(key));
  if (isRequired && !wasRequired)
    return yield change("required-property-added", { ...origin, exempt: false }, declared);
  const [before, after] = both(forms, (form) => valueAt(form, key));
  if (allowsNothing(before)) return yield change("property-added", origin, declared);

  // The key may have been valid under `additionalProperties`, and then the new property must allow
  // the same values. An extension point (`maxProperties: 1`) makes no such promise.
  const { cache, maximum } = forms.before;
  const wasConstrained = wasRequired || (!allowsAnything(before) && maximum?.value !== 1);
  const [was, is] = [statedKinds(before), statedKinds(after)];
  if (wasConstrained && was.some((kind) => !is.includes(kind)))
    return yield change("property-added-as-other-type", origin, { kinds: is }, { kinds: was });
  yield change("property-added-to-open", origin, declared);
  for (const type of wasConstrained ? jsonTypesOf(before) : []) {
    const [old, form] = [cache.of(before, type), cache.of(after, type)];
    // A bare `type: object` is a placeholder, so describing its keys is not breaking.
    if ((type === "object" && asksNothing(old)) || fingerprint(old) === fingerprint(form)) continue;
    const terms = [{ schema, form }, before];
    const summary = (effect: Effect): Difference =>
      change(`property-added-${effect === "tighter" ? "narrower" : "unlike"}`, origin, ...terms);
    // With the old schemas on both sides, only the added constraints show as differences.
    yield { pair: { before: old, after: cache.of([...before, ...after], type) }, summary };
  }
}

function* diffForbidden(forms: FormSides, key: string): Differences {
  const [was, is] = both(forms, (form) => allowsNothing(valueAt(form, key)));
  const declarers = mapSides(forms, ({ properties }) => properties.get(key)?.[0]?.by);
  const origin = { ...declarers, key, at: ["properties", key] };
  if (was !== is) yield change(is ? "key-forbidden" : "key-allowed", origin);
}

function* diffDependencies(forms: FormSides): Differences {
  const all = both(forms, ({ dependentRequired }) => dependentRequired);
  const [removed, added] = unshared(all, ({ value }) => jsonText(value));
  for (const { value, by } of added) {
    const [key, json] = value;
    const origin = { after: by, key, at: ["dependentRequired", key] };
    const isDeclared = (name: string): boolean => forms.after.properties.has(name);
    const whenNew = restsOnUndeclaredKey(forms.before, key, isDeclared)
      ? "-undeclared"
      : "-harmless";
    const ending = forms.before.required.has(json)
      ? "-harmless"
      : isNewKey(forms.before, key)
        ? whenNew
        : "";
    yield change(`dependency-added${ending}`, origin, { json });
  }
  for (const { value, by } of removed)
    yield change("dependency-removed", { before: by, key: value[0] }, { json: value[1] });
}
