import { spawnSync } from "node:child_process";
import { findBrowser, onPath } from "./browser.js";

// `make test` runs this first. If it leaves no browser, the tests that need one say what to do.
if (!findBrowser() && onPath("apt-get")) {
  // With -n, sudo fails where it would ask for a password.
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
  const aptGet = (...args) => {
    const [command, ...rest] = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"];
    return spawnSync(command, [...rest, "-qq", ...args], { stdio: "inherit" });
  };
  console.log("The site's tests need a browser. Installing Debian's chromium.");
  aptGet("update");
  aptGet("install", "-y", "--no-install-recommends", "chromium");
}
