import { exclusionsOf } from "../../schema/normal/exclusions.js";
import { closure, conjuncts, isEmptySchema, type Schema } from "../../schema/read/schema.js";
import { mappingUnionsOf } from "../mapping-unions.js";
import type { Model } from "../model.js";
import { conditionWords, usesOnly } from "./conditions.js";
import { exclusionFact } from "./constraints.js";
import { nested, notTogether, REQUIRED, type KeyConstraint } from "./key-constraint.js";
import { codes, phraseText, type Fact, type Phrase } from "./phrase.js";
import { unionConstraints, type KnownKeys } from "./union-constraints.js";
import { valuePhrase } from "./value-type.js";

/** Puts in words what `if`, `not` and the `dependent*` keywords ask of a mapping's keys. */

export interface MappingContext extends KnownKeys {
  readonly model: Model;
  /** Gets the condition of each subschema that is put in words. */
  readonly conditions: Map<Schema, Phrase>;
}

/** Undefined if any of it is too complex to put in words. */
type Worded = KeyConstraint[] | undefined;

const WORDED_KEYWORDS = [
  ...["type", "required", "properties", "anyOf", "oneOf"],
  ...["if", "then", "else", "not", "dependentRequired", "dependentSchemas"],
];

/** In characters. This also ends the recursion where a schema's `then` leads back to it. */
const LONGEST_CONDITION = 400;

function all(found: readonly Worded[]): Worded {
  return found.every((each) => each !== undefined) ? found.flat() : undefined;
}

export function ifConstraints(context: MappingContext, schema: Schema, outer: Phrase): Worded {
  if (!schema.if || !(schema.then ?? schema.else)) return [];
  const words = conditionWords(schema.if, context.alwaysRequired);
  if (!words) return undefined;
  return all([
    schema.then ? under(context, schema.then, nested(outer, ["when ", ...words])) : [],
    schema.else ? under(context, schema.else, nested(outer, ["unless ", ...words])) : [],
  ]);
}

export function dependentConstraints(
  context: MappingContext,
  schema: Schema,
  outer: Phrase,
): Worded {
  const when = (key: string): Phrase => nested(outer, ["when ", { code: key }, " is set"]);
  return all([
    ...Object.entries(schema.checks.dependentRequired ?? {}).map(([key, needed]) =>
      needed.map((each): KeyConstraint => [each, REQUIRED, when(key)]),
    ),
    ...[...schema.dependentSchemas].map(([key, each]) => under(context, each, when(key))),
  ]);
}

export function notConstraints({ not }: Schema, when: Phrase): Worded {
  if (!not) return [];
  const exclusions = exclusionsOf(not);
  // It bars whole types. Without a condition, the value's type says so.
  if (exclusions?.length === 0 && when.length > 0) return undefined;
  return exclusions?.flatMap((exclusion): KeyConstraint[] => {
    if ("keys" in exclusion) return notTogether(exclusion.keys, " and ", when);
    // Without a condition, it is among the value's constraints.
    const { label, phrase } = exclusionFact(exclusion);
    return when.length > 0 ? [[undefined, label, [...phrase, " ", ...when]]] : [];
  });
}

/** The constraints of a schema that applies only `when` something holds. */
function under(context: MappingContext, schema: Schema, when: Phrase): Worded {
  if (schema.never) return [[undefined, "Not allowed", when]];
  if (phraseText(when).length > LONGEST_CONDITION) return undefined;
  return all(closure([schema], conjuncts).map((part) => ownConstraints(context, part, when)));
}

function ownConstraints(context: MappingContext, part: Schema, when: Phrase): Worded {
  const unions = Number(part.anyOf.length > 0) + Number(part.oneOf.length > 0);
  if (!usesOnly(part, ...WORDED_KEYWORDS) || mappingUnionsOf(part).length < unions)
    return undefined;
  context.conditions.set(part, when);
  const required = part.checks.required ?? [];
  const ofProperties = [...part.properties].map(([key, each]): Worded => {
    if (each.never) return [[key, "Not allowed", when]];
    if (!context.isDeclared(key)) return required.includes(key) ? [] : [[key, "Applies", when]];
    const facts = narrowing(context.model, each, "");
    return facts?.map(({ label, phrase }) => [key, label, [...phrase, " ", ...when]]);
  });
  return all([
    required.filter((key) => !context.alwaysRequired.has(key)).map((key) => [key, REQUIRED, when]),
    ...ofProperties,
    mappingUnionsOf(part).flatMap((union) => unionConstraints(union, context, when)),
    notConstraints(part, when),
    ifConstraints(context, part, when),
    dependentConstraints(context, part, when),
  ]);
}

/** What a schema adds for a key that is declared elsewhere. `path` leads to it from that key. */
function narrowing(model: Model, schema: Schema, path: string): Fact[] | undefined {
  if (isEmptySchema(schema)) return [];
  const { properties, checks } = schema;
  if (properties.size === 0 && !checks.required) {
    if (schema.never || (schema.not ?? schema.if)) return undefined;
    // A copy belongs to no type, so the phrase describes it instead of naming that type.
    const value = valuePhrase(model, { ...schema });
    return path
      ? [
          {
            label: "Must have",
            phrase: [{ code: path.slice(0, -1) }, ", if at all, as ", ...value],
          },
        ]
      : [{ label: "Must be", phrase: value }];
  }
  if (!usesOnly(schema, "type", "required", "properties") || conjuncts(schema).length > 0)
    return undefined;
  const inner = [...properties].map(([key, each]) => narrowing(model, each, `${path}${key}.`));
  const needed = (checks.required ?? []).map((key) => path + key);
  const own = needed.length > 0 ? [{ label: "Must have", phrase: codes(needed, " and ") }] : [];
  return inner.every((each) => !!each) ? [...own, ...inner.flat()] : undefined;
}
