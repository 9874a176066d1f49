import { longerNames, nearMisses } from "../../diagnostics/near-misses.js";
import { quote, series } from "../../diagnostics/phrases.js";
import { kindsOf } from "../../schema/normal/json-types.js";
import { KINDS, type Schema } from "../../schema/read/schema.js";
import { isNull } from "../../syntax/yaml/data.js";
import { hasKey, type Subject } from "./subject.js";
import { COLON_HINT, someOf } from "./value-messages.js";

/** The property that a key is likely a misspelling of. */
export function intendedKey(mapping: Subject, key: string): string | undefined {
  const free = [...mapping.shape.properties.keys()].filter((each) => !hasKey(mapping, each));
  return nearMisses(key, free)[0];
}

/** The sibling under which a key would be right: its indentation slipped. */
export function intendedParent(mapping: Subject, key: string): string | undefined {
  const { shape, data } = mapping;
  if (data.kind !== "mapping") return undefined;
  const home = [...shape.properties.keys()].find(
    (each) => hasKey(mapping, each) && shape.below(each).properties.has(key),
  );
  if (home !== undefined || data.entries.size > MOST_SIBLINGS) return home;
  const keys = [...data.entries.keys()];

  // Or the last known key above it has been left empty, and takes this one.
  const isKnown = (each: string): boolean =>
    shape.properties.has(each) || isNull(data.entries.get(each)?.value ?? data);
  const above = keys.slice(0, keys.indexOf(key)).findLast(isKnown);
  if (above === undefined || !isNull(data.entries.get(above)?.value ?? data)) return undefined;
  const below = shape.below(above);
  const isMap = below.schemasOf(key).length > 0;
  return below.properties.has(key) || (isMap && intendedKey(mapping, key) === undefined)
    ? above
    : undefined;
}

/** Past this, looking at the siblings of each wrong key would be quadratic. */
const MOST_SIBLINGS = 200;

export function unknownKey(mapping: Subject, key: string, rivals: readonly string[]): string {
  if (rivals.length > 0) {
    return `${quote(key)} does not go with ${someOf(rivals.map(quote))} in ${mapping.name}. Keep one or the other.`;
  }
  return `Unknown key ${quote(key)} in ${mapping.name}.${keyHint(mapping, key)}`;
}

function keyHint(mapping: Subject, key: string): string {
  const known = [...mapping.shape.properties.keys()];
  if (known.includes(key)) return " It does not go with the other keys here.";
  const intended = intendedKey(mapping, key);
  if (intended !== undefined) return ` Did you mean ${quote(intended)}?`;
  const home = intendedParent(mapping, key);
  if (home !== undefined) return ` Indent it under ${quote(home)}.`;
  const { parent } = mapping;
  if (parent?.shape.properties.has(key)) return ` It belongs one level up, beside ${mapping.name}.`;
  const below = known.filter((each) => mapping.shape.below(each).properties.has(key));
  if (below.length === 1) return ` It belongs under ${quote(below.join())}.`;
  const longer = longerNames(key, known);
  if (longer.length > 0) return ` There is ${series(longer.map(quote), "and")}.`;
  const isItem =
    mapping.key === undefined && mapping.data.kind === "mapping" && mapping.data.entries.size === 1;
  const takesString = (schema: Schema): boolean =>
    kindsOf(schema).includes("string") && kindsOf(schema).length < KINDS.length;
  if (isItem && mapping.shape.declarations.some(takesString))
    return ` ${COLON_HINT} As a mapping, it takes ${someOf(known)}.`;
  if (known.length === 1) return ` The only key here is ${quote(known.join())}.`;
  if (known.length > 0) return ` The keys here are ${someOf(known)}.`;
  const patterns = mapping.shape.members.flatMap((member) => [...member.patternProperties.keys()]);
  return patterns.length > 0
    ? ` A key here must match ${series(patterns, "or")}.`
    : " It takes no keys.";
}

export function missingKey(
  mapping: Subject,
  keyGroups: readonly (readonly string[])[],
  because?: string,
): string {
  const reason = because === undefined ? "" : `, since ${because}`;
  const alternatives = keyGroups.map((keys) => keys.map(quote).join(" with "));
  return `${mapping.name} needs the key ${series(alternatives, "or")}${reason}.`;
}

export function tooManyKeys(mapping: Subject, limit: number, keys: readonly string[]): string {
  if (limit !== 1)
    return `${mapping.name} must have at most ${limit} keys, but has ${keys.length}.`;
  const remedy = mapping.key === undefined && mapping.parent ? ' Give each its own "- ".' : "";
  return `${mapping.name} must have one key, but has ${someOf(keys.map(quote))}.${remedy}`;
}
