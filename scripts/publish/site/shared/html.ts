import { cached } from "../../../syntax/text/cached.js";

/** Markup that is safe on a page. Any other string that reaches one is escaped. */
export interface Html {
  readonly markup: string;
}

export type Content = Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Partial<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** HTML's special characters, those that a parser would alter, and bidirectional controls. */
const SPECIAL = /[&<>"\u202a-\u202e\u2066-\u2069]|(?![\t\n])[\p{Cc}\p{Cs}]/gu;

const FITS_A_PHONE = 24;

/** A template whose values are text, unless they are `Html`. Attributes take double quotes. */
export function html(template: TemplateStringsArray, ...values: readonly Content[]): Html {
  let markup = "";
  unindented(template).forEach((piece, index) => (markup += piece + markupOf(values[index])));
  return { markup };
}

export function markupOf(content: Content): string {
  if (content === false || content === undefined) return "";
  if (typeof content !== "object") return String(content).replace(SPECIAL, escaped);
  return "markup" in content ? content.markup : content.map(markupOf).join("");
}

/** An attribute with a space after it, or nothing. */
export function attribute(name: string, value: string | boolean | undefined): Html {
  if (value === undefined || value === false) return { markup: "" };
  return { markup: value === true ? `${name} ` : `${name}="${markupOf(value)}" ` };
}

/** Marks an element as one that the switch hides. */
export function experimentalIf(isExperimental: boolean | undefined): Html {
  return attribute("data-experimental", isExperimental);
}

export function separated(items: readonly Content[], separator: Content): Content {
  return items.map((item, index) => [index > 0 && separator, item]);
}

/** A name or a path. If it is too long for a phone, it may wrap before a dot or between words. */
export function breakable(name: string): Content {
  if (name.length <= FITS_A_PHONE) return name;
  const breakPoints = name.startsWith(".")
    ? /(?<=[^\\])(?=\.)/
    : /(?<=[/_])|(?=\.)|(?<=[a-z])(?=[A-Z])/;
  return separated(name.split(breakPoints), html`<wbr />`);
}

/** Whether a page shows this text with no character changed. */
export function showsAsItself(text: string): boolean {
  return (text.match(SPECIAL) ?? []).every((found) => found in ENTITIES);
}

function escaped(found: string): string {
  return ENTITIES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Prettier lays the templates out for reading, and a site would carry that on every page. */
const unindented = cached((template: TemplateStringsArray): readonly string[] =>
  template.map((piece) => piece.replace(/\n\s*(>)?/g, (_, end?: string) => end ?? "\n")),
);

/** A key may be empty or blank, and a link must still have something to show. */
export function visibleName(name: string): string {
  return name.trim() ? name : JSON.stringify(name);
}
