import { stringify } from "yaml";
import { projectOf } from "../../harness/model.js";

export const object = (properties = {}, rest = {}) => ({ type: "object", properties, ...rest });

/** A version whose resources have this `spec`. */
export const version = (name, spec, rest = {}) => ({
  name,
  served: true,
  storage: name === "v1",
  schema: { openAPIV3Schema: object({ spec }) },
  ...rest,
});

export const definition = (kind, versions, rest = {}) =>
  stringify(
    {
      apiVersion: "apiextensions.k8s.io/v1",
      kind: "CustomResourceDefinition",
      spec: { group: "shop.example", scope: "Namespaced", names: { kind }, versions, ...rest },
    },
    { version: "1.1", aliasDuplicateObjects: false },
  );

export const KILN = definition("Kiln", [
  version("v1", object({ shelves: { type: "integer", description: "How many shelves." } })),
]);

export const LAMP = definition(
  "Lamp",
  [
    version("v1alpha1", object(), { served: false }),
    version("v1beta1", object({ power: { type: "string", description: "With its unit." } }), {
      deprecated: true,
      deprecationWarning: "Move on.",
    }),
    version("v1", object({ power: { type: "integer", description: "In watts." } })),
  ],
  { scope: "Cluster" },
);

/** A project whose schema is a folder, with a file for each text. */
export const projectWith = (texts, others = {}) =>
  projectOf({
    "confdoc.yaml": { schema: "crds" },
    ...Object.fromEntries(texts.map((text, index) => [`crds/${index}.yaml`, text])),
    ...others,
  });

export const resource = (kind, rest = "", apiVersion = "shop.example/v1") =>
  `apiVersion: ${apiVersion}\nkind: ${kind}\nmetadata: {name: a}\n${rest}\n`;
