import { mappingParts, possiblyRequiredKeys, requiredKeys } from "../../schema/normal/flatten.js";
import type { Schema } from "../../schema/read/schema.js";
import { grouped } from "../../syntax/text/grouped.js";
import { isObject, type JsonObject } from "../../syntax/yaml/data.js";
import { mappingUnionsOf, type MappingUnion } from "../mapping-unions.js";
import type { Model } from "../model.js";
import {
  dependentConstraints,
  ifConstraints,
  notConstraints,
  type MappingContext,
} from "./conditional-constraints.js";
import { factsOf, REQUIRED, type KeyConstraint } from "./key-constraint.js";
import type { Fact, Phrase } from "./phrase.js";
import { unionConstraints } from "./union-constraints.js";

/** What a schema asks of a mapping's keys taken together, in words. */
export interface MappingConstraints {
  readonly general: readonly Fact[];
  readonly ofKey: ReadonlyMap<string, readonly Fact[]>;
  /** The keywords that have no words, as they are written. */
  readonly unworded: readonly JsonObject[];
  /** For a part that applies only at times, as in "when `kind` is `cloud`". */
  readonly conditions: ReadonlyMap<Schema, Phrase>;
}

/** `isShownApart` picks the unions whose branches the caller shows itself. */
export function mappingConstraintsOf(
  model: Model,
  schema: Schema,
  isShownApart: (union: MappingUnion) => boolean = () => false,
): MappingConstraints {
  const parts = mappingParts([schema]);
  const context: MappingContext = {
    model,
    alwaysRequired: requiredKeys(schema),
    isDeclared: (key) => parts.some((part) => part.properties.has(key)),
    conditions: new Map(),
  };
  const constraints: KeyConstraint[] = [];
  const unworded: JsonObject[] = [];

  for (const part of parts) {
    /** A key that a condition may require must not be called optional, even if that has no words. */
    const tooComplex = (
      keywords: string[],
      subschemas: (Schema | undefined)[],
    ): KeyConstraint[] => {
      const all = Object.entries(isObject(part.raw) ? part.raw : {});
      const written = all.filter(([keyword]) => keywords.includes(keyword));
      if (written.length > 0) unworded.push(Object.fromEntries(written));
      const keys = possiblyRequiredKeys(subschemas.filter((each) => !!each));
      return keys.map((key) => [key, REQUIRED, ["under a further condition"]]);
    };
    const unions = mappingUnionsOf(part).filter((union) => !isShownApart(union));
    constraints.push(
      ...(ifConstraints(context, part, []) ??
        tooComplex(["if", "then", "else"], [part.then, part.else])),
      ...(notConstraints(part, []) ?? tooComplex(["not"], [])),
      ...(dependentConstraints(context, part, []) ??
        tooComplex(DEPENDENT_KEYWORDS, [...part.dependentSchemas.values()])),
      ...unions.flatMap((union) => unionConstraints(union, context, [])),
    );
  }
  const byKey = grouped(constraints.map((each) => [each[0], each] as const));
  const ofKey = new Map<string, Fact[]>();
  for (const [key, each] of byKey) if (key !== undefined) ofKey.set(key, factsOf(each));
  const general = factsOf(byKey.get(undefined) ?? []);
  return { general, ofKey, unworded, conditions: context.conditions };
}

const DEPENDENT_KEYWORDS = ["dependencies", "dependentRequired", "dependentSchemas"];
