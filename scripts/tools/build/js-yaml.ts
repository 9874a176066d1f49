import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import { replacing } from "./replacing.js";

/** A variable at the top of the file. Its later lines are indented, or close a bracket. */
const VARIABLE = /^(var \S+ = )(.*(?:\n[\t}\])].*)*);$/gm;

/**
 * js-yaml is one file, which sets up its schemas and its printer as it loads. Marking those values
 * as pure lets esbuild drop them, and keep only the parser.
 */
export const onlyParserOfJsYaml: Plugin = {
  name: "only-parser-of-js-yaml",
  setup(hooks) {
    hooks.onLoad({ filter: /[\\/]js-yaml\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(VARIABLE, "$1/* @__PURE__ */ (() => ($2))();"),
    }));
  },
};

/** For a playground whose schemas are small or JSON: there the quick reader is only weight. */
export const withoutQuickReader = replacing(
  /[\\/]quick-reader\.ts$/,
  "export const readQuickly = () => {};",
);
