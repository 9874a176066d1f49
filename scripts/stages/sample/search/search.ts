import { evaluate, type EvaluateOptions } from "../../../schema/evaluate/evaluate.js";
import type { Outcome } from "../../../schema/evaluate/outcome.js";
import { valuesOf } from "../../../schema/normal/unions.js";
import { identityOf, NormalForms, valueAt, type NormalForm } from "../../../schema/normal/form.js";
import type { JsonType } from "../../../schema/normal/json-types.js";
import type { Schema } from "../../../schema/read/schema.js";
import { fromJson, type Data, type Json } from "../../../syntax/yaml/data.js";
import {
  failedCondition,
  failedNegation,
  openUnion,
  TOWARDS_PATH,
  towardsPaths,
} from "./decisions.js";
import { gapsIn, type Finder, type Goal, type Hints } from "./goal.js";
import { listFor } from "./lists.js";
import { mappingFor } from "./mappings.js";
import { offeredBy, typesToTry } from "./preferences.js";
import { scalarsFor } from "./scalars.js";
import { PLACEHOLDER } from "./strings.js";

const MAX_DEPTH = 40;

/**
 * The rounds of the search for one value, each with the number of forms that it may try. A thorough
 * one makes up strings for patterns, and changes a value so that it fails a schema. Only the last
 * goes on from a candidate that has a gap.
 */
const ROUNDS = [
  { tries: 40, isThorough: false, allowsGaps: false },
  { tries: 400, isThorough: true, allowsGaps: false },
  { tries: 400, isThorough: true, allowsGaps: true },
];

interface Round {
  readonly goal: Goal;
  readonly isThorough: boolean;
  tries: number;
  /** A candidate with so many gaps is not worth going on from. */
  tooManyGaps(): number;
}

/** A value, and the schemas to judge it by if those are more than the goal's. */
interface Candidate {
  readonly data: Data;
  readonly schemas?: readonly Schema[];
}

/**
 * Finds a small valid value. It makes a candidate from a normal form, and `evaluate` judges it.
 * Where the form has a union, or the candidate fails a condition, each way to decide that adds
 * schemas and gives another form. The same goal always gives the same value.
 */
export class Search implements Finder {
  /** How many forms it has tried. */
  tried = 0;
  private readonly forms = new NormalForms();
  private readonly underWay = new Set<string>();
  private readonly found = new Map<string, Data>();

  /** `budget` is how many forms it may try in all, since a schema can ask for a billion keys. */
  constructor(
    readonly hints: Hints,
    private readonly options: EvaluateOptions,
    private readonly budget: number,
  ) {}

  /** A valid value, or else the one with the fewest gaps. See `gapsIn`. */
  find(goal: Goal): Data {
    const identity = `${identityOf(goal.schemas)} ${JSON.stringify(goal.wanted)}`;
    const atPath = `${identity} ${goal.isKey ?? ""} ${goal.path}`;
    const known = this.found.get(atPath);
    if (known) return known;
    if (this.underWay.has(identity) || this.underWay.size > MAX_DEPTH) return gap();
    if (goal.schemas.length > 0) this.underWay.add(identity);
    const data = this.best(goal);
    this.underWay.delete(identity);
    this.found.set(atPath, data);
    return data;
  }

  verdict(schema: Schema, data: Data): Outcome["verdict"] {
    return evaluate(schema, data, this.options).verdict;
  }

  private isSpent(): boolean {
    return this.tried >= this.budget;
  }

  private best(goal: Goal): Data {
    let best: Data | undefined;
    let fewestGaps = Infinity;
    let nearest: Data | undefined;
    for (const { data, schemas = goal.schemas } of this.candidates(goal, () => fewestGaps)) {
      const gaps = gapsIn(data).length;
      if (gaps >= fewestGaps) continue;
      if (schemas.every((schema) => this.verdict(schema, data) !== "invalid"))
        [best, fewestGaps] = [data, gaps];
      else if (data.kind !== "scalar") nearest ??= data;
      if (fewestGaps === 0) break;
    }
    return best ?? gap(nearest);
  }

  /** The plainest first. Null says less than any other value, and so comes late. */
  private *candidates(goal: Goal, fewestGaps: () => number): Generator<Candidate> {
    const { schemas, path, wanted, isKey } = goal;
    const [step] = wanted.find((steps) => steps.length > 0) ?? [];
    const { meant, others } = typesToTry(schemas, step);
    if (step === undefined && !isKey) {
      yield* withoutNull([...(this.hints.preferred.get(path) ?? []), ...offeredBy(schemas)]);
    }
    for (const types of [meant, others]) {
      for (const { allowsGaps, ...rest } of ROUNDS) {
        const round = { ...rest, goal, tooManyGaps: allowsGaps ? fewestGaps : () => 1 };
        for (const type of types) {
          // A scalar has no gaps.
          const isWorthIt =
            type === "object" || type === "array" || (type !== "null" && !allowsGaps);
          if (isWorthIt) yield* this.ofForm(round, type, schemas, new Set());
        }
      }
      if (types.includes("null")) yield { data: fromJson(null) };
      // A mapping with a gap is of more use than a bare word that the schema forgot to refuse.
      if (fewestGaps() < Infinity) return;
    }
  }

  private *ofForm(
    round: Round,
    type: JsonType,
    schemas: readonly Schema[],
    decided: ReadonlySet<string>,
  ): Generator<Candidate> {
    if (round.tries-- <= 0 || this.isSpent()) return;
    this.tried++;
    const { goal } = round;
    const form = this.forms.of(schemas, type);
    if (form.never) return;
    const progress = { form, schemas, decided };
    let decision = towardsPaths(progress, goal.wanted) ?? openUnion(progress);
    if (!decision) yield* this.known(schemas, form, goal);

    const made = this.made(form, round);
    const isLast = this.isSpent() || made.some((data) => hasForbiddenKey(data, form));
    // A wanted key must be in force, and not merely be let through by another branch.
    const judges = decided.has(TOWARDS_PATH) ? schemas : undefined;
    if (!decision || isLast) yield* made.map((data) => ({ data, schemas: judges }));
    // More schemas allow no key that is forbidden, and fill no gap.
    if (isLast || made.some((data) => gapsIn(data).length >= round.tooManyGaps())) return;

    for (const data of made) {
      decision ??= failedCondition(progress, data, this);
      if (round.isThorough) decision ??= failedNegation(progress, data, goal, this);
    }
    if (!decision) return;
    const next = new Set(decided).add(decision.id);
    for (const added of decision.ways) {
      if (round.tries <= 0 || this.isSpent()) return;
      yield* this.ofForm(round, type, [...new Set([...schemas, ...form.members, ...added])], next);
    }
  }

  private known(schemas: readonly Schema[], form: NormalForm, goal: Goal): Candidate[] {
    if (goal.wanted.some((steps) => steps.length > 0)) return [];
    const offered = goal.isKey
      ? []
      : [
          ...offeredBy([...schemas, ...form.members]),
          ...(this.hints.seen.get(goal.path) ?? []),
          ...(this.hints.placeholders?.(goal.path) ?? []),
        ];
    // The listed scalars are among those that are made.
    return withoutNull([...offered, ...valuesOf(form).filter((each) => typeof each === "object")]);
  }

  private made(form: NormalForm, { goal, isThorough }: Round): Data[] {
    if (form.type === "object") return [mappingFor(form, goal, this)];
    if (form.type === "array") return [listFor(form, goal, this)];
    return scalarsFor(form, goal.isKey ? "key" : "value", isThorough).map(fromJson);
  }
}

function gap(nearest: Data = fromJson(PLACEHOLDER)): Data {
  return { ...nearest, unknown: true };
}

function withoutNull(values: readonly Json[]): Candidate[] {
  return values.filter((value) => value !== null).map((value) => ({ data: fromJson(value) }));
}

function hasForbiddenKey(data: Data, form: NormalForm): boolean {
  return (
    data.kind === "mapping" &&
    [...data.entries].some(
      ([key, { value }]) => value.unknown && valueAt(form, key).some(({ never }) => never),
    )
  );
}
