import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Finding } from "../diagnostics/finding.js";
import type { Mistake } from "../schema/evaluate/mistake.js";
import type { SchemaHooks } from "../schema/read/hooks.js";
import type { Source } from "../syntax/text/source.js";
import type { Data, Json, JsonObject } from "../syntax/yaml/data.js";
import type { ParsedYaml } from "../syntax/yaml/parse.js";
import type { KindsReader } from "./kinds.js";
import type { Defaults, TableEntry } from "./defaults/defaults.js";
import type { Model, SchemaModel } from "./model.js";
import type { StandardVariables } from "./standard-variables.js";

/**
 * What OpenTelemetry, Helm or Kubernetes adds to plain YAML and JSON Schema. Where a member is
 * left out, confdoc does what it does for any format. File names start at the project's folder.
 */
export interface Ecosystem {
  readonly schemaHooks?: SchemaHooks;
  /** For a schema whose file, or folder of files, defines kinds of document. */
  readonly readKinds?: KindsReader;
  /** The name of the root type, if its schema has no title. */
  readonly rootName?: string;
  /**
   * Whether a file beside the main schema file is part of the schema, even if nothing refers to it.
   * Such files share one namespace for their definitions.
   */
  readonly isSchemaFile?: (name: string) => boolean;
  /**
   * The file of defaults, unless the settings name another. It is also an example, and its
   * modeline may name the schema.
   */
  readonly defaultsFile?: string;
  /**
   * A project without a schema gets one that `schemaHooks` derives from the file `source`. It stays
   * derived once `compile` has written it to `output`, as long as `isOutput` knows that file.
   */
  readonly derivation?: {
    readonly source: string;
    readonly output: string;
    readonly isOutput: (file: Source) => boolean;
  };
  /** This project's schema is derived: nobody wrote it, so nobody is asked to describe it. */
  readonly isDerived?: boolean;
  /** The project's title, unless the settings have one. */
  readonly title?: () => string;
  /** To `compat`, a default that changes or goes is only a warning. */
  readonly defaultsMayChange?: boolean;
  /** Which keys and items of the defaults have a row in the table, if not every key. */
  readonly tableEntries?: (defaults: Defaults) => readonly TableEntry[];
  /** Whether a document in the folder of examples is something other than a configuration. */
  readonly isForeign?: (document: Data, model: Model) => boolean;
  /** Whether a file that a search finds in the project's folder cannot be a configuration. */
  readonly isForeignFile?: (name: string) => boolean;
  /** The site's worker, if the usual one lacks these members, and the files that they read there. */
  readonly playground?: { readonly script: string; files(): ReadonlyMap<string, string> };
  /** For `explain`, the reference, `validate` and `sample --from-env`. */
  readonly variables?: StandardVariables;

  /**
   * A document as the ecosystem's own parser reads it, if not as YAML 1.2. Its keys are read too
   * only if `text`, its file's, is given.
   */
  readonly reread?: (document: Data, text?: string) => Data;
  /**
   * Judges a file's documents, where their reader does more than hold each against the schema. It
   * may change the data first, and use other schemas. Offsets are in `source`.
   */
  readonly judge?: (documents: readonly Data[], judging: Judging) => readonly Finding[];
  /** Has the last word on what `validate` finds in one configuration: it can add, reword and drop. */
  readonly review?: (found: readonly Finding[], configuration: Configuration) => readonly Finding[];
  /** If a document is in another format that people mistake for this one, a message that says so. */
  readonly mistakenFormat?: (document: Data) => string | undefined;
  /** What every sample has, though the schema does not require it. */
  readonly sampleBase?: (model: SchemaModel) => JsonObject;
  /** Values for a sample's key that has no default or example, where a made-up one would not work. */
  readonly placeholders?: (path: string) => readonly Json[];

  /** `check` asks for a reference, descriptions and comments only once the project has some. */
  readonly checksOnlyWhatIsAdopted?: boolean;
  /** The file in which `check` looks for a table or a reference between confdoc's markers. */
  readonly readme?: string;
  /** Descriptions belong in the schema, so `lint --fix` adds no stubs to a descriptions file. */
  readonly describesInSchema?: boolean;
  /** Its schemas cannot describe enum values, so `lint` asks for that only of a descriptions file. */
  readonly cannotDescribeValues?: boolean;
  /** The reference has every type, even one that the root does not lead to. */
  readonly publishesUnusedTypes?: boolean;
  /** Replaces what `lint` reports of the schema, the descriptions and the snippets. */
  readonly lint?: (input: LintInput) => Diagnostic[];
  /** Replaces the text that `compile` writes. */
  readonly compile?: (model: SchemaModel) => string;
}

/** The files in a project's folder, by their paths from there. */
export interface ProjectFiles {
  readonly has: (name: string) => boolean;
  /** The names in a folder, without links to folders. */
  readonly list: (folder: string) => readonly string[];
  /** Refuses a file that is missing or cannot be read. */
  readonly read: (name: string) => Source;
}

export interface Judging {
  readonly model: SchemaModel;
  readonly source: Source;
  /** Undefined if there is no file of defaults, or if that is the file to judge. */
  readonly defaults: Defaults | undefined;
  /**
   * What `validate` finds in a value, by this model or another. Messages call the value `name`.
   * `known` are the ecosystem's own mistakes, to be worded together with the schema's.
   */
  readonly bySchema: (
    data: Data,
    model?: SchemaModel,
    name?: string,
    known?: readonly Mistake[],
  ) => readonly Finding[];
}

/** One configuration of a file, as it was validated. */
export interface Configuration {
  readonly model: SchemaModel;
  /** After substitution. */
  readonly data: Data;
  /** It is a part of another program's YAML, whose parser resolves its aliases and merge keys. */
  readonly isInHost: boolean;
  /** The language that was asked for, and the latest version of the format that its file records. */
  readonly language?: { readonly name: string; readonly latestFormat: { readonly name: string } };
  readonly formats: boolean;
}

export interface LintInput {
  readonly model: SchemaModel;
  /** What `lint` would report of the schema and the descriptions. */
  readonly usual: readonly Diagnostic[];
  readonly snippets: readonly Snippet[];
  /** Validates a snippet as a whole file, and as the type that it is named for. */
  readonly errorsIn: (snippet: Snippet) => readonly Diagnostic[];
}

interface Snippet {
  readonly name: string;
  readonly parsed: ParsedYaml;
}

// Each of the two types refers to the other, and imports must not run in a circle.
declare module "./model.js" {
  interface Model {
    readonly ecosystem: Ecosystem;
  }
}

declare module "./kinds.js" {
  interface DocumentKinds {
    /** The members that its models have, beyond those of the project's ecosystem. */
    readonly ecosystem: Ecosystem;
  }
}
