# Three signals, one backend, and each shared setting written once.
#
# `&name` labels a value, and `*name` repeats it whole. To share only some keys of a mapping,
# label each of their values. Do not use the merge key `<<`: it is YAML 1.1, and an SDK may refuse it.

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
  # Propagators to use, as one string of comma-separated names.
  composite_list: tracecontext,baggage

# Sets up how spans are sampled, processed and exported.
tracer_provider:
  # Processors that every recorded span passes through, in order.
  processors:
    - # Queues finished spans and exports them in batches, in the background.
      batch:
        # Longest wait between two exports of spans, in milliseconds.
        schedule_delay: 2000
        # Most spans that can wait for export.
        max_queue_size: &queue 8192
        # Most spans sent in one export.
        max_export_batch_size: &batch 1024
        # Where the batches of spans are sent.
        exporter: &exporter
          ## Logs reuse this whole exporter, and metrics its parts.
          # Sends spans to a collector or backend with OTLP over gRPC.
          otlp_grpc:
            # Address of the gRPC server that receives the exports.
            endpoint: &endpoint https://otlp.example.com:4317
            # How each request is compressed.
            compression: &compression gzip
            # Milliseconds to wait for the endpoint to accept an export.
            timeout: 5000
            # Certificates for a secure connection to the endpoint.
            tls: &tls
              # Absolute path of the PEM certificate that the server is verified against.
              ca_file: /etc/otel/tls/ca.pem
            # Metadata to send with every export, such as an API key.
            headers: &headers
              - # Name of the header to send.
                name: x-api-key
                # Text to send in the header.
                value: ${OTLP_API_KEY}
  # Caps the attributes, events and links of each span.
  limits: &limits
    # Most attributes that one span keeps.
    attribute_count_limit: 64
    # Most characters in an attribute's string value on a span.
    attribute_value_length_limit: 2048

# Sets up how metrics are aggregated and exported.
meter_provider:
  # Readers that collect metrics and pass them to an exporter.
  readers:
    - # Collects metrics on a timer and pushes them to an exporter.
      periodic:
        # Where the collected metrics are pushed.
        exporter:
          # Sends metrics to a collector or backend with OTLP over gRPC.
          otlp_grpc:
            # Address of the gRPC server that receives the metrics.
            endpoint: *endpoint
            # How each request is compressed.
            compression: *compression
            # Certificates for a secure connection to the endpoint.
            tls: *tls
            # Metadata to send with every export, such as an API key.
            headers: *headers
            ## Longer than for spans: metrics come in fewer, larger requests.
            # Milliseconds to wait for the endpoint to accept an export.
            timeout: 15000
            ## Only metric exporters have this key, so the exporter cannot be repeated whole.
            # Whether metrics report running totals or the change since the last export.
            temporality_preference: delta

# Sets up how log records are processed and exported.
logger_provider:
  # Processors that every log record passes through, in order.
  processors:
    - # Queues log records and exports them in batches, in the background.
      batch:
        ## Only this differs from the spans' processor.
        # Milliseconds to wait between one export of log records and the next.
        schedule_delay: 500
        # Most log records that can wait for export.
        max_queue_size: *queue
        # Most log records sent in one export.
        max_export_batch_size: *batch
        # Where the batches of log records are sent.
        exporter: *exporter
  # Caps the attributes of each log record.
  limits: *limits
