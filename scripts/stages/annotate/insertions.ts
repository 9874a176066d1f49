import type { Edit } from "../../syntax/text/edits.js";
import { rewrite, type Block } from "./blocks.js";
import { linesFor } from "./request.js";
import type { CommentText } from "./comment-text.js";

/**
 * Comments for keys that have none yet, which both styles insert alike. A large file repeats the
 * same few, so each is built once.
 */
export class Insertions {
  private readonly known = new Map<CommentText, Map<string, string>>();

  at(block: Block, content: CommentText, column: number, ending: string): Edit {
    let texts = this.known.get(content);
    if (!texts) this.known.set(content, (texts = new Map<string, string>()));
    const layout = `${block.dashColumn === undefined ? "" : "-"}${column}${ending}`;
    let text = texts.get(layout);
    if (text === undefined) {
      const indent = " ".repeat(column);
      const lines = linesFor([...content.prose, ...content.facts], { indent, ending });
      texts.set(layout, (text = rewrite("", block, lines)?.text ?? ""));
    }
    return { start: block.start, end: block.start, text };
  }
}
