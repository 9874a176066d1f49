import { fullFormats, type FormatName } from "ajv-formats/dist/formats.js";
import { parseOrSayWhy } from "../../syntax/regex/pattern.js";
import { isInteger, type Numeric } from "../../syntax/text/numbers.js";

interface Format {
  readonly example: string;
  readonly test: (text: string) => boolean;
}

function testOf(name: FormatName): Format["test"] {
  const format = fullFormats[name];
  const test: unknown =
    typeof format === "object" && "validate" in format ? format.validate : format;
  return test instanceof RegExp ? (text) => test.test(text) : (test as Format["test"]);
}

const known = (name: FormatName, example: string): [string, Format] => [
  name,
  { example, test: testOf(name) },
];

/** An international format is checked as its ASCII one, with each other character taken for a letter. */
function inAnyScript(test: Format["test"]): Format["test"] {
  return (text) => test(text.replace(/[^\0-\x7f]/gu, "a"));
}

/** ajv-formats wants a dot in the domain, and `root@localhost` has none. */
function isEmail(text: string): boolean {
  return testOf("email")(text.replace(/@[^.@]+$/, "$&.a"));
}

/** Those of JSON Schema and of OpenAPI. What another name means differs from tool to tool. */
const FORMATS = new Map<string, Format>([
  known("date", "2026-01-31"),
  known("time", "09:30:00Z"),
  known("date-time", "2026-01-31T09:30:00Z"),
  known("duration", "PT30S or P1DT12H"),
  known("hostname", "www.example.com"),
  known("ipv4", "192.0.2.1"),
  known("ipv6", "2001:db8::1"),
  known("uri", "https://example.com/path"),
  known("uri-reference", "../path?a=1"),
  known("uri-template", "/users/{id}"),
  known("uuid", "123e4567-e89b-12d3-a456-426614174000"),
  known("json-pointer", "/items/0"),
  known("relative-json-pointer", "1/name"),
  known("byte", "aGVsbG8= (base64)"),
  ["email", { example: "name@example.com", test: isEmail }],
  ["idn-email", { example: "name@example.com", test: inAnyScript(isEmail) }],
  ["idn-hostname", { example: "www.example.com", test: inAnyScript(testOf("hostname")) }],
  ["iri", { example: "https://example.com/path", test: inAnyScript(testOf("uri")) }],
  ["iri-reference", { example: "../path?a=1", test: inAnyScript(testOf("uri-reference")) }],
  [
    "regex",
    {
      example: "^[a-z]+$",
      test: (text) => testOf("regex")(text) || typeof parseOrSayWhy(text) !== "string",
    },
  ],
]);

const INTEGER_BITS = new Map([
  ["int32", 32],
  ["int64", 64],
]);

/** A format that is not known, or is for another type of value, passes. */
export function hasFormat(value: string | Numeric, name: string): boolean {
  if (typeof value === "string") return FORMATS.get(name)?.test(value) ?? true;
  const range = rangeOfFormat(name);
  return !range || (isInteger(value) && value >= range[0] && value <= range[1]);
}

export function exampleOfFormat(name: string): string | undefined {
  return FORMATS.get(name)?.example;
}

export function rangeOfFormat(name: string): [least: bigint, most: bigint] | undefined {
  const bits = INTEGER_BITS.get(name);
  if (bits === undefined) return undefined;
  const limit = 2n ** BigInt(bits - 1);
  return [-limit, limit - 1n];
}
