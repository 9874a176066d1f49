import assert from "node:assert/strict";
import { test } from "node:test";
import { folder } from "../../harness/command.js";

const run = (name, text, ...args) =>
  folder({ "schema.json": { minLength: 0 }, "a.yaml": "a: 1\n", [name]: text }).run([
    ...args,
    name,
    "--format",
    "json",
  ]);

for (const [name, text] of [
  ["b.toml", "port = 80\n"],
  ["B.TOML", "[server]\n"],
  ["b.toml", ""],
  ["b.conf", "# note\r\n\r\nport = 80 # usual\r\n"],
  ["b.yaml", '[server]\nname = "web"\n\n[[server.routes]]\npath = "/"\n'],
]) {
  test(`${name} with ${JSON.stringify(text)} is refused as TOML`, () => {
    for (const args of [
      ["validate"],
      ["annotate", "--write"],
      ["validate", "a.yaml", "--schema"],
    ]) {
      const { status, diagnostics } = run(name, text, ...args);
      assert.deepEqual([status, diagnostics.map(({ file }) => file)], [2, [name]]);
      assert.match(diagnostics[0].message, /TOML/);
    }
  });
}

for (const text of [
  'a = "b": 1\n',
  "config: |\n  port = 80\n",
  '"a = 1"\n',
  "[server]\n",
  "A=b\n",
]) {
  test(`${JSON.stringify(text)} is YAML`, () =>
    assert.deepEqual(run("b.yaml", text, "validate").diagnostics, []));
}
