import assert from "node:assert/strict";
import { attempt } from "../../scripts/diagnostics/refusal.js";
import { sourceOf } from "../../scripts/syntax/text/source.js";
import { modelinesOf } from "../../scripts/syntax/yaml/modeline.js";
import { parseYaml } from "../../scripts/syntax/yaml/parse.js";
import { dataOf, readYaml } from "../../scripts/syntax/yaml/read.js";

/** With its keys in order, since `deepEqual` takes a Map's entries in any. */
function inOrder(data) {
  if (data.kind === "list") return { ...data, items: data.items.map(inOrder) };
  if (data.kind === "scalar") return data;
  const entries = [...data.entries].map(([key, { offset, value }]) => [
    key,
    offset,
    inOrder(value),
  ]);
  return { ...data, entries };
}

function readWith(read, source) {
  const result = {};
  attempt(
    () => {
      result.file = read(source);
      result.modelines = modelinesOf(result.file);
      result.data = dataOf(result.file).map(inOrder);
    },
    (refusal) => (result.refusal = refusal),
  );
  return result;
}

/** Asserts that both readers give the same data, offsets and refusal. True if the quick one took the file. */
export function compareReaders(text, name = "a.yaml") {
  const source = sourceOf(name, text);
  const { file, ...actual } = readWith(readYaml, source);
  const { file: parsed, ...expected } = readWith(parseYaml, source);
  assert.deepEqual(actual, expected);
  const isQuick = file !== undefined && "data" in file;
  if (isQuick && parsed.duplicate) assert.ok(file.mayHaveDuplicate);
  return isQuick;
}
