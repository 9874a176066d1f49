import { isMap, isScalar } from "yaml";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/phrases.js";
import { unlessRefused } from "../../diagnostics/refusal.js";
import type { Model } from "../../model/model.js";
import { parseVersion, VERSION_KEY } from "../../model/version.js";
import { locate, type Source } from "../../syntax/text/source.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";
import { dataOf } from "../../syntax/yaml/read.js";
import type { Scope } from "./scope.js";

/** Warnings for runs that would otherwise look like a success. */

export function nothingDescribed(
  parsed: ParsedYaml,
  model: Model,
  isAllInFlow: boolean,
): Diagnostic {
  const { mistakenFormat } = model.ecosystem;
  const mistaken =
    mistakenFormat && unlessRefused(() => dataOf(parsed).map(mistakenFormat).find(Boolean));
  const usual = isAllInFlow
    ? "No key got a comment: they are all in flow style, which has no line for one."
    : "No key of this file has a description. If it is of another format, name that with --schema; if the configuration is only a part of it, name that with --at.";
  const { file } = parsed.source;
  return { code: "nothing-described", severity: "warning", message: mistaken ?? usual, file };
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
    const message = `The file format ${quote(stated.source ?? "")} is of another major version than the descriptions' ${quote(version ?? "")}, so the comments may not apply to it. "confdoc validate" says what has changed.`;
    const location = locate(source, stated.range?.[0] ?? 0);
    return [{ code: "version-mismatch", severity: "warning", message, ...location }];
  });
}
