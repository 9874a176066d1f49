import { byCodePoint } from "../../diagnostics/order.js";
import { cached } from "../../syntax/text/cached.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import { grouped } from "../../syntax/text/grouped.js";
import { comparable } from "../../syntax/text/numbers.js";
import { isList, isObject, type Json } from "../../syntax/yaml/data.js";
import type { Schema } from "../read/schema.js";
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

/** An `if`, a `not`, or one entry of `dependentSchemas`. */
export interface Condition {
  readonly by: Schema;
  readonly keyword: "if" | "not" | "dependentSchemas";
  /** What the value is tested against, or the key that must be there. */
  readonly test: NormalForm | string;
  readonly then?: Schema;
  readonly else?: Schema;
}

/** The same for equal values, whatever the order of their keys. */
export function canonical(value: Json): string {
  if (isList(value)) return `[${value.map(canonical).join()}]`;
  if (!isObject(value)) return jsonText(comparable(value));
  const entries = Object.entries(value).sort(([a], [b]) => byCodePoint(a, b));
  return `{${entries.map(([key, each]) => `${jsonText(key)}:${canonical(each)}`).join()}}`;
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

/** A union of `const` branches is an enum, spelt so that each value can have a description. */
export const choicesOf = cached((form: NormalForm) => {
  const written = unionsOf(form, (_, inner, outer) => inner.keyword === outer.keyword);
  const enums = written.filter(({ branches }) => branches.every((each) => onlyLists(each.form)));
  const enumBranches = enums.flatMap(({ branches }) => branches.map((branch) => branch.form));
  const groups = written.flatMap((union) => union.groups.map((group) => group.form));
  return {
    unions: written.filter((union) => !enums.includes(union)),
    listed: intersection([ownEnum(form) ?? [], enums.map(enumOf)].flat()),
    /** The branches that only list values, and so are a part of `listed` and of no union. */
    enumBranches,
    /** Its members, and those of the branches that its choices have taken in. */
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

/** A form's unions. Where `opens` agrees, a branch that is only a union gives way to its own branches. */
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

export const conditionsOf = cached(({ conditional, type, cache }: NormalForm): Condition[] =>
  conditional.flatMap((by) => {
    const found: Condition[] = [];
    if (by.if && (by.then ?? by.else)) {
      found.push({
        by,
        keyword: "if",
        test: cache.of([by.if], type),
        then: by.then,
        else: by.else,
      });
    }
    const negated = by.not && cache.of([by.not], type);
    if (negated && !negated.never) found.push({ by, keyword: "not", test: negated });
    for (const [test, then] of type === "object" ? by.dependentSchemas : []) {
      found.push({ by, keyword: "dependentSchemas", test, then });
    }
    return found;
  }),
);

/** Whether it asks nothing, apart from what its unions and its listed values do. */
export function isPlain(form: NormalForm): boolean {
  return signatureOf(form).size === 0 && conditionsOf(form).length === 0;
}

export function asksNothing(form: NormalForm): boolean {
  const { unions, listed } = choicesOf(form);
  return isPlain(form) && unions.length === 0 && !listed;
}

export function valuesOf(form: NormalForm): Json[] {
  return [...(choicesOf(form).listed?.values() ?? [])].map(({ value }) => value);
}
