import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { closure, isBare, subschemas, type Schema } from "./schema.js";

/**
 * A fault in a schema stops only what it touches: the value that reaches it. These are the warnings
 * for those that the root leads to. Without a target for a local reference, or with nothing but a
 * remote one, there is no format to speak of, and that is refused.
 */
export function faultsBelow(root: Schema): Diagnostic[] {
  const faulty = closure([root], subschemas).filter(({ faults }) => faults.length > 0);
  const top = closure([root], (each) => (each.ref && isBare(each) ? [each.ref] : [])).at(-1);
  const isOnlyRemote = top?.remote !== undefined && isBare({ ...top, remote: undefined });
  const [fatal] =
    (isOnlyRemote ? top : faulty.find(({ dangles }) => dangles))?.faults.slice(-1) ?? [];
  if (fatal) throw Refusal.of(fatal);

  const distinct = new Map(
    faulty.toReversed().map((each) => [each.remote?.replace(/#.*/s, "") ?? each, each]),
  );
  return [...distinct.values()]
    .toReversed()
    .flatMap(({ faults }) => faults.map((fault) => ({ ...fault, severity: "warning" })));
}
