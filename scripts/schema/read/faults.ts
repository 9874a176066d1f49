import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { aliasChain, closure, isBare, subschemas, type Schema } from "./schema.js";

/**
 * A warning for each fault that the root leads to. A fault is an error only for a value that
 * reaches it. Two kinds are refused at once, since they leave no usable format: a local reference
 * without a target, and a root that is only a remote reference.
 */
export function faultsBelow(root: Schema): Diagnostic[] {
  const faulty = closure([root], subschemas).filter(({ faults }) => faults.length > 0);
  const top = aliasChain(root).at(-1);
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
