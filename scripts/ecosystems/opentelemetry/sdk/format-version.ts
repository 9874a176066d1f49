import { parseVersion, VERSION_KEY } from "../../../model/version.js";
import { entryAt, type Data } from "../../../syntax/yaml/data.js";

/** A configuration's `file_format`, after substitution. */
export function statedFormat(configuration: Data): string {
  const stated = entryAt(configuration, VERSION_KEY)?.value;
  return stated?.kind === "scalar" && !stated.unknown ? stated.text : "";
}

/** From 1.0 on. Its release candidates and 0.x were read by other rules. */
export function isStableFormat(text: string): boolean {
  const version = parseVersion(text);
  return !!version && version.major >= 1 && !isCandidateOf10(text);
}

function isCandidateOf10(text: string): boolean {
  return /^v?1(\.0){0,2}-/.test(text);
}
