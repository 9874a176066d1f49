import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Model } from "../../model/model.js";
import type { Environment } from "../../model/standard-variables.js";
import { locate } from "../../syntax/text/source.js";
import type { Data } from "../../syntax/yaml/data.js";
import type { Located } from "../embedded/configurations.js";

/** The warnings are about the whole file, so they stand at the start of its first configuration. */
export function ignoredVariableWarnings(
  model: Model,
  env: Environment,
  documents: readonly (Located & { readonly written: Data })[],
): Diagnostic[] {
  const [first] = documents;
  if (!first) return [];
  const configurations = documents.map(({ written, data }) => ({ written, resolved: data }));
  return (model.ecosystem.variables?.ignored(env, configurations) ?? []).map((message) => ({
    code: "ignored-variable",
    severity: "warning",
    message,
    ...locate(first.source, first.data.offset),
  }));
}
