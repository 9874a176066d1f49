import { isUnstable } from "../../../model/stability/names.js";
import type { Property, Type } from "../../../model/types.js";
import { visitKeys, type Key } from "../../../stages/annotate/keys.js";
import type { ParsedYaml } from "../../../syntax/yaml/parse.js";
import type { Reference } from "../../reference/reference.js";

/** A key of an example, with the entry that documents it. */
export interface ExampleKey {
  readonly key: Key;
  readonly target: Type | Property;
  readonly description: string | undefined;
  readonly experimental: boolean;
}

/**
 * A key that the schema does not declare links to its value's type, or else to its parent's entry.
 */
export function exampleKeys(reference: Reference, parsed: ParsedYaml): ExampleKey[] {
  const found: ExampleKey[] = [];
  const open: ExampleKey[] = [];
  visitKeys(parsed, reference.model, (key) => {
    if (key.isMerge) return;
    const { place, name, start } = key;
    const { root } = key.model.types ?? reference.model.types;
    while ((open.at(-1)?.key.value?.range[1] ?? Infinity) <= start) open.pop();
    const above = open.at(-1);
    const property = place.shape.properties.get(name);
    const own = property ?? place.shape.below(name).types[0];
    const holder = place.shape.extensionPoint ?? (above ? undefined : root);
    const target = own ?? holder ?? above?.target ?? root;
    const fallback = "owner" in target ? undefined : reference.entry(target).description;
    const inherited = target === above?.target && !own ? above.description : undefined;
    const each = {
      key,
      target,
      description: place.describe(name)?.text ?? inherited ?? fallback,
      experimental: property ? reference.propertyEntry(property).experimental : isUnstable(name),
    };
    found.push(each);
    if (key.value) open.push(each);
  });
  return found;
}
