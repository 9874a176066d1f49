import { VERSION_KEY } from "../../../model/version.js";
import { entryAt, type Data } from "../../../syntax/yaml/data.js";

const SECTIONS = ["receivers", "exporters", "connectors"];

/** The Collector's configuration is OpenTelemetry's too, and YAML too, but another format. */
export function collectorMessage(document: Data): string | undefined {
  if (document.kind !== "mapping") return undefined;
  const { entries } = document;
  const service = entries.get("service")?.value;
  const hasPipelines = !!service && !!entryAt(service, "pipelines");
  const hasSection = SECTIONS.some((key) => entries.get(key)?.value.kind === "mapping");
  const hasProvider = [...entries.keys()].some((key) => key.endsWith("_provider"));
  if (hasProvider || entries.has(VERSION_KEY) || !(hasPipelines || hasSection)) return undefined;
  return `This is the configuration of an OpenTelemetry Collector, and the schema is for that of an SDK. Check it with "otelcol validate --config=FILE".`;
}
