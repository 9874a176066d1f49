import type { Finding } from "../../../diagnostics/finding.js";
import { quote } from "../../../diagnostics/phrases.js";
import type { Configuration } from "../../../model/ecosystem.js";
import { placeAt } from "../../../model/resolve-path.js";
import { isLater, parseVersion, VERSION_KEY } from "../../../model/version.js";
import { evaluate } from "../../../schema/evaluate/evaluate.js";
import { schemaFindings } from "../../../stages/validate/schema-findings.js";
import { topSubject, valueOffset } from "../../../stages/validate/subject.js";
import { extend, stepsOf, TOP } from "../../../syntax/text/path.js";
import { entryAt } from "../../../syntax/yaml/data.js";
import { entriesNamed } from "./entries.js";
import { statedFormat } from "./format-version.js";

const PROMETHEUS = ".meter_provider.readers[].pull.exporter.prometheus/development";

/** The keys of the Prometheus exporter that 1.1 took away. Each successor takes the same type of value. */
const SUCCESSORS = new Map([
  ["without_scope_info", { key: "scope_info_enabled", value: "the opposite" }],
  [
    "without_target_info/development",
    { key: "target_info_enabled/development", value: "the opposite" },
  ],
  ["with_resource_constant_labels", { key: "resource_constant_labels", value: "the same" }],
]);

/** In a file of 1.0 those keys are right, so their values are checked, and they get only a warning. */
export function withKeysOf10(
  found: readonly Finding[],
  configuration: Configuration,
): readonly Finding[] {
  const { model, data, formats } = configuration;
  const version = parseVersion(statedFormat(data));
  if (version?.major !== 1 || version.minor !== 0 || found.length === 0) return found;
  const exporter = placeAt(model, stepsOf(PROMETHEUS));

  const replacements = entriesNamed(data, SUCCESSORS).flatMap((entry) => {
    const { key, path, offset } = entry;
    const successor = SUCCESSORS.get(key);
    const { schema, shape } = exporter.key(successor?.key ?? key);
    const isGone = path === extend(PROMETHEUS, key) && !exporter.shape.properties.has(key);
    if (!successor || !isGone || !schema) return [];
    const message = `${quote(key)} is right for file format 1.0, but 1.1 took it away, and a newer SDK may refuse it. From 1.1 on, write ${quote(successor.key)}, with ${successor.value} value.`;
    const warning: Finding = { code: "removed-key", severity: "warning", message, offset, path };
    const subject = { ...topSubject(entry.data, shape, quote(key)), key, offset, path };
    return [
      warning,
      ...schemaFindings(subject, evaluate(schema, entry.data, { formats }).mistakes),
    ];
  });
  const paths = new Set(replacements.map(({ path }) => path));
  return [...found.filter(({ path }) => !paths.has(path)), ...replacements];
}

/** Only a note, since a language's file often lags behind its SDK. */
export function languageNote({ data, language }: Configuration): Finding[] {
  const entry = entryAt(data, VERSION_KEY);
  const [stated, recorded] = [statedFormat(data), language?.latestFormat.name ?? ""];
  const [ours, theirs] = [parseVersion(stated), parseVersion(recorded)];
  if (!entry || !language || !ours || !theirs) return [];
  const isAfterCandidate = !isLater(theirs, ours) && candidateOf(stated) > candidateOf(recorded);
  if (!isLater(ours, theirs) && !isAfterCandidate) return [];
  const message = `This file's format is newer than ${recorded}, the latest that is recorded for ${language.name}. The record may lag, so check that your version of that SDK reads it.`;
  const offset = valueOffset({ data: entry.value, offset: entry.offset });
  return [
    { code: "version-mismatch", severity: "info", message, offset, path: extend(TOP, VERSION_KEY) },
  ];
}

/** 2 for `1.0-rc.2`. A release comes after all its candidates. */
function candidateOf(version: string): number {
  return Number(/-rc\.?(\d+)/.exec(version)?.[1] ?? Infinity);
}
