import { isAlias, isMap, isScalar, type ParsedNode } from "yaml";
import { unlessRefused } from "../../diagnostics/refusal.js";
import type { Source } from "../text/source.js";
import { parseYaml, type ParsedYaml } from "./parse.js";
import { scan, withLineFeeds } from "./scan.js";

/**
 * Whether a file still holds the same data once its comment lines are changed. A comment can end a
 * block scalar, and around an explicit entry it can change how the `yaml` package nests the tokens.
 * Anywhere else it is white space, and there is nothing to look at.
 */
export function hasSameData(parsed: ParsedYaml, edited: Source): boolean {
  if (parsed.hasExplicitEntry)
    return hasSameTokens(parsed, edited) && hasSameNesting(parsed, edited);
  return !parsed.hasBlockScalar || hasSameTokens(parsed, edited);
}

/** Needs only the lexer, which is much faster than a parse. */
function hasSameTokens({ content }: ParsedYaml, edited: Source): boolean {
  let index = 0;
  let differences = 0;
  scan(withLineFeeds(edited), (lexeme, kind) => {
    if ((kind === "scalar" || kind === "syntax") && lexeme !== content[index++]) differences++;
  });
  return differences === 0 && index === content.length;
}

function hasSameNesting(parsed: ParsedYaml, edited: Source): boolean {
  const outlines = ({ documents }: ParsedYaml): string =>
    documents.map(({ contents }) => outline(contents)).join();
  return unlessRefused(() => outlines(parseYaml(edited))) === outlines(parsed);
}

function outline(node: ParsedNode | null): string {
  if (!node) return "";
  if (isAlias(node) || isScalar(node)) return JSON.stringify(node.source);
  if (!isMap(node)) return `[${node.items.map(outline).join()}]`;
  return `{${node.items.map(({ key, value }) => `${outline(key)}:${outline(value)}`).join()}}`;
}
