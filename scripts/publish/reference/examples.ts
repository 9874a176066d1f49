import { findBlocks, rewrite } from "../../stages/annotate/blocks.js";
import { wouldExtendScalar } from "../../stages/annotate/scalar-guard.js";
import { cached } from "../../syntax/text/cached.js";
import { applyEdits } from "../../syntax/text/edits.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";

/** An example or a snippet. */
export interface Example {
  /** Its path from the project's folder, which is the same on every machine. */
  readonly name: string;
  readonly parsed: ParsedYaml;
  /** It has its page on the site, but gives the reference no excerpts and no variables. */
  readonly unquoted?: boolean;
}

const commentRemovals = cached((parsed: ParsedYaml) =>
  [...findBlocks(parsed).values()]
    .filter((block) => !wouldExtendScalar(parsed.text, block, []))
    .flatMap((block) => rewrite(parsed.text, block, []) ?? []),
);

/** A part of an example without its comment lines, so that an excerpt shows the settings alone. */
export function uncommented({ parsed }: Example, start: number, end: number): string {
  const edits = commentRemovals(parsed)
    .filter((edit) => edit.start >= start && edit.start < end)
    .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return applyEdits(parsed.text.slice(start, end), edits);
}
