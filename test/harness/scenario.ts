import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { BIN, folder } from "./command.js";

const home = folder({
  ".gitconfig":
    '[user]\nname = Test\nemail = test@example.com\n[init]\ndefaultBranch = main\n[protocol "file"]\nallow = always\n',
});
symlinkSync(BIN, home.at("confdoc"));
const env = { HOME: home.path, LANG: "C.UTF-8", PATH: home.path + delimiter + process.env.PATH };

/**
 * Makes a test of each scenario in a YAML file. `run` is bash, in a folder that holds `files`.
 * `status` is that of its last command, and `has` and `lacks` are patterns over all that it printed.
 */
export function testScenarios(url) {
  const scenarios = parse(readFileSync(url, "utf8"), { maxAliasCount: -1 });
  for (const { name, files, run, status, has = [], lacks = [] } of scenarios) {
    test(name, () => {
      const cwd = folder(files).path;
      const result = spawnSync("bash", ["-c", `exec 2>&1\n${run}`], { cwd, env, encoding: "utf8" });
      const { stdout } = result;
      if (status !== undefined) {
        assert.ok([status].flat().includes(result.status), `status ${result.status}\n${stdout}`);
      }
      for (const pattern of has) assert.match(stdout, new RegExp(pattern, "m"));
      for (const pattern of [...lacks, "^\\s+at .*:\\d+:\\d+", "internal-error"]) {
        assert.doesNotMatch(stdout, new RegExp(pattern, "m"));
      }
    });
  }
}
