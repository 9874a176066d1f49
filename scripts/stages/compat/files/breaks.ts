import { cached, getOrCompute } from "../../../syntax/text/cached.js";
import type { Comparison, Comparisons } from "../pair/comparisons.js";
import type { Difference, Pair } from "../pair/difference.js";
import { branchOf, Inclusion } from "./inclusion.js";

/** How many branches may be tried in place of others. It is counted, so every machine agrees. */
const MAX_BRANCHES = 20_000;

/**
 * Tells which changes can make a valid file invalid. The policy's table goes by the kind of a
 * change alone. This looks at what stands around it: a removed value may be taken by another
 * branch, a removed key by `additionalProperties`, and a definition may have no file that reaches it.
 */
class FileBreaks {
  /** The pairs that break a file, each with the new forms that its value must fit in the end. */
  private readonly broken = new Map<Comparison, Set<Pair["after"]>>();
  private readonly inclusion: Inclusion;

  constructor(comparisons: Comparisons) {
    const budget = { left: MAX_BRANCHES };
    this.inclusion = new Inclusion(comparisons, budget, new Inclusion(comparisons, budget));
    const { root } = comparisons;
    this.broken.set(root, new Set([root.pair.after]));
    for (const [comparison] of this.broken) {
      for (const link of comparison.links) {
        if (this.inclusion.holdsThrough(link, comparison)) continue;
        const below = comparisons.of(link.pair);
        const whole = branchOf(link, comparison.pair) ? comparison : below;
        getOrCompute(this.broken, below, () => new Set()).add(whole.pair.after);
      }
    }
  }

  has(comparison: Comparison, difference: Difference): boolean {
    return [...(this.broken.get(comparison) ?? [])].some(
      (whole) => !this.inclusion.isHarmless(difference, comparison.pair, whole),
    );
  }
}

export const fileBreaksOf = cached((comparisons: Comparisons) => new FileBreaks(comparisons));
