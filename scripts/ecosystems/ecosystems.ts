import type { Ecosystem, ProjectFiles } from "../model/ecosystem.js";
import type { Schema } from "../schema/read/schema.js";
import { CHART_FILE, CHART_SCHEMA } from "./helm/chart.js";
import { CHART_SCHEMAS_IN_YAML, helm } from "./helm/helm.js";
import { changesToResources } from "./kubernetes/compat/compat.js";
import { kubernetes } from "./kubernetes/kubernetes.js";
import { customResources } from "./kubernetes/resources.js";
import {
  isSdkFormat,
  openTelemetry,
  openTelemetryConventions,
  openTelemetrySdk,
  SDK_FORMAT,
} from "./opentelemetry/opentelemetry.js";
import { ROOT_FILE } from "./opentelemetry/source.js";

/** What an ecosystem is recognised by. */
interface ProjectTraits {
  readonly files: ProjectFiles;
  /** The setting `conventions`. */
  readonly conventions: string | undefined;
  /** The name of the main schema file, once it is found. */
  readonly schemaName: string | undefined;
}

/** Every project has this much, since a `$ref` in any schema may lead to a CustomResourceDefinition. */
export const BASE_ECOSYSTEM = kubernetes;

export { customResources, helm };

/** Several can apply, as in a chart that sets `conventions`. A later one's members win. */
export function ecosystemOf({ files, conventions, schemaName }: ProjectTraits): Ecosystem {
  return {
    ...BASE_ECOSYSTEM,
    // These two tell by the schema's files whether they apply.
    ...customResources,
    ...changesToResources,
    ...(files.has(CHART_FILE) && helm(files, schemaName)),
    ...(schemaName === ROOT_FILE && openTelemetry),
    ...(conventions === "opentelemetry" && openTelemetryConventions),
  };
}

/** Besides its settings or a schema, each of these makes a folder a project. */
export const PROJECT_FILES = [CHART_FILE];

/** Where any project's schema is looked for, in this order, if none is named. */
export const USUAL_SCHEMA_FILES = [
  "opentelemetry_configuration.json",
  "schema/opentelemetry_configuration.json",
  CHART_SCHEMA,
  "schema.json",
  ...CHART_SCHEMAS_IN_YAML,
];

/** The format of a project that has none of its own. */
export const DEFAULT_FORMAT = SDK_FORMAT;

/** Adds what can only be told once the schema is read. The playground has no more than that to go by. */
export function withFormat(ecosystem: Ecosystem, root: Schema): Ecosystem {
  return isSdkFormat(root) ? { ...ecosystem, ...openTelemetrySdk } : ecosystem;
}
