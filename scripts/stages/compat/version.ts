import type { SchemaModel } from "../../model/model.js";
import { isExperimentalName, isUnstable } from "../../model/stability/names.js";
import { Stability } from "../../model/stability/stability.js";
import type { Type } from "../../model/types.js";
import { valuesOf } from "../../schema/normal/unions.js";
import { constantsOf } from "../../schema/normal/discriminators.js";
import { flattenSchema } from "../../schema/normal/flatten.js";
import { nameOf, type NormalForm } from "../../schema/normal/form.js";
import { branches, closure, conjuncts, subschemas, type Schema } from "../../schema/read/schema.js";
import { grouped } from "../../syntax/text/grouped.js";
import type { Sides } from "./sides.js";

/** "by name" is for what only the name of an `Experimental*` type makes exempt. */
export type Exemption = boolean | "by name";

export type Versions = Sides<Version>;

/** One version of a format: its names, and which of its schemas are stable. */
export class Version extends Stability {
  /** The schemas under each name in `$defs`. Files may use the same name. */
  readonly definitions: ReadonlyMap<string, readonly Schema[]>;
  /** Those that are a branch of some union, be it through `$ref` or `allOf`. */
  readonly inBranches: ReadonlySet<Schema>;

  /** Where a type can be renamed freely, its name must exempt nothing. */
  constructor(
    model: SchemaModel,
    private readonly exemptsByName: boolean,
  ) {
    super(model, true);
    if (!exemptsByName) this.experiments.clear();
    const { schemas } = this;
    this.definitions = grouped(
      schemas.flatMap((s) => (s.definedAs === undefined ? [] : [[s.definedAs, s] as const])),
    );
    this.inBranches = new Set(closure(closure(schemas, subschemas).flatMap(branches), conjuncts));
  }

  honours(exemption: Exemption | undefined): boolean {
    return exemption === "by name" ? this.exemptsByName : exemption === true;
  }

  typeOf(schema: Schema | undefined): Type | undefined {
    return schema && this.model.types.owners.get(schema);
  }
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
export function definitionName(schemas: readonly Schema[]): string | undefined {
  return schemas.flatMap(flattenSchema).find(({ definedAs }) => definedAs)?.definedAs;
}

/** Whether only a file with something experimental in it can match. */
export function needsExperiment(form: NormalForm): Exemption {
  const values = valuesOf(form);
  const needed = [...form.required.keys(), ...constantsOf(form).map(([, value]) => value)];
  if (needed.some(isUnstable) || (values.length > 0 && values.every(isUnstable))) return true;
  return isExperimentalName(nameOf(form)) && "by name";
}
