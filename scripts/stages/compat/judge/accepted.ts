import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { quote } from "../../../diagnostics/phrases.js";
import { grouped } from "../../../syntax/text/grouped.js";
import { isBreak } from "../policy.js";
import { REASON_TO_FILL_IN, type AcceptedBreak } from "../options.js";
import type { Release } from "../release.js";
import { both, unshared, type Sides } from "../sides.js";
import type { Version } from "../version.js";
import type { Judged } from "./judge.js";

interface Acceptance {
  /** Each break that is accepted has its `reason`. */
  readonly judged: Judged[];
  /** The paths that would accept the others. */
  readonly unaccepted: string[];
  readonly warnings: Diagnostic[];
}

/** Applies `accepted_breaks`. An entry that the old version has too has had its turn. */
export function accept(
  all: readonly Judged[],
  releases: Sides<Release>,
  old: readonly Version[],
): Acceptance {
  const lists = both(releases, ({ acceptedBreaks }) => acceptedBreaks ?? []);
  const [, entries] = unshared(lists, ({ path, reason }) => `${path}\0${reason}`);
  const byPath = grouped(entries.map((entry) => [entry.path, entry] as const));
  const [unused, unaccepted] = [new Set(entries), new Set<string>()];

  const judged = all.map((each) => {
    if (each.exempt || !isBreak(each.verdict)) return each;
    const path = each.path ?? typeName(each.subject, old);
    const matching = byPath.get(path) ?? [];
    for (const entry of matching) unused.delete(entry);
    if (matching.length > 0) return { ...each, reason: matching.map((m) => m.reason).join(" ") };
    unaccepted.add(path);
    return each;
  });
  const unfilled = entries.filter(({ reason }) => reason === REASON_TO_FILL_IN);
  const warnings = [...[...unused].map(matchesNothing), ...unfilled.map(lacksReason)];
  return { judged, unaccepted: [...unaccepted], warnings };
}

/** `Spare` for `Spare.size`. A type's name may have dots of its own. */
function typeName(subject: string, old: readonly Version[]): string {
  const starts = [...subject.matchAll(/[.[]|$/g)].map(({ index }) => subject.slice(0, index));
  return starts.findLast((name) => old.some(({ definitions }) => definitions.has(name))) ?? subject;
}

function matchesNothing({ path, location }: AcceptedBreak): Diagnostic {
  const message = `No break is at ${quote(path)}, so this entry of accepted_breaks accepts nothing. Give the path exactly as a finding shows it.`;
  return { code: "invalid-settings", severity: "warning", message, ...location };
}

function lacksReason({ location }: AcceptedBreak): Diagnostic {
  const message = `Replace ${quote(REASON_TO_FILL_IN)} with your reason, which goes into the release notes.`;
  return { code: "invalid-settings", severity: "warning", message, ...location };
}
