/** The job could not be done. A run that reports one of these exits with status 2. */
export const REFUSAL_CODES = [
  "usage",
  "unreadable-file",
  "unwritable-file",
  "unknown-encoding",
  "malformed-yaml",
  "malformed-env-file",
  "invalid-settings",
  "invalid-descriptions",
  "invalid-schema",
  "unresolved-ref",
  "limit-exceeded",
  "unsafe-edit",
  "foreign-file",
  "bad-markers",
  "unreadable-commit",
  "no-schema",
  "outside-repository",
  "internal-error",
] as const;

/** The job was done, and found something. A finding that is an error gives status 1. */
export const FINDING_CODES = [
  "shipped-format",
  "stale-comments",
  "left-alone",
  "nothing-described",
  "embedded-configuration",
  "missing-description",
  "unused-description",
  "dead-pattern",
  "missing-enum-description",
  "unknown-enum-value",
  "unfilled-stub",
  "wrong-history",
  "unfilled-sample",
  "duplicate-key",
  "unknown-key",
  "removed-key",
  "newer-key",
  "missing-key",
  "wrong-type",
  "invalid-value",
  "unknown-component",
  "invalid-substitution",
  "unportable-substitution",
  "ignored-variable",
  "version-mismatch",
  "deprecated-key",
  "unchecked",
  "unsupported-key",
  "runtime-problem",
  "broken-convention",
  "stale-language-file",
  "stale-schema",
  "unknown-path",
  "unused-snippet",
  "stale-page",
  "missing-page",
  "leftover-page",
  "large-page",
  "breaking-change",
  "unjudged-change",
  "accepted-break",
  "addition",
  "relaxation",
  "compatible-change",
  "deprecation",
  "experimental-change",
  "behavior-change",
] as const;

export type RefusalCode = (typeof REFUSAL_CODES)[number];
export type Code = RefusalCode | (typeof FINDING_CODES)[number];

export type Severity = "error" | "warning" | "info";

/** Lines and columns count from 1. */
export interface Location {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Diagnostic extends Location {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  /** The full dot path of the key concerned. */
  readonly path?: string;
  /** For a file that has drifted, the unified diff that mends it. */
  readonly diff?: string;
  /** For an experimental change, whether it would be breaking in a stable type. */
  readonly breaking?: boolean;
  /** For a break, the data of a whole file that the old schema accepts and the new one refuses. */
  readonly example?: unknown;
}

/** A key for deduplication, since several stages may find the same fault in a file. */
export function identityOf({ file, line, column, message }: Diagnostic): string {
  return [file, line, column, message].join("\0");
}
