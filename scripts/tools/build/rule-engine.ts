import type { Plugin } from "esbuild";
import { replacing } from "./replacing.js";

/** What runs the CEL rules of Kubernetes. It is bundled apart, and loaded when a rule is reached. */
export const RULE_ENGINE = "ecosystems/kubernetes/rules/engine/engine.ts";

/** Leaves the engine out of a bundle. `expression` loads it, and must not be asynchronous. */
export function loadingEngineWith(expression: string): Plugin {
  return replacing(
    /[\\/]rules[\\/]load-engine\.ts$/,
    `export const loadEngine = () => ${expression};`,
  );
}

/** The engine has confdoc's matcher for patterns, so the package's own would be dead weight. */
export const withoutRe2 = replacing(/[\\/]@bufbuild[\\/]re2[\\/]/, "export const RE2JS = {};");
