import type { Block, Line } from "./blocks.js";
import { isMarked } from "../../syntax/text/mark.js";

/**
 * A comment after a block scalar (`|`, `>`) is what ends it. Take that comment away, and a blank
 * line or a deeper comment below it becomes part of the value.
 */
export function wouldExtendScalar(text: string, block: Block, lines: readonly Line[]): boolean {
  const [old] = block.lines;
  if (!block.closes || !old || lines[0] === old) return false;
  const { header, body } = block.closes;
  const detected = /\d/.test(header) ? undefined : /^( *)[^ \r\n]/m.exec(body)?.[1];
  const contentIndent = detected?.length ?? old.indent.length + 1;
  const isContent = (indent: string): boolean =>
    indent.length >= contentIndent || indent.includes("\t");
  if (lines[0]) return isContent(lines[0].indent);

  const following = /([ \t]*)(#.*)?(\r?\n|$)/y;
  following.lastIndex = block.end;
  for (let line = following.exec(text); line?.[0]; line = following.exec(text)) {
    const [, indent = "", comment] = line;
    if (comment === undefined) {
      if (header.includes("+") || body.trim() === "" || indent !== "") return true;
    } else if (!isMarked(comment)) {
      return isContent(indent);
    }
  }
  return false;
}
