import { declaredKeys, flattenSchemas, requiredKeys } from "../schema/normal/flatten.js";
import { kindsOf } from "../schema/normal/json-types.js";
import { closure, conjuncts, listedBy, type Schema } from "../schema/read/schema.js";
import { cached } from "../syntax/text/cached.js";
import { inlineYaml } from "../syntax/yaml/write.js";
import { codes, type Phrase } from "./wording/phrase.js";

/** A union of several forms of mapping. */
export interface MappingUnion {
  /** It is a `oneOf`. */
  readonly isExclusive: boolean;
  readonly branches: readonly MappingBranch[];
}

export interface MappingBranch {
  readonly schema: Schema;
  /** The keys that it declares or requires. */
  readonly keys: readonly string[];
  readonly required: ReadonlySet<string>;
  /** As in "`type` is `bind`", where a key's value tells it from the others. */
  readonly discriminator: Phrase | undefined;
}

const takesMapping = (schema: Schema): boolean => kindsOf(schema).includes("object");

/** The schemas that are sure to apply to a value which is a mapping. */
export function mappingParts(schemas: readonly Schema[]): Schema[] {
  return flattenSchemas(schemas, takesMapping);
}

/** The unions of one schema. A branch that is only another union stands for the branches of that. */
export const mappingUnionsOf = cached((part: Schema): MappingUnion[] =>
  [part.oneOf, part.anyOf].flatMap((union) => {
    const isOnlyUnion = (each: Schema): boolean =>
      !each.ref &&
      each.allOf.length === 0 &&
      each.properties.size === 0 &&
      !each.checks.required &&
      each.oneOf.length + each.anyOf.length > 1;
    const all = closure(union, (each) => (isOnlyUnion(each) ? [...each.oneOf, ...each.anyOf] : []));
    const branches =
      union.filter(takesMapping).length < 2
        ? []
        : all.filter((each) => !isOnlyUnion(each) && takesMapping(each)).map(branchOf);
    const isExclusive =
      union === part.oneOf && all.every((each) => !isOnlyUnion(each) || each.anyOf.length === 0);
    return branches.some(({ keys }) => keys.length > 0)
      ? [{ isExclusive, branches: tagged(branches) }]
      : [];
  }),
);

function branchOf(schema: Schema): MappingBranch {
  const required = requiredKeys(schema);
  const declared = declaredKeys(schema);
  return {
    schema,
    required,
    keys: [...new Set([...declared, ...required])],
    discriminator: undefined,
  };
}

function tagged(branches: readonly MappingBranch[]): MappingBranch[] {
  const valuesOf = ({ schema }: MappingBranch, key: string): string[] | undefined => {
    const declared = mappingParts([schema]).flatMap((part) => part.properties.get(key) ?? []);
    return closure(declared, conjuncts)
      .map(({ checks }) => listedBy(checks))
      .find(Boolean)
      ?.map(inlineYaml);
  };
  const tells = (key: string): boolean => {
    const values = branches.map((branch) => valuesOf(branch, key));
    return values.every(Boolean) && new Set(values.flat()).size === values.flat().length;
  };
  const key = branches[0]?.keys.find(tells);
  if (key === undefined) return [...branches];
  return branches.map((branch) => ({
    ...branch,
    discriminator: [{ code: key }, " is ", ...codes(valuesOf(branch, key) ?? [], " or ")],
  }));
}
