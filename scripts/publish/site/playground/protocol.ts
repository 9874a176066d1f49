import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { ProjectSnapshot } from "./snapshot.js";

/** What the page asks of the core, which runs in a worker. */
export interface Service {
  check(text: string, variables: string, language: string): Checked;
  comment(text: string, strip: boolean): Rewritten;
  sample(examples: readonly string[]): Rewritten;
  fromVariables(variables: string): Rewritten;
  help(text: string, offset: number, exact: boolean): Help | undefined;
  complete(text: string, offset: number): Completions | undefined;
}

export interface Checked {
  readonly verdict: "valid" | "unchecked" | "invalid";
  /** Cut short if there are more than a page can list. */
  readonly diagnostics: readonly Diagnostic[];
  readonly total: number;
  /** What is wrong with the variables. */
  readonly ofVariables?: Diagnostic;
  /** Undefined if there are errors. */
  readonly resolved?: string;
}

export interface Rewritten {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Help {
  readonly from: number;
  readonly to: number;
  /** Safe HTML. */
  readonly markup: string;
}

export interface Completions {
  readonly from: number;
  readonly to?: number;
  readonly options: readonly {
    readonly label: string;
    readonly apply?: string;
    readonly detail?: string;
    readonly info?: string;
    readonly boost?: number;
  }[];
}

/** What a site's own script gives its playground. */
export interface PlaygroundData {
  readonly snapshot: ProjectSnapshot;
  readonly examples: readonly { readonly name: string; readonly text: string }[];
}

export type Request =
  | { readonly snapshot: ProjectSnapshot }
  | { readonly method: keyof Service; readonly args: readonly unknown[] };
export type Reply = { readonly result: unknown } | { readonly failure: string };
