import { cached } from "../../syntax/text/cached.js";
import { grouped } from "../../syntax/text/grouped.js";
import type { Json } from "../../syntax/yaml/data.js";
import type { Schema } from "../read/schema.js";
import { canonical } from "./canonical.js";
import { conditionsOf } from "./conditions.js";
import type { NormalForm } from "./form.js";
import { admits, kindOf, takes } from "./json-types.js";
import { stated, type Stated } from "./keywords.js";
import { signatureOf } from "./signature.js";

export interface ListedValue extends Stated<Json> {
  readonly at: readonly (string | number)[];
}

/** The only values that are allowed, each under its `canonical` text. */
export type Enum = ReadonlyMap<string, ListedValue>;

/** A union in which several branches take the same type of values. */
export interface Union {
  readonly by: Schema;
  readonly keyword: "anyOf" | "oneOf";
  readonly branches: readonly Branch[];
}

export interface Branch {
  readonly schema: Schema;
  readonly form: NormalForm;
}

/** What a form's own `enum` and `const` leave. */
export const ownEnum = cached(({ members, type }: NormalForm): Enum | undefined => {
  const lists: ListedValue[][] = [
    ...stated(members, ({ checks }) => checks.const).map((each) => [{ ...each, at: ["const"] }]),
    ...stated(members, ({ checks }) => checks.enum).map(({ value: values, by }) =>
      values.map((value, index) => ({ value, by, at: ["enum", index] })),
    ),
  ];
  const keyed = (each: ListedValue): [string, ListedValue][] =>
    admits([type], kindOf(each.value)) ? [[canonical(each.value), each]] : [];
  return intersection(lists.map((list) => new Map(list.flatMap(keyed))));
});

function intersection([first, ...others]: readonly Enum[]): Enum | undefined {
  if (!first || others.length === 0) return first;
  return new Map([...first].filter(([text]) => others.every((each) => each.has(text))));
}

/** A union of `const` branches is an enum, written so that each value can have a description. */
export const unionsAndEnumOf = cached((form: NormalForm) => {
  const written = unionsOf(form, (_, inner, outer) => inner.keyword === outer.keyword);
  const enums = written.filter(({ branches }) => branches.every((each) => onlyLists(each.form)));
  const enumBranches = enums.flatMap(({ branches }) => branches.map((branch) => branch.form));
  const groups = written.flatMap((union) => union.groups.map((group) => group.form));
  return {
    unions: written.filter((union) => !enums.includes(union)),
    listed: intersection([ownEnum(form) ?? [], enums.map(enumOf)].flat()),
    /** The branches that only list values, and so are a part of `listed` and of no union. */
    enumBranches,
    /** Its members, and those of the branches that were merged into `unions` or `listed`. */
    holders: [form, ...groups, ...enumBranches].flatMap(({ members }) => members),
  };
});

export const writtenUnions = cached(({ undecided, type, cache }: NormalForm): Union[] =>
  undecided.flatMap((by) =>
    (["anyOf", "oneOf"] as const).flatMap((keyword) => {
      const schemas = by[keyword].filter((branch) => takes(branch, type));
      if (schemas.length < 2) return [];
      const branches = schemas.map((schema) => ({ schema, form: cache.of([schema], type) }));
      return [{ by, keyword, branches }];
    }),
  ),
);

/** A branch that is nothing but another union. */
interface Group extends Branch {
  readonly keyword: Union["keyword"];
}

/** A form's unions. Where `opens` agrees, a branch that is only a union is replaced by its own branches. */
export function unionsOf(
  outer: NormalForm,
  opens: (branch: Schema, inner: Union, outer: Union) => boolean,
): (Union & { readonly groups: readonly Group[] })[] {
  return writtenUnions(outer).map((union) => {
    const [branches, groups]: [Branch[], Group[]] = [[], []];
    const known = new Map(union.branches.map(({ schema, form }) => [schema, form]));
    for (const [schema, form] of known) {
      const [inner, second] = writtenUnions(form);
      if (inner && !second && opens(schema, inner, union) && isPlain(form) && !ownEnum(form)) {
        groups.push({ schema, form, keyword: inner.keyword });
        for (const branch of inner.branches) known.set(branch.schema, branch.form);
      } else branches.push({ schema, form });
    }
    return { ...union, branches, groups };
  });
}

function onlyLists(form: NormalForm): boolean {
  return !!ownEnum(form) && isPlain(form) && writtenUnions(form).length === 0;
}

function enumOf({ keyword, branches }: Union): Enum {
  const uses = grouped(branches.flatMap(({ form }) => [...(ownEnum(form) ?? [])]));
  return new Map(
    [...uses].flatMap(([text, [first, second]]) =>
      // `oneOf` refuses a value that two branches take.
      first && (keyword === "anyOf" || !second) ? [[text, first]] : [],
    ),
  );
}

/** Whether it asks nothing, apart from what its unions and its listed values do. */
export function isPlain(form: NormalForm): boolean {
  return signatureOf(form).size === 0 && conditionsOf(form).length === 0;
}

export function asksNothing(form: NormalForm): boolean {
  const { unions, listed } = unionsAndEnumOf(form);
  return isPlain(form) && unions.length === 0 && !listed;
}

export function valuesOf(form: NormalForm): Json[] {
  return [...(unionsAndEnumOf(form).listed?.values() ?? [])].map(({ value }) => value);
}
