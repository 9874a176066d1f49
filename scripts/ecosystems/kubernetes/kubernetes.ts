import { quote, series } from "../../diagnostics/phrases.js";
import { Refusal } from "../../diagnostics/refusal.js";
import type { Ecosystem } from "../../model/ecosystem.js";
import { schemaRefusal } from "../../schema/read/document.js";
import { pointerSteps } from "../../schema/read/pointer.js";
import { closure, subschemas, type Schema } from "../../schema/read/schema.js";
import {
  entryAt,
  isList,
  isObject,
  type Data,
  type Json,
  type MappingData,
} from "../../syntax/yaml/data.js";

export const DEFINITION = "CustomResourceDefinition";

/** To Kubernetes a `duration` is `30s`, and not JSON Schema's `PT30S`. */
export const GO_DURATION = "go-duration";

/** What a `$ref` to a definition needs. A schema that is one itself is read by `resources.ts`. */
export const kubernetes: Ecosystem = {
  schemaHooks: {
    chooseDocument(documents, { file }) {
      const definitions = documents.filter((each) => textAt(each, "kind") === DEFINITION);
      if (definitions.length < 2) return definitions[0];
      const kinds = definitions.map((each) => quote(textAt(each, "spec", "names", "kind") ?? ""));
      const message = `The file defines ${series(kinds, "and")}. A reference can lead only to a file with one.`;
      throw new Refusal("invalid-schema", message, { file });
    },

    unwrap(file, source, schemaAt) {
      if (valueAt(file, "kind") !== DEFINITION) return undefined;
      const pointer = storedSchemaPointer(file);
      const schema = pointer && schemaAt(pointer);
      if (!schema)
        throw schemaRefusal({ source, pointer: "" }, "the storage version has no openAPIV3Schema");
      const kind = valueAt(file, "spec", "names", "kind");
      nameRoot(schema, typeof kind === "string" ? kind : undefined);
      for (const { checks } of closure([schema], subschemas))
        if (checks.format === "duration") checks.format = GO_DURATION;
      return schema;
    },

    // A manifest can have keys such as `items` and `type`.
    isData: ({ apiVersion, kind }) => typeof apiVersion === "string" && typeof kind === "string",

    standardKeywords: (raw) =>
      raw["x-kubernetes-int-or-string"] === true && raw.type === undefined
        ? { ...raw, type: ["integer", "string"] }
        : raw,
  },
};

export function nameRoot(root: Schema, name: string | undefined): void {
  root.definedAs = name;
  root.title ??= name;
}

export function isManifest(document: Data): document is MappingData {
  return ["apiVersion", "kind"].every((key) => textAt(document, key) !== undefined);
}

/** Where a definition has the schema of its storage version. Undefined if it has none. */
export function storedSchemaPointer(definition: Json | undefined): string | undefined {
  const listed = valueAt(definition, "spec", "versions");
  const versions = isList(listed) ? listed : [];
  const stored = versions.findIndex((version) => valueAt(version, "storage") === true);
  const index = versions.length === 1 ? 0 : stored;
  // In apiextensions.k8s.io/v1beta1, the versions may share one schema.
  return [
    `/spec/versions/${index}/schema/openAPIV3Schema`,
    "/spec/validation/openAPIV3Schema",
  ].find((pointer) => isObject(valueAt(definition, ...pointerSteps(pointer))));
}

export function valueAt(value: Json | undefined, ...steps: readonly string[]): Json | undefined {
  return steps.reduce((inner, step) => {
    if (isList(inner)) return inner[Number(step)];
    return isObject(inner) ? inner[step] : undefined;
  }, value);
}

export function textAt(data: Data, ...keys: readonly string[]): string | undefined {
  const found = keys.reduce<Data | undefined>((at, key) => at && entryAt(at, key)?.value, data);
  return found?.kind === "scalar" && typeof found.value === "string" ? found.value : undefined;
}
