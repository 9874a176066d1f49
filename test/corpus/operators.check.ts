import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { parse, stringify } from "yaml";
import { annotate, openProject, sample, validate } from "../../scripts/index.js";
import { ROOT } from "../harness/command.js";
import { foldersIn, inCorpus, yamlIn } from "./corpus.js";

const project = openProject({ project: ROOT });
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

test("the Spring application has no errors, gets comments, and is stripped back to its bytes", () => {
  const text = readFileSync(inCorpus("projects/spring-application/application.yaml"), "utf8");
  assert.deepEqual(errorsOf(validate(text, { project })), []);
  const commented = annotate(text, { project }).text;
  assert.match(commented, /# ::.*\n +tracer_provider:/);
  assert.equal(annotate(commented, { project, strip: true }).text, text);
});

/** What a reader does on a message, knowing nothing else. `mapping` holds the `key` that it is about. */
const REMEDIES = [
  [/Move the file to "(.*?)"/, (mapping, key, version) => (mapping[key] = version)],
  [
    /`otlp_grpc` if its `protocol` was `grpc`, and else `otlp_http`.*Drop `protocol`/,
    (mapping, key) => {
      const { protocol, ...rest } = mapping[key];
      mapping[protocol === "grpc" ? "otlp_grpc" : "otlp_http"] = rest;
      delete mapping[key];
    },
  ],
  [
    /same \w+ as `(\w+)`, under `tls`/,
    (mapping, key, name) => ((mapping.tls ??= {})[name] = take(mapping, key)),
  ],
  [
    /Write `(.*?)`, with the opposite value/,
    (mapping, key, name) => (mapping[name] = !take(mapping, key)),
  ],
  [
    /Move it, as it is, inside the `periodic` or `pull`/,
    (mapping, key) => ((mapping.periodic ?? mapping.pull)[key] = take(mapping, key)),
  ],
  [/\. Write `([\w/]+)`/, (mapping, key, name) => (mapping[name] = take(mapping, key))],
  [/\. Drop it|If it was false, drop it|leave the key out/, take],
  [
    /Write it as a key/,
    (mapping, key) =>
      (mapping[key] = mapping[key].map((each) =>
        typeof each === "string" ? { [each]: null } : each,
      )),
  ],
  [/Did you mean "(.*)"\?/, (mapping, key, value) => (mapping[key] = value)],
];

function take(mapping, key) {
  const value = mapping[key];
  delete mapping[key];
  return value;
}

function holders(data, steps) {
  if (Array.isArray(data)) return data.flatMap((item) => holders(item, steps));
  if (!data || !(steps[0] in data)) return [];
  return steps.length === 1 ? [data] : holders(data[steps[0]], steps.slice(1));
}

const latest = openProject({
  schema: inCorpus("otel-releases/v1.2.0-pre/opentelemetry_configuration.json"),
});

for (const file of ["v0.3.0", "v1.0.0-rc.2"].flatMap((tag) =>
  yamlIn(inCorpus("otel-releases", tag, "examples")),
)) {
  test(`${relative(inCorpus(), file)} is mended by following the messages`, () => {
    const data = JSON.parse(JSON.stringify(parse(readFileSync(file, "utf8"), { merge: true })));
    for (let round = 0; round < 100; round++) {
      const [error] = errorsOf(validate(stringify(data), { project }));
      if (!error) break;
      const [pattern, remedy] =
        REMEDIES.find(([each]) => each.test(error.message)) ?? assert.fail(error.message);
      const steps = error.path.replaceAll("[]", "").split(".").slice(1);
      for (const mapping of holders(data, steps))
        remedy(mapping, steps.at(-1), pattern.exec(error.message)[1]);
    }
    assert.deepEqual(errorsOf(validate(stringify(data), { project })), []);
    assert.deepEqual(errorsOf(validate(stringify(data), { project: latest })), []);
  });
}

for (const path of [...foldersIn("other-formats"), inCorpus("projects/agentgateway")]) {
  test(`the samples of ${relative(inCorpus(), path)} are valid`, () => {
    const format = { project: openProject({ schema: join(path, "schema.json") }) };
    const keys = [...sample([], format).text.matchAll(/^# ([\w-]+):(?: \{\}| \[\])?$/gm)].map(
      ([, key]) => key,
    );
    for (const paths of [
      [],
      ...keys
        .filter((key) => /^[a-z]/.test(key))
        .slice(0, 12)
        .map((key) => [key]),
    ]) {
      const { text, diagnostics } = sample(paths, format);
      assert.deepEqual(
        diagnostics.filter(({ code }) => code === "unfilled-sample"),
        [],
        paths.join(),
      );
      assert.equal(annotate(text, format).text, text);
    }
  });
}

test("the warnings that a valid file will not work fire only where they are right", () => {
  const folders = [inCorpus("otel-wild"), ...foldersIn("otel-releases")];
  const files = folders.flatMap(yamlIn).filter((path) => !/\/schema\//.test(path));
  const isOurs = ({ code, severity, message }) =>
    severity === "warning" &&
    (code === "runtime-problem" || /^An SDK ignores|"jaeger" exporter/.test(message));
  const fired = files.flatMap((path) =>
    validate(readFileSync(path, "utf8"), { project })
      .diagnostics.filter(isOurs)
      .map(({ line }) => `${relative(inCorpus(), path)}:${line}`),
  );
  assert.deepEqual([...new Set(fired)].sort(), [
    "otel-wild/opentelemetry-dotnet-instrumentation/kitchen-sink.yaml:159",
    "otel-wild/opentelemetry-dotnet-instrumentation/kitchen-sink.yaml:307",
    "otel-wild/opentelemetry-go-contrib/v1.0.0_invalid_nil_name.yaml:9",
  ]);
});
