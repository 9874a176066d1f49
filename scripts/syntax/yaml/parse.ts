import { Composer, isScalar, Parser, type Document } from "yaml";
import { MAX_DEPTH, tooDeep } from "../text/limits.js";
import { locate, type Source } from "../text/source.js";
import { audit, type Audit } from "./audit.js";
import { scan, withLineFeeds } from "./scan.js";
import { syntaxRefusal } from "./syntax-error.js";
import { refuseTomlName, refuseTomlText } from "./toml.js";

export interface ParsedYaml extends Audit {
  readonly source: Source;
  /** The source's text with a line feed in every line ending. Offsets are the same in both. */
  readonly text: string;
  readonly documents: readonly Document.Parsed[];
  readonly comments: readonly Comment[];
  /** Every token that is neither a comment nor white space. */
  readonly content: readonly string[];
  readonly hasBlockScalar: boolean;
  /** It has a `?`, or a `:` with a space before it. */
  readonly hasExplicitEntry: boolean;
}

interface Comment {
  readonly start: number;
  readonly text: string;
  /** The block scalar that this comment ends. Without the comment, the scalar could continue. */
  readonly closes: BlockScalar | undefined;
}

export interface BlockScalar {
  readonly header: string;
  readonly body: string;
}

const OPTIONS = {
  schema: "core",
  merge: false,
  resolveKnownTags: false,
  keepSourceTokens: true,
  // The package's check is quadratic; `audit` has a linear one.
  uniqueKeys: false,
} as const;

/** Parses a stream of documents once, or refuses one that is malformed or past a limit. */
export function parseYaml(source: Source): ParsedYaml {
  refuseTomlName(source);
  const text = withLineFeeds(source);
  const parser = new Parser();
  const composer = new Composer(OPTIONS);
  const documents: Document.Parsed[] = [];
  const comments: Comment[] = [];
  const content: string[] = [];
  let hasBlockScalar = false;
  let hasExplicitEntry = false;
  let afterSpace = false;
  let closes: BlockScalar | undefined;

  scan(text, (lexeme, kind) => {
    if (kind === "comment") {
      comments.push({ start: parser.offset, text: lexeme, closes });
      closes = undefined;
    } else if (kind !== "space") {
      const inBlockScalar = kind === "scalar" && parser.stack.at(-1)?.type === "block-scalar";
      closes = inBlockScalar ? { header: content.at(-1) ?? "", body: lexeme } : undefined;
      hasBlockScalar ||= inBlockScalar;
      hasExplicitEntry ||= lexeme === "?" || (lexeme === ":" && afterSpace);
      if (kind !== "signal") content.push(lexeme);
    }
    afterSpace = kind === "space";
    for (const token of parser.next(lexeme)) documents.push(...composer.next(token));
    // Stops before the parser's recursion can overflow. The stack also holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(locate(source, parser.offset));
  });
  for (const token of parser.end()) documents.push(...composer.next(token));
  documents.push(...composer.end(true, text.length));

  const error = documents.find((document) => document.errors.length > 0)?.errors[0];
  const top = documents[0]?.contents;
  if (error || (isScalar(top) && top.type === "PLAIN")) refuseTomlText(source);
  if (error) throw syntaxRefusal(source, error);
  return {
    source,
    text,
    documents,
    comments,
    content,
    hasBlockScalar,
    hasExplicitEntry,
    ...audit(source, documents),
  };
}
