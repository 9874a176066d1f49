import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Ecosystem } from "../../../model/ecosystem.js";
import { parseVersion } from "../../../model/version.js";
import { closure, subschemas } from "../../../schema/read/schema.js";
import { POLICY, type Verdict } from "../policy.js";
import { both, unshared } from "../sides.js";
import type { Versions } from "../version.js";
import type { Change } from "./change.js";

export interface Judged extends Change {
  readonly verdict: Verdict;
}

export function judge(change: Change, { defaultsMayChange }: Ecosystem): Judged {
  const { kind } = change.difference;
  const [verdict] = POLICY[kind];
  const isAllowed = defaultsMayChange && verdict === "breaking" && kind.startsWith("default-");
  return { ...change, verdict: isAllowed ? "review" : verdict };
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
