import { CST, Lexer } from "yaml";
import { Refusal } from "../../diagnostics/refusal.js";
import { locate, type Source } from "../text/source.js";

/** A signal is a control character from the lexer to the parser, and not part of the text. */
type LexemeKind = "scalar" | "syntax" | "comment" | "space" | "signal";

export function scan(text: string, visit: (lexeme: string, kind: LexemeKind) => void): void {
  let atScalar = false;
  for (const lexeme of new Lexer().lex(text)) {
    visit(lexeme, atScalar ? "scalar" : kindOf(lexeme));
    atScalar = !atScalar && lexeme === CST.SCALAR;
  }
}

function kindOf(lexeme: string): LexemeKind {
  switch (lexeme[0]) {
    case "#":
      return "comment";
    case " ":
    case "\t":
    case "\r":
    case "\n":
      return "space";
    case CST.SCALAR:
    case CST.DOCUMENT:
      return "signal";
    default:
      return "syntax";
  }
}

/** YAML ends a line at a lone carriage return, but the `yaml` package, like others, does not. */
export function withLineFeeds(source: Source): string {
  const lone = source.text.search(/\r(?!\n)/);
  if (lone < 0) return source.text;
  if (!source.text.includes("\n")) return source.text.replaceAll("\r", "\n");
  const message =
    "This carriage return has no line feed after it, and YAML parsers disagree on whether it ends the line. Remove it.";
  throw new Refusal("malformed-yaml", message, locate(source, lone));
}
