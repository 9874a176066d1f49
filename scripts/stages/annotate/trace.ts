import { locationText, quote } from "../../diagnostics/phrases.js";
import { locate, type Source } from "../../syntax/text/source.js";
import type { Key } from "./keys.js";
import { describeKey } from "./comment-planner.js";

/** For `--debug`: a key's place, and the rule and pattern that matched there. */
export function traceLine(source: Source, key: Key): string {
  const { file, line, column } = locate(source, key.start);
  const flow = key.inFlow ? " (in a flow collection, so no comment)" : "";
  return `${file}:${line}:${column}: ${quote(key.name)} at ${key.place.path}: ${origin(key)}${flow}`;
}

function origin(key: Key): string {
  const description = describeKey(key);
  if (!description) return "no rule matched";
  if (!description.rule) {
    if (!description.schema)
      return `no rule matched; described by a comment at ${locationText(description.location)}`;
    const { source, pointer } = description.schema;
    return `no rule matched; described by ${source.file}#${pointer}`;
  }
  const { rule, pattern } = description;
  const { file, line } = locate(rule.source, rule.offset);
  return `rule ${rule.type} (${file}:${line}), ${pattern ? `pattern ${pattern.text}` : "by its type"}`;
}
