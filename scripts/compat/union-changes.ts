import { series } from "../diagnostics/phrases.js";
import {
  branchChanges,
  optionAdded,
  optionsOf,
  optionRemoved,
  type Option,
} from "./branch-changes.js";
import { branchText } from "./branch-wording.js";
import { isChange, relaxed, tightened, type Change, type Finding, type Sides } from "./change.js";
import { choicesOf, isPlain, type Branch, type Union } from "./choices.js";
import type { Facet } from "./facet.js";
import { fingerprint, likeness, match, nameOf } from "./likeness.js";
import { areDisjoint } from "./overlap.js";

/** Compares two facets in all but their unions. */
type Compare = (facets: Sides<Facet>) => Iterable<Finding>;

/**
 * Compares the facets branch by branch, each branch together with the keywords around its union,
 * so that a keyword can move between the two. Only without branches to pair are they compared alone.
 */
export function* unionChanges(facets: Sides<Facet>, compare: Compare): Generator<Finding> {
  const [old, now] = [choicesOf(facets.before).unions, choicesOf(facets.after).unions];
  const [[was], [is]] = [old, now];
  if (is && now.length === 1 && (!was || isBranchOf(is, facets.before, facets.after))) {
    yield* unionGained(facets, is, compare);
  } else if (was && old.length === 1 && (!is || isBranchOf(was, facets.after, facets.before))) {
    yield* unionLost(facets, was, compare);
  } else {
    const print = ({ branches }: Union): number[] =>
      branches.map((b) => fingerprint(b.facet)).sort();
    const { pairs, gone, fresh } = match(
      { before: old, after: now },
      old.length + now.length > 2 ? [(union) => print(union).join()] : [],
      (a, b) => print(a).filter((each) => print(b).includes(each)).length,
    );
    let isCompared = false;
    for (const unions of pairs) {
      for (const finding of branchChanges(facets, unions)) {
        isCompared ||= !isChange(finding);
        yield finding;
      }
    }
    if (!isCompared) yield* compare(facets);
    for (const union of gone) yield unionRemoved(union);
    for (const union of fresh) yield unionAdded(union);
  }
}

/** Whether all of `facet`, and not only a branch of its own, is a branch of the other's union. */
function isBranchOf({ branches }: Union, facet: Facet, holder: Facet): boolean {
  if (nameOf(facet) !== undefined && nameOf(facet) === nameOf(holder)) return false;
  const isWhole = (branch: Branch): boolean =>
    choicesOf(branch.facet).unions.length > 0 && isSame(branch.facet, facet);
  return branches.some(isWhole) && fingerprint(facet) !== fingerprint(holder);
}

function isSame(a: Facet, b: Facet): boolean {
  return (nameOf(a) !== undefined && nameOf(a) === nameOf(b)) || fingerprint(a) === fingerprint(b);
}

function demand({ keyword, branches }: Union): string {
  const texts = branches.slice(0, 5).map((branch) => `(${branchText(branch)})`);
  const rest = branches.length > texts.length ? [`${branches.length - texts.length} more`] : [];
  return `match ${keyword} ${series([...texts, ...rest], "or")}`;
}

function unionAdded(union: Union): Change {
  return tightened(`It must now ${demand(union)}`, { after: union.by, at: [union.keyword] });
}

function unionRemoved(union: Union): Change {
  return relaxed(`It no longer has to ${demand(union)}`, { before: union.by });
}

function keeps(pair: Sides<Facet>, compare: Compare): boolean {
  if (areDisjoint(pair.before, pair.after)) return false;
  return ![...compare(pair)].some(
    (each) => isChange(each) && each.verdict === "breaking" && each.trend !== "looser",
  );
}

function likest(options: readonly Option[], facet: Facet): Option | undefined {
  return options.toSorted((a, b) => likeness(b.whole, facet) - likeness(a.whole, facet))[0];
}

function* unionGained(facets: Sides<Facet>, union: Union, compare: Compare): Generator<Finding> {
  const { before, after } = facets;
  const options = optionsOf(after, union);
  const heir =
    options.find(({ facet }) => isSame(facet, before)) ??
    likest(
      options.filter(({ whole }) => keeps({ before, after: whole }, compare)),
      before,
    );
  if (!heir) {
    if (!isPlain(after)) yield* compare(facets);
    yield unionAdded(union);
    return;
  }
  yield { pair: { before, after: heir.whole } };
  for (const option of options) if (option !== heir) yield optionAdded(option, union, [before]);
}

function* unionLost(facets: Sides<Facet>, union: Union, compare: Compare): Generator<Finding> {
  const { before, after } = facets;
  const options = optionsOf(before, union);
  const same = options.find(({ facet }) => isSame(facet, after));
  const kept = new Set(
    same ? [same] : options.filter(({ whole }) => keeps({ before: whole, after }, compare)),
  );
  const nearest = kept.size === 0 ? likest(options, after) : undefined;
  for (const option of options) {
    if (kept.has(option) || option === nearest) yield { pair: { before: option.whole, after } };
    else yield optionRemoved(option, union);
  }
  if (union.keyword === "oneOf" && kept.size > 1) {
    const overlaps = (a: Option): boolean =>
      [...kept].some((b) => a !== b && !areDisjoint(a.whole, b.whole));
    if ([...kept].some(overlaps)) yield unionRemoved(union);
  }
}
