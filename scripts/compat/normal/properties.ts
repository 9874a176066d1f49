import { matchesAnything } from "../../pattern/compare.js";
import { matches } from "../../pattern/pattern.js";
import { closure, companions, type Schema } from "../../schema/schema.js";
import { cached } from "../../text/cached.js";
import { grouped } from "../../text/grouped.js";
import { allowsNothing, stated, type NormalForm, type Stated } from "./form.js";

/** What a form says of the entries of a mapping. */
export interface Entries {
  readonly declared: ReadonlyMap<string, readonly Stated<Schema>[]>;
  /** Without the patterns that match any key: those are another way to spell `others`. */
  readonly patterns: ReadonlyMap<string, readonly Stated<Schema>[]>;
  /** What holds for a key that is neither declared nor matched. */
  readonly others: readonly Stated<Schema>[];
  readonly required: ReadonlyMap<string, Schema>;
  readonly names: readonly Schema[];
}

export const entriesOf = cached((form: NormalForm): Entries => {
  const members = form.type === "object" ? form.members : [];
  const under = (keyword: "properties" | "patternProperties"): Map<string, Stated<Schema>[]> =>
    grouped(
      members.flatMap((by) =>
        [...by[keyword]].map(([key, value]) => [key, { value, by }] as const),
      ),
    );
  const required = form.type === "object" ? stated(form, "required") : [];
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
  form: NormalForm,
  key: string,
  isLeftOut: (pattern: string) => boolean = () => false,
): Schema[] {
  const undeclared = gatekeepers(form).flatMap((member) => {
    const matched = matching(member, key);
    if (matched.length > 0) return matched.filter(([text]) => !isLeftOut(text)).map(([, s]) => s);
    const seen = member.additionalProperties ? [member] : inSightOf(member);
    const isKnown = seen.some((each) => each.properties.has(key) || matching(each, key).length > 0);
    return isKnown ? [] : (leftOver(member) ?? []);
  });
  return [...schemasOf(entriesOf(form).declared.get(key)), ...undeclared];
}

/** The members that have something to say about keys that they do not declare. */
const gatekeepers = cached(({ members }: NormalForm) =>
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

/** `unevaluatedProperties` also sees the keys that are declared through `$ref`, `allOf` and so on. */
const inSightOf = cached((schema: Schema) => closure([schema], companions));

/** Each key that another one needs beside it. */
export function dependenciesOf(form: NormalForm): Stated<readonly [string, string]>[] {
  return (form.type === "object" ? stated(form, "dependentRequired") : []).flatMap(
    ({ value, by }) =>
      Object.entries(value).flatMap(([key, needed]) =>
        needed.map((other) => ({ value: [key, other] as const, by })),
      ),
  );
}

/** Nothing for a key that is forbidden, whether by `false` or by a closed mapping beside it. */
export function declaration(form: NormalForm, key: string): Stated<Schema> | undefined {
  // The last is the outermost, which all the branches of a union have in common.
  const declared = entriesOf(form).declared.get(key)?.at(-1);
  return declared && !allowsNothing(valueAt(form, key)) ? declared : undefined;
}
