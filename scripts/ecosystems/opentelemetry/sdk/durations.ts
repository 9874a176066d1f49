import type { Finding } from "../../../diagnostics/finding.js";
import { quote } from "../../../diagnostics/phrases.js";
import type { Configuration } from "../../../model/ecosystem.js";
import { valueOffset } from "../../../stages/validate/subject.js";
import { substitutionOf } from "../../../stages/validate/substitution.js";
import { entriesNamed, isSecret, textOf, type KeyAt } from "./entries.js";

const KEYS = new Set(["schedule_delay", "export_timeout", "interval", "timeout"]);
/** A third party's `timeout` may be in any unit. */
const IN_MILLISECONDS = /\.(batch|periodic|otlp(_http|_grpc)?|jaeger_remote(\/development)?)\.\w+$/;

const UNITS: readonly (readonly [name: RegExp, milliseconds: number])[] = [
  [/^(ns|nanos?(econds?)?)$/, 1e-6],
  [/^(us|µs|micros?(econds?)?)$/, 1e-3],
  [/^(ms|msecs?|millis?(econds?)?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
];

/** The usual advice for `30s` is to drop the unit, which here would mean 30 milliseconds. */
export function withDurations(
  found: readonly Finding[],
  { data }: Configuration,
): readonly Finding[] {
  if (!found.some(({ code }) => code === "wrong-type")) return found;
  const durations = entriesNamed(data, KEYS).filter(({ path }) => IN_MILLISECONDS.test(path));
  const byOffset = new Map(durations.map((entry) => [valueOffset(entry), entry]));
  return found.map((finding) => {
    const entry = finding.code === "wrong-type" ? byOffset.get(finding.offset) : undefined;
    const message = entry && adviceFor(entry);
    return message === undefined ? finding : { ...finding, message };
  });
}

/** Undefined for a value that has no unit, such as a number in quotes. */
function adviceFor(entry: KeyAt): string | undefined {
  const text = textOf(entry);
  if (text === undefined || !/\d.*\p{L}/u.test(text)) return undefined;
  const demand = `${quote(entry.key)} must be a whole number of milliseconds`;
  const written = substitutionOf(entry.data)?.written ?? "";
  if (isSecret(entry))
    return `${demand}, but ${written} gives a string. Set it without a unit: one second is 1000.`;
  const amount = millisecondsIn(text);
  const advice = amount === undefined ? "A second is 1000" : `Write ${amount}`;
  return `${demand}, but it is ${quote(text.slice(0, 60))}. ${advice}.`;
}

/** Reads `30s`, `1.5 min`, `1m30s` and `PT30S`. Undefined if that is no whole number of milliseconds. */
function millisecondsIn(text: string): number | undefined {
  const parts = text
    .toLowerCase()
    .replace(/^pt/, "")
    .split(/(?<=\p{L})\s*(?=\d)/u);
  const total = parts.reduce((sum, part) => {
    const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)\s*(\p{L}+)$/u.exec(part) ?? [];
    return sum + Number(amount) * (UNITS.find(([name]) => name.test(unit))?.[1] ?? NaN);
  }, 0);
  // In binary, 1.1 * 1000 is a little over 1100.
  const rounded = Number(total.toPrecision(15));
  return Number.isSafeInteger(rounded) ? rounded : undefined;
}
