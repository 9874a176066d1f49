import type { Location } from "./diagnostic.js";

/** By file and then by line, the same in every locale. */
export function byLocation(a: Location, b: Location): number {
  return byCodePoint(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
}

export function byCodePoint(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

let collator: Intl.Collator | undefined;

/** Dictionary order, `Logger` before `LogRecord`, whatever the machine's locale. */
export function byLocale(a: string, b: string): number {
  return (collator ??= new Intl.Collator("en")).compare(a, b);
}
