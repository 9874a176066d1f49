import { locate, sourceOf } from "../../../syntax/text/source.js";

/** A dash whose item begins on a later line. */
const ITEM_START = /^\s*-(\s+#.*)?\s*$/;

/** The lines of the keys that begin at `starts`: their own, their values' and their comments'. */
export function experimentalLines(yaml: string, starts: readonly number[]): Set<number> {
  const source = sourceOf("", yaml);
  const lines = yaml.split("\n");
  const indentAt = (index: number): number => lines[index]?.search(/\S/) ?? -1;
  const isComment = (index: number): boolean => lines[index]?.[indentAt(index)] === "#";
  const found = new Set<number>();

  for (const start of starts) {
    const { line, column } = locate(source, start);
    const [own, margin] = [line - 1, column - 1];
    // In a flow mapping a key shares its line with others.
    if (found.has(own) || !/^[\s-]*$/.test(lines[own]?.slice(0, margin) ?? "")) continue;
    let last = own;
    let next = own + 1;
    for (; next < lines.length; next++) {
      const indent = indentAt(next);
      const isItem = indent === margin && /^\s*-(\s|$)/.test(lines[next] ?? "");
      if (indent > margin || isItem) last = next;
      else if (indent >= 0 && !isComment(next)) break;
    }
    const opensItem = (index: number): boolean =>
      indentAt(index) < margin && ITEM_START.test(lines[index] ?? "");
    let first = own;
    while (indentAt(first) === margin && isComment(first - 1) && indentAt(first - 1) === margin)
      first--;
    if (indentAt(first) === margin && opensItem(first - 1)) first--;
    // It opens a list item, whose other keys would seem to belong to the item before.
    if (indentAt(first) < margin && indentAt(next) === margin) continue;
    for (let index = first; index <= last; index++) found.add(index);
  }
  return found;
}
