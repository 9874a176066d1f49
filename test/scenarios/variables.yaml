- name: validate warns of variables from the environment and from a file, and the gate does not
  files:
    confdoc.yaml: "examples: [a.yaml]\ncomments: false\ndocs: false\n"
    .env: "OTEL_EXPORTER_OTLP_HEADERS=authorization=hush\n"
    a.yaml: "file_format: \"1.2\"\n"
  run: OTEL_SERVICE_NAME=hush confdoc validate a.yaml --dotenv .env && OTEL_LOG_LEVEL=debug confdoc check
  status: 0
  has: ['^a\.yaml:1:1: warning: OTEL_SERVICE_NAME', "warning: OTEL_EXPORTER_OTLP_HEADERS .*headers_list"]
  lacks: [hush, OTEL_LOG_LEVEL]

- name: a later file of variables wins over an earlier one, and the environment over both
  files:
    a.env: "OTEL_SERVICE_NAME=early\nOTEL_TRACES_SAMPLER=traceidratio\nOTEL_ENTITIES=hush\n"
    b.env: "OTEL_SERVICE_NAME=late\nOTEL_TRACES_SAMPLER_ARG=0.5\n"
  run: |
    OTEL_TRACES_SAMPLER_ARG=0.25 confdoc sample --from-env --dotenv a.env --dotenv b.env > a.yaml &&
      confdoc validate a.yaml --print yaml
  status: 0
  has: ["value: late", 'ratio: 0\.25', 'warning: OTEL_ENTITIES .*\[ignored-variable\]']
  lacks: [hush]

- name: a plain sample does not look at the environment
  run: OTEL_SERVICE_NAME=hush confdoc sample
  status: 0
  lacks: [hush, ignored-variable]

- name: a file of variables needs --from-env
  files: { .env: "" }
  run: confdoc sample --dotenv .env
  status: 2
  has: [needs --from-env]

- name: a file from variables takes no paths
  run: confdoc sample --from-env .tracer_provider
  status: 2
  has: [takes no paths]

- name: another format has no standard variables
  files:
    schema.json: { properties: { timeout: { type: integer } } }
    a.yaml: "timeout: 1\n"
  run: OTEL_LOG_LEVEL=debug confdoc validate a.yaml; confdoc explain OTEL_ENTITIES; confdoc sample --from-env
  status: 2
  has: ["^Valid", "no key or type", "no standard variables"]
  lacks: [ignored-variable]

- name: explain gives a variable's keys and what the examples do with it, or says that it has no key
  run: confdoc explain OTEL_EXPORTER_OTLP_ENDPOINT && confdoc explain OTEL_CONFIG_FILE
  status: 0
  has: ['is replaced by .*otlp_grpc\.endpoint', "in the examples$", '^OTEL_CONFIG_FILE\n  has no key']

- name: a file from variables can be for an older version, and is warned of as any other
  run: OTEL_EXPORTER_OTLP_ENDPOINT=http://gateway.example:4317 confdoc sample --from-env --file-format 1.0
  status: 0
  has: ['^file_format: "1\.0"', "warning: .*4318"]
