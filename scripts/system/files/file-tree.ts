import type { Location } from "../../diagnostics/diagnostic.js";
import type { DecodedSource } from "../../syntax/text/encoding.js";

/** A path that has been held against the repository's edge. Only such a path can be written. */
export type Admitted = string & { readonly admitted: unique symbol };

export interface ReadOptions {
  /** The name that diagnostics give it, where that is not its path. */
  readonly file?: string;
  /** It is not kept, so that no report can show its lines. */
  readonly secret?: boolean;
  /** It is confdoc's own output, for which the limit on an input's size does not hold. */
  readonly generated?: boolean;
  /** It is only looked at in a search, so a link out of the repository is not yet worth a warning. */
  readonly quiet?: boolean;
}

/** Files to read a project from: the disk, or a commit. Paths are absolute. */
export interface FileTree {
  kind(path: string): "file" | "folder" | undefined;
  /** A folder's entries, sorted. A link to a folder is left out, since it may lead in a circle. */
  list(folder: string): readonly string[];
  /** Refuses a file that is missing, too large or not text. */
  read(path: string, options?: ReadOptions): DecodedSource;
  /** Holds a path against the edge, as `list` and `read` do. `from` is where it is written. */
  admit(path: string, from?: () => Location): Admitted;
  /** The same files, with the edge of the repository that holds this folder. */
  around(folder: string): FileTree;
  /** The same files, for a path that the user named, which may be anywhere. */
  named(path: string): FileTree;
}
