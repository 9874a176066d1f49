import { Pair, Scalar, stringify, YAMLMap, YAMLSeq, type Node, type ScalarTag } from "yaml";
import { Refusal } from "../../diagnostics/refusal.js";
import { locate, type Source } from "../../syntax/text/source.js";
import { escapeUnprintable, UNPRINTABLE } from "../../syntax/yaml/write.js";
import { kindOfTag, typed } from "../../syntax/yaml/core-schema.js";
import type { Data, ScalarData } from "../../syntax/yaml/data.js";

/** The resolved documents: a YAML stream that 1.1 and 1.2 read alike, or one JSON value after another. */
export function printDocuments(
  documents: readonly { readonly source: Source; readonly data: Data }[],
  format: "json" | "yaml",
): string {
  const options = {
    lineWidth: 0,
    compat: "yaml-1.1",
    doubleQuotedAsJSON: true,
    customTags: [NUMERAL],
  };
  const text =
    format === "json"
      ? documents.map(({ source, data }) => `${json(source, data, "")}\n`).join("")
      : documents.map(({ data }) => stringify(nodeOf(data), options)).join("---\n");
  return escapeUnprintable(text);
}

/** `JSON.stringify` would lose the digits of a large integer and the order of numeric keys. */
function json(source: Source, data: Data, indent: string): string {
  if (data.kind === "scalar") return jsonScalar(source, data);
  const inner = `${indent}  `;
  const members =
    data.kind === "list"
      ? data.items.map((item) => json(source, item, inner))
      : [...data.entries].map(
          ([k, { value }]) => `${JSON.stringify(k)}: ${json(source, value, inner)}`,
        );
  const body = members.length > 0 ? `\n${inner}${members.join(`,\n${inner}`)}\n${indent}` : "";
  return data.kind === "list" ? `[${body}]` : `{${body}}`;
}

function jsonScalar(source: Source, { value, text, offset }: ScalarData): string {
  if (typeof value === "bigint") return value.toString();
  if (typeof value !== "number") return JSON.stringify(value);
  if (/^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text)) return text;
  if (Number.isFinite(value)) return String(value);
  const message = "JSON has no infinity and no NaN. Use --print yaml.";
  throw new Refusal("usage", message, locate(source, offset));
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
    isFloat && Number.isFinite(value) ? new Numeral(floatText(text, value)) : value,
  );
}

function stringNode(text: string): Scalar {
  // `=` and `<<` are types of their own in YAML 1.1, and its readers differ on dates and numbers.
  const isRisky =
    /^(=|<<|[-+.]?\d[\d_.:eE+-]*|\d{4}-\d\d?-\d\d?[Tt\s].*)$|\t/.test(text) &&
    !/^\d+(\.\d+){2,}$/.test(text);
  const needsQuotes = isRisky || text.search(UNPRINTABLE) >= 0 || typed(text, "1.1") !== text;
  return Object.assign(new Scalar(text), needsQuotes && { type: Scalar.QUOTE_DOUBLE });
}

/** With its digits as they were written. YAML 1.1 wants a point in a float, and a sign in its exponent. */
function floatText(written: string, value: number): string {
  const form = /^([-+]?)(\d*)\.?(\d*)(?:e([-+]?)(\d+))?$/i;
  const [, sign, whole, fraction, powerSign, power] =
    (Number(written) === value ? form.exec(written) : undefined) ?? form.exec(String(value)) ?? [];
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
