import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, rmSync, renameSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { BIN, folder } from "../harness/command.js";
import { closed } from "../harness/model.js";
import { repository } from "../stages/compat/repository.js";

const schema = (key, rest = {}) =>
  closed({ [key]: { type: "integer", description: `The ${key}.`, ...rest } });
const MARKERS = "<!-- confdoc:start -->\n<!-- confdoc:end -->\n";
const TWO = {
  "apps/a/schema.json": schema("port"),
  "apps/a/examples/x.yaml": "port: 1\n",
  "apps/b/confdoc.yaml": "schema: spec/schema.json\n",
  "apps/b/spec/schema.json": schema("size"),
  "apps/b/examples/x.yaml": "size: 1\n",
  "apps/notes/todo.md": "No project.\n",
  "apps/README.md": "No folder.\n",
};

const call = (files, line) => files.run(line.split(" "));
const projectsIn = ({ stdout }) =>
  [...stdout.matchAll(/^(.+): No problems\.$/gm)].map(([, a]) => a);
function found(files, line) {
  const { status, diagnostics } = call(files, `${line} --format json`);
  return [status, ...diagnostics.map(({ code, file }) => `${code} ${file ?? "-"}`)];
}

test("a glob finds each project once, and no folder that only belongs to one", () => {
  const files = folder({
    ...TWO,
    "apps/deep/c/schema/opentelemetry_configuration.json": schema("c"),
    "apps/.hidden/confdoc.yaml": "schema: ../a/schema.json\n",
    "apps/node_modules/e/schema.json": schema("e"),
  });
  symlinkSync("apps/a", files.at("link"));
  call(files, "site --project apps/a");
  for (const [projects, expected] of [
    ["apps/*", ["apps/a", "apps/b"]],
    ["./apps/*/", ["apps/a", "apps/b"]],
    ["apps/{b,notes}", ["apps/b"]],
    ["**", ["apps/a", "apps/b", "apps/deep/c"]],
    ["apps/a/**", ["apps/a"]],
    ["apps/{.h,a}*", ["apps/.hidden", "apps/a"]],
    ["apps/b --project apps/* --project apps/a/", ["apps/b", "apps/a"]],
    ["apps/a --project link", ["link"]],
  ]) {
    assert.deepEqual(projectsIn(call(files, `lint --project ${projects}`)), expected, projects);
  }
  assert.match(call(files, "lint --project x*").stdout, /^x\*: error: .*no project.*\n$/);
  const above = files.run(["lint", "--project", "../*"], { cwd: files.at("apps/a") });
  assert.deepEqual(projectsIn(above), [".", "../b"]);
  assert.equal(projectsIn(files.run(["lint", "--project", files.at("apps/*")])).length, 2);
});

test("a folder's real name wins over a glob, but a folder named * hides nothing if confined", () => {
  const files = folder({
    "v[1]/schema.json": schema("port"),
    "v[1]/in/schema.json": schema("size"),
    "v[1]/in/ci/x.yaml": "size: big\n",
    "v1/schema.json": "{",
    "*/schema.json": schema("port"),
  });
  assert.equal(call(files, "docs --single-file all.md --project v[1] --confined").status, 0);
  assert.match(files.read("all.md"), /The port/);
  assert.deepEqual(found(files, "validate ci/*.yaml --project v[1]/*"), [
    1,
    "wrong-type v[1]/in/ci/x.yaml",
  ]);
  assert.equal(call(files, "lint --project *").status, 0);
  assert.equal(call(files, "lint --project * --confined").status, 2);
});

test("the worst status wins, and a bad project stops no other", () => {
  const files = folder({ ...TWO, "apps/0/confdoc.yaml": "titel: A\n" });
  files.write("apps/b/examples/x.yaml", "size: big\n");
  const wrong = "wrong-type apps/b/examples/x.yaml";
  for (const [projects, expected] of [
    ["apps/[ab]", [1, wrong]],
    ["apps/*", [2, "invalid-settings apps/0/confdoc.yaml", wrong]],
    ["apps/notes --project apps/b", [2, "no-schema apps/notes", wrong]],
    ["apps/typo --project apps/b", [2, "unreadable-file apps/typo", wrong]],
    ["apps/n* --project apps/b", [2, "unreadable-file apps/n*", wrong]],
  ]) {
    assert.deepEqual(found(files, `validate --project ${projects}`), expected);
  }
  assert.match(call(files, "lint --project apps/a --project n*").stdout, /none failed\. Not all/);
  const { stdout } = call(files, "validate --project apps/*");
  assert.match(stdout, /^ +1 \| size: big$/m);
  assert.match(
    stdout,
    /^apps\/a: Valid: 1 file\.\napps\/b: Found 1 error\.\n3 projects, 2 failed: apps\/0, apps\/b\.$/m,
  );
  assert.match(
    call(files, "validate --project apps/* --format github").stdout,
    /^::error file=apps\/b\/examples\/x\.yaml,line=1,/m,
  );
});

test("output paths start at each project", () => {
  const files = folder({ ...TWO, "apps/a/README.md": MARKERS, "apps/b/README.md": MARKERS });
  for (const [line, output] of [
    ["docs --inject README.md", "README.md"],
    ["docs --single-file all.md", "all.md"],
    ["docs --table --out pages", "pages/README.md"],
    ["compile --out out.json", "out.json"],
    ["site --out public", "public/index.html"],
    ["annotate --write examples/x.yaml", "examples/x.yaml"],
  ]) {
    assert.equal(call(files, `${line} --project apps/*`).status, 0, line);
    assert.match(files.read(`apps/a/${output}`), /The port/, line);
    assert.match(files.read(`apps/b/${output}`), /The size/, line);
    assert.equal(existsSync(files.at(output)), false);
  }
});

test("a form that is for one project is a usage error, and writes nothing", () => {
  const files = folder(TWO);
  for (const [line, message] of [
    ["explain .port", /"explain" cannot work on several/],
    ["sample", /"sample" cannot/],
    ["annotate", /Add --write or --check/],
    ["validate --print json", /--print cannot/],
    ["compile --out -", /Name a file with --out/],
    ["compile", /each needs a file/],
    ["compile --check", /--check needs a file/],
    ["validate examples typo.yaml", /No file matches "typo.yaml"/],
    ["compat apps/a/schema.json", /is a path/],
    ["compat HEAD:apps/a", /is a path/],
    ["compat HEAD --schema apps/a/schema.json", /"compat --schema" cannot/],
    ["site --out ../../out", /apps\/a and apps\/b would write over each other/],
    ["docs --single-file ../../out", /would write over each other/],
  ]) {
    const { status, diagnostics } = call(files, `${line} --project apps/* --format json`);
    assert.deepEqual([status, diagnostics.map(({ code }) => code)], [2, ["usage"]], line);
    assert.match(diagnostics[0].message, message);
  }
  assert.equal(existsSync(files.at("out")), false);
  assert.match(call(files, "check --project apps/a apps/b").stderr, /put it in quotes/);
});

test("projects whose settings name one output are refused, and the others are written", () => {
  const files = folder({ ...TWO, "apps/c/schema.json": schema("c") });
  files.write("apps/a/confdoc.yaml", "docs: ../pages\n");
  files.edit("apps/b/confdoc.yaml", /$/, "docs: ../pages/\n");
  assert.deepEqual(found(files, "docs --project apps/*"), [2, "usage apps/pages"]);
  assert.equal(existsSync(files.at("apps/pages")), false);
  assert.match(files.read("apps/c/docs/reference/README.md"), /The c/);
});

test("a project with nothing to work on is passed over by a glob, and not if it is named", () => {
  const files = folder({ ...TWO, "apps/b/ci/x.yaml": "size: 1\n" });
  files.write("apps/a/confdoc.yaml", "docs: false\nexamples: []\n");
  files.edit("apps/b/confdoc.yaml", /$/, "compiled: out.json\n");
  for (const line of ["docs", "compile", "validate", "validate ci", "annotate --write ci/*"]) {
    const { status, stdout } = call(files, `${line} --project apps/*`);
    assert.equal(status, 0, line);
    assert.match(stdout, /^apps\/a: (No file|The project sets|With several)/m);
    assert.deepEqual(found(files, `${line} --project apps/a --project apps/b`), [
      2,
      "usage apps/a",
    ]);
  }
});

test("the commands that a failed check ends with mend every project", () => {
  const files = folder(TWO);
  const { status, stdout } = call(files, "check --project apps/*");
  assert.equal(status, 1);
  const [, commands] = stdout.split("2 projects, 2 failed: apps/a, apps/b.\nTo fix it, run:\n");
  for (const [, line] of commands.matchAll(/confdoc ([^;\n]+)/g)) call(files, line);
  assert.equal(
    call(files, "check --project apps/*").stdout,
    "apps/a: No drift.\napps/b: No drift.\n2 projects, none failed.\n",
  );
});

test("the commands with a bundle of their own take a glob, and a terminal shows progress", () => {
  const files = folder(TWO);
  for (let index = 0; index < 10; index++) files.write(`apps/a/examples/${index}.yaml`, "{}\n");
  const node = ["--import", "data:text/javascript,process.stderr.isTTY=true"];
  for (const command of [["validate"], ["annotate", "--write"]]) {
    const { status, stderr } = files.run([...command, "--project", "apps/*"], { node });
    assert.deepEqual(
      [status, ...stderr.split("\r\x1b[K")],
      [0, "", "[1/2] apps/a", "[2/2] apps/b", ""],
    );
  }
  assert.equal(call(files, "validate --project apps/*").stderr, "");
});

test("--schema and --dotenv start at the current folder, and a pipe serves every project", () => {
  const files = folder({ "shared.json": schema("port") });
  for (const name of ["a", "b"]) {
    files.write(`${name}/confdoc.yaml`, "substitution: true\n");
    files.write(`${name}/examples/x.yaml`, "port: ${PORT:-none}\n");
  }
  const script = `"$0" validate --project '*' --schema shared.json --dotenv <(echo PORT=1)`;
  const { stdout } = spawnSync("bash", ["-c", script, BIN], { cwd: files.path, encoding: "utf8" });
  assert.match(stdout, /^a: Valid: 1 file\.\nb: Valid: 1 file\./);
});

test("compat compares each project with itself, on disk or in a second ref", () => {
  const repo = repository({ ...TWO, "apps/old/schema.json": schema("age") });
  repo.git("tag", "v1");
  repo.write("apps/a/schema.json", schema("port", { maximum: 9 }));
  repo.write("apps/new/schema.json", schema("name"));
  repo.write("v1/schema.json", schema("port", { maximum: 9 }));
  rmSync(repo.at("apps/old"), { recursive: true });
  repo.write("apps/old/left.tgz", "");
  const changes = [
    "breaking-change apps/a/schema.json",
    "no-schema apps/new",
    "no-schema apps/old",
  ];
  assert.deepEqual(found(repo, "compat v1 --project apps/*"), [2, ...changes]);
  assert.deepEqual(found(repo, "compat v1 --allow-new --project apps/*"), [1, ...changes]);
  const { stdout } = call(repo, "compat v1 --allow-new --project apps/*");
  assert.match(stdout, /^# apps\/a\n\n## Breaking\n/);
  assert.match(stdout, /1 failed: apps\/a\.\nTo make a break .* apps\/a\/confdoc\.yaml:\n/);
  assert.match(stdout, /^apps\/old: warning: .*removed[^]*^apps\/b: No changes\.$/m);
  assert.deepEqual(found(repo, "compat v9 --project apps/*"), [2, "unreadable-commit -"]);

  repo.commit();
  rmSync(repo.at("apps"), { recursive: true });
  assert.deepEqual(found(repo, "compat v1 HEAD --allow-new --project apps/*"), [
    1,
    "breaking-change HEAD:apps/a/schema.json",
    ...changes.slice(1),
  ]);
  assert.deepEqual(found(repo, "compat v1 --project apps/*"), [2, "unreadable-file apps/*"]);
});

test("a project that was renamed, or has lost its schema, does not pass as new or removed", () => {
  const repo = repository(TWO);
  renameSync(repo.at("apps/a"), repo.at("apps/c"));
  const { status, stdout } = call(repo, "compat HEAD --allow-new --project apps/*");
  assert.equal(status, 2);
  const [, line] = /run: confdoc (.*) \[no-schema\]/.exec(stdout);
  assert.equal(call(repo, line.replaceAll("'", "")).stdout, "No changes.\n");

  repo.commit();
  rmSync(repo.at("apps/c/schema.json"));
  assert.deepEqual(found(repo, "compat HEAD --project apps/*"), [2, "no-schema apps/c"]);
});
