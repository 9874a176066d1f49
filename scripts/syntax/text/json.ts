import type { Diagnostic, Location, RefusalCode } from "../../diagnostics/diagnostic.js";
import { Refusal } from "../../diagnostics/refusal.js";
import { locate, type Source } from "./source.js";

/** A string within a JSON file has that file's name, but can be YAML. */
export function isJsonFile({ file, within }: Source): boolean {
  return !within && /\.json$/i.test(file);
}

/** A warning for a `.json` file that was read as YAML, and is not JSON. */
export function notJsonWarnings(source: Source): Diagnostic[] {
  const error = isJsonFile(source) && jsonError(source);
  if (!error) return [];
  const { cause, location } = error;
  const message = `This is not JSON: ${cause}. The file was read as YAML, but a JSON parser will refuse it.`;
  return [{ code: "unchecked", severity: "warning", message, ...location }];
}

/** The refusal of a `.json` file that is not JSON. Undefined for any other. */
export function jsonRefusal(source: Source, code: RefusalCode): Refusal | undefined {
  const error = isJsonFile(source) ? jsonError(source) : undefined;
  return error && new Refusal(code, `Malformed JSON: ${error.cause}.`, error.location);
}

/** Why a text is not JSON, and where it first goes wrong. Undefined if it is JSON. */
function jsonError(source: Source): { cause: string; location: Location } | undefined {
  const { text } = source;
  const message = parseError(text);
  if (message === undefined) return undefined;
  const offset = Math.min(errorOffset(text), text.trimEnd().length);
  const at = (cause: string, place = offset): ReturnType<typeof jsonError> => ({
    cause,
    location: locate(source, place),
  });
  const rest = text.slice(offset);
  if (/^(#|\/[/*])/.test(rest)) return at("comments are not allowed");
  if (/^[\]}]/.test(rest) && text.slice(0, offset).trimEnd().endsWith(","))
    return at("a trailing comma is not allowed");
  if (rest.startsWith("'")) return at("a string needs double quotes");
  if (/^(---|- |[\w"-]+:\s)/.test(text.trimStart()))
    return at("a mapping needs braces, and a list brackets", text.search(/\S/));
  if (message.includes("property name") && /^[\w$]/.test(rest))
    return at("a key needs double quotes");
  return at(message.replace(/( in JSON)? at position .*|, (\.\.\.)?".*/s, ""));
}

/** V8 gives no position for an unexpected token, so then this bisects for the first one. */
function errorOffset(text: string): number {
  const hasBadToken = (length: number): boolean =>
    parseError(text.slice(0, length))?.endsWith("is not valid JSON") === true;
  if (!hasBadToken(text.length))
    return Number(/ at position (\d+)/.exec(parseError(text) ?? "")?.[1] ?? text.length);
  let good = 0;
  let bad = text.length;
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (hasBadToken(middle)) bad = middle;
    else good = middle;
  }
  return good;
}

function parseError(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}
