import type { SchemaModel } from "../../model/model.js";
import type { Type } from "../../model/types.js";
import { isNamedExperimental } from "../../model/usage.js";
import { valuesOf } from "../../schema/normal/choices.js";
import { constantsOf } from "../../schema/normal/discriminators.js";
import { flattenSchema } from "../../schema/normal/flatten.js";
import { nameOf, type NormalForm } from "../../schema/normal/form.js";
import { branches, closure, conjuncts, subschemas, type Schema } from "../../schema/read/schema.js";
import { grouped } from "../../syntax/text/grouped.js";
import {
  ANY_KEY,
  extend,
  isExperimentalName,
  isUnstableName,
  ITEM,
  TOP,
} from "../../syntax/text/path.js";
import type { Json } from "../../syntax/yaml/data.js";
import type { Sides } from "./sides.js";

export type Versions = Sides<Version>;

/** One version of a format: its names, and which of its schemas are stable. */
export class Version {
  /** The schemas under each name in `$defs`. Files may use the same name. */
  readonly definitions: ReadonlyMap<string, readonly Schema[]>;
  /** A place of each schema, a stable one if it has any. A `$ref` counts as a step towards it. */
  readonly paths = new Map<Schema, string>();
  /** Those that only unstable keys and third-party components lead to. */
  readonly behindUnstableKeys: ReadonlySet<Schema>;
  /** Those that are written in an `Experimental*` type, each with that type's name. */
  readonly experiments: Map<Schema, string>;
  /** Those that are a branch of some union, be it through `$ref` or `allOf`. */
  readonly inBranches: ReadonlySet<Schema>;

  constructor(readonly model: SchemaModel) {
    const types = [...model.types.byName.values()];
    const typed = types.map(({ schema }) => schema);
    const unstable: Placed[] = [];
    const stableFiles = new Set(this.place([[model.schema, TOP]], unstable).map((s) => s.source));
    const behind = this.place(unstable, unstable);
    // An unused definition is as stable as its file, which may be that of a third-party component.
    const files = new Set(behind.map(({ source }) => source).filter((s) => !stableFiles.has(s)));
    this.behindUnstableKeys = new Set([...behind, ...typed.filter((s) => files.has(s.source))]);

    const all = [...new Set([...this.paths.keys(), ...typed])];
    const named = all.flatMap((s) =>
      s.definedAs === undefined ? [] : [[s.definedAs, s] as const],
    );
    this.definitions = grouped(named);
    this.experiments = new Map(types.filter(isNamedExperimental).map((t) => [t.schema, t.name]));
    for (const [name, each] of named)
      if (isExperimentalName(name)) this.experiments.set(each, name);
    for (const [schema, name] of this.experiments) {
      for (const each of subschemas(schema)) {
        if (each !== schema.ref && !this.experiments.has(each)) this.experiments.set(each, name);
      }
    }
    this.inBranches = new Set(closure(closure(all, subschemas).flatMap(branches), conjuncts));
  }

  typeOf(schema: Schema | undefined): Type | undefined {
    return schema && this.model.types.owners.get(schema);
  }

  /** Unlike the model's survey, this goes through tests such as `not`, and meets each schema once. */
  private place(queue: Placed[], unstable: Placed[]): Schema[] {
    const known = this.paths.size;
    for (const [schema, path] of queue) {
      if (this.paths.has(schema)) continue;
      this.paths.set(schema, path);
      const keys = new Map([...schema.properties].map(([key, each]) => [each, key]));
      for (const each of subschemas(schema)) {
        const key = keys.get(each);
        const isStable = key === undefined || !(isUnstableName(key) || each.extension);
        const below = key === undefined ? pathBelow(schema, each, path) : extend(path, key);
        (isStable ? queue : unstable).push([each, below]);
      }
    }
    return [...this.paths.keys()].slice(known);
  }
}

type Placed = readonly [Schema, path: string];

function pathBelow(parent: Schema, child: Schema, path: string): string {
  const [keyword = ""] = child === parent.ref ? [] : stepTo(child, parent);
  if (/items$|^contains$/i.test(keyword)) return extend(path, ITEM);
  return keyword.endsWith("Properties") ? extend(path, ANY_KEY) : path;
}

/** The keyword that holds a schema, as the file spells it. None if confdoc made the schema up. */
export function stepTo(child: Schema, parent: Schema): string[] {
  return child.pointer.slice(parent.pointer.length).split("/").slice(1, 2);
}

/** The definitions that have a name of their own in both versions. */
export function commonDefinitions({
  before,
  after,
}: Versions): (Sides<Schema> & { name: string })[] {
  return [...before.definitions].flatMap(([name, [old, secondOld]]) => {
    const [now, secondNew] = after.definitions.get(name) ?? [];
    return old && now && !secondOld && !secondNew ? [{ name, before: old, after: now }] : [];
  });
}

export function namesIn(schemas: readonly Schema[]): Set<string> {
  return new Set(schemas.flatMap(({ definedAs }) => definedAs ?? []));
}

/** The definition that a value refers to. */
export function definitionName(heads: readonly Schema[]): string | undefined {
  return heads.flatMap(flattenSchema).find(({ definedAs }) => definedAs)?.definedAs;
}

export function isUnstable(value: Json | undefined): boolean {
  return typeof value === "string" && isUnstableName(value);
}

/** Whether only a file with something experimental in it can match. */
export function needsExperiment(form: NormalForm): boolean {
  const values = valuesOf(form);
  const needed = [...form.required.keys(), ...constantsOf(form).map(([, value]) => value)];
  if (isExperimentalName(nameOf(form)) || needed.some(isUnstable)) return true;
  return values.length > 0 && values.every(isUnstable);
}
