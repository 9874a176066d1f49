import type { Json } from "../../syntax/yaml/data.js";
import { blockLines } from "../../syntax/yaml/write.js";
import { visible } from "./text.js";

/** A diagnostic's `example` as YAML, after a line that says what it is. Empty if it has none. */
export function exampleLines(example: unknown): string[] {
  if (example === undefined) return [];
  return ["This file was valid, and is not any more:", ...blockLines(example as Json).map(visible)];
}
