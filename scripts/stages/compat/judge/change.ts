import type { Diagnostic, Location } from "../../../diagnostics/diagnostic.js";
import { isUnstable } from "../../../model/stability/names.js";
import { below, type SchemaLocation } from "../../../schema/read/document.js";
import type { Schema } from "../../../schema/read/schema.js";
import { extend } from "../../../syntax/text/path.js";
import { BEHAVIORS } from "../diff/annotations.js";
import type { DefinitionDifference } from "../diff/definitions.js";
import type { Difference } from "../pair/difference.js";
import { commonType, subjectOf, type Visit } from "../pair/walk.js";
import type { ChangeKind } from "../policy.js";
import { inBoth } from "../sides.js";

/** A difference with where it is, and whether that part of the format is exempt. */
export interface Change {
  readonly difference: Difference;
  readonly exempt: boolean;
  /** A type, or a type's property. */
  readonly subject: string;
  readonly path: string | undefined;
  /** In the new version's schema, or in another of its files. */
  readonly location: SchemaLocation | Location | undefined;
  readonly visit?: Visit;
  /** The part of the format that it is in, such as `Lamp v1`. It is shown in place of the subject. */
  readonly part?: string;
  /** The ecosystem knows that no file is refused for it. */
  readonly breaksNoFile?: boolean;
  /** How to find an example of a change that the schemas' own keywords do not show. */
  readonly trial?: {
    /** What the file must meet, in one attempt after another. */
    readonly aims: readonly Schema[];
    /** The keys down to one that is then taken out of the file, since the old defaults supply it. */
    readonly leavesOut?: readonly string[];
    /** Whether an error in the file is due to this change. */
    readonly causes: (error: Diagnostic) => boolean;
  };
}

/** Breaking even for an experimental key, since files that never used the key must now add it. */
const NEW_REQUIREMENTS: readonly ChangeKind[] = ["required-added", "required-property-added"];

/** Undefined for a change to one of `BEHAVIORS` if either version never uses that keyword. */
export function changeAt(visit: Visit, difference: Difference): Change | undefined {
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
    versions.before.honours(difference.exempt) ||
    (isUnstable(key) && !NEW_REQUIREMENTS.includes(kind)) ||
    [place, old].some((each) => each && versions.before.experiments.has(each));
  const owner = subjectOf(type, visit, key !== undefined);
  const subject = key === undefined ? owner : `${owner}.${key}`;
  const path = key === undefined ? visit.path : visit.path && extend(visit.path, key);
  const location =
    locationOf(difference) ?? type?.after.schema ?? reachedBy.after ?? comparison.members.after[0];
  return { difference, exempt, subject, path, location, visit };
}

export function changeOfDefinition(difference: DefinitionDifference): Change {
  const { schema, version } = difference;
  const subject = schema.definedAs ?? version.typeOf(schema)?.name ?? "";
  const where = { subject, path: version.paths.get(schema), location: locationOf(difference) };
  const exempt = version.isExempt(schema);
  return { difference, exempt, ...where };
}

function locationOf({ after, at = [] }: Difference): SchemaLocation | undefined {
  return after && at.reduce<SchemaLocation>(below, after);
}
