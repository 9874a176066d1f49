import { quote, series } from "../../diagnostics/phrases.js";
import { kindsText } from "../../model/facts.js";
import { closure, conjuncts, type Schema } from "../../schema/schema.js";
import type { Json } from "../../yaml/data.js";
import { nameOf, tagsOf, valuesOf, type Branch, type Condition } from "../normal/choices.js";
import {
  allowsAnything,
  allowsNothing,
  jsonTypesOf,
  statedKinds,
  type NormalForm,
} from "../normal/form.js";
import { boundOf, ENDS, EXACT_KEYWORDS, itemAt, valuesOfKeyword } from "../normal/keywords.js";
import { entriesOf, schemasOf } from "../normal/properties.js";
import type { Term } from "../pair/difference.js";

/** A term in a few words. One that is missing has none. */
export function termText(term: Term): string {
  if (typeof term !== "object") return term ?? "";
  if ("json" in term) return JSON.stringify(term.json);
  if ("values" in term) return listText(term.values, "or") || "nothing";
  if ("schemas" in term) return valueText(term.schemas);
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
function branchText({ schema, form: own }: Branch): string {
  // A branch can take several types, and must read the same for each.
  const forms = jsonTypesOf([schema]).map((type) => own.all.of([schema], type));
  const kinds = kindsText(statedKinds([schema]));
  const marks = [...new Set(forms.flatMap(marksOf))].join(", ");
  return nameOf(own) ?? (kinds === "any" && marks ? marks : marks ? `${kinds}, ${marks}` : kinds);
}

/** What a form asks, in a few words. */
function marksOf(form: NormalForm): string[] {
  const { declared, required } = entriesOf(form);
  const values = valuesOf(form);
  const tags = tagsOf(form).map(([key, listed]) => `${key}: ${listText(listed, "or")}`);
  const keys = [...(required.size > 0 ? required : declared).keys()];
  const items = schemasOf(itemAt(form, Infinity));
  return [
    ...(values.length > 0 ? [listText(values, "or")] : []),
    ...(tags.length > 0 || keys.length === 0 ? tags : [`with ${listText(keys, "and")}`]),
    ...(items.length > 0 ? [`of ${valueText(items)}`] : []),
    ...ENDS.flatMap((end) => boundOf(form, end) ?? []).map((l) => `${l.keyword}: ${l.value}`),
    ...EXACT_KEYWORDS.flatMap((keyword) =>
      valuesOfKeyword(form, keyword).map(({ value }) => `${keyword}: ${String(value)}`),
    ),
  ];
}

function conditionText({ keyword, test, by }: Condition): string {
  if (typeof test === "string") return `${keyword} for ${quote(test)}`;
  // A condition is met again for each type, and must read the same for all.
  const schemas = [keyword === "if" ? by.if : by.not].filter((each) => !!each);
  const marks = jsonTypesOf(schemas).flatMap((type) => marksOf(test.all.of(schemas, type)));
  const words = nameOf(test) ?? [...new Set(marks)].join(", ");
  return words ? `"${keyword}" (${words})` : `"${keyword}"`;
}
