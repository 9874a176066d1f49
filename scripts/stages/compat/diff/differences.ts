import type { NormalForms } from "../../../schema/normal/form.js";
import type { Comparisons } from "../pair/comparisons.js";
import {
  found,
  isOfForms,
  type Difference,
  type Findings,
  type FormSides,
  type Pair,
} from "../pair/difference.js";
import type { Visit } from "../pair/walk.js";
import { mapSides } from "../sides.js";
import { namesIn } from "../version.js";
import { ofPlugin } from "./annotations.js";
import { ofItems, ofOtherKeys } from "./collections.js";
import { ofConditions } from "./conditions.js";
import { ofEnum } from "./enum.js";
import { ofExperiments } from "./experiments.js";
import { ofKeywords } from "./keywords.js";
import { ofProperties } from "./properties.js";
import { ofValue } from "./type.js";
import { ofUnions } from "./unions.js";

const BY_JSON_TYPE: Record<string, readonly ((forms: FormSides) => Findings)[]> = {
  object: [ofPlugin, ofProperties, ofOtherKeys],
  array: [ofItems],
};

/** Each group of keywords has its finder here, but for unions, which decide what these are given. */
function* besideUnions(forms: FormSides): Findings {
  const finders = [ofEnum, ofKeywords, ...(BY_JSON_TYPE[forms.before.type] ?? []), ofConditions];
  for (const find of finders) yield* find(forms);
}

/** Compares one level of a pair, and links what lies below. */
export function differencesIn(pair: Pair, maker: NormalForms): Findings {
  if (!isOfForms(pair)) return ofValue(pair, maker);
  const { before, after } = pair;
  if (before.never === after.never) return before.never ? [] : ofUnions(pair, besideUnions);
  const origin = mapSides(pair, ({ members }) => members[0]);
  return [found(after.never ? "kind-refused" : "kind-allowed", origin, { kinds: [before.type] })];
}

/** What is to be told at one place. */
export function differencesAt(visit: Visit, comparisons: Comparisons): Difference[] {
  const { comparison, turn, isTypeCompared, isBehindUnstableKey } = visit;
  const { differences, links } = comparison;
  if (turn === "choices") return differences.filter(({ isOfChoice }) => isOfChoice);
  const isTold = turn === "first" || isRepointed(visit);
  return [
    ...(isBehindUnstableKey ? [] : ofExperiments(visit)),
    ...differences.filter(({ isOfType }) => isTold && !(isOfType && isTypeCompared)),
    ...(turn === "first" ? links.flatMap((link) => comparisons.summaryOf(link) ?? []) : []),
  ];
}

/** Two properties that leave one definition for another are two changes. */
function isRepointed({ comparison: { members }, versions: { after } }: Visit): boolean {
  const name = members.before.find(({ definedAs }) => definedAs)?.definedAs;
  return name !== undefined && after.definitions.has(name) && !namesIn(members.after).has(name);
}
