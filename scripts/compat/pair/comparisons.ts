import { Refusal } from "../../diagnostics/refusal.js";
import { closure, conjuncts } from "../../schema/schema.js";
import { holdersOf } from "../normal/choices.js";
import { both, identityOf, type Heads } from "../normal/form.js";
import type { Versions } from "../normal/version.js";
import { POLICY, type Effect } from "../policy.js";
import {
  isDifference,
  isOfForms,
  type Difference,
  type Finding,
  type Link,
  type Pair,
} from "./difference.js";

/** What one level of a pair shows. */
export interface Comparison {
  /** The schemas that are sure to apply on each side. */
  readonly members: Heads;
  readonly differences: readonly Difference[];
  readonly links: readonly Link[];
}

/** Each schema meets few others, unless the versions have cycles of unequal length. */
const PAIRS_PER_SCHEMA = 20;
const SPARE_PAIRS = 100_000;

/** Compares each pair once, which is what ends the work on recursive types. */
export class Comparisons {
  /** The schemas that were found to stand for each other. */
  readonly meetings: Heads[] = [];
  private readonly known = new Map<string, Comparison>();
  private readonly effects = new Map<Comparison, Effect>();
  private readonly unchanged = new Set<Comparison>();

  constructor(
    readonly versions: Versions,
    private readonly find: (pair: Pair) => Iterable<Finding>,
  ) {}

  of(pair: Pair): Comparison {
    const identity = isOfForms(pair)
      ? both(pair, ({ id }) => id).join("/")
      : both(pair, identityOf).join(" ");
    let comparison = this.known.get(identity);
    if (!comparison) this.known.set(identity, (comparison = this.compare(pair)));
    const most =
      SPARE_PAIRS + PAIRS_PER_SCHEMA * (this.versions.before.size + this.versions.after.size);
    if (this.known.size <= most) return comparison;
    throw new Refusal(
      "limit-exceeded",
      `The two schemas combine in more than the limit of ${most} ways.`,
    );
  }

  /** The one difference that stands for all those in a test. */
  summaryOf({ pair, summary }: Link): Difference | undefined {
    const effect = summary ? this.effectOf(pair) : "none";
    return effect === "none" ? undefined : summary?.(effect);
  }

  private effectOf(pair: Pair): Effect {
    const comparison = this.of(pair);
    let effect = this.effects.get(comparison);
    if (!effect) {
      // A test that holds itself adds nothing the second time round.
      this.effects.set(comparison, "none");
      this.effects.set(comparison, (effect = this.effectFrom(comparison)));
    }
    return effect;
  }

  private effectFrom(start: Comparison): Effect {
    const reached = new Set([start]);
    const effects = new Set<Effect>();
    for (const comparison of reached) {
      if (this.unchanged.has(comparison)) continue;
      for (const { kind } of comparison.differences) effects.add(POLICY[kind][1]);
      for (const link of comparison.links) {
        const kind = this.summaryOf(link)?.kind;
        if (!link.summary) reached.add(this.of(link.pair));
        else if (this.effectOf(link.pair) !== "none") effects.add(kind ? POLICY[kind][1] : "mixed");
      }
      effects.delete("none");
      if (effects.size > 1 || effects.has("mixed")) return "mixed";
    }
    const [effect = "none"] = effects;
    if (effect === "none") for (const each of reached) this.unchanged.add(each);
    return effect;
  }

  private compare(pair: Pair): Comparison {
    const findings = [...this.find(pair)];
    const [before, after] = isOfForms(pair)
      ? both(pair, holdersOf)
      : both(pair, (heads) => closure(heads, conjuncts));
    if (isOfForms(pair)) this.meetings.push({ before, after });
    const links = findings.filter((each): each is Link => !isDifference(each));
    return { members: { before, after }, differences: findings.filter(isDifference), links };
  }
}
