import { stemmer } from "stemmer";

/** How a text and a query are cut into words. Nothing here knows any format. */

/** Chinese and Japanese have no spaces, so each of their characters is a word. */
const WORD =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{M}\p{N}])+/gu;
const CAMEL_BOUNDARY = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;
const MAX_PARTS = 8;

const STOP_WORDS = new Set(
  `a an the i me my we our you your it its is are be am was do does did can could should would will
  how what where which when why who to of for in on at by with from into as and or that this these there
  want need please get make use using set setting change configure specify adjust choose way about only too all some any`.split(
    /\s+/,
  ),
);

/** The reader's word for a thing may not be the writer's. */
const SYNONYMS = [
  "max maximum limit cap most largest",
  "min minimum least lowest smallest",
  "disable off stop never",
  "enable activate",
  "often frequency interval period",
  "delay wait",
  "url uri address endpoint",
  "remove drop exclude omit skip ignore",
  "send sent export",
  "many count number",
  "long length",
  "big large size",
  "hide mask redact",
  "cert certificate",
  "auth authentication credentials",
  "config configuration",
  "env environment",
  "folder directory",
  "label tag attribute",
].map((group) => group.split(" "));

/** In "enable logging", the verb says less about what is sought than the noun. */
const VERBS = new Set("enable add turn remove show keep put give write send stop".split(" "));

export function weightOf(word: string): number {
  return VERBS.has(word) ? 0.6 : 1;
}

export function synonymsOf(word: string): string[] {
  const isSame = (other: string): boolean => stemOf(other) === stemOf(word);
  return SYNONYMS.find((group) => group.some(isSame))?.filter((other) => !isSame(other)) ?? [];
}

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];
export const partsOf = (text: string): string[] =>
  wordsOf(text).flatMap((word) => word.split(CAMEL_BOUNDARY));
export const normalized = (text: string): string => wordsOf(text).join("").toLowerCase();

/** Porter's stemmer keeps `sampler` apart from `sampling`, and `exporter` not from `export`. */
export function stemOf(word: string): string {
  return stemmer(word).replace(/(?<=\p{L}{4})[eo]r$/u, "");
}

/** `BatchSpanProcessor` is also found as `SpanProcessor`, and by each of its words. */
export function termsOf(text: string): string[] {
  return wordsOf(text).flatMap((word) => {
    const parts = word.split(CAMEL_BOUNDARY);
    const tails = parts
      .slice(0, Math.min(MAX_PARTS, parts.length - 1))
      .map((_, index) => parts.slice(index).join(""));
    return [...tails, ...parts];
  });
}

/** The words of a query without stop words. `on` is one, but not in `always_on`. */
export function keywordsOf(query: string, isInAName: (word: string) => boolean): string[] {
  const keywords = query.split(/\s+/).filter((part) => !STOP_WORDS.has(normalized(part)));
  const words = partsOf(keywords.length > 0 ? keywords.join(" ") : query).map((word) =>
    word.toLowerCase(),
  );
  // `times out` is one word in a name.
  const joined = (at: number): string | undefined => {
    const [word = "", next = ""] = words.slice(at, at + 2);
    return at >= 0 && /^(out|up|back)$/.test(next)
      ? [word + next, stemOf(word) + next].find(isInAName)
      : undefined;
  };
  return [...new Set(words.flatMap((word, at) => joined(at) ?? (joined(at - 1) ? [] : word)))];
}
