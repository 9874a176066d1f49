import { series } from "../diagnostics/wording.js";
import {
  branches,
  conjuncts,
  KINDS,
  type Checks,
  type Kind,
  type Schema,
} from "../schema/schema.js";
import type { Json } from "../yaml/data.js";
import type { Model } from "./model.js";
import type { Type } from "./types.js";
import { checksOf, defaultOf, essenceOf, kindsOf } from "./value.js";

/** Words about a value, in pieces that each output sets its own way: prose, code, a linked type. */
export type Phrase = readonly (string | { readonly code: string; readonly href?: string } | Type)[];

export interface Fact {
  /** Starts with a capital, so that in a comment it is not taken for YAML. */
  readonly label: string;
  readonly phrase: Phrase;
}

export function phraseText(phrase: Phrase): string {
  return phrase
    .map((piece) => (typeof piece === "string" ? piece : "code" in piece ? piece.code : piece.name))
    .join("");
}

/** A value as it would be written in a configuration, on one line. */
export function literal(value: Json): string {
  const readsAsItself =
    typeof value === "string" &&
    /^[\p{L}_/](?:[\p{L}\p{N}_./@+=-]|:(?=\S))*$/u.test(value) &&
    !/^(true|false|null)$/i.test(value);
  return readsAsItself ? value : JSON.stringify(value);
}

export function defaultText(schema: Schema): string | undefined {
  const value = defaultOf(schema);
  return value === undefined ? undefined : literal(value);
}

const KIND_NAMES: Partial<Record<Kind, string>> = { object: "mapping", array: "list" };

/** `integer or null`, in YAML's words. */
export function kindsText(kinds: readonly Kind[]): string {
  if (KINDS.every((kind) => kinds.includes(kind))) return "any";
  const shown = kinds.filter((kind) => kind !== "integer" || !kinds.includes("number"));
  return (
    series(
      shown.map((kind) => KIND_NAMES[kind] ?? kind),
      "or",
    ) || "none"
  );
}

/** What a value is: `integer or null`, `list of SpanProcessor`. */
export function formOf(model: Model, schema: Schema, within?: Type): Phrase {
  const visiting = new Set<Schema>();
  let budget = MAX_FORM_PARTS;

  function form(each: Schema): Phrase {
    const type = model.types?.owners.get(each);
    if (type && (type !== within || visiting.has(each))) return [type];
    if (visiting.has(each) || budget-- < 0) return [kindsText(kindsOf(each))];
    visiting.add(each);
    const phrase = spelt(each);
    visiting.delete(each);
    return phrase;
  }

  function spelt(each: Schema): Phrase {
    const kinds = kindsOf(each);
    const says = (phrase: Phrase): boolean => phraseText(phrase) !== "any";
    const named = conjuncts(each).map(form).filter(says);
    const lead = each.properties.size > 0 ? ["mapping, also with the keys of "] : [];
    if (named.length > 0) return [...lead, ...joined(named, " and ")];
    const options = branches(each).map((branch) => [...form(branch), ...aside(branch)]);
    if (options.length > 0 && options.every(says)) return joined(options, " or ");

    const inner = (name: string, part: Schema | undefined): Phrase => {
      const phrase = part && !part.never ? [...form(part), ...aside(part)] : ["any"];
      const grouped = phraseText(phrase).includes(" or ") ? ["(", ...phrase, ")"] : phrase;
      return says(phrase) ? [`${name} of `, ...grouped] : [name];
    };
    const others = [...each.patternProperties.values(), each.additionalProperties];
    const [values, differing] = others.filter((other) => other && !other.never);
    const tuple = joined(each.prefixItems.map(form), ", ", false);
    const list = tuple.length > 0 ? ["list [", ...tuple, "]"] : inner("list", each.items);
    const mapping = inner("mapping", each.properties.size > 0 || differing ? undefined : values);
    if (kindsText(kinds) === "any") {
      if (each.properties.size > 0 || mapping.length > 1) return mapping;
      return list.length > 1 ? list : ["any"];
    }
    const scalars = kinds.filter((kind) => kind !== "object" && kind !== "array");
    const forms = [
      kinds.includes("object") ? mapping : [],
      kinds.includes("array") ? list : [],
      scalars.length > 0 || kinds.length === 0 ? [kindsText(scalars)] : [],
    ];
    return joined(forms, " or ");
  }

  /** The constraints of a branch or an item, which no other line would show. */
  function aside(each: Schema): Phrase {
    const owner = model.types?.owners.get(each);
    if (each.ref ?? (owner && owner !== within)) return [];
    const facts = constraintsOf(each).map((f) => [`${f.label.toLowerCase()}: `, ...f.phrase]);
    return facts.length > 0 ? [" (", ...joined(facts, "; "), ")"] : [];
  }

  return form(schema);
}

/** Unnamed schemas that share their parts can spell out to a length that is exponential. */
const MAX_FORM_PARTS = 40;

export function joined(phrases: readonly Phrase[], separator: string, distinct = true): Phrase {
  const texts = phrases.map(phraseText);
  return phrases
    .filter((phrase, i) => phrase.length > 0 && (!distinct || texts.indexOf(texts[i] ?? "") === i))
    .flatMap((phrase, index) => (index === 0 ? phrase : [separator, ...phrase]));
}

/** A value's constraints, other than its type and its enum values. */
export function constraintsOf(schema: Schema): Fact[] {
  const checks = checksOf(schema);
  const facts: Fact[] = [];
  const add = (label: string, text: string | undefined, as: "prose" | "code" = "prose"): void => {
    if (text) facts.push({ label, phrase: [as === "code" ? { code: text } : text] });
  };
  for (const { remote } of essenceOf(schema)) {
    const href = /^https?:\/\//i.test(remote ?? "") ? remote : undefined;
    if (remote !== undefined) facts.push({ label: "Defined at", phrase: [{ code: remote, href }] });
  }
  add("Always", checks.const === undefined ? undefined : literal(checks.const), "code");
  add("Range", range(checks));
  add("Multiple of", checks.multipleOf?.toString());
  add("Length", span(checks.minLength || undefined, checks.maxLength));
  const patterns = essenceOf(schema).map((each) => each.checks.pattern);
  for (const pattern of new Set(patterns)) add("Pattern", pattern, "code");
  add("Format", checks.format, "code");
  const items = span(checks.minItems || undefined, checks.maxItems);
  add("Items", [items, checks.uniqueItems && "all different"].filter(Boolean).join(", "));
  add("Keys", span(checks.minProperties || undefined, checks.maxProperties));
  const names = essenceOf(schema).find((each) => each.propertyNames)?.propertyNames;
  add("Key pattern", names && checksOf(names).pattern, "code");
  for (const [key, needed] of Object.entries(checks.dependentRequired ?? {})) {
    const others = joined(
      needed.map((code) => [{ code }]),
      ", ",
    );
    facts.push({ label: "Together", phrase: [{ code: key }, " needs ", ...others] });
  }
  return facts;
}

function range({ minimum, maximum, exclusiveMinimum, exclusiveMaximum }: Checks): string {
  const above = exclusiveMinimum === undefined ? "" : `more than ${exclusiveMinimum}`;
  const below = exclusiveMaximum === undefined ? "" : `less than ${exclusiveMaximum}`;
  return [above, span(minimum, maximum), below].filter(Boolean).join(", ");
}

function span(least: number | undefined, most: number | undefined): string {
  if (least === undefined) return most === undefined ? "" : `at most ${most}`;
  if (most === undefined) return `at least ${least}`;
  return least === most ? `exactly ${least}` : `${least} to ${most}`;
}
