import nodePath, { dirname, relative, sep, type PlatformPath } from "node:path";

/** A path as diagnostics show it: relative to the current folder, unless absolute is shorter. */
export function displayName(path: string): string {
  const fromHere = relative(process.cwd(), path) || ".";
  return (fromHere.length <= path.length ? fromHere : path).replaceAll(sep, "/");
}

/** A relative path, with slashes on every system. */
export function relativePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/** Whether a path is the folder or lies in it. A path on another drive has no relative form. */
export function isWithin(folder: string, path: string, system: PlatformPath = nodePath): boolean {
  const fromFolder = system.relative(folder, path);
  return fromFolder.split(system.sep)[0] !== ".." && !system.isAbsolute(fromFolder);
}

/** A path and each folder above it, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const parent = dirname(path);
  const paths = [path];
  for (let above = parent; above !== paths.at(-1); above = dirname(above)) paths.push(above);
  return paths;
}
