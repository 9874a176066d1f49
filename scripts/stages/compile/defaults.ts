import { unlessRefused } from "../../diagnostics/refusal.js";
import { schemaDescribing } from "../../model/annotations.js";
import type { Defaults } from "../../model/defaults/defaults.js";
import type { SchemaModel } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import { evaluate } from "../../schema/evaluate/evaluate.js";
import {
  blankSchema,
  closure,
  conjuncts,
  isBare,
  isEmptySchema,
  type Schema,
} from "../../schema/read/schema.js";
import { cached } from "../../syntax/text/cached.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import { ITEM } from "../../syntax/text/path.js";
import { isObject, toJson, type Data, type Json } from "../../syntax/yaml/data.js";
import { defaultPaths, type DefaultPath } from "./default-paths.js";
import type { Dialect } from "./drafts.js";
import type { Reword } from "./join.js";
import { editorWording, type Texts } from "./texts.js";

/** What the file of defaults adds to the schema of one key. */
interface Annotation {
  /** The key's value. A schema that refuses it gets no `default`. */
  readonly value?: Data;
  readonly comment?: string;
  /** From `# @default -- text`. */
  readonly defaultText?: string;
}

/**
 * `editorWording`, plus the values and comments of the file of defaults. The file speaks of paths,
 * and one subschema may apply at many, so it gets only what is true of them all.
 */
export function wordingWithDefaults(texts: Texts, model: SchemaModel, dialect: Dialect): Reword {
  if (!model.defaults) return editorWording(texts);
  const { annotations, addedKeys } = annotationsFor(model, model.defaults);
  const describe = editorWording({
    ...texts,
    of(schema, property) {
      const { comment, defaultText } = annotations.get(schema) ?? {};
      const text = comment ?? texts.of(schema, property);
      if (defaultText === undefined) return text;
      const lead = text ?? schemaDescribing(schema)?.description;
      return [lead?.trim() ?? [], `Default: ${defaultText}`].flat().join("\n\n");
    },
  });

  const reword: Reword = (keywords, schema, property) => {
    describe(keywords, schema, property);
    const { value, comment, defaultText } = annotations.get(schema) ?? {};
    if (value && canBeDefault(schema, value)) keywords.set("default", toJson(value));
    else if (value && property) keywords.delete("default");

    // Up to draft 07, keywords beside `$ref` are ignored. If one of them is a constraint, moving the
    // `$ref` would make it count.
    const $ref = keywords.get("$ref");
    const isAnnotated = property && (value ?? comment ?? defaultText);
    if (
      $ref &&
      isAnnotated &&
      dialect.container === "definitions" &&
      isBare({ ...schema, remote: undefined })
    ) {
      keywords.set("allOf", [{ $ref }]).delete("$ref");
    }

    // An added key and the schema `true` have no keywords, so they are written here.
    const open = [...schema.properties].filter(([, { raw }]) => raw === true);
    for (const [key, each] of [...open, ...(addedKeys.get(schema) ?? [])]) {
      const own = new Map<string, Json>();
      if (annotations.has(each)) reword(own, each, { holder: schema, key });
      const properties = keywords.get("properties");
      if (own.size > 0 && isObject(properties))
        keywords.set("properties", { ...properties, [key]: Object.fromEntries(own) });
    }
  };
  return reword;
}

function annotationsFor(
  model: SchemaModel,
  defaults: Defaults,
): { annotations: Map<Schema, Annotation>; addedKeys: Map<Schema, [string, Schema][]> } {
  const { top, usesOf } = defaultPaths(model, defaults);
  const annotations = new Map<Schema, Annotation>();
  const addedKeys = new Map<Schema, [string, Schema][]>();

  /** Whether `of` gives the same at every path at which the schema applies. */
  const agree = (schema: Schema, of: (path: DefaultPath) => unknown): boolean => {
    const uses = usesOf(schema);
    return !!uses && (uses.length === 1 || new Set(uses.map(of)).size === 1);
  };
  const sameValue = cached((schema: Schema) =>
    agree(schema, ({ value }) => value && jsonText(toJson(value))),
  );
  const sameTexts = cached((schema: Schema) =>
    agree(schema, ({ comment, defaultText }) => JSON.stringify([comment, defaultText])),
  );

  /** Annotates the path and those below it. Returns whether all of its value has been written. */
  function annotate(path: DefaultPath, schemas: readonly Schema[]): boolean {
    const holder = openHolder(path.place.shape);
    const written = path.children.map((child) => {
      if (child.schemas.length > 0 || child.key === ITEM) return annotate(child, child.schemas);
      if (child.isIgnored) return true;
      if (!holder || usesOf(holder)?.length !== 1 || !child.place.shape.isBlank)
        return !child.value;
      const added = blankSchema(holder);
      annotations.set(added, child);
      addedKeys.set(holder, [...(addedKeys.get(holder) ?? []), [child.key, added]]);
      return true;
    });
    // With `a` and `b` of one type, `a: { size: 1 }` becomes the default of `a`, and not of `size`.
    const needsDefault = !!path.value && (path.hasOwnDefault || written.includes(false));
    for (const schema of schemas) {
      const { comment, defaultText } = sameTexts(schema) ? path : {};
      const value = needsDefault && sameValue(schema) ? path.value : annotations.get(schema)?.value;
      annotations.set(schema, { value, comment, defaultText });
    }
    return !needsDefault || (schemas.length > 0 && schemas.every(sameValue));
  }

  annotate(top, [model.schema]);
  return { annotations, addedKeys };
}

/** The schema that lists a mapping's keys, if listing one more would change no verdict. */
function openHolder({ declarations, members }: Shape): Schema | undefined {
  const others = members.flatMap((each) =>
    [each.additionalProperties ?? [], each.unevaluatedProperties ?? []].flat(),
  );
  if (!others.every(isEmptySchema)) return undefined;
  return closure(declarations, conjuncts).find(({ properties }) => properties.size > 0);
}

/** A mapping may lack required keys, since users' files are merged over it. */
function canBeDefault(schema: Schema, value: Data): boolean {
  const mistakes = unlessRefused(() => evaluate(schema, value, { formats: true }).mistakes);
  return isJson(value) && (mistakes ?? []).every(({ kind }) => kind === "missing");
}

/** JSON has no way to write `.inf`, or a value such as `!Ref a`. */
function isJson(data: Data): boolean {
  if (data.unknown) return false;
  if (data.kind === "list") return data.items.every(isJson);
  if (data.kind === "mapping")
    return [...data.entries.values()].every(({ value }) => isJson(value));
  return typeof data.value !== "number" || Number.isFinite(data.value);
}
