import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { unlessRefused } from "../../diagnostics/refusal.js";
import { evaluate, type EvaluateOptions } from "../../schema/evaluate/evaluate.js";
import { rootModels } from "../../model/kinds.js";
import type { SchemaModel } from "../../model/model.js";
import { readPattern, whyUnmatched } from "../../syntax/regex/pattern.js";
import {
  below,
  locateInSchema,
  schemaWarning,
  type SchemaLocation,
} from "../../schema/read/document.js";
import { closure, subschemas, type Schema } from "../../schema/read/schema.js";
import { schemaFindings } from "../validate/schema-findings.js";
import { topSubject } from "../validate/subject.js";
import { fromJson, type Json } from "../../syntax/yaml/data.js";

/** Reports malformed keywords, and defaults and examples that fail their own schema. */
export function findingsInSchema(model: SchemaModel, options: EvaluateOptions): Diagnostic[] {
  const reached = new Set(
    closure(
      rootModels(model).map(({ schema }) => schema),
      subschemas,
    ),
  );
  return model.schemas.flatMap((schema) => [
    // A remote reference is not a mistake, and already has its own warning.
    ...schema.faults
      .filter(({ code }) => schema.remote === undefined || code !== "unresolved-ref")
      .map((fault): Diagnostic =>
        reached.has(schema) ? fault : { ...fault, severity: "warning" },
      ),
    ...unreadablePatterns(schema),
    ...invalidValues(model, schema, options),
  ]);
}

function unreadablePatterns(schema: Schema): Diagnostic[] {
  const { pattern } = schema.checks;
  return [...(pattern === undefined ? [] : [pattern]), ...schema.patternProperties.keys()]
    .filter((each) => typeof readPattern(each) === "string")
    .map((each) => schemaWarning(schema, whyUnmatched(each), "unchecked"));
}

export function invalidValues(
  model: SchemaModel,
  schema: Schema,
  options: EvaluateOptions,
): Diagnostic[] {
  const check = (name: string, value: Json, location: SchemaLocation): Diagnostic[] => {
    const data = fromJson(value);
    const mistakes = unlessRefused(() => evaluate(schema, data, options).mistakes) ?? [];
    if (mistakes.length === 0) return [];
    const [first] = schemaFindings(topSubject(data, model.shapes.of([schema]), "it"), mistakes);
    const message = `${name} at #${schema.pointer} is not valid by its own schema: ${first?.message ?? ""}`;
    return [{ code: "invalid-value", severity: "warning", message, ...locateInSchema(location) }];
  };
  return [
    ...(schema.default === undefined
      ? []
      : check("The default", schema.default, below(schema, "default"))),
    ...(schema.examples ?? []).flatMap((example, index) =>
      check(`Item ${index + 1} of the examples`, example, below(below(schema, "examples"), index)),
    ),
  ];
}
