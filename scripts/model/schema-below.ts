import { accepts } from "../schema/evaluate/accepts.js";
import { allowsNothing, takes, type JsonType } from "../schema/normal/json-types.js";
import { undeclared } from "../schema/normal/undeclared.js";
import type { SchemaLocation } from "../schema/read/document.js";
import {
  blankSchema,
  branches,
  closure,
  conditionalSubschemas,
  conjuncts,
  inPlaceSubschemas,
  isEmptySchema,
  otherKeysOf,
  type Schema,
} from "../schema/read/schema.js";
import { cached } from "../syntax/text/cached.js";
import { grouped } from "../syntax/text/grouped.js";
import { ANY_KEY } from "../syntax/text/path.js";

/** All that a schema asks of one key's value, or of a list's items, gathered into one schema. */

interface Found {
  /** These always apply. */
  readonly always: readonly Schema[];
  /** These apply in some branches of a union, of which others say nothing. */
  readonly inBranches: readonly Schema[];
  /** These apply under `then`, `else` or `dependentSchemas`. */
  readonly conditional: readonly Schema[];
}

const NOTHING: Found = { always: [], inBranches: [], conditional: [] };

/**
 * What always holds for a key's value. For a key that only some branches or conditions declare, it
 * is what holds in any of those. Of the schemas around the key, only those that it `includes` count.
 */
export function schemaOfKey(
  mapping: Schema,
  key: string,
  includes?: (schema: Schema) => boolean,
): Schema | undefined {
  const { declarations: byKey, restrictive } = indexOf(mapping);
  const [only, second] = byKey.get(key) ?? [];
  // Nearly every key has one schema, and a thousand conditions beside it need not be searched.
  const saysNoMore = (part: Schema): boolean =>
    schemasOfKeyIn(part, key).every((each) => each === only?.schema);
  if (only && !second && includes?.(only.part) !== false && restrictive.every(saysNoMore))
    return only.schema;

  const declared = new Set<Schema>();
  const own = (part: Schema): Schema[] => {
    const declaration = part.properties.get(key);
    if (declaration) declared.add(declaration);
    return schemasOfKeyIn(part, key);
  };
  const choose = ({ always, inBranches, conditional }: Found): Schema | undefined => {
    const certain = closure(always, (each) => (isMadeUp(each) ? inPlaceSubschemas(each) : []));
    const declarations = certain.filter((each) => declared.has(each));
    // `a: true` beside a `oneOf` only lets the key in, and leaves its value to the branches.
    const isDescribed = !declarations.every(isEmptySchema);
    const possible = isDescribed ? [] : [...inBranches, ...(declarations[0] ? [] : conditional)];
    return combine(always, possible, declarations[0] ?? possible[0]);
  };
  return gather(mapping, "object", own, choose, includes);
}

/** Where each key is declared, and the schemas that can ask something of a key that they do not declare. */
const indexOf = cached((mapping: Schema) => {
  const parts = closure([mapping], (part) => [
    ...conjuncts(part),
    ...branches(part).filter((each) => takes(each, "object")),
    ...conditionalSubschemas(part),
  ]);
  const all = parts.flatMap((part) =>
    [...part.properties].map(([key, schema]) => [key, { part, schema }] as const),
  );
  const restrictive = parts.filter(
    (part) => part.propertyNames ?? otherKeysOf(part) ?? part.patternProperties.size,
  );
  return { declarations: grouped(all), restrictive };
});

/** What one schema asks of a key's value, leaving out its `$ref`, `allOf` and so on. */
export function schemasOfKeyIn(schema: Schema, key: string): Schema[] {
  const { properties, propertyNames } = schema;
  if (propertyNames && !key.includes(ANY_KEY) && !accepts(propertyNames, key))
    return [{ ...blankSchema(propertyNames), never: true }];
  const declaration = properties.get(key);
  // `additionalProperties: true` says no more than its absence does.
  const others = undeclared(schema, key).filter((each) => each.raw !== true);
  return declaration ? [declaration, ...others] : others;
}

/** What holds for every item of a list. In a tuple, that is what holds for any one of them. */
export function schemaOfItems(list: Schema): Schema | undefined {
  const own = (part: Schema): Schema[] => {
    const rest = part.items ?? (conjuncts(part).length === 0 ? part.unevaluatedItems : undefined);
    if (part.prefixItems.length === 0) return rest ? [rest] : [];
    return [combine([], [...part.prefixItems, ...(rest ? [rest] : [])]) ?? []].flat();
  };
  return gather(list, "array", own, ({ always }) => combine(always));
}

function gather(
  top: Schema,
  type: JsonType,
  own: (schema: Schema) => Schema[],
  choose: (found: Found) => Schema | undefined,
  includes: (schema: Schema) => boolean = () => true,
): Schema | undefined {
  const known = new Map<Schema, Found>();
  // The nearest comes first, since its default and its order of values are the ones that are shown.
  const distances = new Map<Schema, number>();
  const nearestFirst = (a: Schema, b: Schema): number =>
    (distances.get(a) ?? Infinity) - (distances.get(b) ?? Infinity) || 0;
  const isIncluded = (schema: Schema): boolean => isMadeUp(schema) || includes(schema);
  const isAllowed = ({ always }: Found): boolean => !allowsNothing(always);
  const chosen = (all: readonly Found[]): Schema[] => all.flatMap((each) => choose(each) ?? []);

  function inUnion(union: readonly Schema[], find: (branch: Schema) => Found): Found {
    const all = union.filter((branch) => takes(branch, type) && isIncluded(branch)).map(find);
    const allowed = all.filter(isAllowed);
    if (allowed.length < 2) return allowed[0] ?? all[0] ?? NOTHING;
    return allowed.every(({ always }) => always.length > 0)
      ? { ...NOTHING, always: [combine([], chosen(allowed)) ?? []].flat() }
      : { ...NOTHING, inBranches: chosen(allowed) };
  }

  function findAt(schema: Schema, distance: number): Found {
    let found = known.get(schema);
    if (found) return found;
    known.set(schema, NOTHING);
    const find = (inner: Schema): Found => findAt(inner, distance + 1);
    const always = own(schema);
    for (const each of always) distances.set(each, distance);
    const outcomes = conditionalSubschemas(schema);
    const conditional = chosen(outcomes.filter(isIncluded).map(find).filter(isAllowed));
    const parts = [
      { ...NOTHING, always, conditional },
      ...conjuncts(schema).filter(isIncluded).map(find),
      ...[schema.anyOf, schema.oneOf].map((union) => inUnion(union, find)),
    ];
    const all = (field: keyof Found): Schema[] => [
      ...new Set(parts.flatMap((each) => each[field])),
    ];
    found = {
      always: all("always").sort(nearestFirst),
      inBranches: all("inBranches"),
      conditional: all("conditional"),
    };
    known.set(schema, found);
    return found;
  }

  return choose(findAt(top, 0));
}

const madeUp = new WeakSet<Schema>();
const isMadeUp = (schema: Schema): boolean => madeUp.has(schema);

/** One schema that asks for all of `allOf`, and for any of `anyOf`. Undefined if both are empty. */
export function combine(
  allOf: readonly Schema[],
  anyOf: readonly Schema[] = [],
  at?: SchemaLocation,
): Schema | undefined {
  const [first, second] = new Set([...allOf, ...anyOf]);
  if (!first || !second) return first;
  const schema = { ...blankSchema(at ?? first), allOf, anyOf: [...new Set(anyOf)] };
  madeUp.add(schema);
  return schema;
}
