// Removes the development dependencies that the build does not need from package.json, so that the
// Action's `npm ci` leaves them out. It runs before anything is installed, so it is plain JavaScript.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The package in `from "ajv/dist/2020.js"`, `import("@scope/name")` or `import "name"`. */
const IMPORT = /\b(?:from |import |import\(|require\()"((?:@[\w.-]+\/)?[\w.-]+)/g;

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const imported = readdirSync("scripts", { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .flatMap((name) => [...readFileSync(join("scripts", name), "utf8").matchAll(IMPORT)])
  .map(([, name]) => name);
const needed = new Set([...imported, ...manifest.scripts.build.split(" ")]);

manifest.devDependencies = Object.fromEntries(
  Object.entries(manifest.devDependencies).filter(([name]) => needed.has(name)),
);
writeFileSync("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
