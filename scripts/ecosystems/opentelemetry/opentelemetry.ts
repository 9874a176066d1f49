import type { Ecosystem } from "../../model/ecosystem.js";
import { VERSION_KEY } from "../../model/version.js";
import { declaredKeys } from "../../schema/normal/flatten.js";
import type { Schema } from "../../schema/read/schema.js";
import { compile } from "../../stages/compile/compile.js";
import { lintByConventions } from "./conventions.js";
import { LAYOUT } from "./layout.js";
import { collectorMessage } from "./sdk/collector.js";
import { review } from "./sdk/review.js";
import { placeholders, sampleBase } from "./sdk/sample-base.js";
import { isSourceFile, ROOT_NAME } from "./source.js";
import { convert } from "./variables/convert.js";
import { ignoredVariables } from "./variables/ignored.js";
import { variableTable } from "./variables/table.js";

export const openTelemetry: Ecosystem = { rootName: ROOT_NAME };

/** For a schema that is kept as the `opentelemetry-configuration` repository keeps its own. */
export const openTelemetryConventions: Ecosystem = {
  rootName: ROOT_NAME,
  isSchemaFile: isSourceFile,
  describesInSchema: true,
  publishesUnusedTypes: true,
  lint: lintByConventions,
  compile: (model) => compile(model, LAYOUT),
};

/** The format of an SDK's configuration. Its files are in the confdoc package. */
export const SDK_FORMAT = {
  name: "OpenTelemetry",
  title: "OpenTelemetry SDK configuration",
  version: "1.2",
  schema: "schema/opentelemetry_configuration.json",
  descriptions: "schema/type_descriptions.yaml",
  /** The schema with the descriptions in it, for editors. The build makes it. */
  compiled: "dist/opentelemetry.schema.json",
  /** In the order in which their values are preferred. */
  examples: [
    "examples/getting-started.yaml",
    "examples/migration.yaml",
    "examples/kitchen-sink.yaml",
  ],
} as const;

/** Any release of the format, wherever it is kept. Another format may have a `file_format` too. */
export function isSdkFormat(root: Schema): boolean {
  const keys = declaredKeys(root);
  return (
    keys.includes(VERSION_KEY) && keys.some((key) => /^(tracer|meter|logger)_provider$/.test(key))
  );
}

/** What SDKs do with a file of that format. */
export const openTelemetrySdk: Ecosystem = {
  review,
  mistakenFormat: collectorMessage,
  sampleBase,
  placeholders,
  variables: { table: variableTable, ignored: ignoredVariables, convert },
};
