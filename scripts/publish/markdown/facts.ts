import type { Type } from "../../model/types.js";
import type { Fact, Phrase } from "../../model/wording/phrase.js";
import { markdown } from "../reference/description.js";
import { code, escape, link } from "./syntax.js";

/** `nameOf` writes a type's name, which is a link where the type has an entry. */
type NameOf = (type: Type) => string;

export function factMarkdown({ label, phrase, runsOn }: Fact, nameOf: NameOf): string {
  return `${label}${runsOn ? "" : ":"} ${phraseMarkdown(phrase, nameOf)}`.trimEnd();
}

export function phraseMarkdown(pieces: Phrase, nameOf: NameOf): string {
  return pieces
    .map((piece) => {
      if (typeof piece === "string") return escape(piece);
      if (!("code" in piece)) return nameOf(piece);
      return piece.href === undefined
        ? code(piece.code)
        : link(code(piece.code), markdown.normalizeLink(piece.href));
    })
    .join("");
}
