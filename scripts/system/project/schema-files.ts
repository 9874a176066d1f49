import { dirname, join, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { FileTree } from "../files/file-tree.js";
import { Globs } from "../files/glob.js";
import type { SchemaFiles } from "../../schema/read/graph.js";
import { escapeStrayPercent } from "../../schema/read/pointer.js";
import type { Source } from "../../syntax/text/source.js";
import { COPIES_FOLDER, COPY_RECORD } from "./site-copies.js";

/** A file, with the tree that it is to be read from. */
export interface FileAddress {
  readonly tree: FileTree;
  readonly path: string;
}

/** The address of an absolute path that the user named, which may be anywhere. */
export function namedAddress(tree: FileTree, path: string): FileAddress {
  return { tree: tree.named(path), path };
}

export interface SchemaAddress extends FileAddress {
  /** What follows the `#`, for a schema that is a part of its file. */
  readonly fragment?: string;
}

/** The path that a `file:` URL names, if it names any. */
export function pathOf(url: string): string | undefined {
  try {
    const path = fileURLToPath(escapeStrayPercent(url));
    return path.includes("\0") ? undefined : path;
  } catch {
    return undefined;
  }
}

/** The files of a tree, as the reader of schemas asks for them. */
export class SchemaFilesInTree implements SchemaFiles {
  readonly paths = new Map<Source, string>();

  constructor(
    /**
     * It is set for each schema that is loaded, whose references must stay in its own repository.
     */
    public tree: FileTree,
    private readonly copies: ReadonlyMap<string, FileAddress>,
  ) {}

  find(url: string): string | undefined {
    const path = pathOf(url);
    return path && this.tree.kind(path) === "file" ? pathToFileURL(path).href : undefined;
  }

  mapped(address: string): string | undefined {
    const copy = this.copies.get(address);
    return copy && pathToFileURL(copy.path).href;
  }

  admit(url: string, from: Parameters<SchemaFiles["admit"]>[1]): void {
    const path = pathOf(url);
    if (path !== undefined) this.tree.admit(path, from);
  }

  read(url: string, quiet?: boolean): Source {
    const path = fileURLToPath(url);
    const { tree } = [...this.copies.values()].find((copy) => copy.path === path) ?? this;
    const source = tree.read(path, { quiet });
    this.paths.set(source, path);
    return source;
  }

  near(url: string): string[] {
    const { tree } = this;
    const folder = dirname(fileURLToPath(url));
    const find = (name: string): string[] =>
      new Globs(folder, [`{,*/,*/*/,*/*/*/}${name}`]).files(tree);
    // A site's copy of a schema has the same `$id`, and may be out of date.
    const copies = find(COPY_RECORD).map((record) => join(dirname(record), COPIES_FOLDER, sep));
    return find("*.{json,yaml,yml}")
      .filter((path) => !copies.some((copy) => path.startsWith(copy)))
      .sort((a, b) => a.split(sep).length - b.split(sep).length)
      .map((path) => pathToFileURL(path).href);
  }
}
