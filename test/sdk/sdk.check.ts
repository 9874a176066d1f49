import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { confdoc, folder, ROOT } from "../harness/command.js";
import { listen } from "./listener.js";

// Runs OpenTelemetry's JavaScript SDK on variables, and on the file that confdoc makes of them.

const scratch = folder({
  "package.json": { private: true },
  "application.cjs": readFileSync(new URL("application.cjs", import.meta.url)),
});
const PACKAGES = ["@opentelemetry/sdk-node@0.302.0", "@opentelemetry/api@1.10", "protobufjs@7"];
execFileSync(
  "npm",
  ["install", "--ignore-scripts", "--no-audit", "--loglevel=error", ...PACKAGES],
  {
    cwd: scratch.path,
  },
);
const installed = createRequire(scratch.at("package.json"));
const listener = await listen(installed("protobufjs").Reader);
const [HTTP, GRPC] = [`http://${listener.http}`, `http://${listener.grpc}`];

const PROVIDERS = { TRACES: "tracer_provider", METRICS: "meter_provider", LOGS: "logger_provider" };
const PATHS = ["/v1/logs", "/v1/metrics", "/v1/traces"];
const [LOGS_RPC, METRICS_RPC, TRACES_RPC] = [
  "logs.v1.Logs",
  "metrics.v1.Metrics",
  "trace.v1.Trace",
].map((name) => `/opentelemetry.proto.collector.${name}Service/Export`);
const ONLY_TRACES = { METRICS_EXPORTER: "none", LOGS_EXPORTER: "none" };

/** Names lack their `OTEL_`. `paths` and `spans` are what must arrive, so that two silent runs cannot pass. */
const SETS = [
  { name: "an endpoint alone", set: { EXPORTER_OTLP_ENDPOINT: HTTP }, paths: PATHS, spans: 16 },
  {
    name: "a shared endpoint with a path, and a signal's own",
    set: {
      EXPORTER_OTLP_ENDPOINT: `${HTTP}/otlp/`,
      EXPORTER_OTLP_LOGS_ENDPOINT: `${HTTP}/in?tenant=a`,
    },
    paths: ["/in?tenant=a", "/otlp/v1/metrics", "/otlp/v1/traces"],
    spans: 16,
  },
  {
    name: "JSON, gzip and headers",
    set: {
      EXPORTER_OTLP_ENDPOINT: HTTP,
      EXPORTER_OTLP_PROTOCOL: "http/json",
      EXPORTER_OTLP_COMPRESSION: "gzip",
      EXPORTER_OTLP_METRICS_COMPRESSION: "none",
      EXPORTER_OTLP_HEADERS: "authorization=Bearer%20hush,x-tenant=a",
    },
    paths: PATHS,
    spans: 16,
  },
  {
    name: "gRPC with gzip and a signal's own headers",
    set: {
      EXPORTER_OTLP_ENDPOINT: GRPC,
      EXPORTER_OTLP_PROTOCOL: "grpc",
      EXPORTER_OTLP_COMPRESSION: "gzip",
      EXPORTER_OTLP_TRACES_HEADERS: "x-key=hush",
    },
    paths: [LOGS_RPC, METRICS_RPC, TRACES_RPC],
    spans: 16,
  },
  {
    name: "insecure gRPC without a scheme, beside HTTP",
    set: {
      EXPORTER_OTLP_ENDPOINT: listener.grpc,
      EXPORTER_OTLP_PROTOCOL: "grpc",
      EXPORTER_OTLP_INSECURE: "true",
      EXPORTER_OTLP_LOGS_PROTOCOL: "http/json",
      EXPORTER_OTLP_LOGS_ENDPOINT: `${HTTP}/v1/logs`,
    },
    paths: [METRICS_RPC, TRACES_RPC, "/v1/logs"],
    spans: 16,
  },
  {
    name: "a resource whose values look like other things",
    set: {
      EXPORTER_OTLP_ENDPOINT: HTTP,
      SERVICE_NAME: "1.10",
      RESOURCE_ATTRIBUTES:
        "service.name=other,note=a: b #c,home=${HOME},price=$$5,list=a%2Cb,on=true",
    },
    paths: PATHS,
    spans: 16,
  },
  {
    name: "a ratio for root spans, and other propagators",
    set: {
      EXPORTER_OTLP_ENDPOINT: HTTP,
      ...ONLY_TRACES,
      TRACES_SAMPLER: "parentbased_traceidratio",
      TRACES_SAMPLER_ARG: "0.25",
      PROPAGATORS: "b3multi,baggage,b3multi",
    },
    paths: ["/v1/traces"],
    spans: 3,
  },
  {
    name: "every span, in small batches, and no propagator",
    set: {
      EXPORTER_OTLP_TRACES_ENDPOINT: `${HTTP}/spans`,
      ...ONLY_TRACES,
      TRACES_SAMPLER: "always_on",
      BSP_MAX_EXPORT_BATCH_SIZE: "8",
      PROPAGATORS: "none",
    },
    paths: ["/spans", "/spans", "/spans"],
    spans: 20,
  },
  {
    name: "general limits, and a provider's own",
    set: {
      EXPORTER_OTLP_ENDPOINT: HTTP,
      ATTRIBUTE_COUNT_LIMIT: "2",
      ATTRIBUTE_VALUE_LENGTH_LIMIT: "6",
      LOGRECORD_ATTRIBUTE_COUNT_LIMIT: "1",
      SPAN_ATTRIBUTE_VALUE_LENGTH_LIMIT: "9",
      SPAN_EVENT_COUNT_LIMIT: "0",
      SPAN_LINK_COUNT_LIMIT: "1",
      LINK_ATTRIBUTE_COUNT_LIMIT: "1",
    },
    paths: PATHS,
    spans: 16,
  },
  {
    name: "metrics at an interval below the usual timeout",
    set: {
      EXPORTER_OTLP_ENDPOINT: HTTP,
      TRACES_EXPORTER: "none",
      METRIC_EXPORT_INTERVAL: "20000",
      EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: "LowMemory",
    },
    paths: ["/v1/logs", "/v1/metrics"],
    spans: 0,
  },
  {
    name: "values that an SDK passes over",
    set: {
      EXPORTER_OTLP_ENDPOINT: HTTP,
      TRACES_SAMPLER: "traceidratio",
      TRACES_SAMPLER_ARG: "7",
      EXPORTER_OTLP_PROTOCOL: "http",
      BSP_SCHEDULE_DELAY: "5s",
      RESOURCE_ATTRIBUTES: "team=a,lonely",
      PROPAGATORS: "b3,bagage",
    },
    paths: PATHS,
    spans: 20,
  },
  {
    name: "a disabled SDK",
    set: { EXPORTER_OTLP_ENDPOINT: HTTP, SDK_DISABLED: "TRUE" },
    paths: [],
    spans: 0,
  },
];

function assertAtListener(endpoint) {
  const [address] = String(endpoint).replace("http://", "").split("/");
  assert.ok([listener.http, listener.grpc].includes(address), `${endpoint} is not the listener`);
}

/** Neither run may start with an exporter that points elsewhere, as one with the default endpoint does. */
function assertConfined(set, file) {
  const resolved = JSON.parse(confdoc(["validate", file, "--print", "json"]).stdout);
  for (const [signal, provider] of Object.entries(PROVIDERS)) {
    if (set[`${signal}_EXPORTER`] !== "none") {
      assert.equal(set[`${signal}_EXPORTER`], undefined);
      assertAtListener(set[`EXPORTER_OTLP_${signal}_ENDPOINT`] ?? set.EXPORTER_OTLP_ENDPOINT);
    }
    const { processors = [], readers = [] } = resolved[provider] ?? {};
    for (const { exporter } of [...processors, ...readers].flatMap(Object.values))
      assertAtListener((exporter.otlp_http ?? exporter.otlp_grpc)?.endpoint);
  }
  assert.equal(resolved.resource?.["detection/development"], undefined);
}

/** `env` is the whole environment. */
async function run(env) {
  const options = { cwd: scratch.path, env, timeout: 60_000 };
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ["application.cjs"],
    options,
  );
  const passedOn = JSON.parse(stdout.trimEnd().split("\n").at(-1));
  return { seen: { requests: listener.take(), passedOn }, stderr };
}

for (const { name, set, paths, spans } of SETS) {
  test(`the same requests arrive from variables and from their file: ${name}`, async () => {
    const env = Object.fromEntries(
      Object.entries(set).map(([key, value]) => [`OTEL_${key}`, value]),
    );
    const made = confdoc(["sample", "--from-env"], { cwd: scratch.path, env });
    assert.equal(made.status, 0, made.stderr);
    assert.doesNotMatch(made.stdout, /hush/);

    // This SDK sends the headers of OTEL_* even beside a file. Under other names, only the file can bring them.
    const headers = Object.entries(env).filter(([key]) => key.endsWith("_HEADERS"));
    const kept = Object.fromEntries(headers.map(([key, value]) => [`KEPT_${key}`, value]));
    scratch.write("otel.yaml", made.stdout.replaceAll("${OTEL_", "${KEPT_OTEL_"));
    assertConfined(set, scratch.at("otel.yaml"));

    const { seen: expected } = await run(env);
    assert.deepEqual(
      expected.requests.map(({ path }) => path),
      paths,
    );
    assert.equal(JSON.stringify(expected).match(/span \d+/g)?.length ?? 0, spans);
    const { seen, stderr } = await run({ ...kept, OTEL_CONFIG_FILE: scratch.at("otel.yaml") });
    assert.deepEqual(seen, expected, stderr || undefined);
  });
}

for (const name of readdirSync(join(ROOT, "examples"))) {
  test(`the SDK's parser loads examples/${name}`, () => {
    const script = 'require("@opentelemetry/sdk-config").parseConfigFile(process.argv[1])';
    const file = join(ROOT, "examples", name);
    execFileSync(process.execPath, ["-e", script, file], {
      cwd: scratch.path,
      env: {},
      stdio: "pipe",
    });
  });
}
