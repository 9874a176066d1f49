import {
  SCALAR_STYLE,
  type AliasEvent,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";

/**
 * js-yaml and the `yaml` package disagree in corners of the syntax, where each has faults of its
 * own. A file's result must not depend on its reader, so the quick reader stops at those corners.
 * The tests have an example of each.
 */
export class UnusualYaml extends Error {}

export function requireUsual(isUsual: boolean): asserts isUsual {
  if (!isUsual) throw new UnusualYaml();
}

const UNUSUAL_TEXT = [
  // A directive, the end of a document, or a byte-order mark after the start.
  /(?:^|\n)(?:%|\.\.\.)|\uFEFF/,
  // What would be a document's marker, but for the white space before it.
  /(?:^[ \t]|\n\t)[ \t]*(?:---|\.\.\.)/,
  // A tab on a blank last line.
  /\n *\t[ \t]*$/,
];

export function requireUsualText(text: string): void {
  requireUsual(!UNUSUAL_TEXT.some((pattern) => pattern.test(text)));
}

const SPACES = /[ \t]*/y;
const COLON = / *:/y;
const FIRST_ON_LINE = /(?<=\n *)/y;
/** These four pass over white space and comments. */
const TO_DASH = /\s*(?:#[^\n]*\n\s*)*(?:(?<![^\n])---|-(?!\S))[ \t]*/y;
const TO_BRACKET = /[\s,]*(?:#[^\n]*\n[\s,]*)*[\]}]/y;
const TO_TAB = /[ \r\n]*(?:#[^\n]*\n[ \r\n]*)*\t/y;
const TO_BLOCK_HEADER = /[^#|>]*(?:#[^\n]*\n[^#|>]*)*/y;
const TAB_INDENT = / *\t/y;
/** A block scalar's header that gives its indentation or keeps its last lines: `|2` or `|+`. */
const EXACT_HEADER = /.-?[+\d]/y;

/** Follows the events through the text, and gives each node the offset that `yaml` would. */
export class Cursor {
  /** The end of the last token so far. */
  private end = 0;
  /** That token is a key's colon, an anchor or a tag, so an empty value stands right after it. */
  private expectsValue = false;

  constructor(private readonly text: string) {}

  open({ start }: MappingEvent | SequenceEvent, isFlow: boolean): void {
    // The mapping in `[a: 1]` has no brackets.
    requireUsual(!isFlow || this.text[start] === "[" || this.text[start] === "{");
    this.moveTo(isFlow ? start + 1 : start);
  }

  closeFlow({ start }: MappingEvent | SequenceEvent, isOutermost: boolean): void {
    this.moveTo(this.after(TO_BRACKET, this.end));
    // Between brackets, `yaml` can stop at a comment in the first column.
    requireUsual(!isOutermost || !this.text.slice(start, this.end).includes("\n#"));
  }

  /** The name of its anchor. */
  alias({ anchorStart, anchorEnd }: AliasEvent): string {
    this.moveTo(anchorEnd);
    return this.text.slice(anchorStart, anchorEnd);
  }

  properties(event: ScalarEvent | MappingEvent | SequenceEvent): { anchor?: string; tag?: string } {
    const { anchorStart, anchorEnd, tagStart, tagEnd } = event;
    const anchor = anchorStart < 0 ? undefined : this.text.slice(anchorStart, anchorEnd);
    const tag = tagStart < 0 ? undefined : this.text.slice(tagStart, tagEnd);
    const starts = [anchorStart - "&".length, tagStart].filter((start) => start >= 0);
    const end = Math.max(anchorEnd, tagEnd);
    requireUsual(!starts.some((start) => this.isBelowComment(start)));
    requireUsual(!this.text.slice(this.end, end).includes("\t"));
    requireUsual(/\s/.test(this.text.charAt(end)));
    requireUsual(tag === undefined || /^!!?[\w.:/-]+$/.test(tag));
    this.moveTo(end, true);
    return { anchor, tag };
  }

  /** A usual key is a short scalar without an anchor or a tag, on one line with its colon. */
  key(event: ScalarEvent, isAfterBlockList: boolean): number {
    const quote = event.style === SCALAR_STYLE.PLAIN ? 0 : 1;
    const start = event.valueStart - quote;
    const end = event.valueEnd + quote;
    requireUsual(event.anchorStart < 0 && event.tagStart < 0 && start >= 0 && !isBlock(event));
    requireUsual(event.fast || !/\n|\\U/.test(this.text.slice(start, end)));
    // js-yaml takes the `b` of `- [] b: 1` for the next key of the mapping that holds the list.
    if (isAfterBlockList) this.after(FIRST_ON_LINE, start);
    this.moveTo(this.text[end] === ":" ? end + 1 : this.after(COLON, end), true);
    requireUsual(this.end - start < 1000);
    return start;
  }

  scalar(event: ScalarEvent, inFlow: boolean): number {
    if (event.valueStart < 0) {
      requireUsual(!inFlow);
      this.moveTo(this.after(this.expectsValue ? SPACES : TO_DASH, this.end));
      requireUsual(!this.isAt(TO_TAB, this.end));
      return this.end;
    }
    if (isBlock(event)) return this.blockScalar(event);
    const quote = event.style === SCALAR_STYLE.PLAIN ? 0 : 1;
    const start = event.valueStart - quote;
    const end = event.valueEnd + quote;
    requireUsual(inFlow || !this.isBelowComment(start));
    // A tab among folded lines, a code point that may be too high, or a blank line after a `\`.
    requireUsual(event.fast || !/\t|\\U(?!000)|\\\r?\n *\r?\n/.test(this.text.slice(start, end)));
    this.moveTo(end);
    return start;
  }

  private blockScalar({ valueStart, valueEnd }: ScalarEvent): number {
    const start = this.after(TO_BLOCK_HEADER, this.end);
    const body = this.text.slice(valueStart, valueEnd);
    // The two differ on last lines that hold only spaces.
    const blankEnd = this.isAt(EXACT_HEADER, start) ? /^\s*$|\n +(?:\r?\n)*$/ : /\n +$/;
    requireUsual(!blankEnd.test(body));
    requireUsual(!this.isBelowComment(start) && !this.isAt(TAB_INDENT, valueEnd));
    this.moveTo(valueEnd);
    return start;
  }

  /** To `yaml`, a comment between a key and its scalar can change the indentation that is needed. */
  private isBelowComment(start: number): boolean {
    return start > this.end + 2 && /#[^#\n]*\n\s*$/.test(this.text.slice(this.end, start));
  }

  private moveTo(end: number, expectsValue = false): void {
    this.end = end;
    this.expectsValue = expectsValue;
  }

  private isAt(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.text);
  }

  private after(pattern: RegExp, offset: number): number {
    requireUsual(this.isAt(pattern, offset));
    return pattern.lastIndex;
  }
}

function isBlock({ style }: ScalarEvent): boolean {
  return style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK;
}
