import { byCodePoint } from "../../diagnostics/order.js";
import { locationText, quote } from "../../diagnostics/phrases.js";
import {
  documentsIn,
  locateInSchema,
  readDocument,
  schemaRefusal,
} from "../../schema/read/document.js";
import type { SchemaFile, SchemaPart } from "../../schema/read/graph.js";
import { pointerSteps } from "../../schema/read/pointer.js";
import { isJsonFile } from "../../syntax/text/json.js";
import {
  isList,
  isObject,
  exactValue,
  type Data,
  type Json,
  type JsonObject,
} from "../../syntax/yaml/data.js";
import { keyByGo, scalarByGo } from "../../syntax/yaml/go-data.js";
import { DEFINITION, storedSchemaPointer, textAt, valueAt } from "./kubernetes.js";

/** A CustomResourceDefinition. A name that it leaves out matches any. */
export interface Definition {
  readonly file: SchemaFile;
  /** Where it is. Its `source` is the file's, or a copy that stands for one document of the file. */
  readonly at: SchemaPart;
  readonly group: string | undefined;
  readonly kind: string | undefined;
  readonly scope: string | undefined;
  readonly versions: readonly Version[];
  readonly storage: Version;
  /** Whether keys that the schema does not have are unknown fields. */
  readonly prunes: boolean;
  /** Its keys that kubectl reads as another, by what that is: an unquoted `y` is `true`. */
  readonly respeltKeys: ReadonlyMap<string, ReadonlySet<string>>;
}

export interface Version {
  readonly name: string | undefined;
  readonly served: boolean;
  readonly deprecated: boolean;
  readonly deprecationWarning: string | undefined;
  /** Its `openAPIV3Schema`. */
  readonly schema: JsonObject | undefined;
  /** Where that is in the document. */
  readonly pointer: string;
  readonly subresources: Json | undefined;
}

/** The definitions among the manifests of some files, in the order of their kinds. */
export function readDefinitions(files: readonly SchemaFile[]): Definition[] {
  const definitions = files
    .filter(({ source }) => source.text.includes(DEFINITION))
    .flatMap(definitionsIn);
  const seen = new Map<string, Definition>();
  for (const definition of definitions.length > 1 ? definitions : []) {
    const { at, group = "", kind } = definition;
    if (kind === undefined)
      throw schemaRefusal(at, "a definition among several needs spec.names.kind");
    const first = seen.get(`${group}/${kind}`);
    if (first) {
      const { file, line } = locateInSchema(first.at);
      const name = quote(group ? `${kind}.${group}` : kind);
      throw schemaRefusal(at, `${name} is also defined at ${locationText({ file, line })}`);
    }
    seen.set(`${group}/${kind}`, definition);
  }
  return definitions.sort((a, b) => byCodePoint(a.kind ?? "", b.kind ?? ""));
}

function definitionsIn(file: SchemaFile): Definition[] {
  const respeltKeys = new Map<string, Set<string>>();
  const documents = isJsonFile(file.source)
    ? [{ source: file.source, document: readDocument(file.source) }]
    : documentsIn(file.source, mayDefine).map(({ source, data }) => ({
        source,
        document: asKubectlReads(data, source.text, respeltKeys),
      }));
  return documents.flatMap(({ source, document }) => {
    // `kubectl get` prints a list.
    const items = valueAt(document, "items");
    const pointers = isList(items) ? ["", ...items.map((_, index) => `/items/${index}`)] : [""];
    return pointers
      .filter((pointer) => valueAt(document, ...pointerSteps(pointer), "kind") === DEFINITION)
      .map((pointer) => ({
        ...definitionAt({ url: file.url, source, document, pointer }),
        file,
        respeltKeys,
      }));
  });
}

function mayDefine(document: Data): boolean {
  return [DEFINITION, `${DEFINITION}List`, "List"].includes(textAt(document, "kind") ?? "");
}

/**
 * `default: yes` is true. But keys and `required` stay as they are written, so that a property
 * named `y` has that name in the reference. Those that kubectl would change go into `respelt`.
 */
function asKubectlReads(
  data: Data,
  text: string,
  respelt: Map<string, Set<string>>,
  within: Within = "schema",
): Json {
  if (data.kind === "list")
    return data.items.map((item) => asKubectlReads(item, text, respelt, within));
  if (data.kind === "scalar") return exactValue(scalarByGo(data));
  const entries = [...data.entries].map(([key, { offset, value }]): [string, Json] => {
    const read = keyByGo(key, offset, text);
    if (read !== key) respelt.set(read, (respelt.get(read) ?? new Set<string>()).add(key));
    const namesKeys = within === "schema" && /^(required|x-kubernetes-list-map-keys)$/.test(key);
    return namesKeys && value.kind === "list"
      ? [key, value.items.map((item) => (item.kind === "scalar" ? item.text : null))]
      : [key, asKubectlReads(value, text, respelt, withinKey(within, key))];
  });
  return Object.fromEntries(entries);
}

/** What the keys of a mapping are: keywords, the names of properties, or a user's data. */
type Within = "schema" | "properties" | "value";

function withinKey(outer: Within, key: string): Within {
  if (outer === "properties") return "schema";
  if (outer === "value" || /^(default|enum|example)$/.test(key)) return "value";
  return key === "properties" ? "properties" : "schema";
}

function definitionAt(at: SchemaPart): Omit<Definition, "file" | "respeltKeys"> {
  const manifest = valueAt(at.document, ...pointerSteps(at.pointer));
  const spec = (...steps: string[]): Json | undefined => valueAt(manifest, "spec", ...steps);
  if (!storedSchemaPointer(manifest))
    throw schemaRefusal(at, "the storage version has no openAPIV3Schema");

  // In apiextensions.k8s.io/v1beta1, what the versions share stands beside them.
  const listed = spec("versions");
  const written =
    isList(listed) && listed.length > 0 ? listed : [{ name: spec("version") ?? null }];
  const versions = written.map((version, index): Version => {
    const own = valueAt(version, "schema", "openAPIV3Schema");
    const schema = isObject(own) ? own : spec("validation", "openAPIV3Schema");
    const holder = isObject(own) ? `versions/${index}/schema` : "validation";
    return {
      name: text(valueAt(version, "name")),
      served: valueAt(version, "served") !== false,
      deprecated: valueAt(version, "deprecated") === true,
      deprecationWarning: text(valueAt(version, "deprecationWarning")),
      schema: isObject(schema) ? schema : undefined,
      pointer: `${at.pointer}/spec/${holder}/openAPIV3Schema`,
      subresources: valueAt(version, "subresources") ?? spec("subresources"),
    };
  });
  const stored = written.findIndex((version) => valueAt(version, "storage") === true);
  const isOld = valueAt(manifest, "apiVersion") === "apiextensions.k8s.io/v1beta1";
  return {
    at,
    group: text(spec("group")),
    kind: text(spec("names", "kind")),
    scope: text(spec("scope")),
    versions,
    storage: versions[Math.max(stored, 0)] as Version,
    prunes: (spec("preserveUnknownFields") ?? isOld) === false,
  };
}

function text(value: Json | undefined): string | undefined {
  return typeof value === "string" ? value : undefined;
}

/** Undefined if the definition leaves out its group or the version's name. */
export function apiVersionOf({ group }: Definition, { name }: Version): string | undefined {
  return group === undefined || name === undefined ? undefined : `${group}/${name}`;
}
