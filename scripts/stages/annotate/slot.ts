import { lineStartOf } from "../../syntax/text/source.js";
import { emptyBlock, isAfterDash, type Block } from "./blocks.js";
import { isBoundToLine } from "./line-kinds.js";
import { withoutMarked } from "./marked-style.js";
import type { CommentOptions } from "./options.js";

/** Where a key's comment goes, or why there is no safe spot for it. */
type Slot = { readonly block: Block; readonly column: number } | { readonly obstacle: string };

export function slotOf(
  text: string,
  blocks: ReadonlyMap<number, Block>,
  keyStart: number,
  style: CommentOptions["style"],
): Slot {
  const lineStart = lineStartOf(text, keyStart);
  const above = blocks.get(lineStart);
  let column = 0;
  while (text[lineStart + column] === " ") column++;
  if (lineStart + column >= keyStart) return { block: above ?? emptyBlock(lineStart), column };

  const prefix = text.slice(lineStart, keyStart);
  if (!isAfterDash(prefix)) return { obstacle: "there is no safe spot for one on its line" };

  // A comment after the dash would separate a directive above from the line that it applies to.
  const last = withoutMarked(above?.lines ?? []).at(-1);
  if (!above || !last || !isBoundToLine(last.text)) {
    return { block: emptyBlock(keyStart, prefix.length), column: prefix.length };
  }
  if (style === "marked") return { block: above, column };
  return { obstacle: "it would separate the directive above the dash from its line" };
}
