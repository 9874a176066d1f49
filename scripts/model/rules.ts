import type { Source } from "../syntax/text/source.js";
import { isNull } from "../syntax/yaml/data.js";
import { Field } from "../syntax/yaml/fields.js";
import { Pattern } from "./pattern.js";
import { parseVersion } from "./version.js";

/** One entry of `type_descriptions.yaml`. */
export interface Rule {
  readonly source: Source;
  readonly offset: number;
  readonly type: string;
  readonly description: RuleText | undefined;
  readonly properties: ReadonlyMap<string, RuleText>;
  readonly values: ReadonlyMap<string, RuleText>;
  /** For each key that is gone, what to write instead. */
  readonly removed: ReadonlyMap<string, RuleText>;
  /** For each key that came later, the version that brought it. */
  readonly since: ReadonlyMap<string, RuleText>;
  readonly patterns: readonly Pattern[];
}

export interface RuleText {
  readonly text: string;
  readonly offset: number;
  /** Waits to be written, and is never shown as a description. */
  readonly stub: boolean;
}

export const STUB = "TODO";

/** `TODO` or `TODO: say more`, but not `TODO lists to import`. */
const STUB_START = new RegExp(`^${STUB}\\b(?! \\w)`);

/** Bounds the work of expanding its braces. */
const MAX_PATTERN_LENGTH = 4096;

const KEYS = [
  "type",
  "description",
  "property_descriptions",
  "enum_descriptions",
  "removed_properties",
  "since",
  "path_patterns",
] as const;

export function readRules(source: Source): Rule[] {
  return Field.ofFile(source, "invalid-descriptions").items().map(readRule);
}

function readRule(field: Field): Rule {
  const fields = field.record(KEYS);
  return {
    source: field.source,
    offset: field.offset,
    type: fields.type?.text() ?? field.missing("type"),
    description: fields.description && readText(fields.description),
    properties: readTexts(fields.property_descriptions),
    values: readTexts(fields.enum_descriptions),
    removed: readTexts(fields.removed_properties),
    since: readTexts(fields.since, readSince),
    patterns: fields.path_patterns?.items().map(readPattern) ?? [],
  };
}

function readTexts(field: Field | undefined, read = readText): Map<string, RuleText> {
  return new Map([...(field?.entries() ?? [])].map(([name, each]) => [name, read(each)]));
}

function readText(field: Field): RuleText {
  const text = isNull(field.data) ? "" : field.text();
  const stub = text.trim() === "" || STUB_START.test(text);
  return { text, offset: field.offset, stub };
}

function readSince(field: Field): RuleText {
  const text = field.version();
  if (!parseVersion(text)) throw field.mustBe('a version, such as "1.2"');
  return { text, offset: field.offset, stub: false };
}

function readPattern(field: Field): Pattern {
  const text = field.text();
  if (text.length > MAX_PATTERN_LENGTH) {
    throw field.mustBe(`at most ${MAX_PATTERN_LENGTH} characters long`);
  }
  return new Pattern(text, field.offset);
}
