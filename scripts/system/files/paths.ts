import nodePath, { dirname, relative, sep, type PlatformPath } from "node:path";

/** A path as diagnostics give it: from the current folder, unless it is shorter whole. */
export function displayName(path: string): string {
  const fromHere = relative(process.cwd(), path) || ".";
  return (fromHere.length <= path.length ? fromHere : path).replaceAll(sep, "/");
}

/** The way from a folder to a path, with slashes on every system. */
export function wayFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/** Whether a path is a folder or lies in it. To another drive there is no relative way at all. */
export function isWithin(folder: string, path: string, system: PlatformPath = nodePath): boolean {
  const way = system.relative(folder, path);
  return way.split(system.sep)[0] !== ".." && !system.isAbsolute(way);
}

/** A path and each folder above it, the nearest first. */
export function upwardFrom(path: string): string[] {
  const parent = dirname(path);
  const paths = [path];
  for (let above = parent; above !== paths.at(-1); above = dirname(above)) paths.push(above);
  return paths;
}
