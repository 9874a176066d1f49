import {
  asksNothing,
  unionsAndEnumOf,
  isPlain,
  writtenUnions,
  type Branch,
  type Union,
} from "../../../schema/normal/unions.js";
import { constantsOf } from "../../../schema/normal/discriminators.js";
import { nameOf, type NormalForm } from "../../../schema/normal/form.js";
import { cached } from "../../../syntax/text/cached.js";
import { jsonText } from "../../../syntax/text/exact-json.js";
import {
  change,
  isDifference,
  type Difference,
  type Findings,
  type FormSides,
} from "../pair/difference.js";
import {
  areDisjoint,
  overlapsAmong,
  restsOnUndeclaredKey,
  sparesOldFiles,
} from "../pair/overlap.js";
import { fingerprint, similarity } from "../pair/similarity.js";
import { effectOf, verdictOf, type Effect } from "../policy.js";
import { both, mapSides, match, MAX_SCORED, type Sides } from "../sides.js";
import { needsExperiment } from "../version.js";

/** Compares two forms, ignoring their unions. */
type Compare = (forms: FormSides) => Findings;

/** A branch, and in `merged` its form together with the keywords around the union. */
interface Merged extends Branch {
  readonly merged: NormalForm;
}

export function mergeEach(form: NormalForm, { branches }: Union): Merged[] {
  return branches.map((each) => ({
    ...each,
    merged: form.cache.within(form, each.form, "branch"),
  }));
}

/**
 * Compares branch by branch, each merged with the keywords around its union. So it is no change if
 * `required: [a]` moves from every branch to the schema that holds them.
 */
export function* diffUnions(forms: FormSides, compare: Compare): Findings {
  const [old, now] = both(forms, (form) => unionsAndEnumOf(form).unions);
  const [[was], [is]] = [old, now];
  if (!was && !is) return yield* compare(forms);
  if (is && now.length === 1 && (!was || isBranchOf(is, forms.before, forms.after)))
    return yield* unionGained(forms, is, compare);
  if (was && old.length === 1 && (!is || isBranchOf(was, forms.after, forms.before)))
    return yield* unionLost(forms, was, compare);

  const { pairs, removed, added } = match(
    [old, now],
    [(union) => printsOf(union).join()],
    (a, b) => printsOf(a).filter((each) => printsOf(b).includes(each)).length,
  );
  const inBranches = pairs.flatMap((unions) => [...diffBranches(forms, unions)]);
  yield* inBranches;
  if (inBranches.every(isDifference)) yield* compare(forms);
  yield* [...removed.map(unionRemoved), ...added.map(unionAdded)];
}

const printsOf = cached(({ branches }: Union) => branches.map((b) => fingerprint(b.form)).sort());

/** Whether the union `form` became one branch of a new union: `A | B` to `(A | B) | C`. */
function isBranchOf({ branches }: Union, form: NormalForm, holder: NormalForm): boolean {
  const nested = branches.filter((branch) => unionsAndEnumOf(branch.form).unions.length > 0);
  return nested.some((branch) => isSame(branch.form, form)) && !isSame(form, holder);
}

function isSame(a: NormalForm, b: NormalForm): boolean {
  return (nameOf(a) !== undefined && nameOf(a) === nameOf(b)) || fingerprint(a) === fingerprint(b);
}

/** Whether every valid value stays valid, judging by this level alone. */
function isCompatible(pair: FormSides, compare: Compare): boolean {
  if (areDisjoint(pair.before, pair.after)) return false;
  const kinds = [...compare(pair)].filter(isDifference).map(({ kind }) => kind);
  return !kinds.some(
    (kind) => verdictOf(kind, "strict") === "breaking" && effectOf(kind) !== "looser",
  );
}

function mostSimilar(branches: readonly Merged[], form: NormalForm): Merged | undefined {
  return branches.toSorted((a, b) => similarity(b.merged, form) - similarity(a.merged, form))[0];
}

function* unionGained(forms: FormSides, union: Union, compare: Compare): Findings {
  const { before, after } = forms;
  const branches = mergeEach(after, union);
  const fits = ({ merged }: Merged): boolean => isCompatible({ before, after: merged }, compare);
  const successor =
    branches.find(({ form }) => isSame(form, before)) ?? mostSimilar(branches.filter(fits), before);
  if (!successor) return yield* [...(isPlain(after) ? [] : compare(forms)), unionAdded(union)];
  yield { pair: { before, after: successor.merged } };
  yield* branchesAdded(
    branches.filter((each) => each !== successor),
    union,
    [before],
  );
}

function* unionLost({ before, after }: FormSides, union: Union, compare: Compare): Findings {
  const branches = mergeEach(before, union);
  const same = branches.find(({ form }) => isSame(form, after));
  const kept = same
    ? [same]
    : branches.filter((o) => isCompatible({ before: o.merged, after }, compare));
  const successors = new Set(kept.length > 0 ? kept : [mostSimilar(branches, after)]);
  for (const each of branches)
    yield successors.has(each)
      ? { pair: { before: each.merged, after } }
      : branchRemoved(each, union);
  const rivalsOf = overlapsAmong(kept, ({ merged }) => merged);
  if (union.keyword === "oneOf" && kept.some((each) => !rivalsOf(each).next().done))
    yield unionRemoved(union);
}

function* diffBranches(forms: FormSides, unions: Sides<Union>): Findings {
  const [old, now] = [mergeEach(forms.before, unions.before), mergeEach(forms.after, unions.after)];
  const discriminator = ({ form }: Merged): string | undefined =>
    constantsOf(form).length > 0 ? jsonText(constantsOf(form).toSorted()) : undefined;
  const requiredKeys = ({ form }: Merged): string | undefined =>
    form.required.size > 0 ? jsonText([...form.required.keys()].sort()) : undefined;
  const { pairs, removed, added } = match(
    [old, now],
    [
      ({ form }) => `${fingerprint(form)} ${nameOf(form) ?? ""}`,
      ({ form }) => fingerprint(form),
      ({ form }) => nameOf(form),
      discriminator,
      ...(old.length * now.length > MAX_SCORED ? [requiredKeys] : []),
    ],
    (a, b) =>
      [a, b].every(discriminator) && areDisjoint(a.form, b.form) ? -1 : similarity(a.form, b.form),
  );
  for (const { before, after } of pairs) {
    const pair = { before: before.merged, after: after.merged };
    const members = [...before.form.members, ...after.form.members];
    const unnamed = { context: ["branch", before], members } as const;
    yield nameOf(before.form)
      ? { pair }
      : { pair, branch: unnamed, exempt: needsExperiment(before.form) };
  }
  const [wasLive, isLive] = [liveBranches(forms.before, old), liveBranches(forms.after, now)];
  // A branch that joins those which let nothing through can take no value from another.
  const isIdle =
    wasLive.length === isLive.length &&
    isLive.length < now.length &&
    added.every((b) => !isLive.includes(b));
  const written = writtenUnions(forms.before).filter(({ by }) => by === unions.before.by);
  const oldForms = isIdle || written.some(matchesTwice) ? [] : wasLive.map(({ merged }) => merged);
  for (const branch of removed) yield branchRemoved(branch, unions.before);
  yield* branchesAdded(added, unions.after, oldForms);
  yield* diffOverlap(unions, pairs);
}

/** `oneOf: [{required: [a]}, {required: [b]}]` without a `type` lets no string through. */
function matchesTwice({ keyword, branches }: Union): boolean {
  const unconstrained = branches.filter(({ form }) => asksNothing(form) && !form.isInteger);
  return keyword === "oneOf" && unconstrained.length > 1;
}

/** Without the branches of a nested union that `matchesTwice`. A value can still match one beside it. */
function liveBranches(form: NormalForm, branches: readonly Merged[]): Merged[] {
  const groups = unionsAndEnumOf(form).unions.flatMap((union) => union.groups);
  const dead = groups.flatMap((group) => writtenUnions(group.form)).filter(matchesTwice);
  const schemas = new Set(dead.flatMap((union) => union.branches.map(({ schema }) => schema)));
  return branches.filter(({ schema }) => !schemas.has(schema));
}

/** `oneOf` refuses a value that matches two branches, so there a looser branch can break a file. */
function* diffOverlap(unions: Sides<Union>, pairs: readonly Sides<Merged>[]): Findings {
  const [was, is] = both(unions, ({ keyword }) => keyword);
  if (was === "anyOf" && is === "anyOf") return;
  const rivalsOf = overlapsAmong(pairs, ({ after }) => after.merged);
  const oldRivalsOf = overlapsAmong(pairs, ({ before }) => before.merged);
  const hasRival = (pair: Sides<Merged>): boolean => !rivalsOf(pair).next().done;
  if (was !== is && pairs.some(hasRival)) {
    const origin = { ...mapSides(unions, ({ by }) => by), at: [is] };
    yield change(is === "anyOf" ? "oneOf-to-anyOf" : "anyOf-to-oneOf", origin);
  }
  for (const pair of was === is ? pairs : []) {
    const { before, after } = pair;
    if (fingerprint(before.form) === fingerprint(after.form)) continue;
    // Even where that breaks nothing, a value that matched twice may now be valid: under `not`, that counts.
    const overlaps = hasRival(pair);
    if (!overlaps && oldRivalsOf(pair).next().done) continue;
    const wasDisjoint = (): boolean => {
      for (const other of rivalsOf(pair))
        if (areDisjoint(before.merged, other.before.merged)) return true;
      return false;
    };
    const summary = (effect: Effect): Difference | undefined => {
      if (!overlaps || effect === "tighter") return undefined;
      const kind = effect === "looser" || wasDisjoint() ? "overlapping" : "changed";
      return change(`oneOf-branch-${kind}`, { before: before.schema, after: after.schema }, after);
    };
    yield { pair: { before: before.form, after: after.form }, summary };
  }
}

function unionAdded(union: Union): Difference {
  return change("union-added", { after: union.by, at: [union.keyword] }, union);
}

function unionRemoved(union: Union): Difference {
  return change("union-removed", { before: union.by }, union);
}

export function branchAdded(branch: Branch): Difference {
  const exempt = needsExperiment(branch.form);
  return change("branch-added", { after: branch.schema, exempt, isAboutAlternative: true }, branch);
}

export function branchRemoved(branch: Branch, union?: Union): Difference {
  const origin = {
    before: branch.schema,
    exempt: needsExperiment(branch.form),
    isAboutAlternative: true,
  };
  const kind = union?.keyword === "oneOf" ? "oneOf-branch-removed" : "branch-removed";
  return change(kind, origin, branch);
}

function branchesAdded(
  added: readonly Merged[],
  union: Union,
  old: readonly NormalForm[],
): Difference[] {
  if (union.keyword === "anyOf" || added.length === 0) return added.map(branchAdded);
  const rivalsOf = overlapsAmong(old, (form) => form);
  return added.map((branch) => {
    const { merged, schema: after } = branch;
    let isUndeclared = false;
    for (const rival of rivalsOf(merged)) {
      if (!sparesOldFiles(rival, merged))
        return change("oneOf-branch-added-overlapping", { after }, branch);
      isUndeclared ||= restsOnUndeclaredKey(rival, merged, (key) => merged.properties.has(key));
    }
    return {
      ...branchAdded(branch),
      ...(isUndeclared && { kind: "oneOf-branch-added-undeclared" }),
    };
  });
}
