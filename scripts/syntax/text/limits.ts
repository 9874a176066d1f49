import type { Location } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";

export const MAX_FILE_BYTES = 16 * 1024 * 1024;
export const MAX_DEPTH = 200;
export const MAX_ALIAS_NODES = 1_000_000;

export function tooLarge(file: string): Refusal {
  return new Refusal("limit-exceeded", "The file is larger than the limit of 16 MiB.", { file });
}

export function tooDeep(location: Location): Refusal {
  const message = `The nesting is deeper than the limit of ${MAX_DEPTH} levels.`;
  return new Refusal("limit-exceeded", message, location);
}

export function tooManyAliasNodes(location: Location): Refusal {
  const message = "The aliases expand to more than the limit of a million (1,000,000) nodes.";
  return new Refusal("limit-exceeded", message, location);
}
