import type { Type } from "../../model/types.js";
import type { Schema } from "../../schema/schema.js";
import { extend, ITEM, TOP } from "../../text/path.js";
import { both, type Sides } from "../normal/form.js";
import { definitionName, namesakes, namesIn, type Versions } from "../normal/version.js";
import { Comparisons, type Comparison } from "./comparisons.js";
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
  readonly comparison: Comparison;
  /** Only unstable keys and third-party components lead here. */
  readonly isBehind: boolean;
  /** `choices` is for a type that a union has pooled with others, which hides a value's move between them. */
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
  const start = (heads: Sides<Schema>, subject: string, path?: string): Stop => ({
    pair: { before: [heads.before], after: [heads.after] },
    subject,
    path,
    heads,
  });

  function* spread(queue: Stop[], isBehind: boolean): Generator<Visit> {
    function* visit(stop: Stop): Generator<Visit> {
      const comparison = comparisons.of(stop.pair);
      const isFirst = seen.size < seen.add(comparison).size;
      const here: Visit = { ...stop, comparison, isBehind, turn: isFirst ? "first" : "again" };
      yield here;
      for (const link of isFirst ? comparison.links.filter(({ summary }) => !summary) : []) {
        const next = follow(link, here, versions);
        if (link.exempt && !isBehind) postponed.push(next);
        // The types of a value are at its own place, and must not wait behind deeper ones.
        else if (isOfForms(stop.pair)) queue.push(next);
        else yield* visit(next);
      }
    }
    for (const stop of queue) yield* visit(stop);
  }

  /** The definitions that no place has brought together, such as those that nothing uses. */
  function* byName(isBehind: boolean): Generator<Visit> {
    const met = new Set<Schema>();
    for (const { before, after } of comparisons.meetings) {
      const names = namesIn(after);
      for (const each of before) if (each.definedAs && names.has(each.definedAs)) met.add(each);
    }
    for (const { name, before, after } of namesakes(versions)) {
      if (versions.before.behindUnstableKeys.has(before) !== isBehind) continue;
      const stop = start({ before, after }, name, versions.before.paths.get(before));
      if (!met.has(before)) yield* spread([stop], isBehind);
      if (!met.has(before) || !versions.before.inBranches.has(before)) continue;
      const value = comparisons.of(stop.pair);
      for (const comparison of [value, ...value.links.map(({ pair }) => comparisons.of(pair))]) {
        yield { ...stop, comparison, isBehind, turn: "choices" };
      }
    }
  }

  const [before, after] = both(versions, ({ model }) => model.schema);
  yield* spread([start({ before, after }, versions.after.model.types.root.name, TOP)], false);
  yield* byName(false);
  yield* spread(postponed, true);
  yield* byName(true);
}

function follow(link: Link, from: Visit, versions: Versions): Stop {
  const { pair, step, declarers, branch } = link;
  const { members } = from.comparison;
  const retyped = retypingAt(pair, from, versions);
  if (!isOfForms(from.pair)) {
    // A change to a definition holds wherever that is used.
    const context = members.after.some(({ definedAs }) => definedAs) ? undefined : from.context;
    return { ...from, pair, isTypeCompared: true, context, retyped };
  }
  const heads = isOfForms(pair) ? from.heads : { before: pair.before[0], after: pair.after[0] };
  const context = link.context ?? contextOf(declarers ?? { after: heads.after }, from);
  const origin = declarers ?? { after: members.after.findLast(({ definedAs }) => definedAs) };
  const owner = subjectOf(origin, from, versions, declarers !== undefined);
  if (step === undefined)
    return { pair, subject: owner, path: from.path, context, branch, heads, retyped };
  const subject = step === ITEM ? `${owner}[]` : `${owner}.${step}`;
  return { pair, subject, path: from.path && extend(from.path, step), context, heads, retyped };
}

/** Where a place leaves one definition for another, what differs below it is due to that. */
function retypingAt(pair: Pair, from: Stop, versions: Versions): Stop["retyped"] {
  const [before, after] = isOfForms(pair) ? [] : both(pair, definitionName);
  if (before === undefined || after === undefined) return from.retyped;
  return before !== after && versions.after.definitions.has(before) ? { before, after } : undefined;
}

/** A branch is compared together with what is around it, and is named only for what it holds. */
export function contextOf(
  { before, after }: Origin,
  { branch, context }: Stop,
): Context | undefined {
  const holds = (member: Schema): boolean =>
    member === before || member === after || (!!after && member.items === after);
  return branch?.members.some(holds) ? branch.context : context;
}

/** The type that something is written in, if both versions have it here; else the way here. */
export function subjectOf(
  origin: Origin,
  visit: Visit,
  versions: Versions,
  hasKey: boolean,
): string {
  const type = keptType(origin, visit, versions);
  return type && (hasKey || !type.after.inline) ? type.after.name : visit.subject;
}

export function keptType(
  origin: Origin,
  { comparison: { members } }: Visit,
  { before: old, after: now }: Versions,
): Sides<Type> | undefined {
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
