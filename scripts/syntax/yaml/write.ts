import { Pair, Scalar, stringify, YAMLMap, YAMLSeq, type Node, type ScalarTag } from "yaml";
import { isNumeric, type Numeric } from "../text/numbers.js";
import { kindOfTag, typed } from "./core-schema.js";
import { fromJson, isList, isObject, type Data, type Json } from "./data.js";

/** Writes values as YAML that versions 1.1 and 1.2 read alike. */

/** What YAML 1.1 takes for a line break, and what no version allows as it is. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** For a text in which these stand only in double quotes, where YAML and JSON have this escape. */
export function escapeUnprintable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A value on one line: `auto`, `"off"`, `[1,"a"]`. */
export function inlineYaml(value: Json): string {
  return inline(fromJson(value), false);
}

/** The same for data of a file, whose plain scalars keep their spelling: readers differ on `0644` and `off`. */
export function inlineAsWritten(data: Data): string {
  return inline(data, true);
}

const WORD = /^[\p{L}_/](?:[\p{L}\p{N}_./@+=-]|:(?=\S))*$/u;

function inline(data: Data, keepsSpelling: boolean, isInner = false): string {
  const inner = (each: Data): string => inline(each, keepsSpelling, true);
  const quoted = (text: string): string => escapeUnprintable(JSON.stringify(text));
  if (data.kind === "list") return `[${data.items.map(inner).join()}]`;
  if (data.kind === "mapping")
    return `{${[...data.entries].map(([key, { value }]) => `${quoted(key)}:${inner(value)}`).join()}}`;

  const { value, text, plain } = data;
  if (isNumeric(value)) return keepsSpelling ? text : numberText(value);
  if (typeof value !== "string") return String(value);
  if (keepsSpelling && plain && typed(text, "1.1") !== text) return text;
  return !isInner && WORD.test(value) && !needsQuotes(value) ? value : quoted(value);
}

function numberText(value: Numeric): string {
  const text = String(value);
  if (typeof value === "bigint") return text;
  if (!Number.isFinite(value)) return text.replace("Infinity", ".inf").replace("NaN", ".nan");
  return text.includes("e") ? floatText(text, value) : text;
}

/** A value in block style, with each scalar on one line. */
export function blockLines(value: Json): string[] {
  const isBlock = (each: Json): boolean =>
    typeof each === "object" && Object.keys(each ?? {}).length > 0;
  if (!isBlock(value)) return [inlineYaml(value)];
  if (isList(value)) {
    return value.flatMap((item) =>
      blockLines(item).map((line, index) => (index === 0 ? "- " : "  ") + line),
    );
  }
  return Object.entries(isObject(value) ? value : {}).flatMap(([key, each]) =>
    isBlock(each)
      ? [`${inlineYaml(key)}:`, ...blockLines(each).map((line) => `  ${line}`)]
      : `${inlineYaml(key)}: ${inlineYaml(each)}`,
  );
}

/** A value as a block for people to read, in which a text keeps its lines. */
export function readableLines(value: Json): string[] {
  return yamlText(fromJson(value)).trimEnd().split("\n");
}

/** Data as a whole document. */
export function yamlText(data: Data): string {
  const options = {
    lineWidth: 0,
    compat: "yaml-1.1",
    doubleQuotedAsJSON: true,
    customTags: [NUMERAL],
  };
  return escapeUnprintable(stringify(nodeOf(data), options));
}

/** An application's tag is kept, since the value means nothing without it. */
function nodeOf(data: Data): Node {
  const node = untagged(data);
  if (data.tag !== undefined && !kindOfTag(data.tag))
    node.tag = data.tag.replace(/^!!/, "tag:yaml.org,2002:");
  return node;
}

function untagged(data: Data): Node {
  if (data.kind === "list") return Object.assign(new YAMLSeq(), { items: data.items.map(nodeOf) });
  if (data.kind === "mapping") {
    const items = [...data.entries].map(
      ([key, { value }]) => new Pair(stringNode(key), nodeOf(value)),
    );
    return Object.assign(new YAMLMap(), { items });
  }
  const { value, text, tag } = data;
  if (typeof value === "string") return stringNode(value);
  const isFloat = typeof value === "number" && (tag === "!!float" || /\.|^[-+]?\d+e/i.test(text));
  return new Scalar(
    isFloat && Number.isFinite(value)
      ? new Numeral(floatText(text.replaceAll("_", ""), value))
      : value,
  );
}

function stringNode(text: string): Scalar {
  return Object.assign(new Scalar(text), needsQuotes(text) && { type: Scalar.QUOTE_DOUBLE });
}

/** Whether some reader would take the text for another value, if it stood without quotes. */
function needsQuotes(text: string): boolean {
  // `=` and `<<` are types of their own in YAML 1.1, and its readers differ on dates and numbers.
  const isRisky =
    /^(=|<<|[-+.]?\d[\d_.:eE+-]*|\d{4}-\d\d?-\d\d?[Tt\s].*)$|\t/.test(text) &&
    !/^\d+(\.\d+){2,}$/.test(text);
  return isRisky || text.search(UNPRINTABLE) >= 0 || typed(text, "1.1") !== text;
}

/** With its digits as they were written. YAML 1.1 wants a point in a float, and a sign in its exponent. */
function floatText(written: string, value: number): string {
  const parts = /^([-+]?)(\d*)\.?(\d*)(?:e([-+]?)(\d+))?$/i;
  const [, sign, whole, fraction, powerSign, power] =
    (Number(written) === value ? parts.exec(written) : undefined) ??
    parts.exec(String(value)) ??
    [];
  return `${sign ?? ""}${whole || "0"}.${fraction || "0"}${power ? `e${powerSign || "+"}${power}` : ""}`;
}

/** A float, printed as its text: as a number it would lose digits, and `1.0` its point. */
class Numeral {
  constructor(readonly text: string) {}
}

const NUMERAL: ScalarTag = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  identify: (value) => value instanceof Numeral,
  resolve: (text) => text,
  stringify: ({ value }) => (value as Numeral).text,
};
