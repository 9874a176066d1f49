import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome-stable", "google-chrome"];
const APPLICATIONS = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

export const HOW_TO_GET =
  "No Chromium or Chrome was found. Install one (on Debian: sudo apt-get install chromium), or set CHROMIUM to its path.";

export function onPath(command) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, command)).find(existsSync);
}

/** The system's browser. Playwright's own would be a download from outside the registries. */
export function findBrowser() {
  return (
    process.env.CHROMIUM || COMMANDS.map(onPath).find(Boolean) || APPLICATIONS.find(existsSync)
  );
}

/** These keep the browser itself off the network. */
export const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];
