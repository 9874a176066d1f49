import { stepsOf } from "../../syntax/text/path.js";

/** How a name says that the promise of stability leaves it out. */

/** For a key or an enum value, such as `detection/development`. */
export function isUnstable(name: unknown): boolean {
  return typeof name === "string" && /\/(development|alpha|beta)$/.test(name);
}

export function hasUnstableKey(path: string): boolean {
  return stepsOf(path).some(isUnstable);
}

/** For a type. */
export function isExperimentalName(name: string | undefined): boolean {
  return name?.startsWith("Experimental") ?? false;
}
