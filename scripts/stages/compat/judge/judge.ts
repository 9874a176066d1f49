import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Ecosystem } from "../../../model/ecosystem.js";
import { parseVersion } from "../../../model/version.js";
import { closure, subschemas } from "../../../schema/read/schema.js";
import type { Json } from "../../../syntax/yaml/data.js";
import { fileBreaksOf } from "../files/breaks.js";
import type { Comparisons } from "../pair/comparisons.js";
import { trailOf } from "../pair/walk.js";
import { effectOf, isBreak, verdictOf, type Verdict } from "../policy.js";
import type { Policy } from "../options.js";
import { both, unshared } from "../sides.js";
import type { Versions } from "../version.js";
import type { Change } from "./change.js";

export interface Judged extends Change {
  readonly verdict: Exclude<Verdict, "unreported">;
  /** A file that the old version accepts and the new one refuses. */
  readonly example?: Json;
  /** Why a break is accepted, if it is. */
  readonly reason?: string;
}

/** Gives each change the verdict of a policy. Those that it does not report are left out. */
export function judge(
  changes: readonly Change[],
  policy: Policy,
  { defaultsMayChange }: Ecosystem,
  comparisons?: Comparisons,
): Judged[] {
  function verdictOn({ difference, visit, breaksNoFile }: Change): Verdict {
    const { kind } = difference;
    const verdict = verdictOf(kind, policy);
    if (!isBreak(verdict)) return verdict;
    if (defaultsMayChange && kind.startsWith("default-")) return "review";
    if (policy === "files" && breaksNoFile) return "compatible";
    if (policy === "strict" || !visit || !comparisons) return verdict;
    const stands =
      effectOf(kind) === "none"
        ? trailOf(visit)[0].comparison === comparisons.root
        : fileBreaksOf(comparisons).has(visit.comparison, difference);
    if (stands) return verdict;
    // Files with the key still pass, but nothing may read it any more.
    if (kind === "property-removed" && visit.path !== undefined) return "review";
    // These only voice a doubt about another change, which is listed by itself.
    const isDoubt = kind === "oneOf-branch-overlapping" || kind === "oneOf-branch-changed";
    return isDoubt ? "unreported" : "compatible";
  }

  return changes
    .map((change) => ({ ...change, verdict: verdictOn(change) }))
    .filter((each): each is Judged => each.verdict !== "unreported");
}

/** The reason why breaking changes are only warnings between these versions, if there is one. */
export function waiver(before: string | undefined, after: string | undefined): string | undefined {
  const [old, now] = [before, after].map((text) => (text ? parseVersion(text) : undefined));
  if (old?.major === 0) return `version ${before ?? ""} promises no stability`;
  if (!old || !now || old.major === now.major) return undefined;
  return `the major version changes from ${old.major} to ${now.major}`;
}

/** Malformed keywords that are new in this version, and so could not be compared. */
export function newFaults(versions: Versions): Diagnostic[] {
  const all = both(versions, ({ model }) =>
    closure([model.schema], subschemas).flatMap((s) => s.faults),
  );
  return unshared(all, ({ message }) => message)[1].filter(({ code }) => code !== "unresolved-ref");
}
