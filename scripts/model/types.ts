import { mappingParts, requiredKeys } from "../schema/normal/flatten.js";
import {
  aliasChain,
  closure,
  inPlaceSubschemas,
  isBare,
  otherKeysOf,
  type Schema,
} from "../schema/read/schema.js";
import { grouped } from "../syntax/text/grouped.js";
import { nameFromKey, nameFromTitle, Namer } from "./naming.js";
import { renamings, type GeneratedName } from "./renaming.js";
import { combine, schemaOfKey, schemasOfKeyIn } from "./schema-below.js";

/**
 * What the reference has an entry for, and a rule names: the root, a definition, or an inline
 * schema that has properties or enum values.
 */
export interface Type {
  readonly name: string;
  /** By these a rule can name it too: its `title`, and a name that a shared title once gave it. */
  readonly aliases: readonly string[];
  /** An alias that was once another type's name. A rule that uses it does not override the schema's descriptions. */
  readonly ambiguousAlias?: string;
  readonly schema: Schema;
  /** It has no name in the schema, and confdoc made one from its title or place. */
  readonly inline: boolean;
  /** Its schema and the inline ones under its `allOf`, `oneOf`, `then` and so on. */
  readonly parts: readonly Schema[];
  readonly properties: ReadonlyMap<string, Property>;
}

export interface Property {
  readonly name: string;
  readonly owner: Type;
  /** All that the owner's parts say of it, as one schema. */
  readonly schema: Schema;
  readonly required: boolean;
}

export interface Types {
  readonly root: Type;
  /** The root first, then in the schema's order. */
  readonly byName: ReadonlyMap<string, Type>;
  /** The type that a schema is a part of. */
  readonly owners: ReadonlyMap<Schema, Type>;
}

interface Draft extends Type {
  name: string;
  readonly aliases: string[];
  ambiguousAlias?: string;
  readonly properties: Map<string, Property>;
}

/**
 * Finds the types among `schemas`, which are all that were read for `rootSchema`. Where it is one of
 * several roots, the name of an inline type starts with the root's: `KilnSpec`, and not `Spec`.
 */
export function findTypes(
  rootSchema: Schema,
  schemas: readonly Schema[],
  isOneOfSeveral = false,
): Types {
  const top = aliasChain(rootSchema);
  const rootType = top.find((each) => each.definedAs) ?? top.at(-1) ?? rootSchema;
  const declared = declaredNames(rootType, rootSchema, schemas);
  const namer = new Namer();
  const byName = new Map<string, Draft>();
  const owners = new Map<Schema, Type>();
  const generatedNames: GeneratedName<Draft>[] = [];
  const above = (type: Draft): Draft | undefined =>
    type === root && !isOneOfSeveral ? undefined : type;

  const isOwnType = (schema: Schema): boolean => declared.has(schema) || hasTitledObject(schema);
  const partsOf = (declarations: readonly Schema[]): Schema[] =>
    closure(declarations, (part) =>
      inPlaceSubschemas(part).filter((c) => c !== part.ref && !isOwnType(c)),
    );

  function add(
    name: string,
    schema: Schema,
    declarations: readonly Schema[],
    inline: boolean,
  ): Draft {
    const parts = partsOf(declarations);
    const type: Draft = { name, aliases: [], schema, inline, parts, properties: new Map() };
    for (const part of [schema, ...type.parts]) owners.set(part, type);
    byName.set(name, type);
    return type;
  }

  /** Names the inline types in and below `declarations`, which all describe one place. */
  function discover(
    declarations: readonly Schema[],
    parent: Draft | undefined,
    suffix: string,
    combined?: Schema,
  ): void {
    const unnamed = declarations.filter((schema) => !declared.has(schema) && !owners.has(schema));
    const [first] = unnamed;
    if (!first) return;
    const parts = partsOf(unnamed);
    const title = nameFromTitle(unnamed.find((schema) => schema.title)?.title);
    if (parts.some((part) => part.properties.size > 0 || isEnum(part) || hasTitledObject(part))) {
      const name = namer.claim(title, nameFromKey(parent?.name ?? "") + suffix + (title ?? ""));
      const type = add(name, unnamed.length > 1 && combined ? combined : first, unnamed, true);
      generatedNames.push({ type, title, parent, suffix });
      describe(type);
    } else {
      discoverBelow(parts, parent, suffix);
    }
  }

  function discoverBelow(parts: readonly Schema[], parent: Draft | undefined, name: string): void {
    for (const part of parts) {
      for (const titled of inPlaceSubschemas(part).filter((c) => c !== part.ref && isOwnType(c))) {
        discover([titled], parent, name);
      }
      for (const item of [...part.prefixItems, part.items, part.unevaluatedItems, part.contains]) {
        if (item) discover([item], parent, `${name}Item`);
      }
      const { additionalProperties, unevaluatedProperties, patternProperties } = part;
      const others = [...patternProperties.values(), additionalProperties, unevaluatedProperties];
      for (const entry of others) if (entry) discover([entry], parent, `${name}Entry`);
    }
  }

  function describe(type: Draft): void {
    const own = new Set(type.parts);
    const restrictive = mappingParts([type.schema]).filter(
      (part) =>
        own.has(part) && (otherKeysOf(part) ?? part.propertyNames ?? part.patternProperties.size),
    );
    const required = requiredKeys(type.schema);
    for (const [name, declarers] of declarersByKey(type.parts)) {
      const all = declarers.flatMap((part) => part.properties.get(name) ?? []);
      // Nearly every key has one schema, and a union of a thousand branches need not be searched.
      const isAlone =
        new Set([...declarers, ...restrictive].flatMap((p) => schemasOfKeyIn(p, name))).size === 1;
      const found = isAlone ? all[0] : schemaOfKey(type.schema, name, (each) => own.has(each));
      const schema = found ?? combine([], all);
      if (!schema) continue;
      discover(all, above(type), nameFromKey(name), schema);
      // A schema made here to stand for several belongs to the inline type that they make up.
      const inlineType = all.map((each) => owners.get(each)).find((owner) => owner?.inline);
      if (inlineType && !owners.has(schema)) owners.set(schema, inlineType);
      type.properties.set(name, { name, owner: type, schema, required: required.has(name) });
    }
    discoverBelow(type.parts, above(type), "");
  }

  const named = [...declared].map(([schema, name]) => {
    const inFile = nameFromKey(fileStem(schema)) + nameFromKey(name);
    return add(namer.claim(name, inFile), schema, [schema], false);
  });
  const root = named[0] as Draft;
  for (const type of named.slice(1)) {
    const title = nameFromTitle(type.schema.title);
    if (type.schema.definedAs || declared.get(type.schema) !== title) continue;
    const suffix = nameFromKey(fileStem(type.schema));
    generatedNames.push({ type, title, parent: undefined, suffix });
  }
  named.forEach(describe);
  // What is left is a target of `$ref` in a place that holds no data, such as under `not`.
  for (const { ref } of schemas) {
    if (ref)
      discover([ref], undefined, nameFromKey(ref.pointer.slice(ref.pointer.lastIndexOf("/"))));
  }
  for (const [type, name] of renamings(generatedNames, namer)) {
    type.aliases.push(type.name);
    type.name = name;
  }
  const final = new Map([...byName.values()].map((type) => [type.name, type]));
  for (const type of final.values()) {
    const { title } = type.schema;
    if (title === undefined || final.has(title) || type.aliases.includes(title)) continue;
    type.aliases.push(title);
    if (byName.has(title)) type.ambiguousAlias = title;
  }
  return { root, byName: final, owners };
}

/** The types of several roots. `root` stands for them all, and is not among the types by name. */
export function joinTypes(root: Type, all: readonly Types[]): Types {
  const namer = new Namer();
  const types = all.flatMap(({ byName }) => [...byName.values()]);
  // The kind `KilnStatus` keeps its name, and the `status` of a `Kiln` gets a number.
  for (const type of new Set<Type>([...all.map((each) => each.root), ...types]))
    (type as Draft).name = namer.claim(type.name, type.name);
  return {
    root,
    byName: new Map(types.map((type) => [type.name, type])),
    owners: new Map(all.flatMap(({ owners }) => [...owners])),
  };
}

/** The type of a name, or else the first that has it as an alias. */
export function typeNamed(types: Types | undefined, name: string): Type | undefined {
  return (
    types?.byName.get(name) ??
    [...(types?.byName.values() ?? [])].find(({ aliases }) => aliases.includes(name))
  );
}

/** The root, the definitions, and the files that are referred to whole. */
function declaredNames(
  root: Schema,
  rootFile: Schema,
  schemas: readonly Schema[],
): Map<Schema, string> {
  const rootName = root.definedAs ?? nameFromTitle(rootFile.title ?? root.title) ?? "Configuration";
  const names = new Map([[root, rootName]]);
  const isFile = (schema: Schema): boolean => schema.pointer === "" && schema !== rootFile;
  for (const schema of schemas) {
    const { definedAs, ref } = schema;
    // A stray text among the definitions is no type.
    const isStray = schema.faults.length > 0 && isBare(schema) && !schema.description;
    if (definedAs === undefined || names.has(schema) || isStray) continue;
    // A definition that only refers to a file gives that file its name.
    const isAlias = ref && isBare(schema) && isFile(ref) && !names.has(ref);
    names.set(isAlias ? ref : schema, definedAs);
  }
  for (const { ref } of schemas) {
    if (ref && isFile(ref) && !names.has(ref)) {
      names.set(ref, nameOfFile(ref));
    }
  }
  return names;
}

/** For each key, the parts that have it under `properties`. `false` forbids a key, and is left out. */
function declarersByKey(parts: readonly Schema[]): Map<string, Schema[]> {
  return grouped(
    parts.flatMap((part) =>
      [...part.properties].filter(([, { never }]) => !never).map(([name]) => [name, part] as const),
    ),
  );
}

function isEnum(schema: Schema): boolean {
  const { checks, oneOf, anyOf } = schema;
  const constants = [...oneOf, ...anyOf].filter((branch) => branch.checks.const !== undefined);
  return (checks.enum?.length ?? 0) > 0 || constants.length > 1;
}

function hasTitledObject(schema: Schema): boolean {
  return schema.properties.size > 0 && nameFromTitle(schema.title) !== undefined;
}

export function nameOfFile(schema: Schema): string {
  return nameFromTitle(schema.title) ?? nameFromKey(fileStem(schema));
}

function fileStem(schema: Schema): string {
  return schema.source.file.replace(/^.*[\\/:]/, "").replace(/(\.schema)?\.\w+$/, "");
}
