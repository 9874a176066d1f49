import type { SchemaModel } from "../../model/model.js";
import type { Type } from "../../model/types.js";
import { isNamedExperimental } from "../../model/usage.js";
import { essenceOf } from "../../model/value.js";
import { branches, closure, conjuncts, subschemas, type Schema } from "../../schema/schema.js";
import { grouped } from "../../text/grouped.js";
import { ANY_KEY, extend, isUnstableName, ITEM, TOP } from "../../text/path.js";
import type { Json } from "../../yaml/data.js";
import { nameOf, tagsOf, valuesOf } from "./choices.js";
import type { NormalForm, Sides } from "./form.js";
import { entriesOf } from "./properties.js";

/** One version of a format: its names, and which of its schemas are stable. */
export class Version {
  /** The schemas under each name in `$defs`. Files may use the same name. */
  readonly definitions: ReadonlyMap<string, readonly Schema[]>;
  /** A place of each schema, a stable one if it has any. A `$ref` counts as a step towards it. */
  readonly paths = new Map<Schema, string>();
  /** Those that only unstable keys and third-party components lead to. */
  readonly behindUnstableKeys: ReadonlySet<Schema>;
  /** Those that are written in an `Experimental*` type, each with that type's name. */
  readonly experiments = new Map<Schema, string>();
  /** Those that are a branch of some union, be it through `$ref` or `allOf`. */
  readonly inBranches: ReadonlySet<Schema>;

  constructor(readonly model: SchemaModel) {
    const types = [...model.types.byName.values()];
    const { stable, behind } = this.findPlaces();
    // An unused definition is as stable as its file, which may be that of a third-party component.
    const stableSources = new Set(stable.map(({ source }) => source));
    const unstableSources = new Set(behind.map(({ source }) => source));
    const foreign = types
      .map(({ schema }) => schema)
      .filter(({ source }) => unstableSources.has(source) && !stableSources.has(source));
    this.behindUnstableKeys = new Set([...behind, ...foreign]);

    const all = new Set([...this.paths.keys(), ...types.map(({ schema }) => schema)]);
    this.definitions = grouped(
      [...all].flatMap((each) =>
        each.definedAs === undefined ? [] : [[each.definedAs, each] as const],
      ),
    );
    for (const { schema, name } of types.filter(isNamedExperimental)) {
      this.experiments.set(schema, name);
    }
    for (const each of all) {
      if (each.definedAs?.startsWith("Experimental")) this.experiments.set(each, each.definedAs);
    }
    for (const [schema, name] of this.experiments) {
      for (const each of subschemas(schema)) {
        if (each !== schema.ref && !this.experiments.has(each)) this.experiments.set(each, name);
      }
    }
    this.inBranches = new Set(closure(closure(all, subschemas).flatMap(branches), conjuncts));
  }

  /** How many schemas are in use or defined. */
  get size(): number {
    return this.paths.size + this.model.types.owners.size;
  }

  typeOf(schema: Schema | undefined): Type | undefined {
    return schema && this.model.types.owners.get(schema);
  }

  /** This also goes through tests such as `not`, and meets each schema once. */
  private findPlaces(): { stable: Schema[]; behind: Schema[] } {
    const unstable: [Schema, string][] = [];
    const spread = (queue: [Schema, string][]): Schema[] => {
      const found: Schema[] = [];
      for (const [schema, path] of queue) {
        if (this.paths.has(schema)) continue;
        this.paths.set(schema, path);
        found.push(schema);
        const keys = new Map([...schema.properties].map(([key, each]) => [each, key]));
        for (const each of subschemas(schema)) {
          const key = keys.get(each);
          const isStable = key === undefined || !(isUnstableName(key) || each.extension);
          const below = key === undefined ? pathBelow(schema, each, path) : extend(path, key);
          (isStable ? queue : unstable).push([each, below]);
        }
      }
      return found;
    };
    return { stable: spread([[this.model.schema, TOP]]), behind: spread(unstable) };
  }
}

function pathBelow(parent: Schema, child: Schema, path: string): string {
  if (child === parent.ref) return path;
  const keyword = child.pointer.slice(parent.pointer.length).split("/")[1] ?? "";
  if (/items$|^contains$/i.test(keyword)) return extend(path, ITEM);
  return keyword.endsWith("Properties") ? extend(path, ANY_KEY) : path;
}

/** The definitions that have a name of their own in both versions. */
export function namesakes({ before, after }: Versions): (Sides<Schema> & { name: string })[] {
  return [...before.definitions].flatMap(([name, [old, secondOld]]) => {
    const [now, secondNew] = after.definitions.get(name) ?? [];
    return old && now && !secondOld && !secondNew ? [{ name, before: old, after: now }] : [];
  });
}

export function namesIn(schemas: readonly Schema[]): Set<string> {
  return new Set(schemas.flatMap(({ definedAs }) => definedAs ?? []));
}

export function isUnstable(value: Json): boolean {
  return typeof value === "string" && isUnstableName(value);
}

/** Whether only a file with something experimental in it can match. */
export function needsExperiment(form: NormalForm): boolean {
  const values = valuesOf(form);
  const needed = [...entriesOf(form).required.keys(), ...tagsOf(form).flatMap(([, tag]) => tag)];
  if (nameOf(form)?.startsWith("Experimental")) return true;
  return needed.some(isUnstable) || (values.length > 0 && values.every(isUnstable));
}

/** The definition that a value refers to. */
export function definitionName(heads: readonly Schema[]): string | undefined {
  return heads.flatMap(essenceOf).find(({ definedAs }) => definedAs)?.definedAs;
}

export type Versions = Sides<Version>;
