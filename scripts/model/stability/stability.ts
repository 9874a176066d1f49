import { allowsAnything, isOnlyNull } from "../../schema/normal/json-types.js";
import {
  branches,
  closure,
  conjuncts,
  stepTo,
  subschemas,
  type Schema,
} from "../../schema/read/schema.js";
import { cached } from "../../syntax/text/cached.js";
import { ANY_KEY, extend, ITEM, TOP } from "../../syntax/text/path.js";
import { hasSchema, type Model, type SchemaModel } from "../model.js";
import { rootModels } from "../kinds.js";
import type { Type } from "../types.js";
import { isExperimentalName, isUnstable } from "./names.js";

type AtPath = readonly [Schema, path: string];

/** Which schemas of a format are experimental. `compat` exempts these, and the outputs mark them. */
export class Stability {
  /** A path to each schema, a stable one if there is any. */
  readonly paths = new Map<Schema, string>();
  /** Those that only unstable keys lead to. */
  readonly behindUnstableKeys: ReadonlySet<Schema>;
  /** Those that are written inside an `Experimental*` type, each with that type's name. */
  readonly experiments: Map<Schema, string>;
  /** Those that have a path, and the types that nothing uses. */
  protected readonly schemas: readonly Schema[];

  /** With `exemptsExtensions`, the key of a third party's component counts as unstable too. */
  constructor(
    readonly model: SchemaModel,
    private readonly exemptsExtensions: boolean,
  ) {
    const types = [...model.types.byName.values()];
    const typed = types.map(({ schema }) => schema);
    const unstable: AtPath[] = [];
    const roots = rootModels(model).map(({ schema }): AtPath => [schema, TOP]);
    const stableFiles = new Set(this.walk(roots, unstable).map((s) => s.source));
    const behind = this.walk(unstable, unstable);
    // An unused definition is as stable as its file.
    const files = new Set(behind.map(({ source }) => source).filter((s) => !stableFiles.has(s)));
    this.behindUnstableKeys = new Set([...behind, ...typed.filter((s) => files.has(s.source))]);
    this.schemas = [...new Set([...this.paths.keys(), ...typed])];

    this.experiments = new Map(types.filter(isNamedExperimental).map((t) => [t.schema, t.name]));
    for (const each of this.schemas)
      if (isExperimentalName(each.definedAs)) this.experiments.set(each, each.definedAs ?? "");
    for (const [schema, name] of this.experiments) {
      for (const each of subschemas(schema)) {
        if (each !== schema.ref && !this.experiments.has(each)) this.experiments.set(each, name);
      }
    }
  }

  isExempt(schema: Schema): boolean {
    return this.experiments.has(schema) || this.behindUnstableKeys.has(schema);
  }

  /** Gives a path to each schema that has none yet, and returns those. It goes through `not` and `if` too. */
  private walk(queue: AtPath[], unstable: AtPath[]): Schema[] {
    const known = this.paths.size;
    for (const [schema, path] of queue) {
      if (this.paths.has(schema)) continue;
      this.paths.set(schema, path);
      const keys = new Map([...schema.properties].map(([key, each]) => [each, key]));
      for (const each of subschemas(schema)) {
        const key = keys.get(each);
        const isExempt = isUnstable(key) || (this.exemptsExtensions && each.extension);
        const below = key === undefined ? pathBelow(schema, each, path) : extend(path, key);
        (isExempt ? unstable : queue).push([each, below]);
      }
    }
    return [...this.paths.keys()].slice(known);
  }
}

function pathBelow(parent: Schema, child: Schema, path: string): string {
  const [keyword = ""] = child === parent.ref ? [] : stepTo(child, parent);
  if (/items$|^contains$/i.test(keyword)) return extend(path, ITEM);
  return keyword.endsWith("Properties") ? extend(path, ANY_KEY) : path;
}

/** A name that confdoc made up from a key, such as `experimental_flags`, exempts nothing. */
export function isNamedExperimental({ name, inline, schema }: Type): boolean {
  return isExperimentalName(inline ? schema.title : name);
}

const stabilityOf = cached((model: SchemaModel) => new Stability(model, false));

export function isExperimental(model: Model, type: Type): boolean {
  const isExempt = (each: Schema): boolean => hasSchema(model) && stabilityOf(model).isExempt(each);
  return isExempt(type.schema) || type.parts.every(isExempt);
}

/** By its name, by where it is declared, or since its value can only be of experimental types. */
export function isExperimentalKey(model: Model, key: string, schema: Schema): boolean {
  if (!hasSchema(model)) return isUnstable(key);
  const stability = stabilityOf(model);
  const isType = (each: Schema): boolean => model.types.owners.get(each)?.schema === each;
  const partsOf = (each: Schema): Schema[] =>
    stability.isExempt(each) || (isType(each) && each.raw !== undefined)
      ? []
      : [...conjuncts(each), ...branches(each)].filter(
          (part) => !isOnlyNull(part) && (stability.isExempt(part) || !allowsAnything([part])),
        );
  const ends = closure([schema], partsOf).filter((each) => partsOf(each).length === 0);
  return isUnstable(key) || (ends.length > 0 && ends.every((each) => stability.isExempt(each)));
}
