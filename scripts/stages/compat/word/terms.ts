import { quote, series } from "../../../diagnostics/phrases.js";
import { kindsText } from "../../../model/wording/kinds.js";
import { valuesOf, type Branch } from "../../../schema/normal/unions.js";
import type { Condition } from "../../../schema/normal/conditions.js";
import { constantsOf } from "../../../schema/normal/discriminators.js";
import { nameOf, type NormalForm } from "../../../schema/normal/form.js";
import {
  allowsAnything,
  allowsNothing,
  jsonTypesOf,
  statedKinds,
} from "../../../schema/normal/json-types.js";
import { EXACT_KEYWORDS, schemasOf } from "../../../schema/normal/keywords.js";
import { closure, conjuncts, type Schema } from "../../../schema/read/schema.js";
import { jsonText } from "../../../syntax/text/exact-json.js";
import type { Json } from "../../../syntax/yaml/data.js";
import type { Term } from "../pair/difference.js";

export function termText(term: Term): string {
  if (typeof term !== "object") return term ?? "none";
  if ("length" in term) return valueText(term);
  if ("json" in term) return jsonText(term.json);
  if ("values" in term) return listText(term.values, "or") || "nothing";
  if ("kinds" in term)
    return term.name ? `${term.name} (${kindsText(term.kinds)})` : kindsText(term.kinds);
  if ("form" in term) return branchText(term);
  if ("test" in term) return conditionText(term);
  const branches = term.branches.map((each) => `(${branchText(each)})`);
  return `${term.keyword} ${truncatedSeries(branches, 5, "or")}`;
}

function truncatedSeries(
  texts: readonly string[],
  limit: number,
  conjunction: "and" | "or",
): string {
  const rest = texts.length > limit ? [`${texts.length - limit} more`] : [];
  return series([...texts.slice(0, limit), ...rest], conjunction);
}

function listText(values: readonly Json[], conjunction: "and" | "or"): string {
  const texts = values.map((each) => jsonText(each));
  return truncatedSeries(texts, 10, conjunction);
}

/** Its definition's name, or its kinds. */
function valueText(schemas: readonly Schema[]): string {
  if (allowsNothing(schemas)) return "false";
  if (allowsAnything(schemas)) return "any value";
  const named = closure(schemas, conjuncts).find(({ definedAs, remote }) => definedAs ?? remote);
  const name = named?.definedAs ?? named?.remote;
  return name ?? kindsText(statedKinds(schemas)).replace(/^any$/, "a schema");
}

/** A branch without a name is described by its type and constraints. */
function branchText({ schema, form }: Branch): string {
  const name = nameOf(form);
  if (name) return name;
  const [kinds, constraints] = [kindsText(statedKinds([schema])), constraintsText([schema], form)];
  if (!constraints) return kinds;
  return kinds === "any" ? constraints : `${kinds}, ${constraints}`;
}

function conditionText({ keyword, test, by }: Condition): string {
  if (typeof test === "string") return `${keyword} for ${quote(test)}`;
  const words = nameOf(test) ?? constraintsText([(keyword === "if" ? by.if : by.not) ?? by], test);
  return words ? `"${keyword}" (${words})` : `"${keyword}"`;
}

/** Covers every JSON type, so that a branch is described alike whichever type is being compared. */
function constraintsText(schemas: readonly Schema[], { cache }: NormalForm): string {
  const constraints = jsonTypesOf(schemas).flatMap((type) =>
    constraintPhrases(cache.of(schemas, type)),
  );
  return [...new Set(constraints)].join(", ");
}

function constraintPhrases(form: NormalForm): string[] {
  const { properties, required, items, minimum, maximum } = form;
  const values = valuesOf(form);
  const discriminators = constantsOf(form).map(([key, value]) => `${key}: ${jsonText(value)}`);
  const keys = [...(required.size > 0 ? required : properties).keys()];
  return [
    ...(values.length > 0 ? [listText(values, "or")] : []),
    ...(discriminators.length > 0 || keys.length === 0
      ? discriminators
      : [`with ${listText(keys, "and")}`]),
    ...(items.length > 0 ? [`of ${valueText(schemasOf(items))}`] : []),
    ...[minimum, maximum].flatMap((limit) => (limit ? `${limit.keyword}: ${limit.value}` : [])),
    ...EXACT_KEYWORDS.flatMap((name) => form[name].map(({ value }) => `${name}: ${value}`)),
  ];
}
