import type { Configuration, Environment } from "../../../model/standard-variables.js";
import { piecesOf } from "../../../syntax/text/references.js";
import { entryAt, type Data } from "../../../syntax/yaml/data.js";
import { isStableFormat, statedFormat } from "../sdk/format-version.js";
import { FILE_VARIABLES, isSet, variableTable } from "./table.js";

const READ_BESIDE_A_FILE = [...FILE_VARIABLES, "OTEL_SEMCONV_STABILITY_OPT_IN"];

export function ignoredVariables(
  env: Environment,
  configurations: readonly Configuration[],
): string[] {
  if (!configurations.some(({ resolved }) => isStableFormat(statedFormat(resolved)))) return [];
  const set = variableTable().filter(({ name }) => isSet(env[name]));
  if (set.length === 0) return [];

  const read = new Set([
    ...READ_BESIDE_A_FILE,
    ...referredTo(configurations.map(({ written }) => written)),
  ]);
  if (configurations.some(({ resolved }) => detectsService(resolved)))
    read.add("OTEL_SERVICE_NAME");
  return set
    .filter(({ name }) => !read.has(name))
    .map(({ name, keys, keysInBrief = keys[0] }) => {
      const remedy = keysInBrief
        ? `Make sure that the file has ${keysInBrief}, then unset the variable.`
        : "No key replaces it.";
      return `${name} is set, but no value refers to it, so by the specification an SDK ignores it. ${remedy}`;
    });
}

function referredTo(documents: readonly Data[]): string[] {
  // Aliases share their data, which a set visits once.
  const values = new Set(documents);
  for (const data of values) {
    if (data.kind === "list") for (const item of data.items) values.add(item);
    if (data.kind === "mapping") for (const { value } of data.entries.values()) values.add(value);
  }
  return [...values].flatMap((data) => (data.kind === "scalar" ? namesIn(data.text) : []));
}

function namesIn(text: string): string[] {
  return piecesOf(text).flatMap((piece) => {
    if (typeof piece === "string") return [];
    if (piece.kind === "env") return piece.name;
    // The program that reads the file around it may have a syntax of its own: `${A:${B:text}}`.
    return piece.kind === "malformed" ? (piece.written.match(/(?<=\$\{(env:)?)\w+/g) ?? []) : [];
  });
}

function detectsService(configuration: Data): boolean {
  const detectors = ["resource", "detection/development", "detectors"].reduce<Data | undefined>(
    (data, key) => data && entryAt(data, key)?.value,
    configuration,
  );
  return detectors?.kind === "list" && detectors.items.some((item) => entryAt(item, "service"));
}
