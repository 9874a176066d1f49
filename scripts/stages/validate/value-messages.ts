import { didYouMean, longerNames } from "../../diagnostics/near-misses.js";
import { quote, series } from "../../diagnostics/phrases.js";
import { kindsInWords } from "../../model/wording/kinds.js";
import { requirementOf, stringMatching } from "../../model/wording/requirements.js";
import type { Mistake, ValueMistake } from "../../schema/evaluate/mistake.js";
import { normalForm } from "../../schema/normal/form.js";
import type { Kind } from "../../schema/read/schema.js";
import { ITEM } from "../../syntax/text/path.js";
import type { ScalarData } from "../../syntax/yaml/data.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import type { Subject } from "./subject.js";
import { substitutionOf } from "./substitution.js";

const LONGEST_SHOWN = 60;
const MOST_LISTED = 30;

export const COLON_HINT =
  'A ": " makes a mapping: for a string, leave out that space or put it all in quotes.';

export function wrongType(
  subject: Subject,
  { kinds, patterns = [] }: Extract<Mistake, { kind: "type" }>,
  hint = typeHint(subject, kinds),
): string {
  return `${subject.name} must be ${kindsInWords(kinds, patterns.map(stringMatching))}, but ${found(subject, true)}.${hint}`;
}

export function wrongValue(
  subject: Subject,
  { values, kinds = [], constraints }: ValueMistake,
): string {
  const { data } = subject;
  const listed = values.slice(0, MOST_LISTED).map(inlineYaml);
  if (values.length > MOST_LISTED) listed.push(`one of ${values.length - MOST_LISTED} more`);
  const ordinary = [series(listed, "or"), kindsInWords(kinds)].filter(Boolean);
  const rules = new Set(constraints.map((each) => requirementOf(each, data)));
  const must = [...ordinary.map((each) => `be ${each}`), ...rules].join(", or ");
  if (data.kind !== "scalar" && values.length === 0) {
    const isEmpty = (data.kind === "list" ? data.items.length : data.entries.size) === 0;
    const canGo = isEmpty && isOptional(subject);
    return `${subject.name} must ${must}.${canGo ? " To have none, leave the key out." : ""}`;
  }

  const names = values.filter((value) => typeof value === "string");
  let hint = "";
  if (data.kind === "scalar" && !substitutionOf(data)?.secret && names.length > 0) {
    if (names.includes(data.text)) hint = quotesHint(data);
    else if (data.value === null)
      hint = ` Give it a value${isOptional(subject) ? ", or leave the key out" : ""}.`;
    else hint = didYouMean(data.text, names) || longFormHint(data.text, names);
  }
  // Where a value is no expression, it was likely meant as the ordinary kind beside that.
  if (values.length === 0 || (hint === "" && kinds.includes("object")))
    hint = typeHint(subject, kinds);
  return `${subject.name} must ${must}, but ${found(subject, values.length === 0 && kinds.length > 0)}.${hint}`;
}

function isOptional({ key, parent }: Subject): boolean {
  return key !== undefined && parent?.shape.requires(key) === false;
}

/** Completes "but ...", and never with a variable's value. */
function found({ data }: Subject, withKind: boolean): string {
  if (data.kind !== "scalar") return `it is a ${data.kind}`;
  const substituted = substitutionOf(data);
  const { value, text } = data;
  if (substituted?.secret) {
    return `${substituted.written} gives ${withKind ? `a ${kindName(data)} value` : "something else"}`;
  }
  if (substituted && text === "") return `${substituted.written} is unset or empty`;
  if (value === null) return text === "" ? "it has no value" : "it is null";
  const short = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  const shown = typeof value === "string" ? quote(short) : short;
  return withKind ? `it is the ${kindName(data)} ${shown}` : `it is ${shown}`;
}

function kindName({ value }: ScalarData): string {
  if (value === null) return "null";
  if (typeof value === "number" && !Number.isFinite(value)) return "non-finite number";
  return typeof value === "bigint" ? "number" : typeof value;
}

function typeHint({ data, shape, key }: Subject, kinds: readonly Kind[]): string {
  const wants = (kind: Kind): boolean => kinds.includes(kind);
  if (data.kind === "list") {
    const hasMappings = data.items.some(({ kind }) => kind === "mapping");
    if (!wants("object")) return "";
    if (hasMappings) return " Leave out the dashes.";
    return shape.properties.size > 0
      ? ` It takes ${someOf([...shape.properties.keys()])}.`
      : ' Write each item as a key, with no dash and a ":" after it.';
  }
  if (data.kind === "mapping") {
    if (!wants("array"))
      return wants("string") && data.entries.size === 1 && key === undefined
        ? ` ${COLON_HINT}`
        : "";
    const item = shape.below(ITEM);
    const fits = [...data.entries.keys()].some((each) => item.properties.has(each));
    if (fits || item.properties.size === 0) return ' Start each item with "- ".';
    return ` Each item starts with "- " and has keys such as ${someOf([...item.properties.keys()])}.`;
  }
  const substituted = substitutionOf(data);
  if (data.value === null) {
    if (substituted) return ` Set it, or give a default as in \${NAME:-default}.`;
    if (key === undefined) return "";
    const needed = [...shape.properties.keys()].filter((each) => shape.requires(each));
    if (wants("object") && needed.length > 0)
      return ` It needs ${series(needed.map(quote), "and")}.`;
    if (wants("object")) {
      const isEmptyAllowed = shape.declarations.every(
        (each) => !normalForm(each, "object").minimum,
      );
      const such =
        shape.properties.size > 0 ? `, such as ${someOf([...shape.properties.keys()])}` : "";
      return isEmptyAllowed
        ? " Indent its settings under it, or write {}."
        : ` Indent a key under it${such}.`;
    }
    if (!wants("array")) return " Give it a value.";
    const isEmptyAllowed = shape.declarations.every((each) => !normalForm(each, "array").minimum);
    const keys = [...shape.below(ITEM).properties.keys()];
    const such = keys.length > 0 ? ` An item has keys such as ${someOf(keys)}.` : "";
    return ` Give it an item that starts with "- ", or ${isEmptyAllowed ? "write []" : "leave the key out"}.${such}`;
  }
  const ofCollection = wants("array")
    ? ' Start each item with "- ".'
    : wants("object") && shape.properties.size > 0
      ? ` As a mapping, it takes ${someOf([...shape.properties.keys()])}.`
      : "";
  if (typeof data.value !== "string") return wants("string") ? quotesHint(data) : ofCollection;

  const isNumber = wants("integer") && /^-?\d+$/.test(data.text);
  const isDecimal = wants("number") && /^-?\d+(\.\d+)?$/.test(data.text);
  const isFlag = wants("boolean") && /^(true|false)$/.test(data.text);
  if (!data.plain && (isNumber || isDecimal || isFlag)) return " Leave out the quotes.";
  if (wants("boolean")) return " Write true or false.";
  if (substituted?.secret) return "";
  const isChoice = shape.properties.has(data.text) || shape.extensionPoint !== undefined;
  if (wants("object") && isChoice) return ` Write it as a key: ${quote(`${data.text}:`)}.`;
  if ((wants("integer") || wants("number")) && /^\d+ ?[a-z]+$/i.test(data.text))
    return " Write it without a unit.";
  return ofCollection;
}

/** `warning` for `warn`, and `read` for `read-all`. */
function longFormHint(text: string, names: readonly string[]): string {
  const stem = names.find((name) => name.length > 2 && text.toLowerCase().startsWith(name));
  const meant = stem === undefined ? longerNames(text, names) : [stem];
  return meant.length > 0 ? ` Did you mean ${series(meant.map(quote), "or")}?` : "";
}

function quotesHint(data: ScalarData): string {
  return ` Put it in quotes: ${quote(substitutionOf(data)?.written ?? data.text)}.`;
}

export function someOf(names: readonly string[]): string {
  const shown =
    names.length > MOST_LISTED / 2 ? [...names.slice(0, MOST_LISTED / 2), "more"] : names;
  return series(shown, "and");
}
