import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { layers } from "./eslint/layers.js";

/**
 * The folders of scripts/, and the subfolders of each, in the order that data flows. A folder
 * imports only from the rows above its own.
 */
const LAYERS = {
  "": [
    ["diagnostics"],
    ["syntax"],
    ["schema"],
    ["model"],
    ["stages"],
    ["publish"],
    ["ecosystems"],
    ["system"],
    ["commands", "library", "playground"],
    ["confdoc.ts", "index.ts"],
    ["tools"],
  ],
  syntax: [["text"], ["regex"], ["yaml"]],
  schema: [["read"], ["normal"], ["evaluate"]],
  model: [["defaults", "stability"], ["wording"]],
  stages: [
    ["embedded"],
    ["annotate", "languages", "compile"],
    ["validate"],
    ["lint", "explain"],
    ["sample"],
    ["compat"],
  ],
  "stages/compat": [
    ["release.ts"],
    ["policy.ts", "sides.ts"],
    ["version.ts"],
    ["pair"],
    ["diff"],
    ["files"],
    ["judge"],
    ["parts.ts"],
    ["defaults", "example"],
    ["word"],
    ["compat.ts"],
  ],
  publish: [["reference"], ["markdown", "site"]],
  "publish/site": [
    ["shared"],
    ["downloads"],
    ["pages"],
    ["search", "playground"],
    ["browser", "site.ts"],
  ],
  "publish/site/browser": [["playground"]],
  ecosystems: [["kubernetes"], ["helm", "opentelemetry"], ["ecosystems.ts"]],
  "ecosystems/helm": [
    ["values.ts"],
    ["chart.ts", "schema-file.ts"],
    ["subcharts.ts", "derived", "table"],
    ["judge"],
    ["helm.ts"],
  ],
  "ecosystems/kubernetes": [["rules"], ["server"], ["compat"]],
  "ecosystems/kubernetes/rules": [["rule.ts", "target.ts"], ["engine"]],
  "ecosystems/opentelemetry": [["sdk"], ["variables"]],
  system: [["files"], ["project"], ["output", "report"], ["jobs"]],
};

/** The core is pure, so that it runs in a browser too. */
const CORE =
  "scripts/{diagnostics,syntax,schema,model,stages,publish,ecosystems,playground}/**/*.ts";
const NO_NODE = { regex: "^node:", message: "The core does not touch the system." };
const NO_FILES = {
  regex: "^((node:)?(fs|child_process)(/|$)|write-file-atomic$)",
  message: "Files are read and written through system/files/.",
};

/** Rules that refuse each import, static or dynamic, of a path that matches. `\x2f` is a slash. */
const noImportOf = (pattern, message) => ({
  "no-restricted-syntax": ["error", { selector: `Literal.source[value=${pattern}]`, message }],
});

const boundaries = [
  {
    files: ["scripts/**/*.ts"],
    ignores: ["scripts/ecosystems/**"],
    rules: noImportOf(/ecosystems\x2f/, "Use the ecosystem that the project was given."),
  },
  {
    files: ["scripts/system/project/*.ts", "scripts/playground/*worker.ts"],
    rules: noImportOf(/ecosystems\x2f(?!ecosystems\.js)/, "Go through ecosystems/ecosystems.ts."),
  },
  {
    files: ["scripts/{system,commands,library}/**/*.ts"],
    rules: { "no-restricted-globals": ["error", "console"] },
  },
  {
    files: ["scripts/{system,commands,library}/**/*.ts"],
    ignores: ["scripts/system/files/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [NO_FILES] }] },
  },
  {
    files: [CORE],
    rules: {
      "no-restricted-imports": ["error", { patterns: [NO_NODE, NO_FILES] }],
      "no-restricted-globals": ["error", "process", "Buffer", "console"],
    },
  },
];

export default defineConfig(
  { ignores: ["dist/", "site/", "test/fixtures/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["test/**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["scripts/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { layers } } },
    rules: {
      "local/layers": ["error", LAYERS],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  boundaries,
);
