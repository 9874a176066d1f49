import { quote, series } from "../../diagnostics/phrases.js";
import {
  entryAt,
  isList,
  isObject,
  type Data,
  type Json,
  type JsonObject,
} from "../../syntax/yaml/data.js";
import type { Kind } from "./schema.js";

/** All that confdoc knows of Kubernetes. */

const DEFINITION = "CustomResourceDefinition";

/** Where a CustomResourceDefinition keeps its schema, and what it calls that. */
interface CustomResource {
  readonly kind: string | undefined;
  /** That of the storage version's schema. Missing where it has none. */
  readonly pointer: string | undefined;
}

export function customResourceIn(file: Json): CustomResource | undefined {
  if (!isObject(file) || file.kind !== DEFINITION) return undefined;
  const kind = valueAt(file, "spec", "names", "kind");
  const listed = valueAt(file, "spec", "versions");
  const versions = isList(listed) ? listed : [];
  const stored = versions.findIndex((version) => valueAt(version, "storage") === true);
  const index = versions.length === 1 ? 0 : stored;
  // In apiextensions.k8s.io/v1beta1, the versions may share one schema.
  const steps = [
    ["spec", "versions", String(index), "schema", "openAPIV3Schema"],
    ["spec", "validation", "openAPIV3Schema"],
  ].find((each) => isObject(valueAt(file, ...each)));
  return {
    kind: typeof kind === "string" ? kind : undefined,
    pointer: steps && `/${steps.join("/")}`,
  };
}

/** In a stream of manifests, the one definition, or why there is not one. Nothing if it has none. */
export function definitionAmong(documents: readonly Data[]): Data | string | undefined {
  const definitions = documents.filter((each) => textAt(each, "kind") === DEFINITION);
  if (definitions.length < 2) return definitions[0];
  const kinds = definitions.map((each) => quote(textAt(each, "spec", "names", "kind") ?? ""));
  return `The file defines ${series(kinds, "and")}. Give the one to use a file of its own.`;
}

/** Whether a document is an object of Kubernetes. `isOwnKey` tells the keys of another format. */
export function isManifest(document: Data, isOwnKey: (key: string) => boolean): boolean {
  if (document.kind !== "mapping") return false;
  const isTyped = ["apiVersion", "kind"].every((key) => textAt(document, key) !== undefined);
  return isTyped && ![...document.entries.keys()].every(isOwnKey);
}

/** An object of Kubernetes may have keys such as `items` and `type`, and is no schema for that. */
export function isManifestLike({ apiVersion, kind }: JsonObject): boolean {
  return typeof apiVersion === "string" && typeof kind === "string";
}

/** The types that a schema allows by a keyword of Kubernetes' own. */
export function kubernetesKinds(raw: JsonObject): Kind[] | undefined {
  return raw["x-kubernetes-int-or-string"] === true ? ["integer", "string"] : undefined;
}

function valueAt(value: Json | undefined, ...steps: readonly string[]): Json | undefined {
  return steps.reduce((inner, step) => {
    if (isList(inner)) return inner[Number(step)];
    return isObject(inner) ? inner[step] : undefined;
  }, value);
}

function textAt(data: Data, ...keys: readonly string[]): string | undefined {
  const found = keys.reduce<Data | undefined>((at, key) => at && entryAt(at, key)?.value, data);
  return found?.kind === "scalar" && typeof found.value === "string" ? found.value : undefined;
}

/** To Kubernetes a `duration` is `30s`, and not JSON Schema's `PT30S`. */
export function kubernetesFormat(format: string): string {
  return format === "duration" ? "go-duration" : format;
}
