# Every property of the format, each at least once: a file to look things up in and copy from.
# It is valid, but not meant to be run as it is, since it exports everything several times over.
# Keys that end in /development are experimental, and an SDK may not support them.

# Version of the configuration format that this file is written in.
# Give the major and minor number in quotes, as in `"1.2"`, or YAML reads it as a number.
# A pre-release adds its tag, as in `"1.0-rc.2"`.
file_format: "1.2"
# Turns the SDK off for every signal when `true`.
# Defaults to `false` when left out or null.
disabled: false
# Lowest severity of the diagnostics that the SDK logs about itself.
# It does not filter the application's logs.
# From least to most severe: `trace`, `debug`, `info`, `warn`, `error`, `fatal`.
# Each has three higher steps, written as in `info2`, `info3` and `info4`.
# Defaults to `info` when left out; null is not allowed.
log_level: warn

# Identifies the service that all traces, metrics and logs come from.
# Left out, telemetry carries only the SDK's default resource.
resource:
  # Attributes attached to all telemetry, such as `service.name`.
  # An entry here wins over one of the same name in `attributes_list`.
  # Left out, none are added from this list.
  attributes:
    - # Key of the resource attribute.
      # Backends recognise semantic convention names such as `service.name` and `service.version`.
      name: service.name
      # Value of the resource attribute.
      # It must agree with `type`, so anything but a string needs `type` to be set.
      # The key is required, but null, as from an unset variable, skips the attribute.
      value: checkout
    - name: shop.shard
      value: 7
      # Data type that `value` is read as.
      # One of `string`, `bool`, `int` and `double`, or for a list `string_array`, `bool_array`,
      # `int_array` and `double_array`.
      # Defaults to `string` when left out; null is not allowed.
      type: int
    - name: shop.currencies
      value:
        - EUR
        - GBP
      type: string_array
  # Resource attributes as one string of comma-separated `name=value` pairs.
  # This is the syntax of `OTEL_RESOURCE_ATTRIBUTES`, so that variable can be substituted here.
  # An entry of the same name in `attributes` wins.
  # Left out or null, it adds nothing.
  attributes_list: service.namespace=shop,deployment.environment.name=production
  # URL of the telemetry schema that the resource's attribute names follow.
  # Left out or null, the resource declares no schema.
  schema_url: https://opentelemetry.io/schemas/1.37.0
  # Discovers resource attributes from the environment that the process runs in.
  # Left out, nothing is detected.
  detection/development:
    # Detectors to run, one in each list item.
    # The format defines `container`, `host`, `process` and `service`.
    # Which names work varies by language, so check your SDK's documentation.
    # Left out, no detector runs.
    detectors:
      - # Supplies `service.instance.id`, and `service.name` from `OTEL_SERVICE_NAME`.
        # It has no settings, so the key stands with no value.
        service:
      - # Detects the `host.*` and `os.*` attributes of the machine.
        # It has no settings, so the key stands with no value.
        host:
      - # Detects the `container.*` attributes of the container that the process runs in.
        # It has no settings, so the key stands with no value.
        container:
      - # Detects the `process.*` attributes of the running process.
        # It has no settings, so the key stands with no value.
        process:
    # Filters the detected attributes by name.
    # Left out, everything that the detectors find is kept.
    attributes:
      # Names or patterns of the detected attributes to keep.
      # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
      # Left out, all detected attributes are kept but for those in `excluded`.
      included:
        - service.*
        - host.*
        - container.id
        - process.*
      ## A command line can hold secrets.
      # Names or patterns of detected attributes to discard, even if `included` matches.
      # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
      # Left out, nothing is taken away from `included`.
      excluded:
        - process.command*

# Caps the number and length of attributes on spans and log records.
# A limit set in `tracer_provider.limits` or `logger_provider.limits` wins for that signal.
# Left out, the caps are 128 attributes of any length.
attribute_limits:
  # Most attributes that one span or log record keeps.
  # Any more are dropped, and 0 keeps none.
  # The same key under a provider's `limits` wins over this one.
  # Defaults to `128` when left out or null.
  attribute_count_limit: 96
  # Most characters in an attribute's string value.
  # Longer strings are truncated; 0 leaves them empty and does not lift the limit.
  # Each string in an array is measured by itself.
  # The same key under a provider's `limits` wins over this one.
  # Left out or null, values may be of any length.
  attribute_value_length_limit: 8192
  # Deepest nesting of lists and maps in an attribute's value.
  # The value itself is level 1, and a list or map below the limit is replaced by an empty value.
  # The same key under a provider's `limits` wins over this one.
  # Defaults to `64` when left out or null.
  attribute_value_depth_limit: 8

# Chooses the headers that carry trace context and baggage between services.
# Left out, no context is read from or written to requests, so traces end at this service.
propagator:
  # Propagators to use, one in each list item.
  # Built in are `tracecontext`, `baggage`, `b3` and `b3multi`; `xray` is a known third-party one.
  # Those in `composite_list` follow these, with repeats removed.
  # With neither key set, no context is propagated.
  composite:
    - # Carries trace context in the W3C `traceparent` and `tracestate` headers.
      # It has no settings, so the key stands with no value.
      tracecontext:
    - # Carries application-defined pairs in the W3C `baggage` header.
      # It has no settings, so the key stands with no value.
      baggage:
    - # Carries trace context in Zipkin's single `b3` header.
      # It has no settings, so the key stands with no value.
      b3:
    - # Carries trace context in Zipkin's separate `X-B3-*` headers.
      # It has no settings, so the key stands with no value.
      b3multi:
  # Propagators to use, as one string of comma-separated names.
  # This is the syntax of `OTEL_PROPAGATORS`, so that variable can be substituted here.
  # Built in are `tracecontext`, `baggage`, `b3` and `b3multi`; `xray` is a known third-party one.
  # They follow those in `composite`, with repeats removed.
  # Left out or null, only `composite` counts.
  composite_list: xray

# Sets up how spans are sampled, processed and exported.
# Left out, the SDK records no spans.
tracer_provider:
  # Processors that every recorded span passes through, in order.
  # Each item names `batch`, `simple` or a custom processor; at least one is required.
  # To export to several places, list one processor for each.
  processors:
    - # Queues finished spans and exports them in batches, in the background.
      # This is the usual choice in production.
      batch:
        # Longest wait between two exports of spans, in milliseconds.
        # A full batch goes out sooner.
        # Defaults to `5000` when left out or null.
        schedule_delay: 2000
        # Milliseconds that an export may run before it is abandoned.
        # 0 means no limit.
        # Defaults to `30000` when left out or null.
        export_timeout: 20000
        # Most spans that can wait for export.
        # While the queue is full, further ones are dropped; the size must be at least 1.
        # Defaults to `2048` when left out or null.
        max_queue_size: 8192
        # Most spans sent in one export.
        # It must lie between 1 and `max_queue_size`.
        # Defaults to `512` when left out or null.
        max_export_batch_size: 1024
        # Where the batches of spans are sent.
        # Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
        exporter:
          # Sends spans to a collector or backend with OTLP over HTTP.
          # With no settings, they go to `http://localhost:4318/v1/traces`.
          otlp_http:
            # URL of the collector or backend that spans are posted to, path included.
            # Nothing is appended to it, so it normally ends in `/v1/traces`.
            # Defaults to `http://localhost:4318/v1/traces` when left out or null.
            endpoint: https://otlp.example.com:4318/v1/traces
            # Certificates for a secure connection to the endpoint.
            # Left out, the system's TLS defaults apply and no client certificate is sent.
            tls:
              # Absolute path of the PEM certificate that the server is verified against.
              # Left out or null, the system's trusted certificates are used.
              ca_file: /etc/otel/tls/ca.pem
              # Absolute path of the client's PEM certificate, for mutual TLS.
              # Set it together with `key_file`.
              # Left out or null, the client does not identify itself with a certificate.
              cert_file: /etc/otel/tls/checkout.pem
              # Absolute path of the client's PEM private key, for mutual TLS.
              # Set it together with `cert_file`.
              # Left out or null, the client does not identify itself with a certificate.
              key_file: /etc/otel/tls/checkout-key.pem
            # HTTP headers to send with every export, such as an API key.
            # An entry here wins over one of the same name in `headers_list`; one with a null value is skipped.
            # Left out, none are added from this list.
            headers:
              - # Name of the header to send.
                name: x-api-key
                # Text to send in the header.
                # The key is required, but null, as from an unset variable, skips the header.
                value: ${OTLP_API_KEY}
            # HTTP headers to send, as one string of comma-separated `name=value` pairs.
            # This is the syntax of `OTEL_EXPORTER_OTLP_HEADERS`, so that variable can be substituted here.
            # An entry of the same name in `headers` wins.
            # Left out or null, it adds nothing.
            headers_list: x-tenant=shop,x-region=eu-west-1
            # How each request is compressed.
            # The standard values are `gzip` and `none`, and an SDK may know more.
            # Defaults to `none` when left out or null.
            compression: gzip
            # Milliseconds to wait for the endpoint to accept an export.
            # 0 means no limit.
            # Defaults to `10000` when left out or null.
            timeout: 5000
            # Most bytes that one export may send, counted before they are compressed.
            # 0 lifts the limit, which is not advised.
            # Defaults to `67108864` (64 MiB) when left out or null.
            max_request_size: 16777216
            # Most bytes that the answer to an export may have, counted once it is decompressed.
            # Defaults to `4194304` (4 MiB) when left out or null.
            max_response_size: 1048576
            # Format of the request body.
            # It is `protobuf` (binary) or `json`, which not every SDK supports.
            # Defaults to `protobuf` when left out; null is not allowed.
            encoding: protobuf
    - batch:
        exporter:
          # Sends spans to a collector or backend with OTLP over gRPC.
          # With no settings, they go to `http://localhost:4317`.
          otlp_grpc:
            # Address of the gRPC server that receives the exports.
            # An `https` scheme turns TLS on and `http` turns it off; with neither, `tls.insecure` decides.
            # Defaults to `http://localhost:4317` when left out or null.
            endpoint: https://otlp.example.com:4317
            # Certificates for a secure connection to the endpoint.
            # Left out, the system's TLS defaults apply and no client certificate is sent.
            tls:
              # Absolute path of the PEM certificate that the server is verified against.
              # Left out or null, the system's trusted certificates are used.
              ca_file: /etc/otel/tls/ca.pem
              # Absolute path of the client's PEM certificate, for mutual TLS.
              # Set it together with `key_file`.
              # Left out or null, the client does not identify itself with a certificate.
              cert_file: /etc/otel/tls/checkout.pem
              # Absolute path of the client's PEM private key, for mutual TLS.
              # Set it together with `cert_file`.
              # Left out or null, the client does not identify itself with a certificate.
              key_file: /etc/otel/tls/checkout-key.pem
              # Connects without TLS when `true`.
              # An `http` or `https` scheme in `endpoint` wins over it, and some SDKs ignore it altogether.
              # Defaults to `false` when left out or null.
              insecure: false
            # Metadata to send with every export, such as an API key.
            # An entry here wins over one of the same name in `headers_list`; one with a null value is skipped.
            # Left out, none are added from this list.
            headers:
              - name: x-api-key
                value: ${OTLP_API_KEY}
            # Metadata to send, as one string of comma-separated `name=value` pairs.
            # This is the syntax of `OTEL_EXPORTER_OTLP_HEADERS`, so that variable can be substituted here.
            # An entry of the same name in `headers` wins.
            # Left out or null, it adds nothing.
            headers_list: x-tenant=shop,x-region=eu-west-1
            # How each request is compressed.
            # The standard values are `gzip` and `none`, and an SDK may know more.
            # Defaults to `none` when left out or null.
            compression: gzip
            # Milliseconds to wait for the endpoint to accept an export.
            # 0 means no limit.
            # Defaults to `10000` when left out or null.
            timeout: 5000
            # Most bytes that one export may send, counted before they are compressed.
            # 0 lifts the limit, which is not advised.
            # Defaults to `67108864` (64 MiB) when left out or null.
            max_request_size: 16777216
            # Most bytes that the answer to an export may have, counted once it is decompressed.
            # Defaults to `4194304` (4 MiB) when left out or null.
            max_response_size: 1048576
    - batch:
        exporter:
          # Writes spans as lines of OTLP JSON, to a file or standard output.
          # With no settings, they go to standard output.
          otlp_file/development:
            # Where the lines of OTLP JSON are written.
            # Give `stdout`, or a URL such as `file:///var/log/otel/telemetry.jsonl`.
            # Defaults to `stdout` when left out or null.
            output_stream: file:///var/log/checkout/traces.jsonl
    - # Exports each finished span immediately, without a queue.
      # The application may wait for each export, so it best suits debugging and tests.
      simple:
        # Where each span is sent when it ends.
        # Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
        exporter:
          # Prints spans to the console, for debugging.
          # It has no settings, so the key stands with no value.
          console:
  # Caps the attributes, events and links of each span.
  # Limits set here win over the top-level `attribute_limits`.
  # With neither set, each count is capped at 128 and values may be of any length.
  limits:
    # Most attributes that one span keeps.
    # Any more are dropped, and 0 keeps none.
    # It wins over `attribute_limits.attribute_count_limit`, which not every SDK falls back on.
    # With both left out or null, the limit is `128`.
    attribute_count_limit: 64
    # Most characters in an attribute's string value on a span.
    # Longer strings are truncated; 0 leaves them empty and does not lift the limit.
    # Each string in an array is measured by itself.
    # It wins over `attribute_limits.attribute_value_length_limit`, which not every SDK falls back on.
    # With both left out or null, values may be of any length.
    attribute_value_length_limit: 2048
    # Deepest nesting of lists and maps in an attribute's value on a span.
    # The value itself is level 1, and a list or map below the limit is replaced by an empty value.
    # It wins over `attribute_limits.attribute_value_depth_limit`.
    # With both left out or null, the limit is `64`.
    attribute_value_depth_limit: 4
    # Most events that one span keeps.
    # Any more are dropped, and 0 keeps none.
    # Defaults to `128` when left out or null.
    event_count_limit: 32
    # Most attributes that one event of a span keeps.
    # Any more are dropped, and 0 keeps none.
    # Defaults to `128` when left out or null.
    event_attribute_count_limit: 16
    # Most links that one span keeps.
    # Any more are dropped, and 0 keeps none.
    # Defaults to `128` when left out or null.
    link_count_limit: 32
    # Most attributes that one link of a span keeps.
    # Any more are dropped, and 0 keeps none.
    # Defaults to `128` when left out or null.
    link_attribute_count_limit: 8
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
        # Follows a sampling strategy fetched from a Jaeger remote sampling service.
        # It needs `endpoint` and `initial_sampler`.
        jaeger_remote/development:
          # Address of the service that hands out sampling strategies.
          # It is required, and has the form `scheme://host:port`.
          endpoint: http://jaeger.example.com:14250
          # Milliseconds between two requests for the current strategy.
          # Defaults to `60000` when left out or null.
          interval: 30000
          # Sampler that decides until the first strategy arrives.
          # Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
          # `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
          initial_sampler:
            # Samples a fixed share of traces, picked by trace ID.
            # It ignores the parent's decision, so it usually goes under the `root` of `parent_based`.
            # With no `ratio`, it samples everything.
            trace_id_ratio_based:
              # Share of trace IDs to sample, from 0 (none) to 1 (all).
              # Defaults to `1.0` when left out or null.
              ratio: 0.1
      # Sampler for spans whose parent is in another process and was sampled.
      # Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      # `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      # Left out, it is `always_on`.
      remote_parent_sampled:
        # Builds the sampling decision from composable samplers, such as a list of rules.
        # Name one of `always_on`, `always_off`, `probability`, `parent_threshold`, `rule_based`
        # or a custom composable sampler.
        composite/development:
          ## Drop probes, keep payments, keep a quarter of consumed messages, else follow the parent.
          # Hands each span to the sampler of the first rule that matches it, for instance to drop health checks.
          # A span that matches no rule is dropped.
          rule_based:
            # Rules to try in order, of which the first to match decides.
            # A rule matches when all of its conditions hold, so one with only a `sampler` catches everything.
            # Spans that match no rule are dropped, as are all spans when this key is left out.
            rules:
              - # Requires an attribute of the span to equal one of some values.
                # Values are compared as text, so `"503"` matches the number 503.
                # One matching item of an array attribute is enough.
                # Left out, the rule does not test for exact values.
                attribute_values:
                  # Name of the span attribute to compare with `values`.
                  key: url.path
                  # Values that satisfy the condition, any one being enough.
                  # Each is a string, so put numbers and booleans in quotes.
                  values:
                    - /ready
                    - /alive
                # Composable sampler that decides for the spans this rule matches.
                # Name one of `always_on`, `always_off`, `probability`, `parent_threshold`, `rule_based`
                # or a custom composable sampler.
                sampler:
                  # Drops every span that reaches this part of the composite sampler.
                  # It has no settings, so the key stands with no value.
                  always_off:
              - # Requires an attribute of the span to fit wildcard patterns.
                # Values are compared as text, so `"5??"` matches the numbers 500 to 599.
                # One matching item of an array attribute is enough.
                # Left out, the rule does not test for patterns.
                attribute_patterns:
                  # Name of the span attribute to test against `included` and `excluded`.
                  key: url.path
                  # Values or patterns that satisfy the condition, any one being enough.
                  # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
                  # Left out, any value satisfies it but for those in `excluded`.
                  included:
                    - /payments/*
                  # Values or patterns that fail the condition, even if `included` matches.
                  # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
                  # Left out, nothing is taken away from `included`.
                  excluded:
                    - /payments/*/status
                sampler:
                  # Samples every span that reaches this part of the composite sampler.
                  # It has no settings, so the key stands with no value.
                  always_on:
              - # Requires the span to be of one of these kinds.
                # The kinds are `internal`, `server`, `client`, `producer` and `consumer`.
                # Left out, any kind will do.
                span_kinds:
                  - consumer
                # Requires the span's parent to be of one of these sorts.
                # They are `none` (a root span), `remote` (in another process) and `local` (in this one).
                # Left out, any parent or none will do.
                parent:
                  - remote
                sampler:
                  # Samples a share of the spans that reach this part of the composite sampler.
                  # With no `ratio`, it samples them all.
                  probability:
                    # Share of the spans reaching this sampler to keep, from 0 (none) to 1 (all).
                    # Defaults to `1.0` when left out or null.
                    ratio: 0.25
              - sampler:
                  # Repeats the parent's sampling decision, and asks `root` where there is no parent.
                  parent_threshold:
                    # Composable sampler for spans that have no parent to follow.
                    # Name one of `always_on`, `always_off`, `probability`, `parent_threshold`, `rule_based`
                    # or a custom composable sampler.
                    root:
                      always_on:
      # Sampler for spans whose parent is in another process and was not sampled.
      # Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      # `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      # Left out, it is `always_off`.
      remote_parent_not_sampled:
        # Samples a share of traces, with decisions that agree across services.
        # It ignores the parent's decision; to follow that, use it as the `root` of `parent_based`.
        # With no `ratio`, it samples everything.
        probability/development:
          # Probability that a trace is sampled, from 0 (never) to 1 (always).
          # Defaults to `1.0` when left out or null.
          ratio: 0.01
      # Sampler for spans whose parent is in this process and was sampled.
      # Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      # `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      # Left out, it is `always_on`.
      local_parent_sampled:
        # Samples every span.
        # It has no settings, so the key stands with no value.
        always_on:
      # Sampler for spans whose parent is in this process and was not sampled.
      # Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      # `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      # Left out, it is `always_off`.
      local_parent_not_sampled:
        # Records even the spans that another sampler would drop, without exporting them.
        # That sampler goes under `root`.
        always_record:
          # Sampler that decides which spans are exported.
          # A span that it would drop is recorded all the same, but is not marked as sampled.
          root:
            # Drops every span.
            # It has no settings, so the key stands with no value.
            always_off:
  # Chooses how trace and span IDs are made.
  # Name `random` or a custom generator.
  # Left out, IDs are random.
  id_generator:
    # Makes trace and span IDs from random numbers, as the SDK does by default.
    # It has no settings, so the key stands with no value.
    random:
  # Turns individual tracers on or off by name.
  # Left out, every tracer is enabled.
  tracer_configurator/development:
    # Settings for each tracer that no entry of `tracers` matches.
    # Left out, those tracers are enabled.
    default_config:
      # Whether the tracer records spans.
      # Defaults to `true` when left out; null is not allowed.
      enabled: true
    # Settings for particular tracers, picked by name.
    # A matching entry wins over `default_config`.
    # Left out, `default_config` applies to every tracer.
    tracers:
      - # Name or pattern of the tracers that this entry applies to.
        # A tracer's name is its instrumentation scope, usually the library that uses it.
        # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
        name: com.example.cache.*
        # Settings for the tracers that `name` matches, in place of `default_config`.
        config:
          enabled: false

# Sets up how metrics are aggregated and exported.
# Left out, the SDK discards every measurement.
meter_provider:
  # Readers that collect metrics and pass them to an exporter.
  # Each item names `periodic` (push) or `pull` (scrape); at least one is required.
  readers:
    - # Collects metrics on a timer and pushes them to an exporter.
      periodic:
        # Milliseconds from the start of one export of metrics to the start of the next.
        # Defaults to `60000` when left out or null.
        interval: 30000
        # Milliseconds that an export of metrics may run before it is abandoned.
        # 0 means no limit.
        # Defaults to `30000` when left out or null.
        timeout: 15000
        # Most metric data points sent in one export.
        # A larger collection is split into several batches; the size must be at least 1.
        # Left out or null, there is no limit.
        max_export_batch_size/development: 4096
        # Where the collected metrics are pushed.
        # Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
        exporter:
          # Sends metrics to a collector or backend with OTLP over HTTP.
          # With no settings, they go to `http://localhost:4318/v1/metrics`.
          otlp_http:
            # URL of the collector or backend that metrics are posted to, path included.
            # Nothing is appended to it, so it normally ends in `/v1/metrics`.
            # Defaults to `http://localhost:4318/v1/metrics` when left out or null.
            endpoint: https://otlp.example.com:4318/v1/metrics
            # Certificates for a secure connection to the endpoint.
            # Left out, the system's TLS defaults apply and no client certificate is sent.
            tls:
              ca_file: /etc/otel/tls/ca.pem
              cert_file: /etc/otel/tls/checkout.pem
              key_file: /etc/otel/tls/checkout-key.pem
            # HTTP headers to send with every export, such as an API key.
            # An entry here wins over one of the same name in `headers_list`; one with a null value is skipped.
            # Left out, none are added from this list.
            headers:
              - name: x-api-key
                value: ${OTLP_API_KEY}
            # HTTP headers to send, as one string of comma-separated `name=value` pairs.
            # This is the syntax of `OTEL_EXPORTER_OTLP_HEADERS`, so that variable can be substituted here.
            # An entry of the same name in `headers` wins.
            # Left out or null, it adds nothing.
            headers_list: x-tenant=shop,x-region=eu-west-1
            # How each request is compressed.
            # The standard values are `gzip` and `none`, and an SDK may know more.
            # Defaults to `none` when left out or null.
            compression: gzip
            # Milliseconds to wait for the endpoint to accept an export.
            # 0 means no limit.
            # Defaults to `10000` when left out or null.
            timeout: 5000
            # Most bytes that one export may send, counted before they are compressed.
            # 0 lifts the limit, which is not advised.
            # Defaults to `67108864` (64 MiB) when left out or null.
            max_request_size: 16777216
            # Most bytes that the answer to an export may have, counted once it is decompressed.
            # Defaults to `4194304` (4 MiB) when left out or null.
            max_response_size: 1048576
            # Format of the request body.
            # It is `protobuf` (binary) or `json`, which not every SDK supports.
            # Defaults to `protobuf` when left out; null is not allowed.
            encoding: protobuf
            # Whether metrics report running totals or the change since the last export.
            # `cumulative` reports totals for every instrument.
            # `delta` reports changes, except for up-down counters, synchronous or not.
            # `low_memory` reports changes for synchronous counters and histograms only.
            # Defaults to `cumulative` when left out; null is not allowed.
            temporality_preference: delta
            # Kind of buckets for histograms whose aggregation no view sets.
            # It is `explicit_bucket_histogram` (fixed) or `base2_exponential_bucket_histogram` (adaptive).
            # Defaults to `explicit_bucket_histogram` when left out; null is not allowed.
            default_histogram_aggregation: base2_exponential_bucket_histogram
        # Sources of metrics outside the SDK that this reader also collects from.
        # Each item names a custom producer, or the deprecated `opencensus`.
        # Left out, only the SDK's own metrics are read.
        producers:
          - example_bridge:
        # Caps the number of time series, or distinct attribute sets, of each metric, by instrument type.
        # A view's `aggregation_cardinality_limit` wins over these.
        # Left out, the cap is 2000 for every type.
        cardinality_limits:
          # Most distinct attribute sets for a metric whose instrument type has no cap here.
          # Measurements past the cap are merged into one overflow series; it must be at least 1.
          # Defaults to `2000` when left out or null.
          default: 1000
          # Most distinct attribute sets for each synchronous counter.
          # It wins over `default`, which applies when this is left out or null.
          counter: 4000
          # Most distinct attribute sets for each synchronous up-down counter.
          # It wins over `default`, which applies when this is left out or null.
          up_down_counter: 500
          # Most distinct attribute sets for each synchronous gauge.
          # It wins over `default`, which applies when this is left out or null.
          gauge: 500
          # Most distinct attribute sets for each histogram.
          # It wins over `default`, which applies when this is left out or null.
          histogram: 250
          # Most distinct attribute sets for each asynchronous counter.
          # It wins over `default`, which applies when this is left out or null.
          observable_counter: 500
          # Most distinct attribute sets for each asynchronous up-down counter.
          # It wins over `default`, which applies when this is left out or null.
          observable_up_down_counter: 200
          # Most distinct attribute sets for each asynchronous gauge.
          # It wins over `default`, which applies when this is left out or null.
          observable_gauge: 200
    - periodic:
        exporter:
          # Sends metrics to a collector or backend with OTLP over gRPC.
          # With no settings, they go to `http://localhost:4317`.
          otlp_grpc:
            # Address of the gRPC server that receives the metrics.
            # An `https` scheme turns TLS on and `http` turns it off; with neither, `tls.insecure` decides.
            # Defaults to `http://localhost:4317` when left out or null.
            endpoint: https://otlp.example.com:4317
            # Certificates for a secure connection to the endpoint.
            # Left out, the system's TLS defaults apply and no client certificate is sent.
            tls:
              ca_file: /etc/otel/tls/ca.pem
              cert_file: /etc/otel/tls/checkout.pem
              key_file: /etc/otel/tls/checkout-key.pem
              insecure: false
            # Metadata to send with every export, such as an API key.
            # An entry here wins over one of the same name in `headers_list`; one with a null value is skipped.
            # Left out, none are added from this list.
            headers:
              - name: x-api-key
                value: ${OTLP_API_KEY}
            # Metadata to send, as one string of comma-separated `name=value` pairs.
            # This is the syntax of `OTEL_EXPORTER_OTLP_HEADERS`, so that variable can be substituted here.
            # An entry of the same name in `headers` wins.
            # Left out or null, it adds nothing.
            headers_list: x-tenant=shop,x-region=eu-west-1
            # How each request is compressed.
            # The standard values are `gzip` and `none`, and an SDK may know more.
            # Defaults to `none` when left out or null.
            compression: gzip
            # Milliseconds to wait for the endpoint to accept an export.
            # 0 means no limit.
            # Defaults to `10000` when left out or null.
            timeout: 5000
            # Most bytes that one export may send, counted before they are compressed.
            # 0 lifts the limit, which is not advised.
            # Defaults to `67108864` (64 MiB) when left out or null.
            max_request_size: 16777216
            # Most bytes that the answer to an export may have, counted once it is decompressed.
            # Defaults to `4194304` (4 MiB) when left out or null.
            max_response_size: 1048576
            # Whether metrics report running totals or the change since the last export.
            # `cumulative` reports totals for every instrument.
            # `delta` reports changes, except for up-down counters, synchronous or not.
            # `low_memory` reports changes for synchronous counters and histograms only.
            # Defaults to `cumulative` when left out; null is not allowed.
            temporality_preference: low_memory
            # Kind of buckets for histograms whose aggregation no view sets.
            # It is `explicit_bucket_histogram` (fixed) or `base2_exponential_bucket_histogram` (adaptive).
            # Defaults to `explicit_bucket_histogram` when left out; null is not allowed.
            default_histogram_aggregation: explicit_bucket_histogram
    - periodic:
        exporter:
          # Writes metrics as lines of OTLP JSON, to a file or standard output.
          # With no settings, they go to standard output.
          otlp_file/development:
            # Where the lines of OTLP JSON are written.
            # Give `stdout`, or a URL such as `file:///var/log/otel/metrics.jsonl`.
            # Defaults to `stdout` when left out or null.
            output_stream: file:///var/log/checkout/metrics.jsonl
            # Whether metrics report running totals or the change since the last export.
            # `cumulative` reports totals for every instrument.
            # `delta` reports changes, except for up-down counters, synchronous or not.
            # `low_memory` reports changes for synchronous counters and histograms only.
            # Defaults to `cumulative` when left out; null is not allowed.
            temporality_preference: cumulative
            # Kind of buckets for histograms whose aggregation no view sets.
            # It is `explicit_bucket_histogram` (fixed) or `base2_exponential_bucket_histogram` (adaptive).
            # Defaults to `explicit_bucket_histogram` when left out; null is not allowed.
            default_histogram_aggregation: base2_exponential_bucket_histogram
    - periodic:
        exporter:
          # Prints metrics to the console, for debugging.
          # With no settings, it prints cumulative values and explicit-bucket histograms.
          console:
            # Whether metrics report running totals or the change since the last export.
            # `cumulative` reports totals for every instrument.
            # `delta` reports changes, except for up-down counters, synchronous or not.
            # `low_memory` reports changes for synchronous counters and histograms only.
            # Defaults to `cumulative` when left out; null is not allowed.
            temporality_preference: delta
            # Kind of buckets for histograms whose aggregation no view sets.
            # It is `explicit_bucket_histogram` (fixed) or `base2_exponential_bucket_histogram` (adaptive).
            # Defaults to `explicit_bucket_histogram` when left out; null is not allowed.
            default_histogram_aggregation: explicit_bucket_histogram
    - # Collects metrics whenever a scraper, such as Prometheus, asks for them.
      pull:
        # How the metrics are offered to scrapers.
        # Name `prometheus/development` or a custom exporter.
        exporter:
          # Serves metrics over HTTP for Prometheus to scrape.
          # With no settings, it listens on `localhost:9464`.
          prometheus/development:
            # Host name or address that the scrape endpoint listens on.
            # Use `0.0.0.0` to accept scrapes from other machines or containers.
            # Defaults to `localhost` when left out or null.
            host: 0.0.0.0
            # TCP port that the scrape endpoint listens on.
            # Defaults to `9464` when left out or null.
            port: 9464
            # How OpenTelemetry metric names are rewritten for Prometheus.
            # `underscore_escaping_with_suffixes` turns special characters to `_` and appends unit and type.
            # `underscore_escaping_without_suffixes/development` only replaces the characters.
            # `no_utf8_escaping_with_suffixes/development` only appends the suffixes.
            # `no_translation/development` does neither.
            # Defaults to `underscore_escaping_with_suffixes` when left out; null is not allowed.
            translation_strategy: underscore_escaping_with_suffixes
            # Whether each metric is labelled with the instrumentation scope that it came from.
            # Defaults to `true` when left out or null.
            scope_info_enabled: false
            # Whether the resource's attributes are published as a `target_info` metric.
            # Defaults to `true` when left out or null.
            target_info_enabled/development: true
            # Picks resource attributes to copy onto every metric as labels.
            # Left out, none are copied.
            resource_constant_labels:
              # Names or patterns of the resource attributes to copy to labels.
              # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
              # Left out, all resource attributes are copied but for those in `excluded`.
              included:
                - service.*
                - deployment.environment.name
              # Names or patterns of resource attributes not to copy, even if `included` matches.
              # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
              # Left out, nothing is taken away from `included`.
              excluded:
                - service.instance.id
        # Sources of metrics outside the SDK that this reader also collects from.
        # Each item names a custom producer, or the deprecated `opencensus`.
        # Left out, only the SDK's own metrics are read.
        producers:
          - example_bridge:
        # Caps the number of time series, or distinct attribute sets, of each metric, by instrument type.
        # A view's `aggregation_cardinality_limit` wins over these.
        # Left out, the cap is 2000 for every type.
        cardinality_limits:
          default: 5000
  # Rules that rename, re-aggregate, trim or drop the metrics of chosen instruments.
  # In each, `selector` picks the instruments and `stream` says what becomes of them.
  # Left out, every instrument is reported in its default form.
  views:
    - # Picks the instruments that this view applies to.
      # An instrument must meet every criterion given.
      selector:
        # Selects instruments by name.
        # `*` alone selects all, and an SDK may also support `*` and `?` within a name.
        # Left out or null, any name will do.
        instrument_name: payment.duration
        # Selects instruments by type.
        # The synchronous types are `counter`, `up_down_counter`, `gauge` and `histogram`.
        # The asynchronous are `observable_counter`, `observable_up_down_counter` and `observable_gauge`.
        # Left out, any type will do; null is not allowed.
        instrument_type: histogram
        # Selects instruments by the unit that they declare, such as `s` or `By`.
        # Left out or null, any unit will do.
        unit: s
        # Selects instruments by the name of the meter that created them.
        # Left out or null, any meter will do.
        meter_name: com.example.payments
        # Selects instruments by the version of the meter that created them.
        # Quote a version such as `"2.1"`, which YAML would read as a number.
        # Left out or null, any version will do.
        meter_version: 2.4.0
        # Selects instruments by the schema URL of the meter that created them.
        # Left out or null, any schema URL will do.
        meter_schema_url: https://opentelemetry.io/schemas/1.37.0
      # Shapes the metric that each selected instrument produces.
      # Whatever is not set here stays as the instrument has it.
      stream:
        # Renames the exported metric.
        # Use it with a selector that picks one instrument, or the names will clash.
        # Left out or null, the metric is named after its instrument.
        name: checkout.payment.duration
        # Replaces the exported metric's description.
        # Left out or null, the metric keeps the text that its instrument gave.
        description: Time taken to authorise a payment.
        # Chooses how measurements are combined into data points.
        # Name one of `default`, `drop`, `sum`, `last_value`, `explicit_bucket_histogram`
        # or `base2_exponential_bucket_histogram`.
        # Left out, it is `default`, and the exporter's `default_histogram_aggregation` picks the buckets.
        aggregation:
          # Counts measurements in buckets whose boundaries are fixed in advance.
          # With no settings, it uses 15 boundaries from 0 to 10000.
          explicit_bucket_histogram:
            # Inclusive upper bounds of the buckets, ascending, in the instrument's unit.
            # One more bucket takes everything above the last, so an empty list gives a single bucket.
            # Left out, they are `[0, 5, 10, 25, 50, 75, 100, 250, 500, 750, 1000, 2500, 5000, 7500, 10000]`.
            boundaries:
              - 0.1
              - 0.25
              - 1
              - 2.5
              - 10
            # Whether each data point also carries its smallest and largest measurement.
            # Defaults to `true` when left out or null.
            record_min_max: true
        # Most distinct attribute sets that this metric keeps.
        # It must be at least 1, and wins over the reader's `cardinality_limits`.
        # Left out or null, the reader's limit applies.
        aggregation_cardinality_limit: 300
        # Filters the metric's attributes by name.
        # Measurements that differ only in removed attributes are aggregated together.
        # A removed attribute can still appear on exemplars.
        # Left out, all are kept, unless the instrument advises a shorter list.
        attribute_keys:
          # Names or patterns of the attributes to keep.
          # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
          # Left out, all attributes are kept but for those in `excluded`.
          included:
            - payment.*
            - error.type
          # Names or patterns of attributes to remove, even if `included` matches.
          # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
          # Left out, nothing is taken away from `included`.
          excluded:
            - payment.id
    - selector:
        instrument_name: db.client.operation.duration
      stream:
        aggregation:
          # Counts measurements in exponential buckets that adapt to the range of values.
          # No boundaries are needed; `max_size` and `max_scale` bound the resolution.
          base2_exponential_bucket_histogram:
            # Finest resolution that the histogram may use, from -10 to 20.
            # Each step up doubles the buckets over a range; the SDK steps down to stay within `max_size`.
            # Defaults to `20` when left out or null.
            max_scale: 10
            # Most buckets for positive values, and as many again for negative ones.
            # The bucket for zero is extra, and the size must be at least 2.
            # Defaults to `160` when left out or null.
            max_size: 80
            # Whether each data point also carries its smallest and largest measurement.
            # Defaults to `true` when left out or null.
            record_min_max: false
    - selector:
        instrument_name: http.server.response.body.size
      stream:
        aggregation:
          # Reports the total of the measurements.
          # It has no settings, so the key stands with no value.
          sum:
    - selector:
        instrument_name: checkout.queue.age
      stream:
        aggregation:
          # Reports only the most recent measurement.
          # It has no settings, so the key stands with no value.
          last_value:
    - selector:
        instrument_name: orders
      stream:
        name: checkout.orders
        aggregation:
          # Aggregates as suits the instrument's type, heeding its advisory parameters.
          # Counters give sums, gauges their last value and histograms explicit buckets.
          # It has no settings, so the key stands with no value.
          default:
    - selector:
        meter_name: com.example.debug
      stream:
        aggregation:
          # Discards the measurements, so that no metric is exported.
          # It has no settings, so the key stands with no value.
          drop:
  # Chooses which measurements may be kept as exemplars.
  # `trace_based` allows those made inside a sampled span, `always_on` all and `always_off` none.
  # Defaults to `trace_based` when left out; null is not allowed.
  exemplar_filter: trace_based
  # What happens to an instrument that several views select.
  # `independent` gives a metric for each view, and `composable` merges the views into one.
  # Defaults to `independent` when left out; null is not allowed.
  view_matching_mode/development: independent
  # Turns individual meters on or off by name.
  # Left out, every meter is enabled.
  meter_configurator/development:
    # Settings for each meter that no entry of `meters` matches.
    # Left out, those meters are enabled.
    default_config:
      # Whether the meter records measurements.
      # Defaults to `true` when left out; null is not allowed.
      enabled: true
    # Settings for particular meters, picked by name.
    # A matching entry wins over `default_config`.
    # Left out, `default_config` applies to every meter.
    meters:
      - # Name or pattern of the meters that this entry applies to.
        # A meter's name is its instrumentation scope, usually the library that uses it.
        # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
        name: com.example.cache.*
        # Settings for the meters that `name` matches, in place of `default_config`.
        config:
          enabled: false

# Sets up how log records are processed and exported.
# Left out, the SDK discards every log record.
logger_provider:
  # Processors that every log record passes through, in order.
  # Each item names `batch`, `simple`, `event_to_span_event_bridge/development` or a custom processor.
  # At least one is required; to export to several places, list one for each.
  processors:
    - # Copies log records that are events onto the current span, as span events.
      # An event is a record with an event name; it still goes on to the other processors.
      # It has no settings, so the key stands with no value.
      event_to_span_event_bridge/development:
    - # Queues log records and exports them in batches, in the background.
      # This is the usual choice in production.
      batch:
        # Milliseconds to wait between one export of log records and the next.
        # Defaults to `1000` when left out or null.
        schedule_delay: 500
        # Milliseconds that an export may run before it is abandoned.
        # 0 means no limit.
        # Defaults to `30000` when left out or null.
        export_timeout: 20000
        # Most log records that can wait for export.
        # While the queue is full, further ones are dropped; the size must be at least 1.
        # Defaults to `2048` when left out or null.
        max_queue_size: 16384
        # Most log records sent in one export.
        # It must lie between 1 and `max_queue_size`.
        # Defaults to `512` when left out or null.
        max_export_batch_size: 2048
        # Where the batches of log records are sent.
        # Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
        exporter:
          # Sends log records to a collector or backend with OTLP over HTTP.
          # With no settings, they go to `http://localhost:4318/v1/logs`.
          otlp_http:
            # URL of the collector or backend that log records are posted to, path included.
            # Nothing is appended to it, so it normally ends in `/v1/logs`.
            # Defaults to `http://localhost:4318/v1/logs` when left out or null.
            endpoint: https://otlp.example.com:4318/v1/logs
    - batch:
        exporter:
          # Sends log records to a collector or backend with OTLP over gRPC.
          # With no settings, they go to `http://localhost:4317`.
          otlp_grpc:
            endpoint: localhost:4317
            tls:
              insecure: true
    - batch:
        exporter:
          # Writes log records as lines of OTLP JSON, to a file or standard output.
          # With no settings, they go to standard output.
          otlp_file/development:
            output_stream: stdout
    - # Exports each log record immediately, without a queue.
      # The application may wait for each export, so it best suits debugging and tests.
      simple:
        # Where each log record is sent when it is emitted.
        # Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
        exporter:
          # Prints log records to the console, for debugging.
          # It has no settings, so the key stands with no value.
          console:
  # Caps the attributes of each log record.
  # Limits set here win over the top-level `attribute_limits`.
  # With neither set, a record keeps 128 attributes of any length.
  limits:
    # Most attributes that one log record keeps.
    # Any more are dropped, and 0 keeps none.
    # It wins over `attribute_limits.attribute_count_limit`, which not every SDK falls back on.
    # With both left out or null, the limit is `128`.
    attribute_count_limit: 32
    # Most characters in an attribute's string value on a log record.
    # Longer strings are truncated; 0 leaves them empty and does not lift the limit.
    # Each string in an array is measured by itself.
    # It wins over `attribute_limits.attribute_value_length_limit`, which not every SDK falls back on.
    # With both left out or null, values may be of any length.
    attribute_value_length_limit: 16384
    # Deepest nesting of lists and maps in an attribute's value on a log record.
    # The value itself is level 1, and a list or map below the limit is replaced by an empty value.
    # It wins over `attribute_limits.attribute_value_depth_limit`.
    # With both left out or null, the limit is `64`.
    attribute_value_depth_limit: 16
  # Turns individual loggers on or off by name, or filters their records.
  # Left out, every logger is enabled and unfiltered.
  logger_configurator/development:
    # Settings for each logger that no entry of `loggers` matches.
    # Left out, those loggers are enabled and unfiltered.
    default_config:
      # Whether the logger emits log records.
      # Defaults to `true` when left out or null.
      enabled: true
      # Drops log records that are less severe than this.
      # Records with no severity are kept.
      # From least to most severe: `trace`, `debug`, `info`, `warn`, `error`, `fatal`.
      # Each has three higher steps, written as in `info2`, `info3` and `info4`.
      # Left out, records of every severity are kept; null is not allowed.
      minimum_severity: info
      # Drops log records that belong to an unsampled trace when `true`.
      # Records made outside any trace are kept.
      # Left out or null, sampling has no effect on logs.
      trace_based: false
    # Settings for particular loggers, picked by name.
    # A matching entry wins over `default_config`.
    # Left out, `default_config` applies to every logger.
    loggers:
      - # Name or pattern of the loggers that this entry applies to.
        # A logger's name is its instrumentation scope, often a module or class.
        # Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
        name: com.example.payments.*
        # Settings for the loggers that `name` matches, in place of `default_config`.
        config:
          minimum_severity: debug
          trace_based: true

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
    stability_opt_in_list: http/dup,code
    # Settings for all instrumentation of HTTP clients and servers.
    # Left out, no headers are captured and the standard methods are the known ones.
    http:
      # Chooses the version of the HTTP semantic conventions to emit.
      # It wins over `stability_opt_in_list`.
      # Left out, that list decides, and failing that each library's default.
      semconv:
        # Major version of this domain's conventions to emit, such as `1`.
        # Left out or null, it is the newest stable one.
        # A domain with none gets its newest experimental one, provided that `experimental` is `true`.
        version: 1
        # Opts in to the newest experimental conventions when `true`.
        # They add to the stable ones, or stand in for them in a domain that has none yet.
        # Defaults to `false` when left out or null.
        experimental: false
        # Emits the major version before `version` as well when `true`.
        # Dashboards and alerts can then be moved over gradually.
        # Version 2 is paired with 1, and version 1 with whatever the library emitted before it was stable.
        # Defaults to `false` when left out or null.
        dual_emit: true
      # Settings for the HTTP requests that the application makes.
      # Left out, no headers are captured and the standard methods are the known ones.
      client:
        # Headers of outgoing requests to record as attributes of client spans.
        # Left out, none are recorded.
        request_captured_headers:
          - Idempotency-Key
        # Headers of incoming responses to record as attributes of client spans.
        # Left out, none are recorded.
        response_captured_headers:
          - Retry-After
        # HTTP methods that client telemetry reports by name; others become `_OTHER`.
        # The list is case-sensitive and replaces the default, so repeat the standard ones that you need.
        # Left out, it is `CONNECT`, `DELETE`, `GET`, `HEAD`, `OPTIONS`, `PATCH`, `POST`, `PUT` and `TRACE`.
        known_methods:
          - GET
          - POST
          - PUT
          - DELETE
      # Settings for the HTTP requests that the application serves.
      # Left out, no headers are captured and the standard methods are the known ones.
      server:
        # Headers of incoming requests to record as attributes of server spans.
        # Left out, none are recorded.
        request_captured_headers:
          - X-Request-Id
          - Accept-Language
        # Headers of outgoing responses to record as attributes of server spans.
        # Left out, none are recorded.
        response_captured_headers:
          - Cache-Control
        # HTTP methods that server telemetry reports by name; others become `_OTHER`.
        # The list is case-sensitive and replaces the default, so repeat the standard ones that you need.
        # Left out, it is `CONNECT`, `DELETE`, `GET`, `HEAD`, `OPTIONS`, `PATCH`, `POST`, `PUT` and `TRACE`.
        known_methods:
          - GET
          - HEAD
          - POST
          - PURGE
    # Settings for all instrumentation that records `code.*` attributes.
    # Left out, `stability_opt_in_list` or each library's default picks the conventions.
    code:
      # Chooses the version of the source code semantic conventions to emit.
      # It wins over `stability_opt_in_list`.
      # Left out, that list decides, and failing that each library's default.
      semconv:
        version: 1
    # Settings for all instrumentation of database clients.
    # Left out, `stability_opt_in_list` or each library's default picks the conventions.
    db:
      # Chooses the version of the database semantic conventions to emit.
      # It wins over `stability_opt_in_list`.
      # Left out, that list decides, and failing that each library's default.
      semconv:
        version: 1
        dual_emit: true
    # Settings for all instrumentation of generative AI clients.
    # Left out, `stability_opt_in_list` or each library's default picks the conventions.
    gen_ai:
      # Chooses the version of the generative AI semantic conventions to emit.
      # It wins over `stability_opt_in_list`.
      # Left out, that list decides, and failing that each library's default.
      semconv:
        experimental: true
    # Settings for all instrumentation of message queues and brokers.
    # Left out, `stability_opt_in_list` or each library's default picks the conventions.
    messaging:
      # Chooses the version of the messaging semantic conventions to emit.
      # It wins over `stability_opt_in_list`.
      # Left out, that list decides, and failing that each library's default.
      semconv:
        experimental: true
    # Settings for all instrumentation of remote procedure calls.
    # Left out, `stability_opt_in_list` or each library's default picks the conventions.
    rpc:
      # Chooses the version of the RPC semantic conventions to emit.
      # It wins over `stability_opt_in_list`.
      # Left out, that list decides, and failing that each library's default.
      semconv:
        experimental: true
    # Says what instrumentation redacts before recording it.
    # Left out, the semantic conventions' own list of sensitive query parameters is redacted.
    sanitization:
      # Says which parts of recorded URLs are redacted.
      # Left out, the semantic conventions' own list of sensitive query parameters applies.
      url:
        # Query parameters whose values are hidden in recorded URLs.
        # The list is case-sensitive and replaces the default one; an empty list turns redaction off.
        # Left out, it is the list that the semantic conventions give for URLs.
        sensitive_query_parameters:
          - access_token
          - signature
          - voucher
  ## The library names and settings from here on are placeholders: each library documents its own.
  # Settings for individual C++ instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  cpp:
    grpc:
      enabled: true
  # Settings for individual .NET instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  dotnet:
    aspnetcore:
      record_exception: true
  # Settings for individual Erlang instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  erlang:
    cowboy:
      enabled: true
  # Settings for individual Go instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  go:
    net_http:
      enabled: true
  # Settings for individual Java instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  java:
    jdbc:
      enabled: true
  # Settings for individual JavaScript instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  js:
    fs:
      enabled: false
  # Settings for individual PHP instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  php:
    laravel:
      enabled: true
  # Settings for individual Python instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  python:
    django:
      excluded_urls: ready,alive
  # Settings for individual Ruby instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  ruby:
    rack:
      enabled: true
  # Settings for individual Rust instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  rust:
    tower:
      enabled: true
  # Settings for individual Swift instrumentation libraries.
  # Each key names a library and holds a mapping that the library defines.
  # A library that is left out keeps its defaults.
  swift:
    url_session:
      enabled: true

# Holds settings that only a vendor's distribution of OpenTelemetry understands.
# Each key holds a mapping whose contents the distribution defines; give at least one.
# Left out, a distribution keeps its own defaults.
distribution:
  example_vendor:
    profiling:
      enabled: true
