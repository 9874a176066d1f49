import { basename, dirname, join, relative, resolve } from "node:path";
import { quote } from "../diagnostics/phrases.js";
import { attempt, Refusal, unlessRefused } from "../diagnostics/refusal.js";
import { rootModels } from "../model/kinds.js";
import type { Model } from "../model/model.js";
import type { Release } from "../stages/compat/release.js";
import type { FileTree } from "../system/files/file-tree.js";
import { GitTree } from "../system/files/git-tree.js";
import { entranceTo, nearestFolder, realPath, workTreeOf } from "../system/files/links.js";
import { isWithin, relativePath } from "../system/files/paths.js";
import { releaseOf } from "../system/jobs/compat.js";
import type { ProjectChoice } from "../system/project/choice.js";
import { isProject } from "../system/project/find-projects.js";
import { projectRoot } from "../system/project/enclosing.js";
import { openSchema } from "../system/project/project.js";
import { SETTINGS_FILE } from "../system/project/settings.js";
import { shellWord } from "./remedy.js";
import type { Run } from "./run.js";

/** One of the two versions that `compat` compares. */
export interface Side {
  /** Undefined if it has no schema. */
  readonly release: (Release & { readonly path: string }) | undefined;
  /** The commit, if the side is this project as it was then. */
  readonly commit?: GitTree;
  /**
   * The schema that the project had in the commit, if that is not the one that `--schema` names.
   */
  readonly other?: string;
  /** It is a path on disk, and git has a ref of the same name. */
  readonly hidesRef?: boolean;
}

export function openCurrent(run: Run): Side {
  const { project, schema } = run.flags;
  if (schema !== undefined) return read(run, run.disk, { project, schema });
  return read(run, run.disk, { project: projectRoot(run.disk, run.flags, process.cwd()) });
}

/**
 * A file or a folder usually wins over a git ref of the same name. But a pull request can add a
 * file of any name, so the ref wins under `--confined` and if it is a commit's id. `REF^0` is never
 * a path.
 */
export function openSide(run: Run, side: string): Side {
  if (side === "")
    throw new Refusal("usage", "A version is empty. Name a file, a folder or a git ref.");
  if (run.selection || !run.disk.kind(resolve(side)) || side.endsWith("^0"))
    return openCommit(run, side);

  const isRef = unlessRefused(() => commitOf(run, refAndPath(side)[0])) !== undefined;
  const refWins = run.flags.confined === true || /^([\da-f]{40}|[\da-f]{64})$|[\^~]\d*$/.test(side);
  if (isRef && refWins) return openCommit(run, side);
  return { ...openPath(run, run.disk, resolve(side)), hidesRef: isRef };
}

function refAndPath(side: string): [ref: string, path: string | undefined] {
  const [, ref = side, path] = /^((?:\{[^}]*\}|[^:{])+):(.*)$/s.exec(side) ?? [];
  return [ref, path];
}

/** The project's folder. One that a glob has found in a commit need not be on disk. */
function rootOf({ disk, flags, selection }: Run): string {
  const folder = resolve(flags.project ?? "");
  return selection && !disk.kind(folder) ? folder : projectRoot(disk, flags, process.cwd());
}

/**
 * Whether the project is one of several, and the new version has none of its files. Its folder may
 * still be there, for what git ignores.
 */
export function isRemoved(run: Run, old: string, now: string | undefined): boolean {
  if (!run.selection) return false;
  const root = realPath(rootOf(run));
  const tree = now === undefined ? run.disk : commitOf(run, now);
  if (isProject(tree, root)) return false;
  return !commitOf(run, old)
    .list(root)
    .some((name) => tree.kind(join(root, name)));
}

/** Looks a ref up in the repository that the project is in. */
function commitOf(run: Run, ref: string): GitTree {
  const { disk, flags } = run;
  const cwd = process.cwd();
  if (flags.schema === undefined || flags.project !== undefined) {
    return GitTree.open(nearestFolder(rootOf(run)), ref);
  }
  // A schema that is named alone may lie in a submodule of this repository, or in another one.
  const folder = realPath(dirname(resolve(flags.schema)));
  const own = workTreeOf(cwd);
  const outer =
    own && isWithin(own, folder) ? unlessRefused(() => GitTree.open(cwd, ref)) : undefined;
  if (outer && unlessRefused(() => outer.kind(folder) ?? "absent") !== "absent") return outer;
  return GitTree.open(disk.kind(folder) ? folder : cwd, ref);
}

function openCommit(run: Run, side: string): Side {
  const { flags } = run;
  const [ref, path] = refAndPath(side);
  const commit = commitOf(run, ref);
  // As in git, REF:PATH is from the top of the repository, unless PATH starts with ./ or ../
  if (path !== undefined) {
    return openPath(run, commit, resolve(/^\.\.?\//.test(path) ? "." : commit.top, path));
  }

  // A link within the repository is followed as the commit has it, or else as it is on disk.
  const inCommit = (onDisk: string): string | undefined => {
    const entrance = entranceTo(commit.top, onDisk) ?? onDisk;
    const asNamed = join(realPath(entrance), relative(entrance, onDisk));
    return [asNamed, realPath(onDisk)].find((each) => commit.kind(each));
  };
  const schema = flags.schema === undefined ? undefined : inCommit(resolve(flags.schema));
  if (schema !== undefined && flags.project === undefined) {
    return { ...read(run, commit, { schema }), commit };
  }
  const project = inCommit(rootOf(run));
  if (project === undefined) return { release: undefined, commit };
  if (flags.schema === undefined || schema !== undefined) {
    return { ...read(run, commit, { project, schema }), commit };
  }
  const other = unlessRefused(() => read(run, commit, { project }))?.release?.path;
  return { release: undefined, commit, other };
}

/** A folder without a schema of its own may have one under the name that `--schema` gives. */
function openPath(run: Run, tree: FileTree, path: string): Side {
  if (basename(path) === SETTINGS_FILE) return openPath(run, tree, dirname(path));
  if (tree.kind(path) !== "folder") return read(run, tree, { schema: path });
  const named = run.flags.schema === undefined ? undefined : join(path, run.flags.schema);
  const side = read(run, tree, {
    project: path,
    schema: named && tree.kind(named) ? named : undefined,
  });
  return side.release ? side : (asFolderOfDefinitions(run, tree, path) ?? side);
}

/** Undefined if the folder has no definition. A faulty one is refused. */
function asFolderOfDefinitions(run: Run, tree: FileTree, schema: string): Side | undefined {
  return attempt(
    () => read(run, tree, { schema }),
    (refusal) => {
      if (refusal.code !== "unreadable-file") throw Refusal.of(refusal);
    },
  );
}

function read(run: Run, tree: FileTree, choice: ProjectChoice): Side {
  const project = openSchema(tree, choice, process.cwd());
  run.report(project.warnings);
  const release = releaseOf(project, (each) => run.report([each]));
  return { release: release && { ...release, path: project.files.schema?.path ?? "" } };
}

/** The commit may have the new side's schema file or folder, even if no setting named it then. */
export function schemaAtSamePath(run: Run, { commit }: Side, now: Side): Release | undefined {
  const isWritten = now.release && !now.release.model.ecosystem.isDerived;
  const schema = isWritten && realPath(now.release.path);
  const old = schema && commit?.kind(schema) ? read(run, commit, { schema }).release : undefined;
  // It is a project without settings, or the new side's `policy` would count.
  return old && { ...old, isBare: now.release?.isBare };
}

/**
 * A reason to doubt that the schema is new, although the old side has none. Undefined if there is
 * no such reason.
 */
export function whyNotNew(run: Run, name: string, old: Side, now: Side): string | undefined {
  if (old.hidesRef) return "A git ref has that name too.";
  const { commit } = old;
  if (!commit || !now.release) return undefined;
  const { path, model } = now.release;
  if (!now.commit && !isWithin(commit.top, realPath(path))) {
    return "The schema lies outside the repository, so no commit can tell what it was.";
  }
  if (!now.commit && commit.ignores(path)) {
    return "Git ignores the schema's file, so no commit can tell what it was. Commit it, or compare two files.";
  }

  const keysOf = (format: Model): string[] =>
    rootModels(format).flatMap(({ top }) => [...top.shape.properties.keys()]);
  const keys = new Set(keysOf(model));
  const isAlike = (file: string): boolean => {
    const had = keysOf(openSchema(commit, { schema: file }, process.cwd()).model);
    return had.length > 0 && had.filter((key) => keys.has(key)).length * 2 >= had.length;
  };
  const removed = commit.removedFiles(now.commit).filter((file) => /\.(json|ya?ml)$/i.test(file));
  const moved = [...(old.other ? [old.other] : []), ...removed].find((file) =>
    unlessRefused(() => isAlike(file)),
  );
  if (moved === undefined) return undefined;
  const spelling = `${name}:${relativePath(commit.top, moved)}`;
  const other =
    now.commit && `${now.commit.ref}:${relativePath(commit.top, realPath(rootOf(run)))}`;
  const rest = other ? shellWord(other) : `--project ${shellWord(run.flags.project ?? ".")}`;
  const how = run.selection
    ? `run: confdoc compat ${shellWord(spelling)} ${rest}`
    : `name ${quote(spelling)}.`;
  return `It has a similar one at another path. To compare with that, ${how}`;
}
