# For a service that is configured through OTEL_* environment variables today.
#
# Once an SDK is given a file, it reads only the variables that the file names. This one names the
# standard variables at their keys, so that a deployment can keep setting them.
#
# These have no key, and stop working. Most choose a component, and a variable can fill in a value
# but never a key, so make the same choice by editing the file:
#
#   OTEL_TRACES_SAMPLER                    edit tracer_provider.sampler
#   OTEL_TRACES_EXPORTER                   edit the exporter under tracer_provider
#   OTEL_METRICS_EXPORTER                  edit the reader under meter_provider
#   OTEL_LOGS_EXPORTER                     edit the exporter under logger_provider
#   OTEL_EXPORTER_OTLP_PROTOCOL            write otlp_grpc for otlp_http, or set its encoding
#   OTEL_EXPORTER_OTLP_TRACES_PROTOCOL     likewise
#   OTEL_EXPORTER_OTLP_METRICS_PROTOCOL    likewise
#   OTEL_EXPORTER_OTLP_LOGS_PROTOCOL       likewise
#   OTEL_EXPORTER_ZIPKIN_ENDPOINT          the format has no Zipkin exporter
#   OTEL_EXPORTER_ZIPKIN_TIMEOUT           likewise
#   OTEL_ENTITIES                          the format has no entities
#   OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS  write known_methods as a YAML list
#
# These have no key of their own, because each signal has its own exporter and a reference cannot
# fall back on a second variable. If you set one, write it below in place of its TRACES, METRICS
# and LOGS forms, or it is ignored:
#
#   OTEL_EXPORTER_OTLP_HEADERS             OTEL_EXPORTER_OTLP_CERTIFICATE
#   OTEL_EXPORTER_OTLP_TIMEOUT             OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE
#   OTEL_EXPORTER_OTLP_COMPRESSION         OTEL_EXPORTER_OTLP_CLIENT_KEY
#   OTEL_EXPORTER_OTLP_INSECURE
#
# The endpoint goes the other way: OTEL_EXPORTER_OTLP_ENDPOINT is read, and must not end in a
# slash. These are ignored until you follow the note at their exporter:
#
#   OTEL_EXPORTER_OTLP_TRACES_ENDPOINT     OTEL_EXPORTER_OTLP_LOGS_ENDPOINT
#   OTEL_EXPORTER_OTLP_METRICS_ENDPOINT
#
# As variables, these may be in any case. Here their values must be in lower case, and the
# temporality `lowmemory` must be spelt `low_memory`:
#
#   OTEL_LOG_LEVEL                         OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE
#   OTEL_METRICS_EXEMPLAR_FILTER           OTEL_EXPORTER_OTLP_METRICS_DEFAULT_HISTOGRAM_AGGREGATION
#
# The variables for Prometheus and for insecure gRPC are in the commented-out blocks at the end,
# and do nothing until you move those into place.

# Version of the configuration format that this file is written in.
# Give the major and minor number in quotes, as in `"1.2"`, or YAML reads it as a number.
# A pre-release adds its tag, as in `"1.0-rc.2"`.
file_format: "1.2"
# Turns the SDK off for every signal when `true`.
# Defaults to `false` when left out or null.
disabled: ${OTEL_SDK_DISABLED:-false}
## The variable must be in lower case here: info, not INFO.
# Lowest severity of the diagnostics that the SDK logs about itself.
# It does not filter the application's logs.
# From least to most severe: `trace`, `debug`, `info`, `warn`, `error`, `fatal`.
# Each has three higher steps, written as in `info2`, `info3` and `info4`.
# Defaults to `info` when left out; null is not allowed.
log_level: ${OTEL_LOG_LEVEL:-info}

# Identifies the service that all traces, metrics and logs come from.
# Left out, telemetry carries only the SDK's default resource.
resource:
  # Resource attributes as one string of comma-separated `name=value` pairs.
  # This is the syntax of `OTEL_RESOURCE_ATTRIBUTES`, so that variable can be substituted here.
  # An entry of the same name in `attributes` wins.
  # Left out or null, it adds nothing.
  attributes_list: ${OTEL_RESOURCE_ATTRIBUTES}
  # Attributes attached to all telemetry, such as `service.name`.
  # An entry here wins over one of the same name in `attributes_list`.
  # Left out, none are added from this list.
  attributes:
    - # Key of the resource attribute.
      # Backends recognise semantic convention names such as `service.name` and `service.version`.
      name: service.name
      ## No default, so that a service.name in OTEL_RESOURCE_ATTRIBUTES still counts.
      # Value of the resource attribute.
      # It must agree with `type`, so anything but a string needs `type` to be set.
      # The key is required, but null, as from an unset variable, skips the attribute.
      value: ${OTEL_SERVICE_NAME}

# Chooses the headers that carry trace context and baggage between services.
# Left out, no context is read from or written to requests, so traces end at this service.
propagator:
  # Propagators to use, as one string of comma-separated names.
  # This is the syntax of `OTEL_PROPAGATORS`, so that variable can be substituted here.
  # Built in are `tracecontext`, `baggage`, `b3` and `b3multi`; `xray` is a known third-party one.
  # They follow those in `composite`, with repeats removed.
  # Left out or null, only `composite` counts.
  composite_list: ${OTEL_PROPAGATORS:-tracecontext,baggage}

# Caps the number and length of attributes on spans and log records.
# A limit set in `tracer_provider.limits` or `logger_provider.limits` wins for that signal.
# Left out, the caps are 128 attributes of any length.
attribute_limits:
  # Most attributes that one span or log record keeps.
  # Any more are dropped, and 0 keeps none.
  # The same key under a provider's `limits` wins over this one.
  # Defaults to `128` when left out or null.
  attribute_count_limit: ${OTEL_ATTRIBUTE_COUNT_LIMIT:-128}
  # Most characters in an attribute's string value.
  # Longer strings are truncated; 0 leaves them empty and does not lift the limit.
  # Each string in an array is measured by itself.
  # The same key under a provider's `limits` wins over this one.
  # Left out or null, values may be of any length.
  attribute_value_length_limit: ${OTEL_ATTRIBUTE_VALUE_LENGTH_LIMIT}

# Sets up how spans are sampled, processed and exported.
# Left out, the SDK records no spans.
tracer_provider:
  ## This is OTEL_TRACES_SAMPLER=parentbased_traceidratio. At a ratio of 1.0 it samples what the
  ## default sampler does.
  # Decides which spans are recorded and exported.
  # Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
  # `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
  # Left out, it is `parent_based` with an `always_on` root.
  sampler:
    # Picks a sampler according to the span's parent.
    # With no settings, new traces are sampled and a child follows its parent's decision.
    parent_based:
      # Sampler for spans that have no parent, and so start a trace.
      # Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      # `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      # Left out, it is `always_on`.
      root:
        # Samples a fixed share of traces, picked by trace ID.
        # It ignores the parent's decision, so it usually goes under the `root` of `parent_based`.
        # With no `ratio`, it samples everything.
        trace_id_ratio_based:
          # Share of trace IDs to sample, from 0 (none) to 1 (all).
          # Defaults to `1.0` when left out or null.
          ## This applies whatever OTEL_TRACES_SAMPLER says, so it must be a number from 0 to 1.
          ratio: ${OTEL_TRACES_SAMPLER_ARG:-1.0}
  # Caps the attributes, events and links of each span.
  # Limits set here win over the top-level `attribute_limits`.
  # With neither set, each count is capped at 128 and values may be of any length.
  limits:
    ## No default, so that OTEL_ATTRIBUTE_COUNT_LIMIT still counts.
    # Most attributes that one span keeps.
    # Any more are dropped, and 0 keeps none.
    # It wins over `attribute_limits.attribute_count_limit`, which not every SDK falls back on.
    # With both left out or null, the limit is `128`.
    attribute_count_limit: ${OTEL_SPAN_ATTRIBUTE_COUNT_LIMIT}
    # Most characters in an attribute's string value on a span.
    # Longer strings are truncated; 0 leaves them empty and does not lift the limit.
    # Each string in an array is measured by itself.
    # It wins over `attribute_limits.attribute_value_length_limit`, which not every SDK falls back on.
    # With both left out or null, values may be of any length.
    attribute_value_length_limit: ${OTEL_SPAN_ATTRIBUTE_VALUE_LENGTH_LIMIT}
    # Most events that one span keeps.
    # Any more are dropped, and 0 keeps none.
    # Defaults to `128` when left out or null.
    event_count_limit: ${OTEL_SPAN_EVENT_COUNT_LIMIT:-128}
    # Most attributes that one event of a span keeps.
    # Any more are dropped, and 0 keeps none.
    # Defaults to `128` when left out or null.
    event_attribute_count_limit: ${OTEL_EVENT_ATTRIBUTE_COUNT_LIMIT:-128}
    # Most links that one span keeps.
    # Any more are dropped, and 0 keeps none.
    # Defaults to `128` when left out or null.
    link_count_limit: ${OTEL_SPAN_LINK_COUNT_LIMIT:-128}
    # Most attributes that one link of a span keeps.
    # Any more are dropped, and 0 keeps none.
    # Defaults to `128` when left out or null.
    link_attribute_count_limit: ${OTEL_LINK_ATTRIBUTE_COUNT_LIMIT:-128}
  # Processors that every recorded span passes through, in order.
  # Each item names `batch`, `simple` or a custom processor; at least one is required.
  # To export to several places, list one processor for each.
  processors:
    - # Queues finished spans and exports them in batches, in the background.
      # This is the usual choice in production.
      batch:
        # Most spans that can wait for export.
        # While the queue is full, further ones are dropped; the size must be at least 1.
        # Defaults to `2048` when left out or null.
        max_queue_size: ${OTEL_BSP_MAX_QUEUE_SIZE:-2048}
        # Most spans sent in one export.
        # It must lie between 1 and `max_queue_size`.
        # Defaults to `512` when left out or null.
        max_export_batch_size: ${OTEL_BSP_MAX_EXPORT_BATCH_SIZE:-512}
        # Longest wait between two exports of spans, in milliseconds.
        # A full batch goes out sooner.
        # Defaults to `5000` when left out or null.
        schedule_delay: ${OTEL_BSP_SCHEDULE_DELAY:-5000}
        # Milliseconds that an export may run before it is abandoned.
        # 0 means no limit.
        # Defaults to `30000` when left out or null.
        export_timeout: ${OTEL_BSP_EXPORT_TIMEOUT:-30000}
        # Where the batches of spans are sent.
        # Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
        exporter:
          # Sends spans to a collector or backend with OTLP over HTTP.
          # With no settings, they go to `http://localhost:4318/v1/traces`.
          otlp_http:
            ## Or, as a full URL: ${OTEL_EXPORTER_OTLP_TRACES_ENDPOINT:-http://localhost:4318/v1/traces}
            # URL of the collector or backend that spans are posted to, path included.
            # Nothing is appended to it, so it normally ends in `/v1/traces`.
            # Defaults to `http://localhost:4318/v1/traces` when left out or null.
            endpoint: ${OTEL_EXPORTER_OTLP_ENDPOINT:-http://localhost:4318}/v1/traces
            # HTTP headers to send, as one string of comma-separated `name=value` pairs.
            # This is the syntax of `OTEL_EXPORTER_OTLP_HEADERS`, so that variable can be substituted here.
            # An entry of the same name in `headers` wins.
            # Left out or null, it adds nothing.
            headers_list: ${OTEL_EXPORTER_OTLP_TRACES_HEADERS}
            # Milliseconds to wait for the endpoint to accept an export.
            # 0 means no limit.
            # Defaults to `10000` when left out or null.
            timeout: ${OTEL_EXPORTER_OTLP_TRACES_TIMEOUT:-10000}
            # How each request is compressed.
            # The standard values are `gzip` and `none`, and an SDK may know more.
            # Defaults to `none` when left out or null.
            compression: ${OTEL_EXPORTER_OTLP_TRACES_COMPRESSION:-none}
            # Certificates for a secure connection to the endpoint.
            # Left out, the system's TLS defaults apply and no client certificate is sent.
            tls:
              # Absolute path of the PEM certificate that the server is verified against.
              # Left out or null, the system's trusted certificates are used.
              ca_file: ${OTEL_EXPORTER_OTLP_TRACES_CERTIFICATE}
              # Absolute path of the client's PEM certificate, for mutual TLS.
              # Set it together with `key_file`.
              # Left out or null, the client does not identify itself with a certificate.
              cert_file: ${OTEL_EXPORTER_OTLP_TRACES_CLIENT_CERTIFICATE}
              # Absolute path of the client's PEM private key, for mutual TLS.
              # Set it together with `cert_file`.
              # Left out or null, the client does not identify itself with a certificate.
              key_file: ${OTEL_EXPORTER_OTLP_TRACES_CLIENT_KEY}

# Sets up how metrics are aggregated and exported.
# Left out, the SDK discards every measurement.
meter_provider:
  # Chooses which measurements may be kept as exemplars.
  # `trace_based` allows those made inside a sampled span, `always_on` all and `always_off` none.
  # Defaults to `trace_based` when left out; null is not allowed.
  exemplar_filter: ${OTEL_METRICS_EXEMPLAR_FILTER:-trace_based}
  # Readers that collect metrics and pass them to an exporter.
  # Each item names `periodic` (push) or `pull` (scrape); at least one is required.
  readers:
    - # Collects metrics on a timer and pushes them to an exporter.
      periodic:
        # Milliseconds from the start of one export of metrics to the start of the next.
        # Defaults to `60000` when left out or null.
        interval: ${OTEL_METRIC_EXPORT_INTERVAL:-60000}
        # Milliseconds that an export of metrics may run before it is abandoned.
        # 0 means no limit.
        # Defaults to `30000` when left out or null.
        timeout: ${OTEL_METRIC_EXPORT_TIMEOUT:-30000}
        # Where the collected metrics are pushed.
        # Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
        exporter:
          # Sends metrics to a collector or backend with OTLP over HTTP.
          # With no settings, they go to `http://localhost:4318/v1/metrics`.
          otlp_http:
            ## Or, as a full URL: ${OTEL_EXPORTER_OTLP_METRICS_ENDPOINT:-http://localhost:4318/v1/metrics}
            # URL of the collector or backend that metrics are posted to, path included.
            # Nothing is appended to it, so it normally ends in `/v1/metrics`.
            # Defaults to `http://localhost:4318/v1/metrics` when left out or null.
            endpoint: ${OTEL_EXPORTER_OTLP_ENDPOINT:-http://localhost:4318}/v1/metrics
            # HTTP headers to send, as one string of comma-separated `name=value` pairs.
            # This is the syntax of `OTEL_EXPORTER_OTLP_HEADERS`, so that variable can be substituted here.
            # An entry of the same name in `headers` wins.
            # Left out or null, it adds nothing.
            headers_list: ${OTEL_EXPORTER_OTLP_METRICS_HEADERS}
            # Milliseconds to wait for the endpoint to accept an export.
            # 0 means no limit.
            # Defaults to `10000` when left out or null.
            timeout: ${OTEL_EXPORTER_OTLP_METRICS_TIMEOUT:-10000}
            # How each request is compressed.
            # The standard values are `gzip` and `none`, and an SDK may know more.
            # Defaults to `none` when left out or null.
            compression: ${OTEL_EXPORTER_OTLP_METRICS_COMPRESSION:-none}
            # Certificates for a secure connection to the endpoint.
            # Left out, the system's TLS defaults apply and no client certificate is sent.
            tls:
              ca_file: ${OTEL_EXPORTER_OTLP_METRICS_CERTIFICATE}
              cert_file: ${OTEL_EXPORTER_OTLP_METRICS_CLIENT_CERTIFICATE}
              key_file: ${OTEL_EXPORTER_OTLP_METRICS_CLIENT_KEY}
            ## The variable must be in lower case here: delta, not Delta.
            # Whether metrics report running totals or the change since the last export.
            # `cumulative` reports totals for every instrument.
            # `delta` reports changes, except for up-down counters, synchronous or not.
            # `low_memory` reports changes for synchronous counters and histograms only.
            # Defaults to `cumulative` when left out; null is not allowed.
            temporality_preference: ${OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE:-cumulative}
            # Kind of buckets for histograms whose aggregation no view sets.
            # It is `explicit_bucket_histogram` (fixed) or `base2_exponential_bucket_histogram` (adaptive).
            # Defaults to `explicit_bucket_histogram` when left out; null is not allowed.
            default_histogram_aggregation: ${OTEL_EXPORTER_OTLP_METRICS_DEFAULT_HISTOGRAM_AGGREGATION:-explicit_bucket_histogram}

# Sets up how log records are processed and exported.
# Left out, the SDK discards every log record.
logger_provider:
  # Caps the attributes of each log record.
  # Limits set here win over the top-level `attribute_limits`.
  # With neither set, a record keeps 128 attributes of any length.
  limits:
    # Most attributes that one log record keeps.
    # Any more are dropped, and 0 keeps none.
    # It wins over `attribute_limits.attribute_count_limit`, which not every SDK falls back on.
    # With both left out or null, the limit is `128`.
    attribute_count_limit: ${OTEL_LOGRECORD_ATTRIBUTE_COUNT_LIMIT}
    # Most characters in an attribute's string value on a log record.
    # Longer strings are truncated; 0 leaves them empty and does not lift the limit.
    # Each string in an array is measured by itself.
    # It wins over `attribute_limits.attribute_value_length_limit`, which not every SDK falls back on.
    # With both left out or null, values may be of any length.
    attribute_value_length_limit: ${OTEL_LOGRECORD_ATTRIBUTE_VALUE_LENGTH_LIMIT}
  # Processors that every log record passes through, in order.
  # Each item names `batch`, `simple`, `event_to_span_event_bridge/development` or a custom processor.
  # At least one is required; to export to several places, list one for each.
  processors:
    - # Queues log records and exports them in batches, in the background.
      # This is the usual choice in production.
      batch:
        # Most log records that can wait for export.
        # While the queue is full, further ones are dropped; the size must be at least 1.
        # Defaults to `2048` when left out or null.
        max_queue_size: ${OTEL_BLRP_MAX_QUEUE_SIZE:-2048}
        # Most log records sent in one export.
        # It must lie between 1 and `max_queue_size`.
        # Defaults to `512` when left out or null.
        max_export_batch_size: ${OTEL_BLRP_MAX_EXPORT_BATCH_SIZE:-512}
        # Milliseconds to wait between one export of log records and the next.
        # Defaults to `1000` when left out or null.
        schedule_delay: ${OTEL_BLRP_SCHEDULE_DELAY:-1000}
        # Milliseconds that an export may run before it is abandoned.
        # 0 means no limit.
        # Defaults to `30000` when left out or null.
        export_timeout: ${OTEL_BLRP_EXPORT_TIMEOUT:-30000}
        # Where the batches of log records are sent.
        # Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
        exporter:
          # Sends log records to a collector or backend with OTLP over HTTP.
          # With no settings, they go to `http://localhost:4318/v1/logs`.
          otlp_http:
            ## Or, as a full URL: ${OTEL_EXPORTER_OTLP_LOGS_ENDPOINT:-http://localhost:4318/v1/logs}
            # URL of the collector or backend that log records are posted to, path included.
            # Nothing is appended to it, so it normally ends in `/v1/logs`.
            # Defaults to `http://localhost:4318/v1/logs` when left out or null.
            endpoint: ${OTEL_EXPORTER_OTLP_ENDPOINT:-http://localhost:4318}/v1/logs
            headers_list: ${OTEL_EXPORTER_OTLP_LOGS_HEADERS}
            timeout: ${OTEL_EXPORTER_OTLP_LOGS_TIMEOUT:-10000}
            compression: ${OTEL_EXPORTER_OTLP_LOGS_COMPRESSION:-none}
            tls:
              ca_file: ${OTEL_EXPORTER_OTLP_LOGS_CERTIFICATE}
              cert_file: ${OTEL_EXPORTER_OTLP_LOGS_CLIENT_CERTIFICATE}
              key_file: ${OTEL_EXPORTER_OTLP_LOGS_CLIENT_KEY}

# Passes settings to instrumentation libraries.
# Left out, each library keeps its own defaults.
instrumentation/development:
  # Settings that instrumentation libraries share, whatever their language.
  # A library may combine them with those under its own language's key.
  # Left out, each keeps its defaults.
  general:
    # Moves domains from experimental to stable semantic conventions.
    # It is one comma-separated string, in the syntax of `OTEL_SEMCONV_STABILITY_OPT_IN`.
    # `http`, `database`, `rpc`, `messaging` and `code` each switch that domain to the stable ones alone.
    # `http` covers the networking conventions too.
    # With `/dup` appended, as in `http/dup`, the old ones are emitted too, to ease a migration.
    # A domain's own `semconv` key wins over this list.
    # Left out or null, each library stays on its default conventions.
    stability_opt_in_list: ${OTEL_SEMCONV_STABILITY_OPT_IN}

# For OTEL_METRICS_EXPORTER=prometheus, put this reader in meter_provider.readers. It opens a port.
#
#   - pull:
#       exporter:
#         prometheus/development:
#           host: ${OTEL_EXPORTER_PROMETHEUS_HOST:-localhost}
#           port: ${OTEL_EXPORTER_PROMETHEUS_PORT:-9464}
#
# For OTEL_EXPORTER_OTLP_PROTOCOL=grpc, rename each otlp_http, drop the path from its endpoint and
# add one key to its tls. It counts only where the endpoint has no http:// or https:// in front:
#
#   otlp_grpc:
#     endpoint: ${OTEL_EXPORTER_OTLP_ENDPOINT:-localhost:4317}
#     tls:
#       insecure: ${OTEL_EXPORTER_OTLP_TRACES_INSECURE:-false}
#
# Metrics take ${OTEL_EXPORTER_OTLP_METRICS_INSECURE:-false} there,
# and logs ${OTEL_EXPORTER_OTLP_LOGS_INSECURE:-false}.
