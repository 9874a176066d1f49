import assert from "node:assert/strict";
import { test } from "node:test";
import { openProject, validate } from "../../../../scripts/index.js";
import { ROOT } from "../../../harness/command.js";

const project = openProject({ project: ROOT });
const START = 'file_format: "1.2"\n';
const ignored = (text, env) =>
  validate(text, { project, env }).diagnostics.filter(({ code }) => code === "ignored-variable");
const inside = (lines) => `data:\n  otel.yaml: |\n${(START + lines).replace(/^(?=.)/gm, "    ")}`;

for (const [text, warnings] of [
  [START, 1],
  ['file_format: "1.0"\n', 1],
  ['file_format: "1.0-rc.3"\n', 0],
  ['file_format: "0.3"\n', 0],
  [`${START}log_level: \${OTEL_LOG_LEVEL}\n`, 0],
  [`${START}log_level: \${env:OTEL_LOG_LEVEL:-info}\n`, 0],
  [`${START}vendor: [{ a: "x \${OTEL_LOG_LEVEL}" }]\n`, 0],
  [`${START}log_level: \${OTEL_LOG_LEVEL_2}\n`, 1],
  [`${START}# \${OTEL_LOG_LEVEL}\n`, 1],
  [`${START}\${OTEL_LOG_LEVEL}: 1\n`, 1],
  [`${START}vendor: $\${OTEL_LOG_LEVEL}\n`, 1],
  [`${START}---\n${START}`, 1],
  [`${START}---\n${START}log_level: \${OTEL_LOG_LEVEL}\n`, 0],
  [inside("# ${OTEL_LOG_LEVEL}\n"), 1],
  [inside("log_level: ${OTEL_LOG_LEVEL:info}\n"), 0],
  [inside("log_level: ${LEVEL:${OTEL_LOG_LEVEL:info}}\n"), 0],
]) {
  test(`a set variable gives ${warnings} warnings in ${JSON.stringify(text)}`, () => {
    assert.equal(ignored(text, { OTEL_LOG_LEVEL: "debug" }).length, warnings);
  });
}

test("the warning names the key, and not the value", () => {
  const names = ["TRACES_SAMPLER", "ENTITIES", "EXPORTER_OTLP_LOGS_HEADERS"];
  const found = ignored(
    `# A file.\n${START}`,
    Object.fromEntries(names.map((name) => [`OTEL_${name}`, "hush"])),
  );
  const why = "is set, but no value refers to it, so by the specification an SDK ignores it.";
  assert.deepEqual(
    found.map(({ line, severity, message }) => `${line} ${severity} ${message}`),
    [
      `2 warning OTEL_ENTITIES ${why} No key replaces it.`,
      `2 warning OTEL_TRACES_SAMPLER ${why} Make sure that the file has .tracer_provider.sampler, then unset the variable.`,
      `2 warning OTEL_EXPORTER_OTLP_LOGS_HEADERS ${why} Make sure that the file has otlp_http.headers_list or otlp_grpc.headers_list, in the exporter of .logger_provider, then unset the variable.`,
    ],
  );
});

test("variables that are read all the same, are empty, or are not the specification's give none", () => {
  const env = {
    OTEL_CONFIG_FILE: "a.yaml",
    OTEL_EXPERIMENTAL_CONFIG_FILE: "a.yaml",
    OTEL_SERVICE_NAME: "checkout",
    OTEL_TRACES_SAMPLER: "",
    OTEL_SEMCONV_STABILITY_OPT_IN: "http",
    OTEL_PHP_AUTOLOAD_ENABLED: "true",
  };
  const detecting = (name) =>
    `${START}resource: { detection/development: { detectors: [{ ${name}: }] } }\n`;
  assert.deepEqual(ignored(detecting("service"), env), []);
  assert.match(
    ignored(detecting("host"), env)
      .map(({ message }) => message)
      .join("\n"),
    /^OTEL_SERVICE_NAME .*service\.name, then unset/,
  );
});
