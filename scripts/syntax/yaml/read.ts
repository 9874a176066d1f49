import { isMap, isScalar } from "yaml";
import { Refusal } from "../../diagnostics/refusal.js";
import { cached } from "../text/cached.js";
import { locate, type Source } from "../text/source.js";
import { refuseDuplicate } from "./audit.js";
import { isNull, type Data } from "./data.js";
import { dataOfNodes } from "./node-data.js";
import { parseYaml, type ParsedYaml } from "./parse.js";
import { readQuickly, type QuickYaml } from "./quick-reader.js";
import { withLineFeeds } from "./scan.js";
import { refuseTomlName } from "./toml.js";

/** A file that either reader has read. Both give the same data, at the same offsets. */
export type YamlFile = QuickYaml | ParsedYaml;

/** For a job that needs no comments. It refuses what `parseYaml` refuses, in the same words. */
export function readYaml(source: Source): YamlFile {
  refuseTomlName(source);
  return readQuickly(source, withLineFeeds(source)) ?? parseYaml(source);
}

const dataOfParsed = cached(dataOfNodes);

/** One item for each document. Aliases share their anchor's data, and are not copies. */
export function dataOf(file: YamlFile): readonly Data[] {
  return "data" in file ? file.data : dataOfParsed(file);
}

/** The keys at the top of each document. `annotate` asks for these, and should not pay for all the data. */
export function topKeysOf(file: YamlFile): string[][] {
  if ("data" in file)
    return file.data.map((data) => (data.kind === "mapping" ? [...data.entries.keys()] : []));
  return file.documents.map(({ contents }) =>
    isMap(contents) ? contents.items.flatMap(({ key }) => (isScalar(key) ? key.source : [])) : [],
  );
}

/** The data of a file without a duplicate key. It must be one document, unless `pick` picks one. */
export function readData(source: Source, pick?: (documents: Data[]) => Data | undefined): Data {
  const file = readYaml(source);
  if (!("data" in file)) refuseDuplicate(source, file.duplicate);
  else if (file.mayHaveDuplicate) refuseDuplicate(source, parseYaml(source).duplicate);
  const documents = dataOf(file).filter((data) => !isNull(data));
  const [first, second] = documents;
  if (second) {
    const picked = pick?.(documents);
    if (picked) return picked;
    const message = "A second document starts here, and this file must hold one.";
    throw new Refusal("malformed-yaml", message, locate(source, second.offset));
  }
  return first ?? { kind: "scalar", offset: 0, value: null, text: "", plain: true };
}
