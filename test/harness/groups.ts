import { readdirSync } from "node:fs";

/** Files that launch a browser or install the package, each of which the Makefile runs alone. */
const ALONE = /^(package|publish\/site\/(browser|playground))\.test/;
const OF_COMMANDS = /^(commands|scenarios|system\/files|publish\/site|[^/]*$)/;

/** Runs many files' tests in this process. In one each, loading the code would take longer than most tests. */
export async function runGroup(group) {
  const top = new URL("..", import.meta.url);
  const names = readdirSync(top, { recursive: true }).map((name) => name.replaceAll("\\", "/"));
  for (const name of names
    .filter((each) => each.endsWith(".test.ts") && !ALONE.test(each))
    .sort()) {
    if ((OF_COMMANDS.test(name) ? "commands" : "core") === group)
      await import(new URL(name, top).href);
  }
}
