import { allowsAnything } from "../../../schema/normal/json-types.js";
import { undeclared } from "../../../schema/normal/undeclared.js";
import {
  closure,
  inPlaceSubschemas,
  otherKeysOf,
  type Schema,
} from "../../../schema/read/schema.js";
import { ANY_KEY, ITEM, type IndexedStep } from "../../../syntax/text/path.js";

/**
 * How much some schemas say of a path by their own keywords. An open mapping allows any key, so
 * being valid does not tell which branch a key belongs to, and this does. Each step counts 3 if it
 * is named and constrained, 2 if it is only named, and 1 if a schema for many keys covers it.
 */
export function coverage(
  parts: readonly Schema[],
  [step, ...rest]: readonly IndexedStep[],
): number {
  if (step === undefined) return 0;
  const allowed = (schemas: readonly (Schema | undefined)[]): Schema[] =>
    schemas.filter((each) => each !== undefined).filter(({ never }) => !never);
  const isKey = typeof step === "string";
  const named = allowed(isKey ? parts.map(({ properties }) => properties.get(step)) : []);
  const general = allowed(
    parts.flatMap((part) => (isKey ? forManyKeys(part, step) : forItems(part, step))),
  );
  const isNamed =
    named.length > 0 || (isKey && parts.some(({ checks }) => checks.required?.includes(step)));
  const own = isNamed ? (allowsAnything(named) ? 2 : 3) : Number(!allowsAnything(general));
  return own + fullCoverage([...named, ...general], rest);
}

/** The same, with all the branches and conditions that the schemas hold. */
export function fullCoverage(schemas: readonly Schema[], steps: readonly IndexedStep[]): number {
  return steps.length > 0 ? coverage(closure(schemas, inPlaceSubschemas), steps) : 0;
}

function forManyKeys(part: Schema, key: string): (Schema | undefined)[] {
  if (part.properties.has(key)) return [];
  if (!key.endsWith(ANY_KEY)) return undeclared(part, key);
  const patterns = [...part.patternProperties].filter(([text]) => isPatternFor(key, text));
  return [...patterns.map(([, each]) => each), key === ANY_KEY ? otherKeysOf(part) : undefined];
}

/** `x-*` stands for the keys that match `^x-`. */
export function isPatternFor(wildcard: string, pattern: string): boolean {
  return wildcard === ANY_KEY || pattern.startsWith(`^${wildcard.slice(0, -1)}`);
}

function forItems(part: Schema, index: number | typeof ITEM): (Schema | undefined)[] {
  const { prefixItems, items, unevaluatedItems, contains } = part;
  const rest = items ?? unevaluatedItems;
  return index === ITEM ? [...prefixItems, rest, contains] : [prefixItems[index] ?? rest, contains];
}

/** Those of the `options` that have the highest score, in their order. */
export function highest<T>(options: readonly T[], scoreOf: (option: T) => number): T[] {
  const scores = options.map(scoreOf);
  const best = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return options.filter((_, index) => scores[index] === best);
}
