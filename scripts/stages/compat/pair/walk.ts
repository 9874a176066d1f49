import type { Type } from "../../../model/types.js";
import type { Schema } from "../../../schema/read/schema.js";
import { cached } from "../../../syntax/text/cached.js";
import { extend, ITEM, TOP } from "../../../syntax/text/path.js";
import { definitionName, commonDefinitions, namesIn, type Versions } from "../version.js";
import { both, mapSides, type Sides } from "../sides.js";
import type { Comparison, Comparisons } from "./comparisons.js";
import { isFormPair, type Context, type Link, type Origin, type Pair } from "./difference.js";

/** A place at which the two versions are compared. */
interface Position {
  readonly pair: Pair;
  /** A type, or a type's property. */
  readonly subject: string;
  /** Undefined inside a definition that nothing uses. */
  readonly path: string | undefined;
  /** The schemas by which the value was reached. */
  readonly reachedBy: Partial<Sides<Schema>>;
  readonly context?: Context;
  readonly branch?: Link["branch"];
  /** The pair is one JSON type of a value, whose `type` keyword has been compared already. */
  readonly isTypeCompared?: boolean;
  /** The names of the two definitions, if a `$ref` here or above now leads to another one. */
  readonly repointed?: Sides<string>;
  /** How the walk got here. Undefined at the top, and at a definition that is paired by its name. */
  readonly origin?: { readonly link: Link; readonly from: Visit };
}

export interface Visit extends Position {
  readonly versions: Versions;
  readonly comparison: Comparison;
  /** Only unstable keys and third-party components lead here. */
  readonly isBehindUnstableKey: boolean;
  /**
   * Whether the pair was seen before. A definition that is a branch of a union gets an extra visit
   * for its own `alternatives`, since the union hides an enum value that moves to another branch.
   */
  readonly turn: "first" | "again" | "alternatives";
}

/**
 * Walks both versions together, breadth first. A pair is reported where it is first reached, so the
 * stable paths are walked before the exempt ones.
 */
export function* walk(comparisons: Comparisons): Generator<Visit> {
  const { versions } = comparisons;
  const seen = new Set<Comparison>();
  const postponed: Position[] = [];
  const start = (schemas: Sides<Schema>, subject: string, path?: string): Position => {
    return { pair: mapSides(schemas, (each) => [each]), subject, path, reachedBy: schemas };
  };

  function* breadthFirst(queue: Position[], isBehindUnstableKey: boolean): Generator<Visit> {
    function* visit(position: Position): Generator<Visit> {
      const comparison = comparisons.of(position.pair);
      const turn = seen.has(comparison) ? "again" : "first";
      const here: Visit = { ...position, versions, comparison, isBehindUnstableKey, turn };
      seen.add(comparison);
      yield here;
      for (const link of turn === "first" ? comparison.links.filter((l) => !l.summary) : []) {
        const next = { ...follow(link, here), origin: { link, from: here } };
        if (versions.before.honours(link.exempt) && !isBehindUnstableKey) postponed.push(next);
        // The JSON types of a value share its path, so they go before anything deeper.
        else if (isFormPair(position.pair)) queue.push(next);
        else yield* visit(next);
      }
    }
    for (const position of queue) yield* visit(position);
  }

  /** Pairs by name the definitions that no path has paired, such as unused ones. */
  function* byName(isBehindUnstableKey: boolean): Generator<Visit> {
    const paired = new Set<Schema>();
    for (const { before, after } of comparisons.counterparts) {
      const names = namesIn(after);
      for (const each of before) if (each.definedAs && names.has(each.definedAs)) paired.add(each);
    }
    for (const { name, before, after } of commonDefinitions(versions)) {
      if (versions.before.behindUnstableKeys.has(before) !== isBehindUnstableKey) continue;
      const position = start({ before, after }, name, versions.before.paths.get(before));
      if (!paired.has(before)) yield* breadthFirst([position], isBehindUnstableKey);
      if (!paired.has(before) || !versions.before.inBranches.has(before)) continue;
      const value = comparisons.of(position.pair);
      for (const comparison of [value, ...value.links.map(({ pair }) => comparisons.of(pair))]) {
        yield { ...position, versions, comparison, isBehindUnstableKey, turn: "alternatives" };
      }
    }
  }

  const roots = mapSides(versions, ({ model }) => model.schema);
  yield* breadthFirst([start(roots, versions.after.model.types.root.name, TOP)], false);
  yield* byName(false);
  yield* breadthFirst(postponed, true);
  yield* byName(true);
}

/** The visits that lead to this one, from where the walk began. */
export function trailOf(visit: Visit): [Visit, ...Visit[]] {
  const trail: [Visit, ...Visit[]] = [visit];
  while (trail[0].origin) trail.unshift(trail[0].origin.from);
  return trail;
}

function follow(link: Link, from: Visit): Position {
  const { pair, step, declarers, branch } = link;
  const { members } = from.comparison;
  const repointed = repointingAt(pair, from);
  if (!isFormPair(from.pair)) {
    // A change to a definition holds wherever that is used.
    const context = members.after.some(({ definedAs }) => definedAs) ? undefined : from.context;
    return { ...from, pair, isTypeCompared: true, context, repointed };
  }
  const reachedBy = isFormPair(pair) ? from.reachedBy : mapSides(pair, ([first]) => first);
  const context = link.context ?? contextOf(declarers ?? { after: reachedBy.after }, from);
  const owner = declarers ? subjectOf(commonType(declarers, from), from, true) : ownerOf(from);
  if (step === undefined)
    return { pair, subject: owner, path: from.path, context, branch, reachedBy, repointed };
  const subject = step === ITEM ? `${owner}[]` : `${owner}.${step}`;
  return {
    pair,
    subject,
    path: from.path && extend(from.path, step),
    context,
    reachedBy,
    repointed,
  };
}

const ownerOf = cached((visit: Visit): string => {
  const after = visit.comparison.members.after.findLast(({ definedAs }) => definedAs);
  return subjectOf(commonType({ after }, visit), visit, false);
});

/** If a `$ref` leads to another definition, that explains all the differences below it. */
function repointingAt(pair: Pair, { versions, repointed }: Visit): Position["repointed"] {
  const [before, after] = isFormPair(pair) ? [] : both(pair, definitionName);
  if (before === undefined || after === undefined) return repointed;
  return before !== after && versions.after.definitions.has(before) ? { before, after } : undefined;
}

/** A branch is merged with the keywords around it, but only named for a change in its own. */
export function contextOf({ before, after }: Origin, position: Position): Context | undefined {
  const holds = (member: Schema): boolean =>
    member === before || member === after || (!!after && member.items === after);
  return position.branch?.members.some(holds) ? position.branch.context : position.context;
}

/** The type's name, or else the subject so far. An inline type is named only before a key. */
export function subjectOf(type: Sides<Type> | undefined, visit: Visit, hasKey: boolean): string {
  return type && (hasKey || !type.after.inline) ? type.after.name : visit.subject;
}

/** The type that something is written in, if both versions have it here. */
export function commonType(origin: Origin, visit: Visit): Sides<Type> | undefined {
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
