import { positionOf, type Finding } from "../../../diagnostics/finding.js";
import type { Configuration } from "../../../model/ecosystem.js";
import { withDurations } from "./durations.js";
import { isStableFormat, statedFormat } from "./format-version.js";
import { runtimeProblems } from "./runtime-problems.js";
import { languageNote, withKeysOf10 } from "./versions.js";

/** What `validate` found in a configuration, with what is known of the SDKs that will read it. */
export function review(found: readonly Finding[], configuration: Configuration): Finding[] {
  const usual = [...withDurations(found, configuration), ...languageNote(configuration)];
  if (!isStableFormat(statedFormat(configuration.data))) return usual;

  const findings = withKeysOf10(usual, configuration);
  const errors = new Set(findings.filter(({ severity }) => severity === "error").map(positionOf));
  // A value that is not even valid has had its error, and a problem says more than "Did you mean".
  const problems = runtimeProblems(configuration).filter((each) => !errors.has(positionOf(each)));
  const explained = new Set(problems.map(positionOf));
  const isGuess = ({ code, severity }: Finding): boolean =>
    code === "unknown-key" || code === "unknown-component" || severity === "info";
  return [
    ...findings.filter((each) => !(isGuess(each) && explained.has(positionOf(each)))),
    ...problems,
  ];
}
