import { count } from "../../diagnostics/phrases.js";
import { matches, templateOf, whyUnmatched } from "../../syntax/regex/pattern.js";
import { isList, isObject, type Data, type Json, type ScalarData } from "../../syntax/yaml/data.js";
import { divides } from "../normal/multiples.js";
import type { Kind } from "../read/schema.js";
import { formatBroken } from "./formats.js";
import { breaks, type Application } from "./outcome.js";

/** `type`, `enum` and `const`. */
export function applyToAnyValue({ schema: { checks }, value, outcome }: Application): void {
  const { data, pointer } = value;
  if (checks.type && !checks.type.some((kind) => isOfKind(data, kind))) {
    outcome.mistakes.push({ pointer, kind: "type", kinds: checks.type });
  }
  for (const values of [checks.enum, checks.const === undefined ? undefined : [checks.const]]) {
    if (!values || values.some((each) => equals(data, each) === true)) continue;
    if (values.some((each) => equals(data, each) === undefined)) outcome.doubts.push({ pointer });
    else outcome.mistakes.push({ pointer, kind: "value", values, rules: [] });
  }
}

function isOfKind(data: Data, kind: Kind): boolean {
  if (data.kind !== "scalar") return kind === (data.kind === "list" ? "array" : "object");
  const { value } = data;
  if (typeof value === "bigint") return kind === "integer" || kind === "number";
  if (typeof value !== "number") return kind === (value === null ? "null" : typeof value);
  return kind === "integer" ? Number.isInteger(value) : kind === "number" && Number.isFinite(value);
}

/** Nothing where it depends on a value that is not known. */
function equals(data: Data, json: Json | undefined): boolean | undefined {
  if (json === undefined) return false;
  if (data.unknown) return undefined;
  if (data.kind === "scalar") {
    return (typeof data.value === "bigint" ? Number(data.value) : data.value) === json;
  }
  let parts: (boolean | undefined)[] = [false];
  if (data.kind === "list" && isList(json) && json.length === data.items.length) {
    parts = data.items.map((item, index) => equals(item, json[index]));
  } else if (
    data.kind === "mapping" &&
    isObject(json) &&
    Object.keys(json).length === data.entries.size
  ) {
    parts = [...data.entries].map(
      ([key, { value }]) => Object.hasOwn(json, key) && equals(value, json[key]),
    );
  }
  return parts.includes(false) ? false : parts.includes(undefined) ? undefined : true;
}

export function applyToScalar(application: Application, { value }: ScalarData): void {
  if (value === null || typeof value === "boolean") return;
  if (typeof value === "string") applyToString(application, value);
  else if (Number.isFinite(Number(value))) applyToNumber(application, value);
  const { format } = application.schema.checks;
  const rule = format !== undefined && application.assertsFormats && formatBroken(format, value);
  if (rule) breaks(application, rule);
}

function applyToNumber(application: Application, exact: number | bigint): void {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } =
    application.schema.checks;
  // The schema's own numbers are doubles.
  const value = Number(exact);
  if (maximum !== undefined && value > maximum) breaks(application, `be at most ${maximum}`);
  if (minimum !== undefined && value < minimum) breaks(application, `be at least ${minimum}`);
  if (exclusiveMaximum !== undefined && value >= exclusiveMaximum) {
    breaks(application, `be less than ${exclusiveMaximum}`);
  }
  if (exclusiveMinimum !== undefined && value <= exclusiveMinimum) {
    breaks(application, `be more than ${exclusiveMinimum}`);
  }
  if (multipleOf !== undefined && !divides(multipleOf, exact)) {
    breaks(application, `be a multiple of ${multipleOf}`);
  }
}

function applyToString(application: Application, text: string): void {
  const { schema, outcome, value } = application;
  const { minLength = 0, maxLength = Infinity, pattern } = schema.checks;
  const length = minLength > 0 || maxLength < Infinity ? Array.from(text).length : 0;
  if (length > maxLength) breaks(application, `be at most ${count(maxLength, "character")} long`);
  if (length < minLength) breaks(application, `be at least ${count(minLength, "character")} long`);
  if (pattern === undefined) return;

  const { pointer } = value;
  const isMatch = matches(pattern, text);
  if (isMatch === undefined) outcome.doubts.push({ pointer, reason: whyUnmatched(pattern) });
  if (isMatch === false) {
    const form = templateOf(pattern);
    const rule = form === undefined ? `match the pattern ${pattern}` : `have the form ${form}`;
    outcome.mistakes.push({ pointer, kind: "value", values: [], rules: [rule], isOfForm: true });
  }
}
