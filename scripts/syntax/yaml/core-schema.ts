import { isScalar, Schema } from "yaml";
import { fromBigInt, type Numeric } from "../text/numbers.js";

export type ScalarValue = null | boolean | Numeric | string;
/** `go` is what Helm and kubectl read: YAML 1.1's booleans, Go's numbers, and no other type of 1.1. */
export type YamlVersion = "1.1" | "1.2" | "go";

const TAGS = {
  "1.1": new Schema({ schema: "yaml-1.1" }).tags,
  "1.2": new Schema({ schema: "core" }).tags,
};
const PREFIX = "tag:yaml.org,2002:";
const SCALAR_TYPES = ["null", "bool", "int", "float"];

/** Any other text is a string in every version, and most are. */
const MAY_BE_TYPED = /^(?:[-+.\d~]|(?:null|true|false|yes|no|on|off|y|n)?$)/i;

/** The value that this text would have, unquoted. A date is a string, as it is to JSON Schema. */
export function typed(
  text: string,
  version: YamlVersion = "1.2",
  types = SCALAR_TYPES,
): ScalarValue {
  if (!MAY_BE_TYPED.test(text)) return text;
  if (version === "go") return typedByGo(text, types);
  for (const tag of TAGS[version]) {
    if (tag.collection || !types.includes(tag.tag.slice(PREFIX.length)) || !tag.test?.test(text))
      continue;
    const resolved = tag.resolve(text, () => undefined, { intAsBigInt: true });
    const value = (isScalar(resolved) ? resolved.value : resolved) as ScalarValue;
    // The package's patterns for YAML 1.1 also take `.` and `e1` for numbers.
    if (Number.isNaN(value) && !/nan/i.test(text)) continue;
    return typeof value === "bigint" ? fromBigInt(value) : value;
  }
  return text;
}

const GO_INTEGER = /^([-+]?)(0x[\da-f]+|0b[01]+|0o?[0-7]+|[1-9]\d*)$/i;

function typedByGo(text: string, types: string[]): ScalarValue {
  if (!/^[-+\d]/.test(text)) return typed(text, /^[~a-z]/i.test(text) ? "1.1" : "1.2", types);
  const bare = text.replaceAll("_", "");
  const [, sign, digits] = (types.includes("int") ? GO_INTEGER.exec(bare) : null) ?? [];
  if (digits !== undefined) {
    const magnitude = BigInt(digits.replace(/^0(?=\d)/, "0o"));
    return fromBigInt(sign === "-" ? -magnitude : magnitude);
  }
  // `089` is no octal number, and so is read as a decimal one. `12e3456` is too large for a double.
  const value = typed(bare, "1.2", types);
  return typeof value === "string" || (!Number.isFinite(Number(value)) && /\d/.test(text))
    ? text
    : value;
}

/** `!!int` for its full name. */
export function shortTag(tag: string): string {
  return tag.startsWith(PREFIX) ? `!!${tag.slice(PREFIX.length)}` : tag;
}

/** The kind of node that a tag of YAML's own is for. Any other tag is an application's. */
export function kindOfTag(tag: string): "scalar" | "list" | "mapping" | undefined {
  if (tag === "!!seq" || tag === "!!map") return tag === "!!seq" ? "list" : "mapping";
  return /^!!(str|binary|timestamp|null|bool|int|float)$/.test(tag) ? "scalar" : undefined;
}

/** The value of a tagged scalar. Undefined if the text does not fit the tag, as in `!!int a`. */
export function tagged(text: string, tag: string, version: YamlVersion): ScalarValue | undefined {
  const type = tag.slice("!!".length);
  if (!SCALAR_TYPES.includes(type)) return text;
  // Every parser that accepts `!!bool yes` reads it as a boolean, so try YAML 1.1 too.
  const value = [version, "1.1" as const]
    .map((each) => typed(text, each, type === "float" ? ["int", "float"] : [type]))
    .find((each) => typeof each !== "string");
  return value;
}
