import type { Schema } from "../../schema/schema.js";
import { match } from "../../text/match.js";
import { isUnstableName } from "../../text/path.js";
import { conditionsOf, type Condition } from "../normal/choices.js";
import type { Forms, NormalForm, Sides } from "../normal/form.js";
import { declaration, entriesOf } from "../normal/properties.js";
import { needsExperiment } from "../normal/version.js";
import { found, type Findings } from "../pair/difference.js";
import { isNewKey, sparesOldFiles } from "../pair/overlap.js";
import { fingerprint } from "../pair/similarity.js";
import type { ChangeKind, Effect } from "../policy.js";
import { propertyRemoved } from "./properties.js";

/** `if`, `not` and `dependentSchemas`. */
export function* ofConditions(forms: Forms): Findings {
  const sides = { before: conditionsOf(forms.before), after: conditionsOf(forms.after) };
  if (sides.before.length + sides.after.length === 0) return;
  const testPrint = ({ keyword, test }: Condition): string =>
    `${keyword} ${typeof test === "string" ? test : fingerprint(test)}`;
  const outcomePrint = ({ then, else: otherwise }: Condition): string =>
    [then, otherwise].map((each) => fingerprint(alone(forms.before, each))).join();
  const { pairs, gone, fresh } = match(
    sides,
    [(each) => testPrint(each) + outcomePrint(each), testPrint],
    (a, b) =>
      a.keyword === b.keyword && typeof a.test !== "string"
        ? Number(outcomePrint(a) === outcomePrint(b))
        : -1,
  );
  for (const pair of pairs) yield* conditionKept(forms, pair);
  for (const condition of gone) yield* conditionRemoved(forms, condition);
  for (const condition of fresh) yield* conditionAdded(forms, condition);
}

function alone({ all, type }: NormalForm, outcome: Schema | undefined): NormalForm {
  return all.of(outcome ? [outcome] : [], type);
}

/** All that holds where a condition has this outcome. */
function given(form: NormalForm, outcome: Schema | undefined): NormalForm {
  return form.all.within(form, alone(form, outcome), "condition");
}

function isAboutExperiment({ test }: Condition): boolean {
  return typeof test === "string" ? isUnstableName(test) : needsExperiment(test);
}

function* ofOutcomes(
  forms: Forms,
  old: Condition | undefined,
  now: Condition,
  outcomes: readonly ("then" | "else")[] = ["then", "else"],
): Findings {
  for (const outcome of outcomes.filter((each) => old?.[each] ?? now[each])) {
    const before = given(forms.before, old?.[outcome]);
    const after = given(forms.after, now[outcome]);
    const exempt = outcome === "then" && isAboutExperiment(old ?? now);
    yield { pair: { before, after }, context: [outcome, now], exempt };
  }
}

function* conditionKept(forms: Forms, { before, after }: Sides<Condition>): Findings {
  yield* ofOutcomes(forms, before, after);
  if (typeof before.test === "string" || typeof after.test === "string") return;
  const exempt = isAboutExperiment(before) && isAboutExperiment(after) && !after.else;
  const origin = { before: before.by, after: after.by, at: [after.keyword], exempt };
  const ofNot = { tighter: "not-narrowed", looser: "not-widened" } as const;
  const kindOf = (effect: Effect): ChangeKind =>
    after.keyword === "not" && (effect === "tighter" || effect === "looser")
      ? ofNot[effect]
      : "condition-changed";
  yield {
    pair: { before: before.test, after: after.test },
    summary: (effect) => found(kindOf(effect), origin, before, after),
  };
}

function* conditionRemoved(forms: Forms, condition: Condition): Findings {
  const exempt = isAboutExperiment(condition);
  yield found("condition-removed", { before: condition.by, exempt }, condition);
  const outcomes = (each: Condition): Schema[] => [each.then, each.else].filter((o) => !!o);
  const remaining = conditionsOf(forms.after).flatMap(outcomes);
  const holders = [forms.after, ...remaining.map((outcome) => alone(forms.after, outcome))];
  for (const form of outcomes(condition).map((outcome) => alone(forms.before, outcome))) {
    for (const key of entriesOf(form).declared.keys()) {
      const was = entriesOf(forms.before).declared.has(key) ? undefined : declaration(form, key);
      if (was && !holders.some((holder) => declaration(holder, key))) {
        const change = propertyRemoved(key, was);
        yield exempt ? { ...change, exempt } : change;
      }
    }
  }
}

function* conditionAdded(forms: Forms, condition: Condition): Findings {
  const { by, keyword, test } = condition;
  const origin = { after: by, at: [keyword], exempt: isAboutExperiment(condition) };
  const isHarmless =
    typeof test === "string" ? isNewKey(forms.before, test) : sparesOldFiles(forms.before, test);
  if (isHarmless) {
    yield found("condition-added-harmless", origin, condition);
    yield* ofOutcomes(forms, undefined, condition, ["else"]);
  } else if (keyword === "not") {
    yield found("condition-added", origin, condition);
  } else {
    yield* ofOutcomes(forms, undefined, condition);
  }
}
