import { isMap, isNode, isSeq, visit, type ParsedNode } from "yaml";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { findEmbedded } from "../embedded/configurations.js";
import type { Place } from "../../model/place.js";
import { locate } from "../../syntax/text/source.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";

export interface Scope {
  readonly roots: readonly { readonly node: ParsedNode | null; readonly inFlow: boolean }[];
  /** The file is all configuration, with nothing around it. */
  readonly isWhole: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export function scopeOf(parsed: ParsedYaml, top: Place, at?: string): Scope {
  const embedded = findEmbedded(parsed, top.shape, at);
  if (!embedded) {
    const roots = parsed.documents.map(({ contents }) => ({ node: contents, inFlow: false }));
    return { roots, isWhole: true, diagnostics: [] };
  }
  const inStrings = embedded.configurations.filter(({ source }) => source.within);
  const starts = new Set(
    embedded.configurations.flatMap(({ source, data }) =>
      source.within ? [] : `${data.kind} ${data.offset}`,
    ),
  );
  const roots: Scope["roots"][number][] = [];
  for (const document of parsed.documents) {
    visit(document, {
      Collection(_, node, above) {
        if (!starts.has(`${isMap(node) ? "mapping" : "list"} ${node.range?.[0] ?? ""}`)) return;
        const inFlow = above.some(
          (each) => isNode(each) && (isMap(each) || isSeq(each)) && each.flow,
        );
        roots.push({ node: node as ParsedNode, inFlow });
      },
    });
  }
  const leftAlone = inStrings.map(({ path, offset }): Diagnostic => {
    const message = `The configuration at ${path} gets no comments: it is in a string, and they would change that string's value.`;
    return { code: "left-alone", severity: "warning", message, ...locate(parsed.source, offset) };
  });
  // An error inside a string does not prevent comments outside it.
  const others = embedded.diagnostics.map((each): Diagnostic =>
    each.code === "unknown-path" ? each : { ...each, severity: "warning" },
  );
  return { roots, isWhole: false, diagnostics: [...others, ...leftAlone] };
}
