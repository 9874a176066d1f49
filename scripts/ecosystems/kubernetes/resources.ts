import { series } from "../../diagnostics/phrases.js";
import type { Ecosystem } from "../../model/ecosystem.js";
import type { DocumentKind, DocumentKinds, KindChoice, KindSchema } from "../../model/kinds.js";
import type { Model, SchemaModel } from "../../model/model.js";
import { nameFromKey } from "../../model/naming.js";
import type { Siblings } from "../../model/shape.js";
import { getOrCompute } from "../../syntax/text/cached.js";
import type { JsonObject } from "../../syntax/yaml/data.js";
import { choose } from "./choice.js";
import { apiVersionOf, readDefinitions, type Definition, type Version } from "./definitions.js";
import { addFacts, definitionFacts } from "./facts.js";
import { asKubectlSends, judgeResources } from "./judge.js";
import { nameRoot } from "./kubernetes.js";
import { hasRules } from "./rules/rules.js";
import { addFormats } from "./server/formats.js";

const NAME = ".metadata.name";

/** Reads a schema that is made of CustomResourceDefinitions. */
export const customResources: Ecosystem = {
  readKinds(files, build) {
    const definitions = readDefinitions(files);
    return definitions.length > 0 ? new Resources(definitions, build) : undefined;
  },
};

/** Undefined if the model's schema is not made of definitions. */
export function resourcesOf({ kinds }: Model): Resources | undefined {
  return kinds instanceof Resources ? kinds : undefined;
}

/** The kinds that some definitions define. A version's model is built when it is first needed. */
export class Resources implements DocumentKinds {
  readonly title: string;
  /** In the order of `definitions`. */
  readonly all: readonly DocumentKind[];
  readonly ecosystem: Ecosystem = {
    placeholders: (path) => (path === NAME ? ["example"] : []),
    cannotDescribeValues: true,
    reread: asKubectlSends,
    judge: (documents, judging) => judgeResources(this, documents, judging),
  };
  private readonly models = new Map<Version, SchemaModel>();

  constructor(
    readonly definitions: readonly Definition[],
    readonly build: (schema: KindSchema) => SchemaModel,
  ) {
    const groups = [...new Set(definitions.flatMap(({ group }) => group ?? []))];
    this.title = (groups.length < 3 && series(groups, "and")) || "Custom resources";
    this.all = definitions.map((definition) => this.kindOf(definition));
  }

  get hasRules(): boolean {
    return this.definitions.some(({ versions }) => versions.some(({ schema }) => hasRules(schema)));
  }

  /** The version must have a schema. */
  modelOf(definition: Definition, version: Version): SchemaModel {
    return getOrCompute(this.models, version, () =>
      this.build({
        ...definition.at,
        pointer: version.pointer,
        isMain: this.definitions.length === 1 && version === definition.storage,
        complete: (root) => {
          nameRoot(root, this.nameOf(definition));
          addFormats(root);
          addFacts(root, definition);
        },
      }),
    );
  }

  choose(valueOf: Siblings): KindChoice {
    const { definition, version, note } = choose(this.definitions, valueOf);
    if (!definition) return { note };
    const model = version && this.modelOf(definition, version);
    return { kind: this.all[this.definitions.indexOf(definition)], model, note };
  }

  /** A kind that two groups have takes its group's name too. */
  private nameOf({ kind, group = "" }: Definition): string | undefined {
    const isShared = this.definitions.filter((each) => each.kind === kind).length > 1;
    return isShared ? `${kind ?? ""}${nameFromKey(group)}` : kind;
  }

  private kindOf(definition: Definition): DocumentKind {
    const { file, kind, storage, versions } = definition;
    const naming = (version: Version): JsonObject => {
      const apiVersion = apiVersionOf(definition, version);
      return { ...(apiVersion && { apiVersion }), ...(kind && { kind }) };
    };
    const served = [storage, ...versions].find((each) => each.served && each.schema) ?? storage;
    const stored = (): SchemaModel => this.modelOf(definition, storage);
    return {
      name: this.nameOf(definition) ?? "",
      file,
      discriminator: naming(storage),
      sample: { base: naming(served), paths: [NAME] },
      facts: definitionFacts(definition),
      get model() {
        return stored();
      },
    };
  }
}
