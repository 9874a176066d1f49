import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { test } from "node:test";
import { folder, ROOT } from "../../harness/command.js";

/** Runs the script as this user id, with no browser. The only commands are stand-ins that print their line. */
function installAs(uid) {
  const echo = '#!/bin/sh\necho "ran ${0##*/} $*"\n';
  const bin = folder({ "apt-get": echo, sudo: echo });
  for (const name of ["apt-get", "sudo"]) chmodSync(bin.at(name), 0o755);
  const file = "test/publish/site/install-browser.ts";
  const user = `data:text/javascript,process.getuid=()=>${uid}`;
  return spawnSync(process.execPath, ["--import", "tsx", "--import", user, file], {
    cwd: ROOT,
    env: { PATH: bin.path },
    encoding: "utf8",
  });
}

// On macOS a browser is found without the PATH.
const options = { skip: process.platform !== "linux" };

test("make test installs a browser as root", options, () => {
  assert.match(installAs(0).stdout, /^ran apt-get .*update\nran apt-get .*install .*chromium/m);
});

test("for another user it runs nothing, and says which command to run", options, () => {
  const { status, stdout } = installAs(1000);
  assert.equal(status, 0);
  assert.doesNotMatch(stdout, /^ran /m);
  assert.match(stdout, /sudo apt-get install chromium/);
});
