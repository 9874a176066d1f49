# Questions as readers would type them, each with the entries that answer it. Both are model-labelled.
"set service name": [Resource, resource, attributes, attributes_list, AttributeNameValue]
"detect container id": [container, ExperimentalContainerResourceDetector]
"resource schema url": [schema_url]
"how do I turn off the SDK": [disabled]
"how do I change the log level": [log_level, minimum_severity]
"w3c traceparent header": [tracecontext, TraceContextPropagator]
"zipkin b3 headers": [b3, b3multi, B3Propagator, B3MultiPropagator]
"can I use more than one propagator": [composite, composite_list, Propagator, propagator]
"sampling ratio":
  [
    ratio,
    trace_id_ratio_based,
    TraceIdRatioBasedSampler,
    probability/development,
    ExperimentalProbabilitySampler,
    probability,
    ExperimentalComposableProbabilitySampler,
  ]
"keep every trace": [always_on, AlwaysOnSampler, ExperimentalComposableAlwaysOnSampler]
"follow the caller's sampling decision":
  [
    parent_based,
    ParentBasedSampler,
    remote_parent_sampled,
    remote_parent_not_sampled,
    parent_threshold,
    ExperimentalComposableParentThresholdSampler,
  ]
"how do I stop tracing health checks":
  [
    rule_based,
    rules,
    ExperimentalComposableRuleBasedSampler,
    ExperimentalComposableRuleBasedSamplerRule,
    attribute_values,
    attribute_patterns,
    ExperimentalComposableRuleBasedSamplerRuleAttributeValues,
    ExperimentalComposableRuleBasedSamplerRuleAttributePatterns,
  ]
"batching delay": [schedule_delay]
"spans dropped because queue is full": [max_queue_size, BatchSpanProcessor]
"export spans immediately": [simple, SimpleSpanProcessor]
"collector url": [endpoint]
"how do I send an API key": [headers, headers_list]
"enable gzip": [compression]
"print spans to stdout":
  [console, ConsoleExporter, otlp_file/development, ExperimentalOtlpFileExporter, output_stream]
"send traces over grpc": [otlp_grpc, OtlpGrpcExporter]
"trust a self-signed certificate": [ca_file]
"mutual tls": [cert_file, key_file, tls, HttpTls, GrpcTls]
"truncate long attribute values": [attribute_value_length_limit]
"max events per span": [event_count_limit]
"how often are metrics sent": [interval, periodic, PeriodicMetricReader]
"delta vs cumulative": [temporality_preference, ExporterTemporalityPreference]
"too many time series":
  [cardinality_limits, CardinalityLimits, aggregation_cardinality_limit, attribute_keys]
"custom histogram buckets":
  [boundaries, explicit_bucket_histogram, ExplicitBucketHistogramAggregation]
"rename a metric": [ViewStream, stream, name]
"how do I drop a metric I don't need": [drop, DropAggregation]
"turn off exemplars": [exemplar_filter, ExemplarFilter]
"prometheus port": [port, ExperimentalPrometheusMetricExporter, prometheus/development]
"remove _total suffix": [translation_strategy, ExperimentalPrometheusTranslationStrategy]
"get rid of target_info": [target_info_enabled/development]
"batch logs": [BatchLogRecordProcessor, batch]
"only export warnings and errors": [minimum_severity]
"silence one noisy logger":
  [
    logger_configurator/development,
    ExperimentalLoggerConfigurator,
    loggers,
    ExperimentalLoggerMatcherAndConfig,
    ExperimentalLoggerConfig,
  ]
"capture request headers": [request_captured_headers]
"hide tokens in URLs":
  [sensitive_query_parameters, ExperimentalUrlSanitization, sanitization, ExperimentalSanitization]
"java agent settings": [java, ExperimentalLanguageSpecificInstrumentation]
