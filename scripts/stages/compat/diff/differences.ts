import type { NormalForms } from "../../../schema/normal/form.js";
import type { Comparisons } from "../pair/comparisons.js";
import {
  change,
  isFormPair,
  type Difference,
  type Findings,
  type FormSides,
  type Pair,
} from "../pair/difference.js";
import type { Visit } from "../pair/walk.js";
import { mapSides } from "../sides.js";
import { namesIn } from "../version.js";
import { diffPlugin } from "./annotations.js";
import { diffItems, diffOtherKeys } from "./collections.js";
import { diffConditions } from "./conditions.js";
import { diffEnum } from "./enum.js";
import { diffExperimental } from "./experiments.js";
import { diffKeywords } from "./keywords.js";
import { diffProperties } from "./properties.js";
import { diffValue } from "./type.js";
import { diffUnions } from "./unions.js";

const BY_JSON_TYPE: Record<string, readonly ((forms: FormSides) => Findings)[]> = {
  object: [diffPlugin, diffProperties, diffOtherKeys],
  array: [diffItems],
};

/** Runs the diff of each group of keywords. `diffUnions` decides which forms these get. */
function* diffExceptUnions(forms: FormSides): Findings {
  const diffs = [
    diffEnum,
    diffKeywords,
    ...(BY_JSON_TYPE[forms.before.type] ?? []),
    diffConditions,
  ];
  for (const diff of diffs) yield* diff(forms);
}

/** Compares one level of a pair, and returns links to the pairs below it. */
export function differencesIn(pair: Pair, cache: NormalForms): Findings {
  if (!isFormPair(pair)) return diffValue(pair, cache);
  const { before, after } = pair;
  if (before.never === after.never) return before.never ? [] : diffUnions(pair, diffExceptUnions);
  const origin = mapSides(pair, ({ members }) => members[0]);
  return [change(after.never ? "kind-refused" : "kind-allowed", origin, { kinds: [before.type] })];
}

/** The differences to report at one visit. A pair that was seen before has had its report. */
export function differencesAt(visit: Visit, comparisons: Comparisons): Difference[] {
  const { comparison, turn, isTypeCompared, isBehindUnstableKey } = visit;
  const { differences, links } = comparison;
  if (turn === "alternatives")
    return differences.filter(({ isAboutAlternative }) => isAboutAlternative);
  const isReported = turn === "first" || isRepointed(visit);
  return [
    ...(isBehindUnstableKey ? [] : diffExperimental(visit)),
    ...differences.filter(({ isAboutType }) => isReported && !(isAboutType && isTypeCompared)),
    ...(turn === "first" ? links.flatMap((link) => comparisons.summaryOf(link) ?? []) : []),
  ];
}

/** Whether a `$ref` now leads to another definition. That is reported for each property. */
function isRepointed({ comparison: { members }, versions: { after } }: Visit): boolean {
  const name = members.before.find(({ definedAs }) => definedAs)?.definedAs;
  return name !== undefined && after.definitions.has(name) && !namesIn(members.after).has(name);
}
