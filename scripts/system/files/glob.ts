import { join, posix, resolve } from "node:path";
import { Minimatch } from "minimatch";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { attempt } from "../../diagnostics/refusal.js";
import type { FileTree } from "./file-tree.js";
import { relativePath } from "./paths.js";

export const WILDCARD = /[*?[{]|[+@!]\(/;

/** A list of globs that start at one folder. */
export class Globs {
  private readonly matchers: readonly Minimatch[];

  constructor(
    private readonly root: string,
    globs: readonly string[],
  ) {
    this.matchers = globs.map(
      (glob) => new Minimatch(posix.normalize(glob), { nocomment: true, nonegate: true }),
    );
  }

  matches(path: string, partial = false): boolean {
    const name = relativePath(this.root, path);
    return this.matchers.some((matcher) => matcher.match(name, partial));
  }

  /** The files that match, sorted. */
  files(tree: FileTree): string[] {
    const walk = (path: string): string[] => {
      const kind = tree.kind(path);
      if (kind !== "folder") return kind && this.matches(path) ? [path] : [];
      return this.candidatesIn(tree, path).flatMap(walk);
    };
    return [...new Set(this.starts.flatMap(walk))].sort();
  }

  /** The folders that match, sorted. One that cannot be read is reported, and stops no other. */
  folders(tree: FileTree, report: (refusal: Diagnostic) => void): string[] {
    const walk = (path: string): string[] => {
      if (tree.kind(path) !== "folder") return [];
      // As in a shell, `a/**` matches `a` itself.
      const name = relativePath(this.root, path);
      const isMatch = this.matchers.some((matcher) => matcher.match(name && `${name}/`));
      const below = attempt(() => this.candidatesIn(tree, path), report) ?? [];
      return [...(isMatch ? [path] : []), ...below.flatMap(walk)];
    };
    return [...new Set(this.starts.flatMap(walk))].sort();
  }

  /** The files and folders at which the search begins. It only ever goes down from them. */
  get starts(): string[] {
    const starts = this.matchers.flatMap(({ set }) => set.map((parts) => this.fixedStart(parts)));
    return [...new Set(starts)];
  }

  /** The entries of a folder that match, or that may hold a match. */
  private candidatesIn(tree: FileTree, folder: string): string[] {
    const entries = tree.list(folder).filter((name) => name !== "node_modules");
    return entries.map((name) => join(folder, name)).filter((each) => this.matches(each, true));
  }

  private fixedStart(parts: readonly unknown[]): string {
    const magic = parts.findIndex((part) => typeof part !== "string");
    return resolve(this.root, ...parts.slice(0, magic < 0 ? undefined : magic).map(String));
  }
}
