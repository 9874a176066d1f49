import { jsonTypeOf, kindOf, takes, type JsonType } from "../../../schema/normal/json-types.js";
import {
  branches,
  closure,
  conjuncts,
  listedBy,
  type Schema,
} from "../../../schema/read/schema.js";
import { jsonText, parseExactJson } from "../../../syntax/text/exact-json.js";
import type { IndexedStep } from "../../../syntax/text/path.js";
import type { Json } from "../../../syntax/yaml/data.js";

/** What the author of a schema would expect to see, among all that it allows. */

const ORDER: readonly JsonType[] = ["string", "number", "boolean", "array", "object", "null"];
const MAX_EXAMPLE_LENGTH = 2000;

/** Defaults and examples. A default of `5000 is used` offers 5000. */
export function offeredBy(schemas: readonly Schema[]): Json[] {
  const parts = closure(schemas, conjuncts);
  const inWords = parts.flatMap(
    ({ defaultBehavior }) => /^(\S+) is used$/.exec(defaultBehavior?.trim() ?? "")?.[1] ?? [],
  );
  return [
    ...parts.flatMap((part) => (part.default === undefined ? [] : [part.default])),
    ...inWords.map((text) =>
      /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(text) ? (parseExactJson(text) as Json) : text,
    ),
    ...parts.flatMap(({ examples }) => examples ?? []),
  ].filter((value) => typeof value !== "object" || jsonText(value).length < MAX_EXAMPLE_LENGTH);
}

/**
 * The types that the schemas speak of, in the order of their branches, and the others that they
 * allow. Keys without a `type` mean a mapping. A `step` that is wanted leaves one type.
 */
export function typesToTry(
  schemas: readonly Schema[],
  step: IndexedStep | undefined,
): { meant: JsonType[]; others: JsonType[] } {
  if (step !== undefined)
    return { meant: [typeof step === "string" ? "object" : "array"], others: [] };
  const allowed = ORDER.filter((type) => schemas.every((schema) => takes(schema, type)));
  const seen = new Set<Schema>();

  function spokenOf(all: readonly Schema[], outer: readonly JsonType[]): readonly JsonType[] {
    const parts = closure(all, conjuncts);
    const own = ownTypes(parts);
    const unseen = parts.flatMap(branches).filter((each) => seen.size < seen.add(each).size);
    const inherited = own.length > 0 ? own : outer;
    if (unseen.length === 0) return inherited;
    const ofBranch = (branch: Schema): JsonType[] =>
      spokenOf([branch], inherited).filter((type) => takes(branch, type));
    return [...unseen.flatMap(ofBranch), ...own];
  }

  const meant = [...new Set(spokenOf(schemas, ORDER))].filter((type) => allowed.includes(type));
  return { meant, others: allowed.filter((type) => !meant.includes(type)) };
}

function ownTypes(parts: readonly Schema[]): JsonType[] {
  const hasKeys = parts.some(
    (part) =>
      part.properties.size + part.patternProperties.size > 0 ||
      (part.checks.required ?? part.additionalProperties),
  );
  const hasItems = parts.some((part) => part.items ?? part.prefixItems[0]);
  const implied: JsonType[] = hasKeys ? ["object"] : hasItems ? ["array"] : [];
  const listed = parts.flatMap(({ checks }) => listedBy(checks) ?? []).map(kindOf);
  const named = parts.flatMap(({ checks }) => checks.type ?? []).map(jsonTypeOf);
  return [...listed.map(jsonTypeOf), ...implied, ...ORDER.filter((type) => named.includes(type))];
}
