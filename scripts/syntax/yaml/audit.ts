import { isAlias, isMap, isScalar, type Alias, type Document, type ParsedNode } from "yaml";
import { Refusal } from "../../diagnostics/refusal.js";
import { quote } from "../../diagnostics/phrases.js";
import { MAX_ALIAS_NODES, MAX_DEPTH, tooDeep, tooManyAliasNodes } from "../text/limits.js";
import { locate, type Source } from "../text/source.js";

export type Anchored = Exclude<ParsedNode, Alias.Parsed>;

export interface Audit {
  /** What each alias stands for. */
  readonly aliases: ReadonlyMap<Alias, Anchored>;
  readonly duplicate: DuplicateKey | undefined;
}

export interface DuplicateKey {
  readonly name: string;
  readonly offset: number;
  readonly firstOffset: number;
}

/** A node's size with its aliases expanded. */
interface Extent {
  readonly nodes: number;
  readonly depth: number;
}

const LEAF: Extent = { nodes: 1, depth: 0 };

/** In one pass, resolves aliases, checks the limits on their expansion and finds a duplicate key. */
export function audit(source: Source, documents: readonly Document.Parsed[]): Audit {
  const aliases = new Map<Alias, Anchored>();
  const anchors = new Map<string, Anchored>();
  const extents = new Map<Anchored, Extent>();
  let duplicate: DuplicateKey | undefined;
  let expanded = 0;

  function measureAlias(alias: Alias.Parsed): Extent {
    const target = anchors.get(alias.source);
    if (!target) {
      const message = `The alias *${alias.source} has no anchor &${alias.source} before it.`;
      throw new Refusal("malformed-yaml", message, locate(source, alias.range[0]));
    }
    aliases.set(alias, target);
    // An alias inside its own anchor has no extent yet, and would expand without end.
    const extent = extents.get(target);
    expanded += extent?.nodes ?? Infinity;
    if (extent && expanded <= MAX_ALIAS_NODES) return extent;
    throw tooManyAliasNodes(locate(source, alias.range[0]));
  }

  function measure(node: ParsedNode | null): Extent {
    if (!node) return LEAF;
    if (isAlias(node)) return measureAlias(node);
    if (node.anchor) anchors.set(node.anchor, node);
    const extent = isScalar(node) ? LEAF : measureCollection(node);
    if (extent.depth > MAX_DEPTH) throw tooDeep(locate(source, node.range[0]));
    if (node.anchor) extents.set(node, extent);
    return extent;
  }

  function measureCollection(node: Exclude<Anchored, { value: unknown }>): Extent {
    let nodes = 1;
    let depth = 0;
    const add = (child: ParsedNode | null): void => {
      const extent = measure(child);
      nodes += extent.nodes;
      depth = Math.max(depth, extent.depth);
    };
    if (isMap(node)) {
      for (const { key, value } of node.items) {
        add(key);
        add(value);
      }
      if (node.items.length > 1) duplicate ??= firstDuplicate(node.items);
    } else {
      node.items.forEach(add);
    }
    return { nodes, depth: depth + 1 };
  }

  for (const document of documents) {
    anchors.clear();
    measure(document.contents);
  }
  return { aliases, duplicate };
}

function firstDuplicate(pairs: readonly { key: ParsedNode }[]): DuplicateKey | undefined {
  const seen = new Map<unknown, number>();
  for (const { key } of pairs) {
    if (!isScalar(key) || key.value === null || isMergeKey(key)) continue;
    // Two long integers can round to the same number.
    const identity = typeof key.value === "number" ? `\0${key.source}` : key.value;
    const firstOffset = seen.get(identity);
    if (firstOffset !== undefined) return { name: key.source, offset: key.range[0], firstOffset };
    seen.set(identity, key.range[0]);
  }
  return undefined;
}

export function isMergeKey(key: ParsedNode): boolean {
  return isScalar(key) && key.type === "PLAIN" && key.source === "<<";
}

export function duplicateMessage(source: Source, key: DuplicateKey): string {
  const { line } = locate(source, key.firstOffset);
  return `Duplicate key ${quote(key.name)}: this mapping already has it, at line ${line}.`;
}

export function refuseDuplicate(source: Source, key: DuplicateKey | undefined): void {
  if (!key) return;
  throw new Refusal("malformed-yaml", duplicateMessage(source, key), locate(source, key.offset));
}
