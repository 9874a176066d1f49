import { isUnstable } from "../../../model/stability/names.js";
import { conditionsOf, type Condition } from "../../../schema/normal/conditions.js";
import { declaration, type NormalForm } from "../../../schema/normal/form.js";
import { signatureOf } from "../../../schema/normal/signature.js";
import { writtenUnions } from "../../../schema/normal/unions.js";
import type { Schema } from "../../../schema/read/schema.js";
import { cached } from "../../../syntax/text/cached.js";
import { change, type Findings, type FormSides, type Link } from "../pair/difference.js";
import { isNewKey, restsOnUndeclaredKey, sparesOldFiles } from "../pair/overlap.js";
import { fingerprint } from "../pair/similarity.js";
import { both, inBoth, mapSides, match, type Sides } from "../sides.js";
import { needsExperiment, type Exemption } from "../version.js";
import { propertyRemoved } from "./properties.js";

const OUTCOMES = ["then", "else"] as const;

/** Compares `if`, `not` and `dependentSchemas`. */
export function* diffConditions(forms: FormSides): Findings {
  const testKey = ({ keyword, test }: Condition): string =>
    `${keyword} ${typeof test === "string" ? test : fingerprint(test)}`;
  const outcomeKey = (condition: Condition): string =>
    OUTCOMES.map((outcome) => fingerprint(outcomeAlone(forms.before, condition[outcome]))).join();
  const all = both(forms, conditionsOf);
  // `if: { type: object }` without an `else` asks nothing of the other types.
  if (all.flat().every((each) => typeof each.test !== "string" && each.test.never && !each.else))
    return;
  // Outcomes are costly to tell apart, and only needed where several conditions have one test.
  const isAmbiguous = all.some((side) => new Set(side.map(testKey)).size < side.length);
  const { pairs, removed, added } = match(
    all,
    isAmbiguous ? [(each) => testKey(each) + outcomeKey(each), testKey] : [testKey],
    (a, b) =>
      a.keyword === b.keyword && typeof a.test !== "string"
        ? Number(outcomeKey(a) === outcomeKey(b))
        : -1,
  );
  for (const pair of pairs) yield* conditionKept(forms, pair);
  for (const condition of removed) yield* conditionRemoved(forms, condition);
  for (const condition of added) yield* conditionAdded(forms, condition);
}

function outcomeAlone({ cache, type }: NormalForm, outcome: Schema | undefined): NormalForm {
  return cache.of(outcome ? [outcome] : [], type);
}

/** Each form together with its `then` or `else` of one condition. */
function withOutcomes(forms: FormSides, outcomes: Sides<Schema | undefined>): FormSides {
  const inner = mapSides(outcomes, (outcome) => outcomeAlone(forms.before, outcome));
  const keys = keysThatMatter(forms, inner);
  const merged = (side: keyof FormSides): NormalForm =>
    forms[side].cache.within(forms[side], inner[side], "condition", keys);
  return { before: merged("before"), after: merged("after") };
}

/**
 * An outcome that speaks only of some keys leaves the others as they were compared already. To
 * compare those again for each condition would be quadratic.
 */
function keysThatMatter(outer: FormSides, inner: FormSides): string[] | undefined {
  const isAboutKeys = (form: NormalForm): boolean =>
    signatureOf(form).size === form.properties.size + form.required.size &&
    writtenUnions(form).length + conditionsOf(form).length === 0;
  if (!inBoth(inner, isAboutKeys) || !inBoth(outer, (form) => form.dependentRequired.length === 0))
    return undefined;
  const own = both(inner, ({ properties, required }) => [...properties.keys(), ...required.keys()]);
  return [...new Set([...own, ...both(outer, ({ required }) => [...required.keys()])].flat())];
}

function isAboutExperiment({ test }: Condition): Exemption {
  return typeof test === "string" ? isUnstable(test) : needsExperiment(test);
}

function linkOutcomes(forms: FormSides, now: Condition, old?: Condition): Link[] {
  return OUTCOMES.filter((outcome) => old?.[outcome] ?? now[outcome]).map((outcome) => ({
    pair: withOutcomes(forms, { before: old?.[outcome], after: now[outcome] }),
    context: [outcome, now],
    exempt: outcome === "then" && isAboutExperiment(old ?? now),
  }));
}

function* conditionKept(forms: FormSides, { before, after }: Sides<Condition>): Findings {
  yield* linkOutcomes(forms, after, before);
  if (typeof before.test === "string" || typeof after.test === "string") return;
  const [was, is] = both({ before, after }, isAboutExperiment);
  const exempt = !after.else && is && (was === true ? is : was);
  const origin = { before: before.by, after: after.by, at: [after.keyword], exempt };
  const summary: Link["summary"] = (effect) => {
    const isKnown = after.keyword === "not" && effect !== "mixed";
    return change(isKnown ? `under-not-${effect}` : "condition-changed", origin, before, after);
  };
  yield { pair: { before: before.test, after: after.test }, summary };
}

function* conditionRemoved({ before, after }: FormSides, condition: Condition): Findings {
  const exempt = isAboutExperiment(condition);
  yield change("condition-removed", { before: condition.by, exempt }, condition);
  for (const form of outcomesOf(before, condition)) {
    for (const key of form.properties.keys()) {
      const was = !before.properties.has(key) && declaration(form, key);
      if (was && !possibleKeys(after).has(key))
        yield { ...propertyRemoved(key, was), ...(exempt && { exempt }) };
    }
  }
}

function outcomesOf(form: NormalForm, condition: Condition): NormalForm[] {
  return OUTCOMES.flatMap((each) => (condition[each] ? outcomeAlone(form, condition[each]) : []));
}

/** The keys that a form declares, if only under a condition. */
const possibleKeys = cached((form: NormalForm): ReadonlySet<string> => {
  const holders = [form, ...conditionsOf(form).flatMap((each) => outcomesOf(form, each))];
  return new Set(
    holders.flatMap((each) => [...each.properties.keys()].filter((key) => declaration(each, key))),
  );
});

function* conditionAdded(forms: FormSides, condition: Condition): Findings {
  const { by, keyword, test } = condition;
  const origin = { after: by, at: [keyword], exempt: isAboutExperiment(condition) };
  const isHarmless =
    typeof test === "string" ? isNewKey(forms.before, test) : sparesOldFiles(forms.before, test);
  if (isHarmless) {
    const isUndeclared = restsOnUndeclaredKey(forms.before, test, (key) =>
      possibleKeys(forms.after).has(key),
    );
    yield change(`condition-added-${isUndeclared ? "undeclared" : "harmless"}`, origin, condition);
  } else if (keyword === "not") yield change("condition-added", origin, condition);
  // No old file meets a harmless condition, so only its `else` can break one.
  yield* linkOutcomes(forms, isHarmless ? { ...condition, then: undefined } : condition);
}
