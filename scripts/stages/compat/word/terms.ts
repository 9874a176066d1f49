import { quote, series } from "../../../diagnostics/phrases.js";
import { kindsText } from "../../../model/wording/kinds.js";
import {
  constantsOf,
  valuesOf,
  type Branch,
  type Condition,
} from "../../../schema/normal/choices.js";
import { nameOf, type NormalForm } from "../../../schema/normal/form.js";
import {
  allowsAnything,
  allowsNothing,
  jsonTypesOf,
  statedKinds,
} from "../../../schema/normal/json-types.js";
import { EXACT_KEYWORDS, schemasOf } from "../../../schema/normal/keywords.js";
import { closure, conjuncts, type Schema } from "../../../schema/read/schema.js";
import type { Json } from "../../../syntax/yaml/data.js";
import type { Term } from "../pair/difference.js";

/** A term in a few words. */
export function termText(term: Term): string {
  if (typeof term !== "object") return term ?? "none";
  if ("length" in term) return valueText(term);
  if ("json" in term) return JSON.stringify(term.json);
  if ("values" in term) return listText(term.values, "or") || "nothing";
  if ("kinds" in term)
    return term.name ? `${term.name} (${kindsText(term.kinds)})` : kindsText(term.kinds);
  if ("form" in term) return branchText(term);
  if ("test" in term) return conditionText(term);
  const branches = term.branches.map((each) => `(${branchText(each)})`);
  return `${term.keyword} ${someOf(branches, 5, "or")}`;
}

function someOf(texts: readonly string[], most: number, conjunction: "and" | "or"): string {
  const rest = texts.length > most ? [`${texts.length - most} more`] : [];
  return series([...texts.slice(0, most), ...rest], conjunction);
}

function listText(values: readonly Json[], conjunction: "and" | "or"): string {
  const texts = values.map((each) => JSON.stringify(each));
  return someOf(texts, 10, conjunction);
}

/** Its definition's name, or its kinds. */
function valueText(schemas: readonly Schema[]): string {
  if (allowsNothing(schemas)) return "false";
  if (allowsAnything(schemas)) return "any value";
  const named = closure(schemas, conjuncts).find(({ definedAs, remote }) => definedAs ?? remote);
  const name = named?.definedAs ?? named?.remote;
  return name ?? kindsText(statedKinds(schemas)).replace(/^any$/, "a schema");
}

/** A branch has no name of its own, so it is told by what sets it apart. */
function branchText({ schema, form }: Branch): string {
  const name = nameOf(form);
  if (name) return name;
  const [kinds, marks] = [kindsText(statedKinds([schema])), marksText([schema], form)];
  if (!marks) return kinds;
  return kinds === "any" ? marks : `${kinds}, ${marks}`;
}

function conditionText({ keyword, test, by }: Condition): string {
  if (typeof test === "string") return `${keyword} for ${quote(test)}`;
  const words = nameOf(test) ?? marksText([(keyword === "if" ? by.if : by.not) ?? by], test);
  return words ? `"${keyword}" (${words})` : `"${keyword}"`;
}

/** A branch or a test is met again for each type that it takes, and must read the same for all. */
function marksText(schemas: readonly Schema[], { cache }: NormalForm): string {
  const marks = jsonTypesOf(schemas).flatMap((type) => marksOf(cache.of(schemas, type)));
  return [...new Set(marks)].join(", ");
}

/** What a form asks, in a few words. */
function marksOf(form: NormalForm): string[] {
  const { properties, required, items, minimum, maximum } = form;
  const values = valuesOf(form);
  const tags = constantsOf(form).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  const keys = [...(required.size > 0 ? required : properties).keys()];
  return [
    ...(values.length > 0 ? [listText(values, "or")] : []),
    ...(tags.length > 0 || keys.length === 0 ? tags : [`with ${listText(keys, "and")}`]),
    ...(items.length > 0 ? [`of ${valueText(schemasOf(items))}`] : []),
    ...[minimum, maximum].flatMap((limit) => (limit ? `${limit.keyword}: ${limit.value}` : [])),
    ...EXACT_KEYWORDS.flatMap((name) => form[name].map(({ value }) => `${name}: ${value}`)),
  ];
}
