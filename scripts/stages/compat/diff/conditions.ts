import { conditionsOf, type Condition } from "../../../schema/normal/choices.js";
import { declaration, type NormalForm } from "../../../schema/normal/form.js";
import type { Schema } from "../../../schema/read/schema.js";
import { isUnstableName } from "../../../syntax/text/path.js";
import { found, type Findings, type FormSides, type Link } from "../pair/difference.js";
import { isNewKey, sparesOldFiles } from "../pair/overlap.js";
import { fingerprint } from "../pair/similarity.js";
import { both, match, type Sides } from "../sides.js";
import { needsExperiment } from "../version.js";
import { propertyRemoved } from "./properties.js";

const OUTCOMES = ["then", "else"] as const;

/** `if`, `not` and `dependentSchemas`. */
export function* ofConditions(forms: FormSides): Findings {
  const ofTest = ({ keyword, test }: Condition): string =>
    `${keyword} ${typeof test === "string" ? test : fingerprint(test)}`;
  const ofRest = (condition: Condition): string =>
    OUTCOMES.map((outcome) => fingerprint(alone(forms.before, condition[outcome]))).join();
  const { pairs, gone, fresh } = match(
    both(forms, conditionsOf),
    [(each) => ofTest(each) + ofRest(each), ofTest],
    (a, b) =>
      a.keyword === b.keyword && typeof a.test !== "string" ? Number(ofRest(a) === ofRest(b)) : -1,
  );
  for (const pair of pairs) yield* conditionKept(forms, pair);
  for (const condition of gone) yield* conditionRemoved(forms, condition);
  for (const condition of fresh) yield* conditionAdded(forms, condition);
}

function alone({ cache, type }: NormalForm, outcome: Schema | undefined): NormalForm {
  return cache.of(outcome ? [outcome] : [], type);
}

/** All that holds where a condition has this outcome. */
function given(form: NormalForm, outcome: Schema | undefined): NormalForm {
  return form.cache.within(form, alone(form, outcome), "condition");
}

function isAboutExperiment({ test }: Condition): boolean {
  return typeof test === "string" ? isUnstableName(test) : needsExperiment(test);
}

function ofOutcomes({ before, after }: FormSides, now: Condition, old?: Condition): Link[] {
  return OUTCOMES.filter((outcome) => old?.[outcome] ?? now[outcome]).map((outcome) => ({
    pair: { before: given(before, old?.[outcome]), after: given(after, now[outcome]) },
    context: [outcome, now],
    exempt: outcome === "then" && isAboutExperiment(old ?? now),
  }));
}

function* conditionKept(forms: FormSides, { before, after }: Sides<Condition>): Findings {
  yield* ofOutcomes(forms, after, before);
  if (typeof before.test === "string" || typeof after.test === "string") return;
  const exempt = isAboutExperiment(before) && isAboutExperiment(after) && !after.else;
  const origin = { before: before.by, after: after.by, at: [after.keyword], exempt };
  const summary: Link["summary"] = (effect) => {
    const isKnown = after.keyword === "not" && effect !== "mixed";
    return found(isKnown ? `under-not-${effect}` : "condition-changed", origin, before, after);
  };
  yield { pair: { before: before.test, after: after.test }, summary };
}

function* conditionRemoved({ before, after }: FormSides, condition: Condition): Findings {
  const exempt = isAboutExperiment(condition);
  yield found("condition-removed", { before: condition.by, exempt }, condition);
  const outcomes = (each: Condition): NormalForm[] =>
    [each.then, each.else].flatMap((outcome) => (outcome ? alone(before, outcome) : []));
  const holders = [after, ...conditionsOf(after).flatMap(outcomes)];
  for (const form of outcomes(condition)) {
    for (const key of form.properties.keys()) {
      const was = !before.properties.has(key) && declaration(form, key);
      if (was && !holders.some((holder) => declaration(holder, key)))
        yield { ...propertyRemoved(key, was), ...(exempt && { exempt }) };
    }
  }
}

function* conditionAdded(forms: FormSides, condition: Condition): Findings {
  const { by, keyword, test } = condition;
  const origin = { after: by, at: [keyword], exempt: isAboutExperiment(condition) };
  const isHarmless =
    typeof test === "string" ? isNewKey(forms.before, test) : sparesOldFiles(forms.before, test);
  if (isHarmless) yield found("condition-added-harmless", origin, condition);
  else if (keyword === "not") yield found("condition-added", origin, condition);
  // No old file comes under the `then` of a harmless condition, but each comes under its `else`.
  yield* ofOutcomes(forms, isHarmless ? { ...condition, then: undefined } : condition);
}
