import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { before, test } from "node:test";
import { copyOf, folder, ROOT } from "./harness/command.js";

const user = folder({
  "package.json": { private: true, type: "module" },
  "otel.yaml": "disabled: true\n",
});

function run(command, args, cwd = user.path) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

const installed = (...args) => run(user.at("node_modules/.bin/confdoc"), args);

const checkout = copyOf(
  ROOT,
  readdirSync(ROOT).filter((name) => !["node_modules", ".git", "dist", "site"].includes(name)),
);
const manifest = () => JSON.parse(checkout.read("package.json"));
const buildPackages = () => Object.keys(manifest().devDependencies);

before(() => {
  // The copy gets only the packages that the Action would install, so its build fails if one is missing.
  run(process.execPath, ["scripts/tools/build/trim-manifest.js"], checkout.path);
  for (const name of [".bin", ...buildPackages()]) {
    const link = checkout.at(`node_modules/${name}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), link);
  }
  run("npm", ["run", "build"], checkout.path);
  // Or packing would build again.
  checkout.write("package.json", { ...manifest(), scripts: {} });
  const tarball = run("npm", ["pack", "--silent"], checkout.path).trim();
  run("npm", ["install", "--offline", checkout.at(tarball)]);
});

test("the Action builds without the linters and the browser driver", () => {
  assert.deepEqual(
    buildPackages().filter((name) => /eslint|actionlint|prettier|playwright/.test(name)),
    [],
  );
});

test("the package holds the built code and the format, and needs no other", () => {
  assert.deepEqual(readdirSync(user.at("node_modules/confdoc")).sort(), [
    "LICENSE",
    "README.md",
    "dist",
    "examples",
    "package.json",
    "schema",
  ]);
  assert.deepEqual(
    readdirSync(user.at("node_modules")).filter((name) => !name.startsWith(".")),
    ["confdoc"],
  );
});

test("the installed command works with the shipped format", () => {
  assert.match(installed("annotate", "otel.yaml"), /^# :: Turns the SDK off/);
  installed("site", "--out", "site");
  assert.ok(existsSync(user.at("site/index.html")));
  assert.equal(
    installed("--version").trim(),
    JSON.parse(user.read("node_modules/confdoc/package.json")).version,
  );
  assert.match(installed("--help"), /Examples:\n {2}confdoc /);
});

test("the library has its declarations, and no more surface than it promises", () => {
  user.write(
    "use.ts",
    `import { annotate, type Diagnostic } from "confdoc";
     export const found: readonly Diagnostic[] = annotate("", { style: "plain" }).diagnostics;
     // @ts-expect-error: not a style
     annotate("", { style: "fancy" });`,
  );
  run(join(ROOT, "node_modules/.bin/tsc"), [
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "use.ts",
  ]);
  const names = run(process.execPath, [
    "-e",
    'import("confdoc").then((all) => console.log(Object.keys(all).join()))',
  ]);
  assert.equal(
    names.trim(),
    "annotate,compat,compile,docs,explain,lint,openProject,sample,site,validate",
  );
});
