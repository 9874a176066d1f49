import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { copyOf, folder, ROOT } from "../harness/command.js";

// Installs the last commit in each way that a user does, with packages from the registry.

/** The lowest version of each line that `engines` admits. */
const NODES = ["20.19.0", "22.3.0", "23.0.0", "24.0.0", "25.0.0", "26.0.0"];

function run(place, command, args, env = {}) {
  const options = { cwd: place.path, env: { ...process.env, ...env }, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  assert.equal(status, 0, stdout + stderr);
  return { stdout, stderr };
}

function clone() {
  const checkout = folder();
  run(checkout, "git", ["clone", ROOT, "."]);
  return checkout;
}

function install(...args) {
  const user = folder({ "package.json": { private: true } });
  run(user, "npm", ["install", "--no-audit", ...args]);
  return user;
}

/** Writes this project's comments, reference and site anew, which must give no drift and no warning of Node's. */
function assertWorks(bin, node = process.execPath) {
  const project = copyOf(ROOT, ["confdoc.yaml", "schema", "examples"]);
  const example = project.read("examples/getting-started.yaml");
  project.edit("examples/getting-started.yaml", /^#.*\n(?=file_format)/m, "");
  for (const command of ["annotate --write", "validate", "docs", "site", "check"])
    assert.doesNotMatch(run(project, node, [bin, ...command.split(" ")]).stderr, /node/i);
  assert.equal(project.read("examples/getting-started.yaml"), example);
  assert.ok(["docs/reference/README.md", "site/index.html"].map(project.at).every(existsSync));
}

test("from a git URL", () => {
  const user = install("--allow-git=root", `git+${pathToFileURL(ROOT).href}`);
  assertWorks(user.at("node_modules/.bin/confdoc"));
});

test("by the Action's own step, which leaves its files as they were", () => {
  const action = clone();
  const { steps } = parse(readFileSync(join(ROOT, "action.yml"), "utf8")).runs;
  const env = { GITHUB_ACTION_PATH: action.path, RUNNER_TEMP: folder().path };
  run(folder(), "bash", ["-ec", steps.find(({ id }) => id === "build").run], env);
  assertWorks(action.at("dist/bin/confdoc.js"));
  assert.equal(existsSync(action.at("node_modules/playwright-core")), false);
  assert.equal(run(action, "git", ["status", "--porcelain"]).stdout, "");
});

test("from a tarball that is packed in a fresh clone", async (t) => {
  const checkout = clone();
  const user = install(checkout.at(run(checkout, "npm", ["pack", "--silent"]).stdout.trim()));
  user.write(
    "use.mjs",
    'import { annotate } from "confdoc"; console.log(process.version, annotate("disabled: true").text);',
  );
  for (const version of NODES) {
    await t.test(`the command and the library work on Node ${version}`, () => {
      const node = install(`node@${version}`).at("node_modules/node/bin/node");
      assertWorks(user.at("node_modules/.bin/confdoc"), node);
      const { stdout, stderr } = run(user, node, ["use.mjs"]);
      assert.match(stdout, new RegExp(`^v${version} # :: Turns the SDK off`));
      assert.equal(stderr, "");
    });
  }
});
