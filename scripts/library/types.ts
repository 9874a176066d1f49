import type { CommentOptions } from "../stages/annotate/options.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Policy } from "../stages/compat/options.js";
import type { Explanation } from "../stages/explain/explanation.js";

export interface Result {
  readonly diagnostics: readonly Diagnostic[];
}

/** From `openProject`. If it could not be read, `diagnostics` says why, and so does each stage. */
export type Project = Result;

export interface Options {
  /** Left out, it is the project around the current folder, read anew for this call. */
  readonly project?: Project;
}

export interface FileOptions extends Options {
  /** The text's path: diagnostics name it, and the project's settings for that file apply. */
  readonly file?: string;
  /** The dot path of the configuration, in a text that holds more. */
  readonly at?: string;
}

export interface AnnotateOptions extends FileOptions, Partial<CommentOptions> {
  readonly strip?: boolean;
}

export interface AnnotateResult extends Result {
  /** If there is an error, it is the text as it was given. */
  readonly text: string;
}

export interface ValidateOptions extends FileOptions {
  /** The variables to substitute. Left out, there are none. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Warns of what the SDK of this language does not act on. */
  readonly language?: string;
}

export interface ValidateResult extends Result {
  /** Each document, resolved, with a large integer as a bigint. Empty if there is an error. */
  readonly documents: readonly unknown[];
}

export interface CompatOptions extends Options {
  /** Left out, it is the old project's setting. */
  readonly policy?: Policy;
}

export interface DocsOptions extends Options {
  /** One table with a row for each key, in place of the pages. */
  readonly table?: boolean;
}

export interface SampleOptions extends Options, Partial<Pick<CommentOptions, "detail" | "wrap">> {
  /** The version of the format to write for. No later key is offered. */
  readonly fileFormat?: string;
  /** If given, the sample is the file that does what these variables do. It then takes no paths. */
  readonly env?: ValidateOptions["env"];
}

export interface TextResult extends Result {
  /** Empty if there is an error. */
  readonly text: string;
}

export interface ExplainResult extends Result {
  readonly result?: Explanation;
}

export interface FilesResult extends Result {
  /** Each file's text, under its path in the output folder. */
  readonly files: ReadonlyMap<string, string>;
}
