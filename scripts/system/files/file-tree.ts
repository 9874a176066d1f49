import type { Location } from "../../diagnostics/diagnostic.js";
import type { DecodedSource } from "../../syntax/text/encoding.js";

/** A path that was checked against the repository's boundary. Only such a path can be written. */
export type Admitted = string & { readonly admitted: unique symbol };

export interface ReadOptions {
  /** The name that diagnostics give it, if that is not its path. */
  readonly file?: string;
  /** It is not kept, so that no report can show its lines. */
  readonly secret?: boolean;
  /** It is confdoc's own output, so the limit on an input's size does not apply. */
  readonly generated?: boolean;
  /** It is only a candidate in a search, so a link out of the repository gets no warning yet. */
  readonly quiet?: boolean;
}

/** Files to read a project from: the disk, or a commit. Paths are absolute. */
export interface FileTree {
  kind(path: string): "file" | "folder" | undefined;
  /** A folder's entries, sorted. A link to a folder is left out, since it may lead in a circle. */
  list(folder: string): readonly string[];
  /** Refuses a file that is missing, too large or not text. */
  read(path: string, options?: ReadOptions): DecodedSource;
  /** Checks a path against the boundary, as `list` and `read` do. `from` is where it is written. */
  admit(path: string, from?: () => Location): Admitted;
  /** The same files, bounded by the repository that this folder is in. */
  around(folder: string): FileTree;
  /** The same files, for a path that the user named, which may be anywhere. */
  named(path: string): FileTree;
}
