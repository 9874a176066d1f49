import { isNode, visit } from "yaml";
import { lineStartOf } from "../../syntax/text/source.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";

/** Comment lines that follow each other, with no blank line between them. */
export interface CommentBlock {
  readonly start: number;
  /** Where the line after it starts. */
  end: number;
  /** It starts after a list's dash, as in `- # -- text`. */
  readonly isAfterDash: boolean;
  readonly lines: { readonly text: string; readonly offset: number; readonly column: number }[];
}

export function commentBlocks({ comments, text }: ParsedYaml): CommentBlock[] {
  const blocks: CommentBlock[] = [];
  for (const { start: offset, text: comment } of comments) {
    const start = lineStartOf(text, offset);
    const before = text.slice(start, offset);
    if (!/^\s*(-\s+)*$/.test(before)) continue;
    const isAfterDash = before.includes("-");
    const line = { text: comment.trimEnd(), offset, column: before.length };
    const end = text.indexOf("\n", offset) + 1 || text.length;
    const last = blocks.at(-1);
    if (last?.end === start && !isAfterDash) {
      last.lines.push(line);
      last.end = end;
    } else {
      blocks.push({ start, end, isAfterDash, lines: [line] });
    }
  }
  return blocks;
}

/**
 * Gives the comment lines that belong to the key or dash at an offset. They are those that Go's YAML
 * parser hands to helm-docs, so they can reach over blank lines.
 */
export function linesAbove(
  text: string,
  blocks: readonly CommentBlock[],
): (offset: number) => string[] {
  const byLastLine = new Map(blocks.map((block) => [lineStartOf(text, block.end - 1), block]));

  return (offset) => {
    const keyLine = lineStartOf(text, offset);
    // In `a: {b: 1}`, the comment above is about `a` alone.
    if (!/^\s*([?&!]\S*\s+)*$/.test(text.slice(keyLine, offset))) return [];

    const above: CommentBlock[] = [];
    let top = keyLine;
    /** The last line of YAML before the comments. */
    let previous: string | undefined;
    while (top > 0 && previous === undefined) {
      const start = lineStartOf(text, top - 1);
      const block = byLastLine.get(start);
      if (block) above.unshift(block);
      if (block?.isAfterDash) return above.flatMap(({ lines }) => lines.map((line) => line.text));
      if (!block && text.slice(start, top).trim()) previous = text.slice(start, top).trimEnd();
      else top = block?.start ?? start;
    }

    const isApart = (block: CommentBlock): boolean => block.end !== keyLine;
    const own = above.filter((block) =>
      // The file's heading belongs to no key.
      previous === undefined
        ? !isApart(block)
        : !(isApart(block) && block.start === top && isFootOf(previous, block)),
    );
    const lines = own.flatMap((block) => block.lines);
    const first = lines.findIndex(
      (line) => !isUnder(previous ?? "", line.column, offset - keyLine),
    );
    return first < 0 ? [] : lines.slice(first).map((line) => line.text);
  };
}

/** The column of a line's key, which is past the dashes of its lists. */
const columnOf = (line: string): number => /^\s*(-\s+(?=.*:(\s|$)))*/.exec(line)?.[0].length ?? 0;

/** Whether a block between a line and a blank line belongs to that line, as Go's parser has it. */
function isFootOf(line: string, { lines }: CommentBlock): boolean {
  const endsInValue = !/^---|^[^#]*:(\s+#.*)?$/.test(line);
  return endsInValue || (lines[0]?.column ?? 0) < columnOf(line);
}

/** Whether a comment is indented under the mapping that ends at `line`, and not above the next key. */
function isUnder(line: string, column: number, keyColumn: number): boolean {
  const isEmpty = columnOf(line) === keyColumn && /(:|\{\}|\[\])(\s+#.*)?$/.test(line);
  return column > keyColumn && (columnOf(line) > keyColumn || isEmpty);
}

/** For each list, by its offset, where its items start: at their dashes, if they have any. */
export function itemOffsets({ documents }: ParsedYaml): Map<number, number[]> {
  const offsets = new Map<number, number[]>();
  for (const document of documents) {
    visit(document, {
      Seq(_, { range, srcToken, items }) {
        const dashes =
          srcToken?.type === "block-seq"
            ? srcToken.items.flatMap(({ start }) => start.filter((t) => t.type === "seq-item-ind"))
            : undefined;
        offsets.set(
          range?.[0] ?? 0,
          dashes?.map(({ offset }) => offset) ??
            items.map((item) => (isNode(item) ? (item.range?.[0] ?? 0) : 0)),
        );
      },
    });
  }
  return offsets;
}
