import { quote } from "../../diagnostics/phrases.js";
import { parseVersion, VERSION_KEY } from "../../model/version.js";
import type { Finding } from "../../diagnostics/finding.js";
import { child, valueOffset, type Subject } from "./subject.js";
import { substitutionOf } from "./substitution.js";

/** Compares a configuration's `file_format` with the version that the schema describes. */
export function versionFindings(top: Subject, version: string | undefined): Finding[] {
  const subject = child(top, VERSION_KEY);
  const ours = version === undefined ? undefined : parseVersion(version);
  if (!ours || subject?.data.kind !== "scalar" || typeof subject.data.value !== "string") return [];
  const substituted = substitutionOf(subject.data);
  if (subject.data.unknown) return [];

  const theirs = parseVersion(subject.data.value);
  const shown = substituted?.secret ? substituted.written : quote(subject.data.value);
  const described = quote(version ?? "");
  const finding = (severity: Finding["severity"], problem: string): Finding[] => {
    const message = `The file format ${shown} ${problem}`;
    const { path } = subject;
    return [{ code: "version-mismatch", severity, message, offset: valueOffset(subject), path }];
  };
  if (!theirs) return finding("error", `is not a version. Write one such as ${described}.`);
  if (theirs.major !== ours.major) {
    const remedy = `Move the file to ${described}, or validate it with its own version's --schema.`;
    return finding("error", `is of another major version than the schema's. ${remedy}`);
  }
  if (theirs.minor <= ours.minor) return [];
  return finding(
    "warning",
    `is newer than the schema's ${described}, which may not know every key.`,
  );
}
