import {
  asksNothing,
  choicesOf,
  isPlain,
  constantsOf,
  type Branch,
  type Union,
} from "../../../schema/normal/choices.js";
import { nameOf, type NormalForm } from "../../../schema/normal/form.js";
import { cached } from "../../../syntax/text/cached.js";
import {
  found,
  isDifference,
  type Difference,
  type Findings,
  type FormSides,
} from "../pair/difference.js";
import { areDisjoint, sparesOldFiles } from "../pair/overlap.js";
import { fingerprint, similarity } from "../pair/similarity.js";
import { POLICY } from "../policy.js";
import { both, mapSides, match, type Sides } from "../sides.js";
import { needsExperiment } from "../version.js";

/** Compares two forms in all but their unions. */
type Compare = (forms: FormSides) => Findings;

/** A branch, and in `whole` all that holds where it is taken. */
interface Option extends Branch {
  readonly whole: NormalForm;
}

function optionsOf(form: NormalForm, { branches }: Union): Option[] {
  return branches.map((each) => ({ ...each, whole: form.cache.within(form, each.form, "branch") }));
}

/**
 * Compares the forms branch by branch, each branch together with the keywords around its union,
 * so that a keyword can move between the two. Only without branches to pair are they compared alone.
 */
export function* ofUnions(forms: FormSides, compare: Compare): Findings {
  const [old, now] = both(forms, (form) => choicesOf(form).unions);
  const [[was], [is]] = [old, now];
  if (!was && !is) return yield* compare(forms);
  if (is && now.length === 1 && (!was || isBranchOf(is, forms.before, forms.after)))
    return yield* unionGained(forms, is, compare);
  if (was && old.length === 1 && (!is || isBranchOf(was, forms.after, forms.before)))
    return yield* unionLost(forms, was, compare);

  const { pairs, gone, fresh } = match(
    [old, now],
    [(union) => printsOf(union).join()],
    (a, b) => printsOf(a).filter((each) => printsOf(b).includes(each)).length,
  );
  const inBranches = pairs.flatMap((unions) => [...ofBranches(forms, unions)]);
  yield* inBranches;
  if (inBranches.every(isDifference)) yield* compare(forms);
  yield* [...gone.map(unionRemoved), ...fresh.map(unionAdded)];
}

const printsOf = cached(({ branches }: Union) => branches.map((b) => fingerprint(b.form)).sort());

/** Whether all of `form`, and not only a branch of its own, is a branch of the other's union. */
function isBranchOf({ branches }: Union, form: NormalForm, holder: NormalForm): boolean {
  const nested = branches.filter((branch) => choicesOf(branch.form).unions.length > 0);
  return nested.some((branch) => isSame(branch.form, form)) && !isSame(form, holder);
}

function isSame(a: NormalForm, b: NormalForm): boolean {
  return (nameOf(a) !== undefined && nameOf(a) === nameOf(b)) || fingerprint(a) === fingerprint(b);
}

/** Whether no file is lost, as far as this level shows. */
function keeps(pair: FormSides, compare: Compare): boolean {
  if (areDisjoint(pair.before, pair.after)) return false;
  const rules = [...compare(pair)].filter(isDifference).map(({ kind }) => POLICY[kind]);
  return !rules.some(([verdict, effect]) => verdict === "breaking" && effect !== "looser");
}

function mostSimilar(options: readonly Option[], form: NormalForm): Option | undefined {
  return options.toSorted((a, b) => similarity(b.whole, form) - similarity(a.whole, form))[0];
}

function* unionGained(forms: FormSides, union: Union, compare: Compare): Findings {
  const { before, after } = forms;
  const options = optionsOf(after, union);
  const isHeir = ({ whole }: Option): boolean => keeps({ before, after: whole }, compare);
  const heir =
    options.find(({ form }) => isSame(form, before)) ?? mostSimilar(options.filter(isHeir), before);
  if (!heir) return yield* [...(isPlain(after) ? [] : compare(forms)), unionAdded(union)];
  yield { pair: { before, after: heir.whole } };
  for (const option of options) if (option !== heir) yield optionAdded(option, union, [before]);
}

function* unionLost({ before, after }: FormSides, union: Union, compare: Compare): Findings {
  const options = optionsOf(before, union);
  const same = options.find(({ form }) => isSame(form, after));
  const kept = same ? [same] : options.filter((o) => keeps({ before: o.whole, after }, compare));
  const heirs = new Set(kept.length > 0 ? kept : [mostSimilar(options, after)]);
  for (const each of options)
    yield heirs.has(each) ? { pair: { before: each.whole, after } } : branchRemoved(each, union);
  if (union.keyword === "oneOf" && kept.some((a) => kept.some((b) => overlap(a, b))))
    yield unionRemoved(union);
}

function overlap(a: Option, b: Option): boolean {
  return a !== b && !areDisjoint(a.whole, b.whole);
}

/** Two versions of one union. */
function* ofBranches(forms: FormSides, unions: Sides<Union>): Findings {
  const [old, now] = [optionsOf(forms.before, unions.before), optionsOf(forms.after, unions.after)];
  const tag = ({ form }: Option): string | undefined =>
    constantsOf(form).length > 0 ? JSON.stringify(constantsOf(form).toSorted()) : undefined;
  const { pairs, gone, fresh } = match(
    [old, now],
    [
      ({ form }) => `${fingerprint(form)} ${nameOf(form) ?? ""}`,
      ({ form }) => fingerprint(form),
      ({ form }) => nameOf(form),
      tag,
    ],
    (a, b) => (tag(a) && tag(b) && areDisjoint(a.form, b.form) ? -1 : similarity(a.form, b.form)),
  );
  for (const { before, after } of pairs) {
    const pair = { before: before.whole, after: after.whole };
    const members = [...before.form.members, ...after.form.members];
    const branch = { context: ["branch", before], members } as const;
    yield nameOf(before.form) ? { pair } : { pair, branch, exempt: needsExperiment(before.form) };
  }
  // `oneOf: [{required: [a]}, {required: [b]}]` without a `type` lets no string through.
  const free = old.filter(({ form }) => asksNothing(form) && !form.isInteger);
  const wholes = unions.before.keyword === "oneOf" && free[1] ? [] : old.map(({ whole }) => whole);
  for (const option of gone) yield branchRemoved(option, unions.before);
  for (const option of fresh) yield optionAdded(option, unions.after, wholes);
  yield* ofExclusion(unions, pairs);
}

/** `oneOf` refuses a value that matches two branches, so there a looser branch can break a file. */
function* ofExclusion(unions: Sides<Union>, pairs: readonly Sides<Option>[]): Findings {
  const [was, is] = both(unions, ({ keyword }) => keyword);
  if (was !== is && pairs.some((a) => pairs.some((b) => overlap(a.after, b.after)))) {
    const origin = { ...mapSides(unions, ({ by }) => by), at: [is] };
    yield found(is === "anyOf" ? "oneOf-to-anyOf" : "anyOf-to-oneOf", origin);
  }
  for (const { before, after } of was === "oneOf" && is === "oneOf" ? pairs : []) {
    if (fingerprint(before.form) === fingerprint(after.form)) continue;
    const rivals = pairs.filter((other) => overlap(after, other.after));
    if (rivals.length === 0) continue;
    const wasApart = rivals.some((other) => !overlap(before, other.before));
    const origin = { before: before.schema, after: after.schema };
    const difference = found("oneOf-branch-overlapping", origin, after);
    yield {
      pair: { before: before.form, after: after.form },
      summary: (effect) => (wasApart || effect === "looser" ? difference : undefined),
    };
  }
}

function unionAdded(union: Union): Difference {
  return found("union-added", { after: union.by, at: [union.keyword] }, union);
}

function unionRemoved(union: Union): Difference {
  return found("union-removed", { before: union.by }, union);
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
  if (union.keyword === "anyOf" || old.every((each) => sparesOldFiles(each, option.whole)))
    return branchAdded(option);
  return found("oneOf-branch-added-overlapping", { after: option.schema }, option);
}
