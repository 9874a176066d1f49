import { NormalForms, type Forms } from "../normal/form.js";
import { namesIn, type Versions } from "../normal/version.js";
import { Comparisons, type Comparison } from "../pair/comparisons.js";
import { found, isOfForms, type Difference, type Findings, type Pair } from "../pair/difference.js";
import type { Visit } from "../pair/walk.js";
import { ofPlugin } from "./annotations.js";
import { ofItems, ofOtherKeys } from "./collections.js";
import { ofConditions } from "./conditions.js";
import { ofEnum } from "./enum.js";
import { ofExperiments } from "./experiments.js";
import { ofKeywords } from "./keywords.js";
import { ofProperties } from "./properties.js";
import { ofValue } from "./type.js";
import { ofUnions } from "./unions.js";

/** Compares one level of a pair, and links what lies below. */
export function* differencesIn(pair: Pair, all: NormalForms): Findings {
  if (!isOfForms(pair)) return yield* ofValue(pair, all);
  const { before, after } = pair;
  if (!before.never && !after.never) return yield* ofUnions(pair, besideUnions);
  if (before.never === after.never) return;
  const origin = { before: before.members[0], after: after.members[0] };
  yield found(after.never ? "kind-refused" : "kind-allowed", origin, { kinds: [before.type] });
}

/** Each group of keywords has its finder here. */
function* besideUnions(forms: Forms): Findings {
  yield* ofEnum(forms);
  yield* ofKeywords(forms);
  if (forms.before.type === "object") {
    yield* ofPlugin(forms);
    yield* ofProperties(forms);
    yield* ofOtherKeys(forms);
  }
  if (forms.before.type === "array") yield* ofItems(forms);
  yield* ofConditions(forms);
}

/** What is to be told at one place. */
export function differencesAt(visit: Visit, comparisons: Comparisons): Difference[] {
  const { comparison, turn, isTypeCompared, isBehind } = visit;
  const { versions } = comparisons;
  if (turn === "choices") return comparison.differences.filter(({ isOfChoice }) => isOfChoice);
  const isTold =
    turn === "first" || (comparison.differences.length > 0 && isRepointed(comparison, versions));
  return [
    ...(isBehind ? [] : ofExperiments(visit, versions)),
    ...comparison.differences.filter(({ isOfType }) => isTold && !(isOfType && isTypeCompared)),
    ...(turn === "first"
      ? comparison.links.flatMap((link) => comparisons.summaryOf(link) ?? [])
      : []),
  ];
}

/** Two properties that leave one definition for another are two changes. */
function isRepointed({ members }: Comparison, versions: Versions): boolean {
  const name = members.before.find(({ definedAs }) => definedAs)?.definedAs;
  return (
    name !== undefined && versions.after.definitions.has(name) && !namesIn(members.after).has(name)
  );
}
