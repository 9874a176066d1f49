import type { Finding } from "../../../diagnostics/finding.js";
import { quote } from "../../../diagnostics/phrases.js";
import { forFile, inherited, placedInFile } from "../../../model/defaults/merge.js";
import type { Judging } from "../../../model/ecosystem.js";
import { pathOfSteps, TOP } from "../../../syntax/text/path.js";
import { isNull, type Data } from "../../../syntax/yaml/data.js";
import type { Chart } from "../chart.js";
import { laterValuesIn, NO_VALUES, valueAt } from "../values.js";
import { adviceModel, asAdvice } from "./advice.js";
import { findingsBySchemas, type ModelOf } from "./by-schemas.js";
import { coalesce, type Coalesced } from "./coalesce.js";
import { asDoubt, uncheckedParts } from "./unread.js";
import { byDocuments, byNulls, withKeptNulls } from "./versions.js";

/** Judges a file of values as `helm install -f` does. */
export function judgeValues(
  documents: readonly Data[],
  judging: Judging,
  { model, subcharts }: Pick<Chart, "model" | "subcharts">,
): Finding[] {
  const { defaults } = judging;
  const values = defaults && inherited(defaults);
  const laterValues = defaults ? laterValuesIn(defaults.source) : [];
  // `helm get values` prints `null` for a release that was given none.
  const given = documents.map((each) =>
    isNull(each) ? { ...NO_VALUES, offset: each.offset } : each,
  );
  return byDocuments(given, { model, subcharts, values, laterValues }, (merged, chart) =>
    findingsIn(merged, chart, judging),
  );
}

function findingsIn(given: Data, chart: Chart, judging: Judging): Finding[] {
  if (given.kind !== "mapping") return [notMapping(given, TOP, "The values")];
  const isValuesFile = !judging.defaults && judging.model.defaults !== undefined;
  const coalesced = coalesce(chart, given);
  const judge = (data: Data, modelOf: ModelOf): Finding[] =>
    findingsBySchemas({ ...coalesced, data: placedInFile(data) }, chart, modelOf, judging);

  const enforced = byNulls(coalesced, isValuesFile, (data) => judge(data, ({ model }) => model));

  // Where nobody wrote a schema, the defaults tell what was probably meant.
  const withValues = { ...chart, values: isValuesFile ? given : chart.values };
  const faulted = new Set(enforced.map(({ path }) => path));
  const advice = judge(withKeptNulls(coalesced.data), ({ model }, path) => {
    const isGenerated = path.length === 0 && judging.model.ecosystem.isDerived;
    return model && !isGenerated ? undefined : adviceModel(withValues, path);
  })
    .filter(({ path }) => !faulted.has(path))
    .map(asAdvice);

  const placed = { ...coalesced, data: placedInFile(coalesced.data) };
  const found = [...enforced, ...advice, ...wrongParts(placed)].flatMap((each): Finding[] => {
    if (each.code === "duplicate-key")
      return [{ ...each, severity: "warning", message: `${each.message} Helm takes the last.` }];
    const doubt = asDoubt(each, coalesced);
    return doubt ? [doubt] : forFile(each, coalesced.data);
  });
  return [...found, ...uncheckedParts(placed)];
}

function wrongParts({ data, subcharts }: Coalesced): Finding[] {
  return subcharts.flatMap(({ path, subchart: { key } }) => {
    const part = valueAt(data, path);
    if (!part || part.kind === "mapping" || part.unknown || isNull(part)) return [];
    return notMapping(part, pathOfSteps(path), `The values for the subchart ${quote(key)}`);
  });
}

function notMapping({ offset }: Data, path: string, name: string): Finding {
  const message = `${name} must be a mapping, or Helm cannot read them.`;
  return { code: "wrong-type", severity: "error", message, offset, path };
}
