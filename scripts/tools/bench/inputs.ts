import { parse } from "yaml";

/** A valid configuration of about this size, with no comments, so that every key gets a new one. */
export function configuration(bytes: number, blocks?: "with block scalars"): string {
  const parts = ['file_format: "1.2"\ntracer_provider:\n  processors:\n'];
  for (let index = 0, size = 0; size < bytes; index++) {
    const part = processor(
      index,
      blocks ? `|\n                  team\n                  ${index}` : `"team ${index}"`,
    );
    parts.push(part);
    size += part.length;
  }
  return parts.join("");
}

/** The same in JSON, which with an indent of two takes about 1.55 times the bytes. */
export function jsonConfiguration(bytes: number): string {
  return JSON.stringify(parse(configuration(bytes / 1.55)), null, 2);
}

function processor(index: number, value: string): string {
  return `    - batch:
        schedule_delay: ${1000 + index}
        max_queue_size: 2048
        exporter:
          otlp_http:
            endpoint: https://collector-${index}.example.com:4318/v1/traces
            compression: gzip
            headers:
              - name: tenant
                value: ${value}
`;
}

/** A configuration with one mapping of this many keys. */
export function wideMapping(keys: number): string {
  const entries = Array.from({ length: keys }, (_, index) => `  vendor_${index}: {}\n`);
  return `file_format: "1.2"\ndistribution:\n${entries.join("")}`;
}

/** A resource of one of the Prometheus operator's kinds. */
export const SERVICE_MONITOR = `apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: web
spec:
  selector:
    matchLabels:
      app: web
  endpoints:
    - port: metrics
      interval: 30s
`;
