import { commonKinds, statedKindsOf } from "../../model/value.js";
import {
  closure,
  conjuncts,
  isBare,
  type Checks,
  type Kind,
  type Schema,
} from "../../schema/schema.js";

/** The types that have keywords of their own. An integer has those of a number. */
export const JSON_TYPES = ["object", "array", "string", "number", "boolean", "null"] as const;
export type JsonType = (typeof JSON_TYPES)[number];

export function jsonTypeOf(kind: Kind): JsonType {
  return kind === "integer" ? "number" : kind;
}

export function statedKinds(schemas: readonly Schema[]): readonly Kind[] {
  return commonKinds(schemas.map(statedKindsOf));
}

export function jsonTypesOf(schemas: readonly Schema[]): JsonType[] {
  const kinds = statedKinds(schemas);
  // Whatever takes a number takes an integer.
  return JSON_TYPES.filter((type) => kinds.includes(type === "number" ? "integer" : type));
}

export type UnionKeyword = "anyOf" | "oneOf";
export const UNION_KEYWORDS = ["anyOf", "oneOf"] as const;

/**
 * All that a schema asks of one type of value, however it is spelt. `$ref` and `allOf` are
 * flattened, and so is a union in which one branch alone takes this type: that is why
 * `type: [string, null]` and `anyOf: [{type: string}, {type: null}]` have the same normal forms.
 */
export interface NormalForm {
  readonly id: number;
  readonly type: JsonType;
  /** No value of this type is valid. */
  readonly never: boolean;
  /** The schemas that are sure to apply, the nearest first. */
  readonly members: readonly Schema[];
  /** The members whose unions are still to be decided. */
  readonly undecided: readonly Schema[];
  /** The members whose `if`, `not` and `dependentSchemas` are still to be decided. */
  readonly conditional: readonly Schema[];
  /** How many branches or conditions were taken on the way here. */
  readonly depth: number;
  readonly all: NormalForms;
}

/** Past this, a branch is no longer combined with every one around it: that would be exponential. */
const MAX_CONTEXT = 3;

/** Makes each form once, so that a type is compared once however often it is used. */
export class NormalForms {
  private readonly known = new Map<string, NormalForm>();
  private readonly taking = new Map<string, readonly Schema[]>();
  private readonly contexts = new Map<NormalForm, NormalForm>();

  of(heads: readonly Schema[], type: JsonType): NormalForm {
    const members = this.flatten(heads, type);
    const never = !jsonTypesOf(heads).includes(type);
    const lists = { members, undecided: members, conditional: members };
    return this.intern({ type, never, depth: 0, ...lists });
  }

  /** `outer` where a branch of its union is taken, or where one of its conditions holds. */
  within(outer: NormalForm, inner: NormalForm, taken: "branch" | "condition"): NormalForm {
    const context = this.contexts.get(outer) ?? outer;
    const join = (own: readonly Schema[], around: readonly Schema[]): Schema[] => [
      ...new Set([...own, ...around]),
    ];
    const form = this.intern({
      type: outer.type,
      never: outer.never || inner.never,
      depth: context.depth + 1,
      members: join(inner.members, context.members),
      undecided: inner.undecided,
      conditional: join(inner.conditional, taken === "branch" ? context.conditional : []),
    });
    if (form.depth >= MAX_CONTEXT) this.contexts.set(form, context);
    return form;
  }

  /** The branches of a union that take values of this type. */
  branches(holder: Schema, keyword: UnionKeyword, type: JsonType): readonly Schema[] {
    const all = holder[keyword];
    if (all.length === 0) return all;
    const identity = `${holder.id} ${keyword} ${type}`;
    let found = this.taking.get(identity);
    if (!found) {
      found = all.filter((branch) => jsonTypesOf([branch]).includes(type));
      this.taking.set(identity, found);
    }
    return found;
  }

  private flatten(heads: readonly Schema[], type: JsonType): Schema[] {
    const all = closure(heads, (schema) => [
      ...conjuncts(schema),
      ...UNION_KEYWORDS.map((keyword) => this.branches(schema, keyword, type))
        .filter((branches) => branches.length === 1)
        .flat(),
    ]);
    return all.filter((each) => !isBare(each) || (each.definedAs ?? each.title) !== undefined);
  }

  private intern(parts: Omit<NormalForm, "id" | "all">): NormalForm {
    const { type, never, depth, members, undecided, conditional } = parts;
    const lists = depth === 0 ? [members] : [members, undecided, conditional];
    const identity = [type, never, depth, ...lists.map(identityOf)].join(" ");
    let form = this.known.get(identity);
    if (!form) this.known.set(identity, (form = { ...parts, id: this.known.size, all: this }));
    return form;
  }
}

export function identityOf(schemas: readonly Schema[]): string {
  return schemas.map(({ id }) => id).join();
}

/** Something that a form asks, and the member that says so. */
export interface Stated<T> {
  readonly value: T;
  readonly by: Schema;
}

export function stated<Keyword extends keyof Checks>(
  { members }: NormalForm,
  keyword: Keyword,
): Stated<Exclude<Checks[Keyword], undefined>>[] {
  return members.flatMap((by) => {
    const value = by.checks[keyword] as Exclude<Checks[Keyword], undefined> | undefined;
    return value === undefined ? [] : [{ value, by }];
  });
}

export function allowsAnything(schemas: readonly Schema[]): boolean {
  const isOnlyAllOf = (schema: Schema): boolean => isBare({ ...schema, allOf: [] });
  return closure(schemas, conjuncts).every(isOnlyAllOf);
}

export function allowsNothing(schemas: readonly Schema[]): boolean {
  return jsonTypesOf(schemas).length === 0;
}

/** The same thing in the old version and in the new. */
export interface Sides<T> {
  readonly before: T;
  readonly after: T;
}

export function both<T, U>({ before, after }: Sides<T>, of: (side: T) => U): [before: U, after: U] {
  return [of(before), of(after)];
}

export type Forms = Sides<NormalForm>;
/** The schemas by which each version comes to a value. */
export type Heads = Sides<readonly Schema[]>;
