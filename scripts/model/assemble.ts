import { Refusal } from "../diagnostics/refusal.js";
import type { SchemaGraph } from "../schema/read/graph.js";
import { blankSchema, type Schema } from "../schema/read/schema.js";
import { grouped } from "../syntax/text/grouped.js";
import { TOP } from "../syntax/text/path.js";
import type { Defaults } from "./defaults/defaults.js";
import type { Ecosystem } from "./ecosystem.js";
import { addExtension, type Extension } from "./extensions.js";
import { severalKinds, type DocumentKinds, type KindsReader } from "./kinds.js";
import type { Model, SchemaModel } from "./model.js";
import { Place, type RuleIndex } from "./place.js";
import type { Rule } from "./rules.js";
import { Shapes } from "./shape.js";
import { findTypes, joinTypes, type Types } from "./types.js";

/** What a format is made of. Its schemas are read into `graph` when they are asked for. */
interface Parts {
  readonly graph: SchemaGraph;
  /** The URL of the main schema file, or those of the files in the folder that stands for it. */
  readonly mainFiles: readonly string[];
  readonly readKinds: KindsReader | undefined;
  /** Reads the schema, unless the main files define kinds. */
  readonly loadRoot: () => Schema;
  /** For a root that has no title. */
  readonly rootName: string | undefined;
  readonly extensions: readonly (Omit<Extension, "schema"> & { load(): Schema | undefined })[];
  readonly rules: readonly Rule[];
  readonly ecosystemOf: (root: Schema) => Ecosystem;
  readonly defaults: () => Defaults | undefined;
}

export function assemble(parts: Parts): SchemaModel {
  const { graph, mainFiles, readKinds, extensions, rules, defaults, ecosystemOf } = parts;
  const kinds = readKinds?.(
    mainFiles.map((url) => graph.file(url)),
    (part): SchemaModel => {
      const own = part.isMain ? parts : { ...parts, graph: graph.another(), extensions: [] };
      const root = own.graph.loadPart(part);
      part.complete(root);
      return modelOf(root, own, kinds, part.isMain);
    },
  );
  const [first, second] = kinds?.all ?? [];
  if (!kinds || !first) return modelOf(parts.loadRoot(), parts);
  if (!second) return first.model;

  const [listed] = extensions;
  const message = "An extension needs a schema of one kind to extend, and this one has several.";
  if (listed) throw new Refusal("invalid-settings", message, listed.location);
  const schema = { ...blankSchema({ ...first.file, pointer: "" }), title: kinds.title };
  const joined = (): Types =>
    joinTypes(
      findTypes(schema, []).root,
      kinds.all.map(({ model }) => model.types),
    );
  const ecosystem = { ...ecosystemOf(schema), ...kinds.ecosystem };
  return buildModel({
    schema,
    kinds,
    findTypes: joined,
    rules,
    defaults,
    ecosystem,
  }) as SchemaModel;
}

function modelOf(
  schema: Schema,
  { graph, rootName, extensions, rules, defaults, ecosystemOf }: Parts,
  kinds?: DocumentKinds,
  isMain = true,
): SchemaModel {
  const isOneOfSeveral = severalKinds({ kinds }).length > 0;
  schema.title ??= rootName;
  const builtIn = new Shapes(() => findTypes(schema, graph.schemas));
  const components = extensions.map((listed) =>
    addExtension({ ...listed, schema: listed.load() }, builtIn),
  );
  return buildModel({
    schema,
    kinds: isMain ? kinds : undefined,
    schemas: graph.schemas,
    findTypes: () => findTypes(schema, [...graph.schemas, ...components], isOneOfSeveral),
    rules,
    defaults,
    ecosystem: { ...ecosystemOf(schema), ...kinds?.ecosystem },
  }) as SchemaModel;
}

/** Types and defaults are worked out when they are first asked for. */
interface ModelParts extends Pick<Model, "rules" | "ecosystem" | "kinds"> {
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
    kinds: parts.kinds,
    rules,
    ecosystem,
    history: indexBy(({ removed, since }) => new Set([...removed.keys(), ...since.keys()])),
    shapes,
    top,
    get schemas() {
      const kinds = severalKinds(parts);
      return kinds.length > 0 ? kinds.flatMap(({ model }) => model.schemas) : schemas;
    },
    get defaults() {
      return defaults();
    },
    get types() {
      return shapes.types;
    },
  };
}
