import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import type { Model } from "../../model/model.js";
import { extend } from "../../syntax/text/path.js";
import { applyEdits, type Edit } from "../../syntax/text/edits.js";
import { isMarked } from "../../syntax/text/mark.js";
import { lineEnding, lineStartOf, locate } from "../../syntax/text/source.js";
import { refuseDuplicate } from "../../syntax/yaml/audit.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";
import { hasSameData } from "../../syntax/yaml/same-data.js";
import { findBlocks, rewrite, type Block, type Line } from "./blocks.js";
import { nothingDescribed, versionWarnings } from "./cautions.js";
import { Insertions } from "./insertions.js";
import { visitKeys, type Key } from "./keys.js";
import { isReserved } from "./line-kinds.js";
import { markedLines, withoutMarked } from "./marked-style.js";
import type { CommentOptions } from "./options.js";
import { toolBlockStart, ToolTexts } from "./other-tools.js";
import { plainLines } from "./plain-style.js";
import { wouldExtendScalar } from "./scalar-guard.js";
import { scopeOf } from "./scope.js";
import { slotOf } from "./slot.js";
import type { CommentText } from "./comment-text.js";
import { describeKey, CommentPlanner } from "./comment-planner.js";

export interface AnnotateOptions extends CommentOptions {
  /** Removes generated comments, and adds none. */
  readonly strip?: boolean;
  /** The dot path of the configuration, in a file that holds more. */
  readonly at?: string;
  /** The format's version. A file that states another major version gets a warning. */
  readonly version?: string;
  /** Called for each key, in the order of the file. */
  readonly trace?: (key: Key) => void;
}

export interface Annotated {
  /** Without the byte-order mark, like `Source.text`. */
  readonly text: string;
  readonly edits: readonly Edit[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Brings a file's generated comments up to date, and changes nothing else. */
export function annotate(parsed: ParsedYaml, model: Model, options: AnnotateOptions): Annotated {
  const { source } = parsed;
  refuseDuplicate(source, parsed.duplicate);
  const blocks = findBlocks(parsed);
  const planner = new CommentPlanner(options);
  const tools = new ToolTexts(parsed);
  const insertions = new Insertions();
  const restyle = options.style === "plain" ? plainLines : markedLines;
  const edits: Edit[] = [];
  const scope = scopeOf(parsed, model, options.at);
  const diagnostics = options.strip
    ? scope.diagnostics.filter(({ severity }) => severity === "error")
    : [...scope.diagnostics, ...versionWarnings(source, scope, options.version)];
  const keys = { all: 0, inFlow: 0, described: 0 };

  function leaveAlone(offset: number, message: string, path?: string): void {
    const location = { ...locate(source, offset), ...(path && { path }) };
    diagnostics.push({ code: "left-alone", severity: "warning", message, ...location });
  }

  function replaceLines(block: Block, lines: Line[]): void {
    if (wouldExtendScalar(parsed.text, block, lines)) {
      lines.unshift(...block.lines.slice(0, 1));
      leaveAlone(
        block.start,
        "This comment is kept: without it, the block scalar above would continue.",
      );
    }
    const edit = rewrite(parsed.text, block, lines);
    if (edit) edits.push(edit);
  }

  /** In the file of defaults, a key's description may come from a comment further up. */
  function isOwnComment({ place, name, start }: Key): boolean {
    const described = model.defaults?.source.text === source.text && place.describe(name);
    if (!described || !("location" in described) || place.behaviorOf(name)) return false;
    return described.location.line === locate(source, start).line;
  }

  function comment(key: Key): void {
    options.trace?.(key);
    keys.all++;
    keys.inFlow += Number(key.inFlow);
    if (key.inFlow) return;
    const candidate = slotOf(parsed.text, blocks, key.start, options.style);
    const isFenced = "block" in candidate && tools.isFenced(candidate.block.start);
    const slot = isFenced
      ? { obstacle: "the @schema block above it has a blank line in it" }
      : candidate;
    const keyColumn = "column" in slot ? slot.column : 0;
    const isDescribedElsewhere = (prose: string, content: CommentText): boolean => {
      const line = lineStartOf(parsed.text, key.start);
      const above = blocks.get(line)?.lines ?? [];
      const start = toolBlockStart(above, { indent: " ".repeat(keyColumn), content });
      return (
        isOwnComment(key) ||
        tools.haveText(prose, extend(key.place.path, key.name), line, above.slice(start))
      );
    };
    const wanted = planner.for(key, keyColumn, tools.isEmpty ? undefined : isDescribedElsewhere);
    if (!wanted) return;
    keys.described++;
    if ("obstacle" in slot) {
      const path = extend(key.place.path, key.name);
      const message = `${path} gets no comment: ${slot.obstacle}.`;
      if (wanted.action === "describe") leaveAlone(key.start, message, path);
      return;
    }
    const { block, column } = slot;
    // A fast path: in an up-to-date file, most keys have exactly their comment above them.
    if (wanted.action === "describe" && isUpToDate(block, wanted.content, column)) {
      blocks.delete(block.end);
      return;
    }
    // Plain style would overwrite the author's comment. A mere `title` is not worth that.
    const isAuthors = ({ text }: Line): boolean =>
      !wanted.content.known.has(text.trimEnd()) && !isReserved(text) && !isMarked(text);
    if (options.style === "plain" && describeKey(key)?.isBorrowed && block.lines.some(isAuthors))
      return;
    const ending = lineEnding(source.text, key.start);
    if (block.lines.length > 0) {
      blocks.delete(block.end);
      const pinned = (block.dashColumn ?? block.closes) === undefined ? undefined : block.lines[0];
      const [indent, atTop] = [" ".repeat(column), block.start === 0];
      const request = { ...wanted, indent, ending, atTop, pinned };
      replaceLines(block, restyle(block.lines, request));
    } else if (wanted.action === "describe") {
      edits.push(insertions.at(block, wanted.content, column, ending));
    }
  }

  visitKeys(parsed, model, comment, scope);
  // Around an embedded configuration, marked comments may be another format's.
  const isInScope = ({ start, end }: Block): boolean =>
    scope.isWhole ||
    (options.strip === true && options.at === undefined) ||
    scope.roots.some(
      ({ node }) => node && end >= lineStartOf(parsed.text, node.range[0]) && start < node.range[1],
    );
  for (const orphan of blocks.values())
    if (isInScope(orphan)) replaceLines(orphan, withoutMarked(orphan.lines));
  const lacksExplanation = !scope.isWhole && scope.diagnostics.length === 0;
  if ((keys.all > 0 || lacksExplanation) && keys.described === 0 && !options.strip) {
    diagnostics.push(nothingDescribed(parsed, model, keys.all > 0 && keys.inFlow === keys.all));
  }

  if (edits.length === 0) return { text: source.text, edits, diagnostics };
  edits.sort((a, b) => a.start - b.start);
  const text = applyEdits(source.text, edits);
  if (!hasSameData(parsed, { ...source, text })) {
    const message = "Changing the comments would change the data too, so the file is unchanged.";
    throw new Refusal("unsafe-edit", message, { file: source.file });
  }
  return { text, edits, diagnostics };
}

function isUpToDate({ lines }: Block, { prose, facts }: CommentText, column: number): boolean {
  const isWanted = ({ indent, text }: Line, index: number): boolean =>
    indent.length === column &&
    !indent.includes("\t") &&
    text === (prose[index] ?? facts[index - prose.length]);
  return lines.length > 0 && lines.length === prose.length + facts.length && lines.every(isWanted);
}
