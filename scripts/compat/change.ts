import { series } from "../diagnostics/phrases.js";
import type { Step } from "../text/path.js";
import type { Schema } from "../schema/schema.js";
import type { Json } from "../yaml/data.js";
import type { Facet } from "./facet.js";

/** What the policy makes of a change to a stable type. */
export type Verdict = "breaking" | "unjudged" | "added" | "relaxed" | "deprecated" | "review";

/** How a change moves the set of valid values. One to an annotation moves nothing. */
export type Trend = "tighter" | "looser" | "mixed" | "none";

/** The schemas in which a change is written. One that only adds, or only removes, has one. */
export interface Origin {
  readonly before?: Schema;
  readonly after?: Schema;
  /** The steps from `after` to the keyword. */
  readonly at?: readonly (string | number)[];
  /** The property that it is about, where it is found in the mapping above. */
  readonly key?: string;
  /** It is about a key, a value or a component that the promise leaves out. */
  readonly exempt?: boolean;
  /** It is about one value of an enum, or one branch of a union. */
  readonly isOfChoice?: boolean;
}

export interface Change extends Origin {
  readonly verdict: Verdict;
  readonly trend: Trend;
  readonly text: string;
  /** It counts only where both versions use this keyword somewhere. */
  readonly keyword?: "defaultBehavior" | "nullBehavior";
  /** It is found in a facet, and is a part of any change to the `type` of its value. */
  readonly isOfType?: boolean;
}

/** All that each version says of one value, or of one kind of that value. */
export type Pair = Sides<readonly Schema[]> | Sides<Facet>;

export interface Sides<T> {
  readonly before: T;
  readonly after: T;
}

/** A pair that must be compared as well. */
export interface Link {
  readonly pair: Pair;
  readonly step?: Step;
  /** The mappings that declare the key of `step`. */
  readonly declarers?: Sides<Schema>;
  readonly exempt?: boolean;
  /** Words to put before each change there, such as "Under a condition". */
  readonly aside?: string;
  /** An unnamed branch: its words, and the schemas of both versions that they are about. */
  readonly branch?: { readonly aside: string; readonly members: readonly Schema[] };
  /** The pair is a test and describes no data, so all of its changes are told as one, if at all. */
  readonly summary?: (trend: Trend) => Change | undefined;
}

export type Finding = Change | Link;

function maker(verdict: Verdict, trend: Trend): (text: string, origin: Origin) => Change {
  return (text, origin) => ({ ...origin, verdict, trend, text });
}

export const tightened = maker("breaking", "tighter");
export const broken = maker("breaking", "mixed");
export const relaxed = maker("relaxed", "looser");
export const added = maker("added", "looser");

export function unjudged(what: string, origin: Origin): Change {
  const text = `${what}; confdoc cannot judge whether every valid file stays valid`;
  return { ...origin, verdict: "unjudged", trend: "mixed", text };
}

export function isChange(finding: Finding): finding is Change {
  return "verdict" in finding;
}

export function show(value: Json): string {
  return JSON.stringify(value);
}

const MOST_SHOWN = 10;

export function showAll(values: readonly Json[], conjunction: "and" | "or"): string {
  const rest = values.length > MOST_SHOWN ? [`${values.length - MOST_SHOWN} more`] : [];
  return series([...values.slice(0, MOST_SHOWN).map(show), ...rest], conjunction);
}
