import { isMap, isScalar } from "yaml";
import { Refusal, unlessRefused } from "../diagnostics/refusal.js";
import { applyEdits, type Edit } from "../text/edits.js";
import { lineEnding, lineStartOf, type Source } from "../text/source.js";
import { isObject, readData, toJson } from "../yaml/data.js";
import { parseYaml } from "../yaml/parse.js";

/** The settings file with one more setting, which it lacks or leaves empty. No other byte changes. */
export function withSetting(source: Source, key: string, word: string): string {
  const text = applyEdits(source.text, [insertion(source, key, word)]);
  const settingsIn = (each: Source): object => {
    const data = toJson(readData(each));
    return isObject(data) ? data : {};
  };
  const wanted = JSON.stringify({ ...settingsIn(source), [key]: word });
  if (unlessRefused(() => JSON.stringify(settingsIn({ ...source, text }))) === wanted) return text;
  const message = `"${key}: ${word}" cannot be added safely to a file of this form. Add it by hand.`;
  throw new Refusal("unsafe-edit", message, { file: source.file });
}

function insertion(source: Source, key: string, word: string): Edit {
  const { text, documents } = parseYaml(source);
  const top = documents.map(({ contents }) => contents).find((each) => isMap(each));
  const at = (start: number, added: string): Edit => ({ start, end: start, text: added });

  const empty = top?.items.find((pair) => isScalar(pair.key) && pair.key.value === key);
  if (empty?.value) {
    const [start, end] = empty.value.range;
    if (start < end) return { start, end, text: word };
    return at(text.indexOf(":", empty.key.range[1]) + 1, ` ${word}`);
  }
  if (top?.flow) {
    const last = top.items.at(-1);
    const entry = `"${key}": "${word}"`;
    return last ? at((last.value ?? last.key).range[1], `, ${entry}`) : at(top.range[0] + 1, entry);
  }
  const indent = top ? " ".repeat(top.range[0] - lineStartOf(text, top.range[0])) : "";
  const marker = /^(\.\.\.|---)(?=\s|$)/gm;
  marker.lastIndex = top ? top.range[0] : text.length;
  const end = marker.exec(text)?.index ?? text.length;
  const ending = lineEnding(source.text);
  const gap = end === 0 || text[end - 1] === "\n" ? "" : ending;
  return at(end, `${gap}${indent}${key}: ${word}${ending}`);
}
