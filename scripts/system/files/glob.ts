import { join, posix, resolve } from "node:path";
import { Minimatch } from "minimatch";
import type { FileTree } from "./file-tree.js";
import { relativePath } from "./paths.js";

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
      const entries = tree.list(path).filter((name) => name !== "node_modules");
      const paths = entries.map((name) => join(path, name));
      return paths.filter((each) => this.matches(each, true)).flatMap(walk);
    };
    return [...new Set(this.starts.flatMap(walk))].sort();
  }

  /** The files and folders at which the search begins. It only ever goes down from them. */
  get starts(): string[] {
    const starts = this.matchers.flatMap(({ set }) => set.map((parts) => this.fixedStart(parts)));
    return [...new Set(starts)];
  }

  private fixedStart(parts: readonly unknown[]): string {
    const magic = parts.findIndex((part) => typeof part !== "string");
    return resolve(this.root, ...parts.slice(0, magic < 0 ? undefined : magic).map(String));
  }
}
