import { schemaRefusal } from "../read/document.js";
import {
  scopeInside,
  NO_SCOPE,
  scopeIdentity,
  targetIn,
  type Scope,
} from "../read/dynamic-scope.js";
import { isBare, type Schema } from "../read/schema.js";
import { cached } from "../../syntax/text/cached.js";
import type { Data } from "../../syntax/yaml/data.js";
import { applyCombinations } from "./combinations.js";
import { applyToList, applyToOtherItems } from "./lists.js";
import { applyToMapping, applyToOtherKeys } from "./mappings.js";
import { metaSchemaAt } from "./meta-schemas.js";
import { Outcome, Value, type Application } from "./outcome.js";
import { applyToAnyValue, applyToScalar } from "./values.js";

export interface EvaluateOptions {
  readonly formats: boolean;
}

interface Context {
  readonly scope: Scope;
  readonly tracks: boolean;
  readonly assertsFormats: boolean;
}

/** Validates data against a schema. A value that is not known, such as `!Ref x`, leaves a doubt. */
export function evaluate(schema: Schema, data: Data, { formats }: EvaluateOptions): Outcome {
  const context = { scope: NO_SCOPE, tracks: false, assertsFormats: formats };
  return applyShared(schema, new Value(data), context);
}

function applySchema(schema: Schema, value: Value, outer: Context): Outcome {
  const { data } = value;
  const outcome = new Outcome();
  if (schema.deprecated) outcome.deprecations.push({ pointer: value.pointer, schema });
  if (schema.never || schema.checks.enum?.length === 0) {
    outcome.mistakes.push({ pointer: value.pointer, kind: "forbidden" });
    return outcome;
  }
  if (data.unknown) {
    outcome.doubts.push({ pointer: value.pointer });
    return outcome;
  }
  for (const fault of schema.faults) outcome.doubts.push({ pointer: value.pointer, fault });

  const scope = scopeInside(outer.scope, schema);
  const tracks = outer.tracks || !!(schema.unevaluatedProperties ?? schema.unevaluatedItems);
  const context =
    scope === outer.scope && tracks === outer.tracks ? outer : { ...outer, scope, tracks };
  value.isRevisited ||= mayRevisit(schema);
  const application: Application = {
    schema,
    value,
    outcome,
    tracks,
    assertsFormats: context.assertsFormats,
    apply: (inner, below) =>
      applySchema(inner, below ?? value, below && tracks ? { ...context, tracks: false } : context),
  };

  const target = targetIn(scope, schema);
  if (target) outcome.add(applyShared(target, value, context));
  if (schema.metaSchema !== undefined) {
    const meta = metaSchemaAt(schema.metaSchema);
    if (meta) outcome.add(applyShared(meta, value, { ...context, assertsFormats: false }));
    else
      outcome.doubts.push({
        pointer: value.pointer,
        reason: `the meta-schema ${schema.metaSchema} is not known`,
      });
  }
  applyToAnyValue(application);
  applyCombinations(application);
  if (data.kind === "scalar") {
    applyToScalar(application, data);
  } else if (data.kind === "list") {
    applyToList(application, data);
    applyToOtherItems(application, data);
  } else {
    applyToMapping(application, data);
    applyToOtherKeys(application, data);
  }
  return outcome;
}

/** Whether it can apply two subschemas to one value, here or below. */
const mayRevisit = cached(
  (schema: Schema): boolean =>
    schema.allOf.length + schema.anyOf.length + schema.oneOf.length > 0 ||
    schema.dependentSchemas.size + schema.patternProperties.size > 0 ||
    (schema.not ?? schema.if ?? schema.contains ?? schema.metaSchema) !== undefined ||
    (refers(schema) && !isBare(schema)),
);

function refers({ ref, dynamicAnchor }: Schema): boolean {
  return (ref ?? dynamicAnchor) !== undefined;
}

/** For a schema that references lead to, and that may therefore be met again at the same value. */
function applyShared(schema: Schema, value: Value, context: Context): Outcome {
  if (!value.isRevisited && !refers(schema) && !mayRevisit(schema))
    return applySchema(schema, value, context);
  const identity = `${schema.id} ${context.tracks} ${scopeIdentity(context.scope)}`;
  const known = (value.known ??= new Map<string, Outcome | "in progress">()).get(identity);
  if (known === "in progress") {
    throw schemaRefusal(schema, "the schema applies itself to the same value without end");
  }
  if (known) return known;
  value.known.set(identity, "in progress");
  const outcome = applySchema(schema, value, context);
  value.known.set(identity, outcome);
  return outcome;
}
