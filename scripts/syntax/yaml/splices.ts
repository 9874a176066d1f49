import { isScalar, type Pair, type ParsedNode, type YAMLMap, type YAMLSeq } from "yaml";
import type { Edit } from "../text/edits.js";
import { lineEnding, lineStartOf } from "../text/source.js";
import type { ParsedYaml } from "./parse.js";

/** Edits to a mapping or a list that keep all other bytes, and all whole-line comments. */

export type Entry = Pair<ParsedNode, ParsedNode | null>;

export function entryOf(mapping: YAMLMap.Parsed, name: string): Entry | undefined {
  return mapping.items.find(({ key }) => isScalar(key) && key.value === name);
}

/** Gives a key a value that fits on its line. A new key goes after `after`, or else last. */
export function setEntry(
  parsed: ParsedYaml,
  mapping: YAMLMap.Parsed,
  name: string,
  value: string,
  after?: Entry,
): Edit {
  const { text, source } = parsed;
  const at = (start: number, added: string): Edit => ({ start, end: start, text: added });
  const known = entryOf(mapping, name);
  if (known?.value) {
    const [start, end] = known.value.range;
    return start < end
      ? { start, end, text: value }
      : at(text.indexOf(":", known.key.range[1]) + 1, ` ${value}`);
  }
  const last = after ?? mapping.items.at(-1);
  if (!last || mapping.flow) {
    // It may be JSON, and must stay that.
    const entry = `"${name}": ${/^\w+$/.test(value) ? `"${value}"` : value}`;
    return last
      ? at((last.value ?? last.key).range[1], `, ${entry}`)
      : at(mapping.range[0] + 1, entry);
  }
  const end = endOfLines(text, last.value ?? last.key);
  const ending = lineEnding(source.text, last.key.range[0]);
  return at(
    end,
    `${text[end - 1] === "\n" ? "" : ending}${indentOf(text, last.key)}${name}: ${value}${ending}`,
  );
}

/** For an entry that is not the first of its mapping. */
export function removeEntry(parsed: ParsedYaml, mapping: YAMLMap.Parsed, entry: Entry): Edit {
  const last = entry.value ?? entry.key;
  const [{ text }, key] = [parsed, entry.key.range[0]];
  if (mapping.flow) return { start: text.lastIndexOf(",", key), end: last.range[1], text: "" };
  const [start, end] = [lineStartOf(text, key), endOfLines(text, last)];
  return { start, end, text: commentLines(parsed, start, end) };
}

/**
 * Sets the items of a list. A number is the index of an existing item, which moves with the
 * comments above it. A record is a new mapping.
 */
export function setItems(
  parsed: ParsedYaml,
  { key }: Entry,
  list: YAMLSeq.Parsed,
  items: readonly (number | Readonly<Record<string, string>>)[],
): Edit[] {
  const { text, source } = parsed;
  if (items.length === list.items.length && items.every((item, index) => item === index)) return [];
  const pairs = (item: Readonly<Record<string, string>>): string[] =>
    Object.entries(item).map(([name, value]) => `${name}: ${value}`);
  if (list.flow && list.items.length > 0) {
    const written = items.map((item) =>
      typeof item === "number"
        ? source.text.slice(...(list.items[item]?.range.slice(0, 2) ?? []))
        : `{ ${pairs(item).join(", ")} }`,
    );
    return [{ start: list.range[0], end: list.range[1], text: `[${written.join(", ")}]` }];
  }

  const ending = lineEnding(source.text, key.range[0]);
  const colon = text.indexOf(":", key.range[1]) + 1;
  const ends = [
    endOfLines(text, list.flow ? list : key),
    ...list.items.map((item) => endOfLines(text, item)),
  ];
  const lines = (index: number): string =>
    source.text.slice(ends[index], ends[index + 1]).replace(/(?<![\r\n])$/, ending);
  const indent = list.flow ? `${indentOf(text, key)}  ` : indentOf(text, list);
  const orphanedComments = list.items.map((_, index) =>
    items.includes(index) ? "" : commentLines(parsed, ends[index] ?? 0, ends[index + 1] ?? 0),
  );

  // The comments of a removed item stay where they were, above the next item that is kept.
  let done = 0;
  const body = items.map((item) => {
    if (typeof item !== "number")
      return `${indent}- ${pairs(item).join(`${ending}${indent}  `)}${ending}`;
    const before = orphanedComments.slice(done, item).join("");
    done = Math.max(done, item);
    return before + lines(item);
  });
  const [start = 0, end = start] = [ends[0], ends.at(-1)];
  const gap = text[start - 1] === "\n" ? "" : ending;
  const brackets = list.flow
    ? [{ start: colon, end: list.range[1], text: "" }]
    : items.length === 0
      ? [{ start: colon, end: colon, text: " []" }]
      : [];
  return [
    ...brackets,
    { start, end, text: gap + body.join("") + orphanedComments.slice(done).join("") },
  ];
}

export function indentOf(text: string, node: ParsedNode): string {
  return " ".repeat(node.range[0] - lineStartOf(text, node.range[0]));
}

/** The start of the line after a node's last value. Its own range may include comments below. */
function endOfLines(text: string, node: ParsedNode): number {
  if ("items" in node && !node.flow) {
    const last = node.items.at(-1);
    if (last) return endOfLines(text, "key" in last ? (last.value ?? last.key) : last);
  }
  return text.indexOf("\n", Math.max(node.range[1] - 1, node.range[0])) + 1 || text.length;
}

function commentLines({ text, source, comments }: ParsedYaml, start: number, end: number): string {
  const lines = comments
    .filter((comment) => comment.start >= start && comment.start < end)
    .map((comment) => {
      const indent = /^ */.exec(text.slice(lineStartOf(text, comment.start)))?.[0] ?? "";
      return indent + comment.text + lineEnding(source.text, comment.start);
    });
  return lines.join("");
}
