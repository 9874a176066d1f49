import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { parseVersion } from "../../../model/version.js";
import { below, type SchemaLocation } from "../../../schema/read/document.js";
import { closure, subschemas } from "../../../schema/read/schema.js";
import { extend } from "../../../syntax/text/path.js";
import { BEHAVIORS } from "../diff/annotations.js";
import type { OfDefinition } from "../diff/definitions.js";
import { isUnstable, type Versions } from "../version.js";
import type { Difference } from "../pair/difference.js";
import { keptType, subjectOf, type Visit } from "../pair/walk.js";
import { POLICY, type ChangeKind, type Verdict } from "../policy.js";
import { both, inBoth, unshared } from "../sides.js";

/** A difference, where it is, and what the policy makes of it. */
export interface Judged {
  readonly difference: Difference;
  readonly verdict: Verdict;
  readonly exempt: boolean;
  /** A type, or a type's property. */
  readonly subject: string;
  readonly path: string | undefined;
  /** In the new version. */
  readonly spot: SchemaLocation | undefined;
  readonly visit?: Visit;
}

/** An unstable key exempts neither of these: a file that does without it would have to gain it. */
const DEMANDS: readonly ChangeKind[] = ["required-added", "required-property-added"];

/** Its verdict, exemption and place. Nothing for one of `BEHAVIORS` that a version never uses. */
export function judgeAt(visit: Visit, difference: Difference): Judged | undefined {
  const { kind, key, before, after, at } = difference;
  const { heads, comparison, versions } = visit;
  const keyword = BEHAVIORS.find((each) => kind === "behavior-changed" && each === at?.[0]);
  if (keyword && !inBoth(versions, ({ model }) => model.schemas.some((s) => s[keyword]))) return;

  const type = keptType(difference, visit);
  // A keyword that is put beside a `$ref` changes that place, and not the type referred to.
  const place = !before && after === heads.after ? heads.before : undefined;
  const old = before ?? type?.before.schema ?? comparison.members.before[0] ?? heads.before;
  const exempt =
    visit.isBehindUnstableKey ||
    !!difference.exempt ||
    (isUnstable(key) && !DEMANDS.includes(kind)) ||
    [place, old].some((each) => each && versions.before.experiments.has(each));
  const owner = subjectOf(type, visit, key !== undefined);
  const subject = key === undefined ? owner : `${owner}.${key}`;
  const path = key === undefined ? visit.path : visit.path && extend(visit.path, key);
  const spot =
    spotOf(difference) ?? type?.after.schema ?? heads.after ?? comparison.members.after[0];
  return { difference, verdict: POLICY[kind][0], exempt, subject, path, spot, visit };
}

export function judgeDefinition(difference: OfDefinition): Judged {
  const { kind, schema, version } = difference;
  const subject = schema.definedAs ?? version.typeOf(schema)?.name ?? "";
  const where = { subject, path: version.paths.get(schema), spot: spotOf(difference) };
  const exempt = version.experiments.has(schema) || version.behindUnstableKeys.has(schema);
  return { difference, verdict: POLICY[kind][0], exempt, ...where };
}

function spotOf({ after, at = [] }: Difference): SchemaLocation | undefined {
  return after && at.reduce<SchemaLocation>(below, after);
}

/** Why breaking changes are only warnings between these versions, if they are. */
export function waiver(before: string | undefined, after: string | undefined): string | undefined {
  const [old, now] = [before, after].map((text) => (text ? parseVersion(text) : undefined));
  if (old?.major === 0) return `version ${before ?? ""} promises no stability`;
  if (!old || !now || old.major === now.major) return undefined;
  return `the major version changes from ${old.major} to ${now.major}`;
}

/** A keyword that cannot be read cannot be compared, unless it was just the same before. */
export function newFaults(versions: Versions): Diagnostic[] {
  const all = both(versions, ({ model }) =>
    closure([model.schema], subschemas).flatMap((s) => s.faults),
  );
  return unshared(all, ({ message }) => message)[1].filter(({ code }) => code !== "unresolved-ref");
}
