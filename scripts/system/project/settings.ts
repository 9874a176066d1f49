import { DETAILS, STYLES, type CommentOptions } from "../../stages/annotate/options.js";
import { POLICIES, type AcceptedBreak, type PolicySetting } from "../../stages/compat/options.js";
import type { Location } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/phrases.js";
import { absolute } from "../../schema/read/identifiers.js";
import { locate, type Source } from "../../syntax/text/source.js";
import { Field } from "../../syntax/yaml/fields.js";

export const SETTINGS_FILE = "confdoc.yaml";

/** What `confdoc.yaml` says. Its JSON Schema, for editors, is `schema/confdoc.schema.json`. */
export interface Settings extends Partial<CommentOptions> {
  readonly schema?: PathSetting;
  readonly descriptions?: PathSetting;
  readonly examples?: readonly PathSetting[];
  readonly snippets?: readonly PathSetting[];
  readonly docs?: PathSetting | false;
  readonly defaults?: PathSetting | false;
  readonly compiled?: PathSetting;
  readonly conventions?: "opentelemetry";
  readonly languages?: readonly PathSetting[];
  readonly support_page?: PathSetting;
  readonly comments?: boolean;
  readonly playground?: boolean;
  readonly title?: string;
  readonly version?: string;
  readonly substitution?: boolean;
  readonly formats?: boolean;
  readonly refs?: ReadonlyMap<string, PathSetting>;
  readonly overrides?: readonly Override[];
  readonly extensions?: readonly ListedExtension[];
  readonly policy?: PolicySetting;
  readonly accepted_breaks?: readonly AcceptedBreak[];
}

/** A path or a glob, and where the settings file has it. */
export interface PathSetting {
  readonly text: string;
  readonly location: Location;
}

interface Override extends Partial<CommentOptions> {
  readonly files: readonly string[];
}

interface ListedExtension {
  readonly type: string;
  readonly name: string;
  readonly schema: PathSetting | undefined;
  readonly location: Location;
}

const COMMENT_KEYS = ["style", "detail", "once", "wrap"] as const;

export const SETTING_KEYS = [
  "schema",
  "descriptions",
  "examples",
  "snippets",
  "docs",
  "defaults",
  "compiled",
  "conventions",
  "languages",
  "support_page",
  "comments",
  "playground",
  "title",
  "version",
  "substitution",
  "formats",
  "refs",
  ...COMMENT_KEYS,
  "overrides",
  "extensions",
  "policy",
  "accepted_breaks",
] as const;

export function readSettings(source: Source): Settings {
  const fields = Field.ofFile(source, "invalid-settings").record(SETTING_KEYS);
  if (fields.support_page && !fields.languages)
    throw fields.support_page.refusal('A support page needs "languages".');
  return {
    schema: fields.schema && readPath(fields.schema),
    descriptions: fields.descriptions && readPath(fields.descriptions),
    examples: fields.examples && readGlobs(fields.examples),
    snippets: fields.snippets && readGlobs(fields.snippets),
    docs: fields.docs && readPathOrFalse(fields.docs),
    defaults: fields.defaults && readPathOrFalse(fields.defaults),
    compiled: fields.compiled && readPath(fields.compiled),
    conventions: fields.conventions?.choice(["opentelemetry"] as const),
    languages: fields.languages && readGlobs(fields.languages),
    support_page: fields.support_page && readPath(fields.support_page),
    comments: fields.comments?.flag(),
    playground: fields.playground?.flag(),
    title: fields.title?.text(),
    version: fields.version?.version(),
    substitution: fields.substitution?.flag(),
    formats: fields.formats?.flag(),
    refs: fields.refs && readRefs(fields.refs),
    ...readCommentOptions(fields),
    overrides: fields.overrides?.items().map(readOverride),
    extensions: fields.extensions && readExtensions(fields.extensions),
    policy: fields.policy && {
      name: fields.policy.choice(POLICIES),
      location: locate(source, fields.policy.offset),
    },
    accepted_breaks: fields.accepted_breaks?.items().map(readAcceptedBreak),
  };
}

/** No system has longer paths, and minimatch throws on a glob past 64 KiB. */
const LONGEST_PATH = 32_767;

function readPath(field: Field): PathSetting {
  const text = field.text();
  if (text.length > LONGEST_PATH) throw field.mustBe(`at most ${LONGEST_PATH} characters long`);
  return { text, location: locate(field.source, field.offset) };
}

function readGlobs(field: Field): PathSetting[] {
  return (field.data.kind === "list" ? field.items() : [field]).map(readPath);
}

function readRefs(refs: Field): Map<string, PathSetting> {
  return new Map(
    [...refs.entries()].map(([key, field]) => {
      const address = /#./.test(key) ? undefined : absolute(key.replace(/#$/, ""));
      if (address !== undefined) return [address, readPath(field)];
      throw field.refusal(
        `${quote(key)} must be a whole address without a fragment, as in "https://example.com/a.json".`,
      );
    }),
  );
}

function readPathOrFalse(field: Field): PathSetting | false {
  return field.data.kind === "scalar" && field.data.value === false ? false : readPath(field);
}

function readOverride(field: Field): Override {
  const fields = field.record(["files", ...COMMENT_KEYS]);
  return {
    files: readGlobs(fields.files ?? field.missing("files")).map(({ text }) => text),
    ...readCommentOptions(fields),
  };
}

function readCommentOptions(
  fields: Partial<Record<(typeof COMMENT_KEYS)[number], Field>>,
): Partial<CommentOptions> {
  return {
    style: fields.style?.choice(STYLES),
    detail: fields.detail?.choice(DETAILS),
    once: fields.once?.flag(),
    wrap: fields.wrap && readWrap(fields.wrap),
  };
}

function readWrap(field: Field): number {
  const value = field.data.kind === "scalar" ? field.data.value : undefined;
  if (value === false) return 0;
  if (typeof value === "number" && Number.isInteger(value) && value >= 0) return value;
  throw field.mustBe("a column, such as 100, or false");
}

function readExtensions(list: Field): ListedExtension[] {
  const seen = new Set<string>();
  return list.items().map((field) => {
    const fields = field.record(["type", "name", "schema"]);
    const type = fields.type?.text() ?? field.missing("type");
    const name = fields.name?.text() ?? field.missing("name");
    const identity = `${type}\0${name}`;
    if (seen.has(identity)) throw field.refusal(`The ${type} ${quote(name)} is listed twice.`);
    seen.add(identity);
    const location = locate(field.source, field.offset);
    return { type, name, schema: fields.schema && readPath(fields.schema), location };
  });
}

function readAcceptedBreak(field: Field): AcceptedBreak {
  const fields = field.record(["path", "reason"]);
  return {
    path: fields.path?.text() ?? field.missing("path"),
    // To wrap a reason anew must not make an old entry count again.
    reason: fields.reason?.text().trim().replace(/\s+/g, " ") || field.missing("reason"),
    location: locate(field.source, field.offset),
  };
}
