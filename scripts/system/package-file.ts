import { fileURLToPath } from "node:url";

/** A file of the confdoc package. This module and its bundles are all two folders below the top. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
