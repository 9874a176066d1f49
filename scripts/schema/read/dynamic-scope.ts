import type { Schema } from "./schema.js";

/** The dynamic scope: for each dynamic anchor, the outermost schema entered so far that has it. */
export type Scope = ReadonlyMap<string, Schema>;

export const NO_SCOPE: Scope = new Map();

/** The scope inside a schema. `matters` picks the anchors that are worth tracking. */
export function scopeInside(
  scope: Scope,
  { dynamicAnchors }: Schema,
  matters?: (anchor: string) => boolean,
): Scope {
  if (!dynamicAnchors?.size) return scope;
  const added = [...dynamicAnchors].filter(
    ([name]) => !scope.has(name) && (matters?.(name) ?? true),
  );
  return added.length > 0 ? new Map([...scope, ...added]) : scope;
}

/** Where a schema's reference leads from here. */
export function targetIn(scope: Scope, { dynamicAnchor, ref }: Schema): Schema | undefined {
  return (dynamicAnchor === undefined ? undefined : scope.get(dynamicAnchor)) ?? ref;
}

export function scopeIdentity(scope: Scope): string {
  return scope.size > 0 ? [...scope.values()].map(({ id }) => id).join() : "";
}
