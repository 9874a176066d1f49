import type { Location } from "./diagnostic.js";

/** `a`, `a or b`, `a, b or c`. */
export function series(words: readonly string[], conjunction: "and" | "or"): string {
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${conjunction} ${words.slice(-1).join("")}`;
}

export function count(amount: number | bigint, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function quote(text: string): string {
  return JSON.stringify(text);
}

/** `file:line:column`, as far as they are known. */
export function locationText({ file, line, column }: Location): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}
