import type { Finding } from "../../../diagnostics/finding.js";
import { quote } from "../../../diagnostics/phrases.js";
import type { Judging } from "../../../model/ecosystem.js";
import { modelOfFile } from "../../../model/model-of-file.js";
import { valueOffset } from "../../../stages/validate/subject.js";
import { once } from "../../../syntax/text/cached.js";
import { joinPaths, TOP } from "../../../syntax/text/path.js";
import { sourceOf } from "../../../syntax/text/source.js";
import {
  entryAt,
  fromJson,
  isNull,
  mapValues,
  type Data,
  type JsonObject,
  type MappingData,
} from "../../../syntax/yaml/data.js";
import { textAt } from "../kubernetes.js";
import { below, type Target } from "../target.js";
import { isDnsLabel, isDnsSubdomain } from "./formats.js";
import { RESOURCE_KEYS } from "./walk.js";

const STRING = { type: "string" };
const TIME = { type: "string", format: "date-time" };
const STRINGS_BY_KEY = { type: "object", additionalProperties: STRING };
const strings = (...keys: string[]): JsonObject =>
  Object.fromEntries(keys.map((key) => [key, STRING]));
const closed = (properties: JsonObject, required: string[] = []): JsonObject => ({
  type: "object",
  additionalProperties: false,
  properties,
  required,
});

const OWNER_KEYS = ["apiVersion", "kind", "name", "uid"];

/** The keys and types of ObjectMeta. */
const objectMeta = (): JsonObject =>
  closed({
    ...strings("name", "generateName", "namespace"),
    labels: STRINGS_BY_KEY,
    annotations: STRINGS_BY_KEY,
    finalizers: { type: "array", items: STRING },
    ownerReferences: {
      type: "array",
      items: closed(
        {
          ...Object.fromEntries(OWNER_KEYS.map((key) => [key, { ...STRING, minLength: 1 }])),
          controller: { type: "boolean" },
          blockOwnerDeletion: { type: "boolean" },
        },
        OWNER_KEYS,
      ),
    },
    ...strings("uid", "resourceVersion", "selfLink"),
    generation: { type: "integer" },
    creationTimestamp: TIME,
    deletionTimestamp: TIME,
    deletionGracePeriodSeconds: { type: "integer" },
    managedFields: { type: "array", items: { type: "object" } },
  });

/** What every resource is asked for, whatever its own schema says. */
const resourceModel = once(() => {
  const keywords = { ...strings("apiVersion", "kind"), metadata: objectMeta() };
  const schema = closed(keywords, ["apiVersion", "kind"]);
  return modelOfFile(sourceOf("ObjectMeta.json", JSON.stringify(schema)));
});

/** What a text must be, to complete "must be". */
type Syntax = readonly [test: (text: string) => boolean, words: string];

const ENDS = "with a letter or digit at each end";
const isWord = (text: string): boolean => /^(?![-_.])[-\w.]{1,63}(?<![-_.])$/.test(text);
const isQualifiedName = (text: string): boolean => {
  const slash = text.indexOf("/");
  return isWord(text.slice(slash + 1)) && (slash < 0 || isDnsSubdomain(text.slice(0, slash)));
};
const WORD = `at most 63 letters, digits, "-", "_" and ".", ${ENDS}`;
const QUALIFIED = `${WORD}, after an optional prefix such as "example.com/"`;
const SUBDOMAIN = `at most 253 lower-case letters, digits, "-" and ".", ${ENDS}`;

const SYNTAX = {
  name: [(text) => text === "" || isDnsSubdomain(text), SUBDOMAIN],
  generateName: [(text) => text === "" || isDnsSubdomain(text.replace(/.-$/, "a")), SUBDOMAIN],
  embeddedName: [(text) => !/[/%]|^\.\.?$/.test(text), 'a name without "/" and "%"'],
  namespace: [
    (text) => text === "" || isDnsLabel(text),
    `at most 63 lower-case letters, digits and "-", ${ENDS}`,
  ],
  label: [(text) => text === "" || isWord(text), WORD],
  qualifiedName: [isQualifiedName, QUALIFIED],
  annotationKey: [(text) => isQualifiedName(text.toLowerCase()), QUALIFIED],
  apiVersion: [(text) => /^[^/]*\/?[^/]+$/.test(text), 'a version such as "v1" or "apps/v1"'],
  kind: [(text) => /^[a-z]/i.test(text) && isDnsLabel(text.toLowerCase()), "the name of a kind"],
} satisfies Record<string, Syntax>;

const MOST_ANNOTATION_BYTES = 256 * 1024;

/** The faults in the `apiVersion`, `kind` and `metadata` of the resource, or of one inside it. */
export function metadataFindings(
  resource: Target,
  isNamespaced: boolean,
  bySchema: Judging["bySchema"],
): Finding[] {
  const { data, offset, path, name } = resource;
  if (data.kind !== "mapping") return [];
  const isEmbedded = path !== TOP;
  const entries = new Map([...data.entries].filter(([key]) => RESOURCE_KEYS.includes(key)));
  const head = withoutNulls({ ...data, offset, entries, duplicates: [] });
  const ofSchema = bySchema(head, resourceModel(), name).flatMap((finding) => {
    if (isEmbedded) return { ...finding, path: joinPaths(path, finding.path) };
    // The choice of a version has told of that.
    return finding.path === ".apiVersion" && finding.code === "missing-key" ? [] : finding;
  });

  const at = (...keys: string[]): Target[] =>
    keys.reduce((found, key) => found.flatMap((each) => valuesOf(each, key)), [resource]);
  const inside = (key: string): Target[] => at("metadata", key).flatMap((each) => valuesOf(each));
  const keysOf = (key: string): Target[] => at("metadata", key).flatMap(keyNamesOf);
  const checks: [readonly Target[], Syntax][] = [
    [isEmbedded ? at("apiVersion") : [], SYNTAX.apiVersion],
    [isEmbedded ? at("kind") : [], SYNTAX.kind],
    [at("metadata", "name"), isEmbedded ? SYNTAX.embeddedName : SYNTAX.name],
    [at("metadata", "generateName"), isEmbedded ? SYNTAX.embeddedName : SYNTAX.generateName],
    // The server clears the namespace of a kind that has none.
    [isEmbedded || isNamespaced ? at("metadata", "namespace") : [], SYNTAX.namespace],
    [keysOf("labels"), SYNTAX.qualifiedName],
    [inside("labels"), SYNTAX.label],
    [keysOf("annotations"), SYNTAX.annotationKey],
    [inside("finalizers"), SYNTAX.qualifiedName],
  ];
  return [
    ...ofSchema,
    ...checks.flatMap(([targets, syntax]) => targets.flatMap((each) => misspelt(each, syntax))),
    ...at("metadata", "annotations").flatMap(oversized),
  ];
}

/** Go reads a null as the empty value of its type. */
function withoutNulls(data: Data): Data {
  const copy = mapValues(data, withoutNulls);
  if (copy.kind !== "mapping") return copy;
  return { ...copy, entries: new Map([...copy.entries].filter(([, e]) => !isNull(e.value))) };
}

/** The value under one key, or else all the values and items. */
function valuesOf(target: Target, only?: string): Target[] {
  const { data } = target;
  if (data.kind === "scalar" || data.unknown) return [];
  const steps: (string | number)[] = [...(data.kind === "list" ? data.items : data.entries).keys()];
  return (only === undefined ? steps : [only]).flatMap((step) => {
    const entry = entryAt(data, String(step));
    return entry ? below(target, step, entry) : [];
  });
}

function keyNamesOf(target: Target): Target[] {
  return (target.data.kind === "mapping" ? [...target.data.entries] : []).map(([key, entry]) => ({
    ...below(target, key, { ...entry, value: fromJson(key) }),
    name: `a key of ${target.name}`,
  }));
}

function misspelt(target: Target, [test, words]: Syntax): Finding[] {
  const text = target.data.unknown ? undefined : textAt(target.data);
  if (text === undefined || test(text)) return [];
  const shown = quote(text.length > 60 ? `${text.slice(0, 60)}…` : text);
  const message = `${target.name} must be ${words}, but it is ${shown}.`;
  const where = { offset: valueOffset(target), path: target.path };
  return [{ code: "invalid-value", severity: "error", message, ...where }];
}

function oversized(annotations: Target): Finding[] {
  const texts = [...keyNamesOf(annotations), ...valuesOf(annotations)].map((e) => textAt(e.data));
  if (new TextEncoder().encode(texts.join("")).length <= MOST_ANNOTATION_BYTES) return [];
  const { offset, path, name } = annotations;
  const message = `${name} must have at most 256 KiB in all.`;
  return [{ code: "invalid-value", severity: "error", message, offset, path }];
}

/**
 * The resource with the name that the server would generate. One that has neither `name` nor
 * `generateName` gets a warning, since patches and excerpts leave it out.
 */
export function named(resource: MappingData): { data: MappingData; warnings: Finding[] } {
  const entry = resource.entries.get("metadata");
  const { offset } = entry ?? resource;
  const metadata = entry && !isNull(entry.value) ? entry.value : fromJson({});
  const given = metadata.kind === "mapping" ? metadata.entries.get("name")?.value : undefined;
  const hasName = given && !isNull(given) && textAt(given) !== "";
  if (metadata.kind !== "mapping" || metadata.unknown || hasName)
    return { data: resource, warnings: [] };

  const prefix = textAt(metadata, "generateName")?.slice(0, 58);
  // A rule that reads a name which is still to come cannot be run.
  const value = { ...fromJson(`${prefix ?? ""}xxxxx`), offset, unknown: !prefix };
  const entries = new Map(metadata.entries).set("name", { offset, value });
  const filled = { offset, value: { ...metadata, entries } };
  const message = 'A cluster needs a "name" or a "generateName" under "metadata".';
  const where = { offset, path: ".metadata.name" };
  return {
    data: { ...resource, entries: new Map(resource.entries).set("metadata", filled) },
    warnings: prefix ? [] : [{ code: "missing-key", severity: "warning", message, ...where }],
  };
}
