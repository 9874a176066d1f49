import { isMap, isScalar } from "yaml";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/phrases.js";
import { parseVersion, VERSION_KEY } from "../../model/version.js";
import { locate, type Source } from "../../syntax/text/source.js";
import type { Scope } from "./scope.js";

/** Warnings for runs that would otherwise look like a success. */

export function nothingDescribed({ file }: Source, isAllInFlow: boolean): Diagnostic {
  const message = isAllInFlow
    ? "No key got a comment: all stand in braces, where there is no line for one."
    : "No key of this file has a description. If it is of another format, name that with --schema; if the configuration is only a part of it, name that with --at.";
  return { code: "nothing-described", severity: "warning", message, file };
}

export function versionWarnings(
  source: Source,
  { roots }: Scope,
  version: string | undefined,
): Diagnostic[] {
  const ours = parseVersion(version ?? "");
  return roots.flatMap(({ node }): Diagnostic[] => {
    const stated: unknown = isMap(node) && node.get(VERSION_KEY, true);
    if (!ours || !isScalar(stated)) return [];
    const theirs = parseVersion(stated.source ?? "");
    if (!theirs || theirs.major === ours.major) return [];
    const message = `The file format ${quote(stated.source ?? "")} is of another major version than the descriptions' ${quote(version ?? "")}, so the comments may not hold for it. "confdoc validate" says what has changed.`;
    const location = locate(source, stated.range?.[0] ?? 0);
    return [{ code: "version-mismatch", severity: "warning", message, ...location }];
  });
}
