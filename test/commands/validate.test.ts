import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { parse } from "yaml";
import { confdoc, folder, ROOT } from "../harness/command.js";

const CONFIG =
  'file_format: "1.1"\ndisabled: ${OFF}\nbig: ${BIG:-12345678901234567890123}\nfloat: 1.0\nnone:\nword: ${WORD}\n';

test("--print keeps null, every digit and the order", () => {
  const files = folder({ "o.yaml": CONFIG, ".env": "OFF=true\nWORD=file\n" });
  const print = (format) =>
    files.run(["validate", "o.yaml", "--env-file", ".env", "--print", format], {
      env: { WORD: "no" },
    }).stdout;
  assert.equal(
    print("json").replace(/\s/g, ""),
    '{"file_format":"1.1","disabled":true,"big":12345678901234567890123,"float":1.0,"none":null,"word":"no"}',
  );
  assert.deepEqual(parse(print("yaml"), { intAsBigInt: true, version: "1.1" }), {
    file_format: "1.1",
    disabled: true,
    big: 12345678901234567890123n,
    float: 1,
    none: null,
    word: "no",
  });
});

test("--print prints no configuration that has errors", () => {
  const { status, stdout, stderr } = folder({ "o.yaml": CONFIG }).run(
    ["validate", "o.yaml", "--print", "json"],
    { env: { OFF: "s3cret" } },
  );
  assert.deepEqual([status, stdout], [1, ""]);
  assert.match(stderr, /o\.yaml:2:11: error: /);
  assert.doesNotMatch(stderr, /s3cret/);
});

test("a malformed env file's line is not shown", () => {
  const { status, stdout } = folder({ "o.yaml": CONFIG, ".env": "TOKEN s3cret\n" }).run([
    "validate",
    "o.yaml",
    "--env-file",
    ".env",
  ]);
  assert.equal(status, 2);
  assert.match(stdout, /^\.env:1:1: error: /);
  assert.doesNotMatch(stdout, /s3cret/);
});

test("a warning gives 0, an error 1, and an unreadable file 2 without stopping the others", () => {
  const files = folder({ "new.yaml": 'file_format: "1.9"', "bad.yaml": "disabled: true" });
  assert.equal(files.run(["validate", "new.yaml"]).status, 0);
  assert.equal(files.run(["validate", "bad.yaml"]).status, 1);
  const { status, diagnostics } = files.run([
    "validate",
    "gone.yaml",
    "bad.yaml",
    "--format",
    "json",
  ]);
  assert.deepEqual(
    [status, diagnostics.map(({ code }) => code)],
    [2, ["unreadable-file", "missing-key"]],
  );
});

test("lint --fix starts a descriptions file, and warns of what that changes", () => {
  const files = folder({ "schema.json": { properties: { a: {} } } });
  const { status, stdout } = files.run(["lint", "--fix"]);
  assert.equal(status, 1);
  assert.match(stdout, /unfilled-stub[^]*style: marked/);
  files.edit("schema/type_descriptions.yaml", "TODO", "A.");
  assert.equal(files.run(["lint"]).status, 0);
});

test("explain adds its result to the JSON", () => {
  const { stdout } = confdoc(["explain", ".disabled", "--format", "json"]);
  const { diagnostics, result } = JSON.parse(stdout);
  assert.deepEqual([diagnostics, result.path, result.default], [[], ".disabled", "false"]);
  assert.match(
    confdoc(["explain", ".disabled"]).stdout,
    /Default: false\n[^]*schema\/type_descriptions\.yaml:\d+/,
  );
});

test("compile-schema finds what a draft forbids, and a default that is not valid", () => {
  const compile = (cwd) =>
    spawnSync(process.execPath, [`${ROOT}/dist/tools/compile-schema.js`], {
      cwd,
      encoding: "utf8",
    });
  assert.equal(compile(ROOT).status, 0);
  for (const $schema of [
    "http://json-schema.org/draft-04/schema#",
    "http://json-schema.org/draft-07/schema#",
    undefined,
  ]) {
    const { status, stdout } = compile(
      folder({
        "schema.json": {
          $schema,
          minLength: -1,
          properties: { a: { type: "string", default: 1 } },
        },
      }).path,
    );
    assert.equal(status, 2);
    assert.match(stdout, /#\/minLength[^]*The default at #\/properties\/a/);
  }
});
