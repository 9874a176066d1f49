import { byLocale } from "../../diagnostics/order.js";
import { valueName, type Schema } from "../../schema/read/schema.js";
import type { Layout } from "../../stages/compile/compile.js";
import { LATEST_DRAFT } from "../../stages/compile/drafts.js";
import type { Texts } from "../../stages/compile/texts.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import { isNullable, itemsOf, OWN_KEYWORDS } from "./source.js";

/** The compiled schema as that repository publishes it. */
export const LAYOUT: Layout = {
  keepsUnused: true,

  wording: (texts) => (keywords, schema, property) => {
    for (const keyword of OWN_KEYWORDS) keywords.delete(keyword);
    const text = texts.of(schema, property);
    if (!property) {
      if (text !== schema.description && text !== undefined) keywords.set("description", text);
      return;
    }
    const isRequired = property.holder.checks.required?.includes(property.key) === true;
    const parts = [text, ...valueLines(schema, texts), lastSentence(schema, isRequired)];
    keywords.set(
      "description",
      parts.map((part) => (part ? part.replace(/\n?$/, "\n") : "")).join(""),
    );
  },

  print({ title, ...top }, definitions) {
    const own = Object.entries(top).filter(
      ([keyword]) => keyword !== "$schema" && keyword !== "$id",
    );
    const $defs = Object.fromEntries(definitions.toSorted(([a], [b]) => byLocale(a, b)));
    return jsonText(
      { $schema: LATEST_DRAFT, title, ...Object.fromEntries(own), $defs },
      { indent: 2 },
    );
  },
};

function valueLines(property: Schema, texts: Texts): string[] {
  const type = (itemsOf(property) ?? property).ref;
  if (!type?.checks.enum) return [];
  const described = texts.ofEnumValues(type);
  const lines = type.checks.enum
    .map((value, index) => [valueName(value), described[index] ?? ""] as const)
    .sort(([a], [b]) => byLocale(a, b))
    .map(([name, text]) => `* ${name}: ${text}\n`);
  return ["Values include:", ...lines];
}

function lastSentence(property: Schema, isRequired: boolean): string | undefined {
  const { defaultBehavior: omitted, nullBehavior: nulled } = property;
  if (isRequired) {
    if (!isNullable(property)) return "Property is required and must be non-null.";
    return nulled && `Property must be present, but if null ${nulled}.`;
  }
  if (omitted === undefined) return undefined;
  if (nulled !== undefined) return `If omitted, ${omitted}. If present and null, ${nulled}.`;
  return `If omitted${isNullable(property) ? " or null" : ""}, ${omitted}.`;
}
