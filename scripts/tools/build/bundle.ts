import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { onlyParserOfJsYaml } from "./js-yaml.js";
import { loadingEngineWith, RULE_ENGINE, withoutRe2 } from "./rule-engine.js";

// The path is computed, so that esbuild leaves the call alone.
const lazyEngine = loadingEngineWith('require(["..", "lib", "rule-engine.cjs"].join("/"))');

const OPTIONS = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minify: true,
  metafile: true,
  plugins: [lazyEngine, onlyParserOfJsYaml],
  alias: {
    // The build of `yaml` for Node reads process.env at every token; this one is otherwise the same.
    yaml: resolve("node_modules/yaml/browser/index.js"),
    // Its default build has its dependencies inside, where their licences would not be found.
    minimatch: resolve("node_modules/minimatch/dist/esm/index.js"),
  },
  // Bundled CommonJS calls `require` for Node's own modules, and write-file-atomic reads `__filename`.
  banner: {
    js: 'const __filename=import.meta.url,require=process.getBuiltinModule("module").createRequire(__filename);',
  },
} satisfies BuildOptions;

const OWN_BUNDLES = ["annotate", "validate", "compat"];

/**
 * The command, as CommonJS, which starts sooner than a module does. For some commands start-up
 * is most of a run, so each of those has a smaller bundle without the others.
 */
export async function bundleCommands(): Promise<Metafile> {
  const options = {
    ...OPTIONS,
    entryPoints: ["scripts/confdoc.ts"],
    format: "cjs",
    define: { "import.meta.url": "ownUrl" },
    banner: { js: '"use strict";const ownUrl=require("node:url").pathToFileURL(__filename).href;' },
  } satisfies BuildOptions;
  const alone = (command: string): Plugin => ({
    name: "one-command",
    setup(hooks) {
      hooks.onResolve({ filter: /^\.\// }, ({ kind, path, importer }) => {
        const isOther =
          kind === "dynamic-import" &&
          importer.endsWith("program.ts") &&
          ![`./${command}.js`, "./many.js"].includes(path);
        return isOther ? { external: true } : undefined;
      });
    },
  });
  // commander wants it for subcommands that are programs of their own, and it is slow to load.
  const noChildren: Plugin = {
    name: "no-children",
    setup(hooks) {
      hooks.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
        /[\\/]commander[\\/]lib[\\/]/.test(importer) ? { path, namespace: "unused" } : undefined,
      );
      hooks.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
    },
  };
  const [{ metafile }] = await Promise.all([
    build({ ...options, outfile: "dist/bin/all.cjs", plugins: [...OPTIONS.plugins, noChildren] }),
    ...OWN_BUNDLES.map((name) =>
      build({
        ...options,
        outfile: `dist/bin/${name}.cjs`,
        plugins: [...OPTIONS.plugins, noChildren, alone(name)],
      }),
    ),
  ]);
  for (const name of ["all", ...OWN_BUNDLES]) makeAscii(`dist/bin/${name}.cjs`);
  const start = `require(${JSON.stringify(OWN_BUNDLES)}.includes(process.argv[2]) ? "./" + process.argv[2] + ".cjs" : "./all.cjs");`;
  writeFileSync("dist/bin/confdoc.js", `#!/usr/bin/env node\n${start}\n`, { mode: 0o755 });
  writeFileSync("dist/bin/package.json", '{ "type": "commonjs" }\n');
  return metafile;
}

/**
 * esbuild leaves a character such as `µ` in a regular expression as it is. One is enough for Node
 * to decode the whole bundle slowly, and to hold it in two bytes a character.
 */
function makeAscii(file: string): void {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(file, readFileSync(file, "utf8").replace(/[\u0080-\uffff]/g, escape));
}

export async function bundleLibrary(): Promise<Metafile> {
  const entryPoints = ["scripts/index.ts"];
  return (await build({ ...OPTIONS, entryPoints, outdir: "dist/lib" })).metafile;
}

/** As CommonJS, so that a synchronous function of the library can load it. */
export async function bundleRuleEngine(): Promise<Metafile> {
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: [`scripts/${RULE_ENGINE}`],
    outfile: "dist/lib/rule-engine.cjs",
    format: "cjs",
    banner: {},
    plugins: [withoutRe2],
  });
  return metafile;
}

/** The entries that only this repository's Makefile, npm scripts and tests run. They are not shipped. */
export async function bundleTools(): Promise<void> {
  const entryPoints = [
    "scripts/tools/generate-descriptions.ts",
    "scripts/tools/compile-schema.ts",
    "scripts/tools/bench/floor.ts",
    "scripts/commands/program.ts",
  ];
  await build({ ...OPTIONS, entryPoints, outdir: "dist/tools", entryNames: "[name]" });
}
