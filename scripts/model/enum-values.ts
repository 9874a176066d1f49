import { accepts } from "../schema/evaluate/accepts.js";
import { canonical } from "../schema/normal/canonical.js";
import { ownEnum, writtenUnions } from "../schema/normal/unions.js";
import { barsAll } from "../schema/normal/exclusions.js";
import { normalForm, type NormalForm } from "../schema/normal/form.js";
import {
  admits,
  JSON_TYPES,
  jsonTypeOf,
  kindOf,
  kindsOf,
  type JsonType,
} from "../schema/normal/json-types.js";
import {
  branches,
  closure,
  conjuncts,
  listedBy,
  valueName,
  type Kind,
  type Schema,
} from "../schema/read/schema.js";
import { cached } from "../syntax/text/cached.js";
import type { Json } from "../syntax/yaml/data.js";
import { inlineYaml } from "../syntax/yaml/write.js";

export interface EnumValue {
  readonly value: Json;
  /** How a rule's `enum_descriptions` names it. */
  readonly name: string;
  /** The schema that lists it. */
  readonly schema: Schema;
  readonly description: string | undefined;
}

/** The values that it lists, by `enum` or in its branches, whether or not another keyword refuses them. */
export function listedValuesOf(schema: Schema): EnumValue[] {
  const values = new Map<string, EnumValue>();
  const nearest = closure([schema], conjuncts).find(({ checks }) => checks.enum);
  const all = closure([schema], (each) => [...conjuncts(each), ...branches(each)]);
  for (const each of nearest ? [nearest, ...all] : all) {
    const listed = each.checks.enum ?? listedBy(each.checks) ?? [];
    const own = each === schema || listed.length > 1 ? undefined : (each.description ?? each.title);
    listed.forEach((value, index) => {
      const description = (each.enumDescriptions?.[index] ?? own) || undefined;
      const known = values.get(canonical(value));
      // An `enum` that always applies has every valid value, and others can only add a description.
      if (known)
        values.set(canonical(value), { ...known, description: known.description ?? description });
      else if (each === (nearest ?? each))
        values.set(canonical(value), { value, name: valueName(value), schema: each, description });
    });
  }
  return [...values.values()];
}

/** Those of its listed values that are valid. */
export const enumValuesOf = cached((schema: Schema): readonly EnumValue[] =>
  listedValuesOf(schema).filter(({ value }) => accepts(schema, value)),
);

/** The same as they are written in YAML. */
export function enumLiteralsOf(schema: Schema): string[] {
  return enumValuesOf(schema).map(({ value }) => inlineYaml(value));
}

/** The kinds of value of which any may be valid. Unlike `kindsOf`, this looks at `not` and at each listed value. */
export const allowedKinds = cached((schema: Schema): readonly Kind[] => {
  const canExcludeKinds = (each: Schema): boolean =>
    !!each.not || branches(each).length > 0 || !!listedBy(each.checks);
  if (!closure([schema], conjuncts).some(canExcludeKinds)) return kindsOf(schema);
  const values = enumValuesOf(schema);
  return kindsOf(schema).filter((kind) => {
    const type = jsonTypeOf(kind);
    return isOpen(schema, type) || values.some(({ value }) => admits([kindOf(value)], kind));
  });
});

/** Whether a value of this type can be valid without being listed. */
export function isOpen(schema: Schema, type: JsonType): boolean {
  return openForms(schema, type).length > 0;
}

/** The branches, or else the schema itself, that take values of this type without listing them. */
export function openForms(schema: Schema, type: JsonType): NormalForm[] {
  const find: (form: NormalForm) => NormalForm[] = cached((form: NormalForm) => {
    const unions = writtenUnions(form);
    const open = unions.map((union) => union.branches.flatMap((branch) => find(branch.form)));
    if (ownEnum(form) || barsAll(form) || open.some(({ length }) => length === 0)) return [];
    return unions.length > 0 ? [...new Set(open.flat())] : [form];
  }, []);
  return find(normalForm(schema, type));
}

/** Whether only its listed values are valid. */
export function isClosed(schema: Schema): boolean {
  return !JSON_TYPES.some((type) => isOpen(schema, type));
}

export function isConstant(schema: Schema): boolean {
  return closure([schema], conjuncts).some(({ checks }) => checks.const !== undefined);
}
