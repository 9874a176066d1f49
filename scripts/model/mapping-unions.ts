import type { Branch } from "../schema/normal/unions.js";
import { unionsOf } from "../schema/normal/unions.js";
import { discriminatorsOf, listedByKey } from "../schema/normal/discriminators.js";
import { declaredKeys, requiredKeys } from "../schema/normal/flatten.js";
import { normalForm } from "../schema/normal/form.js";
import { kindsOf } from "../schema/normal/json-types.js";
import { branches, conjuncts, type Schema } from "../schema/read/schema.js";
import { cached } from "../syntax/text/cached.js";
import { inlineYaml } from "../syntax/yaml/write.js";
import { codes, type Phrase } from "./wording/phrase.js";

/** A union in which several branches take a mapping. */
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

/** The unions that are written in one schema. A branch with a name is kept whole, to be linked to. */
export const mappingUnionsOf = cached((part: Schema): MappingUnion[] => {
  if (branches(part).length < 2) return [];
  const unions = unionsOf(normalForm(part, "object"), (branch) => conjuncts(branch).length === 0);
  return unions.flatMap((union) => {
    const own =
      union.by === part ? union.branches.filter(({ schema }) => takesMapping(schema)) : [];
    const all = own.map(mappingBranch);
    if (all.length < 2 || all.every(({ keys }) => keys.length === 0)) return [];
    const isExclusive = [union, ...union.groups].every(({ keyword }) => keyword === "oneOf");
    const labels = discriminatorLabels(own);
    return { isExclusive, branches: all.map((each, i) => ({ ...each, discriminator: labels[i] })) };
  });
});

const takesMapping = (schema: Schema): boolean => kindsOf(schema).includes("object");

function mappingBranch({ schema }: Branch): Omit<MappingBranch, "discriminator"> {
  const required = requiredKeys(schema);
  return { schema, required, keys: [...new Set([...declaredKeys(schema), ...required])] };
}

/** One for each branch, by a key whose values no two branches share. None if there is no such key. */
function discriminatorLabels(all: readonly Branch[]): Phrase[] {
  for (const key of discriminatorsOf(all.map(({ schema }) => schema))) {
    const lists = all.map(({ form }) => listedByKey(form).get(key)?.map(inlineYaml) ?? []);
    if (
      lists.every(({ length }) => length > 0) &&
      new Set(lists.flat()).size === lists.flat().length
    )
      return lists.map((values) => [{ code: key }, " is ", ...codes(values, " or ")]);
  }
  return [];
}
