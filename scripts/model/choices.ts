import { certainParts, declaredKeys, requiredKeys } from "../schema/normal/flatten.js";
import { kindsOf } from "../schema/normal/json-types.js";
import { closure, conjuncts, listedBy, type Schema } from "../schema/read/schema.js";
import { cached } from "../syntax/text/cached.js";
import { codes, literal, type Phrase } from "./facts.js";

/** A union of several forms of mapping. */
export interface Choice {
  /** It is a `oneOf`. */
  readonly isExclusive: boolean;
  readonly forms: readonly Form[];
}

export interface Form {
  readonly schema: Schema;
  /** The keys that it declares or requires. */
  readonly keys: readonly string[];
  readonly required: ReadonlySet<string>;
  /** As in "`type` is `bind`", where a key's value tells it from the others. */
  readonly tag: Phrase | undefined;
}

const takesMapping = (schema: Schema): boolean => kindsOf(schema).includes("object");

/** The schemas that are sure to apply to a value which is a mapping. */
export function mappingParts(heads: readonly Schema[]): Schema[] {
  return certainParts(heads, takesMapping);
}

/** The unions of one schema. A branch that is only another union stands for the branches of that. */
export const choicesIn = cached((part: Schema): Choice[] =>
  [part.oneOf, part.anyOf].flatMap((union) => {
    const isOnlyUnion = (each: Schema): boolean =>
      !each.ref &&
      each.allOf.length === 0 &&
      each.properties.size === 0 &&
      !each.checks.required &&
      each.oneOf.length + each.anyOf.length > 1;
    const all = closure(union, (each) => (isOnlyUnion(each) ? [...each.oneOf, ...each.anyOf] : []));
    const forms =
      union.filter(takesMapping).length < 2
        ? []
        : all.filter((each) => !isOnlyUnion(each) && takesMapping(each)).map(formOf);
    const isExclusive =
      union === part.oneOf && all.every((each) => !isOnlyUnion(each) || each.anyOf.length === 0);
    return forms.some(({ keys }) => keys.length > 0) ? [{ isExclusive, forms: tagged(forms) }] : [];
  }),
);

function formOf(schema: Schema): Form {
  const required = requiredKeys(schema);
  const declared = declaredKeys(schema);
  return { schema, required, keys: [...new Set([...declared, ...required])], tag: undefined };
}

function tagged(forms: readonly Form[]): Form[] {
  const valuesOf = ({ schema }: Form, key: string): string[] | undefined => {
    const declared = mappingParts([schema]).flatMap((part) => part.properties.get(key) ?? []);
    return closure(declared, conjuncts)
      .map(({ checks }) => listedBy(checks))
      .find(Boolean)
      ?.map(literal);
  };
  const tells = (key: string): boolean => {
    const values = forms.map((form) => valuesOf(form, key));
    return values.every(Boolean) && new Set(values.flat()).size === values.flat().length;
  };
  const key = forms[0]?.keys.find(tells);
  if (key === undefined) return [...forms];
  return forms.map((form) => ({
    ...form,
    tag: [{ code: key }, " is ", ...codes(valuesOf(form, key) ?? [], " or ")],
  }));
}
