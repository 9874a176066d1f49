import { matches, whyUnmatched } from "../../syntax/regex/pattern.js";
import { comparable, isNumeric, type Numeric } from "../../syntax/text/numbers.js";
import {
  exactValue,
  isList,
  isObject,
  type Data,
  type Json,
  type ScalarData,
} from "../../syntax/yaml/data.js";
import { kindOf } from "../normal/json-types.js";
import { divides } from "../normal/multiples.js";
import { NUMBER_BOUNDS, type Kind } from "../read/schema.js";
import { hasFormat } from "./formats.js";
import { applyBounds, fails, type Application } from "./outcome.js";

/** `type`, `enum` and `const`. */
export function applyToAnyValue({ schema: { checks }, value, outcome }: Application): void {
  const { data } = value;
  if (checks.type && !checks.type.some((kind) => isOfKind(data, kind))) {
    outcome.mistakes.push({ pointer: value.pointer, kind: "type", kinds: checks.type });
  }
  if (!checks.enum && checks.const === undefined) return;
  for (const values of [checks.enum, checks.const === undefined ? undefined : [checks.const]]) {
    if (!values || values.some((each) => equals(data, each) === true)) continue;
    if (values.some((each) => equals(data, each) === undefined))
      outcome.doubts.push({ pointer: value.pointer });
    else outcome.mistakes.push({ pointer: value.pointer, kind: "value", values, constraints: [] });
  }
}

function isOfKind(data: Data, kind: Kind): boolean {
  if (data.kind !== "scalar") return kind === (data.kind === "list" ? "array" : "object");
  const { value } = data;
  // JSON has no `.inf` and no `.nan`.
  if (typeof value === "number" && !Number.isFinite(value)) return false;
  return kind === kindOf(value) || (kind === "number" && isNumeric(value));
}

/** Undefined if it depends on a value that is not known. */
function equals(data: Data, json: Json | undefined): boolean | undefined {
  if (json === undefined) return false;
  if (data.unknown) return undefined;
  if (data.kind === "scalar") return comparable(exactValue(data)) === comparable(json);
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

export function applyToScalar(application: Application, scalar: ScalarData): void {
  const value = exactValue(scalar);
  if (value === null || typeof value === "boolean") return;
  if (typeof value === "string") applyToString(application, value);
  else if (isOfKind(scalar, "number")) applyToNumber(application, value);
  const { checks, format: own } = application.schema;
  if (checks.format === undefined || !application.assertsFormats) return;
  if (!(own?.test(value) ?? hasFormat(value, checks.format)))
    fails(application, { keyword: "format", value: checks.format, example: own?.example });
}

function applyToNumber(application: Application, value: Numeric): void {
  applyBounds(application, value, NUMBER_BOUNDS);
  const { multipleOf } = application.schema.checks;
  if (multipleOf !== undefined && !divides(multipleOf, value))
    fails(application, { keyword: "multipleOf", value: multipleOf });
}

function applyToString(application: Application, text: string): void {
  const { schema, outcome, value } = application;
  const { minLength, maxLength, pattern } = schema.checks;
  // A length counts code points, and `text.length` would count an emoji twice.
  if (minLength !== undefined || maxLength !== undefined)
    applyBounds(application, Array.from(text).length, ["maxLength", "minLength"]);
  if (pattern === undefined) return;

  const isMatch = matches(pattern, text);
  if (isMatch === undefined)
    outcome.doubts.push({ pointer: value.pointer, reason: whyUnmatched(pattern) });
  if (isMatch === false) fails(application, { keyword: "pattern", value: pattern });
}
