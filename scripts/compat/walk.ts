import { extend, ITEM, TOP } from "../text/path.js";
import type { Type } from "../model/types.js";
import { below, type Spot } from "../schema/document.js";
import type { Schema } from "../schema/schema.js";
import type { Change, Link, Origin, Pair, Sides, Verdict } from "./change.js";
import { Comparisons, isOfFacets, type Comparison } from "./comparisons.js";
import { demotions } from "./demotions.js";
import type { Promises } from "./promises.js";
import { definitionName } from "./value-changes.js";

/** A change, and where it is. */
export interface Entry {
  readonly verdict: Verdict;
  readonly exempt: boolean;
  /** A type, or a type's property. */
  readonly subject: string;
  readonly path: string | undefined;
  readonly text: string;
  readonly keyword?: Change["keyword"];
  /** In the new version. */
  readonly spot: Spot | undefined;
}

interface Visit {
  readonly pair: Pair;
  readonly subject: string;
  /** Missing in a definition that nothing uses. */
  readonly path: string | undefined;
  readonly aside?: string;
  readonly branch?: Link["branch"];
  /** It is a facet of a value, whose `type` has been compared as a whole. */
  readonly isTypeCompared?: boolean;
  /** The names of the two definitions, where the place has left one for the other. */
  readonly retyped?: Sides<string>;
  /** The schemas by which the value was reached. */
  readonly heads: Partial<Sides<Schema>>;
}

/**
 * Goes through both versions in step, the nearest places first. A pair is told of where it is
 * first met, so all that is stable must be walked before anything that is exempt.
 */
export class Walk {
  readonly comparisons: Comparisons;
  private readonly found = new Map<string, Entry>();
  /** The changes to values and branches that were told, under whatever subject. */
  private readonly toldChoices = new Set<string>();
  private readonly seen = new Set<Comparison>();
  private readonly postponed: Visit[] = [];

  constructor(private readonly versions: Sides<Promises>) {
    this.comparisons = new Comparisons(versions.before.size + versions.after.size);
  }

  get entries(): Entry[] {
    return [...this.found.values()];
  }

  fromTop(): void {
    const [before, after] = [this.versions.before.model, this.versions.after.model];
    this.from({ before: before.schema, after: after.schema }, after.types.root.name, TOP, false);
  }

  from(heads: Sides<Schema>, subject: string, path: string | undefined, exempt: boolean): void {
    const pair = { before: [heads.before], after: [heads.after] };
    this.spread([{ pair, subject, path, heads }], exempt);
  }

  /** A union pools the values and branches of its types, which hides a move from one to another. */
  choicesIn(
    heads: Sides<Schema>,
    subject: string,
    path: string | undefined,
    exempt: boolean,
  ): void {
    const pair = { before: [heads.before], after: [heads.after] };
    const value = this.comparisons.of(pair);
    for (const comparison of [
      value,
      ...value.links.map((link) => this.comparisons.of(link.pair)),
    ]) {
      for (const change of comparison.changes.filter(({ isOfChoice }) => isOfChoice)) {
        if (this.toldChoices.has(choiceKey(change))) continue;
        this.note(change, { pair, subject, path, heads }, comparison, exempt);
      }
    }
  }

  /** Goes on below the unstable keys and third-party components that were passed over. */
  throughExempt(): void {
    this.spread(this.postponed.splice(0), true);
  }

  private spread(queue: Visit[], exempt: boolean): void {
    const visit = (each: Visit): void => {
      const comparison = this.comparisons.of(each.pair);
      if (!exempt) this.noteDemotions(each, comparison);
      const isFirst = !this.seen.has(comparison);
      if (!isFirst && !(comparison.changes.length > 0 && this.isRepointed(comparison))) return;
      for (const change of comparison.changes) {
        if (!(change.isOfType && each.isTypeCompared)) this.note(change, each, comparison, exempt);
      }
      if (!isFirst) return;
      this.seen.add(comparison);
      for (const link of comparison.links) {
        if (link.summary) {
          const change = this.comparisons.summaryOf(link);
          if (change) this.note(change, each, comparison, exempt);
          continue;
        }
        const next = {
          ...this.follow(link, each, comparison),
          retyped: this.retyping(link.pair, each),
        };
        if (link.exempt && !exempt) this.postponed.push(next);
        // A value's facets are at its own place, and must not wait behind deeper ones.
        else if (isOfFacets(each.pair)) queue.push(next);
        else visit(next);
      }
    };
    for (const each of queue) visit(each);
  }

  /** Where a place leaves one definition for another, what differs below it is due to that. */
  private retyping(pair: Pair, from: Visit): Visit["retyped"] {
    if (isOfFacets(pair)) return from.retyped;
    const [before, after] = [definitionName(pair.before), definitionName(pair.after)];
    if (before === undefined || after === undefined) return from.retyped;
    return before !== after && this.versions.after.definitions.has(before)
      ? { before, after }
      : undefined;
  }

  private noteDemotions(visit: Visit, comparison: Comparison): void {
    const { pair, isTypeCompared } = visit;
    if (!isOfFacets(pair)) return;
    // A branch or an outcome belongs to the type that holds it, however that was reached.
    const before = isTypeCompared ? visit.heads.before : pair.before.members[0];
    for (const change of demotions(pair, { ...visit.heads, before }, this.versions)) {
      this.note(change, visit, comparison, false);
    }
  }

  /** Two properties that leave one definition for another are two changes. */
  private isRepointed({ members }: Comparison): boolean {
    const name = members.before.find(({ definedAs }) => definedAs)?.definedAs;
    if (name === undefined || !this.versions.after.definitions.has(name)) return false;
    return !members.after.some(({ definedAs }) => definedAs === name);
  }

  private follow(link: Link, from: Visit, comparison: Comparison): Visit {
    const { pair, step, declarers, branch } = link;
    const heads = isOfFacets(pair) ? from.heads : { before: pair.before[0], after: pair.after[0] };
    if (!isOfFacets(from.pair)) {
      // A change to a definition holds wherever that is used.
      const isShared = comparison.members.after.some(({ definedAs }) => definedAs);
      return { ...from, pair, isTypeCompared: true, aside: isShared ? undefined : from.aside };
    }
    const aside = link.aside ?? asideOf(declarers ?? { after: heads.after }, from);
    const origin = declarers ?? {
      after: comparison.members.after.findLast(({ definedAs }) => definedAs),
    };
    const owner = this.subjectOf(origin, from, comparison, declarers !== undefined);
    if (step === undefined) return { pair, subject: owner, path: from.path, aside, branch, heads };
    const subject = step === ITEM ? `${owner}[]` : `${owner}.${step}`;
    return { pair, subject, path: from.path && extend(from.path, step), aside, heads };
  }

  /** The type that a change is written in, if both versions have it here; else the way here. */
  private subjectOf(origin: Origin, visit: Visit, comparison: Comparison, hasKey: boolean): string {
    const type = this.keptType(origin, comparison);
    return type && (hasKey || !type.after.inline) ? type.after.name : visit.subject;
  }

  private keptType(origin: Origin, { members }: Comparison): Sides<Type> | undefined {
    const { before: old, after: now } = this.versions;
    const isSame = (a: Type | undefined, b: Type | undefined): boolean => {
      if (!a || !b) return false;
      if (a.inline || b.inline) return a.inline && b.inline;
      const areRoots = a === old.model.types.root && b === now.model.types.root;
      return areRoots || (a.schema.definedAs ?? a.name) === (b.schema.definedAs ?? b.name);
    };
    let [before, after] = [old.typeOf(origin.before), now.typeOf(origin.after)];
    if (!origin.before)
      before = old.typeOf(members.before.find((m) => isSame(old.typeOf(m), after)));
    if (!origin.after) after = now.typeOf(members.after.find((m) => isSame(before, now.typeOf(m))));
    return before && after && isSame(before, after) ? { before, after } : undefined;
  }

  private note(change: Change, visit: Visit, comparison: Comparison, isBehind: boolean): void {
    const { verdict, key } = change;
    const owner = this.subjectOf(change, visit, comparison, key !== undefined);
    const subject = key === undefined ? owner : `${owner}.${key}`;
    const identity = [subject, change.text, change.before?.id, change.after?.id].join("\0");
    const type = this.keptType(change, comparison);
    const { members } = comparison;
    // A keyword that is put beside a `$ref` changes that place, and not the type referred to.
    const place = change.after === visit.heads.after ? visit.heads.before : undefined;
    const isPlaceExempt = !change.before && !!place && this.versions.before.isExperimental(place);
    const old = change.before ?? type?.before.schema ?? members.before[0] ?? visit.heads.before;
    const exempt =
      isBehind ||
      isPlaceExempt ||
      !!change.exempt ||
      (!!old && this.versions.before.isExperimental(old));
    if (change.isOfChoice) this.toldChoices.add(choiceKey(change));
    // Met again, a change is kept as it was first told, unless it now proves to be a stable one.
    const known = this.found.get(identity);
    if (known && (exempt || !known.exempt)) return;

    const aside = asideOf(change, visit);
    const { retyped } = visit;
    const isNamed = !retyped || change.text.split(/[\s(),]+/).includes(retyped.after);
    const cause = isNamed
      ? ""
      : `. The type is now ${retyped.after}, in place of ${retyped.before}`;
    const holder = type?.after.schema ?? visit.heads.after ?? members.after[0];
    this.found.set(identity, {
      verdict,
      keyword: change.keyword,
      exempt,
      subject,
      path: key === undefined ? visit.path : visit.path && extend(visit.path, key),
      text: (aside ? `${aside}: ${change.text}` : change.text) + cause,
      spot: change.after ? (change.at ?? []).reduce<Spot>(below, change.after) : holder,
    });
  }
}

function choiceKey({ text, before, after }: Change): string {
  return [text, before?.id, after?.id].join("\0");
}

/** A branch is compared together with what is around it, and is named only for what it holds. */
function asideOf({ before, after }: Origin, { branch, aside }: Visit): string | undefined {
  const holds = (member: Schema): boolean =>
    member === before || member === after || (!!after && member.items === after);
  return branch?.members.some(holds) ? branch.aside : aside;
}
