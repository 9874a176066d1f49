import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Ajv2020 } from "ajv/dist/2020.js";
import { parse } from "yaml";
import { confdoc } from "../harness/command.js";
import { ownProject, validated } from "../harness/validation.js";
import { foldersIn, inCorpus, variations, yamlIn } from "./corpus.js";

test("the shipped schema gives the verdicts of OpenTelemetry's own", (t) => {
  const release = (name) => inCorpus("otel-releases/v1.2.0-pre", name);
  const theirs = new Ajv2020({ strict: false }).compile(
    JSON.parse(readFileSync(release("opentelemetry_configuration.json"), "utf8")),
  );
  const ours = { ...ownProject(), version: undefined, substitution: false };
  let compared = 0;
  for (const file of yamlIn(release("snippets"))) {
    for (const replacement of [null, -1, 0, "text", [], { unknown: 1 }]) {
      for (const data of variations(parse(readFileSync(file, "utf8")), replacement)) {
        const text = JSON.stringify(data);
        const errors = validated(ours, text).diagnostics.filter((d) => d.severity === "error");
        assert.equal(errors.length === 0, theirs(data), text);
        compared++;
      }
    }
  }
  t.diagnostic(`${compared} configurations`);
});

test("this project's examples are valid under OpenTelemetry's own schema", () => {
  const schema = inCorpus("otel-releases/v1.2.0-pre/opentelemetry_configuration.json");
  assert.equal(confdoc(["validate", "--schema", schema]).stdout, "Valid: 4 files.\n");
});

test("the files of other formats are valid", () => {
  for (const cwd of foldersIn("other-formats")) {
    const { status, stdout } = confdoc(["validate", "--schema", "schema.json", ...yamlIn(cwd)], {
      cwd,
    });
    assert.equal(status, 0, stdout);
  }
});

test("lint finds the faults of v1.0.0-rc.2", () => {
  const { diagnostics } = confdoc([
    "lint",
    "--format",
    "json",
    "--project",
    inCorpus("otel-releases/v1.0.0-rc.2"),
  ]);
  const withCode = (code) => diagnostics.filter((each) => each.code === code);
  for (const end of ["otlp_http.endpoint", "jaeger_remote", "max_scale", "last_value"]) {
    assert.ok(
      withCode("missing-description").some(({ path }) => path.endsWith(end)),
      end,
    );
  }
  assert.equal(withCode("unused-description").length, 1);
  assert.match(withCode("unused-description")[0].message, /OtlpHttpLogRecordExporter/);
  assert.deepEqual(withCode("dead-pattern"), []);
});
