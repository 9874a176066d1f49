import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { layers } from "./eslint/layers.js";

/** For each folder of scripts/ that has subfolders, those in the order that data flows. */
const LAYERS = {
  "": [
    ["diagnostics"],
    ["text", "pattern"],
    ["yaml"],
    ["schema", "defaults"],
    ["model"],
    ["embedded"],
    ["annotate", "evaluate", "languages", "compile"],
    ["validate"],
    ["lint", "explain", "reference", "compat"],
    ["opentelemetry", "sample", "files"],
    ["markdown", "site", "project"],
    ["output", "report"],
    ["jobs"],
    ["commands", "library"],
    ["build", "bench"],
  ],
  compat: [
    ["policy.ts", "sides.ts"],
    ["normal"],
    ["pair"],
    ["diff"],
    ["judge"],
    ["word"],
    ["compat.ts"],
  ],
  site: [["shared"], ["downloads"], ["pages"], ["search", "playground"], ["browser", "site.ts"]],
  "site/browser": [["playground"]],
};
/** The others are the core, which runs in a browser too. */
const EDGE = ["files", "project", "output", "report", "jobs", "commands", "library"];

const boundaries = LAYERS[""]
  .slice(0, -1)
  .flat()
  .map((folder) => {
    const isCore = !EDGE.includes(folder);
    const regex = `^(node:|(\\.\\./)+(${EDGE.join("|")})/)`;
    const patterns = isCore ? [{ regex, message: "Only the edge touches the system." }] : [];
    if (folder !== "files") {
      const regex = "^((node:)?(fs|child_process)(/|$)|write-file-atomic$)";
      patterns.push({ regex, message: "Files are read and written through files/." });
    }
    return {
      files: [`scripts/${folder}/**/*.ts`],
      rules: {
        "no-restricted-imports": ["error", { patterns }],
        "no-restricted-globals": ["error", ...(isCore ? ["process", "Buffer"] : []), "console"],
      },
    };
  });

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
