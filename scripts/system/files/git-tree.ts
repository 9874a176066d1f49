import { dirname, join, relative, resolve, sep } from "node:path";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import { quote } from "../../diagnostics/phrases.js";
import { decode, type DecodedSource } from "../../syntax/text/encoding.js";
import { tooLarge } from "../../syntax/text/limits.js";
import type { Admitted, FileTree } from "./file-tree.js";
import { git } from "./git.js";
import { MAX_LINKS, workTreeOf } from "./links.js";
import { isWithin, relativePath } from "./paths.js";

interface GitObject {
  readonly kind: "file" | "folder" | "link" | "submodule";
  readonly id: string;
  /** The work tree of the repository that has it. */
  readonly home: string;
}

const KINDS_BY_MODE: Partial<Record<string, GitObject["kind"]>> = {
  "040000": "folder",
  "120000": "link",
  "160000": "submodule",
};

/**
 * The files of a commit, under the paths that a checkout would give them. Nothing is written. If it
 * cannot tell whether a file was there, it refuses instead of calling the file missing.
 */
export class GitTree implements FileTree {
  private readonly folders = new Map<string, ReadonlyMap<string, GitObject>>();
  private readonly sources = new Map<string, DecodedSource>();

  private constructor(
    /** The repository's own folder. */
    readonly top: string,
    readonly ref: string,
    private readonly commit: string,
  ) {}

  /** Opens `ref` in the repository that `folder` is in. */
  static open(folder: string, ref: string): GitTree {
    const refuse = (reason: string): Refusal =>
      new Refusal("unreadable-commit", `${quote(ref)} is not a file or a folder, and ${reason}`);
    if (ref.startsWith("-")) throw refuse('a git ref cannot start with "-".');
    const found = git(folder, ["rev-parse", "--show-toplevel"]);
    if (found.code === "ENOENT")
      throw refuse("git is not installed, so it cannot be read as a ref.");
    if (found.failure) throw refuse(`it cannot be read as a git ref: ${found.failure}`);

    const top = resolve(found.output.toString().replace(/\r?\n$/, ""));
    const ask = (...args: string[]): string =>
      git(top, ["rev-parse", ...args])
        .output.toString()
        .trim();
    const commit = ask("--verify", "--quiet", `${ref}^{commit}`);
    if (/^[\da-f]+$/.test(commit)) return new GitTree(top, ref, commit);
    throw refuse(
      ask("--is-shallow-repository") === "true"
        ? 'this shallow clone has no such commit. Fetch it first: with actions/checkout, set "fetch-depth: 0".'
        : "the git repository has no such commit.",
    );
  }

  /** No check is needed: a commit has no file outside the repository or in `.git`. */
  admit(path: string): Admitted {
    return path as Admitted;
  }

  around(): this {
    return this;
  }

  named(): this {
    return this;
  }

  kind(path: string): "file" | "folder" | undefined {
    const kind = this.find(path)?.kind;
    return kind === "file" || kind === "folder" ? kind : undefined;
  }

  list(folder: string): string[] {
    const found = this.find(folder);
    const isListed = ([name, { kind }]: [string, GitObject]): boolean => {
      if (kind === "file" || kind === "folder") return true;
      const reached = unlessRefused(() => this.kind(join(folder, name)));
      return reached === (kind === "link" ? "file" : "folder");
    };
    return [...(found?.kind === "folder" ? this.entriesOf(found) : [])]
      .filter(isListed)
      .map(([name]) => name)
      .sort();
  }

  read(path: string): DecodedSource {
    const file = this.nameOf(path);
    let source = this.sources.get(file);
    if (!source) {
      const found = this.find(path);
      if (found?.kind !== "file") throw this.refusal(path, "the commit has no such file");
      this.sources.set(file, (source = decode(file, this.content(file, found))));
    }
    return source;
  }

  /** The commit's files that a later one, or else the work tree, no longer has. */
  removedFiles(later?: GitTree): string[] {
    const flags = ["--name-only", "--no-renames", "--diff-filter=D", "-z", this.commit];
    const call = later ? ["diff-tree", "-r", ...flags, later.commit] : ["diff-index", ...flags];
    const names = this.output(this.ref, this.top, ...call, "--");
    return (names.toString().match(/[^\0]+/g) ?? []).map((name) => join(this.top, name));
  }

  /** Whether git ignores a file of the work tree. */
  ignores(path: string): boolean {
    return git(this.top, ["check-ignore", "--quiet", "--", path]).failure === undefined;
  }

  /** Follows symbolic links and submodules. */
  private find(path: string, links = 0, asked = path): GitObject | undefined {
    if (links > MAX_LINKS) throw this.refusal(asked, "its links lead in a circle");
    if (!isWithin(this.top, path)) {
      if (links > 0) throw this.refusal(asked, "a link leads out of the repository");
      return undefined;
    }
    const steps = relative(this.top, path).split(sep).filter(Boolean);
    let found: GitObject | undefined = { kind: "folder", id: this.commit, home: this.top };
    for (const [index, step] of steps.entries()) {
      found = found?.kind === "folder" ? this.entriesOf(found).get(step) : undefined;
      const here = join(this.top, ...steps.slice(0, index + 1));
      if (found?.kind === "submodule") found = this.enter(found, here, asked);
      if (found?.kind === "link") {
        const target = resolve(dirname(here), this.content(this.ref, found).toString());
        if (!this.find(target, links + 1, asked)) {
          throw this.refusal(asked, "a link leads to nothing that is committed");
        }
        return this.find(join(target, ...steps.slice(index + 1)), links + 1, asked);
      }
    }
    return found;
  }

  /** A submodule's files are in its own repository, which is there only if it is checked out. */
  private enter({ id }: GitObject, home: string, asked: string): GitObject {
    const isThere =
      this.folders.has(id) ||
      (workTreeOf(home) === home && !git(home, ["cat-file", "-e", `${id}^{commit}`]).failure);
    if (isThere) return { kind: "folder", id, home };
    const reason = `it would be in the submodule ${quote(relativePath(this.top, home))}, whose commit ${id} is not here. Check the submodule out, and fetch that commit`;
    throw this.refusal(asked, reason);
  }

  private entriesOf({ id, home }: GitObject): ReadonlyMap<string, GitObject> {
    let entries = this.folders.get(id);
    if (!entries) {
      const listing = this.output(this.ref, home, "ls-tree", "-z", id).toString();
      entries = new Map(
        [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)].map(
          ([, mode = "", own = "", name = ""]) => [
            name,
            { kind: KINDS_BY_MODE[mode] ?? "file", id: own, home },
          ],
        ),
      );
      this.folders.set(id, entries);
    }
    return entries;
  }

  private nameOf(path: string): string {
    return `${this.ref}:${relativePath(this.top, path)}`;
  }

  private refusal(path: string, reason: string): Refusal {
    return new Refusal("unreadable-file", `Cannot read it: ${reason}.`, {
      file: this.nameOf(path),
    });
  }

  private content(file: string, { id, home }: GitObject): Buffer {
    return this.output(file, home, "cat-file", "blob", id);
  }

  private output(file: string, home: string, ...args: string[]): Buffer {
    const { output, failure, code } = git(home, args);
    if (code === "ENOBUFS") throw tooLarge(file);
    if (failure) throw new Refusal("unreadable-commit", `Cannot read it: ${failure}`, { file });
    return output;
  }
}
