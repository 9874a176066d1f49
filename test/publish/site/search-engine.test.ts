import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "yaml";
import { searchOver } from "../../../scripts/publish/site/search/engine.js";
import { siteFiles } from "../../../scripts/publish/site/site.js";
import { ownProject } from "../../harness/validation.js";
import { dataIn, referenceOf } from "./built-site.js";

const search = searchOver(dataIn(siteFiles(referenceOf(ownProject())).get("assets/search.js")));

for (const [query, first] of [
  ["Sampler", "type/sampler.html"],
  ["sampler", "type/tracerprovider.html#sampler"],
  ["Sampler.always_on", "type/sampler.html#always_on"],
  ["batchspan", "type/batchspanprocessor.html"],
  ["batch span processor", "type/batchspanprocessor.html"],
  ["BatchSpanProcessor.schedule_delay", "type/batchspanprocessor.html#schedule_delay"],
  [
    ".logger_provider.processors[0].batch.schedule_delay",
    "type/batchlogrecordprocessor.html#schedule_delay",
  ],
  ["tracer_provider.limits", "type/tracerprovider.html#limits"],
  ["fileFormat", "type/opentelemetryconfiguration.html#file_format"],
  ["file_fromat", "type/opentelemetryconfiguration.html#file_format"],
  ["OTEL_TRACES_SAMPLER", "variables.html#otel_traces_sampler"],
  ["OTEL_ENTITIES", "variables.html#otel_entities"],
  ["OTEL_BSP_SCHEDULE", "variables.html#otel_bsp_schedule_delay"],
  ["protobuf", "type/otlphttpencoding.html#value.protobuf"],
  ["sampling ratio", "type/traceidratiobasedsampler.html#ratio"],
  ["change log level", "type/opentelemetryconfiguration.html#log_level"],
  ["kitchen", "example/kitchen-sink.html"],
  ["(*", undefined],
]) {
  test(`a search for ${query} gives ${first ?? "nothing"} first`, () => {
    assert.equal(search(query, true)[0]?.record.href, first);
  });
}

test("nine in ten questions have their answer among the first three hits", () => {
  const questions = Object.entries(
    parse(readFileSync(new URL("questions.yaml", import.meta.url), "utf8")),
  );
  const missed = questions.filter(
    ([question, answers]) =>
      !search(question, true)
        .slice(0, 3)
        .some(({ record }) => answers.includes(record.name)),
  );
  assert.ok(
    questions.length === 40 && missed.length <= 4,
    missed.map(([question]) => question).join("\n"),
  );
});

test("a property that stands alike in several types is one hit, and a key comes before its variable", () => {
  const record = (kind, name, owner) => ({
    kind,
    name,
    owner,
    href: "",
    paths: [`.${owner}.wait_time`],
    text: "Seconds.",
    experimental: false,
  });
  const hits = searchOver([
    record("variable", "WAIT_TIME", "a"),
    record("key", "wait_time", "a"),
    record("key", "wait_time", "b"),
  ])("WAIT_TIME", true);
  assert.deepEqual(
    hits.map(({ record: { kind }, alike }) => `${kind} ${alike}`),
    ["key 1", "variable 0"],
  );
});

test("a hit shows the path that was asked for", () => {
  const path = ".tracer_provider.processors[].simple.exporter.otlp_http.endpoint";
  assert.equal(search(path, true)[0].path, path);
});

test("a word is found in text that has no spaces", () => {
  const record = {
    kind: "key",
    name: "a",
    href: "",
    paths: [],
    text: "送信の間隔です",
    experimental: false,
  };
  assert.equal(searchOver([record])("間隔", true).length, 1);
});
