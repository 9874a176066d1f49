/** Two versions of a schema that grows with `size`. No change between them is breaking. */
export type Versions = (size: number) => readonly [before: object, after: object];

const names = (size: number): string[] => Array.from({ length: size }, (_, index) => `k${index}`);

function tagged(kind: string, more?: object): object {
  return { type: "object", required: ["kind"], properties: { kind: { const: kind }, ...more } };
}

/** A `oneOf` whose branches all change. */
export const changedBranches: Versions = (size) => {
  const version = (maximum: number): object => ({
    oneOf: names(size).map((kind) => tagged(kind, { size: { maximum } })),
  });
  return [version(9), version(10)];
};

/** An `allOf` with a condition for each value of an enum, which gains one. */
export const gainedCondition: Versions = (size) => {
  const version = (kinds: readonly string[]): object => ({
    properties: { kind: { enum: kinds } },
    allOf: kinds.map((kind) => ({ if: tagged(kind), then: { required: [kind] } })),
  });
  return [version(names(size)), version(names(size + 1))];
};
