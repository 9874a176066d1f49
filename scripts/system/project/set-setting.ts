import { isMap } from "yaml";
import { Refusal, unlessRefused } from "../../diagnostics/refusal.js";
import { applyEdits, type Edit } from "../../syntax/text/edits.js";
import { jsonText } from "../../syntax/text/exact-json.js";
import { lineEnding, type Source } from "../../syntax/text/source.js";
import { isObject, toJson } from "../../syntax/yaml/data.js";
import { parseYaml } from "../../syntax/yaml/parse.js";
import { readData } from "../../syntax/yaml/read.js";
import { setEntry } from "../../syntax/yaml/splices.js";

/**
 * The settings file with a value for one setting that is missing or empty. No other byte changes.
 */
export function withSetting(source: Source, key: string, word: string): string {
  const text = applyEdits(source.text, [insertion(source, key, word)]);
  const settingsIn = (each: Source): object => {
    const data = toJson(readData(each));
    return isObject(data) ? data : {};
  };
  const wanted = jsonText({ ...settingsIn(source), [key]: word });
  if (unlessRefused(() => jsonText(settingsIn({ ...source, text }))) === wanted) return text;
  const message = `"${key}: ${word}" cannot be added to this file safely in its current layout. Add it by hand.`;
  throw new Refusal("unsafe-edit", message, { file: source.file });
}

function insertion(source: Source, key: string, word: string): Edit {
  const parsed = parseYaml(source);
  const top = parsed.documents.map(({ contents }) => contents).find((each) => isMap(each));
  if (top) return setEntry(parsed, top, key, word);
  const { length } = source.text;
  const ending = lineEnding(source.text);
  const gap = /(^|\n)$/.test(parsed.text) ? "" : ending;
  return { start: length, end: length, text: `${gap}${key}: ${word}${ending}` };
}
