import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { isWithin, ancestorsOf } from "./paths.js";

export const MAX_LINKS = 40;

/** Where a path leads once every link is followed, even if nothing is there yet. */
export function realPath(path: string, links = 0): string {
  const real = orUndefined(() => realpathSync.native(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = realPath(dirname(path), links);
  const own = join(folder, basename(path));
  const target = links < MAX_LINKS ? orUndefined(() => readlinkSync(own)) : undefined;
  if (target === undefined) return own;
  // `join` would cancel `link/..` without following the link.
  return realPath(isAbsolute(target) ? target : folder + sep + target, links + 1);
}

/** The real path of the git work tree that holds a folder. */
export function workTreeOf(folder: string): string | undefined {
  return ancestorsOf(realPath(folder)).find((each) =>
    orUndefined(() => lstatSync(join(each, ".git"))),
  );
}

/** The real path of a folder, or of the nearest one above it if it is not there. */
export function nearestFolder(path: string): string {
  const real = realPath(path);
  return ancestorsOf(real).find((each) => orUndefined(() => lstatSync(each).isDirectory())) ?? real;
}

/** The shortest prefix of a path that leads into `top`. Undefined if none does. */
export function entranceTo(top: string, path: string): string | undefined {
  return ancestorsOf(path).findLast((each) => isWithin(top, realPath(each)));
}

function orUndefined<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
