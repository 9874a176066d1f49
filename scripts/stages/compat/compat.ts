import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { withDefaultsFiles } from "./defaults/defaults.js";
import { diffDefaultsFiles } from "./defaults/values.js";
import { diffDefinitions } from "./diff/definitions.js";
import { differencesAt, differencesIn } from "./diff/differences.js";
import { withExamples } from "./example/examples.js";
import { accept } from "./judge/accepted.js";
import { changeAt, changeOfDefinition, type Change } from "./judge/change.js";
import { judge, newFaults, waiver, type Judged } from "./judge/judge.js";
import { Comparisons } from "./pair/comparisons.js";
import { walk } from "./pair/walk.js";
import type { Policy } from "./options.js";
import type { Part } from "./parts.js";
import type { Release } from "./release.js";
import { both, inBoth, mapSides } from "./sides.js";
import { Version, type Versions } from "./version.js";
import { diagnosticOf, distinctChanges } from "./word/diagnostics.js";

interface Report {
  readonly diagnostics: Diagnostic[];
  /** The paths that `accepted_breaks` would need, for no break to be left. */
  readonly unaccepted: readonly string[];
}

/** Lists the changes between two versions of a format, judged by the policy in `policy.ts`. */
export function compare(before: Release, after: Release, asked?: Policy): Report {
  const releases = { before, after };
  // A pull request must not choose how it is judged.
  const deciding = before.isBare ? after : before;
  const policy = asked ?? deciding.policy?.name ?? "strict";
  const { ecosystem } = deciding.model;
  const isDerived =
    before.model.ecosystem.isDerived === true || after.model.ecosystem.isDerived === true;
  const areKnown = inBoth(releases, (each) => !each.isBare && !each.hasUnreadDefaults);

  function comparePart(part: Part): { versions: Versions; judged: readonly Judged[] } {
    // 1. Put both schemas in normal form, so that it does not matter how they are written.
    const versions = mapSides(part.models, (model) => new Version(model, policy === "strict"));
    const comparisons = new Comparisons(versions, differencesIn);

    // 2. pair/ and diff/: find what differs. defaults/ does that for the files of defaults.
    // A schema that is derived from such a file has nothing more to tell.
    const inValues = (): Change[] => (areKnown ? diffDefaultsFiles(versions) : []);
    const found = isDerived
      ? inValues()
      : withDefaultsFiles(changesInSchema(comparisons), comparisons, areKnown);
    const changes = part.review?.(found) ?? found;

    // 3. judge/: the policy's verdict on each.
    const judged = distinctChanges(judge(changes, policy, ecosystem, comparisons));

    // 4. example/: look for a file that shows each break.
    return { versions, judged: withExamples(judged, releases, part, comparisons, policy) };
  }

  const models = mapSides(releases, ({ model }) => model);
  const { parts, changes } = ecosystem.partsOf?.(models) ?? { parts: [{ models }], changes: [] };
  const compared = parts.map(comparePart);

  // 5. judge/ again: which breaks are accepted.
  const all = [...judge(changes, policy, ecosystem), ...compared.flatMap((each) => each.judged)];
  const old = compared.map(({ versions }) => versions.before);
  const { judged, unaccepted, warnings } = accept(all, releases, old);

  // 6. word/: write a message for each.
  const isWaived = waiver(before.version, after.version) !== undefined;
  const diagnostics = [
    ...compared.flatMap(({ versions }) => newFaults(versions)),
    ...(isDerived ? schemasLeftOut(before, after) : []),
    ...defaultsLeftOut(before, after),
    ...policyChange(before, after, policy),
    ...judged.map((each) => diagnosticOf(each, isWaived)),
    ...warnings,
  ];
  return { diagnostics, unaccepted: isWaived ? [] : unaccepted };
}

export function compat(before: Release, after: Release, asked?: Policy): Diagnostic[] {
  return compare(before, after, asked).diagnostics;
}

function changesInSchema(comparisons: Comparisons): Change[] {
  // The walk is lazy, since only comparing a pair shows which pairs lie below it.
  const atPlaces = Array.from(
    walk(comparisons),
    (at) => [at, differencesAt(at, comparisons)] as const,
  );
  return [
    ...diffDefinitions(comparisons.versions, comparisons.counterparts).map(changeOfDefinition),
    ...atPlaces.flatMap(([visit, all]) => all.flatMap((each) => changeAt(visit, each) ?? [])),
  ];
}

function schemasLeftOut(before: Release, after: Release): Diagnostic[] {
  if (before.model.ecosystem.isDerived && after.model.ecosystem.isDerived) return [];
  const [side, written] = before.model.ecosystem.isDerived ? ["new", after] : ["old", before];
  const compared = written.isBare ? "nothing was" : "only the files of defaults were";
  const message = `Only the ${side} version has a written schema, so ${compared} compared.`;
  return [{ code: "unchecked", severity: "warning", message }];
}

/** Or one pull request could spoil the file, and the next bring it back with other defaults. */
function defaultsLeftOut(before: Release, after: Release): Diagnostic[] {
  if (!before.model.defaults || !after.hasUnreadDefaults) return [];
  const message =
    "The new version's file of defaults cannot be read, so a default may have changed.";
  return [{ code: "unjudged-change", severity: "error", message }];
}

function policyChange(before: Release, after: Release, used: Policy): Diagnostic[] {
  const [was, is] = both({ before, after }, ({ policy }) => policy?.name ?? "strict");
  if (was === is || before.isBare || after.isBare) return [];
  const note = used === is ? "" : ` This comparison still uses ${used}.`;
  const message = `The policy changes from ${was} to ${is}.${note}`;
  return [{ code: "behavior-change", severity: "warning", message, ...after.policy?.location }];
}
