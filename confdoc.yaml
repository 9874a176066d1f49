# yaml-language-server: $schema=schema/confdoc.schema.json
title: OpenTelemetry SDK configuration
version: "1.2"
overrides:
  - files: examples/{getting-started,anchors}.yaml
    detail: summary
  - files: examples/{migration,kitchen-sink}.yaml
    once: true
