import { series } from "../../diagnostics/phrases.js";
import { KINDS, type Kind } from "../../schema/read/schema.js";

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

const KIND_WORDS: Record<Kind, string> = {
  object: "a mapping",
  array: "a list",
  string: "a string",
  integer: "an integer",
  number: "a number",
  boolean: "a boolean",
  null: "null",
};

/** `others` are further kinds of value, in words already. */
export function kindsInWords(kinds: readonly Kind[], others: readonly string[] = []): string {
  const shown = kinds.filter((kind) => kind !== "integer" || !kinds.includes("number"));
  const words = [...new Set([...shown.map((kind) => KIND_WORDS[kind]), ...others])];
  return series(
    words.sort((a, b) => Number(a === "null") - Number(b === "null")),
    "or",
  );
}
