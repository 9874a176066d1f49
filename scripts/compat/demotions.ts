import { isUnstableName } from "../text/path.js";
import { isNamedExperimental } from "../model/usage.js";
import { closure, companions, type Schema } from "../schema/schema.js";
import { grouped } from "../text/grouped.js";
import { branchText, isExempt } from "./branch-wording.js";
import { broken, type Change, type Origin, type Sides } from "./change.js";
import { choicesOf } from "./choices.js";
import { entriesOf } from "./entries.js";
import { isUnstable } from "./enum-changes.js";
import type { Facet } from "./facet.js";
import { fingerprint, nameOf } from "./likeness.js";
import { ownListing } from "./listing.js";
import { namesIn } from "./name-changes.js";
import type { Promises } from "./promises.js";

/**
 * What was stable and is now left to an `Experimental*` type. No file breaks yet, but any later
 * change there would be exempt. `heads` are the schemas by which the facets were reached.
 */
export function* demotions(
  facets: Sides<Facet>,
  heads: Partial<Sides<Schema>>,
  versions: Sides<Promises>,
): Generator<Change> {
  const { before: old, after: now } = versions;
  const [was, is] = [facets.before.members, facets.after.members];
  const heir = is.find((each) => now.isExperimental(each));
  if (!heir || was.some((each) => old.isExperimental(each))) {
    yield* partsDemoted(facets, versions);
    return;
  }
  // Where a definition itself leads to the experiment, the change is to that definition.
  const names = namesIn(was);
  const kept = is.findLast(
    (each) => names.has(each.definedAs ?? "") && closure([each], companions).includes(heir),
  );
  const before = kept ? was.find(({ definedAs }) => definedAs === kept.definedAs) : heads.before;
  const after = kept ?? heads.after;
  if (before && old.isExperimental(before)) return;
  // What lies inside the type has been told of where the type is entered.
  const type = now.typeOf(after);
  const isEntered = !!type && type.schema === after && isNamedExperimental(type);
  const isInside = after && now.isExperimental(after) && !isEntered;
  // A type that is renamed is told of as that.
  const isRenamed =
    heir.definedAs && was.some(({ definedAs }) => definedAs && !now.definitions.has(definedAs));
  if (!isInside && !isRenamed) yield demoted("It", now.experimentOf(heir), { before, after });
}

function demoted(what: string, name: string | undefined, origin: Origin): Change {
  const text = `${what} was stable, and is now left to the exempt type ${name ?? ""}`;
  return { ...broken(text, origin), trend: "none" };
}

/** A property, a value or a branch, and a schema that offers it. */
interface Part {
  readonly what: string;
  readonly by: Schema;
  readonly key?: string;
}

function* partsDemoted(facets: Sides<Facet>, versions: Sides<Promises>): Generator<Change> {
  const { before: old, after: now } = versions;
  if (!holdersOf(facets.after).some((each) => now.isExperimental(each))) return;
  // An experimental type is free to stop using a stable one.
  const experimental = holdersOf(facets.before).filter((each) => old.isExperimental(each));
  const unpromised = new Set(closure(experimental, companions));
  const heirs = partsOf(facets.after);
  for (const [identity, parts] of partsOf(facets.before)) {
    const was = parts.find(({ by }) => !unpromised.has(by) && !old.isExperimental(by));
    const offers = heirs.get(identity) ?? [];
    const [is] = offers;
    if (!was || !is || !offers.every(({ by }) => now.isExperimental(by))) continue;
    yield demoted(was.what, now.experimentOf(is.by), { before: was.by, after: is.by, key: is.key });
  }
}

function holdersOf(facet: Facet): Schema[] {
  const { listers, groups } = choicesOf(facet);
  return [facet, ...listers, ...groups].flatMap(({ members }) => members);
}

/** Without those that are exempt by their own names. */
function partsOf(facet: Facet): Map<string, Part[]> {
  const { listers, unions } = choicesOf(facet);
  const properties = [...entriesOf(facet).declared]
    .filter(([key]) => !isUnstableName(key))
    .flatMap(([key, list]) => list.map(({ by }) => [`.${key}`, { what: "It", by, key }] as const));
  const values = [facet, ...listers]
    .flatMap((each) => [...(ownListing(each) ?? [])])
    .filter(([, { value }]) => !isUnstable(value))
    .map(([text, { by }]) => [`=${text}`, { what: `The value ${text}`, by }] as const);
  const branches = unions
    .flatMap((union) => union.branches)
    .filter((branch) => !isExempt(branch.facet))
    .map((branch) => {
      const part = { what: `A branch (${branchText(branch)})`, by: branch.schema };
      return [`|${nameOf(branch.facet) ?? fingerprint(branch.facet)}`, part] as const;
    });
  return grouped<string, Part>([...properties, ...values, ...branches]);
}
