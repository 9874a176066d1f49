import fc from "fast-check";

/** Small values and schemas over the same few keys, so that the two often meet. */

const key = fc.constantFrom("a", "b", "c");
const scalar = fc.constantFrom(null, true, 0, 1, 2.5, "", "a", "ab");
export const { value, schema } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(key, tie("value"), { noNullPrototype: true }),
  ),
  schemas: fc.array(tie("schema"), { minLength: 1, maxLength: 3 }),
  keyword: fc.oneof(
    { maxDepth: 3 },
    fc.record({ type: fc.constantFrom("object", "array", "string", "integer", "number", "null") }),
    fc.record({ enum: fc.array(tie("value"), { minLength: 1, maxLength: 3 }) }),
    fc.record({ required: fc.uniqueArray(key, { maxLength: 2 }) }),
    fc.constantFrom(
      { minimum: 1 },
      { maxLength: 1 },
      { pattern: "^a" },
      { uniqueItems: true },
      { maxItems: 1 },
      { minProperties: 2 },
      { dependentRequired: { a: ["b"] } },
    ),
    ...["anyOf", "oneOf", "allOf", "prefixItems"].map((name) =>
      fc.record({ [name]: tie("schemas") }),
    ),
    ...["not", "items", "additionalProperties", "propertyNames"].map((name) =>
      fc.record({ [name]: tie("schema") }),
    ),
    ...["properties", "patternProperties", "dependentSchemas"].map((name) =>
      fc.record({ [name]: fc.dictionary(key, tie("schema")) }),
    ),
    fc.record({ if: tie("schema"), then: tie("schema"), else: tie("schema") }),
  ),
  schema: fc.oneof(
    {
      arbitrary: fc.array(tie("keyword"), { maxLength: 2 }).map((all) => Object.assign({}, ...all)),
      weight: 9,
    },
    { arbitrary: fc.boolean(), weight: 1 },
  ),
}));
