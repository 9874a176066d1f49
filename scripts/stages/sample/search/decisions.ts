import { unionsAndEnumOf } from "../../../schema/normal/unions.js";
import { conditionsOf } from "../../../schema/normal/conditions.js";
import { exclusionsOf } from "../../../schema/normal/exclusions.js";
import type { NormalForm } from "../../../schema/normal/form.js";
import { closure, conjuncts, inPlaceSubschemas, type Schema } from "../../../schema/read/schema.js";
import type { Data } from "../../../syntax/yaml/data.js";
import { coverage, highest } from "./coverage.js";
import type { Finder, Goal, Paths } from "./goal.js";
import { not } from "./made-schemas.js";
import { sidesOf, testOf, waysToFail } from "./negation.js";

/** Where a search has got to with one value. */
interface Progress {
  /** Those of the goal, and those that decisions have added. */
  readonly schemas: readonly Schema[];
  readonly form: NormalForm;
  /** The ids of the decisions that were made on the way here. */
  readonly decided: ReadonlySet<string>;
}

/** A union or a condition, with the schemas that each way to decide it adds. */
interface Decision {
  readonly id: string;
  readonly ways: Iterable<readonly Schema[]>;
}

export const TOWARDS_PATH = "path";

/** The branches and conditions under which a wanted key exists, if the form does not yet have it. */
export function towardsPaths({ form, schemas }: Progress, wanted: Paths): Decision | undefined {
  const paths = wanted.filter((steps) => steps.length > 0);
  if (paths.length === 0) return undefined;
  const ways = [
    ...unionsAndEnumOf(form).unions.flatMap(({ branches }) =>
      branches.map(({ schema }) => [schema]),
    ),
    ...conditionsOf(form).flatMap((each) => (each.keyword === "not" ? [] : sidesOf(each))),
  ].filter((way) => way.some((schema) => !schemas.includes(schema)));
  for (const steps of ways.length > 0 ? paths : []) {
    // The last schema of a way is the branch, `then` or `else`. An `if` declares nothing.
    const scoreOf = (way: readonly Schema[]): number =>
      coverage([...form.members, ...closure(way.slice(-1), inPlaceSubschemas)], steps);
    const best = highest(ways, scoreOf);
    if (scoreOf(best[0] ?? []) > scoreOf([])) return { id: TOWARDS_PATH, ways: best };
  }
  return undefined;
}

export function openUnion({ form, schemas }: Progress): Decision | undefined {
  const taken = new Set(closure(schemas, conjuncts));
  const union = unionsAndEnumOf(form).unions.find(
    ({ branches }) => !branches.some(({ schema }) => taken.has(schema)),
  );
  return union && { id: "union", ways: union.branches.map(({ schema }) => [schema]) };
}

/** An `if` or a dependent schema that the candidate fails. The side that it is on comes first. */
export function failedCondition(
  { form, decided }: Progress,
  data: Data,
  finder: Finder,
): Decision | undefined {
  for (const condition of conditionsOf(form)) {
    const { by, keyword, test } = condition;
    const id = `${by.id} ${keyword} ${typeof test === "string" ? test : ""}`;
    if (keyword === "not" || decided.has(id)) continue;
    const tested = testOf(condition);
    const holds = finder.verdict(tested, data) !== "invalid";
    const applied = holds ? condition.then : condition.else;
    if (!applied || finder.verdict(applied, data) !== "invalid") continue;
    return { id, ways: holds ? sidesOf(condition) : sidesOf(condition).toReversed() };
  }
  return undefined;
}

/** A `not` that the candidate fails, or a branch of a `oneOf` that it fits besides the one taken. */
export function failedNegation(
  { form, schemas, decided }: Progress,
  data: Data,
  goal: Goal,
  finder: Finder,
): Decision | undefined {
  const taken = new Set(closure(schemas, conjuncts));
  const rivals = unionsAndEnumOf(form).unions.flatMap(({ keyword, branches }) =>
    keyword === "oneOf" ? branches.filter(({ schema }) => !taken.has(schema)) : [],
  );
  for (const { schema } of rivals) {
    const id = `${schema.id} rival`;
    if (!decided.has(id) && finder.verdict(schema, data) === "valid")
      return { id, ways: [[not(schema)]] };
  }
  for (const { id, not: negated } of form.members) {
    if (!negated || decided.has(`${id} not`) || finder.verdict(negated, data) !== "valid") continue;
    // The scalars that are made already avoid what a simple `not` bars.
    if (data.kind === "scalar" && exclusionsOf(negated, [form.type])) continue;
    return { id: `${id} not`, ways: waysToFail(negated, form, data, goal, finder) };
  }
  return undefined;
}
