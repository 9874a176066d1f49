import type { Finding } from "../../../diagnostics/finding.js";
import { quote } from "../../../diagnostics/phrases.js";
import { entriesOf } from "../../../model/defaults/merge.js";
import { isWithinPath, pathOfSteps } from "../../../syntax/text/path.js";
import type { Data } from "../../../syntax/yaml/data.js";
import { valueAt } from "../values.js";
import { GLOBAL, type Coalesced } from "./coalesce.js";

/** Whether a subchart that was not read may have a default at a path, or let its parent import one. */
export function mayHaveUnreadDefault({ subcharts }: Coalesced, inner: string): boolean {
  return subcharts
    .filter(({ subchart }) => !subchart.chart)
    .flatMap(({ path, subchart }) => [
      path,
      ...subchart.imports.map(({ parent }) => [...path.slice(0, -1), ...parent]),
    ])
    .some((each) => isWithinPath(pathOfSteps(each), inner));
}

/** A warning in place of the finding, if it is about a missing key that may have such a default. */
export function asDoubt(finding: Finding, coalesced: Coalesced): Finding | undefined {
  if (finding.code !== "missing-key" || !mayHaveUnreadDefault(coalesced, finding.path))
    return undefined;
  const message = `${finding.message} A subchart that was not read may have it as a default.`;
  return { ...finding, code: "unchecked", severity: "warning", message };
}

/**
 * What the file itself gives to a subchart that was not read: its own values, or `global`.
 * The data must have been through `placedInFile`.
 */
export function uncheckedParts({ data, subcharts }: Coalesced): Finding[] {
  return subcharts.flatMap(({ path, subchart: { key, whyUnread } }): Finding[] => {
    const siblings = entriesOf(valueAt(data, path.slice(0, -1)));
    const [own, global] = [key, GLOBAL].map((each) => siblings.get(each));
    const given = [own, global].find((each) => each && hasOwnValue(each.value));
    if (whyUnread === undefined || !given) return [];
    const what = given === own ? "values" : "global values";
    const message = `The ${what} for the subchart ${quote(key)} were not checked. ${whyUnread}`;
    const where = { offset: given.offset, path: pathOfSteps(path) };
    return [{ code: "unchecked", severity: "warning", message, ...where }];
  });
}

function hasOwnValue(data: Data): boolean {
  return [...entriesOf(data).values()].some((each) => !each.isInherited || hasOwnValue(each.value));
}
