import type { Plugin } from "esbuild";

/** Bundles `contents` in place of each file whose path matches. */
export function replacing(filter: RegExp, contents: string): Plugin {
  return { name: "replace", setup: (hooks) => hooks.onLoad({ filter }, () => ({ contents })) };
}
