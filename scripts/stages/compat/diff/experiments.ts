import { isNamedExperimental } from "../../../model/usage.js";
import { choicesOf, ownEnum } from "../../../schema/normal/choices.js";
import { nameOf, type NormalForm } from "../../../schema/normal/form.js";
import { closure, inPlaceSubschemas, type Schema } from "../../../schema/read/schema.js";
import { grouped } from "../../../syntax/text/grouped.js";
import {
  found,
  isOfForms,
  type Differences,
  type FormSides,
  type Term,
} from "../pair/difference.js";
import { fingerprint } from "../pair/similarity.js";
import type { Visit } from "../pair/walk.js";
import type { ChangeKind } from "../policy.js";
import { isUnstable, namesIn, needsExperiment, type Versions } from "../version.js";

/**
 * What was stable and is now left to an `Experimental*` type. No file breaks yet, but any later
 * change there would be exempt.
 */
export function* ofExperiments(visit: Visit): Differences {
  const { pair: forms, heads, versions } = visit;
  if (!isOfForms(forms)) return;
  const { before: old, after: now } = versions;
  const [was, is] = [forms.before.members, forms.after.members];
  const heir = is.find((each) => now.experiments.has(each));
  if (!heir || was.some((each) => old.experiments.has(each)))
    return yield* ofParts(forms, versions);
  // Where a definition itself leads to the experiment, the change is to that definition.
  const names = namesIn(was);
  const kept = is.findLast(
    (each) => names.has(each.definedAs ?? "") && closure([each], inPlaceSubschemas).includes(heir),
  );
  // A branch or an outcome belongs to the type that holds it, however that was reached.
  const holder = visit.isTypeCompared ? heads.before : was[0];
  const before = kept ? was.find(({ definedAs }) => definedAs === kept.definedAs) : holder;
  const after = kept ?? heads.after;
  if (before && old.experiments.has(before)) return;
  // What lies inside the type has been told of where the type is entered.
  const type = now.typeOf(after);
  const isEntered = !!type && type.schema === after && isNamedExperimental(type);
  const isInside = after && now.experiments.has(after) && !isEntered;
  // A type that is renamed is told of as that.
  const isRenamed =
    heir.definedAs && was.some(({ definedAs }) => definedAs && !now.definitions.has(definedAs));
  if (!isInside && !isRenamed)
    yield found("made-experimental", { before, after }, now.experiments.get(heir));
}

/** A property, a value or a branch, and a schema that offers it. */
interface Part {
  readonly kind: Extract<ChangeKind, `${string}made-experimental`>;
  readonly by: Schema;
  readonly key?: string;
  readonly term?: Term;
}

function* ofParts(forms: FormSides, { before: old, after: now }: Versions): Differences {
  if (!choicesOf(forms.after).holders.some((each) => now.experiments.has(each))) return;
  // An experimental type is free to stop using a stable one.
  const experimental = choicesOf(forms.before).holders.filter((each) => old.experiments.has(each));
  const unpromised = new Set(closure(experimental, inPlaceSubschemas));
  const heirs = grouped(partsOf(forms.after));
  for (const [identity, parts] of grouped(partsOf(forms.before))) {
    const was = parts.find(({ by }) => !unpromised.has(by) && !old.experiments.has(by));
    const offers = heirs.get(identity) ?? [];
    const [is] = offers;
    if (!was || !is || !offers.every(({ by }) => now.experiments.has(by))) continue;
    const origin = { before: was.by, after: is.by, key: is.key };
    yield found(was.kind, origin, now.experiments.get(is.by), was.term);
  }
}

/** Without those that are exempt by their own names. */
function* partsOf(form: NormalForm): Iterable<[identity: string, Part]> {
  const { enumBranches, unions } = choicesOf(form);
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
