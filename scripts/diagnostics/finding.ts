import type { Code, Severity } from "./diagnostic.js";

/** A diagnostic that still has an offset in place of its line. */
export interface Finding {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  /** What is the same wherever the mistake is met, if the message is not. */
  readonly gist?: string;
  /** It explains an error at the same key, and so does not give way to it. */
  readonly beside?: true;
  readonly offset: number;
  readonly path: string;
}

/** The same for all findings about one key or value. */
export function positionOf({ offset, path }: Pick<Finding, "offset" | "path">): string {
  return `${offset} ${path}`;
}
