# What each type, property and enum value of the OpenTelemetry 1.2 format means.
# The comments in examples/ and the reference are generated from this file.
#
# A key takes its text from the first rule that describes it and has a pattern matching its place.
# So a rule for one particular place stands before its type's main rule, and has no `description`.
#
# Texts are Markdown, and also become YAML comments line for line. Keep each line short, and make
# the first a sentence that can stand alone: it is all that `--detail summary` shows.

# The file

- type: OpenTelemetryConfiguration
  description: |
    The whole configuration of an OpenTelemetry SDK.
    Only `file_format` is required, but a signal produces nothing until its provider is configured.
    `OTEL_*` environment variables count only where the file refers to them, as `${NAME}`.
    The exception is the `service` detector, which reads `OTEL_SERVICE_NAME` itself.
  property_descriptions:
    file_format: |
      Version of the configuration format that this file is written in.
      Give the major and minor number in quotes, as in `"1.2"`, or YAML reads it as a number.
      A pre-release adds its tag, as in `"1.0-rc.2"`.
    disabled: |
      Turns the SDK off for every signal when `true`.
      Defaults to `false` when left out or null.
    log_level: |
      Lowest severity of the diagnostics that the SDK logs about itself.
      It does not filter the application's logs.
      From least to most severe: `trace`, `debug`, `info`, `warn`, `error`, `fatal`.
      Each has three higher steps, written as in `info2`, `info3` and `info4`.
      Defaults to `info` when left out; null is not allowed.
    attribute_limits: |
      Caps the number and length of attributes on spans and log records.
      A limit set in `tracer_provider.limits` or `logger_provider.limits` wins for that signal.
      Left out, the caps are 128 attributes of any length.
    logger_provider: |
      Sets up how log records are processed and exported.
      Left out, the SDK discards every log record.
    meter_provider: |
      Sets up how metrics are aggregated and exported.
      Left out, the SDK discards every measurement.
    propagator: |
      Chooses the headers that carry trace context and baggage between services.
      Left out, no context is read from or written to requests, so traces end at this service.
    tracer_provider: |
      Sets up how spans are sampled, processed and exported.
      Left out, the SDK records no spans.
    resource: |
      Identifies the service that all traces, metrics and logs come from.
      Left out, telemetry carries only the SDK's default resource.
    instrumentation/development: |
      Passes settings to instrumentation libraries.
      Left out, each library keeps its own defaults.
    distribution: |
      Holds settings that only a vendor's distribution of OpenTelemetry understands.
      Each key holds a mapping whose contents the distribution defines; give at least one.
      Left out, a distribution keeps its own defaults.
  path_patterns:
    - "."

- type: Distribution
  description: |
    Settings outside the standard format, for a vendor's build of OpenTelemetry.
    The keys are the vendor's to choose, and each holds a mapping.

- type: AttributeLimits
  description: |
    Attribute caps that apply wherever a signal sets none of its own.
  property_descriptions:
    attribute_value_length_limit: |
      Most characters in an attribute's string value.
      Longer strings are truncated; 0 leaves them empty and does not lift the limit.
      Each string in an array is measured by itself.
      The same key under a provider's `limits` wins over this one.
      Left out or null, values may be of any length.
    attribute_value_depth_limit: |
      Deepest nesting of lists and maps in an attribute's value.
      The value itself is level 1, and a list or map below the limit is replaced by an empty value.
      The same key under a provider's `limits` wins over this one.
      Defaults to `64` when left out or null.
    attribute_count_limit: |
      Most attributes that one span or log record keeps.
      Any more are dropped, and 0 keeps none.
      The same key under a provider's `limits` wins over this one.
      Defaults to `128` when left out or null.
  path_patterns:
    - .attribute_limits

- type: SeverityNumber
  description: |
    A log severity, on a scale from `trace` (1) to `fatal4` (24).
  enum_descriptions:
    trace: The finest detail of execution (severity 1).
    trace2: One step more severe than `trace` (severity 2).
    trace3: Two steps more severe than `trace` (severity 3).
    trace4: Three steps more severe than `trace` (severity 4).
    debug: Information for debugging (severity 5).
    debug2: One step more severe than `debug` (severity 6).
    debug3: Two steps more severe than `debug` (severity 7).
    debug4: Three steps more severe than `debug` (severity 8).
    info: A normal event (severity 9).
    info2: One step more severe than `info` (severity 10).
    info3: Two steps more severe than `info` (severity 11).
    info4: Three steps more severe than `info` (severity 12).
    warn: Something unexpected, short of an error (severity 13).
    warn2: One step more severe than `warn` (severity 14).
    warn3: Two steps more severe than `warn` (severity 15).
    warn4: Three steps more severe than `warn` (severity 16).
    error: A failed operation (severity 17).
    error2: One step more severe than `error` (severity 18).
    error3: Two steps more severe than `error` (severity 19).
    error4: Three steps more severe than `error` (severity 20).
    fatal: A failure that the application cannot survive (severity 21).
    fatal2: One step more severe than `fatal` (severity 22).
    fatal3: Two steps more severe than `fatal` (severity 23).
    fatal4: Three steps more severe than `fatal` (severity 24).

# Resource

- type: Resource
  description: |
    The attributes that say which service, host or process produced the telemetry.
  property_descriptions:
    attributes: |
      Attributes attached to all telemetry, such as `service.name`.
      An entry here wins over one of the same name in `attributes_list`.
      Left out, none are added from this list.
    detection/development: |
      Discovers resource attributes from the environment that the process runs in.
      Left out, nothing is detected.
    schema_url: |
      URL of the telemetry schema that the resource's attribute names follow.
      Left out or null, the resource declares no schema.
    attributes_list: |
      Resource attributes as one string of comma-separated `name=value` pairs.
      This is the syntax of `OTEL_RESOURCE_ATTRIBUTES`, so that variable can be substituted here.
      An entry of the same name in `attributes` wins.
      Left out or null, it adds nothing.
  path_patterns:
    - .resource

- type: AttributeNameValue
  description: |
    One resource attribute, with its name, value and type.
  property_descriptions:
    name: |
      Key of the resource attribute.
      Backends recognise semantic convention names such as `service.name` and `service.version`.
    value: |
      Value of the resource attribute.
      It must agree with `type`, so anything but a string needs `type` to be set.
      The key is required, but null, as from an unset variable, skips the attribute.
    type: |
      Data type that `value` is read as.
      One of `string`, `bool`, `int` and `double`, or for a list `string_array`, `bool_array`,
      `int_array` and `double_array`.
      Defaults to `string` when left out; null is not allowed.
  path_patterns:
    - .resource.attributes[]

- type: AttributeType
  description: |
    The data type of a resource attribute's value.
  enum_descriptions:
    string: Text.
    bool: Either `true` or `false`.
    int: A whole number.
    double: A floating-point number.
    string_array: A list of strings.
    bool_array: A list of `true` and `false` values.
    int_array: A list of whole numbers.
    double_array: A list of floating-point numbers.

- type: ExperimentalResourceDetection
  description: |
    Which resource detectors run, and which of their findings are kept.
  property_descriptions:
    attributes: |
      Filters the detected attributes by name.
      Left out, everything that the detectors find is kept.
    detectors: |
      Detectors to run, one in each list item.
      The format defines `container`, `host`, `process` and `service`.
      Which names work varies by language, so check your SDK's documentation.
      Left out, no detector runs.
  path_patterns:
    - .resource.detection/development

- type: ExperimentalResourceDetector
  description: |
    One resource detector, chosen by its key.
    Any other key names a custom detector, which must be registered with the SDK.
  property_descriptions:
    container: |
      Detects the `container.*` attributes of the container that the process runs in.
      It has no settings, so the key stands with no value.
    host: |
      Detects the `host.*` and `os.*` attributes of the machine.
      It has no settings, so the key stands with no value.
    process: |
      Detects the `process.*` attributes of the running process.
      It has no settings, so the key stands with no value.
    service: |
      Supplies `service.instance.id`, and `service.name` from `OTEL_SERVICE_NAME`.
      It has no settings, so the key stands with no value.
  path_patterns:
    - .resource.detection/development.detectors[]

- type: ExperimentalContainerResourceDetector
  description: |
    The detector of `container.*` resource attributes.

- type: ExperimentalHostResourceDetector
  description: |
    The detector of `host.*` and `os.*` resource attributes.

- type: ExperimentalProcessResourceDetector
  description: |
    The detector of `process.*` resource attributes.

- type: ExperimentalServiceResourceDetector
  description: |
    The detector of `service.name` and `service.instance.id`.

- type: IncludeExclude
  property_descriptions:
    included: |
      Names or patterns of the detected attributes to keep.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
      Left out, all detected attributes are kept but for those in `excluded`.
    excluded: |
      Names or patterns of detected attributes to discard, even if `included` matches.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
      Left out, nothing is taken away from `included`.
  path_patterns:
    - .resource.detection/development.attributes

- type: IncludeExclude
  property_descriptions:
    included: |
      Names or patterns of the resource attributes to copy to labels.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
      Left out, all resource attributes are copied but for those in `excluded`.
    excluded: |
      Names or patterns of resource attributes not to copy, even if `included` matches.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
      Left out, nothing is taken away from `included`.
  path_patterns:
    - .meter_provider.readers[].pull.exporter.prometheus/development.resource_constant_labels

- type: IncludeExclude
  description: |
    A filter on attribute names, made of a list to keep and a list to remove.
    A name that is on both lists is removed.
  property_descriptions:
    included: |
      Names or patterns of the attributes to keep.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
      Left out, all attributes are kept but for those in `excluded`.
    excluded: |
      Names or patterns of attributes to remove, even if `included` matches.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
      Left out, nothing is taken away from `included`.
  path_patterns:
    - .meter_provider.readers[].pull.exporter.prometheus/development.resource_constant_labels
    - .meter_provider.views[].stream.attribute_keys
    - .resource.detection/development.attributes

# Propagation

- type: Propagator
  description: |
    The formats in which context crosses from one service to the next.
    `composite` and `composite_list` are joined into one list, in that order, without repeats.
  property_descriptions:
    composite: |
      Propagators to use, one in each list item.
      Built in are `tracecontext`, `baggage`, `b3` and `b3multi`; `xray` is a known third-party one.
      Those in `composite_list` follow these, with repeats removed.
      With neither key set, no context is propagated.
    composite_list: |
      Propagators to use, as one string of comma-separated names.
      This is the syntax of `OTEL_PROPAGATORS`, so that variable can be substituted here.
      Built in are `tracecontext`, `baggage`, `b3` and `b3multi`; `xray` is a known third-party one.
      They follow those in `composite`, with repeats removed.
      Left out or null, only `composite` counts.
  path_patterns:
    - .propagator

- type: TextMapPropagator
  description: |
    One propagation format, chosen by its key.
    Any other key names a custom propagator, which must be registered with the SDK.
  property_descriptions:
    tracecontext: |
      Carries trace context in the W3C `traceparent` and `tracestate` headers.
      It has no settings, so the key stands with no value.
    baggage: |
      Carries application-defined pairs in the W3C `baggage` header.
      It has no settings, so the key stands with no value.
    b3: |
      Carries trace context in Zipkin's single `b3` header.
      It has no settings, so the key stands with no value.
    b3multi: |
      Carries trace context in Zipkin's separate `X-B3-*` headers.
      It has no settings, so the key stands with no value.
  path_patterns:
    - .propagator.composite[]

- type: TraceContextPropagator
  description: |
    The propagator for the W3C Trace Context headers.

- type: BaggagePropagator
  description: |
    The propagator for the W3C Baggage header.

- type: B3Propagator
  description: |
    The propagator for Zipkin's B3 format, in one header.

- type: B3MultiPropagator
  description: |
    The propagator for Zipkin's B3 format, with a header for each field.

# Traces

- type: TracerProvider
  description: |
    The trace pipeline: which spans are recorded and where they go.
  property_descriptions:
    processors: |
      Processors that every recorded span passes through, in order.
      Each item names `batch`, `simple` or a custom processor; at least one is required.
      To export to several places, list one processor for each.
    limits: |
      Caps the attributes, events and links of each span.
      Limits set here win over the top-level `attribute_limits`.
      With neither set, each count is capped at 128 and values may be of any length.
    sampler: |
      Decides which spans are recorded and exported.
      Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      Left out, it is `parent_based` with an `always_on` root.
    id_generator: |
      Chooses how trace and span IDs are made.
      Name `random` or a custom generator.
      Left out, IDs are random.
    tracer_configurator/development: |
      Turns individual tracers on or off by name.
      Left out, every tracer is enabled.
  path_patterns:
    - .tracer_provider

- type: SpanProcessor
  description: |
    One step of the trace pipeline, chosen by its key.
    Any other key names a custom processor, which must be registered with the SDK.
  property_descriptions:
    batch: |
      Queues finished spans and exports them in batches, in the background.
      This is the usual choice in production.
    simple: |
      Exports each finished span immediately, without a queue.
      The application may wait for each export, so it best suits debugging and tests.
  path_patterns:
    - .tracer_provider.processors[]

- type: BatchSpanProcessor
  description: |
    Collects finished spans in a queue and exports them in batches.
  property_descriptions:
    schedule_delay: |
      Longest wait between two exports of spans, in milliseconds.
      A full batch goes out sooner.
      Defaults to `5000` when left out or null.
    export_timeout: |
      Milliseconds that an export may run before it is abandoned.
      0 means no limit.
      Defaults to `30000` when left out or null.
    max_queue_size: |
      Most spans that can wait for export.
      While the queue is full, further ones are dropped; the size must be at least 1.
      Defaults to `2048` when left out or null.
    max_export_batch_size: |
      Most spans sent in one export.
      It must lie between 1 and `max_queue_size`.
      Defaults to `512` when left out or null.
    exporter: |
      Where the batches of spans are sent.
      Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
  path_patterns:
    - .tracer_provider.processors[].batch

- type: SimpleSpanProcessor
  description: |
    Hands each span to its exporter as soon as the span ends.
  property_descriptions:
    exporter: |
      Where each span is sent when it ends.
      Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
  path_patterns:
    - .tracer_provider.processors[].simple

- type: SpanExporter
  description: |
    One destination for spans, chosen by its key.
    Any other key names a custom exporter, which must be registered with the SDK.
  property_descriptions:
    otlp_http: |
      Sends spans to a collector or backend with OTLP over HTTP.
      With no settings, they go to `http://localhost:4318/v1/traces`.
    otlp_grpc: |
      Sends spans to a collector or backend with OTLP over gRPC.
      With no settings, they go to `http://localhost:4317`.
    otlp_file/development: |
      Writes spans as lines of OTLP JSON, to a file or standard output.
      With no settings, they go to standard output.
    console: |
      Prints spans to the console, for debugging.
      It has no settings, so the key stands with no value.
  path_patterns:
    - .tracer_provider.processors[].{batch,simple}.exporter

- type: SpanLimits
  description: |
    Caps on how much a single span can hold.
  property_descriptions:
    attribute_value_length_limit: |
      Most characters in an attribute's string value on a span.
      Longer strings are truncated; 0 leaves them empty and does not lift the limit.
      Each string in an array is measured by itself.
      It wins over `attribute_limits.attribute_value_length_limit`, which not every SDK falls back on.
      With both left out or null, values may be of any length.
    attribute_value_depth_limit: |
      Deepest nesting of lists and maps in an attribute's value on a span.
      The value itself is level 1, and a list or map below the limit is replaced by an empty value.
      It wins over `attribute_limits.attribute_value_depth_limit`.
      With both left out or null, the limit is `64`.
    attribute_count_limit: |
      Most attributes that one span keeps.
      Any more are dropped, and 0 keeps none.
      It wins over `attribute_limits.attribute_count_limit`, which not every SDK falls back on.
      With both left out or null, the limit is `128`.
    event_count_limit: |
      Most events that one span keeps.
      Any more are dropped, and 0 keeps none.
      Defaults to `128` when left out or null.
    link_count_limit: |
      Most links that one span keeps.
      Any more are dropped, and 0 keeps none.
      Defaults to `128` when left out or null.
    event_attribute_count_limit: |
      Most attributes that one event of a span keeps.
      Any more are dropped, and 0 keeps none.
      Defaults to `128` when left out or null.
    link_attribute_count_limit: |
      Most attributes that one link of a span keeps.
      Any more are dropped, and 0 keeps none.
      Defaults to `128` when left out or null.
  path_patterns:
    - .tracer_provider.limits

- type: IdGenerator
  description: |
    The source of trace and span IDs, chosen by its key.
    Any other key names a custom generator, which must be registered with the SDK.
  property_descriptions:
    random: |
      Makes trace and span IDs from random numbers, as the SDK does by default.
      It has no settings, so the key stands with no value.
  path_patterns:
    - .tracer_provider.id_generator

- type: RandomIdGenerator
  description: |
    The default ID generator, which draws trace and span IDs at random.

- type: ExperimentalTracerConfigurator
  description: |
    Settings for individual tracers, which are picked by name.
  property_descriptions:
    default_config: |
      Settings for each tracer that no entry of `tracers` matches.
      Left out, those tracers are enabled.
    tracers: |
      Settings for particular tracers, picked by name.
      A matching entry wins over `default_config`.
      Left out, `default_config` applies to every tracer.
  path_patterns:
    - .tracer_provider.tracer_configurator/development

- type: ExperimentalTracerMatcherAndConfig
  description: |
    A tracer name or pattern, with the settings for the tracers that it matches.
  property_descriptions:
    name: |
      Name or pattern of the tracers that this entry applies to.
      A tracer's name is its instrumentation scope, usually the library that uses it.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
    config: |
      Settings for the tracers that `name` matches, in place of `default_config`.
  path_patterns:
    - .tracer_provider.tracer_configurator/development.tracers[]

- type: ExperimentalTracerConfig
  description: |
    How a tracer behaves.
  property_descriptions:
    enabled: |
      Whether the tracer records spans.
      Defaults to `true` when left out; null is not allowed.
  path_patterns:
    - .tracer_provider.tracer_configurator/development.default_config
    - .tracer_provider.tracer_configurator/development.tracers[].config

# Samplers
# They nest without end, so their patterns need `*`. The last keys of a place tell the types apart.

- type: Sampler
  description: |
    One way of deciding which spans to keep, chosen by its key.
    Any other key names a custom sampler, which must be registered with the SDK.
  property_descriptions:
    always_off: |
      Drops every span.
      It has no settings, so the key stands with no value.
    always_on: |
      Samples every span.
      It has no settings, so the key stands with no value.
    always_record: |
      Records even the spans that another sampler would drop, without exporting them.
      That sampler goes under `root`.
    composite/development: |
      Builds the sampling decision from composable samplers, such as a list of rules.
      Name one of `always_on`, `always_off`, `probability`, `parent_threshold`, `rule_based`
      or a custom composable sampler.
    jaeger_remote/development: |
      Follows a sampling strategy fetched from a Jaeger remote sampling service.
      It needs `endpoint` and `initial_sampler`.
    parent_based: |
      Picks a sampler according to the span's parent.
      With no settings, new traces are sampled and a child follows its parent's decision.
    probability/development: |
      Samples a share of traces, with decisions that agree across services.
      It ignores the parent's decision; to follow that, use it as the `root` of `parent_based`.
      With no `ratio`, it samples everything.
    trace_id_ratio_based: |
      Samples a fixed share of traces, picked by trace ID.
      It ignores the parent's decision, so it usually goes under the `root` of `parent_based`.
      With no `ratio`, it samples everything.
  path_patterns:
    - .tracer_provider.sampler
    - .tracer_provider.sampler*.parent_based.{root,remote_parent_sampled,remote_parent_not_sampled,local_parent_sampled,local_parent_not_sampled}
    - .tracer_provider.sampler*.jaeger_remote/development.initial_sampler
    - .tracer_provider.sampler*.always_record.root

- type: AlwaysOnSampler
  description: |
    The sampler that keeps every span.

- type: AlwaysOffSampler
  description: |
    The sampler that keeps no span.

- type: AlwaysRecordSampler
  description: |
    Has every span recorded, and leaves it to another sampler which of them are exported.
    Processors then see all spans, as one that counts them must.
  property_descriptions:
    root: |
      Sampler that decides which spans are exported.
      A span that it would drop is recorded all the same, but is not marked as sampled.
  path_patterns:
    - .tracer_provider.sampler*.always_record

- type: ParentBasedSampler
  description: |
    Delegates to one of five samplers, according to the span's parent.
    The defaults keep traces whole, because each child repeats its parent's decision.
  property_descriptions:
    root: |
      Sampler for spans that have no parent, and so start a trace.
      Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      Left out, it is `always_on`.
    remote_parent_sampled: |
      Sampler for spans whose parent is in another process and was sampled.
      Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      Left out, it is `always_on`.
    remote_parent_not_sampled: |
      Sampler for spans whose parent is in another process and was not sampled.
      Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      Left out, it is `always_off`.
    local_parent_sampled: |
      Sampler for spans whose parent is in this process and was sampled.
      Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      Left out, it is `always_on`.
    local_parent_not_sampled: |
      Sampler for spans whose parent is in this process and was not sampled.
      Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
      Left out, it is `always_off`.
  path_patterns:
    - .tracer_provider.sampler*.parent_based

- type: TraceIdRatioBasedSampler
  description: |
    Keeps a fixed share of traces, by trace ID and whatever the parent's decision.
  property_descriptions:
    ratio: |
      Share of trace IDs to sample, from 0 (none) to 1 (all).
      Defaults to `1.0` when left out or null.
  path_patterns:
    - .tracer_provider.sampler*.trace_id_ratio_based

- type: ExperimentalProbabilitySampler
  description: |
    Keeps traces with a set probability, consistently from one service to the next.
  property_descriptions:
    ratio: |
      Probability that a trace is sampled, from 0 (never) to 1 (always).
      Defaults to `1.0` when left out or null.
  path_patterns:
    - .tracer_provider.sampler*.probability/development

- type: ExperimentalJaegerRemoteSampler
  description: |
    Polls a Jaeger remote sampling service, so that rates can change without a restart.
  property_descriptions:
    endpoint: |
      Address of the service that hands out sampling strategies.
      It is required, and has the form `scheme://host:port`.
    interval: |
      Milliseconds between two requests for the current strategy.
      Defaults to `60000` when left out or null.
    initial_sampler: |
      Sampler that decides until the first strategy arrives.
      Name one of `always_on`, `always_off`, `trace_id_ratio_based`, `parent_based`, `always_record`,
      `probability/development`, `composite/development`, `jaeger_remote/development` or a custom sampler.
  path_patterns:
    - .tracer_provider.sampler*.jaeger_remote/development

- type: ExperimentalComposableSampler
  description: |
    One building block of a composite sampler, chosen by its key.
    Any other key names a custom composable sampler, which must be registered with the SDK.
  property_descriptions:
    always_off: |
      Drops every span that reaches this part of the composite sampler.
      It has no settings, so the key stands with no value.
    always_on: |
      Samples every span that reaches this part of the composite sampler.
      It has no settings, so the key stands with no value.
    parent_threshold: |
      Repeats the parent's sampling decision, and asks `root` where there is no parent.
    probability: |
      Samples a share of the spans that reach this part of the composite sampler.
      With no `ratio`, it samples them all.
    rule_based: |
      Hands each span to the sampler of the first rule that matches it, for instance to drop health checks.
      A span that matches no rule is dropped.
  path_patterns:
    - .tracer_provider.sampler*.composite/development
    - .tracer_provider.sampler*.composite/development*.parent_threshold.root
    - .tracer_provider.sampler*.composite/development*.rule_based.rules[].sampler

- type: ExperimentalComposableAlwaysOnSampler
  description: |
    The composable sampler that keeps every span it is given.

- type: ExperimentalComposableAlwaysOffSampler
  description: |
    The composable sampler that keeps no span it is given.

- type: ExperimentalComposableParentThresholdSampler
  description: |
    The composable sampler that carries on the parent's decision and threshold.
  property_descriptions:
    root: |
      Composable sampler for spans that have no parent to follow.
      Name one of `always_on`, `always_off`, `probability`, `parent_threshold`, `rule_based`
      or a custom composable sampler.
  path_patterns:
    - .tracer_provider.sampler*.composite/development*.parent_threshold

- type: ExperimentalComposableProbabilitySampler
  description: |
    The composable sampler that keeps spans with a set probability.
  property_descriptions:
    ratio: |
      Share of the spans reaching this sampler to keep, from 0 (none) to 1 (all).
      Defaults to `1.0` when left out or null.
  path_patterns:
    - .tracer_provider.sampler*.composite/development*.probability

- type: ExperimentalComposableRuleBasedSampler
  description: |
    The composable sampler that picks another by a span's attributes, kind and parent.
  property_descriptions:
    rules: |
      Rules to try in order, of which the first to match decides.
      A rule matches when all of its conditions hold, so one with only a `sampler` catches everything.
      Spans that match no rule are dropped, as are all spans when this key is left out.
  path_patterns:
    - .tracer_provider.sampler*.composite/development*.rule_based

- type: ExperimentalComposableRuleBasedSamplerRule
  description: |
    Conditions on a span, and the sampler for spans that meet them all.
    Without conditions it is a catch-all, and belongs last.
  property_descriptions:
    attribute_values: |
      Requires an attribute of the span to equal one of some values.
      Values are compared as text, so `"503"` matches the number 503.
      One matching item of an array attribute is enough.
      Left out, the rule does not test for exact values.
    attribute_patterns: |
      Requires an attribute of the span to fit wildcard patterns.
      Values are compared as text, so `"5??"` matches the numbers 500 to 599.
      One matching item of an array attribute is enough.
      Left out, the rule does not test for patterns.
    span_kinds: |
      Requires the span to be of one of these kinds.
      The kinds are `internal`, `server`, `client`, `producer` and `consumer`.
      Left out, any kind will do.
    parent: |
      Requires the span's parent to be of one of these sorts.
      They are `none` (a root span), `remote` (in another process) and `local` (in this one).
      Left out, any parent or none will do.
    sampler: |
      Composable sampler that decides for the spans this rule matches.
      Name one of `always_on`, `always_off`, `probability`, `parent_threshold`, `rule_based`
      or a custom composable sampler.
  path_patterns:
    - .tracer_provider.sampler*.composite/development*.rule_based.rules[]

- type: ExperimentalComposableRuleBasedSamplerRuleAttributeValues
  description: |
    A rule's condition that one span attribute has one of the listed values.
  property_descriptions:
    key: |
      Name of the span attribute to compare with `values`.
    values: |
      Values that satisfy the condition, any one being enough.
      Each is a string, so put numbers and booleans in quotes.
  path_patterns:
    - .tracer_provider.sampler*.composite/development*.rule_based.rules[].attribute_values

- type: ExperimentalComposableRuleBasedSamplerRuleAttributePatterns
  description: |
    A rule's condition that one span attribute fits wildcard patterns.
  property_descriptions:
    key: |
      Name of the span attribute to test against `included` and `excluded`.
    included: |
      Values or patterns that satisfy the condition, any one being enough.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
      Left out, any value satisfies it but for those in `excluded`.
    excluded: |
      Values or patterns that fail the condition, even if `included` matches.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
      Left out, nothing is taken away from `included`.
  path_patterns:
    - .tracer_provider.sampler*.composite/development*.rule_based.rules[].attribute_patterns

- type: SpanKind
  description: |
    The role that a span plays in a call or a message exchange.
  enum_descriptions:
    internal: Work that stays inside the process.
    server: The handling of an incoming request.
    client: An outgoing request that waits for its response.
    producer: The sending of a message or job to be handled later.
    consumer: The handling of a message or job from a producer.

- type: ExperimentalSpanParent
  description: |
    Where a span's parent is, if it has one.
  enum_descriptions:
    none: The span has no parent, and starts a trace.
    remote: The parent came from another process, through a propagator.
    local: The parent was started in this process.

# Metrics

- type: MeterProvider
  description: |
    The metrics pipeline: how measurements are aggregated, and who collects them.
  property_descriptions:
    readers: |
      Readers that collect metrics and pass them to an exporter.
      Each item names `periodic` (push) or `pull` (scrape); at least one is required.
    views: |
      Rules that rename, re-aggregate, trim or drop the metrics of chosen instruments.
      In each, `selector` picks the instruments and `stream` says what becomes of them.
      Left out, every instrument is reported in its default form.
    view_matching_mode/development: |
      What happens to an instrument that several views select.
      `independent` gives a metric for each view, and `composable` merges the views into one.
      Defaults to `independent` when left out; null is not allowed.
    exemplar_filter: |
      Chooses which measurements may be kept as exemplars.
      `trace_based` allows those made inside a sampled span, `always_on` all and `always_off` none.
      Defaults to `trace_based` when left out; null is not allowed.
    meter_configurator/development: |
      Turns individual meters on or off by name.
      Left out, every meter is enabled.
  path_patterns:
    - .meter_provider

- type: ExemplarFilter
  description: |
    Which measurements may become exemplars, the samples that link metrics to traces.
  enum_descriptions:
    always_on: Any measurement may become an exemplar.
    always_off: No exemplars are kept.
    trace_based: Only measurements made inside a sampled span may become exemplars.

- type: MetricReader
  description: |
    One way of collecting metrics, chosen by its key.
    There are no custom readers; a custom exporter goes inside one of these two.
  property_descriptions:
    periodic: |
      Collects metrics on a timer and pushes them to an exporter.
    pull: |
      Collects metrics whenever a scraper, such as Prometheus, asks for them.
  path_patterns:
    - .meter_provider.readers[]

- type: PeriodicMetricReader
  description: |
    Collects and exports metrics at a fixed interval.
  property_descriptions:
    interval: |
      Milliseconds from the start of one export of metrics to the start of the next.
      Defaults to `60000` when left out or null.
    timeout: |
      Milliseconds that an export of metrics may run before it is abandoned.
      0 means no limit.
      Defaults to `30000` when left out or null.
    max_export_batch_size/development: |
      Most metric data points sent in one export.
      A larger collection is split into several batches; the size must be at least 1.
      Left out or null, there is no limit.
    exporter: |
      Where the collected metrics are pushed.
      Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
    producers: |
      Sources of metrics outside the SDK that this reader also collects from.
      Each item names a custom producer, or the deprecated `opencensus`.
      Left out, only the SDK's own metrics are read.
    cardinality_limits: |
      Caps the number of time series, or distinct attribute sets, of each metric, by instrument type.
      A view's `aggregation_cardinality_limit` wins over these.
      Left out, the cap is 2000 for every type.
  path_patterns:
    - .meter_provider.readers[].periodic

- type: PullMetricReader
  description: |
    Collects metrics on demand, each time its exporter is scraped.
  property_descriptions:
    exporter: |
      How the metrics are offered to scrapers.
      Name `prometheus/development` or a custom exporter.
    producers: |
      Sources of metrics outside the SDK that this reader also collects from.
      Each item names a custom producer, or the deprecated `opencensus`.
      Left out, only the SDK's own metrics are read.
    cardinality_limits: |
      Caps the number of time series, or distinct attribute sets, of each metric, by instrument type.
      A view's `aggregation_cardinality_limit` wins over these.
      Left out, the cap is 2000 for every type.
  path_patterns:
    - .meter_provider.readers[].pull

- type: PushMetricExporter
  description: |
    One destination for a periodic reader's metrics, chosen by its key.
    Any other key names a custom exporter, which must be registered with the SDK.
  property_descriptions:
    otlp_http: |
      Sends metrics to a collector or backend with OTLP over HTTP.
      With no settings, they go to `http://localhost:4318/v1/metrics`.
    otlp_grpc: |
      Sends metrics to a collector or backend with OTLP over gRPC.
      With no settings, they go to `http://localhost:4317`.
    otlp_file/development: |
      Writes metrics as lines of OTLP JSON, to a file or standard output.
      With no settings, they go to standard output.
    console: |
      Prints metrics to the console, for debugging.
      With no settings, it prints cumulative values and explicit-bucket histograms.
  path_patterns:
    - .meter_provider.readers[].periodic.exporter

- type: PullMetricExporter
  description: |
    One way of serving a pull reader's metrics, chosen by its key.
    Any other key names a custom exporter, which must be registered with the SDK.
  property_descriptions:
    prometheus/development: |
      Serves metrics over HTTP for Prometheus to scrape.
      With no settings, it listens on `localhost:9464`.
  path_patterns:
    - .meter_provider.readers[].pull.exporter

- type: MetricProducer
  description: |
    One source of metrics from outside the SDK, chosen by its key.
    Any other key names a custom producer, which must be registered with the SDK.
  property_descriptions:
    opencensus: |
      Brings in the metrics that code records with OpenCensus.
      It is deprecated since format 1.2, so leave it out of a new configuration.
      It has no settings, so the key stands with no value.
  path_patterns:
    - .meter_provider.readers[].{periodic,pull}.producers[]

- type: OpenCensusMetricProducer
  description: |
    The bridge that feeds OpenCensus metrics to a reader.

- type: CardinalityLimits
  description: |
    Caps on the distinct attribute sets that a metric keeps in one collection.
    Measurements past a cap are merged into one overflow series. Each cap must be at least 1.
  property_descriptions:
    default: |
      Most distinct attribute sets for a metric whose instrument type has no cap here.
      Measurements past the cap are merged into one overflow series; it must be at least 1.
      Defaults to `2000` when left out or null.
    counter: |
      Most distinct attribute sets for each synchronous counter.
      It wins over `default`, which applies when this is left out or null.
    gauge: |
      Most distinct attribute sets for each synchronous gauge.
      It wins over `default`, which applies when this is left out or null.
    histogram: |
      Most distinct attribute sets for each histogram.
      It wins over `default`, which applies when this is left out or null.
    observable_counter: |
      Most distinct attribute sets for each asynchronous counter.
      It wins over `default`, which applies when this is left out or null.
    observable_gauge: |
      Most distinct attribute sets for each asynchronous gauge.
      It wins over `default`, which applies when this is left out or null.
    observable_up_down_counter: |
      Most distinct attribute sets for each asynchronous up-down counter.
      It wins over `default`, which applies when this is left out or null.
    up_down_counter: |
      Most distinct attribute sets for each synchronous up-down counter.
      It wins over `default`, which applies when this is left out or null.
  path_patterns:
    - .meter_provider.readers[].{periodic,pull}.cardinality_limits

- type: View
  description: |
    A change to the metrics of the instruments that it selects.
  property_descriptions:
    selector: |
      Picks the instruments that this view applies to.
      An instrument must meet every criterion given.
    stream: |
      Shapes the metric that each selected instrument produces.
      Whatever is not set here stays as the instrument has it.
  path_patterns:
    - .meter_provider.views[]

- type: ViewSelector
  description: |
    The criteria that an instrument must all meet for a view to apply.
  property_descriptions:
    instrument_name: |
      Selects instruments by name.
      `*` alone selects all, and an SDK may also support `*` and `?` within a name.
      Left out or null, any name will do.
    instrument_type: |
      Selects instruments by type.
      The synchronous types are `counter`, `up_down_counter`, `gauge` and `histogram`.
      The asynchronous are `observable_counter`, `observable_up_down_counter` and `observable_gauge`.
      Left out, any type will do; null is not allowed.
    unit: |
      Selects instruments by the unit that they declare, such as `s` or `By`.
      Left out or null, any unit will do.
    meter_name: |
      Selects instruments by the name of the meter that created them.
      Left out or null, any meter will do.
    meter_version: |
      Selects instruments by the version of the meter that created them.
      Quote a version such as `"2.1"`, which YAML would read as a number.
      Left out or null, any version will do.
    meter_schema_url: |
      Selects instruments by the schema URL of the meter that created them.
      Left out or null, any schema URL will do.
  path_patterns:
    - .meter_provider.views[].selector

- type: InstrumentType
  description: |
    The sort of instrument that takes a measurement.
  enum_descriptions:
    counter: A total that only grows, added to by the code as things happen.
    gauge: A current value, set by the code when it changes.
    histogram: A distribution of values, such as durations, recorded one by one.
    observable_counter: A total that only grows, read by a callback at each collection.
    observable_gauge: A current value, read by a callback at each collection.
    observable_up_down_counter: A total that can rise or fall, read by a callback at each collection.
    up_down_counter: A total that can rise or fall, adjusted by the code as things happen.

- type: ViewStream
  description: |
    The name, aggregation and attributes of the metric that a view produces.
  property_descriptions:
    name: |
      Renames the exported metric.
      Use it with a selector that picks one instrument, or the names will clash.
      Left out or null, the metric is named after its instrument.
    description: |
      Replaces the exported metric's description.
      Left out or null, the metric keeps the text that its instrument gave.
    aggregation: |
      Chooses how measurements are combined into data points.
      Name one of `default`, `drop`, `sum`, `last_value`, `explicit_bucket_histogram`
      or `base2_exponential_bucket_histogram`.
      Left out, it is `default`, and the exporter's `default_histogram_aggregation` picks the buckets.
    aggregation_cardinality_limit: |
      Most distinct attribute sets that this metric keeps.
      It must be at least 1, and wins over the reader's `cardinality_limits`.
      Left out or null, the reader's limit applies.
    attribute_keys: |
      Filters the metric's attributes by name.
      Measurements that differ only in removed attributes are aggregated together.
      A removed attribute can still appear on exemplars.
      Left out, all are kept, unless the instrument advises a shorter list.
  path_patterns:
    - .meter_provider.views[].stream

- type: ExperimentalViewMatchingMode
  description: |
    How the views that select the same instrument work together.
  enum_descriptions:
    independent: Each view yields a metric stream of its own.
    composable: The views are merged into one stream, unless they give their streams different names.

- type: Aggregation
  description: |
    One way of combining measurements into data points, chosen by its key.
  property_descriptions:
    default: |
      Aggregates as suits the instrument's type, heeding its advisory parameters.
      Counters give sums, gauges their last value and histograms explicit buckets.
      It has no settings, so the key stands with no value.
    drop: |
      Discards the measurements, so that no metric is exported.
      It has no settings, so the key stands with no value.
    explicit_bucket_histogram: |
      Counts measurements in buckets whose boundaries are fixed in advance.
      With no settings, it uses 15 boundaries from 0 to 10000.
    base2_exponential_bucket_histogram: |
      Counts measurements in exponential buckets that adapt to the range of values.
      No boundaries are needed; `max_size` and `max_scale` bound the resolution.
    last_value: |
      Reports only the most recent measurement.
      It has no settings, so the key stands with no value.
    sum: |
      Reports the total of the measurements.
      It has no settings, so the key stands with no value.
  path_patterns:
    - .meter_provider.views[].stream.aggregation

- type: DefaultAggregation
  description: |
    The aggregation that follows from an instrument's type and advisory parameters.

- type: DropAggregation
  description: |
    The aggregation that throws all measurements away.

- type: SumAggregation
  description: |
    The aggregation that adds measurements up.

- type: LastValueAggregation
  description: |
    The aggregation that keeps the latest measurement alone.

- type: ExplicitBucketHistogramAggregation
  description: |
    A histogram with a fixed list of bucket boundaries.
  property_descriptions:
    boundaries: |
      Inclusive upper bounds of the buckets, ascending, in the instrument's unit.
      One more bucket takes everything above the last, so an empty list gives a single bucket.
      Left out, they are `[0, 5, 10, 25, 50, 75, 100, 250, 500, 750, 1000, 2500, 5000, 7500, 10000]`.
    record_min_max: |
      Whether each data point also carries its smallest and largest measurement.
      Defaults to `true` when left out or null.
  path_patterns:
    - .meter_provider.views[].stream.aggregation.explicit_bucket_histogram

- type: Base2ExponentialBucketHistogramAggregation
  description: |
    A histogram whose buckets grow by a constant factor, chosen to fit the data.
  property_descriptions:
    max_scale: |
      Finest resolution that the histogram may use, from -10 to 20.
      Each step up doubles the buckets over a range; the SDK steps down to stay within `max_size`.
      Defaults to `20` when left out or null.
    max_size: |
      Most buckets for positive values, and as many again for negative ones.
      The bucket for zero is extra, and the size must be at least 2.
      Defaults to `160` when left out or null.
    record_min_max: |
      Whether each data point also carries its smallest and largest measurement.
      Defaults to `true` when left out or null.
  path_patterns:
    - .meter_provider.views[].stream.aggregation.base2_exponential_bucket_histogram

- type: ExperimentalMeterConfigurator
  description: |
    Settings for individual meters, which are picked by name.
  property_descriptions:
    default_config: |
      Settings for each meter that no entry of `meters` matches.
      Left out, those meters are enabled.
    meters: |
      Settings for particular meters, picked by name.
      A matching entry wins over `default_config`.
      Left out, `default_config` applies to every meter.
  path_patterns:
    - .meter_provider.meter_configurator/development

- type: ExperimentalMeterMatcherAndConfig
  description: |
    A meter name or pattern, with the settings for the meters that it matches.
  property_descriptions:
    name: |
      Name or pattern of the meters that this entry applies to.
      A meter's name is its instrumentation scope, usually the library that uses it.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
    config: |
      Settings for the meters that `name` matches, in place of `default_config`.
  path_patterns:
    - .meter_provider.meter_configurator/development.meters[]

- type: ExperimentalMeterConfig
  description: |
    How a meter behaves.
  property_descriptions:
    enabled: |
      Whether the meter records measurements.
      Defaults to `true` when left out; null is not allowed.
  path_patterns:
    - .meter_provider.meter_configurator/development.default_config
    - .meter_provider.meter_configurator/development.meters[].config

# Logs

- type: LoggerProvider
  description: |
    The logs pipeline: which log records are kept and where they go.
  property_descriptions:
    processors: |
      Processors that every log record passes through, in order.
      Each item names `batch`, `simple`, `event_to_span_event_bridge/development` or a custom processor.
      At least one is required; to export to several places, list one for each.
    limits: |
      Caps the attributes of each log record.
      Limits set here win over the top-level `attribute_limits`.
      With neither set, a record keeps 128 attributes of any length.
    logger_configurator/development: |
      Turns individual loggers on or off by name, or filters their records.
      Left out, every logger is enabled and unfiltered.
  path_patterns:
    - .logger_provider

- type: LogRecordProcessor
  description: |
    One step of the logs pipeline, chosen by its key.
    Any other key names a custom processor, which must be registered with the SDK.
  property_descriptions:
    batch: |
      Queues log records and exports them in batches, in the background.
      This is the usual choice in production.
    simple: |
      Exports each log record immediately, without a queue.
      The application may wait for each export, so it best suits debugging and tests.
    event_to_span_event_bridge/development: |
      Copies log records that are events onto the current span, as span events.
      An event is a record with an event name; it still goes on to the other processors.
      It has no settings, so the key stands with no value.
  path_patterns:
    - .logger_provider.processors[]

- type: BatchLogRecordProcessor
  description: |
    Collects log records in a queue and exports them in batches.
  property_descriptions:
    schedule_delay: |
      Milliseconds to wait between one export of log records and the next.
      Defaults to `1000` when left out or null.
    export_timeout: |
      Milliseconds that an export may run before it is abandoned.
      0 means no limit.
      Defaults to `30000` when left out or null.
    max_queue_size: |
      Most log records that can wait for export.
      While the queue is full, further ones are dropped; the size must be at least 1.
      Defaults to `2048` when left out or null.
    max_export_batch_size: |
      Most log records sent in one export.
      It must lie between 1 and `max_queue_size`.
      Defaults to `512` when left out or null.
    exporter: |
      Where the batches of log records are sent.
      Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
  path_patterns:
    - .logger_provider.processors[].batch

- type: SimpleLogRecordProcessor
  description: |
    Hands each log record to its exporter as soon as it is emitted.
  property_descriptions:
    exporter: |
      Where each log record is sent when it is emitted.
      Name one of `otlp_http`, `otlp_grpc`, `otlp_file/development`, `console` or a custom exporter.
  path_patterns:
    - .logger_provider.processors[].simple

- type: ExperimentalEventToSpanEventBridgeLogRecordProcessor
  description: |
    The processor that repeats log-based events as events of the current span.

- type: LogRecordExporter
  description: |
    One destination for log records, chosen by its key.
    Any other key names a custom exporter, which must be registered with the SDK.
  property_descriptions:
    otlp_http: |
      Sends log records to a collector or backend with OTLP over HTTP.
      With no settings, they go to `http://localhost:4318/v1/logs`.
    otlp_grpc: |
      Sends log records to a collector or backend with OTLP over gRPC.
      With no settings, they go to `http://localhost:4317`.
    otlp_file/development: |
      Writes log records as lines of OTLP JSON, to a file or standard output.
      With no settings, they go to standard output.
    console: |
      Prints log records to the console, for debugging.
      It has no settings, so the key stands with no value.
  path_patterns:
    - .logger_provider.processors[].{batch,simple}.exporter

- type: LogRecordLimits
  description: |
    Caps on the attributes of a single log record.
  property_descriptions:
    attribute_value_length_limit: |
      Most characters in an attribute's string value on a log record.
      Longer strings are truncated; 0 leaves them empty and does not lift the limit.
      Each string in an array is measured by itself.
      It wins over `attribute_limits.attribute_value_length_limit`, which not every SDK falls back on.
      With both left out or null, values may be of any length.
    attribute_value_depth_limit: |
      Deepest nesting of lists and maps in an attribute's value on a log record.
      The value itself is level 1, and a list or map below the limit is replaced by an empty value.
      It wins over `attribute_limits.attribute_value_depth_limit`.
      With both left out or null, the limit is `64`.
    attribute_count_limit: |
      Most attributes that one log record keeps.
      Any more are dropped, and 0 keeps none.
      It wins over `attribute_limits.attribute_count_limit`, which not every SDK falls back on.
      With both left out or null, the limit is `128`.
  path_patterns:
    - .logger_provider.limits

- type: ExperimentalLoggerConfigurator
  description: |
    Settings for individual loggers, which are picked by name.
  property_descriptions:
    default_config: |
      Settings for each logger that no entry of `loggers` matches.
      Left out, those loggers are enabled and unfiltered.
    loggers: |
      Settings for particular loggers, picked by name.
      A matching entry wins over `default_config`.
      Left out, `default_config` applies to every logger.
  path_patterns:
    - .logger_provider.logger_configurator/development

- type: ExperimentalLoggerMatcherAndConfig
  description: |
    A logger name or pattern, with the settings for the loggers that it matches.
  property_descriptions:
    name: |
      Name or pattern of the loggers that this entry applies to.
      A logger's name is its instrumentation scope, often a module or class.
      Patterns are case-sensitive, with `?` for one character and `*` for zero or more.
    config: |
      Settings for the loggers that `name` matches, in place of `default_config`.
  path_patterns:
    - .logger_provider.logger_configurator/development.loggers[]

- type: ExperimentalLoggerConfig
  description: |
    How a logger behaves.
  property_descriptions:
    enabled: |
      Whether the logger emits log records.
      Defaults to `true` when left out or null.
    minimum_severity: |
      Drops log records that are less severe than this.
      Records with no severity are kept.
      From least to most severe: `trace`, `debug`, `info`, `warn`, `error`, `fatal`.
      Each has three higher steps, written as in `info2`, `info3` and `info4`.
      Left out, records of every severity are kept; null is not allowed.
    trace_based: |
      Drops log records that belong to an unsampled trace when `true`.
      Records made outside any trace are kept.
      Left out or null, sampling has no effect on logs.
  path_patterns:
    - .logger_provider.logger_configurator/development.default_config
    - .logger_provider.logger_configurator/development.loggers[].config

# Exporters

- type: OtlpHttpExporter
  property_descriptions:
    endpoint: |
      URL of the collector or backend that spans are posted to, path included.
      Nothing is appended to it, so it normally ends in `/v1/traces`.
      Defaults to `http://localhost:4318/v1/traces` when left out or null.
  path_patterns:
    - .tracer_provider.processors[].{batch,simple}.exporter.otlp_http

- type: OtlpHttpExporter
  property_descriptions:
    endpoint: |
      URL of the collector or backend that log records are posted to, path included.
      Nothing is appended to it, so it normally ends in `/v1/logs`.
      Defaults to `http://localhost:4318/v1/logs` when left out or null.
  path_patterns:
    - .logger_provider.processors[].{batch,simple}.exporter.otlp_http

- type: OtlpHttpExporter
  description: |
    Exports spans or log records with OTLP over HTTP.
  property_descriptions:
    tls: |
      Certificates for a secure connection to the endpoint.
      Left out, the system's TLS defaults apply and no client certificate is sent.
    headers: |
      HTTP headers to send with every export, such as an API key.
      An entry here wins over one of the same name in `headers_list`; one with a null value is skipped.
      Left out, none are added from this list.
    headers_list: |
      HTTP headers to send, as one string of comma-separated `name=value` pairs.
      This is the syntax of `OTEL_EXPORTER_OTLP_HEADERS`, so that variable can be substituted here.
      An entry of the same name in `headers` wins.
      Left out or null, it adds nothing.
    compression: |
      How each request is compressed.
      The standard values are `gzip` and `none`, and an SDK may know more.
      Defaults to `none` when left out or null.
    timeout: |
      Milliseconds to wait for the endpoint to accept an export.
      0 means no limit.
      Defaults to `10000` when left out or null.
    max_request_size: |
      Most bytes that one export may send, counted before they are compressed.
      0 lifts the limit, which is not advised.
      Defaults to `67108864` (64 MiB) when left out or null.
    max_response_size: |
      Most bytes that the answer to an export may have, counted once it is decompressed.
      Defaults to `4194304` (4 MiB) when left out or null.
    encoding: |
      Format of the request body.
      It is `protobuf` (binary) or `json`, which not every SDK supports.
      Defaults to `protobuf` when left out; null is not allowed.
  path_patterns:
    - .{logger_provider,tracer_provider}.processors[].{batch,simple}.exporter.otlp_http

- type: OtlpHttpMetricExporter
  description: |
    Exports metrics with OTLP over HTTP.
  property_descriptions:
    endpoint: |
      URL of the collector or backend that metrics are posted to, path included.
      Nothing is appended to it, so it normally ends in `/v1/metrics`.
      Defaults to `http://localhost:4318/v1/metrics` when left out or null.
    tls: |
      Certificates for a secure connection to the endpoint.
      Left out, the system's TLS defaults apply and no client certificate is sent.
    headers: |
      HTTP headers to send with every export, such as an API key.
      An entry here wins over one of the same name in `headers_list`; one with a null value is skipped.
      Left out, none are added from this list.
    headers_list: |
      HTTP headers to send, as one string of comma-separated `name=value` pairs.
      This is the syntax of `OTEL_EXPORTER_OTLP_HEADERS`, so that variable can be substituted here.
      An entry of the same name in `headers` wins.
      Left out or null, it adds nothing.
    compression: |
      How each request is compressed.
      The standard values are `gzip` and `none`, and an SDK may know more.
      Defaults to `none` when left out or null.
    timeout: |
      Milliseconds to wait for the endpoint to accept an export.
      0 means no limit.
      Defaults to `10000` when left out or null.
    max_request_size: |
      Most bytes that one export may send, counted before they are compressed.
      0 lifts the limit, which is not advised.
      Defaults to `67108864` (64 MiB) when left out or null.
    max_response_size: |
      Most bytes that the answer to an export may have, counted once it is decompressed.
      Defaults to `4194304` (4 MiB) when left out or null.
    encoding: |
      Format of the request body.
      It is `protobuf` (binary) or `json`, which not every SDK supports.
      Defaults to `protobuf` when left out; null is not allowed.
    temporality_preference: |
      Whether metrics report running totals or the change since the last export.
      `cumulative` reports totals for every instrument.
      `delta` reports changes, except for up-down counters, synchronous or not.
      `low_memory` reports changes for synchronous counters and histograms only.
      Defaults to `cumulative` when left out; null is not allowed.
    default_histogram_aggregation: |
      Kind of buckets for histograms whose aggregation no view sets.
      It is `explicit_bucket_histogram` (fixed) or `base2_exponential_bucket_histogram` (adaptive).
      Defaults to `explicit_bucket_histogram` when left out; null is not allowed.
  path_patterns:
    - .meter_provider.readers[].periodic.exporter.otlp_http

- type: OtlpGrpcExporter
  description: |
    Exports spans or log records with OTLP over gRPC.
  property_descriptions:
    endpoint: |
      Address of the gRPC server that receives the exports.
      An `https` scheme turns TLS on and `http` turns it off; with neither, `tls.insecure` decides.
      Defaults to `http://localhost:4317` when left out or null.
    tls: |
      Certificates for a secure connection to the endpoint.
      Left out, the system's TLS defaults apply and no client certificate is sent.
    headers: |
      Metadata to send with every export, such as an API key.
      An entry here wins over one of the same name in `headers_list`; one with a null value is skipped.
      Left out, none are added from this list.
    headers_list: |
      Metadata to send, as one string of comma-separated `name=value` pairs.
      This is the syntax of `OTEL_EXPORTER_OTLP_HEADERS`, so that variable can be substituted here.
      An entry of the same name in `headers` wins.
      Left out or null, it adds nothing.
    compression: |
      How each request is compressed.
      The standard values are `gzip` and `none`, and an SDK may know more.
      Defaults to `none` when left out or null.
    timeout: |
      Milliseconds to wait for the endpoint to accept an export.
      0 means no limit.
      Defaults to `10000` when left out or null.
    max_request_size: |
      Most bytes that one export may send, counted before they are compressed.
      0 lifts the limit, which is not advised.
      Defaults to `67108864` (64 MiB) when left out or null.
    max_response_size: |
      Most bytes that the answer to an export may have, counted once it is decompressed.
      Defaults to `4194304` (4 MiB) when left out or null.
  path_patterns:
    - .{logger_provider,tracer_provider}.processors[].{batch,simple}.exporter.otlp_grpc

- type: OtlpGrpcMetricExporter
  description: |
    Exports metrics with OTLP over gRPC.
  property_descriptions:
    endpoint: |
      Address of the gRPC server that receives the metrics.
      An `https` scheme turns TLS on and `http` turns it off; with neither, `tls.insecure` decides.
      Defaults to `http://localhost:4317` when left out or null.
    tls: |
      Certificates for a secure connection to the endpoint.
      Left out, the system's TLS defaults apply and no client certificate is sent.
    headers: |
      Metadata to send with every export, such as an API key.
      An entry here wins over one of the same name in `headers_list`; one with a null value is skipped.
      Left out, none are added from this list.
    headers_list: |
      Metadata to send, as one string of comma-separated `name=value` pairs.
      This is the syntax of `OTEL_EXPORTER_OTLP_HEADERS`, so that variable can be substituted here.
      An entry of the same name in `headers` wins.
      Left out or null, it adds nothing.
    compression: |
      How each request is compressed.
      The standard values are `gzip` and `none`, and an SDK may know more.
      Defaults to `none` when left out or null.
    timeout: |
      Milliseconds to wait for the endpoint to accept an export.
      0 means no limit.
      Defaults to `10000` when left out or null.
    max_request_size: |
      Most bytes that one export may send, counted before they are compressed.
      0 lifts the limit, which is not advised.
      Defaults to `67108864` (64 MiB) when left out or null.
    max_response_size: |
      Most bytes that the answer to an export may have, counted once it is decompressed.
      Defaults to `4194304` (4 MiB) when left out or null.
    temporality_preference: |
      Whether metrics report running totals or the change since the last export.
      `cumulative` reports totals for every instrument.
      `delta` reports changes, except for up-down counters, synchronous or not.
      `low_memory` reports changes for synchronous counters and histograms only.
      Defaults to `cumulative` when left out; null is not allowed.
    default_histogram_aggregation: |
      Kind of buckets for histograms whose aggregation no view sets.
      It is `explicit_bucket_histogram` (fixed) or `base2_exponential_bucket_histogram` (adaptive).
      Defaults to `explicit_bucket_histogram` when left out; null is not allowed.
  path_patterns:
    - .meter_provider.readers[].periodic.exporter.otlp_grpc

- type: OtlpHttpEncoding
  description: |
    How OTLP messages are serialised in an HTTP request.
  enum_descriptions:
    protobuf: Binary Protocol Buffers, the more compact form.
    json: The JSON form of the same messages, which not every SDK supports.

- type: ExporterTemporalityPreference
  description: |
    Which instruments an exporter reports as totals, and which as changes.
  enum_descriptions:
    cumulative: Every instrument reports its total since the start.
    delta: Up-down counters report totals; the rest report the change since the last export.
    low_memory: Synchronous counters and histograms report changes; the rest report totals.

- type: ExporterDefaultHistogramAggregation
  description: |
    The buckets that an exporter asks for where no view chooses them.
  enum_descriptions:
    explicit_bucket_histogram: Buckets with boundaries that are fixed in advance.
    base2_exponential_bucket_histogram: Exponential buckets that adapt to the range of the values.

- type: NameStringValuePair
  description: |
    One header that an OTLP exporter sends with its requests.
  property_descriptions:
    name: |
      Name of the header to send.
    value: |
      Text to send in the header.
      The key is required, but null, as from an unset variable, skips the header.
  path_patterns:
    - .{logger_provider,tracer_provider}.processors[].{batch,simple}.exporter.{otlp_http,otlp_grpc}.headers[]
    - .meter_provider.readers[].periodic.exporter.{otlp_http,otlp_grpc}.headers[]

- type: HttpTls
  description: |
    The certificates that an OTLP/HTTP exporter uses for an `https` endpoint.
  property_descriptions:
    ca_file: |
      Absolute path of the PEM certificate that the server is verified against.
      Left out or null, the system's trusted certificates are used.
    key_file: |
      Absolute path of the client's PEM private key, for mutual TLS.
      Set it together with `cert_file`.
      Left out or null, the client does not identify itself with a certificate.
    cert_file: |
      Absolute path of the client's PEM certificate, for mutual TLS.
      Set it together with `key_file`.
      Left out or null, the client does not identify itself with a certificate.
  path_patterns:
    - .{logger_provider,tracer_provider}.processors[].{batch,simple}.exporter.otlp_http.tls
    - .meter_provider.readers[].periodic.exporter.otlp_http.tls

- type: GrpcTls
  description: |
    Whether an OTLP/gRPC exporter uses TLS, and with which certificates.
  property_descriptions:
    ca_file: |
      Absolute path of the PEM certificate that the server is verified against.
      Left out or null, the system's trusted certificates are used.
    key_file: |
      Absolute path of the client's PEM private key, for mutual TLS.
      Set it together with `cert_file`.
      Left out or null, the client does not identify itself with a certificate.
    cert_file: |
      Absolute path of the client's PEM certificate, for mutual TLS.
      Set it together with `key_file`.
      Left out or null, the client does not identify itself with a certificate.
    insecure: |
      Connects without TLS when `true`.
      An `http` or `https` scheme in `endpoint` wins over it, and some SDKs ignore it altogether.
      Defaults to `false` when left out or null.
  path_patterns:
    - .{logger_provider,tracer_provider}.processors[].{batch,simple}.exporter.otlp_grpc.tls
    - .meter_provider.readers[].periodic.exporter.otlp_grpc.tls

- type: ExperimentalOtlpFileExporter
  description: |
    Writes spans or log records as OTLP JSON, one message to a line.
  property_descriptions:
    output_stream: |
      Where the lines of OTLP JSON are written.
      Give `stdout`, or a URL such as `file:///var/log/otel/telemetry.jsonl`.
      Defaults to `stdout` when left out or null.
  path_patterns:
    - .{logger_provider,tracer_provider}.processors[].{batch,simple}.exporter.otlp_file/development

- type: ExperimentalOtlpFileMetricExporter
  description: |
    Writes metrics as OTLP JSON, one message to a line.
  property_descriptions:
    output_stream: |
      Where the lines of OTLP JSON are written.
      Give `stdout`, or a URL such as `file:///var/log/otel/metrics.jsonl`.
      Defaults to `stdout` when left out or null.
    temporality_preference: |
      Whether metrics report running totals or the change since the last export.
      `cumulative` reports totals for every instrument.
      `delta` reports changes, except for up-down counters, synchronous or not.
      `low_memory` reports changes for synchronous counters and histograms only.
      Defaults to `cumulative` when left out; null is not allowed.
    default_histogram_aggregation: |
      Kind of buckets for histograms whose aggregation no view sets.
      It is `explicit_bucket_histogram` (fixed) or `base2_exponential_bucket_histogram` (adaptive).
      Defaults to `explicit_bucket_histogram` when left out; null is not allowed.
  path_patterns:
    - .meter_provider.readers[].periodic.exporter.otlp_file/development

- type: ConsoleExporter
  description: |
    Prints spans or log records for a person to read.
    The layout differs from one SDK to another.

- type: ConsoleMetricExporter
  description: |
    Prints metrics for a person to read.
    The layout differs from one SDK to another.
  property_descriptions:
    temporality_preference: |
      Whether metrics report running totals or the change since the last export.
      `cumulative` reports totals for every instrument.
      `delta` reports changes, except for up-down counters, synchronous or not.
      `low_memory` reports changes for synchronous counters and histograms only.
      Defaults to `cumulative` when left out; null is not allowed.
    default_histogram_aggregation: |
      Kind of buckets for histograms whose aggregation no view sets.
      It is `explicit_bucket_histogram` (fixed) or `base2_exponential_bucket_histogram` (adaptive).
      Defaults to `explicit_bucket_histogram` when left out; null is not allowed.
  path_patterns:
    - .meter_provider.readers[].periodic.exporter.console

- type: ExperimentalPrometheusMetricExporter
  description: |
    An HTTP server from which Prometheus scrapes metrics.
  property_descriptions:
    host: |
      Host name or address that the scrape endpoint listens on.
      Use `0.0.0.0` to accept scrapes from other machines or containers.
      Defaults to `localhost` when left out or null.
    port: |
      TCP port that the scrape endpoint listens on.
      Defaults to `9464` when left out or null.
    scope_info_enabled: |
      Whether each metric is labelled with the instrumentation scope that it came from.
      Defaults to `true` when left out or null.
    target_info_enabled/development: |
      Whether the resource's attributes are published as a `target_info` metric.
      Defaults to `true` when left out or null.
    resource_constant_labels: |
      Picks resource attributes to copy onto every metric as labels.
      Left out, none are copied.
    translation_strategy: |
      How OpenTelemetry metric names are rewritten for Prometheus.
      `underscore_escaping_with_suffixes` turns special characters to `_` and appends unit and type.
      `underscore_escaping_without_suffixes/development` only replaces the characters.
      `no_utf8_escaping_with_suffixes/development` only appends the suffixes.
      `no_translation/development` does neither.
      Defaults to `underscore_escaping_with_suffixes` when left out; null is not allowed.
  path_patterns:
    - .meter_provider.readers[].pull.exporter.prometheus/development

- type: ExperimentalPrometheusTranslationStrategy
  description: |
    Whether Prometheus names are escaped, and whether they gain unit and type suffixes.
  enum_descriptions:
    underscore_escaping_with_suffixes: Special characters become `_`, and unit and type suffixes are appended.
    underscore_escaping_without_suffixes/development: Special characters become `_`, and nothing is appended.
    no_utf8_escaping_with_suffixes/development: Special characters stay, and unit and type suffixes are appended.
    no_translation/development: Names are exposed exactly as the instruments have them.

# Instrumentation

- type: ExperimentalInstrumentation
  description: |
    Settings that instrumentation libraries read, shared or for one language.
  property_descriptions:
    general: |
      Settings that instrumentation libraries share, whatever their language.
      A library may combine them with those under its own language's key.
      Left out, each keeps its defaults.
    cpp: |
      Settings for individual C++ instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
    dotnet: |
      Settings for individual .NET instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
    erlang: |
      Settings for individual Erlang instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
    go: |
      Settings for individual Go instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
    java: |
      Settings for individual Java instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
    js: |
      Settings for individual JavaScript instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
    php: |
      Settings for individual PHP instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
    python: |
      Settings for individual Python instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
    ruby: |
      Settings for individual Ruby instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
    rust: |
      Settings for individual Rust instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
    swift: |
      Settings for individual Swift instrumentation libraries.
      Each key names a library and holds a mapping that the library defines.
      A library that is left out keeps its defaults.
  path_patterns:
    - .instrumentation/development

- type: ExperimentalLanguageSpecificInstrumentation
  description: |
    Settings for the instrumentation libraries of one language.
    Each key names a library, whose own documentation says what the mapping may hold.

- type: ExperimentalGeneralInstrumentation
  description: |
    Instrumentation settings that hold in any language, grouped by domain.
  property_descriptions:
    http: |
      Settings for all instrumentation of HTTP clients and servers.
      Left out, no headers are captured and the standard methods are the known ones.
    code: |
      Settings for all instrumentation that records `code.*` attributes.
      Left out, `stability_opt_in_list` or each library's default picks the conventions.
    db: |
      Settings for all instrumentation of database clients.
      Left out, `stability_opt_in_list` or each library's default picks the conventions.
    gen_ai: |
      Settings for all instrumentation of generative AI clients.
      Left out, `stability_opt_in_list` or each library's default picks the conventions.
    messaging: |
      Settings for all instrumentation of message queues and brokers.
      Left out, `stability_opt_in_list` or each library's default picks the conventions.
    rpc: |
      Settings for all instrumentation of remote procedure calls.
      Left out, `stability_opt_in_list` or each library's default picks the conventions.
    sanitization: |
      Says what instrumentation redacts before recording it.
      Left out, the semantic conventions' own list of sensitive query parameters is redacted.
    stability_opt_in_list: |
      Moves domains from experimental to stable semantic conventions.
      It is one comma-separated string, in the syntax of `OTEL_SEMCONV_STABILITY_OPT_IN`.
      `http`, `database`, `rpc`, `messaging` and `code` each switch that domain to the stable ones alone.
      `http` covers the networking conventions too.
      With `/dup` appended, as in `http/dup`, the old ones are emitted too, to ease a migration.
      A domain's own `semconv` key wins over this list.
      Left out or null, each library stays on its default conventions.
  path_patterns:
    - .instrumentation/development.general

- type: ExperimentalHttpInstrumentation
  description: |
    Settings common to HTTP instrumentation libraries.
  property_descriptions:
    semconv: |
      Chooses the version of the HTTP semantic conventions to emit.
      It wins over `stability_opt_in_list`.
      Left out, that list decides, and failing that each library's default.
    client: |
      Settings for the HTTP requests that the application makes.
      Left out, no headers are captured and the standard methods are the known ones.
    server: |
      Settings for the HTTP requests that the application serves.
      Left out, no headers are captured and the standard methods are the known ones.
  path_patterns:
    - .instrumentation/development.general.http

- type: ExperimentalHttpClientInstrumentation
  description: |
    What is recorded about the HTTP requests that the application makes.
  property_descriptions:
    request_captured_headers: |
      Headers of outgoing requests to record as attributes of client spans.
      Left out, none are recorded.
    response_captured_headers: |
      Headers of incoming responses to record as attributes of client spans.
      Left out, none are recorded.
    known_methods: |
      HTTP methods that client telemetry reports by name; others become `_OTHER`.
      The list is case-sensitive and replaces the default, so repeat the standard ones that you need.
      Left out, it is `CONNECT`, `DELETE`, `GET`, `HEAD`, `OPTIONS`, `PATCH`, `POST`, `PUT` and `TRACE`.
  path_patterns:
    - .instrumentation/development.general.http.client

- type: ExperimentalHttpServerInstrumentation
  description: |
    What is recorded about the HTTP requests that the application serves.
  property_descriptions:
    request_captured_headers: |
      Headers of incoming requests to record as attributes of server spans.
      Left out, none are recorded.
    response_captured_headers: |
      Headers of outgoing responses to record as attributes of server spans.
      Left out, none are recorded.
    known_methods: |
      HTTP methods that server telemetry reports by name; others become `_OTHER`.
      The list is case-sensitive and replaces the default, so repeat the standard ones that you need.
      Left out, it is `CONNECT`, `DELETE`, `GET`, `HEAD`, `OPTIONS`, `PATCH`, `POST`, `PUT` and `TRACE`.
  path_patterns:
    - .instrumentation/development.general.http.server

- type: ExperimentalCodeInstrumentation
  description: |
    Settings common to libraries that record source code attributes.
  property_descriptions:
    semconv: |
      Chooses the version of the source code semantic conventions to emit.
      It wins over `stability_opt_in_list`.
      Left out, that list decides, and failing that each library's default.
  path_patterns:
    - .instrumentation/development.general.code

- type: ExperimentalDbInstrumentation
  description: |
    Settings common to database instrumentation libraries.
  property_descriptions:
    semconv: |
      Chooses the version of the database semantic conventions to emit.
      It wins over `stability_opt_in_list`.
      Left out, that list decides, and failing that each library's default.
  path_patterns:
    - .instrumentation/development.general.db

- type: ExperimentalGenAiInstrumentation
  description: |
    Settings common to generative AI instrumentation libraries.
  property_descriptions:
    semconv: |
      Chooses the version of the generative AI semantic conventions to emit.
      It wins over `stability_opt_in_list`.
      Left out, that list decides, and failing that each library's default.
  path_patterns:
    - .instrumentation/development.general.gen_ai

- type: ExperimentalMessagingInstrumentation
  description: |
    Settings common to messaging instrumentation libraries.
  property_descriptions:
    semconv: |
      Chooses the version of the messaging semantic conventions to emit.
      It wins over `stability_opt_in_list`.
      Left out, that list decides, and failing that each library's default.
  path_patterns:
    - .instrumentation/development.general.messaging

- type: ExperimentalRpcInstrumentation
  description: |
    Settings common to RPC instrumentation libraries.
  property_descriptions:
    semconv: |
      Chooses the version of the RPC semantic conventions to emit.
      It wins over `stability_opt_in_list`.
      Left out, that list decides, and failing that each library's default.
  path_patterns:
    - .instrumentation/development.general.rpc

- type: ExperimentalSemconvConfig
  description: |
    Which version of one domain's semantic conventions instrumentation emits.
  property_descriptions:
    version: |
      Major version of this domain's conventions to emit, such as `1`.
      Left out or null, it is the newest stable one.
      A domain with none gets its newest experimental one, provided that `experimental` is `true`.
    experimental: |
      Opts in to the newest experimental conventions when `true`.
      They add to the stable ones, or stand in for them in a domain that has none yet.
      Defaults to `false` when left out or null.
    dual_emit: |
      Emits the major version before `version` as well when `true`.
      Dashboards and alerts can then be moved over gradually.
      Version 2 is paired with 1, and version 1 with whatever the library emitted before it was stable.
      Defaults to `false` when left out or null.
  path_patterns:
    - .instrumentation/development.general.{http,code,db,gen_ai,messaging,rpc}.semconv

- type: ExperimentalSanitization
  description: |
    What instrumentation hides before it records a value.
  property_descriptions:
    url: |
      Says which parts of recorded URLs are redacted.
      Left out, the semantic conventions' own list of sensitive query parameters applies.
  path_patterns:
    - .instrumentation/development.general.sanitization

- type: ExperimentalUrlSanitization
  description: |
    What is redacted from a URL before it is recorded.
  property_descriptions:
    sensitive_query_parameters: |
      Query parameters whose values are hidden in recorded URLs.
      The list is case-sensitive and replaces the default one; an empty list turns redaction off.
      Left out, it is the list that the semantic conventions give for URLs.
  path_patterns:
    - .instrumentation/development.general.sanitization.url

# The history of the format: keys that are gone, and keys that came after 1.0.

- type: OpenTelemetryConfiguration
  removed_properties:
    instrumentation: Write `instrumentation/development`. What is under it stays, except for `general.peer`.

- type: ExperimentalGeneralInstrumentation
  removed_properties:
    peer: Drop it. Nothing in the format takes its place, so a language's instrumentation may have a setting of its own.

- type: Resource
  removed_properties:
    detectors: |
      Write `detection/development`, and move `attributes` under it as it is.
      No detector runs by default any more, so list them beside that, as in `detectors: [{container: }, {host: }, {process: }, {service: }]`.

- type: SpanExporter
  removed_properties:
    otlp: |
      Write `otlp_grpc` if its `protocol` was `grpc`, and else `otlp_http`, with `encoding: json` for `http/json`. Drop `protocol`.
      The `endpoint` of `otlp_http` is used as it stands, so it must include the path, as in `http://localhost:4318/v1/traces`.

- type: LogRecordExporter
  removed_properties:
    otlp: |
      Write `otlp_grpc` if its `protocol` was `grpc`, and else `otlp_http`, with `encoding: json` for `http/json`. Drop `protocol`.
      The `endpoint` of `otlp_http` is used as it stands, so it must include the path, as in `http://localhost:4318/v1/logs`.

- type: PushMetricExporter
  removed_properties:
    otlp: |
      Write `otlp_grpc` if its `protocol` was `grpc`, and else `otlp_http`, with `encoding: json` for `http/json`. Drop `protocol`.
      The `endpoint` of `otlp_http` is used as it stands, so it must include the path, as in `http://localhost:4318/v1/metrics`.

- type: OtlpHttpExporter
  removed_properties: &gone_over_http
    certificate: Write the same path as `ca_file`, under `tls`.
    certificate_file: Write the same path as `ca_file`, under `tls`.
    client_key: Write the same path as `key_file`, under `tls`.
    client_key_file: Write the same path as `key_file`, under `tls`.
    client_certificate: Write the same path as `cert_file`, under `tls`.
    client_certificate_file: Write the same path as `cert_file`, under `tls`.
    insecure: Drop it. Over HTTP, the `http://` or `https://` of the `endpoint` decides.
    protocol: "Drop it, and for `http/json` write `encoding: json`. For `grpc`, write `otlp_grpc` in place of `otlp_http`."
  since: &size_limits
    max_request_size: "1.2"
    max_response_size: "1.2"

- type: OtlpHttpMetricExporter
  removed_properties: *gone_over_http
  since: *size_limits

- type: OtlpGrpcExporter
  removed_properties: &gone_over_grpc
    certificate: Write the same path as `ca_file`, under `tls`.
    certificate_file: Write the same path as `ca_file`, under `tls`.
    client_key: Write the same path as `key_file`, under `tls`.
    client_key_file: Write the same path as `key_file`, under `tls`.
    client_certificate: Write the same path as `cert_file`, under `tls`.
    client_certificate_file: Write the same path as `cert_file`, under `tls`.
    insecure: Write the same value as `insecure`, under `tls`.
    protocol: Drop it if it was `grpc`. For `http/protobuf` or `http/json`, write `otlp_http` in place of `otlp_grpc`.
  since: *size_limits

- type: OtlpGrpcMetricExporter
  removed_properties: *gone_over_grpc
  since: *size_limits

- type: MetricReader
  removed_properties:
    producers: Move it, as it is, inside the `periodic` or `pull` beside it.

- type: PullMetricExporter
  removed_properties:
    prometheus: Write `prometheus/development`.

- type: ExperimentalPrometheusMetricExporter
  removed_properties:
    without_units: |
      If it was false, drop it. If it was true, write `translation_strategy: underscore_escaping_without_suffixes/development`.
      That leaves out the unit suffix and the type suffix together: one alone can no longer be left out.
    without_type_suffix: |
      If it was false, drop it. If it was true, write `translation_strategy: underscore_escaping_without_suffixes/development`.
      That leaves out the unit suffix and the type suffix together: one alone can no longer be left out.
    without_scope_info: "Write `scope_info_enabled`, with the opposite value: true becomes `scope_info_enabled: false`."
    without_scope_info/development: "Write `scope_info_enabled`, with the opposite value: true becomes `scope_info_enabled: false`."
    without_target_info: "Write `target_info_enabled/development`, with the opposite value: true becomes `target_info_enabled/development: false`."
    without_target_info/development: "Write `target_info_enabled/development`, with the opposite value: true becomes `target_info_enabled/development: false`."
    with_resource_constant_labels: Write `resource_constant_labels`, with the same value.
  since:
    scope_info_enabled: "1.1"
    target_info_enabled/development: "1.1"
    resource_constant_labels: "1.1"

- type: Sampler
  removed_properties:
    jaeger_remote: Write `jaeger_remote/development`, which needs both an `endpoint` and an `initial_sampler`.
  since:
    always_record: "1.2"

- type: ExperimentalTracerConfig
  removed_properties:
    disabled: "Write `enabled`, with the opposite value: `disabled: true` becomes `enabled: false`."

- type: ExperimentalMeterConfig
  removed_properties:
    disabled: "Write `enabled`, with the opposite value: `disabled: true` becomes `enabled: false`."

- type: ExperimentalLoggerConfig
  removed_properties:
    disabled: "Write `enabled`, with the opposite value: `disabled: true` becomes `enabled: false`."

- type: LogRecordProcessor
  since:
    event_to_span_event_bridge/development: "1.1"

- type: PeriodicMetricReader
  since:
    max_export_batch_size/development: "1.1"

- type: TracerProvider
  since:
    id_generator: "1.1"

- type: MeterProvider
  since:
    view_matching_mode/development: "1.2"

- type: AttributeLimits
  since:
    attribute_value_depth_limit: "1.2"

- type: SpanLimits
  since:
    attribute_value_depth_limit: "1.2"

- type: LogRecordLimits
  since:
    attribute_value_depth_limit: "1.2"
