import { match } from "../../text/match.js";
import {
  asksNothing,
  choicesOf,
  isPlain,
  nameOf,
  tagsOf,
  type Branch,
  type Union,
} from "../normal/choices.js";
import type { Forms, NormalForm, Sides } from "../normal/form.js";
import { isInteger } from "../normal/keywords.js";
import { needsExperiment } from "../normal/version.js";
import {
  found,
  isDifference,
  type Difference,
  type Finding,
  type Findings,
} from "../pair/difference.js";
import { areDisjoint, sparesOldFiles } from "../pair/overlap.js";
import { fingerprint, similarity } from "../pair/similarity.js";
import { POLICY } from "../policy.js";

/** Compares two forms in all but their unions. */
type Compare = (forms: Forms) => Iterable<Finding>;

/**
 * Compares the forms branch by branch, each branch together with the keywords around its union,
 * so that a keyword can move between the two. Only without branches to pair are they compared alone.
 */
export function* ofUnions(forms: Forms, compare: Compare): Findings {
  const [old, now] = [choicesOf(forms.before).unions, choicesOf(forms.after).unions];
  const [[was], [is]] = [old, now];
  if (is && now.length === 1 && (!was || isBranchOf(is, forms.before, forms.after))) {
    yield* unionGained(forms, is, compare);
  } else if (was && old.length === 1 && (!is || isBranchOf(was, forms.after, forms.before))) {
    yield* unionLost(forms, was, compare);
  } else {
    const print = ({ branches }: Union): number[] =>
      branches.map((b) => fingerprint(b.form)).sort();
    const { pairs, gone, fresh } = match(
      { before: old, after: now },
      old.length + now.length > 2 ? [(union) => print(union).join()] : [],
      (a, b) => print(a).filter((each) => print(b).includes(each)).length,
    );
    let isCompared = false;
    for (const unions of pairs) {
      for (const finding of ofBranches(forms, unions)) {
        isCompared ||= !isDifference(finding);
        yield finding;
      }
    }
    if (!isCompared) yield* compare(forms);
    for (const union of gone) yield unionRemoved(union);
    for (const union of fresh) yield unionAdded(union);
  }
}

/** Whether all of `form`, and not only a branch of its own, is a branch of the other's union. */
function isBranchOf({ branches }: Union, form: NormalForm, holder: NormalForm): boolean {
  if (nameOf(form) !== undefined && nameOf(form) === nameOf(holder)) return false;
  const isWhole = (branch: Branch): boolean =>
    choicesOf(branch.form).unions.length > 0 && isSame(branch.form, form);
  return branches.some(isWhole) && fingerprint(form) !== fingerprint(holder);
}

function isSame(a: NormalForm, b: NormalForm): boolean {
  return (nameOf(a) !== undefined && nameOf(a) === nameOf(b)) || fingerprint(a) === fingerprint(b);
}

function unionAdded(union: Union): Difference {
  return found("union-added", { after: union.by, at: [union.keyword] }, union);
}

function unionRemoved(union: Union): Difference {
  return found("union-removed", { before: union.by }, union);
}

/** Whether no file is lost, as far as this level shows. */
function keeps(pair: Forms, compare: Compare): boolean {
  if (areDisjoint(pair.before, pair.after)) return false;
  const rules = [...compare(pair)].filter(isDifference).map(({ kind }) => POLICY[kind]);
  return !rules.some(([verdict, effect]) => verdict === "breaking" && effect !== "looser");
}

function mostSimilar(options: readonly Option[], form: NormalForm): Option | undefined {
  return options.toSorted((a, b) => similarity(b.whole, form) - similarity(a.whole, form))[0];
}

function* unionGained(forms: Forms, union: Union, compare: Compare): Findings {
  const { before, after } = forms;
  const options = optionsOf(after, union);
  const heir =
    options.find(({ form }) => isSame(form, before)) ??
    mostSimilar(
      options.filter(({ whole }) => keeps({ before, after: whole }, compare)),
      before,
    );
  if (!heir) {
    if (!isPlain(after)) yield* compare(forms);
    yield unionAdded(union);
    return;
  }
  yield { pair: { before, after: heir.whole } };
  for (const option of options) if (option !== heir) yield optionAdded(option, union, [before]);
}

function* unionLost(forms: Forms, union: Union, compare: Compare): Findings {
  const { before, after } = forms;
  const options = optionsOf(before, union);
  const same = options.find(({ form }) => isSame(form, after));
  const kept = new Set(
    same ? [same] : options.filter(({ whole }) => keeps({ before: whole, after }, compare)),
  );
  const nearest = kept.size === 0 ? mostSimilar(options, after) : undefined;
  for (const option of options) {
    if (kept.has(option) || option === nearest) yield { pair: { before: option.whole, after } };
    else yield branchRemoved(option, union);
  }
  if (union.keyword === "oneOf" && kept.size > 1) {
    const overlaps = (a: Option): boolean =>
      [...kept].some((b) => a !== b && !areDisjoint(a.whole, b.whole));
    if ([...kept].some(overlaps)) yield unionRemoved(union);
  }
}

/** A branch, and in `whole` all that holds where it is taken. */
interface Option extends Branch {
  readonly whole: NormalForm;
}

function optionsOf(form: NormalForm, { branches }: Union): Option[] {
  return branches.map((each) => ({ ...each, whole: form.all.within(form, each.form, "branch") }));
}

export function branchAdded(branch: Branch): Difference {
  const exempt = needsExperiment(branch.form);
  return found("branch-added", { after: branch.schema, exempt, isOfChoice: true }, branch);
}

export function branchRemoved(branch: Branch, union?: Union): Difference {
  const origin = { before: branch.schema, exempt: needsExperiment(branch.form), isOfChoice: true };
  const kind = union?.keyword === "oneOf" ? "oneOf-branch-removed" : "branch-removed";
  return found(kind, origin, branch);
}

function optionAdded(option: Option, union: Union, old: readonly NormalForm[]): Difference {
  const isSafe =
    union.keyword === "anyOf" || old.every((each) => sparesOldFiles(each, option.whole));
  return isSafe
    ? branchAdded(option)
    : found("oneOf-branch-added-overlapping", { after: option.schema }, option);
}

/** Two versions of one union. */
function* ofBranches(forms: Forms, unions: Sides<Union>): Findings {
  const [old, now] = [optionsOf(forms.before, unions.before), optionsOf(forms.after, unions.after)];
  const { pairs, gone, fresh } = matchBranches({ before: old, after: now });
  for (const { before, after } of pairs) {
    const pair = { before: before.whole, after: after.whole };
    const branch = {
      context: ["branch", before],
      members: [...before.form.members, ...after.form.members],
    } as const;
    yield nameOf(before.form) === undefined
      ? { pair, branch, exempt: needsExperiment(before.form) }
      : { pair };
  }
  // `oneOf: [{required: [a]}, {required: [b]}]` without a `type` lets no string through.
  const free = old.filter(({ form }) => asksNothing(form) && !isInteger(form));
  const wholes =
    unions.before.keyword === "oneOf" && free.length > 1 ? [] : old.map(({ whole }) => whole);
  for (const option of gone) yield branchRemoved(option, unions.before);
  for (const option of fresh) yield optionAdded(option, unions.after, wholes);
  yield* ofExclusion(unions, pairs);
}

function matchBranches(options: Sides<Option[]>): ReturnType<typeof match<Option>> {
  const tag = ({ form }: Option): string | undefined =>
    tagsOf(form).length > 0 ? JSON.stringify(tagsOf(form).sort()) : undefined;
  return match(
    options,
    [
      ({ form }) => `${fingerprint(form)} ${nameOf(form) ?? ""}`,
      ({ form }) => fingerprint(form),
      ({ form }) => nameOf(form),
      tag,
    ],
    (a, b) => (tag(a) && tag(b) && areDisjoint(a.form, b.form) ? -1 : similarity(a.form, b.form)),
  );
}

/** `oneOf` refuses a value that matches two branches, so there a looser branch can break a file. */
function* ofExclusion(
  { before: was, after: is }: Sides<Union>,
  pairs: readonly Sides<Option>[],
): Findings {
  const overlaps = (a: Sides<Option>, b: Sides<Option>, side: keyof Sides<Option>): boolean =>
    a !== b && !areDisjoint(a[side].whole, b[side].whole);
  if (was.keyword !== is.keyword && pairs.some((a) => pairs.some((b) => overlaps(a, b, "after")))) {
    const origin = { before: was.by, after: is.by, at: [is.keyword] };
    yield found(is.keyword === "anyOf" ? "oneOf-to-anyOf" : "anyOf-to-oneOf", origin);
  }
  for (const pair of was.keyword === "oneOf" && is.keyword === "oneOf" ? pairs : []) {
    const { before, after } = pair;
    if (fingerprint(before.form) === fingerprint(after.form)) continue;
    const rivals = pairs.filter((other) => overlaps(pair, other, "after"));
    if (rivals.length === 0) continue;
    const wasApart = rivals.some((other) => !overlaps(pair, other, "before"));
    const origin = { before: before.schema, after: after.schema };
    const overlap = found("oneOf-branch-overlapping", origin, after);
    yield {
      pair: { before: before.form, after: after.form },
      summary: (effect) => (wasApart || effect === "looser" ? overlap : undefined),
    };
  }
}
