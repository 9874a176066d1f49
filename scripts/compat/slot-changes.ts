import { kindsText } from "../model/facts.js";
import type { Step } from "../text/path.js";
import { closure, conjuncts, type Schema } from "../schema/schema.js";
import { relaxed, tightened, type Finding, type Sides } from "./change.js";
import { schemasOf } from "./entries.js";
import { allowsAnything, allowsNothing, type Stated } from "./facet.js";
import { statedKinds } from "./families.js";

/** A value in a few words: its definition's name, or its kinds. */
export function sketch(schemas: readonly Schema[]): string {
  if (allowsNothing(schemas)) return "false";
  if (allowsAnything(schemas)) return "any value";
  const named = closure(schemas, conjuncts).find(({ definedAs, remote }) => definedAs ?? remote);
  return (
    named?.definedAs ??
    named?.remote ??
    kindsText(statedKinds(schemas)).replace(/^any$/, "a schema")
  );
}

interface Slot {
  /** How a message names it. */
  readonly name: string;
  readonly step: Step;
  readonly aside?: string;
}

/** A place that may be open, closed or described: a mapping's other keys, or a list's items. */
export function* slotChanges(
  stated: Sides<readonly Stated<Schema>[]>,
  { name, step, aside }: Slot,
): Generator<Finding> {
  const [before, after] = [schemasOf(stated.before), schemasOf(stated.after)];
  const openness = (schemas: readonly Schema[]): number =>
    allowsNothing(schemas) ? 0 : allowsAnything(schemas) ? 2 : 1;
  const [was, is] = [openness(before), openness(after)];
  if (was === is) {
    if (was > 0 && before.length + after.length > 0) yield { pair: { before, after }, step, aside };
    return;
  }
  const decisive = (list: readonly Stated<Schema>[], level: number): Stated<Schema> | undefined =>
    list.find(({ value }) => openness([value]) === level) ?? list[0];
  const [old, now] = [decisive(stated.before, was), decisive(stated.after, is)];
  const at = now?.value.pointer.slice(now.by.pointer.length).split("/").slice(1, 2);
  const origin = { before: old?.by, after: now?.by, at };
  const values = `from ${sketch(before)} to ${sketch(after)}`;
  if (is < was) yield tightened(`${name} is ${is ? "narrowed" : "closed"}, ${values}`, origin);
  else yield relaxed(`${name} is ${was ? "widened" : "opened"}, ${values}`, origin);
}
