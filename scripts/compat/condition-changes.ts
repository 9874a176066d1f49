import { quote } from "../diagnostics/phrases.js";
import { isUnstableName } from "../text/path.js";
import type { Schema } from "../schema/schema.js";
import { isExempt, marksOf } from "./branch-wording.js";
import { relaxed, tightened, unjudged, type Finding, type Sides } from "./change.js";
import { conditionsOf, type Condition } from "./choices.js";
import { entriesOf } from "./entries.js";
import type { Facet } from "./facet.js";
import { statedFamilies } from "./families.js";
import { fingerprint, match, nameOf } from "./likeness.js";
import { isNewKey, sparesOldFiles } from "./overlap.js";
import { declaration, propertyRemoved } from "./property-changes.js";

/** `if`, `not` and `dependentSchemas`. */
export function* conditionChanges(facets: Sides<Facet>): Generator<Finding> {
  const sides = { before: conditionsOf(facets.before), after: conditionsOf(facets.after) };
  if (sides.before.length + sides.after.length === 0) return;
  const testPrint = ({ keyword, test }: Condition): string =>
    `${keyword} ${typeof test === "string" ? test : fingerprint(test)}`;
  const outcomePrint = ({ then, else: otherwise }: Condition): string =>
    [then, otherwise].map((each) => fingerprint(alone(facets.before, each))).join();
  const { pairs, gone, fresh } = match(
    sides,
    [(each) => testPrint(each) + outcomePrint(each), testPrint],
    (a, b) =>
      a.keyword === b.keyword && typeof a.test !== "string"
        ? Number(outcomePrint(a) === outcomePrint(b))
        : -1,
  );
  for (const pair of pairs) yield* conditionKept(facets, pair);
  for (const condition of gone) yield* conditionRemoved(facets, condition);
  for (const condition of fresh) yield* conditionAdded(facets, condition);
}

function alone({ facets, family }: Facet, outcome: Schema | undefined): Facet {
  return facets.of(outcome ? [outcome] : [], family);
}

/** All that holds where a condition has this outcome. */
function given(facet: Facet, outcome: Schema | undefined): Facet {
  return facet.facets.within(facet, alone(facet, outcome), "condition");
}

function title({ keyword, test, by }: Condition): string {
  if (typeof test === "string") return `${keyword} for ${quote(test)}`;
  // A condition is met again for each family, and must read the same for all.
  const schemas = [keyword === "if" ? by.if : by.not].filter((each) => !!each);
  const marks = statedFamilies(schemas).flatMap((family) =>
    marksOf(test.facets.of(schemas, family)),
  );
  const words = nameOf(test) ?? [...new Set(marks)].join(", ");
  return words ? `"${keyword}" (${words})` : `"${keyword}"`;
}

function isAboutExperiment({ test }: Condition): boolean {
  return typeof test === "string" ? isUnstableName(test) : isExempt(test);
}

function* outcomeChanges(
  facets: Sides<Facet>,
  old: Condition | undefined,
  now: Condition,
  outcomes: readonly ("then" | "else")[] = ["then", "else"],
): Generator<Finding> {
  for (const outcome of outcomes.filter((each) => old?.[each] ?? now[each])) {
    const before = given(facets.before, old?.[outcome]);
    const after = given(facets.after, now[outcome]);
    const aside = outcome === "then" ? `Under ${title(now)}` : `Under the "else" of ${title(now)}`;
    yield {
      pair: { before, after },
      aside,
      exempt: outcome === "then" && isAboutExperiment(old ?? now),
    };
  }
}

function* conditionKept(
  facets: Sides<Facet>,
  { before, after }: Sides<Condition>,
): Generator<Finding> {
  yield* outcomeChanges(facets, before, after);
  if (typeof before.test === "string" || typeof after.test === "string") return;
  const exempt = isAboutExperiment(before) && isAboutExperiment(after) && !after.else;
  const origin = { before: before.by, after: after.by, at: [after.keyword], exempt };
  const [was, is] = [title(before), title(after)];
  const text = was === is ? `${is} changes` : `${was} becomes ${is}`;
  yield {
    pair: { before: before.test, after: after.test },
    summary(trend) {
      if (after.keyword !== "not" || trend === "mixed") return unjudged(text, origin);
      return trend === "tighter"
        ? relaxed(`${text}, and refuses less`, origin)
        : tightened(`${text}, and refuses more`, origin);
    },
  };
}

function* conditionRemoved(facets: Sides<Facet>, condition: Condition): Generator<Finding> {
  const exempt = isAboutExperiment(condition);
  yield relaxed(`${title(condition)} is removed`, { before: condition.by, exempt });
  const outcomes = (each: Condition): Schema[] => [each.then, each.else].filter((o) => !!o);
  const remaining = conditionsOf(facets.after).flatMap(outcomes);
  const holders = [facets.after, ...remaining.map((outcome) => alone(facets.after, outcome))];
  for (const facet of outcomes(condition).map((outcome) => alone(facets.before, outcome))) {
    for (const key of entriesOf(facet).declared.keys()) {
      const was = entriesOf(facets.before).declared.has(key) ? undefined : declaration(facet, key);
      if (was && !holders.some((holder) => declaration(holder, key))) {
        const change = propertyRemoved(key, was);
        yield exempt ? { ...change, exempt } : change;
      }
    }
  }
}

function* conditionAdded(facets: Sides<Facet>, condition: Condition): Generator<Finding> {
  const { by, keyword, test } = condition;
  const origin = { after: by, at: [keyword], exempt: isAboutExperiment(condition) };
  const change = tightened(`${title(condition)} is added`, origin);
  const isHarmless =
    typeof test === "string" ? isNewKey(facets.before, test) : sparesOldFiles(facets.before, test);
  if (isHarmless) {
    yield { ...change, verdict: "added", text: `${change.text}, and is about what is new` };
    yield* outcomeChanges(facets, undefined, condition, ["else"]);
  } else if (keyword === "not") {
    yield change;
  } else {
    yield* outcomeChanges(facets, undefined, condition);
  }
}
