import type { SchemaGraph } from "../schema/read/graph.js";
import type { Schema } from "../schema/read/schema.js";
import { grouped } from "../syntax/text/grouped.js";
import { TOP } from "../syntax/text/path.js";
import type { Defaults } from "./defaults/defaults.js";
import type { Ecosystem } from "./ecosystem.js";
import { addExtension, type Extension } from "./extensions.js";
import type { Model, SchemaModel } from "./model.js";
import { Place, type RuleIndex } from "./place.js";
import type { Rule } from "./rules.js";
import { Shapes } from "./shape.js";
import { findTypes, type Types } from "./types.js";

/** What a format is made of. Its schemas are read into `graph` when they are asked for. */
interface Parts {
  readonly graph: SchemaGraph;
  readonly schema: Schema;
  /** For a root that has no title. */
  readonly rootName: string | undefined;
  readonly extensions: readonly (Omit<Extension, "schema"> & { load(): Schema | undefined })[];
  readonly rules: readonly Rule[];
  readonly ecosystemOf: (root: Schema) => Ecosystem;
  readonly defaults: () => Defaults | undefined;
}

export function assemble(parts: Parts): SchemaModel {
  const { graph, schema, rootName, extensions, rules, defaults, ecosystemOf } = parts;
  schema.title ??= rootName;
  const builtIn = new Shapes(() => findTypes(schema, graph.schemas));
  const components = extensions.map((listed) =>
    addExtension({ ...listed, schema: listed.load() }, builtIn),
  );
  return buildModel({
    schema,
    schemas: graph.schemas,
    findTypes: () => findTypes(schema, [...graph.schemas, ...components]),
    rules,
    defaults,
    ecosystem: ecosystemOf(schema),
  }) as SchemaModel;
}

/** Types and defaults are worked out when they are first asked for. */
interface ModelParts extends Pick<Model, "rules" | "ecosystem"> {
  readonly schema?: Schema;
  readonly schemas?: readonly Schema[];
  readonly findTypes?: () => Types;
  readonly defaults: () => Defaults | undefined;
}

export function buildModel(parts: ModelParts): Model {
  const { schema, schemas = [], findTypes = () => undefined, rules, defaults, ecosystem } = parts;
  const indexBy = (keysOf: (rule: Rule) => Iterable<string>): RuleIndex =>
    grouped(rules.flatMap((rule) => [...keysOf(rule)].map((key) => [key, rule] as const)));
  const index = indexBy(({ properties }) => properties.keys());
  const hasBehaviors = schemas.some((each) => each.defaultBehavior ?? each.nullBehavior);
  const shapes = new Shapes(findTypes);
  const texts = { rules: index, defaults, hasBehaviors };
  const top = new Place(texts, TOP, shapes.of(schema ? [schema] : []));
  return {
    schema,
    schemas,
    rules,
    ecosystem,
    history: indexBy(({ removed, since }) => new Set([...removed.keys(), ...since.keys()])),
    shapes,
    top,
    get defaults() {
      return defaults();
    },
    get types() {
      return shapes.types;
    },
  };
}
