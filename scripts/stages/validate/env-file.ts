import { Refusal } from "../../diagnostics/refusal.js";
import { locate, type Source } from "../../syntax/text/source.js";

// Compose takes a no-break space, `\xa0`, for a space.
const NAME = /(?:export[ \t\xa0]+)?([\w.-]+)/;
const DOUBLE_QUOTED = /"((?:\\[^]|[^"\\])*)"/;
/** `\'` is a quote, unless the line can only be read with the backslash as itself: `'C:\'`. */
const SINGLE_QUOTED = /'((?:\\[^]|[^'\\])*|[^']*)'/;
const UNQUOTED = /(?!["'\s]|(?<= )#)(.+?)(?=[ \t\xa0]*(?: #|\n|$))|(?=[#\n]|$)/;
const VALUE = [DOUBLE_QUOTED, SINGLE_QUOTED, UNQUOTED].map(({ source }) => source).join("|");
/** Within a value that has no quotes, a `#` starts a comment only after a space. */
const END = /[ \t\xa0]*(?:#.*)?(?:\n|$)/;
const ESCAPES: Partial<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/**
 * Reads `NAME=value` and `NAME: value` as Docker Compose does, but expands nothing. Node's parser
 * and dotenv skip a line that they cannot read, and cut a value at any `#`. With either, confdoc
 * would validate another configuration than the one that runs.
 */
export function readEnvFile(source: Source): Record<string, string> {
  const text = source.text.replace(/\r\n?/g, "\n");
  const variables = new Map<string, string>();
  const line = new RegExp(
    `[ \\t\\xa0]*(?:${NAME.source}(?:[ \\t\\xa0]*([=:])[ \\t\\xa0]*(?:${VALUE})|(?!\\S)))?${END.source}`,
    "y",
  );
  for (let offset = 0; offset < text.length; offset = line.lastIndex) {
    const found = line.exec(text);
    if (!found) {
      const message = "This line is not NAME=value, or a quote in it is not closed.";
      throw new Refusal("malformed-env-file", message, locate({ ...source, text }, offset));
    }
    const [, name, separator, double, single, unquoted] = found;
    const quoted =
      double?.replace(/\\([nrt"\\$])/g, (_, c: string) => ESCAPES[c] ?? c) ??
      single?.replaceAll("\\'", "'");
    // A bare name passes on what the environment has.
    if (name && separator) variables.set(name, quoted ?? unquoted ?? "");
  }
  return Object.fromEntries(variables);
}
