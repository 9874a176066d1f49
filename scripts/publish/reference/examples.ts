import { findBlocks, rewrite } from "../../stages/annotate/blocks.js";
import { wouldExtendScalar } from "../../stages/annotate/scalar-guard.js";
import { applyEdits } from "../../syntax/text/edits.js";
import { parseYaml, type ParsedYaml } from "../../syntax/yaml/parse.js";

/** An example or a snippet. */
export interface Example {
  /** Its path from the project's folder, which is the same on every machine. */
  readonly name: string;
  readonly parsed: ParsedYaml;
  /** It has its page on the site, but gives the reference no excerpts and no variables. */
  readonly unquoted?: boolean;
}

/** An example without its comment lines, so that an excerpt shows the settings alone. */
export function uncommented({ name, parsed }: Example): Example {
  const blocks = [...findBlocks(parsed).values()].filter(
    (block) => !wouldExtendScalar(parsed.text, block, []),
  );
  const edits = blocks.flatMap((block) => rewrite(parsed.text, block, []) ?? []);
  if (edits.length === 0) return { name, parsed };
  return { name, parsed: parseYaml({ ...parsed.source, text: applyEdits(parsed.text, edits) }) };
}
