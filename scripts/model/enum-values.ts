import { admits, kindOf, kindsOf } from "../schema/normal/json-types.js";
import {
  branches,
  closure,
  conjuncts,
  listedBy,
  subschemas,
  valueName,
  type Schema,
} from "../schema/read/schema.js";
import type { Json } from "../syntax/yaml/data.js";

export interface EnumValue {
  readonly value: Json;
  /** How a rule's `enum_descriptions` names it. */
  readonly name: string;
  /** The schema that lists it. */
  readonly schema: Schema;
  readonly description: string | undefined;
}

/** The values that it lists, by `enum` or as branches that are each a `const`. */
export function enumValuesOf(schema: Schema): EnumValue[] {
  const values = new Map<string, EnumValue>();
  const hasEnum = (each: Schema): boolean => each.checks.enum !== undefined;
  const [nearest, ...farther] = closure([schema], conjuncts).filter(hasEnum);
  const limits = farther.map(
    ({ checks }) => new Set(checks.enum?.map((each) => JSON.stringify(each))),
  );
  const listers = nearest ? [nearest] : closure([schema], (s) => [...conjuncts(s), ...branches(s)]);
  const barred = closure([schema], conjuncts).flatMap(({ not }) =>
    not && subschemas(not).length === 0 && Object.keys(not.checks).length === 1
      ? (listedBy(not.checks) ?? [])
      : [],
  );
  const isAllowed = (value: Json): boolean =>
    admits(kindsOf(schema), kindOf(value)) && !barred.includes(value);
  for (const each of listers) {
    const { enum: listed, const: constant } = each.checks;
    (listed ?? (constant === undefined ? [] : [constant])).forEach((value, index) => {
      const name = valueName(value);
      const own = each === schema ? undefined : (each.description ?? each.title);
      const description =
        (listed ? (each.enumDescriptions?.[index] ?? (listed.length === 1 && own)) : own) ||
        undefined;
      const identity = JSON.stringify(value);
      if (!values.has(identity) && isAllowed(value) && limits.every((limit) => limit.has(identity)))
        values.set(identity, { value, name, schema: each, description });
    });
  }
  return [...values.values()];
}
