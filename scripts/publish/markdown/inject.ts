import { Refusal } from "../../diagnostics/refusal.js";
import { lineEnding, locate, type Source } from "../../syntax/text/source.js";

const START = "<!-- confdoc:start -->";
const END = "<!-- confdoc:end -->";

/** Also matches code blocks and spans, so that a marker inside one is skipped. */
const CODE_OR_MARKER =
  /^[ \t>]*(?<fence>`{3,}(?=[^`\n]*$)|~{3,})[^]*?^[ \t>]*\k<fence>[`~]*[ \t]*$|\\.|(?<ticks>`+)(?!`).*?(?<!`)\k<ticks>(?!`)|<!-- confdoc:(?:start|end) -->/gm;

/** The file with `part` between its two markers, in the file's own line endings. */
export function inject(source: Source, part: string): string {
  const { text } = source;
  const [start, end] = betweenMarkers(source);
  const between = `\n\n${part}\n`.replaceAll("\n", lineEnding(text, start));
  return text.slice(0, start) + between + text.slice(end);
}

/** What stands between the file's two markers. */
export function injected(source: Source): string {
  return source.text.slice(...betweenMarkers(source));
}

export function hasMarker({ text }: Source): boolean {
  return [...text.matchAll(CODE_OR_MARKER)].some(([match]) => match === START || match === END);
}

function betweenMarkers(source: Source): [start: number, end: number] {
  const found = [...source.text.matchAll(CODE_OR_MARKER)];
  const only = (marker: string): number => {
    const [first, second] = found.filter(([match]) => match === marker);
    if (first && !second) return first.index;
    const message = second
      ? `The marker ${marker} appears here a second time.`
      : `The marker ${marker} is missing. The reference goes between ${START} and ${END}.`;
    const location = second ? locate(source, second.index) : { file: source.file };
    throw new Refusal("bad-markers", message, location);
  };
  const start = only(START) + START.length;
  const end = only(END);
  if (end < start) {
    throw new Refusal("bad-markers", `${END} comes before ${START}.`, locate(source, end));
  }
  return [start, end];
}
