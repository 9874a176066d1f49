import type { Type } from "../../../model/types.js";
import type { Schema } from "../../../schema/read/schema.js";
import { extend, ITEM, TOP } from "../../../syntax/text/path.js";
import { definitionName, namesakes, namesIn, type Versions } from "../version.js";
import { both, mapSides, type Sides } from "../sides.js";
import type { Comparison, Comparisons } from "./comparisons.js";
import { isOfForms, type Context, type Link, type Origin, type Pair } from "./difference.js";

/** A place at which the two versions are compared. */
interface Stop {
  readonly pair: Pair;
  /** A type, or a type's property. */
  readonly subject: string;
  /** Missing in a definition that nothing uses. */
  readonly path: string | undefined;
  /** The schemas by which the value was reached. */
  readonly heads: Partial<Sides<Schema>>;
  readonly context?: Context;
  readonly branch?: Link["branch"];
  /** It is one type of a value, whose `type` has been compared as a whole. */
  readonly isTypeCompared?: boolean;
  /** The names of the two definitions, where the place has left one for the other. */
  readonly retyped?: Sides<string>;
}

export interface Visit extends Stop {
  readonly versions: Versions;
  readonly comparison: Comparison;
  /** Only unstable keys and third-party components lead here. */
  readonly isBehindUnstableKey: boolean;
  /**
   * Whether the pair was seen before. A definition that is a branch of a union is visited once more
   * for its own `choices`, since the union as a whole hides a value's move to another branch.
   */
  readonly turn: "first" | "again" | "choices";
}

/**
 * Goes through both versions in step, the nearest places first. A pair is told of where it is
 * first met, so all that is stable comes before anything that is exempt.
 */
export function* walk(comparisons: Comparisons): Generator<Visit> {
  const { versions } = comparisons;
  const seen = new Set<Comparison>();
  const postponed: Stop[] = [];
  const start = (heads: Sides<Schema>, subject: string, path?: string): Stop => {
    return { pair: mapSides(heads, (head) => [head]), subject, path, heads };
  };

  function* spread(queue: Stop[], isBehindUnstableKey: boolean): Generator<Visit> {
    function* visit(stop: Stop): Generator<Visit> {
      const comparison = comparisons.of(stop.pair);
      const turn = seen.has(comparison) ? "again" : "first";
      const here: Visit = { ...stop, versions, comparison, isBehindUnstableKey, turn };
      seen.add(comparison);
      yield here;
      for (const link of turn === "first" ? comparison.links.filter((l) => !l.summary) : []) {
        const next = follow(link, here);
        if (link.exempt && !isBehindUnstableKey) postponed.push(next);
        // The types of a value are at its own place, and must not wait behind deeper ones.
        else if (isOfForms(stop.pair)) queue.push(next);
        else yield* visit(next);
      }
    }
    for (const stop of queue) yield* visit(stop);
  }

  /** The definitions that no place has brought together, such as those that nothing uses. */
  function* byName(isBehindUnstableKey: boolean): Generator<Visit> {
    const met = new Set<Schema>();
    for (const { before, after } of comparisons.meetings) {
      const names = namesIn(after);
      for (const each of before) if (each.definedAs && names.has(each.definedAs)) met.add(each);
    }
    for (const { name, before, after } of namesakes(versions)) {
      if (versions.before.behindUnstableKeys.has(before) !== isBehindUnstableKey) continue;
      const stop = start({ before, after }, name, versions.before.paths.get(before));
      if (!met.has(before)) yield* spread([stop], isBehindUnstableKey);
      if (!met.has(before) || !versions.before.inBranches.has(before)) continue;
      const value = comparisons.of(stop.pair);
      for (const comparison of [value, ...value.links.map(({ pair }) => comparisons.of(pair))]) {
        yield { ...stop, versions, comparison, isBehindUnstableKey, turn: "choices" };
      }
    }
  }

  const roots = mapSides(versions, ({ model }) => model.schema);
  yield* spread([start(roots, versions.after.model.types.root.name, TOP)], false);
  yield* byName(false);
  yield* spread(postponed, true);
  yield* byName(true);
}

function follow(link: Link, from: Visit): Stop {
  const { pair, step, declarers, branch } = link;
  const { members } = from.comparison;
  const retyped = retypingAt(pair, from);
  if (!isOfForms(from.pair)) {
    // A change to a definition holds wherever that is used.
    const context = members.after.some(({ definedAs }) => definedAs) ? undefined : from.context;
    return { ...from, pair, isTypeCompared: true, context, retyped };
  }
  const heads = isOfForms(pair) ? from.heads : mapSides(pair, ([first]) => first);
  const context = link.context ?? contextOf(declarers ?? { after: heads.after }, from);
  const origin = declarers ?? { after: members.after.findLast(({ definedAs }) => definedAs) };
  const owner = subjectOf(keptType(origin, from), from, declarers !== undefined);
  if (step === undefined)
    return { pair, subject: owner, path: from.path, context, branch, heads, retyped };
  const subject = step === ITEM ? `${owner}[]` : `${owner}.${step}`;
  return { pair, subject, path: from.path && extend(from.path, step), context, heads, retyped };
}

/** Where a place leaves one definition for another, what differs below it is due to that. */
function retypingAt(pair: Pair, { versions, retyped }: Visit): Stop["retyped"] {
  const [before, after] = isOfForms(pair) ? [] : both(pair, definitionName);
  if (before === undefined || after === undefined) return retyped;
  return before !== after && versions.after.definitions.has(before) ? { before, after } : undefined;
}

/** A branch is compared together with what is around it, and is named only for what it holds. */
export function contextOf({ before, after }: Origin, stop: Stop): Context | undefined {
  const holds = (member: Schema): boolean =>
    member === before || member === after || (!!after && member.items === after);
  return stop.branch?.members.some(holds) ? stop.branch.context : stop.context;
}

/** A type that both versions have here, else the way here. An inline type only names its keys. */
export function subjectOf(type: Sides<Type> | undefined, visit: Visit, hasKey: boolean): string {
  return type && (hasKey || !type.after.inline) ? type.after.name : visit.subject;
}

/** The type that something is written in, if both versions have it here. */
export function keptType(origin: Origin, visit: Visit): Sides<Type> | undefined {
  const { before: old, after: now } = visit.versions;
  const { members } = visit.comparison;
  const isSame = (a: Type | undefined, b: Type | undefined): boolean => {
    if (!a || !b) return false;
    if (a.inline || b.inline) return a.inline && b.inline;
    const areRoots = a === old.model.types.root && b === now.model.types.root;
    return areRoots || (a.schema.definedAs ?? a.name) === (b.schema.definedAs ?? b.name);
  };
  let [before, after] = [old.typeOf(origin.before), now.typeOf(origin.after)];
  if (!origin.before) before = old.typeOf(members.before.find((m) => isSame(old.typeOf(m), after)));
  if (!origin.after) after = now.typeOf(members.after.find((m) => isSame(before, now.typeOf(m))));
  return before && after && isSame(before, after) ? { before, after } : undefined;
}
