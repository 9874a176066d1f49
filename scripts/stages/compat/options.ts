import type { Location } from "../../diagnostics/diagnostic.js";

export const POLICIES = ["strict", "files"] as const;
export type Policy = (typeof POLICIES)[number];

/** An entry of the setting `accepted_breaks`. */
export interface AcceptedBreak {
  readonly path: string;
  readonly reason: string;
  readonly location: Location;
}

/** The setting `policy`. */
export interface PolicySetting {
  readonly name: Policy;
  readonly location: Location;
}

/** The reason in the entry that a failing run suggests. */
export const REASON_TO_FILL_IN = "Say why here";
