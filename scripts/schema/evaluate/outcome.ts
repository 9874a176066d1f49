import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { getOrCompute } from "../../syntax/text/cached.js";
import type { Numeric } from "../../syntax/text/numbers.js";
import type { Data } from "../../syntax/yaml/data.js";
import { isWithinLimit } from "../normal/bounds.js";
import { pointerTo } from "../read/pointer.js";
import type { Bound, Schema } from "../read/schema.js";
import type { Constraint, Mistake } from "./mistake.js";

/** A value at one position of a configuration. An anchor's data has one for each of its aliases. */
export class Value {
  /** Its outcome for each target of a reference. Without this, shared types would be exponential. */
  known: Map<string, Outcome | "in progress"> | undefined;
  /** Several schemas may reach it or what is below it. Only then are the values below it kept. */
  isRevisited: boolean;
  private children: Map<string | number, Value> | undefined;
  private knownPointer: string | undefined;

  constructor(
    readonly data: Data,
    private readonly parent?: Value,
    private readonly step: string | number = "",
  ) {
    this.isRevisited = parent?.isRevisited ?? false;
  }

  /** Only a finding needs it. */
  get pointer(): string {
    return (this.knownPointer ??= this.parent ? pointerTo(this.parent.pointer, this.step) : "");
  }

  child(step: string | number, data: Data): Value {
    if (!this.isRevisited) return new Value(data, this, step);
    this.children ??= new Map();
    return getOrCompute(this.children, step, () => new Value(data, this, step));
  }
}

/** Why a value could not be judged. It has neither where the value itself is not known. */
export interface Doubt {
  readonly pointer: string;
  readonly reason?: string;
  /** A fault of the schema's, which is an error now that a value has reached it. */
  readonly fault?: Diagnostic;
}

export interface Deprecation {
  readonly pointer: string;
  readonly schema: Schema;
}

/** The result of applying a schema to a value: invalid if it has a mistake, else unsure if it has a doubt. */
export class Outcome {
  mistakes: Mistake[] = [];
  readonly doubts: Doubt[] = [];
  readonly deprecations: Deprecation[] = [];
  /** The keys or indexes that have had a schema, which `unevaluated*` passes over. */
  evaluated: Set<string | number> | undefined;

  get verdict(): "valid" | "invalid" | "unsure" {
    return this.mistakes.length > 0 ? "invalid" : this.doubts.length > 0 ? "unsure" : "valid";
  }

  noteEvaluated(steps: Iterable<string | number> | undefined): void {
    for (const step of steps ?? []) (this.evaluated ??= new Set()).add(step);
  }

  /** Takes in the outcome of a key's value, or of an item. */
  addBelow({ mistakes, doubts, deprecations }: Outcome): void {
    if (mistakes.length + doubts.length + deprecations.length === 0) return;
    for (const each of mistakes) this.mistakes.push(each);
    for (const each of doubts) this.doubts.push(each);
    for (const each of deprecations) this.deprecations.push(each);
  }

  /** Adds another schema's outcome for the same value, without what both got from a shared `$ref`. */
  add(other: Outcome): void {
    addNew(this.mistakes, other.mistakes);
    addNew(this.doubts, other.doubts);
    addNew(this.deprecations, other.deprecations);
    if (other.evaluated) this.noteEvaluated(other.evaluated);
  }

  addDoubts(others: readonly Outcome[]): void {
    for (const other of others) if (other.verdict === "unsure") addNew(this.doubts, other.doubts);
  }
}

function addNew<T>(list: T[], more: readonly T[]): void {
  if (more.length === 0) return;
  const had = new Set(list);
  for (const each of more) if (!had.has(each)) list.push(each);
}

/** One schema at work on one value. Each group of keywords adds to its `outcome`. */
export interface Application {
  readonly schema: Schema;
  readonly value: Value;
  readonly outcome: Outcome;
  /** Whether to record the evaluated keys and items, for an `unevaluated*` further out. */
  readonly tracks: boolean;
  readonly assertsFormats: boolean;
  /** Applies another schema to the same value, or to one below it. */
  apply(schema: Schema, value?: Value): Outcome;
}

export function fails({ outcome, value: { pointer } }: Application, constraint: Constraint): void {
  outcome.mistakes.push({ pointer, kind: "value", values: [], constraints: [constraint] });
}

/** Checks a number, or the size of another value, against those `keywords` that the schema has. */
export function applyBounds(
  application: Application,
  amount: Numeric,
  keywords: readonly Bound[],
): void {
  const { schema: by } = application;
  for (const keyword of keywords) {
    const value = by.checks[keyword];
    if (value !== undefined && !isWithinLimit(amount, { keyword, value }))
      fails(application, { keyword, value, by });
  }
}
