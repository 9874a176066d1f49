import { resolve } from "node:path";
import { build, type BuildOptions, type Metafile } from "esbuild";

const OPTIONS = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minify: true,
  metafile: true,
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
} as const satisfies BuildOptions;

/** The commands with their dependencies, in chunks that load only when a stage is asked for. */
export async function bundleCommands(): Promise<Metafile> {
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: ["scripts/confdoc.ts"],
    outdir: "dist/bin",
    splitting: true,
  });
  return metafile;
}

/** Apart from the command, since every entry that shares its chunks would cut them smaller. */
export async function bundleLibrary(): Promise<Metafile> {
  const entryPoints = ["scripts/index.ts"];
  return (await build({ ...OPTIONS, entryPoints, outdir: "dist/lib" })).metafile;
}

/** The entries that only this repository's Makefile and npm scripts run. They are not shipped. */
export async function bundleTools(): Promise<void> {
  const entryPoints = [
    "scripts/generate-descriptions.ts",
    "scripts/compile-schema.ts",
    "scripts/bench/floor.ts",
  ];
  await build({ ...OPTIONS, entryPoints, outdir: "dist/tools", entryNames: "[name]" });
}
