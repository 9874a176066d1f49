import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { parse } from "yaml";
import { copyOf } from "../harness/command.js";
import { foldersIn, inCorpus } from "./corpus.js";

for (const path of [...foldersIn("charts"), inCorpus("projects/external-dns-chart")]) {
  const name = basename(path);
  const tested = existsSync(join(path, "ci")) ? readdirSync(join(path, "ci")) : [];

  test(`${name}: check passes as it stands, and no file that its tests install has an error`, () => {
    const chart = copyOf(path, ["."]);
    for (const args of [["check"], ...(tested.length > 0 ? [["validate", "ci"]] : [])]) {
      const { status, stdout } = chart.run(args);
      assert.equal(status, 0, stdout);
    }
  });

  test(`${name}: by ajv, its derived schema accepts its values and the files of its tests`, () => {
    const chart = copyOf(path, ["."]);
    rmSync(chart.at("values.schema.json"), { force: true });
    assert.equal(chart.run(["compile", "--out", "values.schema.json"]).status, 0);
    const read = (file) => readFileSync(chart.at(file), "utf8");
    const schema = JSON.parse(read("values.schema.json"));
    assert.ok(Object.keys(schema.properties).length > 0);
    const accepts = new Ajv({ allowUnionTypes: true }).compile(schema);
    for (const file of ["values.yaml", ...tested.map((each) => `ci/${each}`)])
      assert.ok(accepts(parse(read(file)) ?? {}), `${file}: ${JSON.stringify(accepts.errors)}`);
    assert.equal(chart.run(["check"]).status, 0);
  });
}
