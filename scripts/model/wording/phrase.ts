import { escapeControls } from "../../syntax/text/prose.js";
import type { Type } from "../types.js";

/** Words about a value, in pieces that each output sets its own way: prose, code, a linked type. */
export type Phrase = readonly (string | { readonly code: string; readonly href?: string } | Type)[];

export interface Fact {
  /** Starts with a capital, so that in a comment it is not taken for YAML. */
  readonly label: string;
  readonly phrase: Phrase;
  /** Label and phrase are one sentence, with no colon between them. */
  readonly runsOn?: boolean;
  /** It may be too long to share a line with others. */
  readonly hasOwnLine?: boolean;
}

export function factText({ label, phrase, runsOn }: Fact): string {
  return `${label}${runsOn ? "" : ":"} ${phraseText(phrase)}`.trimEnd();
}

export function phraseText(phrase: Phrase): string {
  return phrase
    .map((piece) =>
      typeof piece === "string" ? piece : "code" in piece ? escapeControls(piece.code) : piece.name,
    )
    .join("");
}

export function codes(texts: readonly string[], separator: string): Phrase {
  const phrases = texts.map((code) => [{ code }]);
  return joined(phrases, separator);
}

export function joined(phrases: readonly Phrase[], separator: string, distinct = true): Phrase {
  const texts = new Set<string>();
  return phrases
    .filter(
      (phrase) =>
        phrase.length > 0 && (!distinct || texts.size < texts.add(phraseText(phrase)).size),
    )
    .flatMap((phrase, index) => (index === 0 ? phrase : [separator, ...phrase]));
}

export function isType(piece: Phrase[number]): piece is Type {
  return typeof piece === "object" && "schema" in piece;
}
