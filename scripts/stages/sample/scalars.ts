import { matches } from "../../syntax/regex/pattern.js";
import type { Checks, Kind, Schema } from "../../schema/read/schema.js";
import type { Json } from "../../syntax/yaml/data.js";

/** Values for which neither the schema nor an example has one to offer. */

export const PLACEHOLDER = "change-me";

const BY_FORMAT: Partial<Record<string, string>> = {
  uri: "https://example.com",
  iri: "https://example.com",
  url: "https://example.com",
  email: "name@example.com",
  hostname: "example.com",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  date: "2000-01-01",
  time: "00:00:00Z",
  "date-time": "2000-01-01T00:00:00Z",
  duration: "PT1M",
  uuid: "00000000-0000-4000-8000-000000000000",
};

const LONGEST = 1000;

/** Scalars of a kind that may meet all the `checks`, the likeliest first. */
export function scalarsOf(kind: Kind, checks: readonly Checks[]): Json[] {
  if (kind === "boolean") return [false, true];
  if (kind === "null") return [null];
  const stated = (...keywords: readonly (keyof Checks)[]): number[] =>
    checks
      .flatMap((each) => keywords.map((keyword) => each[keyword]))
      .filter((n) => typeof n === "number");
  if (kind === "string") {
    const fitted = PLACEHOLDER.padEnd(Math.min(Math.max(0, ...stated("minLength")), LONGEST), "x");
    const formatted = checks.flatMap(
      ({ format }) => (Object.hasOwn(BY_FORMAT, format ?? "") && BY_FORMAT[format ?? ""]) || [],
    );
    return [...formatted, fitted.slice(0, Math.min(LONGEST, ...stated("maxLength")))];
  }
  const bounds = stated("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum");
  const step = stated("multipleOf").reduce((product, each) => product * each, 1);
  const near = [0, ...bounds].flatMap((bound) =>
    [0, 1, -1].map((more) => (Math.ceil(bound / step) + more) * step + 0),
  );
  const between = (Math.min(...bounds) + Math.max(...bounds)) / 2;
  return [...new Set([...near, ...bounds, between])].filter(Number.isFinite);
}

/** Names for a key that users choose. */
export function freeNames(parts: readonly Schema[], amount: number): string[] {
  const patterns = parts
    .flatMap((part) => [...part.patternProperties.keys(), part.propertyNames?.checks.pattern ?? []])
    .flat();
  const listed = parts
    .flatMap((part) => part.propertyNames?.checks.enum ?? [])
    .filter((each) => typeof each === "string");
  const prefixes = patterns.map((pattern) => /^\^([\w./-]*)/.exec(pattern)?.[1] ?? "");
  const stems = [
    "example",
    ...prefixes.flatMap((prefix) => [`${prefix}example`, `${prefix}EXAMPLE`]),
  ];
  const isOpen = parts.every((part) => !part.additionalProperties?.never && !part.propertyNames);
  const stem =
    (!isOpen && stems.find((each) => patterns.some((pattern) => matches(pattern, each)))) ||
    "example";
  return [
    ...listed,
    ...Array.from({ length: amount }, (_, i) => (i === 0 ? stem : `${stem}${i + 1}`)),
  ].slice(0, amount);
}
