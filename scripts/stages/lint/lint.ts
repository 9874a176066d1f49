import { byLocation } from "../../diagnostics/order.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { quote } from "../../diagnostics/phrases.js";
import type { EvaluateOptions } from "../../schema/evaluate/evaluate.js";
import type { SchemaModel } from "../../model/model.js";
import { below, locateInSchema } from "../../schema/read/document.js";
import { findGaps } from "./gaps.js";
import { historyFindings } from "./history-findings.js";
import { ruleFindings } from "./rule-findings.js";
import { findingsInSchema } from "./schema-findings.js";

/** Checks that every key has a description, and that every rule still matches a key. */
export function lint(
  model: SchemaModel,
  options: EvaluateOptions & { readonly version?: string } = { formats: true },
): Diagnostic[] {
  const gaps = findGaps(model);
  const properties = [...gaps.properties].map(([{ owner, schema }, path]): Diagnostic => {
    const message = `${path} has no description. It is a property of ${owner.name}.`;
    const location = { ...locateInSchema(schema), path };
    return { code: "missing-description", severity: "error", message, ...location };
  });
  const values = gaps.values.map(({ type, value }): Diagnostic => {
    const index = value.schema.checks.enum?.indexOf(value.value);
    const location = index === undefined ? value.schema : below(below(value.schema, "enum"), index);
    const message = `The value ${quote(value.name)} of ${type.name} has no description.`;
    return {
      code: "missing-enum-description",
      severity: "warning",
      message,
      ...locateInSchema(location),
    };
  });
  const inSchema = [...findingsInSchema(model, options), ...properties, ...values].sort(byLocation);
  return [
    ...inSchema,
    ...model.rules.flatMap((rule) =>
      [...ruleFindings(model, rule), ...historyFindings(model, rule, options.version)].sort(
        byLocation,
      ),
    ),
  ];
}
