import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { isUnstable } from "../../../model/stability/names.js";
import { parseVersion } from "../../../model/version.js";
import { below, type SchemaLocation } from "../../../schema/read/document.js";
import { closure, subschemas } from "../../../schema/read/schema.js";
import { extend } from "../../../syntax/text/path.js";
import { BEHAVIORS } from "../diff/annotations.js";
import type { DefinitionDifference } from "../diff/definitions.js";
import type { Difference } from "../pair/difference.js";
import { commonType, subjectOf, type Visit } from "../pair/walk.js";
import { POLICY, type ChangeKind, type Verdict } from "../policy.js";
import { both, inBoth, unshared } from "../sides.js";
import type { Versions } from "../version.js";

/** A difference with its location and the policy's verdict. */
export interface Judged {
  readonly difference: Difference;
  readonly verdict: Verdict;
  readonly exempt: boolean;
  /** A type, or a type's property. */
  readonly subject: string;
  readonly path: string | undefined;
  /** In the new version. */
  readonly location: SchemaLocation | undefined;
  readonly visit?: Visit;
}

/** Breaking even for an experimental key, since files that never used the key must now add it. */
const NEW_REQUIREMENTS: readonly ChangeKind[] = ["required-added", "required-property-added"];

/** Undefined for a change to one of `BEHAVIORS` if either version never uses that keyword. */
export function judgeAt(visit: Visit, difference: Difference): Judged | undefined {
  const { kind, key, before, after, at } = difference;
  const { reachedBy, comparison, versions } = visit;
  const keyword = BEHAVIORS.find((each) => kind === "behavior-changed" && each === at?.[0]);
  if (keyword && !inBoth(versions, ({ model }) => model.schemas.some((s) => s[keyword]))) return;

  const type = commonType(difference, visit);
  // A keyword that is put beside a `$ref` changes that place, and not the type referred to.
  const place = !before && after === reachedBy.after ? reachedBy.before : undefined;
  const old = before ?? type?.before.schema ?? comparison.members.before[0] ?? reachedBy.before;
  const exempt =
    visit.isBehindUnstableKey ||
    !!difference.exempt ||
    (isUnstable(key) && !NEW_REQUIREMENTS.includes(kind)) ||
    [place, old].some((each) => each && versions.before.experiments.has(each));
  const owner = subjectOf(type, visit, key !== undefined);
  const subject = key === undefined ? owner : `${owner}.${key}`;
  const path = key === undefined ? visit.path : visit.path && extend(visit.path, key);
  const location =
    locationOf(difference) ?? type?.after.schema ?? reachedBy.after ?? comparison.members.after[0];
  return { difference, verdict: POLICY[kind][0], exempt, subject, path, location, visit };
}

export function judgeDefinition(difference: DefinitionDifference): Judged {
  const { kind, schema, version } = difference;
  const subject = schema.definedAs ?? version.typeOf(schema)?.name ?? "";
  const where = { subject, path: version.paths.get(schema), location: locationOf(difference) };
  const exempt = version.isExempt(schema);
  return { difference, verdict: POLICY[kind][0], exempt, ...where };
}

function locationOf({ after, at = [] }: Difference): SchemaLocation | undefined {
  return after && at.reduce<SchemaLocation>(below, after);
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
