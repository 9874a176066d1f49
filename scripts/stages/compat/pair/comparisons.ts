import { Refusal } from "../../../diagnostics/refusal.js";
import { unionsAndEnumOf } from "../../../schema/normal/unions.js";
import { identityOf, NormalForms } from "../../../schema/normal/form.js";
import { closure, conjuncts } from "../../../schema/read/schema.js";
import { getOrCompute } from "../../../syntax/text/cached.js";
import { effectOf, type Effect } from "../policy.js";
import { both, mapSides } from "../sides.js";
import type { Versions } from "../version.js";
import {
  isDifference,
  isFormPair,
  type Difference,
  type Findings,
  type Link,
  type Pair,
  type SchemaSides,
} from "./difference.js";

/** The result of comparing one level of a pair. */
export interface Comparison {
  readonly pair: Pair;
  /** The schemas that are sure to apply on each side. */
  readonly members: SchemaSides;
  readonly differences: readonly Difference[];
  readonly links: readonly Link[];
}

/** A schema is paired with only a few others, unless the versions have cycles of unequal length. */
const PAIRS_PER_SCHEMA = 20;
const SPARE_PAIRS = 100_000;

/** Compares each pair only once, so that the work ends on recursive types. */
export class Comparisons {
  /** The old and new schemas that were found at the same path. */
  readonly counterparts: SchemaSides[] = [];
  readonly forms = new NormalForms();
  private readonly known = new Map<string, Comparison>();
  private readonly effects = new Map<Comparison, Effect>();
  private readonly unchanged = new Set<Comparison>();
  private readonly limit: number;

  constructor(
    readonly versions: Versions,
    private readonly diff: (pair: Pair, forms: NormalForms) => Findings,
  ) {
    const [old, now] = both(versions, ({ paths, model }) => paths.size + model.types.owners.size);
    this.limit = SPARE_PAIRS + PAIRS_PER_SCHEMA * (old + now);
  }

  /** The two schemas as a whole. */
  get root(): Comparison {
    return this.of(mapSides(this.versions, ({ model }) => [model.schema]));
  }

  of(pair: Pair): Comparison {
    const ids = isFormPair(pair) ? both(pair, ({ id }) => `#${id}`) : both(pair, identityOf);
    const comparison = getOrCompute(this.known, ids.join(" "), () => this.compare(pair));
    if (this.known.size <= this.limit) return comparison;
    const message = `The two schemas combine in more than the limit of ${this.limit} ways.`;
    throw new Refusal("limit-exceeded", message);
  }

  /** Sums up all the differences inside an `if`, `not` or `contains` as one. */
  summaryOf({ pair, summary }: Link): Difference | undefined {
    const effect = summary ? this.netEffect(this.of(pair)) : "none";
    return effect === "none" ? undefined : summary?.(effect);
  }

  private netEffect(comparison: Comparison): Effect {
    if (!this.effects.has(comparison)) {
      // Set first, so that a recursive schema ends here the second time round.
      this.effects.set(comparison, "none");
      this.effects.set(comparison, this.effectFrom(comparison));
    }
    return this.effects.get(comparison) ?? "none";
  }

  private effectFrom(start: Comparison): Effect {
    const reached = new Set([start]);
    const effects = new Set<Effect>();
    for (const comparison of reached) {
      if (this.unchanged.has(comparison)) continue;
      for (const { kind } of comparison.differences) effects.add(effectOf(kind));
      for (const link of comparison.links) {
        const [below, kind] = [this.of(link.pair), this.summaryOf(link)?.kind];
        if (!link.summary) reached.add(below);
        else if (this.netEffect(below) !== "none") effects.add(kind ? effectOf(kind) : "mixed");
      }
      effects.delete("none");
      if (effects.size > 1 || effects.has("mixed")) return "mixed";
    }
    const [effect = "none"] = effects;
    if (effect === "none") for (const each of reached) this.unchanged.add(each);
    return effect;
  }

  private compare(pair: Pair): Comparison {
    const findings = [...this.diff(pair, this.forms)];
    const members = isFormPair(pair)
      ? mapSides(pair, (form) => unionsAndEnumOf(form).holders)
      : mapSides(pair, (schemas) => closure(schemas, conjuncts));
    if (isFormPair(pair)) this.counterparts.push(members);
    const links = findings.filter((each): each is Link => !isDifference(each));
    return { pair, members, differences: findings.filter(isDifference), links };
  }
}
