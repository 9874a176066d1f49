import type { Code, Diagnostic, Location, RefusalCode } from "../../diagnostics/diagnostic.js";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import { cached } from "../../syntax/text/cached.js";
import { parseExactJson } from "../../syntax/text/exact-json.js";
import { isJsonFile, jsonRefusal } from "../../syntax/text/json.js";
import { MAX_DEPTH, tooDeep } from "../../syntax/text/limits.js";
import { mayBeRounded } from "../../syntax/text/numbers.js";
import { locate, type Source } from "../../syntax/text/source.js";
import { entryAt, isNull, toJson, type Data, type Json } from "../../syntax/yaml/data.js";
import { dataOf, readData, readYaml } from "../../syntax/yaml/read.js";
import type { SchemaHooks } from "./hooks.js";
import { pointerSteps, pointerTo } from "./pointer.js";

/** A position in a schema file. */
export interface SchemaLocation {
  readonly source: Source;
  readonly pointer: string;
}

/** The document that was chosen from a YAML file, or derived from it, when it was first read. */
const chosenDocuments = new WeakMap<Source, Data>();

/** The content of a schema file, written in JSON or YAML. */
export function readDocument(source: Source, hooks: SchemaHooks = {}): Json {
  if (!isJsonFile(source))
    return toJson(chosenDocuments.get(source) ?? yamlDocument(source, hooks));
  let value: Json;
  try {
    value = JSON.parse(source.text) as Json;
  } catch (error) {
    throw jsonRefusal(source, "invalid-schema") ?? error;
  }
  return needsExactParse(value, source) ? (parseExactJson(source.text) as Json) : value;
}

function yamlDocument(source: Source, { derive, chooseDocument }: SchemaHooks): Data {
  const derived = derive?.(source);
  if (derived) {
    chosenDocuments.set(source, derived);
    return derived;
  }
  return readData(source, (documents) => {
    const chosen = chooseDocument?.(documents, source);
    if (chosen) chosenDocuments.set(source, chosen);
    return chosen;
  });
}

/** Some documents of a YAML file. Each has a `Source` of its own, in which a pointer finds its line. */
export function documentsIn(
  file: Source,
  isWanted: (document: Data) => boolean,
): { source: Source; data: Data }[] {
  let several: Data[] | undefined;
  const first = readData(file, (documents) => (several = documents)[0]);
  return (several ?? [first]).filter(isWanted).map((data, index) => {
    const source = index === 0 ? file : { ...file };
    chosenDocuments.set(source, data);
    return { source, data };
  });
}

/** Whether `JSON.parse` may have rounded a number. The same walk refuses what is nested too deep. */
function needsExactParse(value: Json, source: Source, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return mayBeRounded(value);
  if (depth === MAX_DEPTH) throw tooDeep({ file: source.file });
  let found = false;
  for (const each of Object.values<Json>(value))
    if (needsExactParse(each, source, depth + 1)) found = true;
  return found;
}

export function below(location: SchemaLocation, step: string | number): SchemaLocation {
  return { source: location.source, pointer: pointerTo(location.pointer, step) };
}

/** `JSON.parse` keeps no positions, so a file is parsed as YAML too once a line is asked for. */
const positionsIn = cached(
  (source: Source): Data | undefined =>
    chosenDocuments.get(source) ??
    unlessRefused(() => dataOf(readYaml(source)).find((data) => !isNull(data))),
);

export function locateInSchema({ source, pointer }: SchemaLocation): Location {
  const top = positionsIn(source);
  if (!top) return { file: source.file };
  let entry = { offset: top.offset, value: top };
  for (const step of pointerSteps(pointer)) {
    const next = entryAt(entry.value, step);
    if (!next) break;
    entry = next;
  }
  return locate(source, entry.offset);
}

export function schemaRefusal(
  location: SchemaLocation,
  problem: string,
  code: RefusalCode = "invalid-schema",
): Refusal {
  return new Refusal(code, `At #${location.pointer}: ${problem}.`, locateInSchema(location));
}

/** A problem in a schema that does not stop the job. */
export function schemaWarning(location: SchemaLocation, problem: string, code: Code): Diagnostic {
  return { ...schemaRefusal(location, problem).diagnostic, code, severity: "warning" };
}
