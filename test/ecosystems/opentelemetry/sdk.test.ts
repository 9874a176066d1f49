import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse, stringify } from "yaml";
import { annotate, openProject, sample, validate } from "../../../scripts/index.js";
import { folder, ROOT } from "../../harness/command.js";

const project = openProject({ project: ROOT });
const found = (text, options = {}) =>
  validate(text, { project, ...options })
    .diagnostics.filter(({ code }) => code !== "embedded-configuration")
    .map(({ severity, code, message }) => `${severity} ${code} ${message}`)
    .join("\n");
const file = (rest, version = "1.2") => stringify({ file_format: version, ...rest });
const spans = (exporter, batch = {}) => ({
  tracer_provider: { processors: [{ batch: { exporter, ...batch } }] },
});
const metrics = (exporter, periodic = {}) => ({
  meter_provider: { readers: [{ periodic: { exporter, ...periodic } }] },
});
const http = (settings) => spans({ otlp_http: settings });
const grpc = (settings) => spans({ otlp_grpc: settings });
const propagators = (composite_list) => ({ propagator: { composite_list } });
const NOTHING = /^$/;

for (const [content, expected] of [
  [
    http({ endpoint: "http://a.example:4317/v1/traces" }),
    /^warning runtime-problem .*port 4318[^\n]*$/,
  ],
  [http({ endpoint: "http://a.example:4318" }), /^warning runtime-problem .*no path.*\/v1\/traces/],
  [http({ endpoint: "https://a.example/?key=1" }), /no path/],
  [
    metrics({ otlp_http: { endpoint: "https://a.example/otlp/v1/traces/" } }),
    /another signal.*\/v1\/metrics/,
  ],
  [http({ endpoint: "https://a.example:14317/ingest" }), NOTHING],
  [http({ endpoint: "https://a.example/v1/metrics/v1/traces" }), NOTHING],
  [
    http({ endpoint: "${UNSET}/v1/traces", headers_list: "${UNSET}", tls: { ca_file: "" } }),
    NOTHING,
  ],
  [grpc({ endpoint: "http://a.example:4318" }), /^warning runtime-problem .*port 4317[^\n]*$/],
  [grpc({ endpoint: "[::1]:4318" }), /port 4317/],
  [grpc({ endpoint: "http://a.example:4317/v1/traces" }), /^warning runtime-problem .*has a path/],
  [grpc({ endpoint: "https://a.example:443/" }), NOTHING],
  [grpc({ endpoint: "unix:///run/otel.sock" }), NOTHING],
  [grpc({ endpoint: "dns:///a.example:4317" }), NOTHING],
  [
    grpc({ tls: { key_file: "~/key.pem" } }),
    /^warning runtime-problem "key_file" is a relative path/,
  ],
  [
    http({ tls: { ca_file: "C:\\ca.pem", cert_file: "/a.pem", key_file: "\\\\host\\a.pem" } }),
    NOTHING,
  ],
  [http({ headers_list: "a=1,b" }), /^warning runtime-problem "headers_list"/],
  [http({ headers_list: "authorization: Basic YQ==" }), /"headers_list"/],
  [http({ headers_list: "a=b%20c==, d = e," }), NOTHING],
  [{ resource: { attributes_list: "a=1,=2" } }, /^warning runtime-problem "attributes_list"/],
  [{ resource: { attributes_list: "a b=1: 2" } }, NOTHING],
  [propagators("tracecontext, bagage"), /^warning runtime-problem .*Write "baggage"\.$/],
  [propagators("TraceContext"), /Write "tracecontext"/],
  [propagators("b3,xray,none,servertiming"), NOTHING],
  [propagators("ottrace"), /^info unknown-component .*1\.0/],
  [{ propagator: { composite: [{ jaeger: null }] } }, /^info unknown-component .*1\.0/],
  [spans({ jaeger: null }), /^warning unknown-component .*otlp_http[^\n]*$/],
  [spans({ zipkin: {} }), /^info unknown-component .*1\.0/],
  [spans({ zipkin: { timeout: 5 } }), /^info unknown-component .*1\.0[^\n]*$/],
  [{ sampler: { always_off: null } }, /^warning unknown-key .*under "tracer_provider"\.$/],
  [{ limits: { attribute_count_limit: 1 } }, /"tracer_provider" or "logger_provider"/],
  [{ service_name: "a" }, /^warning unknown-key .*service\.name/],
  [
    { sampler: null, fail_fast: true, "opamp/development": { endpoint: "http://a.example:4317" } },
    NOTHING,
  ],
  [metrics({ console: null }, { interval: 1, timeout: 2 }), NOTHING],
]) {
  test(`${JSON.stringify(content)} gives ${expected}`, () =>
    assert.match(found(file(content)), expected));
}

const MERGE = "attribute_limits:\n  <<: { attribute_count_limit: 1 }\n";
const indented = (text) => text.replace(/^(?=.)/gm, "  ");

for (const [title, text, expected] of [
  ["a merge key", file({}) + MERGE, /^warning runtime-problem The merge key/],
  ["a merge key in a string", `sdk: |\n${indented(file({}) + MERGE)}`, /merge key/],
  ["a merge key that the host's parser resolves", `otel:\n${indented(file({}) + MERGE)}`, NOTHING],
  [
    "an endpoint inside another file",
    `otel:\n${indented(file(http({ endpoint: "http://a.example" })))}`,
    /no path/,
  ],
  [
    "a key at the top that holds an anchor",
    `${file({})}limits: &a { attribute_count_limit: 1 }\nprocessors: [&b {}]\n`,
    NOTHING,
  ],
  [
    "a key at the top that is an alias",
    `${file({})}x: &a { always_on: }\nsampler: *a\n`,
    /ignores "sampler"/,
  ],
  [
    "a release candidate",
    file(http({ endpoint: "http://a.example" }), "1.0-rc.3") + MERGE,
    NOTHING,
  ],
]) {
  test(`${title} gives ${expected}`, () => assert.match(found(text), expected));
}

test("a variable's value is judged, and never shown", () => {
  const env = { URL: "http://hush.example:4317", LIST: "hush: 1", NAMES: "bagage", WAIT: "59s" };
  const content = {
    ...http({ endpoint: "${URL}", headers_list: "${LIST}", timeout: "${WAIT}" }),
    ...propagators("${NAMES}"),
  };
  const messages = found(file(content), { env });
  assert.equal(messages.split("\n").length, 5);
  assert.doesNotMatch(messages, /hush|4317|bagage|59/);
});

for (const [written, advice] of [
  ["30s", /Write 30000\.$/],
  ["1m30s", /Write 90000\.$/],
  ["1.1 sec", /Write 1100\.$/],
  ["250ms", /Write 250\.$/],
  ["PT2H", /Write 7200000\.$/],
  ["${WAIT:-5m}", /Write 300000\.$/],
  ["100us", /A second is 1000\.$/],
  ["3 weeks", /A second is 1000\.$/],
  ["30", /Leave out the quotes\.$/],
]) {
  test(`the duration ${written} is answered in milliseconds`, () => {
    assert.match(found(file(spans({ console: null }, { schedule_delay: written }))), advice);
  });
}

const prometheus = (settings) => ({
  meter_provider: { readers: [{ pull: { exporter: { "prometheus/development": settings } } }] },
});

for (const [version, settings, expected] of [
  [
    "1.0",
    { without_scope_info: true },
    /^warning removed-key .*newer SDK may refuse.*"scope_info_enabled"[^\n]*$/,
  ],
  [
    "1.0",
    { "without_target_info/development": null },
    /^warning removed-key .*"target_info_enabled\/development"[^\n]*$/,
  ],
  ["1.0", { with_resource_constant_labels: { included: ["a"] } }, /^warning removed-key [^\n]*$/],
  [
    "1.0",
    { without_scope_info: "perhaps" },
    /^error wrong-type "without_scope_info" must be a boolean/m,
  ],
  [
    "1.0",
    { with_resource_constant_labels: { include: ["a"] } },
    /^error unknown-key .*"included"/m,
  ],
  ["1.0", { without_units: true }, /^error removed-key/],
  ["1.1", { without_scope_info: true }, /^error removed-key/],
  ["1.0-rc.3", { without_scope_info: true }, /^error removed-key/],
]) {
  test(`${JSON.stringify(settings)} in a file of ${version}`, () =>
    assert.match(found(file(prometheus(settings), version)), expected));
}

for (const [version, recorded, expected] of [
  ["1.2", "1.1.0", /^info version-mismatch .*1\.1\.0.*cpp/],
  ["1.0", "1.0.0-rc.3", /^info version-mismatch/],
  ["1.0-rc.2", "1.0.0-rc.2", NOTHING],
  ["1.0", "1.0.0", NOTHING],
  ["1.0", "1.1.0-rc.1", NOTHING],
]) {
  test(`a file of ${version} for a language at ${recorded}`, () => {
    const { path } = folder({
      "confdoc.yaml": "languages: support/*.yaml\n",
      "support/cpp.yaml": `latestSupportedFileFormat: ${recorded}\ntypeSupportStatuses: []\n`,
    });
    assert.match(
      found(file({}, version), { project: openProject({ project: path }), language: "cpp" }),
      expected,
    );
  });
}

test("a listed extension gets no warning", () => {
  const { path } = folder({
    "confdoc.yaml": "extensions: [{ type: SpanExporter, name: jaeger }]\n",
  });
  assert.equal(
    found(file(spans({ jaeger: null })), { project: openProject({ project: path }) }),
    "",
  );
});

test("a Collector's configuration, or a part of one, is told what it is", () => {
  for (const text of ["service: { pipelines: { traces: } }\n", "exporters:\n  debug:\n"]) {
    assert.match(found(text), /^error missing-key .*Collector[^\n]*$/);
    assert.match(annotate(text, { project }).diagnostics[0].message, /Collector/);
  }
  assert.doesNotMatch(found(`exporters: {}\n${stringify(spans({ console: null }))}`), /Collector/);
});

test("another format gets none of this, even with a file_format", () => {
  const { path } = folder({
    "schema.json": { properties: { file_format: {}, timeout: { type: "integer" } } },
  });
  const text = `${file({ ...http({ endpoint: "http://a.example:4317" }), timeout: "30s" })}${MERGE}`;
  const other = openProject({ project: path });
  assert.match(found(text, { project: other }), /^error wrong-type [^\n]*without a unit\.$/);
  assert.doesNotMatch(sample([], { project: other }).text, /service/);
});

for (const paths of [
  [],
  [".resource.attributes[].type"],
  [".resource.attributes[1]"],
  [".propagator.composite[].b3"],
]) {
  test(`the sample of [${paths}] names the service, and has the propagators`, () => {
    const { text, diagnostics } = sample(paths, { project });
    const { resource, propagator } = parse(text);
    assert.deepEqual(
      [resource.attributes[0].name, propagator.composite_list, diagnostics],
      ["service.name", "tracecontext,baggage", []],
    );
  });
}

test("a sample's values work, also where no example has the key", () => {
  const keys = ["endpoint", "headers_list", "tls.ca_file", "tls.key_file"];
  const paths = keys.map((key) => `.logger_provider.processors[].simple.exporter.otlp_http.${key}`);
  const { text, diagnostics } = sample(paths, { project });
  assert.deepEqual(diagnostics, []);
  assert.match(text, /endpoint: http:.*\/v1\/logs$/m);
});

test("a sample for an older format offers no later key", () => {
  const paths = [
    ".tracer_provider.sampler",
    ".attribute_limits",
    ".meter_provider.readers[].pull.exporter.prometheus/development",
  ];
  const offered = (fileFormat) =>
    sample(paths, { project, fileFormat }).text.match(
      /(?<=^ *(# )?)(file_format.*|id_generator|scope_info_enabled|always_record|attribute_value_depth_limit)(?=:|$)/gm,
    );
  assert.deepEqual(offered("1.0"), ['file_format: "1.0"']);
  assert.deepEqual(offered("1.1").sort(), [
    'file_format: "1.1"',
    "id_generator",
    "scope_info_enabled",
  ]);
  assert.equal(offered("1.2").length, 5);
  for (const fileFormat of ["0.3", "1.3", "1.0-rc.2", "new"])
    assert.deepEqual(
      sample([], { project, fileFormat }).diagnostics.map(({ code }) => code),
      ["usage"],
    );
});

test("the shipped examples have no finding, and each list of samplers is whole", () => {
  for (const name of ["anchors", "getting-started", "kitchen-sink", "migration"])
    assert.equal(found(readFileSync(join(ROOT, `examples/${name}.yaml`), "utf8")), "", name);
  const lists = readFileSync(join(ROOT, "schema/type_descriptions.yaml"), "utf8").match(
    /Name one of .*`trace_id_ratio_based`.*/g,
  );
  for (const list of lists) assert.match(list, /`always_record`/);
});
