import { matchesAnything } from "../../syntax/regex/compare.js";
import { matches } from "../../syntax/regex/pattern.js";
import { cached } from "../../syntax/text/cached.js";
import { branches, closure, inPlaceSubschemas, type Schema } from "../read/schema.js";

/** The subschemas for a key, other than in `properties`. `isLeftOut` skips some of `patternProperties`. */
export function undeclared(
  schema: Schema,
  key: string,
  isLeftOut?: (pattern: string) => boolean,
): Schema[] {
  const matched = patternsMatching(schema, key);
  if (matched.length > 0) return matched.filter(([text]) => !isLeftOut?.(text)).map(([, s]) => s);
  const rest = leftOver(schema);
  if (!rest) return [];
  const seen = schema.additionalProperties ? [schema] : evaluatedWith(schema);
  return seen.some((s) => s.properties.has(key) || patternsMatching(s, key)[0]) ? [] : [rest];
}

export function catchAll(schema: Schema): Schema | undefined {
  return [...schema.patternProperties].find(([text]) => matchesAnything(text))?.[1];
}

/** Its `additionalProperties`, or its `unevaluatedProperties` if any key can be left for that. */
export function leftOver(schema: Schema): Schema | undefined {
  const { additionalProperties, unevaluatedProperties } = schema;
  if (additionalProperties ?? !unevaluatedProperties) return additionalProperties;
  const isAllEvaluated = evaluatedWith(schema).some(
    (each) => each !== schema && (each.additionalProperties ?? catchAll(each)),
  );
  const isCertain = branches(schema).length === 0 && !schema.if;
  return isAllEvaluated && isCertain ? undefined : unevaluatedProperties;
}

/** `unevaluatedProperties` also sees the keys that are declared through `$ref`, `allOf` and so on. */
const evaluatedWith = cached((schema: Schema) => closure([schema], inPlaceSubschemas));

export function patternsMatching(schema: Schema, key: string): [pattern: string, Schema][] {
  return [...schema.patternProperties].filter(([pattern]) => matches(pattern, key));
}
