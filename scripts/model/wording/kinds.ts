import { series } from "../../diagnostics/phrases.js";
import { KINDS, type Kind } from "../../schema/read/schema.js";

export function areScalars(kinds: readonly Kind[]): boolean {
  return !kinds.includes("object") && !kinds.includes("array");
}

const YAML_NAMES: Partial<Record<Kind, string>> = { object: "mapping", array: "list" };

/** In YAML's words. Whatever takes a number takes an integer, which then goes without saying. */
function namesOf(kinds: readonly Kind[]): string[] {
  const shown = kinds.filter((kind) => kind !== "integer" || !kinds.includes("number"));
  return shown.map((kind) => YAML_NAMES[kind] ?? kind);
}

/** `integer or null`. */
export function kindsText(kinds: readonly Kind[]): string {
  return KINDS.every((kind) => kinds.includes(kind))
    ? "any"
    : series(namesOf(kinds), "or") || "none";
}

/** `an integer or null`. `others` are further kinds of value, in words already. */
export function kindsInWords(kinds: readonly Kind[], others: readonly string[] = []): string {
  const words = namesOf(kinds)
    .filter((name) => name !== "null")
    .map((name) => `${name === "integer" ? "an" : "a"} ${name}`);
  return series(
    [...new Set([...words, ...others, ...(kinds.includes("null") ? ["null"] : [])])],
    "or",
  );
}
