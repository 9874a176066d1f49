import { listedByKey } from "../schema/normal/discriminators.js";
import { requiredKeys } from "../schema/normal/flatten.js";
import { identityOf, normalForm } from "../schema/normal/form.js";
import { kindsOf } from "../schema/normal/json-types.js";
import { patternsMatching } from "../schema/normal/undeclared.js";
import {
  branches,
  closure,
  conjuncts,
  inPlaceSubschemas,
  isBare,
  otherKeysOf,
  type Schema,
} from "../schema/read/schema.js";
import { cached, getOrCompute } from "../syntax/text/cached.js";
import { comparable } from "../syntax/text/numbers.js";
import { ANY_KEY, ITEM, type Step } from "../syntax/text/path.js";
import type { Json } from "../syntax/yaml/data.js";
import { isExtensionPoint } from "./extension-points.js";
import { combine, schemaOfKey } from "./schema-below.js";
import type { Property, Type, Types } from "./types.js";

/** A key, a group of keys or the items, one step below a shape. */
export interface Child {
  readonly step: Step;
  readonly shape: Shape;
  /** Its step ends in `ANY_KEY`, and stands for keys that users choose. */
  readonly open: boolean;
}

/** Gives a sibling key's scalar value, by which a branch can be ruled out. */
export type Siblings = (key: string) => Json | undefined;

/** Makes each shape once, so that places of the same shape share their work. */
export class Shapes {
  private readonly known = new Map<string, Shape>();
  private found: Types | undefined;

  /** Types are found when they are first asked for, and `annotate` often never asks. */
  constructor(private readonly findTypes: () => Types | undefined) {}

  get types(): Types | undefined {
    return (this.found ??= this.findTypes());
  }

  of(
    declarations: readonly Schema[],
    next: (schema: Schema) => Schema[] = inPlaceSubschemas,
  ): Shape {
    const members = closure(declarations, next);
    return getOrCompute(
      this.known,
      identityOf(members),
      () => new Shape(this, declarations, members),
    );
  }
}

/**
 * All the schemas that may apply at a place. A format can have endless places, but it has few
 * shapes, so whatever must hold everywhere is worked out on these.
 */
export class Shape {
  /** No schema constrains the value here. */
  readonly isBlank: boolean;
  /** It has `additionalProperties: false` and no patterns. Other schemas may allow no further key too. */
  readonly isClosed: boolean;
  private readonly isNarrowable: boolean;
  /** By key or index. All the keys that are not declared share an entry, and so do the items after a tuple. */
  private readonly knownBelow = new Map<Step | number | undefined, Shape>();
  private readonly tupleLength: number;
  private memberSet: ReadonlySet<Schema> | undefined;
  private knownTypes: readonly Type[] | undefined;
  private knownProperties: Map<string, Property> | undefined;
  private knownChildren: readonly Child[] | undefined;

  constructor(
    private readonly shapes: Shapes,
    /** What the mapping or list above says of this value. */
    readonly declarations: readonly Schema[],
    readonly members: readonly Schema[],
  ) {
    this.isBlank = members.every(isBare);
    this.isClosed = members.length > 0 && members.every(closesOrRefers);
    this.tupleLength = members.reduce((most, each) => Math.max(most, each.prefixItems.length), 0);
    this.isNarrowable = members.some((member) => member.if ?? branches(member).length > 1);
  }

  /** The types that the value here has, the nearest first. */
  get types(): readonly Type[] {
    return (this.knownTypes ??= [
      ...new Set(this.members.flatMap((member) => this.shapes.types?.owners.get(member) ?? [])),
    ]);
  }

  get properties(): ReadonlyMap<string, Property> {
    if (this.knownProperties) return this.knownProperties;
    const properties = new Map<string, Property>();
    for (const member of this.members) {
      for (const [name, { never }] of member.properties) {
        const property = this.shapes.types?.owners.get(member)?.properties.get(name);
        if (property && !never && !properties.has(name)) properties.set(name, property);
      }
    }
    return (this.knownProperties = properties);
  }

  /** The first schema here that has the key under `properties`. */
  declarerOf(key: string): Schema | undefined {
    return this.members.find((member) => member.properties.has(key));
  }

  /** Whether the value here can be of this kind. Properties without a `type` mean a mapping. */
  holds(kind: "object" | "array"): boolean {
    if (kind === "array" && this.properties.size > 0) return false;
    return (
      this.declarations.length === 0 ||
      this.declarations.some((schema) => kindsOf(schema).includes(kind))
    );
  }

  /** The type here that picks a component by name, if there is one. */
  get extensionPoint(): Type | undefined {
    return this.types.find((type) => isExtensionPoint(type.schema));
  }

  /** What applies to the value of a key: its declarations, then what holds for other keys. */
  schemasOf(key: string): Schema[] {
    const declared = this.members.flatMap((member) => member.properties.get(key) ?? []);
    const matched = this.members.flatMap((member) => patternSchemas(member, key));
    const listed = [...declared, ...matched];
    const others = listed.length > 0 ? [] : this.members.flatMap((m) => otherKeysOf(m) ?? []);
    return [...listed, ...others].filter((schema) => !schema.never);
  }

  /** All that `whole`, the schema of a mapping here, asks of a key's value. */
  schemaOf(key: string, whole = combine([], this.declarations)): Schema | undefined {
    this.memberSet ??= new Set(this.members);
    return whole && schemaOfKey(whole, key, (each) => this.memberSet?.has(each) === true);
  }

  /** `index` tells the items of a tuple apart; without it, the shape is that of any item. */
  below(step: Step, index?: number): Shape {
    const name = step ?? (index === undefined ? ITEM : Math.min(index, this.tupleLength));
    const known = this.knownBelow.get(name);
    if (known) return known;
    // Without a pattern, all the keys that are not declared have one shape.
    const isAnyOther =
      step !== ITEM &&
      this.members.every((each) => each.patternProperties.size === 0 && !each.properties.has(step));
    return getOrCompute(this.knownBelow, isAnyOther ? undefined : name, () =>
      this.shapes.of(step === ITEM ? this.itemSchemas(index) : this.schemasOf(step)),
    );
  }

  private itemSchemas(index: number | undefined): Schema[] {
    const items = this.members.flatMap(({ prefixItems, items, unevaluatedItems, contains }) => {
      const rest = items ?? unevaluatedItems ?? contains;
      return index === undefined ? [...prefixItems, rest] : [prefixItems[index] ?? rest];
    });
    return items.filter((item) => item !== undefined).filter((item) => !item.never);
  }

  /** The keys and items that the schema declares. */
  get children(): readonly Child[] {
    if (this.knownChildren) return this.knownChildren;
    const named = (step: Step): Child => ({ step, shape: this.below(step), open: false });
    const open = (step: string, other: Schema | undefined): Child[] =>
      other && !other.never ? [{ step, shape: this.shapes.of([other]), open: true }] : [];
    const others = this.members.flatMap((member) => [
      ...[...member.patternProperties].flatMap(([pattern, each]) =>
        open(keysMatching(pattern), each),
      ),
      ...open(ANY_KEY, otherKeysOf(member)),
    ]);
    const items = [named(ITEM)].filter(({ shape }) => shape.declarations.length > 0);
    return (this.knownChildren = [...[...this.properties.keys()].map(named), ...items, ...others]);
  }

  /** Whether every valid mapping here has this key. */
  requires(key: string): boolean {
    return (
      this.properties.get(key)?.required === true ||
      this.declarations.some((schema) => requiredKeys(schema).has(key))
    );
  }

  /** Whether any schema here requires the key, if only in one branch or under a condition. */
  mayRequire(key: string): boolean {
    return this.members.some(({ checks: { required, dependentRequired = {} } }) =>
      [required, ...Object.values(dependentRequired)].some((keys) => keys?.includes(key)),
    );
  }

  /** Whether a valid mapping here can have this key. */
  allows(key: string): boolean {
    if (this.properties.has(key)) return true;
    if (this.isClosed) return false;
    const admits: (schema: Schema) => boolean = cached(
      (schema: Schema) =>
        kindsOf(schema).includes("object") &&
        !forbids(schema, key) &&
        conjuncts(schema).every(admits) &&
        (branches(schema).length === 0 || branches(schema).some(admits)),
      true,
    );
    return this.declarations.length === 0 || this.declarations.some(admits);
  }

  /** Without the branches that a mapping's own values, such as `type: volume`, rule out. */
  narrowed(siblings: Siblings): Shape {
    if (!this.isNarrowable) return this;
    return this.shapes.of(this.declarations, (schema) => {
      const isThenOut = schema.if && contradicts(schema.if, siblings);
      const kept = keepingBranches(schema, (branch) => !contradicts(branch, siblings));
      return isThenOut ? kept.filter((each) => each !== schema.then) : kept;
    });
  }

  /** Without the branches that stand beside those of this type. */
  as(type: Type): Shape {
    return this.leadingTo((schema) => this.shapes.types?.owners.get(schema) === type);
  }

  leadingTo(isGoal: (schema: Schema) => boolean): Shape {
    if (!this.isNarrowable) return this;
    const leadsThere = (schema: Schema): boolean =>
      closure([schema], inPlaceSubschemas).some(isGoal);
    return this.shapes.of(this.declarations, (schema) => keepingBranches(schema, leadsThere));
  }
}

/** A union of which no branch would be left keeps them all. */
function keepingBranches(schema: Schema, keeps: (branch: Schema) => boolean): Schema[] {
  const dropped = new Set(branches(schema).filter((branch) => !keeps(branch)));
  if (dropped.size === branches(schema).length) return inPlaceSubschemas(schema);
  return inPlaceSubschemas(schema).filter((each) => !dropped.has(each));
}

/** How a path shows the keys that match a pattern: `x-*` for `^x-`. */
function keysMatching(pattern: string): string {
  const start = pattern.includes("|") ? undefined : /^\^([\w-]+)(?![?*{])/.exec(pattern)?.[1];
  return (start ?? "") + ANY_KEY;
}

function closesOrRefers(schema: Schema): boolean {
  if (schema.ref) return isBare(schema);
  return schema.additionalProperties?.never === true && schema.patternProperties.size === 0;
}

function patternSchemas(schema: Schema, key: string): Schema[] {
  return patternsMatching(schema, key).map(([, each]) => each);
}

function forbids(schema: Schema, key: string): boolean {
  const listed = [schema.properties.get(key) ?? [], patternSchemas(schema, key)].flat();
  return listed.length > 0 ? listed.some(({ never }) => never) : !!otherKeysOf(schema)?.never;
}

function contradicts(branch: Schema, siblings: Siblings): boolean {
  return [...listedByKey(normalForm(branch, "object"))].some(([key, values]) => {
    const value = siblings(key);
    return value !== undefined && !values.map(comparable).includes(comparable(value));
  });
}
