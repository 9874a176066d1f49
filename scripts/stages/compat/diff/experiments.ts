import { isUnstable } from "../../../model/stability/names.js";
import { isNamedExperimental } from "../../../model/stability/stability.js";
import { unionsAndEnumOf, ownEnum } from "../../../schema/normal/unions.js";
import { nameOf, type NormalForm } from "../../../schema/normal/form.js";
import { closure, inPlaceSubschemas, type Schema } from "../../../schema/read/schema.js";
import { grouped } from "../../../syntax/text/grouped.js";
import {
  change,
  isFormPair,
  type Differences,
  type FormSides,
  type Term,
} from "../pair/difference.js";
import { fingerprint } from "../pair/similarity.js";
import type { Visit } from "../pair/walk.js";
import type { ChangeKind } from "../policy.js";
import { namesIn, needsExperiment, type Versions } from "../version.js";

/**
 * Finds what was stable and has moved into an `Experimental*` type. No file breaks yet, but any
 * later change there would be exempt.
 */
export function* diffExperimental(visit: Visit): Differences {
  const { pair: forms, reachedBy, versions } = visit;
  if (!isFormPair(forms)) return;
  const { before: old, after: now } = versions;
  const [was, is] = [forms.before.members, forms.after.members];
  const successor = is.find((each) => now.experiments.has(each));
  if (!successor || was.some((each) => old.experiments.has(each)))
    return yield* diffParts(forms, versions);
  // If a definition now refers to the experimental type, report the change at that definition.
  const names = namesIn(was);
  const kept = is.findLast(
    (each) =>
      names.has(each.definedAs ?? "") && closure([each], inPlaceSubschemas).includes(successor),
  );
  // A branch or an outcome belongs to the type that holds it, however that was reached.
  const holder = visit.isTypeCompared ? reachedBy.before : was[0];
  const before = kept ? was.find(({ definedAs }) => definedAs === kept.definedAs) : holder;
  const after = kept ?? reachedBy.after;
  if (before && old.experiments.has(before)) return;
  // A change inside the type was already reported at the type itself.
  const type = now.typeOf(after);
  const isEntered = !!type && type.schema === after && isNamedExperimental(type);
  const isInside = after && now.experiments.has(after) && !isEntered;
  // A renamed type is reported as a rename.
  const isRenamed =
    successor.definedAs &&
    was.some(({ definedAs }) => definedAs && !now.definitions.has(definedAs));
  if (!isInside && !isRenamed)
    yield change("made-experimental", { before, after }, now.experiments.get(successor));
}

/** A property, an enum value or a branch, and the schema that declares it. */
interface Part {
  readonly kind: Extract<ChangeKind, `${string}made-experimental`>;
  readonly by: Schema;
  readonly key?: string;
  readonly term?: Term;
}

function* diffParts(forms: FormSides, { before: old, after: now }: Versions): Differences {
  if (!unionsAndEnumOf(forms.after).holders.some((each) => now.experiments.has(each))) return;
  // An experimental type is free to stop using a stable one.
  const experimental = unionsAndEnumOf(forms.before).holders.filter((each) =>
    old.experiments.has(each),
  );
  const exempt = new Set(closure(experimental, inPlaceSubschemas));
  const newParts = grouped(partsOf(forms.after));
  for (const [identity, parts] of grouped(partsOf(forms.before))) {
    const was = parts.find(({ by }) => !exempt.has(by) && !old.experiments.has(by));
    const successors = newParts.get(identity) ?? [];
    const [is] = successors;
    if (!was || !is || !successors.every(({ by }) => now.experiments.has(by))) continue;
    const origin = { before: was.by, after: is.by, key: is.key };
    yield change(was.kind, origin, now.experiments.get(is.by), was.term);
  }
}

/** Leaves out the parts that are experimental by their own names. */
function* partsOf(form: NormalForm): Iterable<[identity: string, Part]> {
  const { enumBranches, unions } = unionsAndEnumOf(form);
  for (const [key, applied] of [...form.properties].filter(([key]) => !isUnstable(key)))
    for (const { by } of applied) yield [`.${key}`, { kind: "made-experimental", by, key }];
  for (const [term, { value, by }] of [form, ...enumBranches].flatMap((f) => [
    ...(ownEnum(f) ?? []),
  ]))
    if (!isUnstable(value)) yield [`=${term}`, { kind: "value-made-experimental", by, term }];
  for (const term of unions.flatMap((u) => u.branches).filter((b) => !needsExperiment(b.form))) {
    const identity = `|${nameOf(term.form) ?? fingerprint(term.form)}`;
    yield [identity, { kind: "branch-made-experimental", by: term.schema, term }];
  }
}
