import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { SchemaModel } from "../../model/model.js";
import { ofDefinitions } from "./diff/definitions.js";
import { differencesAt, differencesIn } from "./diff/differences.js";
import { judgeAt, judgeDefinition, newFaults, waiver } from "./judge/judge.js";
import { NormalForms } from "../../schema/normal/form.js";
import { Version } from "./version.js";
import { Comparisons } from "./pair/comparisons.js";
import { walk } from "./pair/walk.js";
import { diagnosticsOf } from "./word/diagnostics.js";

/** One version of a format. */
export interface Release {
  readonly model: SchemaModel;
  readonly version?: string;
}

/** Each change between two versions of a format, judged by the stability policy in `policy.ts`. */
export function compat(before: Release, after: Release): Diagnostic[] {
  // 1. normal/: both schemas in one form, however they are spelt. Each part is made when it is asked for.
  const versions = { before: new Version(before.model), after: new Version(after.model) };
  const forms = new NormalForms();

  // 2. pair/: what stands at the same place. The walk is lazy, and takes turns with step 3, since
  // only comparing a pair tells which pairs lie below it.
  const comparisons = new Comparisons(versions, (pair) => differencesIn(pair, forms));
  const visits = walk(comparisons);

  // 3. diff/: what differs at each place, and then in the types as wholes.
  const atPlaces = Array.from(visits, (at) => [at, differencesAt(at, comparisons)] as const);
  const inTypes = ofDefinitions(versions, comparisons.meetings);

  // 4. judge/: the policy's verdict on each, and whether it is exempt.
  const judged = [
    ...inTypes.map(judgeDefinition),
    ...atPlaces.flatMap(([visit, all]) => all.flatMap((each) => judgeAt(visit, each) ?? [])),
  ];

  // 5. word/: a sentence for each.
  const isWaived = waiver(before.version, after.version) !== undefined;
  return [...newFaults(versions), ...diagnosticsOf(judged, isWaived)];
}
