export const STYLES = ["plain", "marked"] as const;
export const DETAILS = ["summary", "description", "full"] as const;

export interface CommentOptions {
  /** `marked` writes `# :: text` and touches no other line; `plain` writes and overwrites `# text`. */
  readonly style: (typeof STYLES)[number];
  readonly detail: (typeof DETAILS)[number];
  /** Describes only the first use in a file of a type's property. */
  readonly once: boolean;
  /** The column at which prose is wrapped, or 0 to leave lines as they are. */
  readonly wrap: number;
}
