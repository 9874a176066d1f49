import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { isWithin, upwardFrom } from "./paths.js";

export const MAX_LINKS = 40;

/** Where a path leads once every link is followed, also where nothing is there yet. */
export function realPath(path: string, links = 0): string {
  const real = orNothing(() => realpathSync.native(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = realPath(dirname(path), links);
  const own = join(folder, basename(path));
  const target = links < MAX_LINKS ? orNothing(() => readlinkSync(own)) : undefined;
  if (target === undefined) return own;
  // Not `join`, which would take `link/..` for nothing.
  return realPath(isAbsolute(target) ? target : folder + sep + target, links + 1);
}

/** The real path of the git work tree that holds a folder. */
export function workTreeOf(folder: string): string | undefined {
  return upwardFrom(realPath(folder)).find((each) =>
    orNothing(() => lstatSync(join(each, ".git"))),
  );
}

/** The first folder on the way to a path that really lies in `top`, or the path itself. */
export function entranceTo(top: string, path: string): string | undefined {
  return upwardFrom(path).findLast((each) => isWithin(top, realPath(each)));
}

function orNothing<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
