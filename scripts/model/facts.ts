import { series } from "../diagnostics/phrases.js";
import { flattenSchema } from "../schema/normal/flatten.js";
import { admits, kindOf, kindsOf } from "../schema/normal/json-types.js";
import {
  branches,
  closure,
  conjuncts,
  KINDS,
  listedBy,
  type Checks,
  type Kind,
  type Schema,
} from "../schema/read/schema.js";
import type { Data, Json } from "../syntax/yaml/data.js";
import type { Model } from "./model.js";
import type { Type } from "./types.js";
import { checksOf, defaultOf, enumValuesOf } from "./value.js";

/** Words about a value, in pieces that each output sets its own way: prose, code, a linked type. */
export type Phrase = readonly (string | { readonly code: string; readonly href?: string } | Type)[];

export interface Fact {
  /** Starts with a capital, so that in a comment it is not taken for YAML. */
  readonly label: string;
  readonly phrase: Phrase;
  /** Label and phrase are one sentence, with no colon between them. */
  readonly runsOn?: boolean;
}

export function factText({ label, phrase, runsOn }: Fact): string {
  return `${label}${runsOn ? "" : ":"} ${phraseText(phrase)}`.trimEnd();
}

export function codes(texts: readonly string[], separator: string): Phrase {
  return joined(
    texts.map((code) => [{ code }]),
    separator,
  );
}

/** Whether a value reads better as a block of YAML than on one line. */
export function isLong(value: Json): boolean {
  return typeof value === "string"
    ? value.trim().includes("\n")
    : JSON.stringify(value).length > 60;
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

/** The same for data of a file, whose numbers keep their spelling: `0644` is not 644 to every reader. */
export function literalOf(data: Data, isInner = false): string {
  if (data.kind === "list") return `[${data.items.map((item) => literalOf(item, true)).join()}]`;
  if (data.kind === "mapping") {
    return `{${[...data.entries].map(([key, { value }]) => `${JSON.stringify(key)}:${literalOf(value, true)}`).join()}}`;
  }
  const { value, text } = data;
  if (typeof value === "number" || typeof value === "bigint") return text;
  return isInner ? JSON.stringify(value) : literal(value);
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
export function typePhrase(model: Model, schema: Schema, within?: Type): Phrase {
  const visiting = new Set<Schema>();
  // The constraints of these are shown beside the form, or further out in it.
  const told = new Set(flattenSchema(schema));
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
    const constants = branches(each).filter(({ checks }) => checks.const !== undefined);
    const option = (branch: Schema): Phrase => {
      if (branch.checks.const === undefined) return withAside(branch);
      return constants.length > 1
        ? [kindsText(kindsOf(branch))]
        : [{ code: literal(branch.checks.const) }];
    };
    const inner = (name: string, part: Schema | undefined): Phrase => {
      const phrase = part && !part.never ? withAside(part) : ["any"];
      const grouped = phraseText(phrase).includes(" or ") ? ["(", ...phrase, ")"] : phrase;
      return says(phrase) ? [`${name} of `, ...grouped] : [name];
    };
    if (named.length > 0) {
      const items = each.items ? [", as a ", ...inner("list", each.items)] : [];
      return [...lead, ...joined(named, " and "), ...items];
    }
    const options = branches(each).map(option);
    const isMapping = each.properties.size > 0 && kindsText(kinds) === "mapping";
    if (options.length > 0 && options.every(says) && !isMapping) return joined(options, " or ");

    const values = soleValueOf(each);
    const tuple = joined(each.prefixItems.map(form), ", ", false);
    const list = tuple.length > 0 ? ["list [", ...tuple, "]"] : inner("list", each.items);
    const mapping = inner("mapping", values);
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
  function withAside(each: Schema): Phrase {
    const owner = model.types?.owners.get(each);
    if (each.ref ?? (told.has(each) || (owner && owner !== within))) return form(each);
    for (const part of flattenSchema(each)) told.add(part);
    return [...form(each), ...aside(each)];
  }

  return form(schema);
}

function aside(schema: Schema): Phrase {
  const facts = constraintsOf(schema).map((f) => [`${f.label.toLowerCase()}: `, ...f.phrase]);
  return facts.length > 0 ? [" (", ...joined(facts, "; "), ")"] : [];
}

/** What every value of a mapping is, where its keys are all alike. */
export function soleValueOf({
  properties,
  patternProperties,
  additionalProperties: others,
}: Schema): Schema | undefined {
  const [only, another] = [...patternProperties.values(), others].filter(
    (each) => each && !each.never,
  );
  return properties.size === 0 && !another && others ? only : undefined;
}

/** All that a schema asks of a value: its listed values, or its form and constraints. */
export function valuePhrase(model: Model, schema: Schema): Phrase {
  const listed = listedBy(checksOf(schema));
  if (listed) return codes(listed.map(literal), " or ");
  const form = typePhrase(model, schema);
  return [...(phraseText(form) === "any" ? ["a value"] : form), ...aside(schema)];
}

/** That a union lists some values, and allows others of their kind too. */
export function openValues(schema: Schema): Fact[] {
  const kinds = enumValuesOf(schema).flatMap(({ value }) =>
    typeof value === "string" || typeof value === "number" ? kindOf(value) : [],
  );
  const lists = (each: Schema): boolean =>
    closure([each], conjuncts).some(({ checks }) => listedBy(checks));
  const unions = closure([schema], (each) =>
    lists(each) ? [] : [...conjuncts(each), ...branches(each)],
  );
  const free = unions
    .filter((each) => !lists(each))
    .flatMap(branches)
    .filter(
      (each) =>
        enumValuesOf(each).length === 0 &&
        closure([each], conjuncts).every((part) => branches(part).length === 0),
    );
  const kind = kinds.find((each) => free.some((branch) => admits(kindsOf(branch), each)));
  if (kind === undefined) return [];
  const isAny = free.some(
    (branch) => admits(kindsOf(branch), kind) && constraintsOf(branch).length === 0,
  );
  return [
    {
      label: "Other values",
      phrase: [isAny ? `any other ${kind}` : `another ${kind}, as its type allows`],
    },
  ];
}

export function examplesOf(schema: Schema, isOwn: (part: Schema) => boolean = () => true): Json[] {
  return flattenSchema(schema)
    .filter(isOwn)
    .flatMap(({ examples }) => examples ?? []);
}

/** What a schema notes of a value without asking anything. */
export function notesOf(
  schema: Schema,
  isOwn?: (part: Schema) => boolean,
  fits: (example: Json) => boolean = () => true,
): Fact[] {
  const access = flattenSchema(schema).find((each) => each.access)?.access;
  const examples = examplesOf(schema, isOwn).filter(fits).map(literal);
  return [
    ...(access ? [{ label: "Access", phrase: [access] }] : []),
    ...(examples.length > 0
      ? [{ label: examples.length > 1 ? "Examples" : "Example", phrase: codes(examples, ", ") }]
      : []),
  ];
}

/** Unnamed schemas that share their parts can spell out to a length that is exponential. */
const MAX_FORM_PARTS = 40;

export function joined(phrases: readonly Phrase[], separator: string, distinct = true): Phrase {
  const texts = new Set<string>();
  return phrases
    .filter(
      (phrase) =>
        phrase.length > 0 && (!distinct || texts.size < texts.add(phraseText(phrase)).size),
    )
    .flatMap((phrase, index) => (index === 0 ? phrase : [separator, ...phrase]));
}

/** A value's constraints, other than its type and its enum values. */
export function constraintsOf(schema: Schema): Fact[] {
  const checks = checksOf(schema);
  const facts: Fact[] = [];
  const add = (label: string, text: string | undefined, as: "prose" | "code" = "prose"): void => {
    if (text) facts.push({ label, phrase: [as === "code" ? { code: text } : text] });
  };
  for (const { remote } of flattenSchema(schema)) {
    const href = /^https?:\/\//i.test(remote ?? "") ? remote : undefined;
    if (remote !== undefined) facts.push({ label: "Defined at", phrase: [{ code: remote, href }] });
  }
  add("Always", checks.const === undefined ? undefined : literal(checks.const), "code");
  add("Range", range(checks));
  add("Multiple of", checks.multipleOf?.toString());
  add("Length", span(checks.minLength || undefined, checks.maxLength));
  const patterns = flattenSchema(schema).map((each) => each.checks.pattern);
  for (const pattern of new Set(patterns)) add("Pattern", pattern, "code");
  add("Format", checks.format, "code");
  const items = span(checks.minItems || undefined, checks.maxItems);
  add("Items", [items, checks.uniqueItems && "all different"].filter(Boolean).join(", "));
  add("Keys", span(checks.minProperties || undefined, checks.maxProperties));
  const names = flattenSchema(schema).find((each) => each.propertyNames)?.propertyNames;
  add("Key pattern", names && checksOf(names).pattern, "code");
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
