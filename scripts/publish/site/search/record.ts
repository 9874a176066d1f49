/** One thing that search can find. The browser gets these as JSON, and indexes them itself. */
export interface SearchRecord {
  readonly kind: "key" | "type" | "value" | "variable" | "example" | "removed key";
  readonly name: string;
  /** From the top of the site. */
  readonly href: string;
  /** The type that a key or a value belongs to. */
  readonly owner?: string;
  /** Shortest first. Where the format has several kinds, each starts with its own: `Kiln.spec`. */
  readonly paths: readonly string[];
  readonly text: string;
  /** The values that a key can have, where they are few. */
  readonly values?: string;
  readonly experimental: boolean;
}
