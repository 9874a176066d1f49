import { spawnSync } from "node:child_process";
import { findBrowser, HOW_TO_GET, onPath } from "./browser.js";

// `make test` runs this first. Without a browser the site's tests are skipped, or fail if CI is set.
if (!findBrowser() && process.getuid?.() === 0 && onPath("apt-get")) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const aptGet = (...args) => spawnSync("apt-get", ["-qq", ...args], { env, stdio: "inherit" });
  console.log("The site's tests need a browser. Installing Debian's chromium.");
  aptGet("update");
  aptGet("install", "-y", "--no-install-recommends", "chromium");
}
if (!findBrowser()) console.log(HOW_TO_GET);
