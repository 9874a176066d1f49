import { byCodePoint } from "../../diagnostics/order.js";
import { kindOf } from "../../model/value.js";
import { closure, type Schema } from "../../schema/schema.js";
import { cached } from "../../text/cached.js";
import { grouped } from "../../text/grouped.js";
import { isObject, type Json } from "../../yaml/data.js";
import {
  jsonTypeOf,
  jsonTypesOf,
  stated,
  UNION_KEYWORDS,
  type NormalForm,
  type Stated,
  type UnionKeyword,
} from "./form.js";
import { keywordsOf } from "./keywords.js";
import { entriesOf, schemasOf } from "./properties.js";

export interface EnumValue extends Stated<Json> {
  readonly at: readonly (string | number)[];
}

/** The only values that are allowed, each under its `canonical` text. */
export type Enum = ReadonlyMap<string, EnumValue>;

/** The same for equal values, whatever the order of their keys. */
export function canonical(value: Json): string {
  return JSON.stringify(value, (_key, each: Json) =>
    isObject(each)
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => byCodePoint(a, b)))
      : each,
  );
}

/** What a form's own `enum` and `const` leave. */
export const ownEnum = cached((form: NormalForm): Enum | undefined => {
  const lists: EnumValue[][] = [
    ...stated(form, "const").map((each) => [{ ...each, at: ["const"] }]),
    ...stated(form, "enum").map(({ value: values, by }) =>
      values.map((value, index) => ({ value, by, at: ["enum", index] })),
    ),
  ];
  const keyed = (each: EnumValue): [string, EnumValue][] =>
    jsonTypeOf(kindOf(each.value)) === form.type ? [[canonical(each.value), each]] : [];
  return intersection(lists.map((list) => new Map(list.flatMap(keyed))));
});

function intersection(enums: readonly Enum[]): Enum | undefined {
  const [first, ...others] = enums;
  if (!first || others.length === 0) return first;
  return new Map([...first].filter(([text]) => others.every((other) => other.has(text))));
}

/** A union in which several branches take the same type of values. */
export interface Union {
  readonly by: Schema;
  readonly keyword: UnionKeyword;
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

interface Choices {
  readonly unions: readonly Union[];
  readonly listed: Enum | undefined;
  /** The branches that only list values, and so are a part of `listed` and of no union. */
  readonly listers: readonly NormalForm[];
  /** The branches that gave way to their own. */
  readonly groups: readonly NormalForm[];
}

/** A union of `const` branches is an enum, spelt so that each value can have a description. */
export const choicesOf = cached((form: NormalForm): Choices => {
  const written = writtenUnions(form).map(flattened);
  const enums = written.filter(({ branches }) => branches.every((each) => onlyLists(each.form)));
  return {
    unions: written.filter((union) => !enums.includes(union)),
    listed: intersection([ownEnum(form) ?? [], enums.map(enumOf)].flat()),
    listers: enums.flatMap(({ branches }) => branches.map((branch) => branch.form)),
    groups: written.flatMap(({ groups }) => groups),
  };
});

/** A form's members, and those of the branches that its choices have taken in. */
export function holdersOf(form: NormalForm): Schema[] {
  const { listers, groups } = choicesOf(form);
  return [form, ...groups, ...listers].flatMap(({ members }) => members);
}

export const conditionsOf = cached(({ conditional, type, all }: NormalForm): Condition[] =>
  conditional.flatMap((by) => {
    const found: Condition[] = [];
    if (by.if && (by.then ?? by.else)) {
      const test = all.of([by.if], type);
      found.push({ by, keyword: "if", test, then: by.then, else: by.else });
    }
    const negated = by.not && all.of([by.not], type);
    if (negated && !negated.never) found.push({ by, keyword: "not", test: negated });
    for (const [test, then] of type === "object" ? by.dependentSchemas : []) {
      found.push({ by, keyword: "dependentSchemas", test, then });
    }
    return found;
  }),
);

const writtenUnions = cached(({ undecided, type, all }: NormalForm): Union[] =>
  undecided.flatMap((by) =>
    UNION_KEYWORDS.flatMap((keyword) => {
      const schemas = all.branches(by, keyword, type);
      if (schemas.length < 2) return [];
      const branches = schemas.map((schema) => ({ schema, form: all.of([schema], type) }));
      return [{ by, keyword, branches }];
    }),
  ),
);

/** A branch that is only a union of the same keyword gives way to its own branches. */
function flattened(union: Union): Union & { readonly groups: readonly NormalForm[] } {
  const known = new Map(union.branches.map(({ schema, form }) => [schema, form]));
  const groups = new Map<Schema, NormalForm>();
  closure(known.keys(), (schema) => {
    const form = known.get(schema);
    const [inner, second] = form ? writtenUnions(form) : [];
    if (!form || inner?.keyword !== union.keyword || second) return [];
    if (!isPlain(form) || ownEnum(form)) return [];
    groups.set(schema, form);
    for (const branch of inner.branches) known.set(branch.schema, branch.form);
    return inner.branches.map((branch) => branch.schema);
  });
  const leaves = [...known].filter(([schema]) => !groups.has(schema));
  const branches = leaves.map(([schema, form]) => ({ schema, form }));
  return { ...union, branches, groups: [...groups.values()] };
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
  return keywordsOf(form).size === 0 && conditionsOf(form).length === 0;
}

export function valuesOf(form: NormalForm): Json[] {
  return [...(choicesOf(form).listed?.values() ?? [])].map(({ value }) => value);
}

/** The properties that have one value, such as `type: volume`, and so tell branches apart. */
export function tagsOf(form: NormalForm): [string, Json[]][] {
  return [...entriesOf(form).declared].flatMap(([key, list]): [string, Json[]][] => {
    const schemas = schemasOf(list);
    const [type, second] = jsonTypesOf(schemas);
    const values = type && !second ? valuesOf(form.all.of(schemas, type)) : [];
    return values.length === 1 ? [[key, values]] : [];
  });
}

/** The name that its author gave it. */
export function nameOf({ members }: NormalForm): string | undefined {
  return members.find((each) => each.definedAs)?.definedAs ?? members.find((m) => m.title)?.title;
}

export function asksNothing(form: NormalForm): boolean {
  const { unions, listed } = choicesOf(form);
  return isPlain(form) && unions.length === 0 && !listed;
}
