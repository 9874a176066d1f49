import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The folders of scripts/, in the order that data flows. Each imports only from rows above it. */
const LAYERS = [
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
];
/** The others are the core, which runs in a browser too. */
const EDGE = ["files", "project", "output", "report", "jobs", "commands", "library"];

const layering = LAYERS.flatMap((row, index) =>
  row.map((folder) => {
    const isCore = !EDGE.includes(folder);
    const later = [...LAYERS.slice(index).flat(), ...(isCore ? EDGE : [])];
    const patterns = [{ regex: `^\\.\\./(${later.join("|")})/`, message: "Imports point back." }];
    if (isCore) patterns.push({ regex: "^node:", message: "Only the edge touches the system." });
    if (folder !== "files") {
      const regex = "^((node:)?(fs|child_process)(/|$)|write-file-atomic$)";
      patterns.push({ regex, message: "Files are read and written through files/." });
    }
    return {
      files: [`scripts/${folder}/*.ts`],
      rules: {
        "no-restricted-imports": ["error", { patterns }],
        "no-restricted-globals": ["error", ...(isCore ? ["process", "Buffer"] : []), "console"],
      },
    };
  }),
);

export default defineConfig(
  { ignores: ["dist/", "site/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["test/**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["scripts/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  layering,
);
