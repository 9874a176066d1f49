import { isMap, isSeq, type ParsedNode, type YAMLMap } from "yaml";
import type { Model } from "../../model/model.js";
import type { Place } from "../../model/place.js";
import { isMergeKey } from "../../syntax/yaml/audit.js";
import { keyName } from "../../syntax/yaml/node-data.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";
import type { Entry } from "../../syntax/yaml/splices.js";
import { publishedScope, siblingsIn, type Scope } from "./scope.js";

/** A key as it is written in a file. */
export interface Key {
  readonly name: string;
  readonly place: Place;
  /** The model that `place` belongs to. */
  readonly model: Model;
  /** Where its entry starts: at its `?`, anchor or tag, if it has one. */
  readonly start: number;
  /** Where its name starts and ends. */
  readonly range: readonly [number, number, number];
  readonly inFlow: boolean;
  readonly isMerge: boolean;
  readonly value: ParsedNode | null;
}

/** Visits every key in file order. Aliases are not followed: their keys are at the anchor. */
export function visitKeys(
  parsed: ParsedYaml,
  format: Model,
  visit: (key: Key) => void,
  { roots }: Scope = publishedScope(parsed, format),
): void {
  const inner = new Set(roots.map(({ node }) => node));
  let model = format;

  function walk(node: ParsedNode | null, place: Place, inFlow: boolean): void {
    // A root within another is walked as a root.
    if (place !== model.top && inner.has(node)) return;
    if (isMap(node)) {
      walkMapping(node, place.narrowed(siblingsIn(node)), inFlow || node.flow === true);
    } else if (isSeq(node)) {
      node.items.forEach((item, index) => {
        if (holdsKeys(item)) walk(item, place.item(index), inFlow || node.flow === true);
      });
    }
  }

  function walkMapping(mapping: YAMLMap.Parsed, place: Place, inFlow: boolean): void {
    for (const entry of mapping.items) {
      const { key, value } = entry;
      const name = keyName(parsed, key);
      const isMerge = isMergeKey(key);
      visit({
        name,
        place,
        model,
        start: entryStart(entry),
        range: key.range,
        inFlow,
        isMerge,
        value,
      });
      if (!holdsKeys(value)) continue;
      // Merged keys end up in this mapping, so they are looked up here.
      if (!isMerge) walk(value, place.key(name), inFlow);
      else if (!isSeq(value)) walk(value, place, inFlow);
      else for (const merged of value.items) walk(merged, place, inFlow || value.flow === true);
    }
  }

  for (const root of roots) {
    ({ model } = root);
    walk(root.node, model.top, root.inFlow);
  }
}

function holdsKeys(node: ParsedNode | null): boolean {
  return isMap(node) || isSeq(node);
}

function entryStart({ key, srcToken }: Entry): number {
  const first = srcToken?.start.find(
    ({ type }) => type === "explicit-key-ind" || type === "anchor" || type === "tag",
  );
  // An entry with no key at all starts at its colon.
  return (first ?? srcToken?.key ?? srcToken?.sep?.[0])?.offset ?? key.range[0];
}
