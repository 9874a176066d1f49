import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { SchemaModel } from "../../model/model.js";
import { diffDefinitions } from "./diff/definitions.js";
import { differencesAt, differencesIn } from "./diff/differences.js";
import { judgeAt, judgeDefinition, newFaults, waiver } from "./judge/judge.js";
import { NormalForms } from "../../schema/normal/form.js";
import { Version } from "./version.js";
import { Comparisons } from "./pair/comparisons.js";
import { walk } from "./pair/walk.js";
import { diagnosticsOf } from "./word/diagnostics.js";

export interface Release {
  readonly model: SchemaModel;
  readonly version?: string;
}

/** Lists the changes between two versions of a format, judged by the policy in `policy.ts`. */
export function compat(before: Release, after: Release): Diagnostic[] {
  // 1. Put both schemas in normal form, so that it does not matter how they are written.
  const versions = { before: new Version(before.model), after: new Version(after.model) };
  const forms = new NormalForms();

  // 2. pair/: match up the schemas at the same path. The walk is lazy and alternates with step 3,
  // since only comparing a pair shows which pairs lie below it.
  const comparisons = new Comparisons(versions, (pair) => differencesIn(pair, forms));
  const visits = walk(comparisons);

  // 3. diff/: find what differs at each path, and then in whole definitions.
  const atPlaces = Array.from(visits, (at) => [at, differencesAt(at, comparisons)] as const);
  const inDefinitions = diffDefinitions(versions, comparisons.counterparts);

  // 4. judge/: the policy's verdict on each, and whether it is exempt.
  const judged = [
    ...inDefinitions.map(judgeDefinition),
    ...atPlaces.flatMap(([visit, all]) => all.flatMap((each) => judgeAt(visit, each) ?? [])),
  ];

  // 5. word/: write a message for each.
  const isWaived = waiver(before.version, after.version) !== undefined;
  return [...newFaults(versions), ...diagnosticsOf(judged, isWaived)];
}
