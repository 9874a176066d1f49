import { matches } from "../pattern/pattern.js";
import { closure, companions, type Schema } from "../schema/schema.js";
import { grouped } from "../text/grouped.js";
import { perFacet, stated, type Facet, type Stated } from "./facet.js";
import { matchesAnything } from "./regex.js";

/** What a facet says of the entries of a mapping. */
export interface Entries {
  readonly declared: ReadonlyMap<string, readonly Stated<Schema>[]>;
  /** Without the patterns that match any key: those are another way to spell `others`. */
  readonly patterns: ReadonlyMap<string, readonly Stated<Schema>[]>;
  /** What holds for a key that is neither declared nor matched. */
  readonly others: readonly Stated<Schema>[];
  readonly required: ReadonlyMap<string, Schema>;
  readonly names: readonly Schema[];
}

export const entriesOf = perFacet((facet: Facet): Entries => {
  const members = facet.family === "object" ? facet.members : [];
  const under = (keyword: "properties" | "patternProperties"): Map<string, Stated<Schema>[]> =>
    grouped(
      members.flatMap((by) =>
        [...by[keyword]].map(([key, value]) => [key, { value, by }] as const),
      ),
    );
  const required = facet.family === "object" ? stated(facet, "required") : [];
  return {
    declared: under("properties"),
    patterns: new Map([...under("patternProperties")].filter(([text]) => !matchesAnything(text))),
    others: members.flatMap((by) => {
      const value = catchAll(by) ?? leftOver(by);
      return value ? [{ value, by }] : [];
    }),
    required: new Map(required.flatMap(({ value, by }) => value.map((key) => [key, by]))),
    names: members.flatMap(({ propertyNames }) => propertyNames ?? []),
  };
});

export function schemasOf(list: readonly Stated<Schema>[] = []): Schema[] {
  return list.map(({ value }) => value);
}

/** All that applies to the value of a key, but for the patterns that `isLeftOut`. */
export function valueAt(
  facet: Facet,
  key: string,
  isLeftOut: (pattern: string) => boolean = () => false,
): Schema[] {
  const undeclared = gatekeepers(facet).flatMap((member) => {
    const matched = matching(member, key);
    if (matched.length > 0) return matched.filter(([text]) => !isLeftOut(text)).map(([, s]) => s);
    const seen = member.additionalProperties ? [member] : inSightOf(member);
    const isKnown = seen.some((each) => each.properties.has(key) || matching(each, key).length > 0);
    return isKnown ? [] : (leftOver(member) ?? []);
  });
  return [...schemasOf(entriesOf(facet).declared.get(key)), ...undeclared];
}

/** The members that have something to say about keys that they do not declare. */
const gatekeepers = perFacet(({ members }) =>
  members.filter((member) => member.patternProperties.size > 0 || leftOver(member)),
);

function matching(schema: Schema, key: string): [string, Schema][] {
  return [...schema.patternProperties].filter(([text]) => matches(text, key));
}

function catchAll(schema: Schema): Schema | undefined {
  return [...schema.patternProperties].find(([text]) => matchesAnything(text))?.[1];
}

function leftOver(schema: Schema): Schema | undefined {
  const { additionalProperties, unevaluatedProperties } = schema;
  if (additionalProperties ?? !unevaluatedProperties) return additionalProperties;
  const isAllEvaluated = inSightOf(schema).some(
    (each) => each !== schema && (each.additionalProperties ?? catchAll(each)),
  );
  const isCertain = schema.anyOf.length + schema.oneOf.length === 0 && !schema.if;
  return isAllEvaluated && isCertain ? undefined : unevaluatedProperties;
}

const sightCache = new WeakMap<Schema, Schema[]>();

/** `unevaluatedProperties` also sees the keys that are declared through `$ref`, `allOf` and so on. */
function inSightOf(schema: Schema): Schema[] {
  let seen = sightCache.get(schema);
  if (!seen) sightCache.set(schema, (seen = closure([schema], companions)));
  return seen;
}
