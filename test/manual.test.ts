import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { test } from "node:test";
import markdownIt from "markdown-it";
import { FINDING_CODES, REFUSAL_CODES } from "../scripts/diagnostics/diagnostic.js";
import { SETTING_KEYS } from "../scripts/system/project/settings.js";
import { BIN, confdoc, folder, ROOT } from "./harness/command.js";
import { brokenLinks } from "./harness/markdown.js";
import { GIT_ENV } from "./stages/compat/repository.js";

const names = [
  "README.md",
  ...["docs", "docs/guides"].flatMap((path) =>
    readdirSync(join(ROOT, path))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `${path}/${name}`),
  ),
];
const pages = new Map(
  names.map((name) => [name, readFileSync(join(ROOT, name), "utf8").replaceAll("\r\n", "\n")]),
);

/** A folder in which confdoc is installed. */
function scratch() {
  const files = folder({ "node_modules/.bin/confdoc": `#!/bin/sh\nexec node "${BIN}" "$@"\n` });
  chmodSync(files.at("node_modules/.bin/confdoc"), 0o755);
  symlinkSync(ROOT, files.at("node_modules/confdoc"));
  return files;
}

function shell(files, command) {
  const folders = [files.at("node_modules/.bin"), dirname(process.execPath), process.env.PATH];
  return spawnSync("sh", ["-c", `exec 2>&1; ${command}`], {
    cwd: files.path,
    env: { ...GIT_ENV, PATH: folders.join(":") },
    encoding: "utf8",
  });
}

function runHidden(files, html) {
  for (const [, command] of html.matchAll(/<!-- run: (.*) -->/g)) {
    const { status, stdout } = shell(files, command);
    assert.equal(status, 0, `${command}\n${stdout}`);
  }
}

function runBlock(files, block) {
  for (const exchange of block.split(/^\$ /m).slice(1)) {
    const [, command, expected, status = 0] = /^(.*)\n([^]*?)(?:\[exit (\d)\]\n)?$/.exec(exchange);
    const result = shell(files, command);
    const pattern = expected
      .split("...")
      .map((part) => part.replace(/[^\w\s]/g, "\\$&"))
      .join("[^]*?");
    if (!new RegExp(`^${pattern}$`).test(result.stdout))
      assert.equal(result.stdout, expected, command);
    assert.equal(result.status, Number(status), command);
  }
}

for (const [name, text] of pages) {
  if (!text.includes("```console")) continue;
  test(`the commands in ${name} do what it says`, () => {
    const files = scratch();
    let file;
    for (const { type, info, content } of markdownIt({ html: true }).parse(text, {})) {
      if (type === "html_block") {
        file = /<!-- file: (.*) -->/.exec(content)?.[1] ?? file;
        runHidden(files, content);
      }
      if (type !== "fence") continue;
      if (file) files.write(file, content);
      else if (info === "console") runBlock(files, content);
      file = undefined;
    }
  });
}

test("the manual's links lead somewhere", () => {
  const linkedFromRoot = [...pages].map(([name, text]) => [
    name,
    text.replace(/(?<=\]\()(?!https?:|#)[^)]+/g, (href) => posix.join(posix.dirname(name), href)),
  ]);
  assert.deepEqual(
    brokenLinks(linkedFromRoot).filter((link) => !existsSync(join(ROOT, link.split(": ")[1]))),
    [],
  );
});

test("the README links to every page", () => {
  assert.deepEqual(
    names.slice(1).filter((name) => !pages.get("README.md").includes(`](${name})`)),
    [],
  );
});

const listedIn = (page) =>
  [...pages.get(page).matchAll(/^- (`.*?`):/gm)].flatMap(([, cell]) => cell.match(/[\w-]+/g));

test("the manual has every code, setting and flag", () => {
  const codes = [...REFUSAL_CODES, ...FINDING_CODES];
  assert.deepEqual(
    codes.filter((code) => !listedIn("docs/diagnostics.md").includes(code)),
    [],
  );
  assert.deepEqual(
    SETTING_KEYS.filter((key) => !listedIn("docs/commands.md").includes(key)),
    [],
  );
  const commands = [
    ...confdoc(["--help"])
      .stdout.split("Commands:")[1]
      .matchAll(/^ {2}(?!help|confdoc)(\w+)/gm),
  ].map(([, name]) => name);
  assert.equal(commands.length, 10);
  const flags = commands.flatMap((command) =>
    confdoc([command, "--help"]).stdout.match(/(?<=^ {2})--[\w-]+/gm),
  );
  assert.deepEqual(
    flags.filter((flag) => !pages.get("docs/commands.md").includes(`\`${flag}`)),
    [],
  );
});
