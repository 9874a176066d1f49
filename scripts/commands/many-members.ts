import { resolve } from "node:path";
import { quote } from "../diagnostics/phrases.js";
import { Refusal, unlessRefused } from "../diagnostics/refusal.js";
import type { FileTree } from "../system/files/file-tree.js";
import { GitTree } from "../system/files/git-tree.js";
import { nearestFolder, realPath } from "../system/files/links.js";
import { displayName } from "../system/files/paths.js";
import {
  isProject,
  projectsMatching,
  WHAT_A_PROJECT_HAS,
} from "../system/project/find-projects.js";
import { projectGlob, type ProjectGlob } from "../system/project/project-glob.js";
import type { Run, Selection } from "./run.js";

/** One of the projects of a run. */
export interface Member {
  /** Its folder, from the current one. */
  readonly project: string;
  readonly selection: Selection;
  /** It is named, but is no project. */
  readonly refusal?: Refusal;
}

/**
 * The projects that the values of `--project` stand for, each once. `refs` are the versions that
 * `compat` compares, if that is the command: a project may be in the old one only.
 */
export function membersOf(run: Run, names: readonly string[], refs: readonly string[]): Member[] {
  const found = names.flatMap((name) => {
    const glob = projectGlob(run.disk, name, run.flags.confined);
    return glob
      ? (run.attempt(() => matched(run, name, glob, refs)) ?? [])
      : named(run, name, refs);
  });
  const distinct = new Map<string, Member>();
  for (const member of found) {
    const real = realPath(resolve(member.project));
    if (!distinct.has(real) || member.selection === "named") distinct.set(real, member);
  }
  return [...distinct.values()];
}

/** Each project is compared with itself, so a side of `compat` can only be a git ref. */
export function requireRefs(run: Run, sides: readonly string[]): void {
  const isPath = (side: string): boolean =>
    side !== "" &&
    (side.includes(":") || !!run.disk.kind(resolve(side))) &&
    !unlessRefused(() => GitTree.open(process.cwd(), side));
  const path = sides.find(isPath);
  if (path === undefined) return;
  const message = `${quote(path)} is a path. With several projects, each is compared with itself: name only git refs.`;
  throw new Refusal("usage", message);
}

function named(run: Run, name: string, refs: readonly string[]): Member {
  const folder = resolve(name);
  const project = displayName(folder);
  const tree = versionAt(run, folder, refs[1]);
  const { schema, descriptions } = run.flags;
  const real = realPath(folder);
  const refusal =
    unlessRefused(() => tree.kind(real)) !== "folder"
      ? new Refusal("unreadable-file", "There is no such project folder.", { file: project })
      : (schema ?? descriptions) === undefined && !isProject(tree, real)
        ? new Refusal("no-schema", `This is not a project. A project has ${WHAT_A_PROJECT_HAS}.`)
        : undefined;
  return { project, selection: "named", refusal };
}

function matched(run: Run, name: string, glob: ProjectGlob, refs: readonly string[]): Member[] {
  const projectsAt = (ref: string | undefined): string[] =>
    projectsMatching(versionAt(run, glob.start, ref), glob, (each) => run.report([each]));
  const [old, now] = refs;
  const current = projectsAt(now);
  if (current.length === 0) {
    const where = now === undefined ? "" : ` in ${quote(now)}`;
    const message = `This glob matches no project${where}: no folder with ${WHAT_A_PROJECT_HAS}.`;
    throw new Refusal("unreadable-file", message, { file: name });
  }
  const folders = new Set([...current, ...(old === undefined ? [] : projectsAt(old))]);
  return [...folders].sort().map((each) => ({ project: displayName(each), selection: "matched" }));
}

/**
 * The files of a commit, or else those on disk. Each project may be a repository of its own, so a
 * ref that cannot be read here is left for the projects to report.
 */
function versionAt({ disk }: Run, folder: string, ref: string | undefined): FileTree {
  if (ref === undefined) return disk;
  return unlessRefused(() => GitTree.open(nearestFolder(folder), ref)) ?? disk;
}
