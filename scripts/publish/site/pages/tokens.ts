import { typed } from "../../../syntax/yaml/core-schema.js";
import { scan } from "../../../syntax/yaml/scan.js";

type Kind = "key" | "string" | "literal" | "comment" | "anchor" | "punctuation" | "space";

export interface Token {
  readonly start: number;
  readonly text: string;
  readonly kind: Kind;
}

/** Splits a text with the parser's own lexer. It need not be well-formed, as an excerpt is not. */
export function tokensOf(text: string): Token[] {
  const tokens: { start: number; text: string; kind: Kind }[] = [];
  let start = 0;
  let last: (typeof tokens)[number] | undefined;
  let inBlockScalar = false;
  scan(text, (lexeme, lexed) => {
    if (lexed === "signal" || !text.startsWith(lexeme, start)) return;
    const plain = lexed === "scalar" && !inBlockScalar && typeof typed(lexeme) !== "string";
    const kind = lexed === "syntax" ? syntaxKind(lexeme) : lexed === "scalar" ? "string" : lexed;
    const token: (typeof tokens)[number] = { start, text: lexeme, kind: plain ? "literal" : kind };
    const isColon = lexed === "syntax" && lexeme === ":";
    if (isColon && (last?.kind === "string" || last?.kind === "literal")) last.kind = "key";
    if (kind !== "space" || lexeme.includes("\n")) last = inBlockScalar ? undefined : token;
    if (lexed === "syntax" || lexed === "scalar") {
      inBlockScalar = lexed === "syntax" && /^[|>]/.test(lexeme);
    }
    tokens.push(token);
    start += lexeme.length;
  });
  return [...tokens, { start, text: text.slice(start), kind: "space" }];
}

function syntaxKind(lexeme: string): Kind {
  if (/^["']/.test(lexeme)) return "string";
  return /^[&*!]/.test(lexeme) ? "anchor" : "punctuation";
}
