# A first configuration: it sends traces, metrics and logs to a collector on this machine.
# Change the service name, then point the SDK at this file with OTEL_CONFIG_FILE.

# Version of the configuration format that this file is written in.
file_format: "1.2"

# Identifies the service that all traces, metrics and logs come from.
resource:
  # Attributes attached to all telemetry, such as `service.name`.
  attributes:
    - # Key of the resource attribute.
      name: service.name
      # Value of the resource attribute.
      value: checkout

# Chooses the headers that carry trace context and baggage between services.
propagator:
  # Propagators to use, one in each list item.
  composite:
    - # Carries trace context in the W3C `traceparent` and `tracestate` headers.
      tracecontext:
    - # Carries application-defined pairs in the W3C `baggage` header.
      baggage:

# Sets up how spans are sampled, processed and exported.
tracer_provider:
  # Processors that every recorded span passes through, in order.
  processors:
    - # Queues finished spans and exports them in batches, in the background.
      batch:
        # Where the batches of spans are sent.
        exporter:
          # Sends spans to a collector or backend with OTLP over HTTP.
          otlp_http:
            # URL of the collector or backend that spans are posted to, path included.
            endpoint: http://localhost:4318/v1/traces

# Sets up how metrics are aggregated and exported.
meter_provider:
  # Readers that collect metrics and pass them to an exporter.
  readers:
    - # Collects metrics on a timer and pushes them to an exporter.
      periodic:
        # Where the collected metrics are pushed.
        exporter:
          # Sends metrics to a collector or backend with OTLP over HTTP.
          otlp_http:
            # URL of the collector or backend that metrics are posted to, path included.
            endpoint: http://localhost:4318/v1/metrics

# Sets up how log records are processed and exported.
logger_provider:
  # Processors that every log record passes through, in order.
  processors:
    - # Queues log records and exports them in batches, in the background.
      batch:
        # Where the batches of log records are sent.
        exporter:
          # Sends log records to a collector or backend with OTLP over HTTP.
          otlp_http:
            # URL of the collector or backend that log records are posted to, path included.
            endpoint: http://localhost:4318/v1/logs
