import { isMap, isNode, isScalar, isSeq, visit, type ParsedNode, type YAMLMap } from "yaml";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { findEmbedded } from "../embedded/configurations.js";
import type { DocumentKind } from "../../model/kinds.js";
import type { Model } from "../../model/model.js";
import type { Siblings } from "../../model/shape.js";
import { locate } from "../../syntax/text/source.js";
import { keyName, scalarValue } from "../../syntax/yaml/node-data.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";

interface Root {
  readonly node: ParsedNode | null;
  readonly inFlow: boolean;
  /** Where documents name their kind, that of its own kind and version. */
  readonly model: Model;
  readonly kind?: DocumentKind;
}

export interface Scope {
  readonly roots: readonly Root[];
  /** The file is all configuration, with nothing around it. */
  readonly isWhole: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** The parts of a file that are the format's. */
export function scopeOf(parsed: ParsedYaml, model: Model, at?: string): Scope {
  const scope = configurationsIn(parsed, model, at);
  const { kinds } = model;
  if (!kinds) return scope;
  const diagnostics = [...scope.diagnostics];
  const roots = scope.roots.flatMap((root) => {
    if (!isMap(root.node)) return [];
    const { kind, model: own, note } = kinds.choose(siblingsIn(root.node));
    if (own) return { ...root, kind, model: own };
    if (!note) return [];
    const { key: name, code, severity, message } = note;
    const { key } = root.node.items.find((each) => keyName(parsed, each.key) === name) ?? {};
    const where = locate(parsed.source, (key ?? root.node).range[0]);
    diagnostics.push({
      code,
      severity: severity === "info" ? "info" : "warning",
      message,
      ...where,
    });
    return [];
  });
  const isWhole = scope.isWhole && diagnostics.length === 0;
  return { roots, isWhole, diagnostics };
}

/** The same, with each document taken as the version of its kind that the reference has. */
export function publishedScope(parsed: ParsedYaml, model: Model): Scope {
  const scope = scopeOf(parsed, model);
  const roots = scope.roots.map((root) => ({ ...root, model: root.kind?.model ?? root.model }));
  return { ...scope, roots };
}

function configurationsIn(parsed: ParsedYaml, model: Model, at: string | undefined): Scope {
  const embedded = findEmbedded(parsed, model.top.shape, at);
  if (!embedded) {
    const roots = parsed.documents.map(({ contents }) => ({
      node: contents,
      inFlow: false,
      model,
    }));
    return { roots, isWhole: true, diagnostics: [] };
  }
  const inStrings = embedded.configurations.filter(({ source }) => source.within);
  const starts = new Set(
    embedded.configurations.flatMap(({ source, data }) =>
      source.within ? [] : `${data.kind} ${data.offset}`,
    ),
  );
  const roots: Root[] = [];
  for (const document of parsed.documents) {
    visit(document, {
      Collection(_, node, above) {
        if (!starts.has(`${isMap(node) ? "mapping" : "list"} ${node.range?.[0] ?? ""}`)) return;
        const inFlow = above.some(
          (each) => isNode(each) && (isMap(each) || isSeq(each)) && each.flow,
        );
        roots.push({ node: node as ParsedNode, inFlow, model });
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

export function siblingsIn(mapping: YAMLMap.Parsed): Siblings {
  let values: Map<unknown, ParsedNode | null> | undefined;
  return (name) => {
    values ??= new Map(mapping.items.map(({ key, value }) => [isScalar(key) && key.source, value]));
    const node = values.get(name);
    return isScalar(node) ? scalarValue(node) : undefined;
  };
}
