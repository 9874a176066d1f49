import type { Ecosystem } from "../model/ecosystem.js";
import type { Schema } from "../schema/read/schema.js";
import { CHART_FILE, CHART_SCHEMA, CHART_SCHEMAS_IN_YAML, helm } from "./helm/helm.js";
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
  /** Whether the project's folder has a file of this name. */
  readonly hasFile: (name: string) => boolean;
  /** The setting `conventions`. */
  readonly conventions: string | undefined;
  /** The name of the main schema file, once it is found. */
  readonly schemaName: string | undefined;
}

/** Every project has this much, since a `$ref` in any schema may lead to a CustomResourceDefinition. */
export const BASE_ECOSYSTEM = kubernetes;

export { customResources };

const ECOSYSTEMS: readonly (readonly [Ecosystem, (project: ProjectTraits) => boolean])[] = [
  // It tells by the schema's files whether it applies.
  [customResources, () => true],
  [helm, ({ hasFile }) => hasFile(CHART_FILE)],
  [openTelemetry, ({ schemaName }) => schemaName === ROOT_FILE],
  [openTelemetryConventions, ({ conventions }) => conventions === "opentelemetry"],
];

/** Several can apply, as in a chart that sets `conventions`. A later one's members win. */
export function ecosystemOf(project: ProjectTraits): Ecosystem {
  return ECOSYSTEMS.reduce(
    (merged, [ecosystem, applies]) => (applies(project) ? { ...merged, ...ecosystem } : merged),
    BASE_ECOSYSTEM,
  );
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
