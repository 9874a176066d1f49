/** What `explain` says of a key or a type. This is also the `result` of its JSON. */
export interface Explanation {
  /** The key's dot path. Missing for a type, and for a variable that has no key. */
  readonly path?: string;
  /** A key's type, such as `integer or null`, or the name of the type that was asked for. */
  readonly type?: string;
  readonly description?: string;
  /** As it would be written in YAML. */
  readonly default?: string;
  /** The same as a block, where it is long. */
  readonly defaultLines?: readonly string[];
  /** Why it is deprecated. */
  readonly deprecation?: string;
  /** What happens where the key is left out, and where it is null: as the schema's clauses, and as sentences. */
  readonly defaultBehavior?: string;
  readonly nullBehavior?: string;
  readonly behavior?: string;
  /** Each language's status, where the project has language files. */
  readonly support?: readonly Support[];
  readonly required?: boolean;
  readonly constraints: readonly string[];
  /** `unknown` is for a key that the schema merely allows. A `removed` one's description says what to write. */
  readonly stability: "stable" | "experimental" | "unknown" | "removed";
  /** The version of the format that brought the key. */
  readonly since?: string;
  /** Set if a variable was asked for. All else is about the first of its `uses`, else of its `keys`. */
  readonly variable?: {
    readonly name: string;
    /** For a variable of the format's specification, the keys that replace it. It may have none. */
    readonly keys?: readonly string[];
    /** What to know when moving it to a file. */
    readonly note?: string;
    /** Each key that it sets in the examples. */
    readonly uses: readonly { readonly path: string; readonly default?: string }[];
  };
  readonly deprecated: boolean;
  readonly extensionPoint: boolean;
  readonly values: readonly Member[];
  /** The keys that the value, or each item of it, can have. */
  readonly keys: readonly Member[];
  /** The keys that it once had. */
  readonly removedKeys?: readonly Member[];
  /** For a type, its shortest places. */
  readonly places?: readonly string[];
  /** Where the description is written. Without `rule`, that is in the schema. */
  readonly source?: {
    readonly file?: string;
    readonly line?: number;
    readonly rule?: string;
    readonly pattern?: string;
    /** It is a comment in the file of defaults. */
    readonly comment?: boolean;
  };
}

export interface Support {
  readonly language: string;
  readonly status: string;
  readonly notes?: string;
  /** Set for a key whose notes or status are those of a type: the one it is in, or the one it holds. */
  readonly type?: string;
}

export interface Member {
  /** For a value, the languages that do not act on it, or whose status is not that of its type. */
  readonly support?: readonly Support[];
  readonly name: string;
  readonly summary?: string;
}
