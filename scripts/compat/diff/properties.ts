import { subschemas, type Schema } from "../../schema/schema.js";
import { unshared } from "../../text/match.js";
import { isUnstableName } from "../../text/path.js";
import { asksNothing } from "../normal/choices.js";
import {
  allowsAnything,
  allowsNothing,
  both,
  jsonTypesOf,
  statedKinds,
  type Forms,
  type Stated,
} from "../normal/form.js";
import { boundOf } from "../normal/keywords.js";
import {
  declaration,
  dependenciesOf,
  entriesOf,
  schemasOf,
  valueAt,
} from "../normal/properties.js";
import { found, type Difference, type Differences, type Findings } from "../pair/difference.js";
import { isNewKey } from "../pair/overlap.js";
import { fingerprint } from "../pair/similarity.js";
import type { Effect } from "../policy.js";

/** The keys that a mapping declares, and which of them it requires. */
export function* ofProperties(forms: Forms): Findings {
  const [old, now] = both(forms, entriesOf);
  // A pattern that both versions have is compared once, and not again at each key that it matches.
  const isInBoth = (text: string): boolean =>
    both(forms, ({ members }) => members.some((each) => each.patternProperties.has(text))).every(
      Boolean,
    );
  const settled = new Set<string>();

  for (const key of new Set([...old.declared.keys(), ...now.declared.keys()])) {
    const leaves =
      old.declared.has(key) &&
      now.declared.has(key) &&
      both(forms, (form) => leafText(valueAt(form, key)));
    if (leaves && leaves[0] !== undefined && leaves[0] === leaves[1]) continue;
    const [was, is] = both(forms, (form) => declaration(form, key));
    // A built-in component that is left to a third party is no longer promised.
    if (was && is && (was.value.extension || !is.value.extension)) {
      const [before, after] = both(forms, (form) => valueAt(form, key, isInBoth));
      const exempt = isUnstableName(key) || was.value.extension;
      const declarers = { before: was.by, after: is.by };
      yield { pair: { before, after }, step: key, declarers, exempt };
      continue;
    }
    if (was ?? is) settled.add(key);
    if (was) yield propertyRemoved(key, was);
    else yield* is ? propertyAdded(forms, key, is) : ofBan(forms, key);
  }
  for (const [key, after] of now.required) {
    // No exemption: a file that does without an experimental key would have to gain it.
    if (!old.required.has(key) && !settled.has(key))
      yield found("required-added", { after, key, at: ["required"] });
  }
  for (const [key, before] of old.required) {
    if (now.required.has(key) || (settled.has(key) && old.declared.has(key))) continue;
    yield found("required-removed", { before, key, exempt: isUnstableName(key) });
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
  const exempt = isUnstableName(key) || value.extension;
  return found("property-removed", { before: by, key, exempt }, { schemas: [value] });
}

function* propertyAdded(
  forms: Forms,
  key: string,
  { value: schema, by }: Stated<Schema>,
): Findings {
  const origin = {
    after: by,
    key,
    at: ["properties", key],
    exempt: isUnstableName(key) || schema.extension,
  };
  const declared = { schemas: schemasOf(entriesOf(forms.after).declared.get(key)) };
  const [wasRequired, isRequired] = both(forms, (form) => entriesOf(form).required.has(key));
  if (isRequired && !wasRequired)
    return yield found("required-property-added", { ...origin, exempt: false }, declared);
  const [before, after] = both(forms, (form) => valueAt(form, key));
  if (allowsNothing(before)) return yield found("property-added", origin, declared);

  // Keys that had a schema were promised it, unless they are the names of an extension point.
  const isBound =
    wasRequired || (!allowsAnything(before) && boundOf(forms.before, "upper")?.value !== 1);
  const [was, is] = [statedKinds(before), statedKinds(after)];
  if (isBound && was.some((kind) => !is.includes(kind))) {
    return yield found("property-added-as-other-type", origin, { kinds: is }, { kinds: was });
  }
  yield found("property-added-to-open", origin, declared);
  const { all } = forms.before;
  for (const type of isBound ? jsonTypesOf(before) : []) {
    const [old, form] = [all.of(before, type), all.of(after, type)];
    // A mapping of which nothing is said is a place for keys that are yet to be described.
    if ((type === "object" && asksNothing(old)) || fingerprint(old) === fingerprint(form)) continue;
    const terms = [{ schema, form }, { schemas: before }];
    const summary = (effect: Effect): Difference =>
      found(`property-added-${effect === "tighter" ? "narrower" : "unlike"}`, origin, ...terms);
    // With the old schemas on both sides, only what is asked on top of them is a change.
    yield { pair: { before: old, after: all.of([...before, ...after], type) }, summary };
  }
}

function* ofBan(forms: Forms, key: string): Differences {
  const [was, is] = both(forms, (form) => allowsNothing(valueAt(form, key)));
  const [before, after] = both(forms, (form) => entriesOf(form).declared.get(key)?.[0]?.by);
  const origin = { before, after, key, at: ["properties", key], exempt: isUnstableName(key) };
  if (was !== is) yield found(is ? "key-forbidden" : "key-allowed", origin);
}

function* ofDependencies(forms: Forms): Differences {
  const [gone, fresh] = unshared(both(forms, dependenciesOf), ({ value }) => JSON.stringify(value));
  for (const { value, by } of fresh) {
    const [key, json] = value;
    const isHarmless = isNewKey(forms.before, key) || entriesOf(forms.before).required.has(json);
    const origin = { after: by, key, at: ["dependentRequired", key], exempt: isUnstableName(key) };
    yield found(isHarmless ? "dependency-added-harmless" : "dependency-added", origin, { json });
  }
  for (const { value, by } of gone) {
    const [key, json] = value;
    yield found("dependency-removed", { before: by, key, exempt: isUnstableName(key) }, { json });
  }
}
