import type { SchemaModel } from "../../model/model.js";
import { Namer } from "../../model/naming.js";
import { nameOfFile } from "../../model/types.js";
import {
  scopeInside,
  NO_SCOPE,
  scopeIdentity,
  targetIn,
  type Scope,
} from "../../schema/read/dynamic-scope.js";
import { pointerTo } from "../../schema/read/pointer.js";
import {
  closure,
  isBare,
  LIST_KEYWORDS,
  MAP_KEYWORDS,
  SCHEMA_KEYWORDS,
  subschemas,
  type Schema,
} from "../../schema/read/schema.js";
import { grouped } from "../../syntax/text/grouped.js";
import { isList, isObject, type Json, type JsonObject } from "../../syntax/yaml/data.js";
import { rewriteDiscriminator } from "./discriminator.js";
import { dialectOf, inLatestDraft, type Dialect } from "./drafts.js";

/** Edits a schema's keywords before they are written. `property` is set if it is a property's. */
export type Reword = (
  keywords: Map<string, Json>,
  schema: Schema,
  property?: { holder: Schema; key: string },
) => void;

interface Joined {
  readonly top: JsonObject;
  readonly definitions: readonly (readonly [string, Json])[];
}

const REFERENCE = /^\$(ref|dynamicRef|recursiveRef)$/;
/** In the bundle every reference is a JSON pointer, so ids, anchors and nested `$defs` go. */
const IDENTIFIER =
  /^(\$(schema|id|anchor|dynamicAnchor|recursiveAnchor|vocabulary|defs)|id|definitions)$/;

/**
 * Writes each schema as its author did, but with every reference leading to a top-level definition.
 * A definition with a `$dynamicRef` is written once for each target that the reference can have.
 */
export function joinFiles(
  model: SchemaModel,
  dialect: Dialect,
  reword: Reword,
  keepsUnused: boolean,
): Joined {
  const { schema: root, types } = model;
  const reached = new Set(closure([root], subschemas));
  const anchors = grouped(
    model.schemas.flatMap((each) => [...(each.dynamicAnchors ?? [])].filter(([, s]) => s === each)),
  );
  const enter = (scope: Scope, schema: Schema): Scope =>
    scopeInside(scope, schema, (name) => (anchors.get(name)?.length ?? 0) > 1);
  const namer = new Namer();
  const names = new Map<string, string>();
  const queue: { name: string; schema: Schema; scope: Scope; alias?: Schema }[] = [];
  const aliases = new Map(model.schemas.filter(isAlias).map((each) => [each.ref, each]));
  /** The pointers of the schemas that are written inside the root, and so need no definition. */
  const inPlace = new Map(
    inlineSchemas(root).map((each) => [each, each.pointer.slice(root.pointer.length)]),
  );

  /** `Foo: { $ref: "foo.json" }` only names a file, so the two become one definition. */
  function isAlias(schema: Schema): boolean {
    const { ref, definedAs } = schema;
    return (
      !!ref &&
      ref.pointer === "" &&
      ref !== root &&
      isBare(schema) &&
      types.byName.get(definedAs ?? "")?.schema === ref
    );
  }

  function addressOf(target: Schema, outer: Scope): string {
    const schema = isAlias(target) && target.ref ? target.ref : target;
    const scope = enter(outer, schema);
    const hasRootScope = scopeIdentity(scope) === scopeIdentity(enter(NO_SCOPE, root));
    const own =
      hasRootScope && (schema === root || !dialect.isMixed) ? inPlace.get(schema) : undefined;
    if (own !== undefined) return fragmentOf(own);
    const identity = `${schema.id} ${scopeIdentity(scope)}`;
    let name = names.get(identity);
    if (name === undefined) {
      names.set(identity, (name = claimName(schema)));
      queue.push({ name, schema, scope, alias: aliases.get(schema) });
    }
    return fragmentOf(pointerTo(`/${dialect.container}`, name));
  }

  function claimName(schema: Schema): string {
    const type = types.owners.get(schema);
    const wanted = type?.schema === schema ? type.name : schema.definedAs;
    const own = wanted ?? (schema.pointer === "" ? nameOfFile(schema) : undefined);
    if (type || reached.has(schema) || own === undefined)
      return namer.claim(wanted, wanted ?? `${type?.name ?? ""}Part`);
    // What only a discriminator leads to is no type of the format, and must not take one's name.
    return namer.claim(undefined, types.byName.has(own) ? `Mapped${own}` : own);
  }

  /** Whether a schema can join the bundle without bringing in a fault or a second draft. */
  function canAdd(schema: Schema): boolean {
    if (reached.has(schema)) return true;
    const added = closure([schema], (each) => subschemas(each).filter((s) => !reached.has(s)));
    const isOneDraft = dialect.isMixed || !dialectOf(root, schema).isMixed;
    return isOneDraft && added.every(({ faults }) => faults.length === 0);
  }

  function writeSchema(
    schema: Schema,
    outer: Scope,
    property?: Parameters<Reword>[2],
    alias?: Schema,
  ): Json {
    const { raw = {} } = schema;
    if (!isObject(raw)) return raw;
    const scope = enter(outer, schema);
    const keywords = new Map<string, Json>();
    const target = targetIn(scope, schema);
    const reference = schema.remote ?? schema.metaSchema ?? (target && addressOf(target, scope));
    for (const [keyword, value] of Object.entries(raw)) {
      if (REFERENCE.test(keyword)) keywords.set("$ref", reference ?? value);
      const written =
        REFERENCE.test(keyword) || IDENTIFIER.test(keyword)
          ? undefined
          : writeKeyword(schema, keyword, value, scope);
      if (written === undefined) continue;
      const entries = dialect.isMixed
        ? inLatestDraft(schema, keyword, written)
        : [[keyword, written] as const];
      for (const [name, each] of entries) keywords.set(name, each);
    }
    // Registered extensions, and a second reference in one schema, exist only in the model.
    if (reference !== undefined) keywords.set("$ref", reference);
    for (const keyword of ["properties", "allOf"].filter((each) => !keywords.has(each))) {
      const written = writeKeyword(schema, keyword, null, scope) ?? {};
      if (Object.keys(written).length > 0) keywords.set(keyword, written);
    }
    for (const [keyword, value] of isObject(alias?.raw) ? Object.entries(alias.raw) : []) {
      if (!alias || keyword === "$ref" || IDENTIFIER.test(keyword)) continue;
      keywords.set(keyword, writeKeyword(alias, keyword, value, scope) ?? value);
    }
    reword(keywords, schema, property);
    return Object.fromEntries(keywords);
  }

  /** Undefined for an unknown keyword that holds references, since those would now dangle. */
  function writeKeyword(
    schema: Schema,
    keyword: string,
    value: Json,
    scope: Scope,
  ): Json | undefined {
    const each = (inner: Schema | undefined): Json | undefined =>
      inner && writeSchema(inner, scope);
    const all = (list: readonly Schema[]): Json[] => list.map((inner) => writeSchema(inner, scope));
    if (keyword === "items" && isList(value)) return all(schema.prefixItems);
    if (keyword === "additionalItems")
      return isObject(schema.raw) && isList(schema.raw.items) ? each(schema.items) : undefined;
    if (keyword === "discriminator" && isObject(value) && !holdsReference(value)) {
      return rewriteDiscriminator(model, schema, value, (target) =>
        canAdd(target) ? addressOf(target, scope) : undefined,
      );
    }
    if (keyword === "format") return schema.format?.alias ?? schema.checks.format;
    if (keyword === "type" && schema.checks.type)
      return isList(value) ? value.map(String) : (value ?? "null");
    if (keyword === "dependencies" && isObject(value)) {
      return Object.fromEntries(
        Object.entries(value).map(([key, v]) => [
          key,
          isList(v) ? v : (each(schema.dependentSchemas.get(key)) ?? v),
        ]),
      );
    }
    const [single, list, map] = [
      SCHEMA_KEYWORDS.find((k) => k === keyword),
      LIST_KEYWORDS.find((k) => k === keyword),
      MAP_KEYWORDS.find((k) => k === keyword),
    ];
    if (single) return each(schema[single]) ?? value;
    if (list) return all(schema[list]);
    if (map) {
      const written = ([key, inner]: [string, Schema]): [string, Json] => [
        key,
        writeSchema(inner, scope, map === "properties" ? { holder: schema, key } : undefined),
      ];
      return Object.fromEntries([...schema[map]].map(written));
    }
    const isData = /^(enum|const|default|examples)$/.test(keyword);
    return !isData && holdsReference(value) ? undefined : value;
  }

  // Definitions take their names in the order of the files, and not in that of their first use.
  for (const schema of model.schemas) {
    const isWellFormed = (): boolean =>
      closure([schema], subschemas).every(({ faults }) => faults.length === 0);
    const isKept = reached.has(schema)
      ? !hasOverriddenAnchor()
      : (keepsUnused || schema.source === root.source) && !!schema.definedAs && isWellFormed();
    if (schema.definedAs !== undefined && isKept) addressOf(schema, NO_SCOPE);
  }
  function hasOverriddenAnchor(): boolean {
    return [...anchors.values()].some(({ length }) => length > 1);
  }

  const body = writeSchema(root, NO_SCOPE);
  const definitions: [string, Json][] = [];
  for (const { name, schema, scope, alias } of queue)
    definitions.push([name, writeSchema(schema, scope, undefined, alias)]);
  return {
    top: { ...headerOf(root, dialect), ...(isObject(body) ? body : body ? {} : { not: {} }) },
    definitions,
  };
}

function headerOf({ raw, title }: Schema, { address, isMixed }: Dialect): JsonObject {
  const [keyword, id] =
    Object.entries(isObject(raw) ? raw : {}).find(([key]) => /^\$?id$/.test(key)) ?? [];
  return {
    ...(address !== undefined && { $schema: address }),
    ...(keyword !== undefined && typeof id === "string" && { [isMixed ? "$id" : keyword]: id }),
    ...(title !== undefined && { title }),
  };
}

/** The root and what is written inside it, but for its definitions. */
function inlineSchemas(root: Schema): Schema[] {
  return closure([root], (schema) =>
    subschemas(schema).filter((each) => each !== schema.ref && each.raw !== undefined),
  );
}

function fragmentOf(pointer: string): string {
  return `#${pointer.replace(/[^\w$/~.!&'()*+,;=:@-]+/gu, (run) => encodeURIComponent(run.replace(/\p{Cs}/gu, "\ufffd")))}`;
}

function holdsReference(value: Json): boolean {
  if (typeof value !== "object" || value === null) return false;
  return Object.entries<Json>(value as JsonObject).some(
    ([key, each]) => (/^\$(ref|id)$/.test(key) && typeof each === "string") || holdsReference(each),
  );
}
